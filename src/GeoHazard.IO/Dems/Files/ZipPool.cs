using System.IO.Compression;
using System.Text;

namespace GeoHazard.IO.Dems.Files;

/// <summary>Open zips, each lent to one thread at a time. Only the last few used stay open, however many a DEM has.</summary>
internal sealed class ZipPool(int threads) : IDisposable
{
    private readonly int _mostIdle = Math.Min(8 + 8 * threads, 96);
    private readonly List<(InputFile Zip, ZipArchive Archive)> _idle = [];

    public ZipArchive Rent(InputFile zip)
    {
        lock (_idle)
        {
            for (int index = _idle.Count - 1; index >= 0; index--)
            {
                if (_idle[index] is var (held, archive) && held == zip)
                {
                    _idle.RemoveAt(index);
                    return archive;
                }
            }
        }

        return Open(zip);
    }

    public void Return(InputFile zip, ZipArchive archive)
    {
        lock (_idle)
        {
            _idle.Add((zip, archive));
            if (_idle.Count > _mostIdle)
            {
                _idle[0].Archive.Dispose();
                _idle.RemoveAt(0);
            }
        }
    }

    public void Dispose()
    {
        _idle.ForEach(held => held.Archive.Dispose());
        _idle.Clear();
    }

    private static ZipArchive Open(InputFile zip)
    {
        var stream = new FileStream(zip.LocalPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        try
        {
            // Latin-1 keeps the bytes of a name whose encoding the zip does not state.
            var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: false, Encoding.Latin1);
            _ = archive.Entries;
            return archive;
        }
        catch (Exception error) when (error is InvalidDataException or ArgumentException or EndOfStreamException)
        {
            stream.Dispose();
            throw zip.Refusal("the zip is damaged or cut short. Download or copy it again.");
        }
    }
}
