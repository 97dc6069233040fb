using GeoHazard.IO.Tables;
using GeoHazard.Stability;
using GeoHazard.Stability.Slices;

namespace GeoHazard.IO.Sections;

/// <summary>Builds a section from its JSON, and checks each part where its path is still known.</summary>
internal sealed class SectionReader(JsonPlace root, Warnings warnings)
{
    private const int MostPoints = 5000;
    private const int MostLayers = 50;
    private const double FarthestMetres = 1e7;

    // Lines that are typed to the centimetre and meant to coincide differ by this much.
    private const double SlackMetres = 0.011;

    public Section Read()
    {
        root.Only([
            "$schema", "format", "name", "note", "ground", "base", "layers", "water", "water_unit_weight", "surcharges", .. SoilJson.ShakingKeys,
            "restraint", "surface", "methods", "slices"]);
        Profile ground = Line(root.Required("ground"));
        double waterUnitWeight = root["water_unit_weight"]?.Number(9, 65, "kN/m³") ?? Section.FreshWaterUnitWeight;
        List<Layer> layers = Layers(ground, waterUnitWeight);
        JsonPlace? restraint = root["restraint"]?.Only("force", "arm");
        var section = new Section(ground, Base(ground, layers), layers)
        {
            Name = root["name"]?.Text(),
            Note = root["note"]?.Text(),
            Water = root["water"] is JsonPlace water ? LineAcross(water, ground, "It is taken at the ground there: standing water is not modelled.") : null,
            WaterUnitWeight = waterUnitWeight,
            Surcharges = [.. root["surcharges"]?.Items(0, 1000, "loads").Select(load => Surcharge(load, ground)) ?? []],
            Shaking = SoilJson.ReadShaking(root),
            Restraint = restraint?["force"]?.Number(0, 1e9, "kN/m") ?? 0,
            RestraintArm = restraint?["arm"]?.Number(0.01, FarthestMetres, "m"),
            Methods = [.. root["methods"]?.Items(1, 20, "methods").Select(item => SliceMethods.Find(item.Choice(SliceMethods.Keys))!.Value).Distinct() ?? [SliceMethod.Ordinary]],
            Slices = root["slices"]?.Whole(10, 2000) ?? Section.DefaultSlices,
        };
        return root["surface"] is JsonPlace surface ? WithSurface(section, surface) : section;
    }

    private static double Coordinate(JsonPlace place) => place.Number(-FarthestMetres, FarthestMetres, "m");

    private static SectionPoint Point(JsonPlace place) => place.Items(2, 2, "numbers") is [var x, var y] ? new(Coordinate(x), Coordinate(y)) : default;

    /// <summary>A line given from either end.</summary>
    private static Profile Line(JsonPlace place)
    {
        JsonPlace[] items = place.Items(2, MostPoints, "points [x, y]");
        SectionPoint[] points = Array.ConvertAll(items, Point);
        int direction = Math.Sign(points[^1].X - points[0].X);
        for (int i = 1; i < points.Length; i++)
        {
            if (direction * (points[i].X - points[i - 1].X) < 0)
            {
                throw items[i].Error($"x turns back, from {points[i - 1].X} to {points[i].X}. Put the points in order of x; an overhang cannot be sliced.");
            }
        }

        return Math.Abs(points[^1].X - points[0].X) >= SlackMetres
            ? new Profile(direction > 0 ? points : points.Reverse())
            : throw place.Error("starts and ends at the same x. Give an open line from one side to the other, as [x, y] points.");
    }

    private static Stretch Range(JsonPlace place, double first, double second, Profile ground)
    {
        var range = new Stretch(Math.Min(first, second), Math.Max(first, second));
        return range.Intersect(ground.Extent).Length >= 0
            ? range
            : throw place.Error($"lies outside the ground, which runs from x = {ground.Extent.From} to {ground.Extent.To}. Move it onto the section.");
    }

    private static Surcharge Surcharge(JsonPlace place, Profile ground)
    {
        place.Only("from", "to", "pressure", "seismic");
        Stretch extent = Range(place, Coordinate(place.Required("from")), Coordinate(place.Required("to")), ground);
        return extent.Length > 0
            ? new Surcharge(extent, place.Required("pressure").Number(0, 10_000, "kPa")) { Seismic = place["seismic"]?.Flag() ?? true }
            : throw place.Error("has no width. Make \"to\" greater than \"from\".");
    }

    private static SurfaceSearch Search(JsonPlace place, Profile ground)
    {
        place.Only("search", "trials", "min_depth", "head", "toe", "direction");
        Stretch? Limit(string key) => place[key] is JsonPlace limit && Point(limit) is var (first, second) ? Range(limit, first, second, ground) : null;
        return new SurfaceSearch(place.Required("search").Choice("circular", "noncircular") == "noncircular")
        {
            Trials = place["trials"]?.Whole(100, 10_000_000) ?? SurfaceSearch.DefaultTrials,
            MinDepthMetres = place["min_depth"]?.Number(0.01, 1000, "m") ?? SurfaceSearch.DefaultMinDepthMetres,
            Head = Limit("head"),
            Toe = Limit("toe"),
            Direction = place["direction"]?.Choice("left", "right") switch { null => null, "right" => 1, _ => -1 },
        };
    }

    private static CircleSurface Circle(JsonPlace place, Profile ground)
    {
        place.Only("x", "y", "radius", "from", "to");
        double End(string key, double otherwise) => place[key] is JsonPlace end ? Coordinate(end) : otherwise;
        return new CircleSurface(new(Coordinate(place.Required("x")), Coordinate(place.Required("y"))), place.Required("radius").Number(0.01, FarthestMetres, "m"))
        {
            Extent = (place["from"] ?? place["to"]) is null ? null : Range(place, End("from", ground.Extent.From), End("to", ground.Extent.To), ground),
        };
    }

    private static PolylineSurface Polyline(JsonPlace place)
    {
        JsonPlace points = place.Required("polyline");
        Profile line = Line(points);
        // A vertical end is a dry crack, with no strength. Within the surface no slice could stand on one.
        foreach (var (a, b) in line.Points.Zip(line.Points.Skip(1)))
        {
            if (a.X == b.X && a.Y != b.Y && a.X > line.Extent.From && a.X < line.Extent.To)
            {
                throw points.Error($"has a vertical step at x = {a.X}. Only its ends may be vertical.");
            }
        }

        return new PolylineSurface(line, place["centre"] is JsonPlace centre ? Point(centre) : null);
    }

    private Section WithSurface(Section section, JsonPlace place)
    {
        place.AtMostOne("search", "circle", "polyline");
        if ((place["circle"] ?? place["polyline"]) is not JsonPlace given)
        {
            return section with { Surface = Search(place, section.Ground) };
        }

        section = section with { Surface = place["circle"] is null ? Polyline(place.Only("polyline", "centre")) : Circle(place.Only("circle").Required("circle"), section.Ground) };
        return given.Checked(() => FixedSurface.Cut(section, warnings)).Model.Section;
    }

    private double Base(Profile ground, List<Layer> layers)
    {
        if (root["base"] is not JsonPlace place)
        {
            return layers.Min(layer => (layer.Top ?? ground).Lowest) - Math.Max(1, ground.Highest - ground.Lowest);
        }

        double level = Coordinate(place);
        return level <= ground.Lowest ? level : throw place.Error($"{level} is above the ground's lowest point, {ground.Lowest}. Lower it.");
    }

    private List<Layer> Layers(Profile ground, double waterUnitWeight)
    {
        List<Layer> layers = [];
        foreach (JsonPlace place in root.Required("layers").Items(1, MostLayers, "layers"))
        {
            place.Only(["name", "top", .. SoilJson.SoilKeys, "fill", "impenetrable"]);
            var layer = new Layer(place["name"]?.Text() ?? $"{layers.Count + 1}", SoilJson.ReadSoil(place, waterUnitWeight, warnings), Top(place, ground, layers))
            {
                IsFill = place["fill"]?.Flag() ?? false,
                Impenetrable = place["impenetrable"]?.Flag() ?? false,
            };
            layers.Add(layers is [] && layer.Impenetrable ? throw place.Required("impenetrable").Error("would leave nothing that can slide. Remove it.") : layer);
        }

        return layers;
    }

    private Profile? Top(JsonPlace layer, Profile ground, List<Layer> above)
    {
        if (above is [])
        {
            return layer["top"] is JsonPlace given ? throw given.Error("the first layer starts at the ground. Remove its \"top\".") : null;
        }

        JsonPlace place = layer.Required("top");
        Profile top = LineAcross(place, ground, "The layer is taken to reach the ground there.");
        if (above[^1].Top is Profile upper && ground.NoHigherThan(top).GreatestRiseOver(ground.NoHigherThan(upper)) is ( > SlackMetres, _) and var (rise, x))
        {
            throw place.Error($"crosses the top of {CellText.Quote(above[^1].Name)}, and is {rise:0.##} m above it at x = {x:0.###}.\n"
                + "List the layers from the top down; where one thins out, let the two lines coincide.");
        }

        return top;
    }

    private Profile LineAcross(JsonPlace place, Profile ground, string ifAboveGround)
    {
        Profile line = Line(place);
        if (line.Extent.From > ground.Extent.From + SlackMetres || line.Extent.To < ground.Extent.To - SlackMetres)
        {
            throw place.Error($"runs from x = {line.Extent.From} to {line.Extent.To} only. Extend it across the ground, from {ground.Extent.From} to {ground.Extent.To}.");
        }

        if (line.GreatestRiseOver(ground) is ( > SlackMetres, _) and var (rise, x))
        {
            warnings.Add(place.Remark($"is above the ground, by {rise:0.##} m at x = {x:0.###}. {ifAboveGround}"));
        }

        return line;
    }
}
