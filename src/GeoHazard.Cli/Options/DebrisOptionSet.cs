using System.CommandLine;
using GeoHazard.Zones;

namespace GeoHazard.Cli.Options;

/// <summary>The values of a debris flow. None has a default, since the notice gives none.</summary>
internal sealed class DebrisOptionSet
{
    private readonly Option<double?> _volume = NumberOption.Optional("--volume", "M3", "V, the volume of debris that flows down.");
    private readonly Option<double?> _width = NumberOption.Optional("--width", "M", "B, the flow's width.");
    private readonly Option<double?> _friction = NumberOption.Optional("--friction", "DEG", "φ, the debris's friction angle.");
    private readonly Option<double?> _gravel = NumberOption.Optional("--gravel-density", "T/M3", "σ, the density of the gravel.");
    private readonly Option<double?> _water = NumberOption.Optional("--water-density", "T/M3", "ρ, the density of the flowing water.");
    private readonly Option<double?> _packing = NumberOption.Optional("--packing", "SHARE", "C*, the deposit's concentration by volume.");
    private readonly Option<double?> _roughness = NumberOption.Optional("--roughness", "N", "n, the coefficient of roughness.");

    public IEnumerable<Option<double?>> Symbols => [_volume, _width, _friction, _gravel, _water, _packing, _roughness];

    public DebrisValues Read(ParseResult parsed) => new()
    {
        VolumeCubicMetres = parsed.GetValue(_volume),
        WidthMetres = parsed.GetValue(_width),
        FrictionDegrees = parsed.GetValue(_friction),
        GravelDensity = parsed.GetValue(_gravel),
        WaterDensity = parsed.GetValue(_water),
        Packing = parsed.GetValue(_packing),
        Roughness = parsed.GetValue(_roughness),
    };

    public DebrisFlow ReadAll(ParseResult parsed) => Read(parsed).ToFlow() ?? throw new InvalidInputException(
        $"Missing: {string.Join(", ", Symbols.Where(option => parsed.GetValue(option) is null).Select(option => option.Name))}.\n"
        + "The notice gives no value for a debris flow's constants: take them from your prefecture's survey manual.");
}
