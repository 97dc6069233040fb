using System.Text;
using System.Text.RegularExpressions;
using GeoHazard.Reports.Images;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Publishing.Web;
using Microsoft.Playwright;
using NetTopologySuite.Geometries;
using static Microsoft.Playwright.Assertions;

namespace GeoHazard.Tests.Publishing;

public sealed class WebMapTests(MadeUpMap map, Browser browser) : IClassFixture<MadeUpMap>, IClassFixture<Browser>
{
    private const string Fills = ".layer[data-layer=fills]", Risk = ".layer[data-layer=risk]";

    [SkippableFact]
    public async Task With_the_network_blocked_layers_switch_and_a_click_shows_attributes()
    {
        NeedsLeaflet();
        await using Visit visit = await browser.Open(map["index.html"]);
        IPage page = visit.Page;
        await Expect(page.Locator("#offline")).ToBeVisibleAsync();
        await Expect(page.Locator("input[name=base][value=own]")).ToBeCheckedAsync();
        await Expect(Loaded(page, "hillshade")).ToBeVisibleAsync();
        await Expect(Loaded(page, "risk-high")).ToBeVisibleAsync();
        await Expect(page.Locator(".leaflet-control-scale-line")).ToContainTextAsync("m");
        await Expect(page.Locator("#map path.rim")).ToBeVisibleAsync();

        await page.Locator($"{Risk} .all").CheckAsync();
        await Expect(Loaded(page, "risk-class")).ToBeVisibleAsync();
        await page.Locator($"{Risk} .opacity").FillAsync("25");
        await Expect(page.Locator("#map .classes")).ToHaveCSSAsync("opacity", "0.25");
        await page.Locator($"{Risk} .shown").UncheckAsync();
        await Expect(page.Locator("#map .classes")).ToHaveCountAsync(0);
        await page.Locator($"{Fills} .shown").UncheckAsync();
        await Expect(page.Locator("path.leaflet-interactive")).ToHaveCountAsync(0);
        await page.Locator($"{Fills} .shown").CheckAsync();

        await page.Locator("path.leaflet-interactive").First.ClickAsync();
        await Expect(page.Locator(".attributes h3")).ToHaveTextAsync(MadeUpMap.Names[0]);
        await Expect(page.Locator(".attributes td")).ToHaveTextAsync([MadeUpMap.Names[0], "3,000"]);
        await Expect(page.Locator("h1")).ToHaveTextAsync(MadeUpMap.Names[0]);
        await Expect(page.Locator(".publisher")).ToHaveTextAsync(MadeUpMap.Names[1]);
        Assert.True(await page.EvaluateAsync<bool>("window.broken === undefined"));
    }

    [SkippableFact]
    public async Task On_a_phone_the_list_sorts_and_zooms_to_a_feature()
    {
        NeedsLeaflet();
        await using Visit visit = await browser.Open(map["index.html"], 360, 740);
        IPage page = visit.Page;
        ILocator square = page.Locator("path.leaflet-interactive").Nth(1);
        float before = (await square.BoundingBoxAsync())!.Width;
        await page.Locator(".list th").Last.ClickAsync();
        await Expect(page.Locator(".list td.number")).ToHaveTextAsync(["12,000", "3,000", "450"]);
        await page.Locator(".list tbody tr").First.ClickAsync();
        await Expect(page.Locator(".attributes h3")).ToHaveTextAsync(MadeUpMap.Names[1]);
        await Expect(page.Locator(".attributes h3")).ToBeInViewportAsync();
        Assert.True((await square.BoundingBoxAsync())!.Width > 2 * before);
        Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    [SkippableFact]
    public async Task Without_its_own_Leaflet_the_page_takes_the_pinned_copy_and_credits_the_base_map()
    {
        NeedsLeaflet();
        using var temp = new TempFolder();
        await using Visit visit = await browser.Open(PageWithoutLeaflet(temp), mock: address => LeafletFiles.Public.Any(file => file.Url == address)
            ? Encoding.UTF8.GetBytes(Asset.Text(Path.GetFileName(address)))
            : Png.Encode(1, 1, [Rgba.White]));
        await Expect(visit.Page.Locator("path.leaflet-interactive")).ToHaveCountAsync(3);
        await Expect(Loaded(visit.Page, "xyz/pale")).ToBeVisibleAsync();
        await Expect(visit.Page.Locator(".leaflet-control-attribution")).ToContainTextAsync("国土地理院");
        await visit.Page.Locator("input[value=seamlessphoto]").CheckAsync();
        await Expect(Loaded(visit.Page, "xyz/seamlessphoto")).ToBeVisibleAsync();
        await Expect(visit.Page.Locator("#offline")).ToBeHiddenAsync();
    }

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task With_no_Leaflet_at_all_a_still_map_and_the_list_remain(bool scripts)
    {
        using var temp = new TempFolder();
        await using Visit visit = await browser.Open(PageWithoutLeaflet(temp), scripts: scripts);
        await Expect(visit.Page.Locator("#still img")).ToBeVisibleAsync();
        await Expect(visit.Page.Locator(".list tbody tr")).ToHaveCountAsync(3);
        if (scripts)
        {
            await visit.Page.WaitForFunctionAsync("document.querySelector('#still img').naturalWidth > 0");
            await visit.Page.GetByText(MadeUpMap.Names[2]).ClickAsync();
            await Expect(visit.Page.Locator("#details td").Last).ToHaveTextAsync("450");
            await Expect(visit.Page.Locator("#mark")).ToBeVisibleAsync();
        }
    }

    [SkippableFact]
    public async Task The_sheet_prints_on_one_A3_page_at_its_stated_scale()
    {
        const double MillimetresAPixel = 25.4 / 96;
        await using Visit visit = await browser.Open(map["sheet.html"]);
        await visit.Page.EmulateMediaAsync(new() { Media = Media.Print });
        int scale = (int)map.Summary["sheet"]!["scale"]!;
        await Expect(visit.Page.Locator(".scale")).ToContainTextAsync($"1:{scale:N0}");
        await Expect(visit.Page.Locator(".north")).ToBeVisibleAsync();
        await Expect(visit.Page.Locator("aside .caution")).ToBeVisibleAsync();

        // The squares are 120 m on a plane zone, whose scale and north are within 0.1 % of the ground's here.
        const string Size = "e => { const b = e.getBBox(), m = e.getScreenCTM(); return [b.width * m.a, b.height * m.d]; }";
        double[] square = await visit.Page.Locator("g[fill='#9bff9b'] path").First.EvaluateAsync<double[]>(Size);
        Assert.All(square, pixels => Assert.Equal(120, pixels * MillimetresAPixel * scale / 1000, 0.25));
        ILocator bar = visit.Page.Locator(".scale-bar");
        Assert.Equal(double.Parse((await bar.GetAttributeAsync("data-metres"))!, null), (await bar.EvaluateAsync<double[]>(Size))[0] * MillimetresAPixel * scale / 1000, 0.1);

        string pdf = Encoding.Latin1.GetString(await visit.Page.PdfAsync(new() { PreferCSSPageSize = true }));
        Match paper = Assert.Single(Regex.Matches(pdf, @"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]"));
        Assert.Equal(420, double.Parse(paper.Groups[1].Value, null) * 25.4 / 72, 0.5);
        Assert.Equal(297, double.Parse(paper.Groups[2].Value, null) * 25.4 / 72, 0.5);
    }

    [Fact]
    public void A_chosen_scale_takes_as_many_pages_as_show_something()
    {
        using var temp = new TempFolder();
        void AddSquares(Reports.Publishing.MapContents contents) => contents.Add(MadeUpMap.Layer([("a", MadeUpMap.Square(0), 1), ("b", (Geometry)MadeUpMap.Square(20), 1)]));
        var summary = MadeUpMap.Publish(temp["map"], new() { Scale = 2500 }, AddSquares, language: Language.English);
        Assert.Equal(2, (int)summary["sheet"]!["pages"]!);
        Assert.Contains("Page 2 / 2", File.ReadAllText(temp["map/sheet.html"]));
        Assert.DoesNotMatch(@"\p{IsCJKUnifiedIdeographs}|\p{IsHiragana}", File.ReadAllText(temp["map/sheet.html"]) + File.ReadAllText(temp["map/index.html"]));
    }

    [Fact]
    public void A_scale_that_would_take_too_many_pages_is_refused()
    {
        using var temp = new TempFolder();
        void AddRow(Reports.Publishing.MapContents contents) =>
            contents.Add(MadeUpMap.Layer(Enumerable.Range(0, 101).Select(index => ($"{index}", (Geometry)MadeUpMap.Square(index), 1.0))));
        Assert.Contains("more than 100", Assert.Throws<InvalidInputException>(() => MadeUpMap.Publish(temp["map"], new() { Scale = 500 }, AddRow)).Message);
        Assert.False(Path.Exists(temp["map"]));
    }

    private static void NeedsLeaflet()
    {
        Needs.Program("npm");
        Skip.IfNot(LeafletFiles.AreEmbedded, "npm could not fetch Leaflet for this build.");
    }

    private static ILocator Loaded(IPage page, string folder) => page.Locator($"img.leaflet-tile-loaded[src*='{folder}/']").First;

    private string PageWithoutLeaflet(TempFolder temp)
    {
        File.Copy(map["map.svg"], temp["map.svg"]);
        return temp.Write("index.html", File.ReadAllBytes(map["index.html"]));
    }
}
