using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.Gdal;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Samples;

namespace GeoHazard.Tests.Dems;

public sealed class GdalTests : DemTestBase
{
    private const string Square = """
        {"type": "Feature", "properties": {"名前": "谷", "depth": 2.5},
         "geometry": {"type": "Polygon", "coordinates": [[[139.70, 35.60], [139.71, 35.60], [139.71, 35.62], [139.70, 35.60]]]}}
        """;

    [SkippableTheory]
    [InlineData("dem.vrt", "")]
    [InlineData("dem.img", "")]
    [InlineData("dem.gpkg", "")]
    [InlineData("dem.bil", "-of EHdr")]
    [InlineData("lerc.tif", "-co COMPRESS=LERC")]
    [InlineData("dem.asc", "")]
    public void Other_formats_give_the_cells_of_the_geotiff_that_gdal_made_them_from(string name, string options)
    {
        MemoryRaster ground = Ground(300, 270);
        AssertSame(ground, Read(Translate(Tiff("ours.tif", ground), name, options)));
        Assert.Empty(Warnings.ToList());
    }

    [SkippableFact]
    public void A_format_of_several_files_is_read_from_a_zip()
    {
        Translate(Tiff("ours.tif", Ground()), "dem.bil", "-of EHdr");
        byte[] zip = MadeUpGml.Zip(Directory.GetFiles(Temp.Root, "dem.*").Select(path => ("地形/" + Path.GetFileName(path), File.ReadAllBytes(path))));
        AssertSame(Ground(), Read(Temp.Write("all.zip", zip)));
    }

    // The positions are those of gdaltransform. EPSG:3395 is Mercator, whose cells are cos φ / √(1 − e² sin² φ) of their nominal size.
    [SkippableTheory]
    [InlineData("EPSG:2056 -a_ullr 2600000 1200034 2600046 1200000", 7.438632, 46.951083, 2)]
    [InlineData("EPSG:3395 -a_ullr 0 8362732.549 46 8362698.549", 0, 60, 1.0025)]
    public void Any_crs_is_placed_and_measured_on_the_ground(string placement, double west, double south, double cellMetres)
    {
        JsonNode info = Tool.GeoHazard("info", Translate(Tiff("ours.tif", Ground()), "dem.tif", "-a_srs " + placement), "--json").Json;
        Assert.Equal(west, (double)info["bounds_degrees"]!["west"]!, 2e-5);
        Assert.Equal(south, (double)info["bounds_degrees"]!["south"]!, 2e-5);
        Assert.Equal(cellMetres, (double)info["cell_east_m"]!, 0.001);
    }

    [SkippableTheory]
    [InlineData("area.gpkg", "EPSG:6677")]
    [InlineData("area.fgb", "EPSG:3395")]
    [InlineData("area.geojsonl", "EPSG:4326")]
    [InlineData("area.gml", "EPSG:6668")]
    public void Other_vector_formats_give_longitude_and_latitude_and_their_attributes(string name, string crs)
    {
        Tool.Run(Needs.Program("ogr2ogr"), "-t_srs", crs, Temp[name], Temp.Write("square.geojson", Square)).Succeeded();
        string[] before = Directory.GetFiles(Temp.Root);

        VectorLayer layer = VectorFile.Read(Temp[name], Warnings);
        Assert.True(VectorFile.Read(Temp["square.geojson"], Warnings).Shapes[0].EqualsExact(Assert.Single(layer.Shapes), 1e-7));
        var (label, depth) = (new TableColumn("名前"), new TableColumn("depth"));
        TableRow row = layer.Attributes(label, depth).Rows[0];
        Assert.Equal(("谷", 2.5), (row.Text(label), row.Number(depth)));
        Assert.Equal(before, Directory.GetFiles(Temp.Root));
    }

    [SkippableTheory]
    [InlineData("two.gpkg")]
    [InlineData("two.shp.zip")]
    public void One_of_several_layers_is_picked_by_its_name(string name)
    {
        string square = Temp.Write("square.geojson", Square);
        Tool.Run(Needs.Program("ogr2ogr"), "-nln", "roads", Temp[name], square).Succeeded();
        Tool.Run(Needs.Program("ogr2ogr"), "-update", "-nln", "houses", Temp[name], Temp.Write("moved.geojson", Square.Replace("139.7", "135.7"))).Succeeded();
        Assert.Contains("\"houses\"", Assert.Throws<InvalidInputException>(() => VectorFile.Read(Temp[name], Warnings)).Message);
        Assert.Equal(135.7, Assert.Single(VectorFile.Read(Temp[name] + "#houses", Warnings).Shapes).EnvelopeInternal.MinX, 1e-9);
    }

    [SkippableFact]
    public void A_vrt_with_a_lost_or_broken_source_is_refused_and_not_read_as_void()
    {
        string vrt = Translate(Tiff("part.tif", Ground()), "dem.vrt");
        File.WriteAllText(Temp["part.tif"], "no longer a raster");
        Tool.GeoHazard("info", vrt).Refused("dem.vrt", "part.tif");
        File.Delete(Temp["part.tif"]);
        Tool.GeoHazard("info", vrt).Refused("dem.vrt", "part.tif");
    }

    [SkippableFact]
    public void No_file_makes_gdal_call_a_server()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        string url = $"http://{server.LocalEndpoint}/part.tif";
        string vrt = File.ReadAllText(Translate(Tiff("part.tif", Ground()), "dem.vrt")).Replace(">part.tif<", $">/vsicurl/{url}<");
        Tool.GeoHazard("info", Temp.Write("remote.vrt", vrt)).Refused("local files");
        Tool.GeoHazard("info", Temp.Write("service.xml", $"<GDAL_WMS><Service name=\"TiledWMS\"><ServerUrl>{url}</ServerUrl></Service></GDAL_WMS>")).Refused("service.xml");
        Assert.False(server.Pending());
    }

    [Fact]
    public void Without_gdal_built_in_formats_work_and_the_rest_say_what_to_install()
    {
        Outcome Info(params string[] args) => Tool.Run(Command(["info", .. args], (GdalLibrary.Setting, Temp["no-gdal-here"])));
        Assert.Contains("23 x 17", Info(Tiff("dem.tif", Ground())).Succeeded().Out);
        Info(Temp.Write("dem.img", "EHFA_HEADER_TAG")).Refused("dem.img", "needs GDAL", "QGIS", "no-gdal-here");
        Info(Temp["dem.tif"], "--dem-crs", "2056").Refused("EPSG:2056", "QGIS");
    }

    [Fact]
    public void The_newest_library_of_a_qgis_folder_is_tried_first()
    {
        Array.ForEach(["gdal309.dll", "gdal310.dll", "gdal_ECW.dll", "gdalinfo.exe"], name => Temp.Write($"QGIS 3.40/bin/{name}", ""));
        Assert.Equal(["gdal310.dll", "gdal309.dll"], GdalLibrary.LibrariesIn([Temp["missing"], Temp["QGIS 3.40/bin"]]).Select(Path.GetFileName));
    }
}
