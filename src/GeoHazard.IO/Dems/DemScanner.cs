using GeoHazard.Grids;
using GeoHazard.IO.Dems.Files;
using GeoHazard.IO.Gdal;

namespace GeoHazard.IO.Dems;

/// <summary>Reads the header of every file under a DEM's paths, in parallel, and owns what stays open for them.</summary>
internal sealed class DemScanner(DemFiles files, Warnings warnings, RunSettings run) : IDisposable
{
    private readonly ZipPool _zips = new(run.Threads);
    private readonly Scratch _scratch = new();
    private readonly List<DemPart> _opened = [];
    private readonly List<InputFile> _passedOver = [];

    public BlockCache Cache { get; } = new();

    public List<DemPart> Scan()
    {
        var context = new DemContext(files.Epsg is int epsg ? GdalCoordinateSystem.Find(epsg, "--dem-crs") : null, Cache, warnings)
        {
            XyzOrder = files.XyzOrder,
            Cancellation = run.Cancellation,
        };
        List<DemPart> parts = Scan(FileFinder.Find(files.Paths), context);
        if (parts.Count == 0)
        {
            // A VRT or a GeoPackage beside the files that it was made from would only repeat them, so it is the last resort.
            parts = Scan([.. _passedOver.Where(FileNames.IsLastResort).Select(file => new FoundFile(file, IsNamed: true))], context);
            return parts.Count > 0 ? parts : throw NothingFound();
        }

        if (_passedOver.FindAll(file => !FileNames.NeedsNoMention(file)) is [_, ..] unread)
        {
            warnings.Add($"{Dem.FirstOf(unread.Min(file => file.Name)!, unread.Count)}: not taken for elevation data, and left out. To have such a file read, name it.");
        }

        if (context.GivenCrs is not null && parts.Find(part => !part.Heights.Grid.Crs.HasSameCoordinates(context.GivenCrs)) is DemPart stating)
        {
            warnings.Add($"{stating.Name}: it states its own CRS, {stating.Heights.Grid.Crs}, which was used. --dem-crs is only for files that state none.");
        }

        return parts;
    }

    public void Dispose()
    {
        _opened.ForEach(part => part.Heights.Dispose());
        _zips.Dispose();
        _scratch.Dispose();
    }

    /// <summary>All the zips of one depth are listed together, so that a thousand small ones share the threads as one large one does.</summary>
    private List<DemPart> Scan(List<FoundFile> found, DemContext context)
    {
        List<Outcome> outcomes = found.ConvertAll(file => new Outcome(file));
        for (List<Outcome> depth = outcomes; depth.Count > 0; depth = [.. depth.SelectMany(outcome => outcome.Inner)])
        {
            TileRunner.ForEach("Opening files", depth, run, outcome => Look(outcome, context));
        }

        List<DemPart> parts = [];
        Collect(outcomes, parts);
        return parts;
    }

    private void Collect(List<Outcome> outcomes, List<DemPart> parts)
    {
        foreach (Outcome outcome in outcomes)
        {
            if (outcome.Part is not null)
            {
                parts.Add(outcome.Part);
            }
            else if (outcome.Inner.Count == 0)
            {
                _passedOver.Add(outcome.Found.File);
            }

            Collect(outcome.Inner, parts);
        }
    }

    private void Look(Outcome outcome, DemContext context)
    {
        InputFile file = outcome.Found.File;
        if (FileNames.IsNeverDem(file))
        {
            return;
        }

        Span<byte> head = stackalloc byte[(int)Math.Min(file.Length, DemFormats.HeadBytes)];
        if (!head.IsEmpty)
        {
            file.ReadAll(head);
        }

        if (ZipFolder.Recognises(head))
        {
            outcome.Inner = new ZipFolder(file, _zips, _scratch).Files.ConvertAll(entry => new Outcome(new FoundFile(entry, IsNamed: false)));
        }
        else if (DemFormats.Open(outcome.Found, head, context, _scratch) is DemPart part)
        {
            lock (_opened)
            {
                _opened.Add(outcome.Part = part);
            }

            DemLimits.CheckPlace(part.Name, part.Heights.Grid);
        }
    }

    private InvalidInputException NothingFound() => new(_passedOver.Exists(FileNames.IsGsiVectors)
        ? $"{Dem.NameOf(files)}: this GSI download (基本項目) holds vectors and no DEM.\nDownload 数値標高モデル, whose files have DEM in their names."
        : _passedOver.Find(file => FileNames.Obstacle(file) is not null) is InputFile unread ? $"{unread.Name}: {FileNames.Obstacle(unread)}"
        : $"{Dem.NameOf(files)}: no elevation data was found in it. {DemFormats.Advice}");

    private sealed class Outcome(FoundFile found)
    {
        public FoundFile Found => found;

        public DemPart? Part { get; set; }

        public List<Outcome> Inner { get; set; } = [];
    }
}
