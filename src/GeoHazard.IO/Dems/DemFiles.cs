using System.Text.Json.Nodes;
using GeoHazard.IO.Results;

namespace GeoHazard.IO.Dems;

public enum HeightUnit
{
    Metres,
    Feet,
    UsSurveyFeet,
    Decimetres,
    Centimetres,
    Millimetres,
}

/// <summary>The order of the two coordinates on a line of XYZ text.</summary>
public enum AxisOrder
{
    EastNorth,
    NorthEast,
}

/// <summary>The files, zips and folders that make one DEM.</summary>
public sealed record DemFiles(params IReadOnlyList<string> Paths)
{
    /// <summary>The EPSG code of files that state no CRS. None is ever guessed.</summary>
    public int? Epsg { get; init; }

    /// <summary>The unit of heights in files that state none. Without it they are metres, unless the CRS is in feet.</summary>
    public HeightUnit? HeightUnit { get; init; }

    /// <summary>A value that is void in every file, besides any that the file declares.</summary>
    public double? VoidValue { get; init; }

    /// <summary>For XYZ text that does not show which coordinate is north.</summary>
    public AxisOrder? XyzOrder { get; init; }

    internal JsonObject ToJson() => new()
    {
        ["paths"] = ResultSummary.ToArray(Paths.Select(Path.GetFullPath)),
        ["crs_given"] = Epsg is null ? null : $"EPSG:{Epsg}",
        ["height_unit_given"] = HeightUnit is HeightUnit unit ? HeightUnits.NameOf(unit) : null,
        ["void_given"] = VoidValue,
        ["xyz_order_given"] = XyzOrder switch { AxisOrder.EastNorth => "east-north", AxisOrder.NorthEast => "north-east", _ => null },
    };
}
