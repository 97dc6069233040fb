namespace GeoHazard.Samples;

/// <summary>Builds on the hills: housing estates that cut the spurs and fill the valleys, and benches on steep hillsides.</summary>
internal sealed class Earthworks(Torus natural, Random random)
{
    private const double FillFaceGradient = 1 / 1.8;
    private const double CutFaceGradient = 1 / 1.2;
    private const double BenchFaceGradient = 1 / 1.25;
    private const int BenchCount = 4;

    // As shares of the pattern's side. The first lies near the corner, so that a small town has one too.
    private static readonly (double East, double South)[] EstateSites = [(0.15, 0.17), (0.47, 0.13), (0.82, 0.17), (0.34, 0.42), (0.68, 0.45)];

    private readonly Torus _built = new(natural.Size, [.. natural.Cells]);

    public Torus Build()
    {
        foreach (var (east, south) in EstateSites)
        {
            GradeEstate((int)(east * natural.Size), (int)(south * natural.Size));
        }

        // A valley that an estate dams is filled to the brim, as a builder would.
        Drainage.FillHollows(_built, Hills.LeastFallMetres);
        for (int bench = 0; bench < BenchCount; bench++)
        {
            AddBench();
        }

        return _built;
    }

    private void GradeEstate(int nearColumn, int nearRow)
    {
        // On the highest ground nearby an estate buries the heads of valleys, and seldom dams one.
        var (column, row, plane) = Square(3)
            .Select(at => (Column: nearColumn + 10 * at.Column, Row: nearRow + 10 * at.Row))
            .Select(site => (site.Column, site.Row, Plane: FitPlane(site.Column, site.Row, 36)))
            .MaxBy(site => site.Plane.Height - 150 * site.Plane.Gradient);
        double easing = Math.Min(1, 0.1 / plane.Gradient);
        var outline = new Pad(plane, 110 + 40 * random.NextDouble(), 150 + 60 * random.NextDouble());
        Reshape(column, row, 70, (ground, east, south) =>
        {
            double level = plane.Height - 3 + easing * (plane.East * east + plane.South * south);
            double outside = outline.MetresOutside(east, south);
            return Math.Clamp(ground, level - outside * FillFaceGradient, level + outside * CutFaceGradient);
        });
    }

    private void AddBench()
    {
        const int Reach = 6;
        var (column, row, plane) = Enumerable.Range(0, 4000)
            .Select(_ => (Column: random.Next(20, natural.Size - 20), Row: random.Next(20, natural.Size - 20)))
            .Select(site => (site.Column, site.Row, Plane: FitPlane(site.Column, site.Row, Reach)))
            .Where(site => site.Plane.Gradient is > 0.40 and < 0.52 && IsUntouched(site.Column, site.Row, 4 * Reach))
            .MinBy(site => site.Plane.Misfit);
        var outline = new Pad(plane, 9, 22);
        double level = plane.Height + 9 * plane.Gradient;
        Reshape(column, row, 3 * Reach, (ground, east, south) => Math.Max(ground, level - outline.MetresOutside(east, south) * BenchFaceGradient));
    }

    private bool IsUntouched(int column, int row, int reach) =>
        Square(reach).All(at => _built[column + at.Column, row + at.Row] == natural[column + at.Column, row + at.Row]);

    /// <summary>Sets each height nearby from the present one and the metres east and south of the centre.</summary>
    private void Reshape(int column, int row, int reach, Func<double, double, double, double> heightAt)
    {
        foreach (var at in Square(reach))
        {
            ref double height = ref _built.Cells[_built.IndexOf(column + at.Column, row + at.Row)];
            height = heightAt(height, at.Column * Hills.CellMetres, at.Row * Hills.CellMetres);
        }
    }

    private Plane FitPlane(int column, int row, int reach)
    {
        double sum = 0, squares = 0, east = 0, south = 0, moment = 0, count = 0;
        foreach (var at in Square(reach))
        {
            double height = natural[column + at.Column, row + at.Row];
            (sum, squares, count) = (sum + height, squares + height * height, count + 1);
            (east, south, moment) = (east + at.Column * height, south + at.Row * height, moment + at.Column * at.Column);
        }

        double misfit = squares - sum * sum / count - (east * east + south * south) / moment;
        return new Plane(sum / count, east / moment / Hills.CellMetres, south / moment / Hills.CellMetres, misfit);
    }

    private static IEnumerable<(int Column, int Row)> Square(int reach)
    {
        for (int row = -reach; row <= reach; row++)
        {
            for (int column = -reach; column <= reach; column++)
            {
                yield return (column, row);
            }
        }
    }

    /// <summary>A height, its gradients to the east and south, and the sum of squares that it leaves unexplained.</summary>
    private readonly record struct Plane(double Height, double East, double South, double Misfit)
    {
        public double Gradient => Math.Sqrt(East * East + South * South);
    }

    /// <summary>A rectangle that lies square to a plane's slope, with these half-sides in metres.</summary>
    private readonly record struct Pad(Plane Plane, double HalfDownslope, double HalfAcross)
    {
        public double MetresOutside(double east, double south)
        {
            double down = Math.Max(0, Math.Abs(east * Plane.East + south * Plane.South) / Plane.Gradient - HalfDownslope);
            double across = Math.Max(0, Math.Abs(east * Plane.South - south * Plane.East) / Plane.Gradient - HalfAcross);
            return Math.Sqrt(down * down + across * across);
        }
    }
}
