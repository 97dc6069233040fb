using System.Xml.Linq;
using GeoHazard.Grids;

namespace GeoHazard.IO.GeoTiff;

/// <summary>A GDAL virtual raster over GeoTIFFs of ours, which QGIS opens as one layer.</summary>
internal static class VrtFile
{
    /// <param name="pieces">Each file's window of the grid, and its path from the VRT's folder.</param>
    public static void Write(string path, GridGeometry grid, bool isFloat, GeoTiffStyle style, IEnumerable<(CellWindow Place, string Path)> pieces)
    {
        string type = isFloat ? "Float32" : "Byte";
        float noData = isFloat ? TiffHeader.FloatVoid : 0;
        var band = new XElement(
            "VRTRasterBand",
            new XAttribute("dataType", type),
            new XAttribute("band", 1),
            new XElement("Description", style.Description),
            new XElement("NoDataValue", noData),
            new XElement("ColorInterp", style.Palette is null ? "Gray" : "Palette"),
            style.Palette is null ? null : new XElement("ColorTable", style.Palette.Select(colour => Element("Entry", ("c1", colour.R), ("c2", colour.G), ("c3", colour.B), ("c4", colour.A)))),
            pieces.Select(piece => new XElement(
                "ComplexSource",
                new XElement("SourceFilename", new XAttribute("relativeToVRT", 1), piece.Path),
                new XElement("SourceBand", 1),
                // With these, GDAL opens a piece only when it is looked at.
                Element(
                    "SourceProperties", ("RasterXSize", piece.Place.Width), ("RasterYSize", piece.Place.Height), ("DataType", type),
                    ("BlockXSize", Tiling.DefaultTileSize), ("BlockYSize", Tiling.DefaultTileSize)),
                Rectangle("SrcRect", piece.Place with { Column = 0, Row = 0 }),
                Rectangle("DstRect", piece.Place),
                new XElement("NODATA", noData))));

        XElement dataset = Element("VRTDataset", ("rasterXSize", grid.Width), ("rasterYSize", grid.Height));
        dataset.Add(
            new XElement("SRS", grid.Crs.Epsg is int code ? $"EPSG:{code}" : grid.Crs.EsriWkt),
            new XElement("GeoTransform", FormattableString.Invariant($"{grid.West}, {grid.CellWidth}, 0, {grid.North}, 0, {-grid.CellHeight}")),
            band);
        File.WriteAllText(path, dataset + "\n");
    }

    private static XElement Rectangle(string name, CellWindow window) =>
        Element(name, ("xOff", window.Column), ("yOff", window.Row), ("xSize", window.Width), ("ySize", window.Height));

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
