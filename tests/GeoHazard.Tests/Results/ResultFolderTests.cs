using GeoHazard.IO.Results;

namespace GeoHazard.Tests.Results;

public sealed class ResultFolderTests : IDisposable
{
    private const string FreshSummary = """{"format": 1, "command": "test"}""";

    private static readonly string[] FreshFiles = ["a.tif", "karte/F2.html", "more/b.csv", "tiles/"];

    private readonly TempFolder _temp = new();

    private string Out => _temp["out"];

    public void Dispose() => _temp.Dispose();

    [Fact]
    public void Overwriting_removes_the_earlier_result_and_keeps_the_users_files()
    {
        WriteEarlierResult();
        using (ResultFolder folder = Stage())
        {
            folder.Commit([], RunSettings.Default);
        }

        Assert.Equal(
            ["a.tif", "karte/", "karte/F2.html", "karte/mine.txt", "more/", "more/b.csv", "summary.json", "tiles/", "tiles/2.png"],
            new FolderState(Out).All.Select(entry => entry.Split(' ')[0]));
        Assert.Equal("fresh", File.ReadAllText(_temp["out/a.tif"]));
    }

    [Fact]
    public void A_kill_at_any_step_of_the_swap_or_of_its_undoing_leaves_one_whole_result_for_the_next_run()
    {
        FolderState before = WriteEarlierResult();
        List<FolderState> kills = [];
        using (ResultFolder folder = Stage())
        {
            File.WriteAllText(folder.PathOf("summary.json"), FreshSummary);
            SwapIn(Out, () => kills.Add(new FolderState(Out))).Replace(ResultSummary.Read(Out).Files, FreshFiles);
        }

        var after = new FolderState(Out);
        foreach (FolderState kill in kills.ToArray())
        {
            string copy = kill.CopyTo(_temp[$"undo{kills.Count}-{kills.IndexOf(kill)}"]);
            SwapIn(copy, () => kills.Add(new FolderState(copy))).UndoIfInterrupted();
        }

        Assert.True(kills.Count > 100, $"{kills.Count} states");
        foreach (var (index, kill) in kills.Index())
        {
            Assert.True(!kill.LooksFinished || kill.Visible.SequenceEqual(before.All) || kill.Visible.SequenceEqual(after.All));
            string copy = kill.CopyTo(_temp[$"next{index}"]);
            Assert.Contains("already holds a result", Assert.Throws<InvalidInputException>(() => ResultFolder.Begin(new OutputOptions(copy), "test")).Message);
            Assert.Contains(new FolderState(copy).All, (string[][])[before.All, after.All]);
        }
    }

    [Fact]
    public void A_disk_error_at_any_step_of_the_swap_puts_the_earlier_result_back()
    {
        FolderState before = WriteEarlierResult();
        // Five names leave and five arrive, with a step on each side of a rename; by the last step the swap is done.
        for (int failing = 0; failing < 19; failing++)
        {
            int step = 0;
            using (ResultFolder folder = Stage())
            {
                File.WriteAllText(folder.PathOf("summary.json"), FreshSummary);
                FolderSwap swap = SwapIn(Out, () => _ = step++ == failing ? throw new IOException("No space left on device") : 0);
                Assert.Throws<IOException>(() => swap.Replace(ResultSummary.Read(Out).Files, FreshFiles));
            }

            Assert.Equal(before.All, new FolderState(Out).All);
        }
    }

    [Fact]
    public void A_run_cancelled_at_the_last_moment_leaves_no_folder()
    {
        using (var folder = ResultFolder.Begin(new OutputOptions(_temp["a/b"]), "test"))
        {
            File.WriteAllText(folder.PathOf("a.tif"), "fresh");
            Assert.Throws<OperationCanceledException>(() => folder.Commit([], new RunSettings { Cancellation = new CancellationToken(canceled: true) }));
        }

        Assert.Empty(new FolderState(_temp.Root).All);
    }

    [Fact]
    public void A_second_run_is_refused_and_does_not_disturb_the_first()
    {
        using ResultFolder first = Stage();
        Assert.Contains("another geohazard run", Assert.Throws<InvalidInputException>(Stage).Message);
        Assert.Contains("another geohazard run", Assert.Throws<InvalidInputException>(Stage).Message);
        Assert.Contains("a.tif", first.Commit([], RunSettings.Default).Files);
    }

    [Fact]
    public void The_users_own_folder_is_not_replaced_even_with_overwrite()
    {
        string mine = _temp.Write("out/tiles/mine.png", "mine");
        using ResultFolder folder = Stage();
        Assert.Contains("not part of an earlier result", Assert.Throws<InvalidInputException>(() => folder.Commit([], RunSettings.Default)).Message);
        Assert.True(File.Exists(mine));
    }

    [Fact]
    public void An_edited_summary_cannot_reach_outside_its_folder()
    {
        string outside = _temp.Write("keep.txt", "mine");
        _temp.Write("out/summary.json", """{"format": 1, "command": "test", "files": ["../keep.txt", "./", ".geohazard-partial/", "a\n-b"]}""");
        using (ResultFolder folder = Stage())
        {
            folder.Commit([], RunSettings.Default);
        }

        Assert.Equal(("mine", "fresh"), (File.ReadAllText(outside), File.ReadAllText(_temp["out/a.tif"])));
    }

    private static FolderSwap SwapIn(string folder, Action betweenSteps) =>
        new(folder, Path.Combine(folder, ResultFolder.StagingName)) { BetweenSteps = betweenSteps };

    private FolderState WriteEarlierResult()
    {
        using (var folder = ResultFolder.Begin(new OutputOptions(Out), "test"))
        {
            Array.ForEach(["a.tif", "karte/F1.html", "sections/F1.json"], name => File.WriteAllText(folder.PathOf(name), "earlier"));
            File.WriteAllText(Path.Combine(folder.TreeOf("tiles"), "1.png"), "earlier");
            folder.Commit([], RunSettings.Default);
        }

        _temp.Write("out/karte/mine.txt", "mine");
        return new FolderState(Out);
    }

    private ResultFolder Stage()
    {
        var folder = ResultFolder.Begin(new OutputOptions(Out) { Overwrite = true }, "test");
        Array.ForEach(FreshFiles[..^1], name => File.WriteAllText(folder.PathOf(name), "fresh"));
        File.WriteAllText(Path.Combine(folder.TreeOf("tiles"), "2.png"), "fresh");
        return folder;
    }
}
