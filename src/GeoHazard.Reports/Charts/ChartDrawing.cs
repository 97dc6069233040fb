using GeoHazard.Reports.Pages;

namespace GeoHazard.Reports.Charts;

/// <summary>Lays a chart out in pixels and writes its SVG.</summary>
internal sealed class ChartDrawing
{
    private const int FontSize = 13;
    private const int Top = 12;
    private const int RightMargin = 20;
    private const int BottomMargin = 46;
    private const int LegendRow = 20;
    private const int SwatchWidth = 26;
    public const string Ink = "#1c2430";
    public const string Fonts = "'Noto Sans CJK JP','Noto Sans JP','Yu Gothic',Meiryo,'Hiragino Sans',sans-serif";

    // Okabe and Ito's colours, which stay distinct with each kind of colour blindness.
    private static readonly string[] Palette = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];

    private readonly Chart _chart;
    private readonly AxisScale _x;
    private readonly AxisScale _y;
    private readonly double _left;
    private readonly double _width;
    private readonly double _height;

    public ChartDrawing(Chart chart)
    {
        _chart = chart;
        (double X, double Y)[] extent = [.. chart.Series.SelectMany(series => series.Extent)];
        _height = chart.Height - Top - BottomMargin;
        _y = AxisScale.Fit(chart.Y, extent.Select(point => point.Y), Math.Max(2, (int)_height / 35));
        _left = 34 + Math.Ceiling(_y.Ticks.Max(tick => TextWidth(_y.Label(tick))));
        _width = chart.Width - _left - RightMargin;
        _x = AxisScale.Fit(chart.X, extent.Select(point => point.X), Math.Max(2, (int)_width / 50));
    }

    public Html ToSvg()
    {
        var (legend, legendHeight) = Legend();
        int height = _chart.Height + legendHeight;
        // The inner svg clips the series to the frame without an id, which two charts on one page would share.
        return Html.Of($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{_chart.Width}" height="{height}" viewBox="0 0 {_chart.Width} {height}" role="img"
             font-family="{Fonts}" font-size="{FontSize}" fill="{Ink}">
            <title>{(_chart.Description is "" ? $"{_chart.Y.Title} / {_chart.X.Title}" : _chart.Description)}</title>
            <rect width="{_chart.Width}" height="{height}" fill="#fff"/>
            {Axes()}
            <svg x="{_left - 4}" y="{Top - 4}" width="{_width + 8}" height="{_height + 8}" viewBox="{_left - 4} {Top - 4} {_width + 8} {_height + 8}">
            {_chart.Series.Select((series, index) => Draw(series, ColourOf(index)))}
            </svg>
            {legend}
            </svg>
            """);
    }

    /// <summary>An estimate, since the font is the reader's: a full em for kana and kanji.</summary>
    public static double TextWidth(string text) => text.Sum(character => character < 0x2000 ? 0.58 : 1) * FontSize;

    private static Html Stroke(string colour, bool dashed) =>
        Html.Of($"""fill="none" stroke="{colour}" stroke-width="{(dashed ? 1.5 : 2)}" stroke-dasharray="{(dashed ? "6 4" : "none")}" """);

    private double Across(double x) => _left + _width * _x.ShareOf(x);

    private double Down(double y) => Top + _height * (1 - _y.ShareOf(y));

    private string ColourOf(int index) => _chart.Series[index].Colour ?? (_chart.Series[index] is MarkSeries ? Ink : Palette[index % Palette.Length]);

    private Html Axes() => Html.Of($"""
        {_x.Ticks.Select(tick => Html.Of($"""
            <path d="M{Across(tick):0.#} {Top}v{_height}" stroke="#e1e5ea"/>
            <text x="{Across(tick):0.#}" y="{Top + _height + 18}" text-anchor="middle">{_x.Label(tick)}</text>
            """))}
        {_y.Ticks.Select(tick => Html.Of($"""
            <path d="M{_left} {Down(tick):0.#}h{_width}" stroke="#e1e5ea"/>
            <text x="{_left - 7}" y="{Down(tick) + 4.5:0.#}" text-anchor="end">{_y.Label(tick)}</text>
            """))}
        <rect x="{_left}" y="{Top}" width="{_width}" height="{_height}" fill="none" stroke="#55606e"/>
        <text x="{_left + _width / 2}" y="{_chart.Height - 7}" text-anchor="middle">{_chart.X.Title}</text>
        <text transform="translate(16 {Top + _height / 2}) rotate(-90)" text-anchor="middle">{_chart.Y.Title}</text>
        """);

    private Html Draw(ChartSeries series, string colour) => series switch
    {
        LineSeries line => DrawLine(line, colour),
        BarSeries bars => Html.Join(bars.Bars.Where(bar => double.IsFinite(bar.From + bar.To + bar.Height)).Select(bar => DrawBar(bar, colour))),
        MarkSeries mark when double.IsFinite(mark.X) => Html.Of($"""<path d="M{Across(mark.X):0.#} {Top}v{_height}" {Stroke(colour, dashed: true)}/>"""),
        _ => Html.Empty,
    };

    private Html DrawBar(Bar bar, string colour) => Html.Of($"""
        <path d="M{Across(bar.From):0.#} {Down(0):0.#}V{Down(bar.Height):0.#}H{Across(bar.To):0.#}V{Down(0):0.#}z"
         fill="{bar.Colour ?? colour}" fill-opacity=".8" stroke="#55606e" stroke-width=".4"/>
        """);

    private Html DrawLine(LineSeries line, string colour)
    {
        var path = new List<string>();
        var markers = new List<Html>();
        bool penDown = false;
        foreach (var (x, y) in line.Points)
        {
            bool finite = double.IsFinite(x + y);
            if (finite)
            {
                path.Add(FormattableString.Invariant($"{(penDown ? 'L' : 'M')}{Across(x):0.#} {Down(y):0.#}"));
                if (line.Markers)
                {
                    markers.Add(Html.Of($"""<circle cx="{Across(x):0.#}" cy="{Down(y):0.#}" r="3" fill="{colour}"/>"""));
                }
            }

            penDown = finite;
        }

        return Html.Of($"""<path d="{string.Concat(path)}" stroke-linejoin="round" {Stroke(colour, line.Dashed)}/>{markers}""");
    }

    private (Html Markup, int Height) Legend()
    {
        var entries = new List<Html>();
        double x = _left;
        int rows = 0;
        foreach (var (index, series) in _chart.Series.Index().Where(entry => entry.Item.Name is not ""))
        {
            double width = SwatchWidth + 24 + TextWidth(series.Name);
            if (rows == 0 || x + width > _chart.Width)
            {
                (x, rows) = (_left, rows + 1);
            }

            double y = _chart.Height + (rows - 0.4) * LegendRow;
            Html swatch = series is BarSeries
                ? Html.Of($"""<rect x="{x:0.#}" y="{y - 6}" width="{SwatchWidth}" height="12" fill="{ColourOf(index)}" fill-opacity=".8"/>""")
                : Html.Of($"""<path d="M{x:0.#} {y}h{SwatchWidth}" {Stroke(ColourOf(index), series is not LineSeries { Dashed: false })}/>""");
            entries.Add(Html.Of($"""{swatch}<text x="{x + SwatchWidth + 6:0.#}" y="{y + 4.5}">{series.Name}</text>"""));
            x += width;
        }

        return (Html.Join(entries), rows == 0 ? 0 : rows * LegendRow + 6);
    }
}
