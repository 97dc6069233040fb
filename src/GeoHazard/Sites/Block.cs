using GeoHazard.Geodesy;
using NetTopologySuite.Geometries;
using NetTopologySuite.Mathematics;

namespace GeoHazard.Sites;

internal enum BlockPosition
{
    Upper,
    Middle,
    Lower,
}

/// <summary>A 30 m block (区画) on the ground, with its 13 heights. The top of its drawing is uphill.</summary>
/// <param name="Down">A unit vector.</param>
internal sealed record Block(BlockPosition Position, Coordinate Centre, Vector2D Down)
{
    private const double Mesh = CornerHeights.MeshMetres;

    public CornerHeights Corners { get; private init; }

    /// <summary>The centres of the nine meshes, row by row.</summary>
    public double[] Cells { get; private init; } = [];

    /// <summary>The direction that the block faces, clockwise from true north.</summary>
    public double AzimuthDegrees => Azimuth.DegreesOf(Down.X, Down.Y);

    public Coordinate[] Outline => [At(-1.5, -1.5), At(-1.5, 1.5), At(1.5, 1.5), At(1.5, -1.5), At(-1.5, -1.5)];

    /// <summary>With its heights read to the millimetre (国総研資料第511号 1.2.4); null if one is void.</summary>
    public Block? On(LocalGround ground)
    {
        double Height(double right, double down) => Math.Round(ground.HeightAt(At(right, down)), 3);
        double[] cells = [.. Enumerable.Range(0, 9).Select(index => Height(index % 3 - 1, index / 3 - 1))];
        var corners = new CornerHeights(Height(-0.5, -0.5), Height(0.5, -0.5), Height(-0.5, 0.5), Height(0.5, 0.5));
        return double.IsNaN(cells.Sum() + corners.OrdinaryDegrees) ? null : this with { Corners = corners, Cells = cells };
    }

    private Coordinate At(double right, double down) => new(Centre.X + Mesh * (down * Down.X - right * Down.Y), Centre.Y + Mesh * (down * Down.Y + right * Down.X));
}
