using GeoHazard.Grids;
using GeoHazard.IO.Dems;

namespace GeoHazard.IO.Shaking;

/// <summary>A raster of PGA in gal, from any format and CRS that a DEM may have. A negative value is void.</summary>
internal sealed class PgaRaster : RasterSource
{
    private readonly RasterSource _values;
    private readonly string _path;
    private readonly float _galPerUnit;
    private readonly Warnings _warnings;

    private PgaRaster(RasterSource values, string path, double galPerUnit, Warnings warnings)
        : base(values.Grid) => (_values, _path, _galPerUnit, _warnings) = (values, path, (float)galPerUnit, warnings);

    internal override bool DecodesWholeRows => _values.DecodesWholeRows;

    public static PgaRaster Open(string path, ShakingInput input, Warnings warnings, RunSettings run)
    {
        if (!Path.Exists(path))
        {
            throw new InvalidInputException($"--pga: '{path}' is neither a number of gal nor a file. Give a number, a raster or a table of mesh codes.");
        }

        try
        {
            // What the DEM reader says on opening applies here too. What it finds later, about heights, does not.
            var opening = new Warnings();
            var values = Dem.Open(new DemFiles(path) { Epsg = input.PgaEpsg, HeightUnit = HeightUnit.Metres }, opening, run);
            foreach (string warning in opening.ToList())
            {
                warnings.Add($"--pga: {Reworded(warning)}");
            }

            return new PgaRaster(values, path, (input.PgaUnit ?? PgaUnit.Gal).InGal(), warnings);
        }
        catch (InvalidInputException refusal)
        {
            throw new InvalidInputException(Reworded(refusal.Message), refusal);
        }
    }

    /// <summary>The largest value, but the search stops at one that settles the unit.</summary>
    public double LargestOrEnough(RunSettings run)
    {
        float largest = float.NaN;
        foreach (CellWindow tile in Tiling.Occupied(this).TakeWhile(_ => !(largest >= PgaUnits.SureGal)))
        {
            run.Cancellation.ThrowIfCancellationRequested();
            largest = _values.Load(tile).Cells.Aggregate(largest, (most, cell) => cell > 0 ? float.MaxNumber(most, cell * _galPerUnit) : most);
        }

        return float.IsNaN(largest) ? throw new InvalidInputException($"{_path}: no cell has a PGA above zero. Check the raster.") : largest;
    }

    internal override bool MayHaveData(CellWindow window) => _values.MayHaveData(window);

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        _values.ReadInside(window, cells, stride);
        var (least, most) = (float.MaxValue, 0f);
        for (int row = 0; row < window.Height; row++)
        {
            foreach (ref float cell in cells.Slice(row * stride, window.Width))
            {
                cell = cell >= 0 ? cell * _galPerUnit : float.NaN;
                (least, most) = (float.MinNumber(least, cell), float.MaxNumber(most, cell));
            }
        }

        if (most > PgaUnits.MostGal)
        {
            throw new InvalidInputException($"{_path}: holds {most:G4} gal, which is over {PgaUnits.MostGal}. Check that it is a raster of PGA, its unit, and its void value.");
        }

        if (least == 0)
        {
            _warnings.Add($"{_path}: some cells hold 0, which was used as 0 gal. If it means no data, declare it as the raster's void value.");
        }
    }

    protected override void Dispose(bool disposing)
    {
        _values.Dispose();
        base.Dispose(disposing);
    }

    private static string Reworded(string message) => message.Replace("--dem-crs", "--pga-crs").Replace("holds heights", "holds accelerations");
}
