using GeoHazard.Benchmarks.Harness;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Results;
using GeoHazard.Samples;

namespace GeoHazard.Benchmarks.Jobs;

internal sealed class PlanBenchmark : IJobBenchmark
{
    private const int Cells = 4200;
    private const int Buildings = 200_000;

    public string Name => "plan";

    public string Description => $"`plan` for a hill town of {Cells:N0} x {Cells:N0} cells with {Buildings:N0} buildings: blocks, sections, impact areas and a karte for each fill";

    public void Run(Bench bench)
    {
        var town = new HillTown(Cells, Cells);
        string fills = Bench.Input($"plan-fills-{Cells}", path =>
        {
            GeoTiffWriter.Write(path + "-old.tif", town.Old, new GeoTiffStyle(), RunSettings.Default);
            GeoTiffWriter.Write(path + "-new.tif", town.New, new GeoTiffStyle(), RunSettings.Default);
            bench.Prepare("fills", "--old", path + "-old.tif", "--new", path + "-new.tif", "--out", path);
        });
        string houses = Bench.Input($"plan-houses-{Cells}.geojson", path =>
        {
            // The estates hold more plots than are needed, so an even share of them is built on.
            var plots = TownAssets.Houses(town, plotCells: 2, sideMetres: 7).ToList();
            ArgumentOutOfRangeException.ThrowIfLessThan(plots.Count, Buildings);
            TownAssets.WriteHouses(path, town, Enumerable.Range(0, Buildings).Select(index => plots[(int)((long)index * plots.Count / Buildings)]));
        });

        if (bench.GeoHazard("`geohazard plan --assets`", "plan", fills, "--assets", houses, "--out", bench.Out) is not null)
        {
            var summary = ResultSummary.Read(bench.Out).Json;
            bench.Note($"The plan holds {(int)summary["fills"]!:N0} fills with {(int)summary["sections"]!:N0} sections.");
        }
    }
}
