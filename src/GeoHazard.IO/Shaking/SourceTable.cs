using GeoHazard.IO.Tables;
using GeoHazard.Shaking;

namespace GeoHazard.IO.Shaking;

internal static class SourceTable
{
    private static readonly TableColumn Id = new("id", "番号", "no");
    private static readonly TableColumn Name = new("name", "名称", "地震名");
    private static readonly TableColumn Depth = new("depth_km", "深さ", "震源深さ") { Unit = "km" };
    private static readonly TableColumn Magnitude = new("mw", "モーメントマグニチュード");

    public static List<SeismicSource> Read(string path, TableDatum datum, Warnings warnings)
    {
        Table table = Table.Read(path, warnings, Id, Name, Positions.Latitude, Positions.Longitude, Depth, Magnitude)
            .Require(Positions.Latitude, Positions.Longitude, Depth, Magnitude);
        var positions = new Positions(table, datum);
        var sources = new List<SeismicSource>();
        var ids = new HashSet<string>();
        foreach (TableRow row in table.Rows)
        {
            string id = table.Has(Id) ? row.Text(Id) : $"{sources.Count + 1}";
            if (id == "" || !ids.Add(id))
            {
                throw row.Error(Id, "is blank or repeats an earlier id. Give each source its own.");
            }

            sources.Add(new PointSource(
                id, row.Text(Name), positions.Of(row), row.Number(Depth, 0, SeismicSource.MostDepthKm), row.Number(Magnitude, SeismicSource.LeastMagnitude, SeismicSource.MostMagnitude)));
        }

        return sources.Count > 0 ? sources : throw new InvalidInputException($"{table.Place}: lists no source. Add a row for each earthquake.");
    }
}
