using System.CommandLine;
using GeoHazard.IO.Dems;
using GeoHazard.IO.Shaking;
using GeoHazard.Reports.Risk;
using GeoHazard.Risk;

namespace GeoHazard.Cli.Options;

/// <summary>--layers, --spacing and --compress.</summary>
internal sealed class RiskOptionSet
{
    private const string LayerNames = "score,class,slope,curvature,pga,source";

    private readonly Option<string> _layers = new("--layers") { HelpName = "LIST", Description = $"Rasters to write, of {LayerNames}.", DefaultValueFactory = _ => "score,class" };
    private readonly Option<string> _spacing = new("--spacing")
    {
        HelpName = "M|native",
        Description = "Metres from a cell to the neighbours that give its slope. The score holds for 10.",
        DefaultValueFactory = _ => "10",
    };

    private readonly Option<string> _compress = CompressOption.Create("Compression of the rasters.");

    public IEnumerable<Symbol> Symbols => [_layers, _spacing, _compress];

    public RiskOptions Read(ParseResult parsed, DemFiles dem, ShakingInput shaking) => new(dem, shaking)
    {
        Layers = ReadLayers(parsed.GetValue(_layers)!),
        SpacingMetres = parsed.GetValue(_spacing)! switch
        {
            "native" => null,
            string text when NumberOption.TryParse(text, out double metres) => metres,
            string text => throw new InvalidInputException($"--spacing: '{text}' is neither a number of metres nor native."),
        },
        Compression = CompressOption.Read(parsed, _compress),
    };

    private static RiskLayer ReadLayers(string list)
    {
        RiskLayer layers = RiskLayer.None;
        foreach (string name in list.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries))
        {
            layers |= Array.Find(RiskFile.Layers, file => file.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.Layer
                ?? throw new InvalidInputException($"--layers: '{name}' is no layer. Choose from {LayerNames}.");
        }

        return layers;
    }
}
