namespace GeoHazard;

/// <summary>Input that the user can correct. The message names the file, the place, the cause and the remedy.</summary>
public sealed class InvalidInputException : Exception
{
    public InvalidInputException(string message)
        : base(message)
    {
    }

    public InvalidInputException(string message, Exception innerException)
        : base(message, innerException)
    {
    }

    /// <summary>Whether the input may be sound, and only beyond the built-in readers, so that GDAL is worth trying.</summary>
    internal bool GdalMayRead { get; init; }

    /// <summary>Returns <paramref name="value"/> if it lies in the closed range. NaN never does.</summary>
    internal static double ThrowIfOutside(double value, double least, double most, string what, string unit = "") =>
        value >= least && value <= most
            ? value
            : throw new InvalidInputException($"{what} is {value}, which is out of range. Give a value from {least} to {$"{most} {unit}".TrimEnd()}.");
}
