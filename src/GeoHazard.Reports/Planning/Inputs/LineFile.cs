using GeoHazard.Fills;
using GeoHazard.Geodesy;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Planning;
using GeoHazard.Planning.Blocks;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Simplify;

namespace GeoHazard.Reports.Planning.Inputs;

/// <summary>Reads the user's survey lines. A line belongs to the fill that its id names, or else to the one in which it runs furthest.</summary>
internal static class LineFile
{
    private const double StraightWithinMetres = 2, ShortestMetres = 2;

    /// <summary>The lines by the ids of their fills. Each leg of a bent line is a line of its own.</summary>
    public static ILookup<string, SurveyLine> Read(string path, IReadOnlyList<Fill> fills, CoordinateSystem crs, Warnings warnings)
    {
        VectorLayer layer = VectorFile.Read(path, warnings);
        ILookup<string, Fill> byKey = fills.ToLookup(fill => FieldTable.KeyOf(fill.Id));
        List<(string Id, SurveyLine Line)> lines = [];
        foreach (var (feature, row) in layer.Shapes.Zip(layer.Attributes(FieldTable.Id).Stream()).Where(feature => !feature.First.IsEmpty))
        {
            Geometry shape = feature is ILineal ? feature.FromLonLat(crs) : throw new InvalidInputException($"{row.Place}: is a {feature.GeometryType}. Give --lines a layer of lines.");
            // A GIS numbers its features in a column id of its own, so an id that names no fill says nothing.
            Fill? named = byKey[FieldTable.KeyOf(row.Text(FieldTable.Id))].FirstOrDefault();
            Fill? owner = named ?? fills.Where(fill => fill.Outline.EnvelopeInternal.Intersects(shape.EnvelopeInternal)).MaxBy(fill => MetresIn(fill, shape));
            SurveyLine[] legs = owner is null ? [] : [.. Legs(shape).Where(leg => MetresIn(owner, leg.ToLineString()) >= ShortestMetres)];
            lines.AddRange(legs.Length > 0
                ? legs.Select(leg => (owner!.Id, leg))
                : throw new InvalidInputException($"{row.Place}: does not cross {(named is null ? "any fill" : $"fill {CellText.Quote(named.Id)}")}. Move the line, or remove it."));
        }

        return lines.ToLookup(line => line.Id, line => line.Line);
    }

    private static double MetresIn(Fill fill, Geometry line) => Overlay.Intersection(fill.Outline, line).Length;

    private static IEnumerable<SurveyLine> Legs(Geometry shape) => LineStringExtracter.GetLines(shape)
        .Select(line => DouglasPeuckerLineSimplifier.Simplify(line.Coordinates, StraightWithinMetres))
        .SelectMany(corners => corners.Zip(corners.Skip(1), (from, to) => new SurveyLine(from, to)));
}
