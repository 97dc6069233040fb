using System.Text;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;

namespace GeoHazard.Samples;

/// <summary>Writes the sample that is committed in data-samples/hill-town.</summary>
internal static class SampleWriter
{
    public const int Cells = 600;

    // Heights in binary fractions of a metre compress far better than centimetres do.
    private const float StepsPerMetre = 64;

    public static void Write(string folder)
    {
        var town = new HillTown(Cells, Cells);
        Directory.CreateDirectory(folder);
        WriteHeights(Path.Combine(folder, "old.tif"), town.Old, "Made-up heights before the earthworks (m)");
        WriteHeights(Path.Combine(folder, "new.tif"), town.New, "Made-up heights after the earthworks (m)");
        File.WriteAllText(Path.Combine(folder, "sources.csv"), HillTown.SourcesCsv, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true));
        TownAssets.WriteHouses(Path.Combine(folder, "houses.geojson"), town, TownAssets.Houses(town, plotCells: 5, sideMetres: 11));
        TownAssets.WriteFacilities(Path.Combine(folder, "facilities.geojson"), town);
    }

    private static int Main(string[] args)
    {
        if (args is not [string folder])
        {
            Console.Error.WriteLine("Usage: dotnet run --project data-samples/GeoHazard.Samples -- FOLDER");
            return 2;
        }

        Write(folder);
        return 0;
    }

    private static void WriteHeights(string path, RasterSource heights, string description)
    {
        float[] cells = Array.ConvertAll(heights.Load(heights.Grid.Bounds).Cells, metres => MathF.Round(metres * StepsPerMetre) / StepsPerMetre);
        GeoTiffWriter.Write(path, new MemoryRaster(heights.Grid, cells), new GeoTiffStyle { Description = description }, RunSettings.Default);
    }
}
