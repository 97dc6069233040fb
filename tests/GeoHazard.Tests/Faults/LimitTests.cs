using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using GeoHazard.Samples;
using GeoHazard.Tests.Dems;

namespace GeoHazard.Tests.Faults;

/// <summary>Each limit of docs/limits.md, in a process whose heap is capped at 512 MiB.</summary>
public sealed class LimitTests : DemTestBase
{
    private const string Place = "xllcorner 0\nyllcorner 0\ncellsize 1\n";

    [Fact]
    public void Grid_size() => Refuses(Temp.Write("dem.asc", $"ncols 3000000\nnrows 3000000\n{Place}1 2 3"), "2,000,000 a side");

    [Fact]
    public void Mosaic_size()
    {
        Temp.Write("far/a.asc", $"ncols 1\nnrows 1\n{Place}1");
        Temp.Write("far/b.asc", "ncols 1\nnrows 1\nxllcorner 900000\nyllcorner 900000\ncellsize 1\n1");
        Refuses(Temp["far"], "too far apart");
    }

    [Fact]
    public void Block_size()
    {
        byte[] tiff = File.ReadAllBytes(Tiff("dem.tif", Ground()));
        foreach (byte tag in (byte[])[0x42, 0x43])
        {
            // TileWidth and TileLength: a tag, a type of either size, a count of 1 and the value.
            int at = Math.Max(tiff.AsSpan().IndexOf<byte>([tag, 1, 3, 0, 1, 0, 0, 0]), tiff.AsSpan().IndexOf<byte>([tag, 1, 4, 0, 1, 0, 0, 0]));
            BinaryPrimitives.WriteUInt16LittleEndian(tiff.AsSpan(at + 8), 32_768);
        }

        Refuses(Temp.Write("dem.tif", tiff), "limit of 256 MiB");
    }

    [Fact]
    public void Zip_nesting() =>
        Refuses(Temp.Write("dem.zip", Enumerable.Range(0, 5).Aggregate(File.ReadAllBytes(Tiff("dem.tif", Ground())), (inner, _) => MadeUpGml.Zip(("in.zip", inner)))), "4 deep");

    [Fact]
    public void Zip_expansion()
    {
        byte[] inner = MadeUpGml.Zip(("blank.txt", new byte[16 << 20]));
        Refuses(Temp.Write("dem.zip", MadeUpGml.Zip(Enumerable.Range(0, 200).Select(index => ($"{index}.zip", inner)))), "would unpack to more than");
    }

    [Fact]
    public void Line_length_of_a_dem() => Refuses(Temp.Write("dem.xyz", "0 0 1\n1 0 1\n" + new string('1', 2 << 20)), "line 3", "limit of 1 MiB");

    [Fact]
    public void Sidecar_size()
    {
        Temp.Write("dem.prj", new string(' ', 5 << 20));
        Refuses(Temp.Write("dem.asc", $"ncols 1\nnrows 1\n{Place}1"), "dem.prj", "limit of 4 MiB");
    }

    [Theory]
    [InlineData(257, "limit of 256 MiB")]
    [InlineData(255, "line 2 is longer")]
    public void Table_size_and_line_length(int mebibytes, string phrase)
    {
        using (FileStream sparse = File.Create(Temp["table.csv"]))
        {
            sparse.Write(Encoding.Unicode.GetBytes("\uFEFFmesh,pga\n"));
            sparse.SetLength(mebibytes << 20);
        }

        RefusesTable(Temp["table.csv"], phrase);
    }

    [Fact]
    public void Table_lines() => RefusesTable(Temp.Write("table.csv", "mesh,pga" + new string('\n', 10_000_001)), "10,000,000 lines");

    [Fact]
    public void Workbook_expansion()
    {
        using (ZipArchive zip = ZipFile.Open(Temp["table.xlsx"], ZipArchiveMode.Create))
        {
            zip.CreateEntry("xl/sharedStrings.xml");
        }

        // The size that the zip's directory states. No more than that is ever unpacked.
        byte[] bytes = File.ReadAllBytes(Temp["table.xlsx"]);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24), int.MaxValue);
        RefusesTable(Temp.Write("table.xlsx", bytes), "limit of 1024 MiB");
    }

    private static Outcome Capped(params string[] args) => Tool.Run(Command(args, ("DOTNET_GCHeapHardLimit", $"{512 << 20:x}")));

    private static void Refuses(string dem, params string[] phrases) => Capped("info", dem, "--dem-crs", "6677").Refused(phrases);

    private void RefusesTable(string table, string phrase) => Capped("risk", Tiff("dem.tif", Ground()), "--pga", table, "--out", Temp["out"]).Refused(phrase);
}
