using System.Text;
using GeoHazard.IO.Dems.Files;
using GeoHazard.IO.Dems.Formats;
using GeoHazard.IO.Gdal;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Gsi;

namespace GeoHazard.IO.Dems;

/// <summary>Tells a file's format by its first bytes. Its name decides only what happens to a file that no built-in reader knows.</summary>
internal static class DemFormats
{
    public const int HeadBytes = GsiGml.HeadBytes;

    public const string Advice = "Give GSI's DEM zips or XML, GeoTIFF, ESRI ASCII, XYZ text, LEM, or GSI tiles as {z}/{x}/{y}.png.";

    /// <summary>Null for a file that may lie among DEMs without being one.</summary>
    public static DemPart? Open(FoundFile found, ReadOnlySpan<byte> head, DemContext context, Scratch scratch) =>
        GeoTiffReader.Recognises(head) ? OpenTiff(found.File, context)
        : GsiGml.Recognises(head) ? GsiGml.Open(found.File, head, context)
        : OpenRarer(found, head, context, scratch);

    private static DemPart OpenTiff(InputFile file, DemContext context)
    {
        try
        {
            return GeoTiffReader.OpenPart(file, context);
        }
        catch (InvalidInputException error) when (error.GdalMayRead)
        {
            return (GdalLibrary.IsAvailable ? GdalRaster.Open(file, context) : null) ?? throw new InvalidInputException($"{error.Message}\n{GdalLibrary.Remedy}".TrimEnd(), error);
        }
    }

    private static DemPart? OpenRarer(FoundFile found, ReadOnlySpan<byte> head, DemContext context, Scratch scratch)
    {
        InputFile file = found.File;
        if (FileNames.IsBinaryRaster(file))
        {
            return OpenUnknown(found, context);
        }

        if (FileNames.Obstacle(file) is string obstacle)
        {
            return found.IsNamed ? throw file.Refusal(obstacle) : null;
        }

        if (file is not Utf16File && !FileNames.IsSidecar(file) && Utf16File.EncodingOf(head) is Encoding encoding && (head[0] >= 0xFE || FileNames.IsText(file)))
        {
            var converted = new Utf16File(file, encoding, scratch);
            byte[] start = new byte[Math.Min(converted.Length, HeadBytes)];
            converted.ReadAll(start);
            return Open(found with { File = converted }, start, context, scratch);
        }

        return EsriAscii.Recognises(head) && file.Extension != ".hdr" ? EsriAscii.Open(file, context)
            : ElevationPng.Recognises(head) && ElevationTile.GridOf(file) is not null ? ElevationTile.Open(file, isPng: true, context)
            : ElevationTile.IsText(head) ? ElevationTile.Open(file, isPng: false, context)
            : Lem.Recognises(file, head) ? Lem.Open(file, context)
            : FileNames.IsSidecar(file) ? null
            : (found.IsNamed || FileNames.IsText(file)) && XyzLayout.Find(head, mayHoldText: found.IsNamed) is XyzLayout layout ? XyzText.Open(file, layout, context)
            : OpenUnknown(found, context);
    }

    private static DemPart? OpenUnknown(FoundFile found, DemContext context)
    {
        InputFile file = found.File;
        bool isRaster = FileNames.IsBinaryRaster(file);
        // Passing over a broken tile would leave a hole in the map.
        if (!found.IsNamed && !isRaster && !FileNames.PromisesDem(file))
        {
            return null;
        }

        if (file.Length == 0)
        {
            throw file.Refusal("the file is empty. Download or copy it again.");
        }

        if (file.Extension is ".csv" or ".tsv" or ".xyz")
        {
            throw file.Refusal("it does not start with lines of two coordinates and a height. Give a header such as easting,northing,elevation, and plain numbers below it.");
        }

        // GRASS's text grids are called .asc too.
        if (FileNames.PromisesDem(file) && file.Extension != ".asc")
        {
            throw file.Refusal($"it does not start as a DEM in a {file.Extension} file does, so it is damaged or something else. Download or export it again.");
        }

        if (file.Extension == ".png" && file.Sidecar(".pgw") is null && file.Sidecar(".wld") is null && file.Beside(file.FileName + ".aux.xml") is null)
        {
            throw file.Refusal("it is a picture with no position. If it is one of GSI's elevation tiles, keep it as {z}/{x}/{y}.png, or name it z_x_y.png.");
        }

        GdalLibrary.Require($"{file.Name}: it is not a DEM in a built-in format, and any other format");
        return GdalRaster.Open(file, context) ?? throw file.Refusal($"it is not a DEM in a format that geohazard or GDAL knows.\n{Advice}");
    }
}
