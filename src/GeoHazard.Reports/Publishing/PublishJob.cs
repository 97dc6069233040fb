using System.Text.Json.Nodes;
using GeoHazard.IO.Dems;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Publishing.Portal;
using GeoHazard.Reports.Publishing.Sheet;
using GeoHazard.Reports.Publishing.Tiles;
using GeoHazard.Reports.Publishing.Web;

namespace GeoHazard.Reports.Publishing;

/// <summary>The <c>publish</c> command: a web map, an A3 sheet, XYZ tiles and KML for the hazard portal, from any results.</summary>
public static class PublishJob
{
    internal const string Command = "publish";

    // The guideline's Ⅳ.1.3: residents can tell their own district on a map of about this scale or larger.
    private const int ResidentsScale = 10_000;

    /// <param name="results">Folders that other jobs wrote. The features of an earlier one are drawn over those of a later one.</param>
    /// <exception cref="InvalidInputException">A folder holds no result that can be mapped, or an option is out of range.</exception>
    public static ResultSummary Run(IReadOnlyList<string> results, PublishOptions options, OutputOptions output, RunSettings? run = null)
    {
        run ??= RunSettings.Default;
        options.Check();
        List<(string Folder, ResultSummary Summary)> found = ResultKinds.Find(results);
        using var folder = ResultFolder.Begin(output, Command);
        using var map = new MapContents(options, output.Language, folder.Warnings, run);
        if (options.Dem is DemFiles dem)
        {
            map.AddGround(Dem.Open(dem, folder.Warnings, run));
        }

        found.ForEach(result => ResultKinds.ByCommand[result.Summary.Command](result.Folder, result.Summary, map));
        JsonObject body = Write(map, folder);
        // The folder goes on a web server, so its summary does not spell out the paths of this machine.
        body.Insert(0, "inputs", new JsonObject
        {
            ["results"] = ResultSummary.ToArray(found.Select(result => Path.GetRelativePath(output.Folder, result.Folder))),
            ["dem"] = options.Dem is null ? null : ResultSummary.ToArray(options.Dem.Paths.Select(path => Path.GetRelativePath(output.Folder, path))),
        });
        return folder.Commit(body, run);
    }

    /// <summary>Writes every file of a map, and returns the summary's parameters and results.</summary>
    internal static JsonObject Write(MapContents map, ResultFolder folder)
    {
        var publication = new Publication(map, TileSet.WriteAll(map, folder.TreeOf(TileSet.Folder)), []);
        var sheet = new SheetPage(publication);
        publication = publication with { PortalFiles = new PortalFiles(map, folder).WriteAll() };
        LayerDefinition.Write(folder.PathOf(LayerDefinition.FileName), publication);
        sheet.Write(folder.PathOf(SheetPage.FileName));
        new WebMapPage(publication).Write(folder);
        foreach (var (name, source) in map.Attachments)
        {
            File.Copy(source, folder.PathOf(name));
        }

        if (publication.ClassTiles.Any(set => set.MaxZoom < Math.Min(XyzTile.DeepestZoom, XyzTile.ZoomOf(set.Raster.CellUnits))))
        {
            folder.Warnings.Add($"At --max-zoom {map.Options.MaxZoom} a pixel is larger than a cell, so the tiles leave some cells out, of the high classes too.");
        }

        if (map.Shades.Count == 0)
        {
            folder.Warnings.Add("These results hold no terrain, so on a closed network the map has no background. Add --dem to draw a hillshade.");
        }

        if (map.Options.Scale is null && sheet.Frames[0].Scale > ResidentsScale && map.FeatureLayers.Exists(layer => layer.Features.Count > 0))
        {
            folder.Warnings.Add($"sheet.html fits one page at 1:{sheet.Frames[0].Scale:N0}. For residents to find their district, --scale {ResidentsScale} prints several.");
        }

        return Describe(publication, sheet);
    }

    private static JsonObject Describe(Publication publication, SheetPage sheet) => new()
    {
        ["parameters"] = new JsonObject
        {
            ["title"] = publication.Title,
            ["publisher"] = publication.Map.Options.Publisher,
            ["notes"] = ResultSummary.ToArray(publication.Map.Options.Notes),
            ["language"] = publication.Language.Code(),
            ["fill_legend"] = publication.Map.Options.FillLegend == FillLegend.Typed ? "typed" : "undivided",
            ["max_zoom"] = publication.Map.Options.MaxZoom,
            ["scale"] = publication.Map.Options.Scale,
            ["base_url"] = publication.Map.Options.BaseUrl?.AbsoluteUri,
        },
        ["layers"] = new JsonArray([.. publication.Map.FeatureLayers.Select(layer => new JsonObject { ["name"] = layer.Name, ["features"] = layer.Features.Count })]),
        ["tiles"] = new JsonArray([.. publication.Tiles.Select(set => new JsonObject
        {
            ["name"] = set.Name,
            ["min_zoom"] = TilePyramid.ShallowestZoom,
            ["max_zoom"] = set.MaxZoom,
            ["files"] = set.Count,
        })]),
        ["portal"] = new JsonArray([.. publication.PortalFiles.Select(file => new JsonObject { ["file"] = file.Name, ["features"] = file.Features, ["bytes"] = file.Bytes })]),
        ["sheet"] = new JsonObject { ["scale"] = sheet.Frames[0].Scale, ["pages"] = sheet.Frames.Count },
    };
}
