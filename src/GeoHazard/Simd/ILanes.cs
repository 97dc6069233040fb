namespace GeoHazard.Simd;

/// <summary>
/// Some floats side by side. A formula is written once over this, and the compiler makes a copy for each width. Every
/// width rounds alike, so a cell's bits do not depend on which of them computed it.
/// </summary>
internal interface ILanes<TSelf>
    where TSelf : struct, ILanes<TSelf>
{
    static abstract int Count { get; }

    static abstract implicit operator TSelf(float value);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator /(TSelf left, TSelf right);

    /// <summary>left × right + addend, fused where the processor can.</summary>
    static abstract TSelf MultiplyAdd(TSelf left, TSelf right, TSelf addend);

    static abstract TSelf Sqrt(TSelf value);

    /// <summary>Processors agree only if both are NaN or neither is.</summary>
    static abstract TSelf Min(TSelf left, TSelf right);

    /// <summary>NaN is never at least anything.</summary>
    static abstract TSelf IfAtLeast(TSelf value, TSelf least, TSelf then, TSelf otherwise);

    static abstract unsafe TSelf Load(float* source);

    static abstract unsafe void Store(TSelf value, float* target);

    /// <summary>Stores whole numbers from 0 to 255, a byte each.</summary>
    static abstract unsafe void StoreBytes(TSelf value, byte* target);
}
