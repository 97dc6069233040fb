using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.IO.GeoTiff;

namespace GeoHazard.Tests.Dems;

public abstract class DemTestBase : IDisposable
{
    internal static CoordinateSystem ZoneNine { get; } = CoordinateSystem.FromEpsg(6677);

    internal TempFolder Temp { get; } = new();

    internal Warnings Warnings { get; } = new();

    public void Dispose()
    {
        Temp.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Whole decimetres that no flip or transposition leaves alike, with one void.</summary>
    internal static MemoryRaster Ground(int width = 23, int height = 17, GridGeometry? like = null)
    {
        GridGeometry grid = (like ?? new GridGeometry(1, 1, -8000, -37000, 2, 2, ZoneNine)) with { Width = width, Height = height };
        return new MemoryRaster(grid, [.. Enumerable.Range(0, width * height).Select(i => i == width + 2 ? float.NaN : (float)((i % width * 7 + i / width * 13 + i % 5) % 9000 / 10.0 - 3))]);
    }

    internal static void AssertSame(MemoryRaster expected, MemoryRaster actual)
    {
        var (wanted, got) = (expected.Grid, actual.Grid);
        Assert.Equal((wanted.Width, wanted.Height), (got.Width, got.Height));
        Assert.All([wanted.West - got.West, wanted.East - got.East, wanted.North - got.North, wanted.South - got.South], miss => Assert.InRange(miss / wanted.CellWidth, -0.01, 0.01));
        Assert.True(wanted.Crs.HasSameCoordinates(got.Crs), $"{got.Crs}");
        int same = expected.Cells.AsSpan().CommonPrefixLength(actual.Cells);
        Assert.True(same == expected.Cells.Length, $"Cell {same} is {actual.Cells.ElementAtOrDefault(same)}, not {expected.Cells.ElementAtOrDefault(same)}.");
    }

    /// <summary>The command in a process of its own, with these variables set.</summary>
    internal static ProcessStartInfo Command(string[] args, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo("dotnet", [Tool.CliAssembly, .. args]);
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    internal MemoryRaster Read(params string[] paths) => Read(new DemFiles(paths));

    internal MemoryRaster Read(DemFiles files)
    {
        using var dem = Dem.Open(files, Warnings, RunSettings.Default);
        return dem.Load(dem.Grid.Bounds);
    }

    internal string Tiff(string name, RasterSource raster)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Temp[name])!);
        GeoTiffWriter.Write(Temp[name], raster, new GeoTiffStyle(), RunSettings.Default);
        return Temp[name];
    }

    internal string Translate(string path, string name, string options = "")
    {
        Tool.Run(Needs.Program("gdal_translate"), ["-q", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), path, Temp[name]]).Succeeded();
        return Temp[name];
    }

    /// <summary>The cells as GDAL reads them, in the file's own row order.</summary>
    internal float[] CellsByGdal(string path)
    {
        byte[] raw = File.ReadAllBytes(Translate(path, "by-gdal.raw", "-of ENVI -ot Float32 -unscale"));
        Match declared = Regex.Match(File.ReadAllText(Temp["by-gdal.hdr"]), "data ignore value = (.*)");
        float noData = declared.Success ? float.Parse(declared.Groups[1].Value, null) : float.NaN;
        return Array.ConvertAll(MemoryMarshal.Cast<byte, float>(raw).ToArray(), cell => cell == noData ? float.NaN : cell);
    }

    internal void AssertWarned(params string[] phrases) =>
        Assert.Contains(Warnings.ToList(), warning => Array.TrueForAll(phrases, phrase => warning.Contains(phrase, StringComparison.Ordinal)));
}
