using GeoHazard.Geodesy;
using GeoHazard.Risk;
using GeoHazard.Terrain;
using NetTopologySuite.Geometries;

namespace GeoHazard.Sites;

/// <summary>Where a block that we placed lies.</summary>
/// <param name="Outline">In longitude and latitude.</param>
internal sealed record BlockPlace(LonLat Centre, double AzimuthDegrees, Polygon Outline);

/// <summary>A block's heights and what follows from them. A number that is not known is NaN.</summary>
/// <param name="Position">Null if the table does not say.</param>
/// <param name="Cells">Nine heights, row by row; empty if the curvature was given ready.</param>
internal sealed record SiteBlock(BlockPosition? Position, CornerHeights Corners, IReadOnlyList<double> Cells, double Curvature)
{
    /// <summary>Scores are rounded before they are classed, so that a class never disagrees with the score printed beside it.</summary>
    public const int ScoreDecimals = 4;

    public double SlopeDegrees { get; } = Corners.SlopeDegrees;

    public bool UsesOrdinaryPlane { get; } = Corners.UsesOrdinaryPlane;

    public double PgaGal { get; init; } = double.NaN;

    public BlockPlace? Place { get; init; }

    /// <summary>The cells of the user's own columns; null for a block that has no row of its own.</summary>
    public IReadOnlyList<object?>? Carried { get; init; }

    public double Score => Math.Round(Discriminant.Score(SlopeDegrees, Curvature, PgaGal), ScoreDecimals);

    public static double CurvatureOf(ReadOnlySpan<double> cells) => NinePoints.MeanCurvature(cells, CornerHeights.MeshMetres, CornerHeights.MeshMetres);
}
