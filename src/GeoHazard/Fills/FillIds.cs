using GeoHazard.Geodesy;

namespace GeoHazard.Fills;

/// <summary>Names fills by their place: F, then the geohash of the centroid to eight characters, which is about 30 m by 20 m.</summary>
internal static class FillIds
{
    private const string Alphabet = "0123456789BCDEFGHJKMNPQRSTUVWXYZ";
    private const int Characters = 8, BitsPerCharacter = 5, BitsPerAxis = Characters * BitsPerCharacter / 2;

    public static string At(LonLat place)
    {
        int east = (int)((place.Longitude + 180) / 360 * (1 << BitsPerAxis));
        int north = (int)((place.Latitude + 90) / 180 * (1 << BitsPerAxis));
        long bits = 0;
        for (int bit = BitsPerAxis - 1; bit >= 0; bit--)
        {
            bits = (bits * 4) + (((east >> bit) & 1) * 2) + ((north >> bit) & 1);
        }

        return "F" + string.Concat(Enumerable.Range(1, Characters).Select(i => Alphabet[(int)(bits >> ((Characters - i) * BitsPerCharacter)) & 31]));
    }

    /// <summary>The fills by status, then largest first. Of those that share an id, the later ones get -2, -3.</summary>
    public static List<Fill> InListOrder(IEnumerable<Fill> fills)
    {
        Dictionary<string, int> uses = [];
        List<Fill> listed = [];
        foreach (Fill fill in fills.OrderBy(fill => fill.Status).ThenByDescending(fill => fill.Shape.AreaSquareMetres))
        {
            int use = uses[fill.Id] = uses.GetValueOrDefault(fill.Id) + 1;
            listed.Add(use == 1 ? fill : fill with { Id = $"{fill.Id}-{use}" });
        }

        return listed;
    }
}
