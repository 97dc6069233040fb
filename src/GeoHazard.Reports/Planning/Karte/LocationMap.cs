using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.Reports.Fills;
using GeoHazard.Reports.Images;
using GeoHazard.Reports.Pages;

namespace GeoHazard.Reports.Planning.Karte;

/// <summary>The whole screened area with the plan's fills (位置図). It is drawn once, and kept small because every karte embeds it.</summary>
internal sealed class LocationMap
{
    private const int LongestSide = 240;

    private readonly GridGeometry _frame;
    private readonly Html _picture;

    public LocationMap(string screeningFolder, GridGeometry grid, IEnumerable<PlannedFill> fills, RunSettings run)
    {
        var image = MapImage.Of(grid, run, LongestSide);
        _frame = image.Frame;
        using RasterSource ground = GeoTiffReader.OpenReduced(Path.Combine(screeningFolder, SurfaceFiles.GroundName), _frame.CellWidth / grid.CellWidth);
        image.DrawRelief(ground).DrawShapes(fills.Select(fill => fill.Listed.Detected!.Outline), grid.Crs, new Rgba(60, 170, 80), Rgba.Transparent);
        _picture = Html.Trusted(image.ToDataUri());
    }

    public Html Marking(PlannedFill fill)
    {
        var box = fill.Listed.Detected!.Outline.EnvelopeInternal;
        var (column, row) = _frame.CellAt(box.Centre.X, box.Centre.Y);
        double radius = 3 + box.MaxExtent / _frame.CellWidth / 2;
        double metres = KarteMaps.RoundUp(_frame.Width * _frame.CellWidth / 10), bar = metres / _frame.CellWidth;
        return Html.Of($"""
            <svg class="map location" viewBox="0 0 {_frame.Width} {_frame.Height}"><image width="{_frame.Width}" height="{_frame.Height}" href="{_picture}"/>
            <circle class="here" cx="{column + 0.5:0.#}" cy="{row + 0.5:0.#}" r="{radius:0.#}"/>
            <path class="bar" d="M12,{_frame.Height - 9}v3h{bar:0.#}v-3"/><text x="{12 + bar / 2:0}" y="{_frame.Height - 10}">{new Number(metres, 0)} m</text>
            <path d="M{_frame.Width - 10},13l4,13l-4,-3l-4,3z"/><text x="{_frame.Width - 10}" y="11">N</text></svg>
            """);
    }
}
