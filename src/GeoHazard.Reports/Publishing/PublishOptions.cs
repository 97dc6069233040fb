using GeoHazard.IO.Dems;
using GeoHazard.Reports.Publishing.Tiles;

namespace GeoHazard.Reports.Publishing;

/// <summary>The two legends for large fills in the guideline's 表Ⅳ.1.1 and 表Ⅳ.1.2.</summary>
public enum FillLegend
{
    /// <summary>Valley fills and sidehill fills have a colour each.</summary>
    Typed,

    /// <summary>One colour for both.</summary>
    Undivided,
}

/// <summary>How a map is presented. Nothing here changes a result.</summary>
public sealed record PublishOptions
{
    /// <summary>The heading of the web map and the sheet. By default it names what they show.</summary>
    public string? Title { get; init; }

    /// <summary>Who publishes the map and whom to ask, such as a department and its telephone number.</summary>
    public string? Publisher { get; init; }

    /// <summary>Paragraphs of local information for residents, such as the guideline's 地域項目, or the source of the elevation data.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public FillLegend FillLegend { get; init; }

    /// <summary>The deepest zoom of the tiles. By default, the first at which a cell is two pixels wide.</summary>
    public int? MaxZoom { get; init; }

    /// <summary>The sheet's scale is one to this, on as many pages as that takes. By default, the largest round scale that fits one page.</summary>
    public int? Scale { get; init; }

    /// <summary>The address at which the folder will be served. 地理院地図 needs it to find the tiles.</summary>
    public Uri? BaseUrl { get; init; }

    /// <summary>Elevation data for the hillshade. By default it comes from the results, if they carry terrain.</summary>
    public DemFiles? Dem { get; init; }

    internal void Check()
    {
        InvalidInputException.ThrowIfOutside(MaxZoom ?? XyzTile.DeepestZoom, TilePyramid.ShallowestZoom, XyzTile.DeepestZoom, "--max-zoom");
        InvalidInputException.ThrowIfOutside(Scale ?? 500, 500, 10_000_000, "--scale");
        if (BaseUrl is not (null or { IsAbsoluteUri: true, Scheme: "http" or "https", Query: "", Fragment: "", UserInfo: "" }))
        {
            throw new InvalidInputException($"--base-url: '{BaseUrl.OriginalString}' is not the web address of a folder. Write it like https://example.jp/map/.");
        }
    }
}
