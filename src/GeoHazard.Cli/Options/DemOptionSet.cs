using System.CommandLine;
using System.Globalization;
using GeoHazard.IO.Dems;

namespace GeoHazard.Cli.Options;

/// <summary>The options that say how to read a command's DEMs, and the arguments that name them.</summary>
internal sealed class DemOptionSet
{
    private readonly Option<string> _crs = new("--dem-crs") { HelpName = "EPSG:N", Description = "CRS of a DEM that states none." };

    private readonly Option<string> _heightUnit =
        new Option<string>("--height-unit") { Description = "Unit of heights in a DEM that states none. [default: m]" }.AcceptOnlyFromAmong("m", "dm", "cm", "mm", "ft", "us-ft");

    private readonly Option<double?> _void = NumberOption.Optional("--dem-void", "VALUE", "A value that means no data though the DEM does not say so, such as 0.");

    private readonly Option<string> _xyzOrder =
        new Option<string>("--xyz-order") { Description = "Order of the coordinates in XYZ text that does not show it." }.AcceptOnlyFromAmong("east-north", "north-east");

    public IEnumerable<Symbol> Symbols => [_crs, _heightUnit, _void, _xyzOrder];

    public static Argument<string[]> PathArgument() =>
        new("DEM") { Description = "Elevation files, zips or folders. Several make one mosaic.", Arity = ArgumentArity.OneOrMore };

    public static Option<string[]> PathOption(string name, string description, bool required) =>
        new(name) { HelpName = "DEM...", Description = description, Required = required, Arity = ArgumentArity.OneOrMore, AllowMultipleArgumentsPerToken = true };

    /// <summary>Reads "EPSG:6674" or "6674".</summary>
    public static int? ReadEpsg(ParseResult parsed, Option<string> option) => parsed.GetValue(option) switch
    {
        null => null,
        string text when int.TryParse(text.Replace("EPSG:", "", StringComparison.OrdinalIgnoreCase), NumberStyles.None, CultureInfo.InvariantCulture, out int code) => code,
        string text => throw new InvalidInputException($"{option.Name}: '{text}' is not an EPSG code. Write it like EPSG:6674."),
    };

    public DemFiles? ReadIfGiven(ParseResult parsed, Option<string[]> option) => parsed.GetValue(option) is [_, ..] paths ? Read(parsed, paths) : null;

    public DemFiles Read(ParseResult parsed, string[] paths) => new(paths)
    {
        Epsg = ReadEpsg(parsed, _crs),
        HeightUnit = parsed.GetValue(_heightUnit) is string name ? Enum.GetValues<HeightUnit>().First(unit => HeightUnits.NameOf(unit) == name) : null,
        VoidValue = parsed.GetValue(_void),
        XyzOrder = parsed.GetValue(_xyzOrder) switch { "east-north" => AxisOrder.EastNorth, "north-east" => AxisOrder.NorthEast, _ => null },
    };
}
