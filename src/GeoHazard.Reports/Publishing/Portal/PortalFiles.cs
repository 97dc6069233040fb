using System.Globalization;
using GeoHazard.Grids;
using GeoHazard.IO.Kml;
using GeoHazard.IO.Results;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Publishing.Portal;

/// <param name="Name">Relative to the map's folder.</param>
internal sealed record PortalFile(string Name, int Features, long Bytes);

/// <summary>Writes portal/*.kml: every layer of features, and the high classes of every raster.</summary>
internal sealed class PortalFiles(MapContents map, ResultFolder folder, long mostBytes = 5_000_000)
{
    private const int SquaresAThread = 4;

    private Language Language => map.Language;

    public List<PortalFile> WriteAll() =>
    [
        .. map.FeatureLayers.SelectMany(layer => Write(layer.Name, layer.Title, layer.Notice, Styles(layer.Legend, Publication.FeatureOpacity), Placemarks(layer))),
        .. map.ClassLayers.SelectMany(layer =>
            Write(layer.Name, layer.Title, layer.Notice, Styles(layer.Legend.Skip(layer.LeastHighClass - 1), Publication.ClassOpacity), Placemarks(layer))),
    ];

    private static KmlStyle[] Styles(IEnumerable<MapSymbol> legend, double opacity)
    {
        return [.. legend.Select(symbol => new KmlStyle(symbol.Id, symbol.Line.ToKml(symbol.Line.Alpha), symbol.Fill.ToKml((byte)(symbol.Fill.Alpha * opacity)), LineWidth: 1))];
    }

    private IEnumerable<PortalFile> Write(string name, Phrase title, Phrase notice, KmlStyle[] styles, IEnumerable<MeshPlacemark> placemarks)
    {
        long WriteTo(Stream stream, string code, IEnumerable<MeshPlacemark> some)
        {
            KmlFile.Write(stream, $"{title.In(Language)} {code}".TrimEnd(), notice.In(Language), styles, some.OrderBy(one => one.Rank).Select(one => one.Kml));
            return stream.Length;
        }

        const int LongestCode = 32;
        long room = mostBytes - WriteTo(new MemoryStream(), new string('0', LongestCode), []);
        foreach (var (code, some) in MeshSplitter.Split(placemarks, room).DefaultIfEmpty(("", [])))
        {
            string file = code == "" ? $"portal/{name}.kml" : $"portal/{name}_{code}.kml";
            using FileStream stream = File.Create(folder.PathOf(file), 1 << 16);
            long bytes = WriteTo(stream, code, some);
            if (bytes > mostBytes)
            {
                folder.Warnings.Add($"{file} is over {mostBytes / 1e6} MB, because its one feature is. Simplify it in a GIS if the portal refuses it.");
            }

            yield return new PortalFile(file, some.Count, bytes);
        }
    }

    private IEnumerable<MeshPlacemark> Placemarks(FeatureLayer layer) => layer.Features
        .Select((feature, rank) => (Feature: feature, Rank: rank, Cell: MeshCell.Of(feature.Shape.EnvelopeInternal)))
        .OrderBy(placed => placed.Cell.Order)
        .Select(placed => new MeshPlacemark(placed.Cell, placed.Rank, Encode(layer, placed.Feature)));

    private byte[] Encode(FeatureLayer layer, MapFeature feature)
    {
        List<(MapField Field, object? Value)> known = [.. layer.Fields.Zip(feature.Values).Where(pair => pair.Second is not (null or double.NaN))];
        return new KmlPlacemark(feature.Name, feature.Symbol.Id, feature.Shape)
        {
            Description =
            [
                (Language.Pick("区分", "Legend"), feature.Symbol.Label.In(Language)),
                .. known.Select(pair => (pair.Field.Label.In(Language), pair.Field.TextOf(pair.Value, Language))),
            ],
            Data = [.. known.Select(pair => (pair.Field.Key, pair.Field.DataOf(pair.Value, Language)))],
        }.Encode();
    }

    /// <summary>A few 5 km squares at a time, so that a country's polygons are never all in memory.</summary>
    private IEnumerable<MeshPlacemark> Placemarks(ClassLayer layer)
    {
        const string Stage = "Outlining classes";
        var polygons = new ClassPolygons(layer);
        GridGeometry[] squares = [.. polygons.Squares().OrderBy(square => MeshCell.Of(new Envelope(square.West, square.East, square.South, square.North)).Order)];
        int done = 0;
        foreach (GridGeometry[] batch in squares.Chunk(SquaresAThread * map.Run.Threads))
        {
            MeshPlacemark[][] encoded = TileRunner.Map(Stage, batch, map.Run with { Progress = null },
                square => polygons.In(square).Select(polygon => Encode(layer, polygon)).OrderBy(placemark => placemark.Cell.Order).ToArray());
            map.Run.Progress?.Report(new StageProgress(Stage, done += batch.Length, squares.Length));
            foreach (MeshPlacemark placemark in encoded.SelectMany(square => square))
            {
                yield return placemark;
            }
        }
    }

    private MeshPlacemark Encode(ClassLayer layer, ClassPolygon polygon)
    {
        MapSymbol symbol = layer.Legend[polygon.Class - 1];
        var placemark = new KmlPlacemark(symbol.Label.In(Language), symbol.Id, polygon.Shape) { Data = [("class", polygon.Class.ToString(CultureInfo.InvariantCulture))] };
        return new MeshPlacemark(MeshCell.Of(polygon.Shape.EnvelopeInternal), polygon.Class, placemark.Encode());
    }
}
