using GeoHazard.Geodesy;
using GeoHazard.IO.Kml;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Samples;
using NetTopologySuite.IO;

namespace GeoHazard.Fuzz;

/// <summary>The tables, vectors and JSON files that users write.</summary>
internal static class UserFileSeeds
{
    private static readonly TableColumn Depth = new("depth_km") { Unit = "km" };
    private static readonly OutputColumn[] Columns = [new("名前"), new("depth_km", 2), new("lat"), new("lon")];
    private static readonly object?[] Values = ["谷", 2.5, 35.6, "139°42′30″"];

    public static IEnumerable<Target> All() => [.. Tables(), .. Vectors(), .. Shaking()];

    private static IEnumerable<Target> Shaking()
    {
        var dem = new Seed("dem.asc", MadeUpText.EsriAscii(DemSeeds.Ground));
        static Action<string> Risk(string shaking) => Target.Command($"risk {{folder}}/dem.asc --dem-crs 6677 {shaking} --no-maps --out {{out}} --overwrite");
        const string Faults = "id,lat,lon,top_depth_km,strike,dip,length_km,width_km,mw\n1,35.6,139.7,2,45,60,30,15,7\n";
        const string Gal = "ncols 2\nnrows 2\nxllcorner 139\nyllcorner 35\ncellsize 0.5\nNODATA_value -1\n300 400\n500 -1\n";
        yield return new("shaking-faults", Risk("--faults {}"), new Seed("f.csv", Faults), dem) { Cost = 3 };
        yield return new("shaking-mesh", Risk("--pga {}"), new Seed("m.csv", "# CODE, PGA\n53393599,410\n533935992,300\n5339450911N,200\n"), dem) { Cost = 3 };
        yield return new("shaking-raster", Risk("--pga {} --pga-crs 6668"), new Seed("g.asc", Gal), dem) { Cost = 3 };
    }

    private static IEnumerable<Target> Tables()
    {
        const string Typed = "震源の一覧\r\n\r\n名前\t緯度\t経度\tdepth (m)\r\n\"a\"\"b\"\t35度36分10.5秒\tE139 42 30\t1,200\r\nｂ\t３５．６\t139.7\t−3\r\n";
        yield return new("table-csv", ReadTable, new Seed("t.csv", HillTown.SourcesCsv));
        yield return new("table-typed", ReadTable, new Seed("t.txt", Typed));
        yield return new("table-xlsx", ReadTable, Seed.Written("t.xlsx", path => XlsxFile.Write(path, new OutputSheet("表", Columns, [Values, Values]))));
    }

    private static IEnumerable<Target> Vectors()
    {
        var shape = new WKTReader().Read("MULTIPOLYGON (((139.7 35.6, 139.8 35.6, 139.8 35.7, 139.7 35.6), (139.76 35.62, 139.78 35.62, 139.78 35.64, 139.76 35.62)))");
        OutputFeature[] features = [new(shape, Values), new(shape, Values)];
        var placemark = new KmlPlacemark("a", "s", shape) { Data = KmlPlacemark.Pairs(Columns, Values), Description = [("深さ", "2")] };
        Seed[] kml = Seed.Written("v.kml", path => KmlFile.Write(path, "title", "", [new KmlStyle("s", default, default)], [placemark]));
        Seed[] shapefile = Seed.Written("v.shp", path => ShapefileWriter.Write(path, Columns, features, CoordinateSystem.FromEpsg(6677)));
        yield return new("geojson", ReadVectors, Seed.Written("v.geojson", path => GeoJsonFile.Write(path, Columns, features)));
        yield return new("shapefile", ReadVectors, shapefile);
        yield return new("shapefile-zip", ReadVectors, new Seed("v.zip", MadeUpGml.Zip(shapefile.Select(file => (file.Name, file.Bytes)))));
        yield return new("gsi-vectors", path => VectorFile.Read(path, new Warnings()).Attributes(Depth), new Seed("v.xml", MadeUpText.GsiBuilding));
        yield return new("kml", ReadVectors, kml);
        yield return new("kmz", ReadVectors, new Seed("v.kmz", MadeUpGml.Zip(("doc.kml", kml[0].Bytes))));
    }

    private static void ReadTable(string path) => ReadRows(Table.Read(path, new Warnings(), Positions.Latitude, Positions.Longitude, Depth));

    private static void ReadVectors(string path) => ReadRows(VectorFile.Read(path, new Warnings()).Attributes(Positions.Latitude, Positions.Longitude, Depth));

    private static void ReadRows(Table table)
    {
        var positions = new Positions(table.Require(Depth), default);
        foreach (TableRow row in table.Rows)
        {
            _ = (positions.OptionalOf(row), row.OptionalNumber(Depth), table.OtherColumns.Select(row.Carried).ToList());
        }
    }
}
