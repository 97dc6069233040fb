using System.Text;
using GeoHazard.Grids;

namespace GeoHazard.Samples;

/// <summary>Any heights in the text formats of DEMs.</summary>
internal static class MadeUpText
{
    /// <summary>A triangular building with a courtyard, as 基盤地図情報 gives it. Its outline comes in two pieces.</summary>
    public const string GsiBuilding = """
        <?xml version="1.0" encoding="utf-8"?>
        <Dataset xmlns="http://fgd.gsi.go.jp/spec/2008/FGD_GMLSchema" xmlns:gml="http://www.opengis.net/gml/3.2" gml:id="Dataset1">
        <gml:name>made up</gml:name>
        <BldA gml:id="K1"><fid>1</fid><area><gml:Surface srsName="fguuid:jgd2024.bl"><gml:patches><gml:PolygonPatch>
        <gml:exterior><gml:Ring><gml:curveMember><gml:Curve><gml:segments>
        <gml:LineStringSegment><gml:posList>34.6 135.6 34.6 135.7</gml:posList></gml:LineStringSegment>
        <gml:LineStringSegment><gml:posList>34.6 135.7 34.7 135.7 34.6 135.6</gml:posList></gml:LineStringSegment>
        </gml:segments></gml:Curve></gml:curveMember></gml:Ring></gml:exterior>
        <gml:interior><gml:Ring><gml:curveMember><gml:Curve><gml:segments>
        <gml:LineStringSegment><gml:posList>34.62 135.66 34.64 135.68 34.62 135.68 34.62 135.66</gml:posList></gml:LineStringSegment>
        </gml:segments></gml:Curve></gml:curveMember></gml:Ring></gml:interior>
        </gml:PolygonPatch></gml:patches></gml:Surface></area><type>普通建物</type></BldA>
        </Dataset>
        """;

    public static string EsriAscii(MemoryRaster heights) => $"""
        ncols {heights.Grid.Width}
        nrows {heights.Grid.Height}
        xllcorner {heights.Grid.West}
        yllcorner {heights.Grid.South}
        cellsize {heights.Grid.CellWidth}
        NODATA_value -9999
        {Rows(heights, " ", cell => float.IsNaN(cell) ? "-9999" : $"{cell}")}
        """;

    public static string TextTile(MemoryRaster heights) => Rows(heights, ",", cell => float.IsNaN(cell) ? "e" : $"{cell:0.00}");

    /// <summary>The centre and the height of each cell that is not void, row by row from the north.</summary>
    public static IEnumerable<(double East, double North, float Height)> Points(MemoryRaster heights) => heights.Cells
        .Select((cell, index) => heights.Grid.CentreOf(index % heights.Grid.Width, index / heights.Grid.Width) is var (x, y) ? (x, y, cell) : default)
        .Where(point => !float.IsNaN(point.cell));

    public static string Lem(MemoryRaster heights) => string.Concat(heights.Cells.Chunk(heights.Grid.Width).Select((row, index) =>
        $"      {index + 1,4}{string.Concat(row.Select(cell => $"{(float.IsNaN(cell) ? -1111 : Math.Round(10.0 * cell)),5:0}"))}\r\n"));

    /// <summary>In Shift_JIS, for a grid in plane zone IX.</summary>
    public static byte[] LemHeader(GridGeometry grid) => CodePagesEncodingProvider.Instance.GetEncoding(932)!.GetBytes($"""
        測量年,2020
        東西方向の点数,{grid.Width}
        南北方向の点数,{grid.Height}
        東西方向のデータ間隔,{grid.CellWidth}
        南北方向のデータ間隔,{grid.CellHeight}
        平面直角座標系番号,9
        区画左下Ｘ座標,{100 * grid.South}
        区画左下Ｙ座標,{100 * grid.West}
        区画右上X座標,{100 * grid.North}
        区画右上Y座標,{100 * grid.East}

        """.ReplaceLineEndings("\r\n"));

    private static string Rows(MemoryRaster heights, string separator, Func<float, string> text) =>
        string.Concat(heights.Cells.Chunk(heights.Grid.Width).Select(row => string.Join(separator, row.Select(text)) + "\n"));
}
