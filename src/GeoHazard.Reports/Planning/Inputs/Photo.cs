using GeoHazard.IO.Tables;

namespace GeoHazard.Reports.Planning.Inputs;

/// <summary>A photograph that the field table names. Its file name is its caption.</summary>
internal sealed record Photo(string FullPath, string MediaType)
{
    private const int MostBytes = 20 << 20;

    public string Caption => Path.GetFileNameWithoutExtension(FullPath);

    /// <summary>Paths parted by semicolons or line breaks, from the table's own folder.</summary>
    public static IReadOnlyList<Photo> ReadList(TableRow row, TableColumn column, string tablePath)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(Sheet.FileOf(tablePath)))!;
        string[] names = row.IsBlank(column) ? [] : row.Text(column).Split([';', '；', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return [.. names.Select(name =>
        {
            string path = Path.Combine(folder, name.Trim('"').Replace('\\', Path.DirectorySeparatorChar));
            return !File.Exists(path) ? throw row.Error(column, $"there is no file {CellText.Quote(name)}. Give its path from the folder of this table.")
                : new FileInfo(path).Length > MostBytes ? throw row.Error(column, $"{CellText.Quote(name)} is larger than {MostBytes >> 20} MiB. Save a smaller copy.")
                : new Photo(Path.GetFullPath(path), TypeOf(path) ?? throw row.Error(column, $"{CellText.Quote(name)} is not a JPEG or PNG picture. Save it as one."));
        })];
    }

    public string ToDataUri() => $"data:{MediaType};base64,{Convert.ToBase64String(File.ReadAllBytes(FullPath))}";

    private static string? TypeOf(string path)
    {
        using FileStream file = File.OpenRead(path);
        Span<byte> start = stackalloc byte[4];
        return start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)] switch
        {
            [0xFF, 0xD8, 0xFF, _] => "image/jpeg",
            [0x89, (byte)'P', (byte)'N', (byte)'G'] => "image/png",
            _ => null,
        };
    }
}
