using System.Diagnostics;

namespace GeoHazard.Tests.Docs;

public sealed class ReadmeTests : IDisposable
{
    private static readonly string Readme = File.ReadAllText(Path.Combine(Needs.Repository, "README.md"));

    private readonly TempFolder _temp = new();

    public ReadmeTests()
    {
        foreach (string path in Directory.GetFiles(Path.Combine(Needs.Repository, "data-samples", "hill-town")))
        {
            _temp.Write(Path.GetRelativePath(Needs.Repository, path), File.ReadAllBytes(path));
        }
    }

    public void Dispose() => _temp.Dispose();

    [Fact]
    public void The_first_command_makes_the_map()
    {
        string[] arguments = FirstBlock("sh").Trim().Split(" -- ")[1].Split(' ');
        Tool.Run(new ProcessStartInfo("dotnet", [Tool.CliAssembly, .. arguments]) { WorkingDirectory = _temp.Root }).Succeeded();

        Assert.True(File.Exists(_temp["out/map/index.html"]));
    }

    [Fact]
    public void The_csharp_example_is_the_program_that_is_compiled_and_it_runs()
    {
        Assert.Equal(FirstBlock("csharp"), File.ReadAllText(Path.Combine(Needs.Repository, "tests", "GeoHazard.ReadmeExample", "Program.cs")));

        Outcome outcome = Tool.Run(new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "GeoHazard.ReadmeExample.dll")]) { WorkingDirectory = _temp.Root });
        Assert.Matches(@"^\d+\.?\d* % of the town", outcome.Succeeded().Out);
        Assert.True(File.Exists(_temp["risk/class.tif"]));
    }

    private static string FirstBlock(string language) => Readme.Split($"```{language}\n")[1].Split("```")[0];
}
