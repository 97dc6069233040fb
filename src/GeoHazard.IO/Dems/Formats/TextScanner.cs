using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace GeoHazard.IO.Dems.Formats;

/// <summary>A place in a text file from which reading can go on.</summary>
internal readonly record struct TextPlace(long Offset, long Line)
{
    public static TextPlace Start => new(0, 1);
}

/// <summary>Reads a text file of any size as lines or as words, in bytes. What it returns is good until the next call.</summary>
internal sealed class TextScanner : IDisposable
{
    private static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    private readonly InputFile _file;
    private readonly Stream _stream;
    private readonly CancellationToken _cancellation;
    private byte[] _buffer = GC.AllocateUninitializedArray<byte>(1 << 16);
    private long _bufferOffset;
    private long _nextLine;
    private int _start;
    private int _end;

    public TextScanner(InputFile file, TextPlace from, CancellationToken cancellation)
    {
        (_file, _stream, _cancellation) = (file, file.OpenRead(from.Offset), cancellation);
        (_bufferOffset, _nextLine) = from;
    }

    /// <summary>Where the next line or word will be looked for.</summary>
    public TextPlace Place => new(_bufferOffset + _start, _nextLine);

    /// <summary>The line of what was last returned.</summary>
    public long Line { get; private set; }

    /// <summary>A number in any notation, or NaN spelled out. Plain decimals, which are nearly all, take a short and exact path.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryNumber(ReadOnlySpan<byte> word, out double value)
    {
        int at = word is [(byte)'-', ..] ? 1 : 0;
        var (digits, count, point) = (0L, 0, -1);
        for (; at < word.Length && count < 15; at++)
        {
            if ((uint)(word[at] - '0') <= 9)
            {
                (digits, count) = (10 * digits + (word[at] - '0'), count + 1);
            }
            else if (word[at] == '.' && point < 0)
            {
                point = count;
            }
            else
            {
                break;
            }
        }

        if (at < word.Length || count == 0)
        {
            return double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        }

        value = (word[0] == '-' ? -1 : 1) * (digits / PowersOfTen[point < 0 ? 0 : count - point]);
        return true;
    }

    /// <summary>The start of a word, fit for a message.</summary>
    public static string Quote(ReadOnlySpan<byte> word) =>
        $"'{string.Concat(Encoding.UTF8.GetString(word[..Math.Min(word.Length, 24)]).Select(letter => char.IsControl(letter) ? '?' : letter))}'";

    /// <summary>As UTF-8 if it is that, and otherwise as CP932.</summary>
    public static string Decode(ReadOnlySpan<byte> text) => (Utf8.IsValid(text) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(932)!).GetString(text);

    public static ReadOnlySpan<byte> WithoutMark(ReadOnlySpan<byte> text) => text.StartsWith("\uFEFF"u8) ? text[3..] : text;

    /// <summary>Lines end in LF, CRLF or CR.</summary>
    public bool NextLine(out ReadOnlySpan<byte> line)
    {
        int length;
        // A CR at the end of the buffer may have its LF in the next.
        while (((length = Unread.IndexOfAny((byte)'\r', (byte)'\n')) < 0 || _start + length + 1 == _end) && Refill())
        {
        }

        line = length < 0 ? Unread : Unread[..length];
        int ending = length < 0 ? 0 : Unread[length..].StartsWith("\r\n"u8) ? 2 : 1;
        _start += line.Length + ending;
        Line = _nextLine++;
        return line.Length + ending > 0;
    }

    /// <summary>Words are parted by blanks and control characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool NextWord(out ReadOnlySpan<byte> word)
    {
        while ((_start < _end || Refill()) && (_start == _end || _buffer[_start] <= ' '))
        {
            _nextLine += _start < _end && _buffer[_start++] == '\n' ? 1 : 0;
        }

        int length = 0;
        while ((_start + length < _end || Refill()) && _buffer[_start + length] > ' ')
        {
            length++;
        }

        word = _buffer.AsSpan(_start, length);
        _start += length;
        Line = _nextLine;
        return length > 0;
    }

    public InvalidInputException Refusal(string causeAndRemedy) => new($"{_file.Name}, line {Line}: {causeAndRemedy}");

    public void Dispose() => _stream.Dispose();

    private ReadOnlySpan<byte> Unread => _buffer.AsSpan(_start, _end - _start);

    /// <summary>Keeps what is unread and adds to it; false at the end of the file.</summary>
    private bool Refill()
    {
        _cancellation.ThrowIfCancellationRequested();
        if (_end - _start >= DemLimits.LineBytes)
        {
            Line = _nextLine;
            throw Refusal($"the line is longer than the limit of {DemLimits.LineBytes >> 20} MiB. Check that the file is text, with its line ends.");
        }

        byte[] next = _end - _start == _buffer.Length ? new byte[2 * _buffer.Length] : _buffer;
        Unread.CopyTo(next);
        (_buffer, _bufferOffset, _start, _end) = (next, _bufferOffset + _start, 0, _end - _start);
        int count = _stream.ReadAtLeast(_buffer.AsSpan(_end), _buffer.Length - _end, throwOnEndOfStream: false);
        _end += count;
        _start = _bufferOffset == 0 ? _end - WithoutMark(Unread).Length : 0;
        return count > 0 && _start < _end;
    }
}
