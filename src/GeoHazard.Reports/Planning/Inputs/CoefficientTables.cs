using GeoHazard.IO.Tables;
using GeoHazard.Planning;
using GeoHazard.Planning.Probability;

namespace GeoHazard.Reports.Planning.Inputs;

/// <summary>Reads the coefficients of the two models of 参考5.3 that the user supplies.</summary>
internal static class CoefficientTables
{
    private static readonly TableColumn From = new("from", "以上"), To = new("to", "未満"), Score = new("score", "スコア");
    private static readonly TableColumn Percent = new("probability_percent", "変動確率") { Unit = "%" };
    private static readonly TableColumn Parameter = new("parameter", "パラメータ"), Value = new("value", "値");

    private static readonly Vocabulary<Factor> Factors = new(
        new("item", "項目"),
        (Factor.WidthToDepth, ["width_to_depth", "幅/厚さ"]), (Factor.SlopeToDepth, ["slope_to_depth", "底面傾斜/厚さ"]), (Factor.Groundwater, ["groundwater", "地下水"]),
        (Factor.YearBuilt, ["year_built", "形成年代", "造成年"]), (Factor.Azimuth, ["azimuth_deg", "長軸方向"]));

    // kh alone is the guideline's; a water table that is level needs no gradient.
    private static readonly (string Name, double Least, double Most, double? Default)[] SideParameters =
    [
        ("unit_weight", 5, 30, null), ("side_cohesion", 0, 1000, null), ("side_friction_deg", 0, 60, null), ("earth_pressure_coefficient", 0, 5, null),
        ("base_cohesion", 0, 1000, null), ("base_friction_deg", 0, 60, null), ("excess_head_m", 0, 100, null), ("water_depth_m", -100, 100, null),
        ("water_depth_m_per_deg", -10, 10, 0), ("kh", 0.01, 1, 0.25),
    ];

    /// <summary>A row with an item is a category. A row with a probability is a point of the curve.</summary>
    public static Quantification ReadQuantification(string path, Warnings warnings)
    {
        Table table = Table.Read(path, warnings, Factors.Column, From, To, Vocabularies.Groundwater.Column, Score, Percent).Require(Factors.Column, Score, Percent);
        List<Category> categories = [];
        Dictionary<Answer, double> groundwater = [];
        SortedDictionary<double, double> curve = [];
        foreach (TableRow row in table.Rows)
        {
            double score = row.Number(Score, -1000, 1000);
            Factor? factor = CellText.Key(row.Text(Factors.Column)) is "curve" or "曲線" ? null : Factors.Read(row);
            bool added = factor switch
            {
                null => curve.TryAdd(score, row.Number(Percent, 0, 100)),
                Factor.Groundwater => groundwater.TryAdd(Vocabularies.Groundwater.Read(row) ?? throw row.Error(Vocabularies.Groundwater.Column, "is empty. Enter yes, possible or no."), score),
                _ => TryAdd(categories, ReadCategory(row, factor.Value, score)),
            };
            if (!added)
            {
                throw row.Error(Factors.Column, "overlaps an earlier row of the same item. Give each value one row.");
            }
        }

        return curve.Count >= 2 && categories.Count + groundwater.Count > 0
            ? new Quantification(categories, groundwater, [.. curve.Select(point => (point.Key, point.Value))])
            : throw new InvalidInputException($"{table.Place}: needs category scores, and two or more rows with the item curve. Add them.");
    }

    public static SideResistance ReadSideResistance(string path, Warnings warnings)
    {
        Table table = Table.Read(path, warnings, Parameter, Value).Require(Parameter, Value);
        Dictionary<string, double> given = [];
        foreach (TableRow row in table.Rows)
        {
            var known = Array.Find(SideParameters, parameter => CellText.Key(parameter.Name) == CellText.Key(row.Text(Parameter)));
            if (known.Name is null || !given.TryAdd(known.Name, row.Number(Value, known.Least, known.Most)))
            {
                throw row.Error(Parameter, $"{CellText.Quote(row.Text(Parameter))} is not known, or is given twice.\nThe parameters are {string.Join(", ", SideParameters.Select(each => each.Name))}.");
            }
        }

        double Get(string name) => given.TryGetValue(name, out double value) ? value
            : Array.Find(SideParameters, parameter => parameter.Name == name).Default ?? throw new InvalidInputException($"{table.Place}: has no row for {name}. Add it.");
        return new SideResistance
        {
            UnitWeight = Get("unit_weight"),
            SideCohesion = Get("side_cohesion"),
            SideFrictionDegrees = Get("side_friction_deg"),
            EarthPressureCoefficient = Get("earth_pressure_coefficient"),
            BaseCohesion = Get("base_cohesion"),
            BaseFrictionDegrees = Get("base_friction_deg"),
            ExcessHeadMetres = Get("excess_head_m"),
            WaterDepthMetres = Get("water_depth_m"),
            WaterDepthMetresPerDegree = Get("water_depth_m_per_deg"),
            Kh = Get("kh"),
        };
    }

    private static Category ReadCategory(TableRow row, Factor factor, double score)
    {
        var category = new Category(factor, row.OptionalNumber(From) ?? double.NegativeInfinity, row.OptionalNumber(To) ?? double.PositiveInfinity, score);
        return category.From < category.To ? category : throw row.Error(To, "is not above the value in from. Give the lower limit first.");
    }

    private static bool TryAdd(List<Category> categories, Category added)
    {
        bool overlaps = categories.Exists(other => other.Factor == added.Factor && other.From < added.To && added.From < other.To);
        categories.Add(added);
        return !overlaps;
    }
}
