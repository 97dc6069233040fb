using GeoHazard.Grids;
using GeoHazard.IO.Tables;
using GeoHazard.Stability;
using GeoHazard.Stability.Slices;

namespace GeoHazard.Reports.Stability;

/// <summary>A detected fill, solved by both forms of Hovland's method.</summary>
internal sealed class FillCheck
{
    private static readonly (string Key, Func<SoilColumn, ColumnForces, double> Value)[] Table =
    [
        ("east_m", (column, _) => column.East),
        ("north_m", (column, _) => column.North),
        ("base_m", (column, _) => column.Base),
        ("depth_m", (column, _) => column.Depth),
        ("base_area_m2", (column, _) => column.BaseArea),
        ("dip_deg", (column, _) => double.RadiansToDegrees(Math.Acos(1 / column.DipSecant))),
        ("alpha_deg", (_, forces) => double.RadiansToDegrees(Math.Atan(forces.TanDip))),
        ("weight_kn", (_, forces) => forces.Weight),
        ("pore_pressure_kpa", (_, forces) => forces.PorePressureKpa),
        ("normal_kn", (_, forces) => forces.Normal),
        ("strength_kn", (_, forces) => forces.Strength),
        ("driving_kn", (_, forces) => forces.Driving),
        ("rt_m", (_, forces) => forces.Arm),
        ("driving_moment_knm", (_, forces) => forces.DrivingMoment),
    ];

    public FillCheck(FillBody body, FillSoils soils, double? azimuthDegrees, RunSettings run)
    {
        (Body, Soils, Method, AzimuthIsGiven) = (body, soils, new HovlandMethod(body.Columns, soils, azimuthDegrees), azimuthDegrees is not null);
        Results = TileRunner.Map("Solving the columns", [false, true], run, (bool byMoments) => Method.Analyse(byMoments));
    }

    public FillBody Body { get; }

    public FillSoils Soils { get; }

    public HovlandMethod Method { get; }

    public bool AzimuthIsGiven { get; }

    public IReadOnlyList<HovlandResult> Results { get; }

    public double VolumeCubicMetres => Body.Columns.Sum(column => column.Depth * column.PlanArea);

    public double WeightKilonewtons => Body.Columns.Sum(Method.WeightOf);

    /// <summary>The forces on each column under the design kh, whose sums give both factors.</summary>
    public void WriteColumns(string path) => CsvFile.Write(
        path,
        [.. Table.Select(entry => new OutputColumn(entry.Key, 3))],
        from column in Body.Columns
        let forces = Method.ForcesOn(column, new Loading(Soils.Shaking.Kh))
        select Array.ConvertAll(Table, entry => (object?)entry.Value(column, forces)));
}
