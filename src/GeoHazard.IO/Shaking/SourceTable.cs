using GeoHazard.Geodesy;
using GeoHazard.IO.Tables;
using GeoHazard.Shaking;

namespace GeoHazard.IO.Shaking;

/// <summary>Tables of point sources and of rectangular faults.</summary>
internal static class SourceTable
{
    private static readonly TableColumn Id = new("id", "番号", "震源番号", "断層番号", "震源No", "no", "number");
    private static readonly TableColumn Name = new("name", "名称", "地震名", "断層名", "震源名", "想定地震", "名前");
    private static readonly TableColumn Depth = new("depth_km", "深さ", "震源深さ", "震源の深さ", "深度", "dep") { Unit = "km" };
    private static readonly TableColumn TopDepth = new("top_depth_km", "上端深さ", "上端の深さ", "上端深度", "断層上端深さ", "top_km", "depth_km", "depth", "深さ", "深度") { Unit = "km" };
    private static readonly TableColumn Moment = new("mw", "モーメントマグニチュード", "モーメントマグニチュード Mw", "moment_magnitude", "マグニチュード Mw", "magnitude Mw");
    private static readonly TableColumn AnyMagnitude = new("magnitude", "マグニチュード", "mag", "m", "規模", "地震規模");
    private static readonly TableColumn Strike = new("strike_deg", "走向", "走向角") { Unit = "deg" };
    private static readonly TableColumn Dip = new("dip_deg", "傾斜", "傾斜角") { Unit = "deg" };
    private static readonly TableColumn Length = new("length_km", "長さ", "断層長さ", "断層の長さ") { Unit = "km" };
    private static readonly TableColumn Width = new("width_km", "幅", "断層幅", "断層の幅") { Unit = "km" };

    private delegate SeismicSource Maker(TableRow row, string id, LonLat position, double magnitude);

    public static List<SeismicSource> Points(string path, TableDatum datum, Warnings warnings)
    {
        Table table = Open(path, warnings, Depth).Require(Depth);
        if (table.Has(Strike) && table.Has(Dip))
        {
            warnings.Add($"{table.Place}: has strikes and dips, but --sources takes each row as a point. For planes, use --faults.");
        }

        return Read(table, datum, warnings, (row, id, position, magnitude) => new PointSource(id, row.Text(Name), position, row.Number(Depth, 0, SeismicSource.MostDepthKm), magnitude));
    }

    // The largest rupture known, off Sumatra in 2004, was about 1,300 km long. Metres taken for kilometres are far more.
    public static List<SeismicSource> Faults(string path, TableDatum datum, Warnings warnings) =>
        Read(Open(path, warnings, TopDepth).Require(TopDepth, Strike, Dip, Length, Width), datum, warnings, (row, id, position, magnitude) => new FaultSource(
            id,
            row.Text(Name),
            position,
            row.Number(TopDepth, 0, SeismicSource.MostDepthKm),
            new FaultPlane(row.Number(Strike, -360, 360), row.Number(Dip, 0, 90), row.Number(Length, 0, 1500), row.Number(Width, 0, 500)),
            magnitude));

    private static Table Open(string path, Warnings warnings, TableColumn depth) =>
        Table.Read(path, warnings, Id, Name, Positions.Latitude, Positions.Longitude, depth, Moment, AnyMagnitude, Strike, Dip, Length, Width);

    private static List<SeismicSource> Read(Table table, TableDatum datum, Warnings warnings, Maker make)
    {
        TableColumn magnitude = table.Has(Moment) || !table.Has(AnyMagnitude) ? Moment : AnyMagnitude;
        var positions = new Positions(table.Require(magnitude), datum);
        if (magnitude == AnyMagnitude)
        {
            warnings.Add($"{table.Place}: the magnitudes were taken as Mw. A JMA magnitude (Mj) must be converted first. Head the column mw to confirm.");
        }

        List<SeismicSource> sources = [];
        HashSet<string> ids = [];
        foreach (TableRow row in table.Rows)
        {
            string id = table.Has(Id) ? CellText.Fold(row.Text(Id)) : $"{sources.Count + 1}";
            if (id == "" || !ids.Add(id))
            {
                throw row.Error(Id, "is blank or repeats an earlier id. Give each source its own.");
            }

            sources.Add(make(row, id, positions.Of(row), row.Number(magnitude, SeismicSource.LeastMagnitude, SeismicSource.MostMagnitude)));
        }

        return sources;
    }
}
