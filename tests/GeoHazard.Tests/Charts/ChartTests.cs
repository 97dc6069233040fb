using System.Xml.Linq;
using GeoHazard.Reports.Charts;

namespace GeoHazard.Tests.Charts;

public class ChartTests
{
    [Theory]
    [InlineData(0, 136.8, "0 20 40 60 80 100 120 140")]
    [InlineData(-0.31, 0.29, "-0.4 -0.3 -0.2 -0.1 0.0 0.1 0.2 0.3")]
    [InlineData(3, 3, "3.0 3.2 3.4 3.6 3.8 4.0")]
    public void TicksAreRoundNumbersThatCoverTheData(double least, double most, string labels)
    {
        var scale = AxisScale.Fit(new ChartAxis("x"), [least, double.NaN, most], mostGaps: 7);
        Assert.Equal(labels, string.Join(' ', scale.Ticks.Select(scale.Label)));
    }

    [Fact]
    public void AValueOnABinEdgeCountsInTheUpperBin() =>
        Assert.Equal([(-1, 1), (2, 1), (3, 2)], BarSeries.Count("", [-0.05, 0.29, 0.3, 0.39, double.NaN], 0.1).Bars.Select(bar => (Math.Round(bar.From * 10), bar.Height)));

    [Fact]
    public void NamesStayTextAndALineBreaksAtAGap()
    {
        var chart = new Chart(new("a<b"), new("力"), new LineSeries("<script>&", [(0, 0), (1, 1), (2, double.NaN), (3, 1), (4, 0)]), new MarkSeries("", double.NaN));
        var svg = XDocument.Parse(chart.ToSvg().ToString());

        Assert.Contains(svg.Descendants(), element => element.Name.LocalName == "text" && element.Value == "<script>&");
        Assert.DoesNotContain("NaN", svg.ToString(), StringComparison.Ordinal);
        string path = svg.Descendants().Single(element => element.Attribute("stroke-linejoin") is not null).Attribute("d").Value;
        Assert.Equal("MLML", string.Concat(path.Where(char.IsLetter)));
    }

    [Fact]
    public void AChartWithoutDataStillHasItsAxes() =>
        Assert.Contains(">1.0<", new Chart(new("x"), new("y"), new BarSeries("none", [])).ToSvg().ToString(), StringComparison.Ordinal);
}
