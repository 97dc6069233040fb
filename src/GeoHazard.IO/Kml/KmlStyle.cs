namespace GeoHazard.IO.Kml;

internal readonly record struct KmlColour(byte Red, byte Green, byte Blue, byte Alpha = 255)
{
    /// <summary><c>aabbggrr</c>.</summary>
    public override string ToString() => $"{Alpha:x2}{Blue:x2}{Green:x2}{Red:x2}";
}

/// <summary>A shared style. 地理院地図 ignores KML's switches for fill and outline, so a transparent colour stands for none.
/// Points get the viewer's own marker.</summary>
/// <param name="Id">A plain English word.</param>
/// <param name="LineWidth">In pixels. 地理院地図 cuts a fraction off.</param>
internal sealed record KmlStyle(string Id, KmlColour Line, KmlColour Fill, int LineWidth = 2);
