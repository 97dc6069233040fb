using BenchmarkDotNet.Attributes;
using GeoHazard.Grids;
using GeoHazard.Risk;
using GeoHazard.Samples;
using GeoHazard.Simd;
using GeoHazard.Terrain;

namespace GeoHazard.Benchmarks.Kernels;

/// <summary>Slope, curvature, score and class of one tile on one core, from a given PGA. Times are per cell.</summary>
[InProcess]
public class RiskKernel
{
    private const int Side = Tiling.DefaultTileSize, Stride = Side + 2, Cells = Side * Side;
    private const float Metres = 10;

    private readonly float[] _heights = new HillTown(Stride, Stride, Metres).New.Load(new CellWindow(0, 0, Stride, Stride)).Cells;
    private readonly float[] _pga = [.. Enumerable.Repeat(400f, Side)];
    private readonly float[] _slope = new float[Side], _curvature = new float[Side], _score = new float[Cells];
    private readonly byte[] _class = new byte[Cells];

    [Benchmark(Baseline = true, OperationsPerInvoke = Cells)]
    public void PlainDoubles()
    {
        float[] z = _heights;
        for (int row = 0; row < Side; row++)
        {
            for (int column = 0, at = row * Stride; column < Side; column++, at++)
            {
                ReadOnlySpan<double> nine =
                    [z[at], z[at + 1], z[at + 2], z[at + Stride], z[at + Stride + 1], z[at + Stride + 2], z[at + 2 * Stride], z[at + 2 * Stride + 1], z[at + 2 * Stride + 2]];
                var (slope, curvature) = (NinePoints.SlopeDegrees(nine, Metres, Metres), NinePoints.MeanCurvature(nine, Metres, Metres));
                double score = Discriminant.Score(slope, curvature, _pga[column]);
                (_slope[column], _curvature[column]) = ((float)slope, (float)curvature);
                (_score[row * Side + column], _class[row * Side + column]) = ((float)score, (byte)RiskClasses.Of(score));
            }
        }
    }

    [Benchmark(OperationsPerInvoke = Cells)]
    public void OneFloat() => Floats(VectorWidth.Scalar);

    [Benchmark(OperationsPerInvoke = Cells)]
    public void Bits128() => Floats(VectorWidth.Bits128);

    [Benchmark(OperationsPerInvoke = Cells)]
    public void Bits256() => Floats(VectorWidth.Bits256);

    /// <summary>Without AVX-512 the runtime makes this of two halves.</summary>
    [Benchmark(OperationsPerInvoke = Cells)]
    public void Bits512() => Floats(VectorWidth.Bits512);

    private unsafe void Floats(VectorWidth width)
    {
        fixed (float* heights = _heights, pga = _pga, slope = _slope, curvature = _curvature, score = _score)
        fixed (byte* classes = _class)
        {
            var kernel = new RiskRow { Across = 1, Down = Stride, EastMetres = Metres, NorthMetres = Metres, PgaGal = pga, SlopeDegrees = slope, Curvature = curvature };
            for (int row = 0; row < Side; row++)
            {
                kernel.Heights = heights + (row + 1) * Stride + 1;
                kernel.Score = score + row * Side;
                kernel.Class = classes + row * Side;
                LaneDriver.Run(ref kernel, Side, width);
            }
        }
    }
}
