using System.Numerics;

namespace GeoHazard.Zones.FallLines;

/// <summary>
/// A toe or a crest, placed between cells. A grid rounds each break of slope over a cell or so, which would cost a
/// gentle slope a metre of height. The break is put back where the line of the face meets the line of the ground beyond.
/// </summary>
/// <param name="Station">Steps along the profile.</param>
internal readonly record struct Corner(float Station, float Height)
{
    /// <summary>How much ground beyond the break is looked at.</summary>
    public const int OutwardSteps = 6;

    private const int InwardSteps = 5, CellSteps = 2;
    private const float MostShiftSteps = 2.5f;

    public static Corner ToeOf(Profile profile) => Sharpen(profile, profile.ToeStation, inward: 1, profile.ToeStation);

    public static Corner CrestOf(Profile profile) => Sharpen(profile, profile.CrestStation, inward: -1, profile.Stations.Length - 1 - profile.CrestStation);

    /// <summary>A crest is a toe turned over, so both are worked in steps into the slope and metres toward its other end.</summary>
    private static Corner Sharpen(Profile profile, int station, int inward, int stepsBeyond)
    {
        int inside = Math.Min(InwardSteps, profile.CrestStation - profile.ToeStation), outside = Math.Min(OutwardSteps, stepsBeyond);
        ReadOnlySpan<Vector3> stations = profile.Stations;
        Span<float> rises = stackalloc float[outside + inside + 1];
        for (int step = -outside; step <= inside; step++)
        {
            rises[outside + step] = inward * (stations[station + inward * step].Z - stations[station].Z);
        }

        Line face = Steepest(rises[outside..]), beyond = Flattest(rises[..(outside + 1)]);
        if (outside < CellSteps || face.PerStep - beyond.PerStep < 0.05f * profile.StepMetres)
        {
            return new Corner(station, stations[station].Z);
        }

        float shift = Math.Clamp((beyond.AtZero - face.AtZero) / (face.PerStep - beyond.PerStep), -MostShiftSteps, MostShiftSteps);
        return new Corner(station + inward * shift, stations[station].Z + inward * MathF.Max(face.At(shift), beyond.At(shift)));
    }

    /// <summary>The steepest cell-long piece of heights that start at step zero.</summary>
    private static Line Steepest(ReadOnlySpan<float> rises)
    {
        int length = Math.Min(CellSteps, rises.Length - 1);
        var best = new Line(0, float.MinValue);
        for (int step = 0; step + length < rises.Length; step++)
        {
            float perStep = (rises[step + length] - rises[step]) / length;
            best = perStep > best.PerStep ? new Line(rises[step] - step * perStep, perStep) : best;
        }

        return best;
    }

    /// <summary>The flattest cell-long piece of heights that end at step zero. Across a valley, the level of its floor.</summary>
    private static Line Flattest(ReadOnlySpan<float> rises)
    {
        var best = new Line(0, float.MaxValue);
        float floor = 0;
        for (int index = 0; index + CellSteps < rises.Length; index++)
        {
            float perStep = (rises[index + CellSteps] - rises[index]) / CellSteps;
            best = perStep < best.PerStep ? new Line(rises[index] + (rises.Length - 1 - index) * perStep, perStep) : best;
            floor = MathF.Min(floor, (rises[index] + rises[index + CellSteps]) / 2);
        }

        return best.PerStep < 0 ? new Line(floor, 0) : best;
    }

    private readonly record struct Line(float AtZero, float PerStep)
    {
        public float At(float step) => AtZero + step * PerStep;
    }
}
