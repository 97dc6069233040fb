namespace GeoHazard.Zones.Fans;

/// <summary>
/// Finds where a way down stops being 2° steep: the place whose 2° line passes under all the others. A terrace or a
/// road does not end the way if the ground beyond falls back under that line.
/// </summary>
internal struct Descent(float startHeight, float shieldMetres)
{
    /// <summary>Our choice: how far past an end the ground may still resume its fall.</summary>
    public const float LookAheadMetres = 200;

    public const float LongestMetres = 5000;

    // Land of exactly 2° counts, though its heights are rounded.
    private static readonly float Limit = (float)Degrees.Tan(ZoneLimits.DebrisDegrees - 0.005);

    private float _lowestLine = startHeight, _lowestGround = startHeight;

    public float EndMetres { get; private set; }

    /// <summary>Takes the next place, which may be void. False once there is no need to go on.</summary>
    public bool GoesOn(float metres, float height)
    {
        if (height + metres * Limit < _lowestLine)
        {
            (_lowestLine, EndMetres) = (height + metres * Limit, metres);
        }

        _lowestGround = float.MinNumber(_lowestGround, height);
        return !(height > _lowestGround + shieldMetres) && metres < EndMetres + LookAheadMetres && metres < LongestMetres;
    }
}
