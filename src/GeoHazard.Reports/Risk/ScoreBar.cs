using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Reports.Images;
using GeoHazard.Risk;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Risk;

/// <summary>The legend for a picture: the classes as numbered boxes, and the scores F between them. It has no words, so it needs no font.</summary>
internal static class ScoreBar
{
    public const int Width = 340;
    public const int Height = 62;

    private const int Margin = 10, BoxWidth = 64, BoxHeight = 24;
    private const double UnitPixels = 1.6, AdvanceUnits = 6.5;

    // Each character is pen strokes on a grid 4 wide and 8 high, a point being its column and its row.
    private static readonly Dictionary<char, string> Strokes = new()
    {
        ['0'] = "10 30 42 46 38 18 06 02 10",
        ['1'] = "12 30 38",
        ['2'] = "01 10 30 41 43 08 48",
        ['3'] = "01 10 30 41 43 24 45 47 38 18 07",
        ['4'] = "38 30 06 46",
        ['5'] = "40 00 03 33 44 47 38 18 07",
        ['-'] = "14 44",
        ['.'] = "27 28",
        ['F'] = "40 00 08,04 34",
    };

    public static byte[] ToPng() => Draw(new MapImage(new GridGeometry(Width, Height, 0, 0, 1, 1, WebMercatorSystem.Instance), RunSettings.Default), 0).ToPng();

    /// <summary>Draws the bar at the left of a picture, from the pixel row <paramref name="top"/> down.</summary>
    public static MapImage Draw(MapImage image, int top)
    {
        Coordinate Place(double column, double row)
        {
            var (x, y) = image.Frame.CentreOf(Margin + column, top + Margin + row);
            return new Coordinate(x, y);
        }

        void Write(string text, double middle, double row, Rgba ink) => image.DrawShapes(
            text.SelectMany((character, index) => Strokes[character].Split(',').Select(stroke => new LineString([.. stroke.Split(' ').Select(point =>
                Place(middle + ((index - (text.Length - 1) / 2.0) * AdvanceUnits + point[0] - '2') * UnitPixels, row + (point[1] - '0') * UnitPixels))]))),
            image.Frame.Crs, Rgba.Transparent, ink, 1.7f);

        Write("F", 8, BoxHeight + 7, Rgba.Black);
        foreach (var (index, symbol) in RiskLayers.Legend.Index())
        {
            int left = index * BoxWidth, right = left + BoxWidth;
            var box = new LinearRing([Place(left, 0), Place(right, 0), Place(right, BoxHeight), Place(left, BoxHeight), Place(left, 0)]);
            image.DrawShapes([new Polygon(box)], image.Frame.Crs, symbol.Fill, Rgba.Black, 1);
            Write($"{index + 1}", left + BoxWidth / 2, 5.5, symbol.Fill.Green < 128 ? Rgba.White : Rgba.Black);
            if (index > 0)
            {
                Write($"{RiskClasses.Thresholds[index - 1]:0.0}", left, BoxHeight + 7, Rgba.Black);
            }
        }

        return image;
    }
}
