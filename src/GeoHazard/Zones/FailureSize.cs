namespace GeoHazard.Zones;

/// <summary>The volume V and width W of one slope failure.</summary>
public readonly record struct FailureSize(double VolumeCubicMetres, double WidthMetres)
{
    /// <summary>表 参考.2 in the commentary on 千葉県建築基準法施行条例. Slopes under 5 m, which it leaves out, get its first row.</summary>
    public static FailureSize ForHeight(double heightMetres) => heightMetres switch
    {
        < 10 => new(40, 14),
        < 15 => new(80, 17),
        < 20 => new(100, 19),
        < 25 => new(150, 21),
        < 30 => new(210, 24),
        < 40 => new(240, 25),
        < 50 => new(370, 29),
        _ => new(500, 32),
    };

    /// <summary>With the width W = 3.94 V^0.366, from which that table was made.</summary>
    public static FailureSize ForVolume(double volumeCubicMetres) => new(volumeCubicMetres, 3.94 * Math.Pow(volumeCubicMetres, 0.366));
}
