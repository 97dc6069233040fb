using GeoHazard.IO.Kml;

namespace GeoHazard.Reports.Images;

/// <summary>A colour. The default is transparent.</summary>
internal readonly record struct Rgba(byte Red, byte Green, byte Blue, byte Alpha = 255)
{
    public static Rgba Transparent => default;

    public static Rgba Black => new(0, 0, 0);

    public static Rgba White => new(255, 255, 255);

    /// <summary>As CSS writes it, without the opacity: <c>#rrggbb</c>.</summary>
    public string Hex => $"#{Red:x2}{Green:x2}{Blue:x2}";

    public KmlColour ToKml(byte alpha) => new(Red, Green, Blue, alpha);

    /// <summary>The colour a <paramref name="share"/> of the way to <paramref name="other"/>.</summary>
    public Rgba Toward(Rgba other, float share) =>
        new(Mix(Red, other.Red, share), Mix(Green, other.Green, share), Mix(Blue, other.Blue, share), Mix(Alpha, other.Alpha, share));

    /// <summary>This colour under a translucent ink, which lets the relief show through.</summary>
    public Rgba Tinted(Rgba ink) =>
        Toward(new Rgba((byte)(Red * ink.Red / 255), (byte)(Green * ink.Green / 255), (byte)(Blue * ink.Blue / 255), Alpha), ink.Alpha / 255f);

    private static byte Mix(byte from, byte to, float share) => (byte)(from + (to - from) * share + 0.5f);
}
