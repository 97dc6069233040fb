using System.Buffers;
using System.Numerics;
using GeoHazard.Fills.Matching;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Results;

namespace GeoHazard.Reports.Fills;

/// <summary>Writes ground.tif and difference.tif as the tiles of the comparison go by.</summary>
internal sealed class SurfaceFiles : IDisposable
{
    public const string GroundName = "ground.tif", DifferenceName = "difference.tif";

    // A binary fraction finer than any survey leaves the low bits zero, which halves the files.
    private const float StepsPerMetre = 128;

    private readonly GeoTiffWriter<float> _ground, _difference;

    public SurfaceFiles(ResultFolder folder, GridGeometry grid, IReadOnlyList<CellWindow> tiles, RasterCompression compression)
    {
        CellWindow[] blocks = [.. tiles.SelectMany(tile => Tiling.Cover(tile))];
        GeoTiffWriter<float> Open(string name, string description) => new(folder.PathOf(name), grid, blocks, new GeoTiffStyle { Compression = compression, Description = description });
        _ground = Open(GroundName, "New ground (m)");
        _difference = Open(DifferenceName, "New ground less aligned old ground (m)");
    }

    public void Write(CellWindow tile, Field ground, Field difference)
    {
        foreach (CellWindow block in Tiling.Cover(tile))
        {
            WriteRounded(_ground, block, ground);
            WriteRounded(_difference, block, difference);
        }
    }

    public void Finish()
    {
        _ground.Finish();
        _difference.Finish();
    }

    public void Dispose()
    {
        _ground.Dispose();
        _difference.Dispose();
    }

    private static void WriteRounded(GeoTiffWriter<float> writer, CellWindow block, Field field)
    {
        float[] cells = ArrayPool<float>.Shared.Rent(Tiling.DefaultTileSize * Tiling.DefaultTileSize);
        for (int row = 0; row < block.Height; row++)
        {
            int first = field.Window.IndexOf(block.Column, block.Row + row);
            for (int column = 0; column < block.Width; column += Vector<float>.Count)
            {
                // Adding zero turns −0 into 0.
                (Vector.Round(field.VectorAt(first + column) * StepsPerMetre) / StepsPerMetre + Vector<float>.Zero).CopyTo(cells, row * Tiling.DefaultTileSize + column);
            }
        }

        writer.Write(block, cells, Tiling.DefaultTileSize);
        ArrayPool<float>.Shared.Return(cells);
    }
}
