using System.Globalization;
using GeoHazard.Geodesy;
using GeoHazard.Grids;

namespace GeoHazard.Shaking;

/// <summary>The largest PGA of several earthquakes, times the ground factor C. A tie goes to the lowest id.</summary>
internal sealed class SourceShaking : ShakingField
{
    // Float32 holds whole numbers up to this exactly.
    private const int MostNumber = 1 << 24;

    public SourceShaking(IReadOnlyList<SeismicSource> sources, double groundFactor)
    {
        ArgumentOutOfRangeException.ThrowIfZero(sources.Count);
        GroundFactor = InvalidInputException.ThrowIfOutside(groundFactor, 0.1, 5, "The ground factor", "(0.6 is rock, 0.9 diluvium)");
        SeismicSource[] sorted = [.. sources];
        bool numbered = Array.TrueForAll(sorted, source => NumberIn(source.Id) >= 0);
        Array.Sort(sorted, (left, right) => numbered ? NumberIn(left.Id) - NumberIn(right.Id) : string.CompareOrdinal(left.Id, right.Id));
        int[] numbers = new int[sorted.Length];
        for (int i = 0; i < numbers.Length; i++)
        {
            numbers[i] = numbered ? NumberIn(sorted[i].Id) : i + 1;
        }

        (Sources, Numbers) = (sorted, numbers);
    }

    public double GroundFactor { get; }

    /// <summary>In the order of their ids.</summary>
    public SeismicSource[] Sources { get; }

    /// <summary>What stands for each source in a raster: its id if all ids are whole numbers, else its place from 1.</summary>
    public int[] Numbers { get; }

    public override (double PgaGal, SeismicSource? Source) At(LonLat position)
    {
        var site = SpherePoint.Of(position);
        (double PgaGal, SeismicSource? Source) best = (double.NaN, null);
        foreach (SeismicSource source in Sources)
        {
            double gal = GroundFactor * source.PgaGalAt(source.DistanceKm(site));
            best = gal <= best.PgaGal ? best : (gal, source);
        }

        return best;
    }

    public override ShakingSampler On(GridGeometry grid) => new SourceLattice(this, grid);

    private static int NumberIn(string id) => int.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number <= MostNumber ? number : -1;
}
