using System.CommandLine;
using GeoHazard.Reports.Publishing;

namespace GeoHazard.Cli.Options;

/// <summary>The options that say how a published map looks.</summary>
internal sealed class PublishOptionSet
{
    private readonly Option<string> _title = new("--title") { HelpName = "TEXT", Description = "Heading of the web map and the sheet. [default: what they show]" };
    private readonly Option<string> _publisher = new("--publisher") { HelpName = "TEXT", Description = "Who publishes the map, and whom residents may ask." };
    private readonly Option<string[]> _notes = new("--note") { HelpName = "TEXT", Description = "A paragraph for residents, or a credit. May be repeated." };
    private readonly Option<string> _legend = new Option<string>("--legend")
    {
        Description = "Whether valley fills and sidehill fills have a colour each.",
        DefaultValueFactory = _ => "typed",
    }.AcceptOnlyFromAmong("typed", "undivided");

    private readonly Option<int?> _scale = NumberOption.Whole("--scale", "N", "Print at 1:N, on as many A3 pages as that takes. [default: fit one page]");
    private readonly Option<int?> _maxZoom = NumberOption.Whole("--max-zoom", "Z", "Deepest zoom of the tiles, 5 to 18. [default: two pixels to a cell]");
    private readonly Option<string> _baseUrl = new("--base-url") { HelpName = "URL", Description = "Where the map's folder will be served, for layers.txt." };

    public IEnumerable<Symbol> Symbols => [_title, _publisher, _notes, _legend, _scale, _maxZoom, _baseUrl];

    public PublishOptions Read(ParseResult parsed) => new()
    {
        Title = parsed.GetValue(_title),
        Publisher = parsed.GetValue(_publisher),
        Notes = parsed.GetValue(_notes) ?? [],
        FillLegend = parsed.GetValue(_legend) == "undivided" ? FillLegend.Undivided : FillLegend.Typed,
        Scale = parsed.GetValue(_scale),
        MaxZoom = parsed.GetValue(_maxZoom),
        BaseUrl = parsed.GetValue(_baseUrl) switch
        {
            null => null,
            string text when Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out Uri? address) => address,
            string text => throw new InvalidInputException($"--base-url: '{text}' is not a web address. Write it like https://example.jp/map/."),
        },
    };
}
