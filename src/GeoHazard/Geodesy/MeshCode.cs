namespace GeoHazard.Geodesy;

/// <summary>A cell of the standard mesh (JIS X 0410), counted in cells of its own size from the equator and from 100° east.</summary>
/// <param name="Halvings">0 for 1 km, 1 for 500 m and 2 for 250 m.</param>
internal readonly record struct MeshCode(int Row, int Column, int Halvings)
{
    public const int MostHalvings = 2;

    public double HeightDegrees => 1.0 / (120 << Halvings);

    public double WidthDegrees => 1.0 / (80 << Halvings);

    public LonLat SouthWest => new(100 + Column * WidthDegrees, Row * HeightDegrees);

    /// <summary>Null unless the text is 8, 9 or 10 digits, <c>ppuuqvrwab</c>, that name a cell.</summary>
    public static MeshCode? Parse(ReadOnlySpan<char> digits)
    {
        if (digits.Length is < 8 or > 8 + MostHalvings || digits.ContainsAnyExceptInRange('0', '9') || digits[4] > '7' || digits[5] > '7' || digits[8..].ContainsAnyExceptInRange('1', '4'))
        {
            return null;
        }

        int row = ((10 * Of(digits[0]) + Of(digits[1])) * 8 + Of(digits[4])) * 10 + Of(digits[6]);
        int column = ((10 * Of(digits[2]) + Of(digits[3])) * 8 + Of(digits[5])) * 10 + Of(digits[7]);
        foreach (char quarter in digits[8..])
        {
            (row, column) = (2 * row + (Of(quarter) - 1) / 2, 2 * column + (Of(quarter) - 1) % 2);
        }

        return new MeshCode(row, column, digits.Length - 8);

        static int Of(char digit) => digit - '0';
    }
}
