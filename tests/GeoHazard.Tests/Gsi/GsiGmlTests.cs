using System.Globalization;
using System.Text;
using CsCheck;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.IO.Gsi;
using GeoHazard.Samples;
using GeoHazard.Tests.Risk;

namespace GeoHazard.Tests.Gsi;

public sealed class GsiGmlTests : IDisposable
{
    private static readonly MadeUpGml Ramp = new("DEM5A", 4139, 2800, (column, row) => row < 3 || (row == 3 && column < 69) || row > 140 ? float.NaN : column + row / 4f);

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [SkippableTheory]
    [InlineData("ikoma-DEM5A.zip")]
    [InlineData("FG-GML-3624-30-DEM5B.zip")]
    [InlineData("FG-GML-3926-76-DEM10B.zip")]
    [InlineData("FG-GML-543745-DEM10B-20161001.zip")]
    [InlineData("FG-GML-5235-*.xml")]
    public void Real_downloads_match_an_independent_reader_cell_for_cell(string pattern)
    {
        string python = Needs.Python();
        string[] paths = Directory.GetFiles(Needs.Shared("data/gsi"), pattern);
        Assert.NotEmpty(paths);
        foreach (string path in paths)
        {
            Tool.Run(python, Needs.Shared("tools/gsi_gml.py"), path, _temp["theirs.tif"]).Succeeded();
            var (theirs, ours) = (Surfaces.Load(_temp["theirs.tif"]), Read(path));

            Assert.True(Surfaces.Bits(theirs).SequenceEqual(Surfaces.Bits(ours)), path);
            Assert.Equal(theirs.Grid.West, ours.Grid.West, 1e-8);
            Assert.Equal(theirs.Grid.South, ours.Grid.South, 1e-8);
        }
    }

    [Fact]
    public void Loose_files_zips_and_zips_of_zips_give_one_seamless_mosaic()
    {
        MemoryRaster ground = new HillTown(450, 300).New.Load(new CellWindow(0, 0, 450, 300));
        (string, byte[])[] files = [.. MadeUpGml.Cut(ground).Select(file => (file.FileName, file.ToBytes()))];
        Array.ForEach(files, file => _temp.Write($"loose/{file.Item1}", file.Item2));
        _temp.Write("flat.zip", MadeUpGml.Zip(files));
        _temp.Write("nested.zip", MadeUpGml.Zip(("a.zip", MadeUpGml.Zip(files[..1])), ("b.zip", MadeUpGml.Zip(files[1..]))));

        Assert.All(new[] { "loose", "flat.zip", "nested.zip" }, name => Assert.Equal(ground.Cells, Read(_temp[name]).Cells));
    }

    [Fact]
    public void Cells_before_the_start_point_and_after_the_list_are_void()
    {
        MemoryRaster cells = Read(_temp.Write(Ramp.FileName, Ramp.ToBytes()));

        Assert.Equal([float.NaN, 69.75f, 259, float.NaN], [cells[68, 3], cells[69, 3], cells[224, 140], cells[0, 141]]);
    }

    [Theory]
    [InlineData(",70.75", "70.75", "line")]
    [InlineData(",70.75", ",7o.75", "line")]
    [InlineData(",70.75", ",", "line")]
    [InlineData("</gml:tupleList>", "", "cut short")]
    [InlineData("+x-y", "+y-x", "sequenceRule")]
    [InlineData("69 3", "69 300", "startPoint")]
    [InlineData("69 3", "69 30", "more heights")]
    public void A_damaged_list_is_refused_and_never_shifts_cells(string sound, string damaged, string cause)
    {
        string path = _temp.Write(Ramp.FileName, Ramp.ToXml().Replace(sound, damaged, StringComparison.Ordinal));

        Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => Read(path)).Message);
    }

    [Fact]
    public void Heights_are_parsed_as_the_framework_parses_them() =>
        Gen.Select(Gen.Int[-99999, 999999], Gen.Int[0, 3], Gen.OneOf("地表面", "データなし", "x"), Gen.OneOf("\n", "\r\n", "\n\n  ")).Array[1, 60].Sample(tuples =>
        {
            string[] numbers = Array.ConvertAll(tuples, tuple => (tuple.Item1 / Math.Pow(10, tuple.Item2)).ToString($"F{tuple.Item2}", CultureInfo.InvariantCulture));
            byte[] text = Encoding.UTF8.GetBytes(string.Concat(tuples.Zip(numbers, (tuple, number) => $"{tuple.Item4}{tuple.Item3},{number}")));
            float[] cells = new float[tuples.Length];

            Assert.Equal((tuples.Length, -1), (TupleList.Parse(text, cells, out int faultAt), faultAt));
            Assert.Equal(numbers.Select(number => (float)double.Parse(number, CultureInfo.InvariantCulture)).Select(height => height == -9999 ? float.NaN : height), cells);
        }, seed: "0000000000001", iter: 500, threads: 1);

    private static MemoryRaster Read(string path)
    {
        using var dem = Dem.Open(new DemFiles(path), new Warnings(), RunSettings.Default);
        return dem.Load(dem.Grid.Bounds);
    }
}
