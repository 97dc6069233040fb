using GeoHazard.Reports.Charts;
using GeoHazard.Reports.Pages;
using GeoHazard.Stability;

namespace GeoHazard.Reports.Stability;

/// <summary>A section to true scale: its layers, water and loads, and with a result its slices, critical surface and unsafe stretch.</summary>
internal sealed class SectionDrawing
{
    private const double Width = 920;
    private const double TallestPlot = 440;
    private const double Left = 62;
    private const double Top = 62;
    private const string Critical = "#c1121f";
    private const string WaterBlue = "#0a66c2";
    private const string Other = "#6a3d9a";
    private static readonly string[] SoilColours = ["#f3dfae", "#bcd0b0", "#d9b99b", "#b9c6d6", "#e3c4d3", "#d6d69a", "#a9d3cf"];

    private readonly Section _section;
    private readonly MethodResult? _result;
    private readonly Language _language;
    private readonly Stretch _x;
    private readonly Stretch _y;
    private readonly double _scale;

    private SectionDrawing(Section section, MethodResult? result, Language language)
    {
        (_section, _result, _language, _x) = (section, result, language, section.Ground.Extent);
        _scale = Math.Min((Width - Left - 20) / _x.Length, TallestPlot / Math.Max(1e-3, section.Ground.Highest - section.Base));
        // Room above the ground for the loads.
        _y = new Stretch(section.Base, section.Ground.Highest + 22 / _scale);
    }

    private double Bottom => Down(_y.From);

    public static Html ToSvg(Section section, MethodResult? result, Language language) => new SectionDrawing(section, result, language).ToSvg();

    private static Html Pen(string colour, double width, string dashes = "none") =>
        Html.Of($"""fill="none" stroke="{colour}" stroke-width="{width}" stroke-dasharray="{dashes}" stroke-linejoin="round" """);

    private static Html Swatch(string colour) => Html.Of($"""<rect y="-11" width="26" height="13" fill="{colour}" stroke="#777" stroke-width=".6"/>""");

    private static Html Swatch(Html pen) => Html.Of($"""<path d="M0 -4h26" {pen}/>""");

    private double Across(double x) => Left + (x - _x.From) * _scale;

    private double Down(double y) => Top + (_y.To - y) * _scale;

    private string Points(IEnumerable<SectionPoint> points) => string.Join(' ', points.Select(point => $"{Across(point.X):0.#},{Down(point.Y):0.#}"));

    private Html Line(Profile line, Html pen) => Html.Of($"""<polyline points="{Points(line.Points)}" {pen}/>""");

    private string ColourOf(int layer) => _section.Layers[layer].Impenetrable ? "#b5b5b5" : SoilColours[layer % SoilColours.Length];

    private Html ToSvg()
    {
        var (legend, height) = Legend(Bottom + 62);
        IReadOnlyList<Profile> lines = _section.Boundaries();
        return Html.Of($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{height:0}" viewBox="0 0 {Width} {height:0}" role="img"
             font-family="{ChartDrawing.Fonts}" font-size="13" fill="{ChartDrawing.Ink}">
            <title>{_section.Name ?? _language.Pick("断面図", "Section")}</title>
            <rect width="{Width}" height="{height:0}" fill="#fff"/>
            <text x="{Left}" y="20" font-size="15" font-weight="600">{Headline()}</text>
            {Axes()}
            <g class="layers" stroke="#777" stroke-width=".6">{_section.Layers.Select((_, layer) =>
                Html.Of($"""<polygon points="{Points(lines[layer].Points.Concat(lines[layer + 1].Points.Reverse()))}" fill="{ColourOf(layer)}"/>"""))}</g>
            <g class="slices">{Slices()}</g>
            <g class="surcharges">{_section.Surcharges.Select(Load)}</g>
            {Line(_section.Ground, Pen(ChartDrawing.Ink, 1.6))}
            <g class="water">{(_section.WaterInGround() is Profile water ? Line(water.NoLowerThan(lines[^1]), Pen(WaterBlue, 1.5, "8 3")) : Html.Empty)}</g>
            <g class="other-surfaces">{OtherUnsafeSurfaces().Select(surface => Line(surface.Line, Pen(Other, 1.2, "4 2")))}</g>
            <g class="critical-surface">{(_result?.Seismic is SolvedSurface critical ? Line(critical.Line, Pen(Critical, 2.4)) : Html.Empty)}</g>
            <g class="unsafe-stretch">{(_result?.UnsafeStretches ?? []).Select(UnsafeStretch)}</g>
            {legend}
            </svg>
            """);
    }

    private string Headline()
    {
        string assumed = _section.HasAssumedSoil ? _language.Pick("（土質定数は仮定値）", " (assumed soil values)") : "";
        return _result is null ? _section.Name + assumed
            : $"{_result.Method.Title().In(_language)}   kh = {_section.Shaking.Kh:0.###}   {StabilityWords.Outcome(_result, _language)}{assumed}";
    }

    private Html Axes()
    {
        var across = AxisScale.Fit(new ChartAxis("", _x.From, _x.To), [], Math.Max(2, (int)(_x.Length * _scale / 60)));
        var up = AxisScale.Fit(new ChartAxis("", _y.From, _y.To), [], Math.Max(2, (int)(_y.Length * _scale / 28)));
        return Html.Of($"""
            {across.Ticks.Select(x => Html.Of($"""
                <path d="M{Across(x):0.#} {Top}V{Bottom + 5:0.#}" stroke="#dde2e8"/><text x="{Across(x):0.#}" y="{Bottom + 19:0.#}" text-anchor="middle">{across.Label(x)}</text>
                """))}
            {up.Ticks.Select(y => Html.Of($"""
                <path d="M{Left - 5} {Down(y):0.#}H{Across(_x.To):0.#}" stroke="#dde2e8"/><text x="{Left - 8}" y="{Down(y) + 4:0.#}" text-anchor="end">{up.Label(y)}</text>
                """))}
            <text x="{Across(_x.At(0.5)):0.#}" y="{Bottom + 37:0.#}" text-anchor="middle">{_language.Pick("距離 x (m)", "Distance x (m)")}</text>
            <text transform="translate(14 {(Top + Bottom) / 2:0.#}) rotate(-90)" text-anchor="middle">{_language.Pick("標高 (m)", "Height (m)")}</text>
            """);
    }

    private Html Slices()
    {
        if (_result?.Seismic is not SolvedSurface surface)
        {
            return Html.Empty;
        }

        IEnumerable<string> sides = surface.Line.Points.Select(point => $"M{Across(point.X):0.#} {Down(point.Y):0.#}V{Down(_section.Ground.RightOf(point.X)):0.#}");
        // Numbers tie the drawing to the slice table, as closely as there is room for.
        int every = 5 * (int)Math.Ceiling(22 / (5 * surface.Line.Extent.Length * _scale / surface.Slices.Count));
        return Html.Of($"""
            <path d="{string.Concat(sides)}" stroke="{Critical}" stroke-width=".5" opacity=".6"/>
            {surface.Slices.Index().Where(one => (one.Index + 1) % every == 0).Select(one => Html.Of($"""
                <text x="{Across(one.Item.X):0.#}" y="{Down(one.Item.Slice.Y) + 13:0.#}" font-size="9" text-anchor="middle" fill="{Critical}">{one.Index + 1}</text>
                """))}
            """);
    }

    private Html Load(Surcharge load)
    {
        const double Pixels = 8;
        Stretch extent = load.Extent.Intersect(_x);
        SectionPoint[] under =
        [
            new(extent.From, _section.Ground.RightOf(extent.From)),
            .. _section.Ground.Points.Where(point => point.X > extent.From && point.X < extent.To),
            new(extent.To, _section.Ground.LeftOf(extent.To)),
        ];
        IEnumerable<SectionPoint> over = under.Reverse().Select(point => point with { Y = point.Y + Pixels / _scale });
        return Html.Of($"""<polygon points="{Points(under.Concat(over))}" fill="#8d99ae"><title>{load.PressureKpa} kPa</title></polygon>""");
    }

    private IEnumerable<SolvedSurface> OtherUnsafeSurfaces() =>
        (_result?.Scopes ?? []).Select(scope => scope.Surface).Append(_result?.MostDemanding).OfType<SolvedSurface>()
            .Where(surface => surface.Factor < 1 && surface.Line.Extent != _result!.Seismic?.Line.Extent);

    private Html UnsafeStretch(Stretch stretch)
    {
        var (from, to) = (Across(stretch.From), Across(stretch.To));
        string label = $"{stretch.From:0.0} – {stretch.To:0.0} m";
        return Html.Of($"""
            <rect x="{from:0.#}" y="{Top - 12}" width="{to - from:0.#}" height="7" fill="#f4978e"/>
            <path d="M{from:0.#} {Top - 12}V{Down(_section.Ground.RightOf(stretch.From)):0.#}M{to:0.#} {Top - 12}V{Down(_section.Ground.LeftOf(stretch.To)):0.#}"
             {Pen(Critical, 0.7, "2 3")}/>
            <text x="{(from + to) / 2:0.#}" y="{Top - 17}" font-size="11" text-anchor="middle">{(to - from > 0.7 * ChartDrawing.TextWidth(label) ? label : "")}</text>
            """);
    }

    private IEnumerable<(Html Swatch, string Text)> LegendEntries()
    {
        foreach (var (index, layer) in _section.Layers.Index())
        {
            yield return (Swatch(ColourOf(index)), $"{layer.Name}: {StabilityWords.Describe(layer, _language)}");
        }

        (bool Shown, Html Swatch, Phrase Text)[] marks =
        [
            (_section.Water is not null, Swatch(Pen(WaterBlue, 1.5, "8 3")), new("地下水位", "Water line")),
            (_section.Surcharges is not [], Swatch("#8d99ae"), new("上載荷重", "Surcharge")),
            (_result?.Seismic is not null, Swatch(Pen(Critical, 2.4)),
                _section.Surface is SurfaceSearch ? new("最小安全率の滑り面と分割片", "Critical surface and its slices") : new("滑り面と分割片", "Surface and its slices")),
            (OtherUnsafeSurfaces().Any(), Swatch(Pen(Other, 1.2, "4 2")), new("安全率が 1 を下回るその他の滑り面", "Other surfaces with Fs < 1")),
            (_result?.UnsafeStretches.Count > 0, Swatch("#f4978e"), new("安全率が 1 を下回る範囲", "Stretch with Fs < 1")),
        ];
        foreach (var (_, swatch, text) in marks.Where(mark => mark.Shown))
        {
            yield return (swatch, text.In(_language));
        }
    }

    private (Html Markup, double Height) Legend(double y)
    {
        List<Html> entries = [];
        double x = Left;
        foreach (var (swatch, text) in LegendEntries())
        {
            double width = 52 + ChartDrawing.TextWidth(text);
            (x, y) = x > Left && x + width > Width ? (Left, y + 20) : (x, y);
            entries.Add(Html.Of($"""<g transform="translate({x:0.#} {y:0.#})">{swatch}<text x="32">{text}</text></g>"""));
            x += width;
        }

        return (Html.Join(entries), y + 14);
    }
}
