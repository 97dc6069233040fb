using GeoHazard.Geodesy;
using GeoHazard.Grids;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Publishing.Tiles;

/// <summary>A tile of the XYZ scheme that 地理院地図 uses: Web Mercator, with X from the west and Y from the north.</summary>
internal readonly record struct XyzTile(int Zoom, int X, int Y)
{
    public const int Pixels = 256;
    public const int DeepestZoom = 18;

    private const double WorldUnits = 2 * Math.PI * WebMercatorSystem.RadiusMetres;

    public GridGeometry Grid
    {
        get
        {
            double size = WorldUnits / (1 << Zoom);
            return new GridGeometry(Pixels, Pixels, X * size - WorldUnits / 2, WorldUnits / 2 - Y * size, size / Pixels, size / Pixels, WebMercatorSystem.Instance);
        }
    }

    /// <summary>The four tiles of the next zoom.</summary>
    public XyzTile[] Quarters => [new(Zoom + 1, 2 * X, 2 * Y), new(Zoom + 1, 2 * X + 1, 2 * Y), new(Zoom + 1, 2 * X, 2 * Y + 1), new(Zoom + 1, 2 * X + 1, 2 * Y + 1)];

    /// <summary>The zoom, with its fraction, at which a pixel is so many Web Mercator units wide.</summary>
    public static double ZoomOf(double pixelUnits) => Math.Log2(WorldUnits / Pixels / pixelUnits);

    /// <summary>The tiles that meet a box in Web Mercator.</summary>
    public static IEnumerable<XyzTile> Covering(Envelope box, int zoom)
    {
        int Index(double units) => (int)Math.Clamp((units / WorldUnits + 0.5) * (1 << zoom), 0, (1 << zoom) - 1);
        for (int y = Index(-box.MaxY); y <= Index(-box.MinY); y++)
        {
            for (int x = Index(box.MinX); x <= Index(box.MaxX); x++)
            {
                yield return new XyzTile(zoom, x, y);
            }
        }
    }

    public override string ToString() => $"{Zoom}/{X}/{Y}";
}
