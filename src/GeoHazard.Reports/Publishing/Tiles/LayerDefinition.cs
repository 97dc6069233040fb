using System.Text.Encodings.Web;
using System.Text.Json;
using GeoHazard.Reports.Pages;

namespace GeoHazard.Reports.Publishing.Tiles;

/// <summary>The tiles as GSI's ウェブ地図レイヤ定義 layers.txt 規約 describes them: JSON in UTF-8 without a BOM.</summary>
internal static class LayerDefinition
{
    public const string FileName = "layers.txt";

    private static readonly JsonSerializerOptions Readable = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Write(string path, Publication publication)
    {
        string root = publication.Map.Options.BaseUrl is Uri address ? address.AbsoluteUri.TrimEnd('/') + "/" : "./";
        var layers = publication.Tiles.Where(set => set.Count > 0).SelectMany(set => Views(set, publication).Select(view => new
        {
            type = "Layer",
            id = $"geohazard_{view.Name.Replace('-', '_')}",
            title = Html.Of($"{view.Title}").ToString(),
            url = root + TileSet.Template(view.Name),
            cocotile = false,
            minZoom = TilePyramid.ShallowestZoom,
            maxZoom = XyzTile.DeepestZoom,
            maxNativeZoom = set.MaxZoom,
            bounds = Publication.Corners(set.Extent),
            legendUrl = root + "index.html",
            html = Html.Of($"{set.Layer?.Notice.In(publication.Language)}").ToString(),
        }));
        File.WriteAllText(path, JsonSerializer.Serialize(new { layers }, Readable) + "\n");
    }

    private static (string Name, string Title)[] Views(TileSet set, Publication publication) => set.Layer?.Title.In(publication.Language) is string title
        ? [(set.Name, title), (set.HighName!, title + publication.Words("（高い区分のみ）", ", high classes only"))]
        : [(set.Name, publication.Words("陰影起伏図", "Hillshade"))];
}
