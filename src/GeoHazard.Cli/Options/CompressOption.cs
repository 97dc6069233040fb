using System.CommandLine;
using GeoHazard.IO.GeoTiff;

namespace GeoHazard.Cli.Options;

internal static class CompressOption
{
    public static Option<string> Create(string description) =>
        new Option<string>("--compress") { Description = description, DefaultValueFactory = _ => "deflate" }.AcceptOnlyFromAmong("deflate", "zstd", "none");

    public static RasterCompression Read(ParseResult parsed, Option<string> option) => Enum.Parse<RasterCompression>(parsed.GetValue(option)!, ignoreCase: true);
}
