using GeoHazard.Geodesy;
using GeoHazard.Grids;

namespace GeoHazard.Shaking;

/// <summary>Values by mesh code, held in blocks so that memory follows the table and not its extent. Where sizes overlap, the finer wins.</summary>
internal sealed class MeshValues
{
    private const int BlockCells = 8;

    private readonly Dictionary<MeshCode, float[]> _blocks = [];

    /// <summary>The value that the cell had before: NaN if none.</summary>
    public float Exchange(MeshCode cell, float value)
    {
        if (!_blocks.TryGetValue(BlockOf(cell), out float[]? block))
        {
            _blocks[BlockOf(cell)] = block = [.. Enumerable.Repeat(float.NaN, BlockCells * BlockCells)];
        }

        (float before, block[IndexOf(cell)]) = (block[IndexOf(cell)], value);
        return before;
    }

    /// <summary>All the mesh's range, at the finest size in use. There must be a value.</summary>
    public RasterSource ToRaster(Datum datum) => new Raster(this, new MeshCode(0, 0, _blocks.Keys.Max(block => block.Halvings)), datum);

    private static MeshCode BlockOf(MeshCode cell) => cell with { Row = cell.Row / BlockCells, Column = cell.Column / BlockCells };

    private static int IndexOf(MeshCode cell) => cell.Row % BlockCells * BlockCells + cell.Column % BlockCells;

    private float At(MeshCode cell) =>
        _blocks.TryGetValue(BlockOf(cell), out float[]? block) && !float.IsNaN(block[IndexOf(cell)]) ? block[IndexOf(cell)]
        : cell.Halvings > 0 ? At(new MeshCode(cell.Row / 2, cell.Column / 2, cell.Halvings - 1))
        : float.NaN;

    // Codes reach 100 first-order cells north, and 80 of them east to the date line.
    private sealed class Raster(MeshValues values, MeshCode first, Datum datum) : RasterSource(new GridGeometry(
        6400 << first.Halvings, 8000 << first.Halvings, first.SouthWest.Longitude, 100 / 1.5, first.WidthDegrees, first.HeightDegrees, new GeographicSystem(datum)))
    {
        internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
        {
            for (int row = 0; row < window.Height; row++)
            {
                for (int column = 0; column < window.Width; column++)
                {
                    cells[row * stride + column] = values.At(first with { Row = Grid.Height - 1 - window.Row - row, Column = window.Column + column });
                }
            }
        }
    }
}
