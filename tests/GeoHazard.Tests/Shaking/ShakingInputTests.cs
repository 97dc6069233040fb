using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Shaking;
using GeoHazard.IO.Tables;

namespace GeoHazard.Tests.Shaking;

public sealed class ShakingInputTests : IDisposable
{
    private const string FaultHeader = "lat,lon,top_depth_km,strike,dip,length_km,width_km,mw\n";

    // In mesh 53393599, in its south-east half mesh, and in the south-west quarter of that.
    private static readonly LonLat Tower = new(139.745433, 35.658581);

    private readonly TempFolder _folder = new();
    private readonly Warnings _warnings = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("mesh_code,pga_gal\n53393599,410\n53393598,300\n53394509,200")]
    [InlineData("メッシュコード,最大加速度(m/s2)\n533935991,3\n533935992,4.1\n533935994,2")]
    [InlineData("# VER. = 1.0\n#\n# DATE = 2020-01-01\n# CODE, PGV, PGA\n5339359921N, 30, 410\n5339359922N, 31, 300\n5339359923N, 32, 200")]
    [InlineData("mesh,pga\n5339359921,410\n5339-35-99,300\n５３３９３５９９,300")]
    public void A_place_takes_the_value_of_its_finest_mesh(string text)
    {
        ShakingInput input = ShakingInput.PgaFile(_folder.Write("a.csv", text));
        Assert.Equal(410, GalAt(input, Tower), 1e-3);
        Assert.Equal(double.NaN, GalAt(input, new LonLat(139.8, 35.7)));
    }

    [Fact]
    public void A_layer_of_meshes_is_read_by_its_attributes_and_a_zero_is_reported()
    {
        string layer = _folder.Write("a.geojson", """
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "properties": {"MESHCODE": 53393599, "PGA": 410}, "geometry": {"type": "Point", "coordinates": [139.74, 35.66]}},
              {"type": "Feature", "properties": {"MESHCODE": 53393598, "PGA": 0}, "geometry": {"type": "Point", "coordinates": [139.73, 35.66]}}]}
            """);
        Assert.Equal(410, GalAt(ShakingInput.PgaFile(layer), Tower));
        Assert.Contains("1 row(s) hold 0", Assert.Single(_warnings.ToList()));
    }

    [Fact]
    public void A_mesh_on_the_tokyo_datum_lies_to_the_north_west()
    {
        // The Tokyo datum's numbers for a place here are about 12″ less in latitude and 12″ more in longitude.
        ShakingInput input = ShakingInput.PgaFile(_folder.Write("a.csv", "mesh,pga\n53393599,410\n53393589,300"));
        Assert.Equal(300, GalAt(input with { Datum = TableDatum.Tokyo }, Tower));
    }

    [Theory]
    [InlineData("mesh,pga\n53393599,0.4", "looks like g")]
    [InlineData("mesh,pga\n53393599,4.1\n53393598,9", "looks like m/s²")]
    [InlineData("mesh,pga\n5.34E+09,400", "lost digits")]
    [InlineData("mesh,pga\n53398599,400", "row 2, column A")]
    [InlineData("mesh,pga\n533935995,400", "not a 1 km")]
    [InlineData("mesh,pga\n53393599,400\n53393599,401", "row 3")]
    [InlineData("mesh,pga\n53393599,9999", "out of range")]
    [InlineData("mesh,pga(cm/s)\n53393599,60", "cannot be turned into gal")]
    [InlineData("CODE,PGV,SI\n53393599,60,6.1", "--pga-column")]
    [InlineData("mesh,pga\n53393599,-9999", "no row has a PGA")]
    public void A_faulty_mesh_table_is_refused(string text, string phrase) => AssertRefused(ShakingInput.PgaFile(_folder.Write("a.csv", text)), phrase);

    [Fact]
    public void A_unit_and_a_column_can_be_given_and_a_unit_is_applied_once()
    {
        ShakingInput input = ShakingInput.PgaFile(_folder.Write("a.csv", "mesh,A,pga (g)\n53393599,0.25,0.5")) with { PgaUnit = PgaUnit.G };
        Assert.Equal(490.3325, GalAt(input, Tower), 1e-3);
        Assert.Equal(245.166, GalAt(input with { PgaColumn = "a" }, Tower), 1e-3);
        Assert.Equal(400, GalAt(ShakingInput.Pga(4) with { PgaUnit = PgaUnit.MetresPerSecondSquared }, Tower));
        Assert.Equal(4, GalAt(ShakingInput.Pga(4) with { PgaUnit = PgaUnit.Gal }, Tower));
        AssertRefused(ShakingInput.Pga(0.4), "--pga-unit");
    }

    [Fact]
    public void A_raster_in_another_crs_gives_the_value_of_the_cell_and_voids_negatives()
    {
        // The tower is at x −7958.6, y −37875.2 in plane zone IX.
        var grid = new GridGeometry(2, 1, -8950, -37000, 1000, 1000, CoordinateSystem.FromEpsg(6677));
        GeoTiffWriter.Write(_folder["a.tif"], RasterSource.FromCells(grid, [410, -1]), new GeoTiffStyle(), RunSettings.Default);
        GeoTiffWriter.Write(_folder["g.tif"], RasterSource.FromCells(grid, [0.41f, 0.2f]), new GeoTiffStyle(), RunSettings.Default);
        Assert.Equal(410, GalAt(ShakingInput.PgaFile(_folder["a.tif"]), Tower));
        Assert.Equal(double.NaN, GalAt(ShakingInput.PgaFile(_folder["a.tif"]), Tower with { Longitude = Tower.Longitude + 0.0002 }));
        AssertRefused(ShakingInput.PgaFile(_folder["g.tif"]), "looks like g");
    }

    [Theory]
    [InlineData(10, 0, 3)]
    [InlineData(-4, 0, 5)]
    [InlineData(10, -4, 5)]
    [InlineData(10, 7, 7.0711)]
    public void A_fault_table_gives_the_pga_of_the_shortest_distance(double northKm, double eastKm, double distanceKm)
    {
        // On the equator, striking north and dipping 45° east from 3 km down.
        ShakingInput input = ShakingInput.Faults(_folder.Write("a.csv", FaultHeader + "0,135,3,0,45,30,15,7"));
        double expected = 0.6 * Math.Pow(10, 0.42 * 7 - Math.Log10(distanceKm + 0.025 * Math.Pow(10, 0.42 * 7)) - 0.0033 * distanceKm + 1.22);
        Assert.Equal(expected, GalAt(input, new LonLat(135 + double.RadiansToDegrees(eastKm / 6370.846), double.RadiansToDegrees(northKm / 6370.846))), 0.01);
    }

    [Fact]
    public void Sources_under_the_headers_of_the_note_read_as_a_quake_does()
    {
        string path = _folder.Write("a.tsv", "表 2.17\nNo.\t断層名\t緯度(°)\t経度(°)\t深度(Km)\tモーメントマグニチュード Mw\n1\t都心東部直下\t35.6519\t139.817\t12.446\t6.6");
        Assert.Equal(GalAt(ShakingInput.Quake(35.6519, 139.817, 12.446, 6.6), Tower), GalAt(ShakingInput.Sources(path), Tower));
        Assert.Empty(_warnings.ToList());
    }

    [Fact]
    public void Metres_for_kilometres_and_a_jma_magnitude_are_refused()
    {
        AssertRefused(ShakingInput.Faults(_folder.Write("a.csv", FaultHeader + "35,135,3,0,45,30000,15000,7")), "row 2, column F");
        AssertRefused(ShakingInput.Sources(_folder.Write("b.csv", "lat,lon,depth,Mj\n35,135,10,7.3")), "no column is named mw");
    }

    private void AssertRefused(ShakingInput input, string phrase) => Assert.Contains(phrase, Assert.Throws<InvalidInputException>(() => GalAt(input, Tower)).Message);

    private double GalAt(ShakingInput input, LonLat place)
    {
        using LoadedShaking shaking = input.Load(_warnings, RunSettings.Default);
        return shaking.Field.At(place).PgaGal;
    }
}
