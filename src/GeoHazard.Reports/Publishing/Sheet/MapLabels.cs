using GeoHazard.Reports.Pages;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Publishing.Sheet;

/// <summary>Names features on a still map. The largest are served first, and a name that would cover another name or feature is left out.</summary>
internal static class MapLabels
{
    private const double FontMillimetres = 2.4;
    private const double GapMillimetres = 0.6;

    // Beyond this a sheet would be all lettering.
    private const int MostFeatures = 400;

    public static Html Place(PaperFrame frame, IEnumerable<MapFeature> features)
    {
        List<(string Name, Envelope Box)> named = [.. features.Take(MostFeatures + 1).Select(feature => (feature.Name, BoxOf(feature.Shape, frame)))];
        if (named.Count > MostFeatures)
        {
            return Html.Empty;
        }

        var paper = new Envelope(1, frame.Grid.Width - 1, 4, frame.Grid.Height - 1);
        List<Envelope> taken = [.. named.Select(feature => feature.Box)];
        List<Html> labels = [];
        foreach (var (name, box) in named.OrderByDescending(feature => feature.Box.Area))
        {
            double width = FontMillimetres * name.Sum(character => character < 0x2000 ? 0.6 : 1);
            if (Places(box, width).FirstOrDefault(place => paper.Contains(place) && !taken.Exists(other => other != box && other.Intersects(place))) is Envelope free)
            {
                taken.Add(free);
                labels.Add(Html.Of($"""<text x="{free.Centre.X:0.##}" y="{free.MaxY - 0.3:0.##}">{name}</text>"""));
            }
        }

        return Html.Of($"""<g font-size="{FontMillimetres}" text-anchor="middle" {MapFurniture.Halo}>{labels}</g>""");
    }

    /// <summary>Inside a feature much larger than its name; then above, below, right and left of it.</summary>
    private static IEnumerable<Envelope> Places(Envelope box, double width)
    {
        double across = (box.Width + width) / 2 + GapMillimetres, down = (box.Height + FontMillimetres) / 2 + GapMillimetres;
        (double X, double Y)[] offsets = [(0, 0), (0, -down), (0, down), (across, 0), (-across, 0)];
        return offsets.Skip(box.Width > width && box.Height > 5 * FontMillimetres ? 0 : 1)
            .Select(offset => (X: box.Centre.X + offset.X, Y: box.Centre.Y + offset.Y))
            .Select(centre => new Envelope(centre.X - width / 2, centre.X + width / 2, centre.Y - FontMillimetres / 2, centre.Y + FontMillimetres / 2));
    }

    private static Envelope BoxOf(Geometry shape, PaperFrame frame)
    {
        Envelope degrees = shape.EnvelopeInternal;
        var (left, top) = frame.Place(new Coordinate(degrees.MinX, degrees.MaxY));
        var (right, bottom) = frame.Place(new Coordinate(degrees.MaxX, degrees.MinY));
        var box = new Envelope(left, right, top, bottom);
        box.ExpandBy(shape is IPuntal ? 1 : 0);
        return box;
    }
}
