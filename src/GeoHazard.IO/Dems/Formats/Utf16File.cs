using System.Text;
using GeoHazard.IO.Dems.Files;

namespace GeoHazard.IO.Dems.Formats;

/// <summary>Text in UTF-16, as Excel and PowerShell save it, seen as UTF-8.</summary>
internal sealed class Utf16File : InputFile
{
    private readonly InputFile _original;

    public Utf16File(InputFile original, Encoding encoding, Scratch scratch)
    {
        (_original, LocalPath) = (original, scratch.NewPath());
        using Stream text = Encoding.CreateTranscodingStream(original.OpenRead(), encoding, Encoding.UTF8);
        using FileStream copy = File.Create(LocalPath);
        text.CopyTo(copy);
        Length = copy.Length;
    }

    public override string Name => _original.Name;

    public override long Length { get; }

    public override string LocalPath { get; }

    /// <summary>Null unless the file starts with a mark of UTF-16, or with letters that each have a zero byte.</summary>
    public static Encoding? EncodingOf(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, ..] or [> 8, 0, > 8, 0, > 8, 0, > 8, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, > 8, 0, > 8, 0, > 8, 0, > 8, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    public override InputFile? Beside(string fileName) => _original.Beside(fileName);
}
