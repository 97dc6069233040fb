using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Publishing.Portal;

/// <summary>A third-order (1 km) cell of the standard mesh, JIS X 0410, counted from the equator and from Greenwich.</summary>
internal readonly record struct MeshCell(int Row, int Column)
{
    private const int FirstOrder = 80, SecondOrder = 10, FiveKilometres = 5;

    /// <summary>Stands for the whole world among the <see cref="Sides"/>.</summary>
    private const int Everywhere = 0;

    /// <summary>The sides, in cells, of the squares that nest round a cell, from the largest.</summary>
    public static IReadOnlyList<int> Sides { get; } = [Everywhere, FirstOrder, SecondOrder, FiveKilometres, 1];

    /// <summary>Sorting by this keeps the cells of every square together.</summary>
    public ((int, int), (int, int), (int, int), int, int) Order => (Square(FirstOrder), Square(SecondOrder), Square(FiveKilometres), Row, Column);

    /// <summary>The cell that holds the middle of a box in longitude and latitude.</summary>
    public static MeshCell Of(Envelope degrees) => new((int)Math.Floor(degrees.Centre.Y * 120), (int)Math.Floor(degrees.Centre.X * 80));

    public (int Row, int Column) Square(int side) => side == Everywhere ? default : ((int)Math.Floor((double)Row / side), (int)Math.Floor((double)Column / side));

    /// <summary>The mesh code of a square round this cell. Outside the mesh's range, its side, row and column.</summary>
    public string CodeOf(int side)
    {
        string first = $"{Row / 80:00}{Column / 80 - 100:00}", second = $"{first}{Row / 10 % 8}{Column / 10 % 8}";
        return side switch
        {
            Everywhere => "",
            _ when Row is < 0 or >= 8000 || Column is < 8000 or >= 16000 => $"{side}km_{Square(side).Row}_{Square(side).Column}",
            FirstOrder => first,
            SecondOrder => second,
            FiveKilometres => $"{second}{1 + Row / 5 % 2 * 2 + Column / 5 % 2}",
            _ => $"{second}{Row % 10}{Column % 10}",
        };
    }
}
