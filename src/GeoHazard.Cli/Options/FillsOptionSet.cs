using System.CommandLine;
using GeoHazard.Fills;
using GeoHazard.IO.Dems;
using GeoHazard.Reports.Fills;

namespace GeoHazard.Cli.Options;

/// <summary>The two DEMs of a first screening, --dem-crs, and the screening's own options.</summary>
internal sealed class FillsOptionSet
{
    private static readonly FillCriteria Usual = new();

    private readonly Option<string[]> _old = DemOptionSet.PathOption("--old", "The ground before the earthworks: files, zips or folders.", required: true);
    private readonly Option<string[]> _new = DemOptionSet.PathOption("--new", "The ground today.", required: true);
    private readonly DemOptionSet _dem = new();
    private readonly Option<string> _oldCrs = new("--old-crs") { HelpName = "EPSG:N", Description = "As --dem-crs, for the old DEM alone." };
    private readonly Option<double?> _oldAccuracy = NumberOption.Optional("--old-accuracy", "M", "Stated height accuracy of the old DEM: a floor under the measured error.");
    private readonly Option<double?> _newAccuracy = NumberOption.Optional("--new-accuracy", "M", "The same for the new DEM.");
    private readonly Option<string> _area = new("--area") { HelpName = "VECTOR", Description = "List only fills that touch these polygons, such as residential land." };
    private readonly Option<bool> _noAlign = new("--no-align") { Description = "Leave the old DEM's displacement and bias in." };
    private readonly Option<double> _largeArea = NumberOption.WithDefault("--large-area", "M2", "Area from which a fill is large.", Usual.LargeAreaSquareMetres);
    private readonly Option<double> _sidehillSlope = NumberOption.WithDefault("--sidehill-slope", "DEG", "Old slope of a large sidehill fill.", Usual.SidehillSlopeDegrees);
    private readonly Option<double> _sidehillHeight = NumberOption.WithDefault("--sidehill-height", "M", "Height of a large sidehill fill.", Usual.SidehillHeightMetres);
    private readonly Option<double> _possibleSlope = NumberOption.WithDefault("--possible-slope", "DEG", "Old slope of a possible one.", Usual.PossibleSlopeDegrees);
    private readonly Option<double> _possibleHeight = NumberOption.WithDefault("--possible-height", "M", "Height of a possible one.", Usual.PossibleHeightMetres);
    private readonly Option<double> _flatSlope = NumberOption.WithDefault("--flat-slope", "DEG", "Gentler old ground that is no valley is flat land.", Usual.FlatSlopeDegrees);
    private readonly Option<double> _leastArea = NumberOption.WithDefault("--least-area", "M2", "Smaller rises are not listed.", Usual.LeastAreaSquareMetres);

    public IEnumerable<Symbol> Symbols =>
    [
        _old, _new, .. _dem.Symbols, _oldCrs, _oldAccuracy, _newAccuracy, _area, _noAlign,
        _largeArea, _sidehillSlope, _sidehillHeight, _possibleSlope, _possibleHeight, _flatSlope, _leastArea,
    ];

    public FillsOptions Read(ParseResult parsed)
    {
        DemFiles old = _dem.Read(parsed, parsed.GetValue(_old)!);
        return new FillsOptions(old with { Epsg = DemOptionSet.ReadEpsg(parsed, _oldCrs) ?? old.Epsg }, _dem.Read(parsed, parsed.GetValue(_new)!))
        {
            OldAccuracyMetres = parsed.GetValue(_oldAccuracy),
            NewAccuracyMetres = parsed.GetValue(_newAccuracy),
            Area = parsed.GetValue(_area),
            Align = !parsed.GetValue(_noAlign),
            Criteria = new FillCriteria
            {
                LargeAreaSquareMetres = parsed.GetValue(_largeArea),
                SidehillSlopeDegrees = parsed.GetValue(_sidehillSlope),
                SidehillHeightMetres = parsed.GetValue(_sidehillHeight),
                PossibleSlopeDegrees = parsed.GetValue(_possibleSlope),
                PossibleHeightMetres = parsed.GetValue(_possibleHeight),
                FlatSlopeDegrees = parsed.GetValue(_flatSlope),
                LeastAreaSquareMetres = parsed.GetValue(_leastArea),
            },
        };
    }
}
