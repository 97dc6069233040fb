using System.Runtime.Intrinsics;

namespace GeoHazard.Simd;

/// <summary>The values are bits.</summary>
internal enum VectorWidth
{
    Scalar = 32,
    Bits128 = 128,
    Bits256 = 256,
    Bits512 = 512,
}

/// <summary>Arithmetic on a row of cells, each on its own, so that computing a cell twice does no harm.</summary>
internal interface IRowKernel
{
    /// <summary>Computes the cells from <paramref name="start"/> up to <paramref name="end"/>, a whole number of vectors.</summary>
    void Compute<TLanes>(int start, int end)
        where TLanes : struct, ILanes<TLanes>;
}

/// <summary>The one place that knows about vector widths and tails.</summary>
internal static class LaneDriver
{
    private const string Setting = "GEOHAZARD_VECTOR_BITS";

    /// <summary>The widest that the processor accelerates, unless the environment asks for another.</summary>
    public static VectorWidth Preferred => Environment.GetEnvironmentVariable(Setting) switch
    {
        null or "" => Vector512.IsHardwareAccelerated ? VectorWidth.Bits512
            : Vector256.IsHardwareAccelerated ? VectorWidth.Bits256
            : Vector128.IsHardwareAccelerated ? VectorWidth.Bits128
            : VectorWidth.Scalar,
        "512" => VectorWidth.Bits512,
        "256" => VectorWidth.Bits256,
        "128" => VectorWidth.Bits128,
        "32" => VectorWidth.Scalar,
        string other => throw new InvalidInputException($"{Setting} is '{other}'. Set it to 512, 256, 128 or 32, or unset it."),
    };

    public static void Run<TKernel>(ref TKernel kernel, int count, VectorWidth width)
        where TKernel : struct, IRowKernel
    {
        int lanes = (int)width / 32;
        if (count < lanes || width == VectorWidth.Scalar)
        {
            kernel.Compute<OneLane>(0, count);
            return;
        }

        // A last vector that overlaps the one before finishes the row, and saves compiling a second kernel.
        Run(ref kernel, 0, count - count % lanes, width);
        if (count % lanes != 0)
        {
            Run(ref kernel, count - lanes, count, width);
        }
    }

    private static void Run<TKernel>(ref TKernel kernel, int start, int end, VectorWidth width)
        where TKernel : struct, IRowKernel
    {
        switch (width)
        {
            case VectorWidth.Bits512: kernel.Compute<Lanes512>(start, end); break;
            case VectorWidth.Bits256: kernel.Compute<Lanes256>(start, end); break;
            default: kernel.Compute<Lanes128>(start, end); break;
        }
    }
}
