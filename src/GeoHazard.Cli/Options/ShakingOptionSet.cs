using System.CommandLine;
using System.Text.Json.Nodes;
using GeoHazard.IO.Shaking;
using GeoHazard.IO.Tables;
using GeoHazard.Shaking;

namespace GeoHazard.Cli.Options;

/// <summary>SHAKING: exactly one of the options that give the peak ground acceleration.</summary>
internal sealed class ShakingOptionSet
{
    private const string Choices = "--sources, --quake, --faults or --pga";
    private const string Missing = $"The shaking is missing. Give one of {Choices}, such as --quake 34.70,135.66,10,7.2.";

    private readonly Option<string> _sources = new("--sources")
    {
        HelpName = "TABLE|nilim511",
        Description = "Point sources (columns id,name,lat,lon,depth_km,mw), or the 29 of 国総研資料第511号. The largest PGA governs.",
    };

    private readonly Option<string> _quake = new("--quake") { HelpName = "LAT,LON,DEPTH_KM,MW", Description = "One earthquake." };
    private readonly Option<string> _faults = new("--faults")
    {
        HelpName = "TABLE",
        Description = "Rectangular faults (columns id,name,lat,lon,top_depth_km,strike_deg,dip_deg,length_km,width_km,mw).",
    };

    private readonly Option<string> _pga = new("--pga")
    {
        HelpName = "GAL|RASTER|MESH_TABLE",
        Description = "A given peak ground acceleration, used as it is: a number, a raster, or a table with the columns mesh_code,pga_gal.",
    };

    private readonly Option<string> _unit = new Option<string>("--pga-unit") { Description = "Unit of --pga. [default: gal]" }.AcceptOnlyFromAmong("gal", "g", "m/s2");
    private readonly Option<string> _column = new("--pga-column") { HelpName = "NAME", Description = "The mesh table's PGA column, if it has another name." };
    private readonly Option<string> _crs = new("--pga-crs") { HelpName = "EPSG:N", Description = "CRS of a PGA raster that states none." };
    private readonly Option<string> _datum = DatumOption.Create();
    private readonly Option<double?> _groundFactor = NumberOption.Optional("--ground-factor", "C", "Scales the PGA of earthquakes: 0.6 is rock, 0.9 diluvium. [default: 0.6]");

    public IEnumerable<Symbol> Symbols => [_sources, _quake, _faults, _pga, _groundFactor, _unit, _column, _crs, _datum];

    /// <summary>For the short result, which always gives C.</summary>
    public static string DescribeFactor(JsonNode shaking) => shaking["ground_factor"] is JsonNode factor ? $"ground factor C = {(double)factor}" : "as given, with no ground factor";

    public ShakingInput Read(ParseResult parsed) =>
        ReadIfGiven(parsed) ?? throw new InvalidInputException(Missing);

    /// <summary>--datum, which also holds for a command's other tables.</summary>
    public TableDatum ReadDatum(ParseResult parsed) => DatumOption.Read(parsed, _datum) ?? TableDatum.Jgd2011;

    public ShakingInput? ReadIfGiven(ParseResult parsed)
    {
        ShakingInput? input = (parsed.GetValue(_sources), parsed.GetValue(_quake), parsed.GetValue(_faults), parsed.GetValue(_pga)) switch
        {
            (null, null, null, null) => null,
            (Nilim511Sources.Name, null, null, null) => ShakingInput.Nilim511,
            (string table, null, null, null) => ShakingInput.Sources(table),
            (null, string quake, null, null) => ReadQuake(quake),
            (null, null, string table, null) => ShakingInput.Faults(table),
            (null, null, null, string pga) => NumberOption.TryParse(pga, out double gal) ? ShakingInput.Pga(gal) : ShakingInput.PgaFile(pga),
            _ => throw new InvalidInputException($"Give only one of {Choices}."),
        };
        if (parsed.GetValue(_pga) is null && (parsed.GetValue(_unit) ?? parsed.GetValue(_column) ?? parsed.GetValue(_crs)) is not null)
        {
            throw new InvalidInputException("--pga-unit, --pga-column and --pga-crs describe --pga, which is not given. Leave them out.");
        }

        if (input is null && parsed.GetValue(_groundFactor) is not null)
        {
            throw new InvalidInputException($"{Missing}\n--ground-factor scales only earthquakes, and never a given PGA.");
        }

        return input is null ? null : input with
        {
            GroundFactor = parsed.GetValue(_groundFactor),
            Datum = ReadDatum(parsed),
            PgaUnit = parsed.GetValue(_unit) switch { null => null, "gal" => PgaUnit.Gal, "g" => PgaUnit.G, _ => PgaUnit.MetresPerSecondSquared },
            PgaColumn = parsed.GetValue(_column),
            PgaEpsg = DemOptionSet.ReadEpsg(parsed, _crs),
        };
    }

    private static ShakingInput ReadQuake(string text) =>
        text.Split(',', '，') is [string a, string b, string c, string d]
        && NumberOption.TryParse(a, out double latitude) && NumberOption.TryParse(b, out double longitude)
        && NumberOption.TryParse(c, out double depthKm) && NumberOption.TryParse(d, out double magnitude)
            ? ShakingInput.Quake(latitude, longitude, depthKm, magnitude)
            : throw new InvalidInputException($"--quake: '{text}' is not four numbers. Write LAT,LON,DEPTH_KM,MW, such as 34.70,135.66,10,7.2.");
}
