using GeoHazard.IO.Kml;
using GeoHazard.Reports.Pages;
using GeoHazard.Risk;
using GeoHazard.Sites;

namespace GeoHazard.Reports.Sites;

/// <summary>Each site that has a position, and each block that was placed, in the colour of its class.</summary>
internal static class SiteKml
{
    public static void Write(string path, IEnumerable<AssessedSite> sites, Language language)
    {
        KmlColour[] colours = [new(128, 128, 128), .. RiskClasses.All.Select(risk => new KmlColour(risk.Colour.R, risk.Colour.G, risk.Colour.B))];
        IEnumerable<KmlStyle> styles = colours.SelectMany(IEnumerable<KmlStyle> (colour, number) =>
        [
            new($"site{number}", colour, colour with { Alpha = 48 }, LineWidth: 3),
            new($"block{number}", new KmlColour(0, 0, 0), colour with { Alpha = 140 }, LineWidth: 1),
        ]);
        KmlFile.Write(path, SiteWords.Title.In(language), SiteWords.Notice.In(language), styles, sites.Where(site => site.Site.Shape is not null).SelectMany(site =>
            site.Blocks.Where(block => block.Place is not null).Select(block => Of(site, block, language)).Prepend(Of(site, language))));
    }

    private static KmlPlacemark Of(AssessedSite site, Language language) => new(site.Site.Name, $"site{site.Class}", site.Site.Shape!)
    {
        Description = Rows(
            language, (SiteWords.Class, SiteWords.ClassName(site.Class, language)), (SiteWords.Score, Text(site.Score, 2)),
            (SiteWords.Governing, SiteWords.Of(site.Governing?.Position).In(language)), (SiteWords.Pga, Text(site.PgaGal, 0)), (SiteWords.Source, SiteWords.SourceName(site)),
            (SiteWords.Remark, $"{SiteWords.Reason(site, language)} {SiteWords.Note(site, language)}".Trim())),
        Data = Data("site", site.Score),
    };

    private static KmlPlacemark Of(AssessedSite site, SiteBlock block, Language language) =>
        new($"{site.Site.Name} {SiteWords.Of(block.Position).In(language)}", $"block{RiskClasses.Of(block.Score)}", block.Place!.Outline)
        {
            Description = Rows(
                language, (SiteWords.Score, Text(block.Score, 2)), (SiteWords.Slope, Text(block.SlopeDegrees, 1)), (SiteWords.Curvature, Text(block.Curvature, 4)),
                (SiteWords.Pga, Text(block.PgaGal, 0))),
            Data = Data("block", block.Score),
        };

    private static (string, string)[] Data(string kind, double score) =>
        double.IsNaN(score) ? [("kind", kind)] : [("kind", kind), ("score", $"{score:0.####}"), ("class", $"{RiskClasses.Of(score)}")];

    private static string Text(double value, int decimals) => double.IsNaN(value) ? "" : new Number(value, decimals).ToString();

    private static (string, string)[] Rows(Language language, params (Phrase Label, string Text)[] rows) =>
        [.. rows.Where(row => row.Text != "").Select(row => (row.Label.In(language), row.Text))];
}
