using GeoHazard.Fills;
using GeoHazard.IO.Dems;
using GeoHazard.IO.GeoTiff;

namespace GeoHazard.Reports.Fills;

/// <summary>What <see cref="FillsJob"/> compares: the ground before and after the earthworks.</summary>
public sealed record FillsOptions(DemFiles Old, DemFiles New)
{
    /// <summary>The old DEM's stated height accuracy (表Ⅲ.2.2). The error is measured in any case, and this is only a floor under it.</summary>
    public double? OldAccuracyMetres { get; init; }

    public double? NewAccuracyMetres { get; init; }

    /// <summary>A vector file of polygons, such as residential land (Ⅲ.1). Only fills that touch them are listed, each of them whole.</summary>
    public string? Area { get; init; }

    /// <summary>Whether the old DEM's displacement and bias are taken out.</summary>
    public bool Align { get; init; } = true;

    /// <summary>A GeoTIFF, such as the score.tif of a risk result, whose greatest and mean values each fill reports.</summary>
    public string? ScoreRaster { get; init; }

    public FillCriteria Criteria { get; init; } = new();

    /// <summary>Of difference.tif and ground.tif.</summary>
    public RasterCompression Compression { get; init; } = RasterCompression.Deflate;

    /// <summary>What the result calls <see cref="ScoreRaster"/>, if that file is about to move.</summary>
    internal string? ScoreFinalPath { get; init; }

    internal double StatedErrorMetres => double.Hypot(OldAccuracyMetres ?? 0, NewAccuracyMetres ?? 0);

    internal void Validate()
    {
        InvalidInputException.ThrowIfOutside(OldAccuracyMetres ?? 0, 0, 50, "--old-accuracy", "m");
        InvalidInputException.ThrowIfOutside(NewAccuracyMetres ?? 0, 0, 50, "--new-accuracy", "m");
        Criteria.Validate();
    }
}
