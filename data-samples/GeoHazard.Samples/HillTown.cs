using System.Collections.Concurrent;
using GeoHazard.Geodesy;
using GeoHazard.Grids;

namespace GeoHazard.Samples;

/// <summary>
/// A made-up hill town of any size, before and after its housing estates were built. The landscape repeats every 3 km on a
/// slight tilt, with five estates and four sidehill benches in each repeat, and is computed a window at a time. It lies
/// in plane zone IX with its corner in Tokyo Bay, so that the sample marks nobody's home.
/// </summary>
internal sealed class HillTown
{
    public const int Epsg = 6677;

    /// <summary>The errors of the old survey: its features lie this far east and north of their true places, and this much too high.</summary>
    public const double OldDisplacedEastMetres = 3, OldDisplacedNorthMetres = -2, OldBiasMetres = 0.4;

    /// <summary>Three made-up earthquake sources near the town.</summary>
    public const string SourcesCsv = """
        id,name,lat,lon,depth_km,mw
        1,丘の町断層（架空）,35.57,139.82,10,7.0
        2,湾東断層（架空）,35.47,139.97,12,7.3
        3,沖合の地震（架空）,34.90,139.60,25,8.0

        """;

    private static readonly ConcurrentDictionary<int, Lazy<Pattern>> Patterns = new();

    /// <summary>A town of this many cells. The landscape has no detail finer than 5 m, and each seed gives another one.</summary>
    public HillTown(int width, int height, double cellMetres = Hills.CellMetres, int seed = 1)
    {
        Pattern pattern = Patterns.GetOrAdd(seed, key => new Lazy<Pattern>(() => Pattern.Make(key))).Value;
        Grid = new GridGeometry(width, height, 2_000, -50_000, cellMetres, cellMetres, CoordinateSystem.FromEpsg(Epsg));
        New = new RepeatedRaster(Grid, pattern.Built);
        Old = new RepeatedRaster(Grid, pattern.Surveyed) { Displaced = (OldDisplacedEastMetres, OldDisplacedNorthMetres, OldBiasMetres) };
        Natural = new RepeatedRaster(Grid, pattern.Natural);
        TrueFillDepth = new RepeatedRaster(Grid, pattern.FillDepth) { IsGround = false };
    }

    public GridGeometry Grid { get; }

    /// <summary>Today's ground, in whole centimetres.</summary>
    public RasterSource New { get; }

    /// <summary>The ground before the earthworks as an old map shows it: generalised, a little noisy, displaced and biased.</summary>
    public RasterSource Old { get; }

    /// <summary>The ground before the earthworks as it really was.</summary>
    public RasterSource Natural { get; }

    /// <summary>Metres of fill; zero on cut and untouched ground.</summary>
    public RasterSource TrueFillDepth { get; }

    private sealed record Pattern(Torus Natural, Torus Built, Torus Surveyed, Torus FillDepth)
    {
        public static Pattern Make(int seed)
        {
            var random = new Random(seed);
            Torus natural = Hills.Grow(random);
            Torus built = new Earthworks(natural, random).Build();
            Torus generalised = natural.Blurred(2);
            Torus error = Torus.Noise(Hills.Size, 60, 1, random);
            return new Pattern(
                natural,
                built,
                Torus.From(Hills.Size, (column, row) => generalised[column, row] + 0.9 * error[column, row]),
                Torus.From(Hills.Size, (column, row) => Math.Max(0, built[column, row] - natural[column, row])));
        }
    }
}
