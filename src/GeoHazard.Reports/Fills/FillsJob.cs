using GeoHazard.Fills;
using GeoHazard.Fills.Detection;
using GeoHazard.Fills.Matching;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Results;
using GeoHazard.IO.Vectors;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace GeoHazard.Reports.Fills;

/// <summary>The first screening for large fills (大規模盛土造成地), from an old and a new DEM.</summary>
public static class FillsJob
{
    internal const string Command = "fills";

    /// <exception cref="InvalidInputException">An input cannot be read, or the two DEMs cannot be compared.</exception>
    public static ResultSummary Run(FillsOptions options, OutputOptions output, RunSettings? run = null)
    {
        run ??= RunSettings.Default;
        options.Validate();
        using var folder = ResultFolder.Begin(output, Command);
        using RasterSource oldDem = Dem.Open(options.Old, folder.Warnings, run);
        using RasterSource newDem = Dem.Open(options.New, folder.Warnings, run);
        using RasterSource? score = options.ScoreRaster is null ? null : GeoTiffReader.Open(options.ScoreRaster);
        var request = new ScreeningRequest
        {
            Criteria = options.Criteria,
            StatedErrorMetres = options.StatedErrorMetres,
            Align = options.Align,
            Area = options.Area is null ? null : ReadArea(options.Area, WorkingGrid.SystemFor(newDem.Grid), folder.Warnings),
            Score = score,
            Language = output.Language,
        };
        var screening = new Screening(oldDem, newDem, request, run);
        var (fills, balance) = Find(screening, options.Compression, folder, run);
        FillWarnings.Add(folder.Warnings, options, screening, fills, balance);
        FillFiles.Write(folder, fills, screening.Pair.Grid.Crs, output.Language, run);
        FillPreview.Write(folder, screening.Pair.Grid, fills, screening.Errors, run);
        return folder.Commit(FillsSummary.Of(options, output.Language, screening, fills, balance), run);
    }

    private static (List<Fill> Fills, EarthBalance Balance) Find(Screening screening, RasterCompression compression, ResultFolder folder, RunSettings run)
    {
        int tileSize = RiseSearch.TileSizeFor(screening.Pair);
        using var surfaces = new SurfaceFiles(folder, screening.Pair.Grid, screening.Pair.SharedTiles(tileSize), compression);
        var found = screening.FindFills(tileSize, surfaces.Write, run);
        surfaces.Finish();
        return found;
    }

    private static List<Geometry> ReadArea(string path, CoordinateSystem crs, Warnings warnings)
    {
        List<Geometry> polygons = [.. VectorFile.Read(path, warnings).Shapes.SelectMany(PolygonExtracter.GetPolygons).Where(polygon => !polygon.IsEmpty)];
        if (polygons.Count == 0)
        {
            throw new InvalidInputException($"{path}: holds no polygon. Give --area the land to search as polygons, not as lines or points.");
        }

        polygons = polygons.ConvertAll(polygon => polygon.FromLonLat(crs)).FindAll(polygon => !polygon.IsEmpty && double.IsFinite(polygon.Area));
        return polygons.Count > 0 ? polygons : throw new InvalidInputException($"{path}: lies far outside the DEMs. Check the file and its CRS.");
    }
}
