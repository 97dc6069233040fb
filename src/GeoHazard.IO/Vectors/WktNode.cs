using System.Globalization;
using System.Text.RegularExpressions;

namespace GeoHazard.IO.Vectors;

/// <summary><c>KEYWORD["text", 1, CHILD[...]]</c> of a well-known text.</summary>
internal sealed partial record WktNode(string Keyword, List<string> Values, List<WktNode> Children)
{
    private const int MostDepth = 16;

    public string Name => Values.FirstOrDefault() ?? "";

    /// <summary>The first whole node, or null if the text is no WKT. ArcGIS puts a vertical system after it.</summary>
    public static WktNode? Parse(string text)
    {
        Stack<WktNode> open = [];
        for (Match token = Token().Match(text); token.Success && open.Count <= MostDepth; token = token.NextMatch())
        {
            if (token.Groups["keyword"].Success)
            {
                var node = new WktNode(token.Groups["keyword"].Value.ToUpperInvariant(), [], []);
                open.FirstOrDefault()?.Children.Add(node);
                open.Push(node);
            }
            else if (open.Count == 0)
            {
                return null;
            }
            else if (token.Groups["value"].Success)
            {
                open.Peek().Values.Add(token.Groups["value"].Value);
            }
            else if (open.Pop() is var closed && open.Count == 0)
            {
                return closed;
            }
        }

        return null;
    }

    public WktNode? Child(params string[] keywords) => Children.Find(child => keywords.Contains(child.Keyword));

    /// <summary>NaN where there is none.</summary>
    public double Number(int index) => double.TryParse(Values.ElementAtOrDefault(index), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    [GeneratedRegex("""\G[\s,]*((?<keyword>[A-Za-z_0-9]+)\s*[\[(]|"(?<value>([^"]|"")*)"|(?<value>[^\s,"\[\]()]+)|[\])])""")]
    private static partial Regex Token();
}
