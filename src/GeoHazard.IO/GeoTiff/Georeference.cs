using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.IO.Gdal;

namespace GeoHazard.IO.GeoTiff;

/// <summary>Where a TIFF's cells lie. The grid is north-up even if the file's first row is its southernmost.</summary>
internal sealed record Georeference(GridGeometry Grid, bool IsSouthUp)
{
    private const int MostCellsASide = 1 << 21;

    public static Georeference Read(TiffDirectory image, GeoKeys keys, Sidecars sidecars, DemContext context)
    {
        InputFile input = image.File.Input;
        var (width, height) = (image.Whole(TiffTag.Width, 0), image.Whole(TiffTag.Height, 0));
        if (width is < 1 or > MostCellsASide || height is < 1 or > MostCellsASide)
        {
            throw input.Refusal($"is {width:N0} x {height:N0} cells; a side must have from 1 to {MostCellsASide:N0}. {TiffFile.Remedy}");
        }

        var (west, top, cellWidth, rowStep) = sidecars.AuxTransform is double[] corrected ? Sidecars.Upright(input, corrected)
            : !image.Has(TiffTag.PixelScale) && !image.Has(TiffTag.Transformation) && sidecars.WorldTransform is double[] world ? Sidecars.Upright(input, world)
            : ReadPlacement(image, keys);
        if (!(cellWidth > 0 && rowStep != 0 && double.IsFinite(west + top + cellWidth * width + rowStep * height)))
        {
            throw input.Refusal($"its cell size is {cellWidth} by {-rowStep}. Export it north-up, with gdalwarp or QGIS.");
        }

        CoordinateSystem crs = sidecars.AuxCrs ?? KeyedSystem.Read(keys, image.File) ?? sidecars.Crs ?? context.CrsFor(input);
        var grid = new GridGeometry((int)width, (int)height, west, Math.Max(top, top + rowStep * height), cellWidth, Math.Abs(rowStep), crs);
        return new Georeference(GdalCoordinateSystem.WithGroundScale(grid), IsSouthUp: rowStep > 0);
    }

    /// <summary>The outer corner of the file's first cell, and the change in x a column and in y a row.</summary>
    private static (double X, double Y, double ColumnStep, double RowStep) ReadPlacement(TiffDirectory image, GeoKeys keys)
    {
        InputFile input = image.File.Input;
        var (x, y, columnStep, rowStep) = (image.Reals(TiffTag.Transformation), image.Reals(TiffTag.PixelScale), image.Reals(TiffTag.TiePoints)) switch
        {
            (_, [var across, var down, ..], [var column, var row, _, var east, var north, ..]) when across != 0 => down >= 0
                ? (east - column * across, north + row * down, across, -down)
                : throw input.Refusal("its pixel scale is negative, which programs read as either north-up or south-up. Check it in QGIS and export it again."),
            ({ Length: 16 } matrix, _, _) => Sidecars.Upright(input, [matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]]),
            _ => throw input.Refusal("has no position (no GeoTIFF tags and no .tfw beside it). Put its world file there, or export it as a GeoTIFF."),
        };

        // PixelIsPoint: the position is that of the cell's centre.
        return keys.Code(GeoKeys.RasterType) == 2 ? (x - columnStep / 2, y - rowStep / 2, columnStep, rowStep) : (x, y, columnStep, rowStep);
    }
}
