using System.CommandLine;
using System.Text.Json.Nodes;
using GeoHazard.IO.Shaking;
using GeoHazard.Shaking;

namespace GeoHazard.Cli.Options;

/// <summary>SHAKING: exactly one of the options that give the peak ground acceleration.</summary>
internal sealed class ShakingOptionSet
{
    private const string Choices = "--sources, --quake or --pga";

    private readonly Option<string> _sources = new("--sources")
    {
        HelpName = "TABLE|nilim511",
        Description = "Point sources (columns id,name,lat,lon,depth_km,mw), or the 29 of 国総研資料第511号. The largest PGA governs.",
    };

    private readonly Option<string> _quake = new("--quake") { HelpName = "LAT,LON,DEPTH_KM,MW", Description = "One earthquake." };
    private readonly Option<string> _pga = new("--pga") { HelpName = "GAL", Description = "A given peak ground acceleration, used as it is." };
    private readonly Option<double?> _groundFactor = NumberOption.Optional("--ground-factor", "C", "Scales the PGA of earthquakes: 0.6 is rock, 0.9 diluvium. [default: 0.6]");

    public IEnumerable<Symbol> Symbols => [_sources, _quake, _pga, _groundFactor];

    /// <summary>For the short result, which always gives C.</summary>
    public static string DescribeFactor(JsonNode shaking) => shaking["ground_factor"] is JsonNode factor ? $"ground factor C = {(double)factor}" : "as given, with no ground factor";

    public ShakingInput Read(ParseResult parsed) =>
        ReadIfGiven(parsed) ?? throw new InvalidInputException($"The shaking is missing. Give one of {Choices}, such as --quake 34.70,135.66,10,7.2.");

    public ShakingInput? ReadIfGiven(ParseResult parsed)
    {
        ShakingInput? input = (parsed.GetValue(_sources), parsed.GetValue(_quake), parsed.GetValue(_pga)) switch
        {
            (null, null, null) => null,
            (Nilim511Sources.Name, null, null) => ShakingInput.Nilim511,
            (string table, null, null) => ShakingInput.Sources(table),
            (null, string quake, null) => ReadQuake(quake),
            (null, null, string pga) when NumberOption.TryParse(pga, out double gal) => ShakingInput.Pga(gal),
            (null, null, string pga) => throw new InvalidInputException($"--pga: '{pga}' is not a number of gal."),
            _ => throw new InvalidInputException($"Give only one of {Choices}."),
        };
        return input is null ? null : input with { GroundFactor = parsed.GetValue(_groundFactor) };
    }

    private static ShakingInput ReadQuake(string text) =>
        text.Split(',', '，') is [string a, string b, string c, string d]
        && NumberOption.TryParse(a, out double latitude) && NumberOption.TryParse(b, out double longitude)
        && NumberOption.TryParse(c, out double depthKm) && NumberOption.TryParse(d, out double magnitude)
            ? ShakingInput.Quake(latitude, longitude, depthKm, magnitude)
            : throw new InvalidInputException($"--quake: '{text}' is not four numbers. Write LAT,LON,DEPTH_KM,MW, such as 34.70,135.66,10,7.2.");
}
