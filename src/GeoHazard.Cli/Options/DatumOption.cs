using System.CommandLine;
using GeoHazard.IO.Tables;

namespace GeoHazard.Cli.Options;

/// <summary>The datum of the latitudes, longitudes and mesh codes in tables.</summary>
internal static class DatumOption
{
    public static Option<string> Create(string name = "--datum", string description = "Datum of positions and mesh codes in tables; tokyo is 旧日本測地系. [default: jgd2011]") =>
        new Option<string>(name) { Description = description }.AcceptOnlyFromAmong("jgd2011", "jgd2024", "jgd2000", "wgs84", "tokyo");

    /// <summary>Null if the option is absent.</summary>
    public static TableDatum? Read(ParseResult parsed, Option<string> option) => parsed.GetValue(option) switch
    {
        null => null,
        "tokyo" => TableDatum.Tokyo,
        _ => TableDatum.Jgd2011,
    };
}
