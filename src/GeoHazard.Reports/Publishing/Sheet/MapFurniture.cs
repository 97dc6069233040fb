using GeoHazard.Geodesy;
using GeoHazard.Reports.Pages;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Publishing.Sheet;

/// <summary>The north arrow, scale bar and graticule of a still map, in millimetres.</summary>
internal static class MapFurniture
{
    public const int StripWidth = 85, StripHeight = 14;

    /// <summary>A white edge that keeps lettering legible over the map.</summary>
    public static Html Halo { get; } = Html.Trusted("""stroke="#fff" stroke-width="0.7" paint-order="stroke" """);

    private static readonly int[] GraticuleSeconds = [5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800, 3600, 7200, 18000, 36000, 108000];

    /// <summary>The north arrow and the scale bar, in a strip of <see cref="StripWidth"/> by <see cref="StripHeight"/>.</summary>
    public static Html Strip(PaperFrame frame)
    {
        const int Parts = 4;
        const double LongestMillimetres = 64;
        double mostMetres = LongestMillimetres * frame.Scale / 1000;
        double power = Math.Pow(10, Math.Floor(Math.Log10(mostMetres)));
        double metres = power * (mostMetres >= 4 * power ? 4 : mostMetres >= 2 * power ? 2 : 1);
        double part = metres * 1000 / frame.Scale / Parts;
        string Label(int index) => index == 0 ? "0" : metres >= 2000 ? $"{metres * index / Parts / 1000} km" : $"{metres * index / Parts:N0} m";
        return Html.Of($"""
            <g class="north" transform="translate(4 7)">
            <path d="M0,-3 2.6,6 0,4.2 -2.6,6Z" fill="#fff" stroke="#000" stroke-width="0.25"/><path d="M0,-3 2.6,6 0,4.2Z"/>
            <text y="-3.8" font-size="4" font-weight="bold" text-anchor="middle" {Halo}>N</text>
            </g>
            <g transform="translate(14 10)" font-size="2.8" text-anchor="middle">
            <g class="scale-bar" data-metres="{metres}" stroke="#000" stroke-width="0.2">
            {Enumerable.Range(0, Parts).Select(i => Html.Of($"""<rect x="{i * part:0.###}" width="{part:0.###}" height="1.6" fill="{(i % 2 == 0 ? "#000" : "#fff")}"/>"""))}
            </g>
            {Enumerable.Range(0, 3).Select(i => Html.Of($"""<text x="{2 * i * part:0.##}" y="-1.4" {Halo}>{Label(2 * i)}</text>"""))}
            </g>
            """);
    }

    /// <summary>Meridians and parallels, which place the map when there is no base map.</summary>
    public static Html Graticule(PaperFrame frame)
    {
        LonLat least = frame.Grid.Crs.ToLonLat(frame.Grid.West, frame.Grid.South), most = frame.Grid.Crs.ToLonLat(frame.Grid.East, frame.Grid.North);
        int step = GraticuleSeconds.FirstOrDefault(seconds => (most.Longitude - least.Longitude) * 3600 / seconds <= 6, GraticuleSeconds[^1]);
        IEnumerable<int> Between(double from, double to) =>
            Enumerable.InfiniteSequence((int)Math.Ceiling(from * 3600 / step) * step, step).TakeWhile(seconds => seconds < to * 3600);

        var meridians = Between(least.Longitude, most.Longitude)
            .Select(seconds => (At: frame.Place(new Coordinate(seconds / 3600.0, 0)).X, Name: Angle(seconds, "EW"))).ToList();
        var parallels = Between(least.Latitude, most.Latitude)
            .Select(seconds => (At: frame.Place(new Coordinate(0, seconds / 3600.0)).Y, Name: Angle(seconds, "NS"))).ToList();
        string lines = string.Concat([.. meridians.Select(line => $"M{line.At:F2},0v{frame.Grid.Height}"), .. parallels.Select(line => $"M0,{line.At:F2}h{frame.Grid.Width}")]);
        return Html.Of($"""
            <path d="{lines}" stroke="#27496d" stroke-width="0.1" stroke-opacity="0.6"/>
            <g font-size="2.4" fill="#27496d" {Halo}>
            {meridians.Where(line => line.At < frame.Grid.Width - 16).Select(line => Html.Of($"""<text x="{line.At + 0.8:0.##}" y="3.2">{line.Name}</text>"""))}
            {parallels.Where(line => line.At > 8 && line.At < frame.Grid.Height - 16).Select(line => Html.Of($"""<text x="1" y="{line.At - 0.8:0.##}">{line.Name}</text>"""))}
            </g>
            """);
    }

    private static string Angle(int signedSeconds, string sides)
    {
        int seconds = Math.Abs(signedSeconds);
        return $"{seconds / 3600}°{seconds / 60 % 60:00}′{(seconds % 60 == 0 ? "" : $"{seconds % 60:00}″")}{sides[signedSeconds < 0 ? 1 : 0]}";
    }
}
