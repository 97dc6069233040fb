using GeoHazard.Geodesy;
using GeoHazard.Grids;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Publishing.Sheet;

/// <summary>
/// The ground that a map frame shows. It is Web Mercator, so north is up and GSI's tiles fit, with each axis stretched so that the
/// scale is true on the ellipsoid at the frame's centre. A cell of <see cref="Grid"/> is a millimetre of paper.
/// </summary>
internal sealed record PaperFrame(GridGeometry Grid, int Scale)
{
    private static readonly double[] RoundScales = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5];

    /// <summary>In Web Mercator.</summary>
    public Envelope Box => new(Grid.West, Grid.East, Grid.South, Grid.North);

    public static PaperFrame At(double x, double y, int scale, int widthMillimetres, int heightMillimetres)
    {
        var (east, north) = WebMercatorSystem.Instance.MetresPerUnitAt(y);
        double across = scale / 1000.0 / east, down = scale / 1000.0 / north;
        return new PaperFrame(
            new GridGeometry(
                widthMillimetres, heightMillimetres, x - across * widthMillimetres / 2, y + down * heightMillimetres / 2, across, down, WebMercatorSystem.Instance),
            scale);
    }

    /// <summary>The frame at the largest round scale, up to 1:2,500, that holds the whole extent.</summary>
    public static PaperFrame Fitting(Envelope extent, int widthMillimetres, int heightMillimetres) =>
        Enumerable.Range(3, 6).SelectMany(power => RoundScales.Select(step => (int)(step * Math.Pow(10, power))))
            .Where(scale => scale >= 2500)
            .Select(scale => At(extent.Centre.X, extent.Centre.Y, scale, widthMillimetres, heightMillimetres))
            .First(frame => frame.Box.Contains(extent));

    /// <summary>Frames at one scale that cover the extent, row by row from the north-west. Neighbours overlap a little.</summary>
    public static IEnumerable<PaperFrame> Covering(Envelope extent, int scale, int widthMillimetres, int heightMillimetres)
    {
        const double Advance = 0.96;
        PaperFrame Place(double x, double y) => At(x, y, scale, widthMillimetres, heightMillimetres);
        static IEnumerable<double> Offsets(double length, double page)
        {
            int count = 1 + (int)Math.Max(0, Math.Ceiling((length - page) / (Advance * page)));
            return Enumerable.Range(0, count).Select(index => (index - (count - 1) / 2.0) * Advance * page);
        }

        // A page holds the fewest Mercator units where it is nearest the equator.
        Envelope least = Place(0, Math.Clamp(0, extent.MinY, extent.MaxY)).Box;
        return Offsets(extent.Height, least.Height)
            .SelectMany(down => Offsets(extent.Width, least.Width).Select(across => Place(extent.Centre.X + across, extent.Centre.Y - down)));
    }

    /// <summary>Millimetres from the frame's top left corner.</summary>
    public (double X, double Y) Place(double x, double y) => ((x - Grid.West) / Grid.CellWidth, (Grid.North - y) / Grid.CellHeight);

    public (double X, double Y) Place(Coordinate degrees)
    {
        var (x, y) = WebMercatorSystem.Instance.FromLonLat(new LonLat(degrees.X, degrees.Y));
        return Place(x, y);
    }

    /// <summary>The frame cut into pixels of about this many Web Mercator units, but no more than so many to the millimetre.</summary>
    public GridGeometry Pixels(double units, double mostPerMillimetre)
    {
        double perMillimetre = Math.Min(mostPerMillimetre, Math.Max(1, Grid.CellWidth / units));
        int width = (int)(Grid.Width * perMillimetre), height = (int)(Grid.Height * perMillimetre);
        return Grid with { Width = width, Height = height, CellWidth = Box.Width / width, CellHeight = Box.Height / height };
    }
}
