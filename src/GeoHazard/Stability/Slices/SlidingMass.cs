using System.Runtime.CompilerServices;

namespace GeoHazard.Stability.Slices;

/// <summary>
/// The soil above one slip surface, cut into slices: the one model that every method solves. A slice never spans a corner of any
/// line, or a change of soil or water at its base. It is cut anew for each surface, so that a search allocates no slices.
/// </summary>
internal sealed class SlidingMass(SlopeModel model)
{
    private const double Touching = SlopeModel.Touching;

    private readonly double[] _cuts = new double[2 * model.Lines.Length + 2];
    private readonly double _waterUnitWeight = model.Section.WaterUnitWeight;
    private readonly bool _hasWaterLine = model.Section.Water is not null;
    private Slice[] _slices = new Slice[2 * model.Section.Slices];
    private double[] _scratch = [];
    private int _count;
    private double _widest;
    private SectionPoint _arcCentre;
    private StraightLine _segment;

    public SlopeModel Model => model;

    public SlipShape Shape { get; private set; }

    public ReadOnlySpan<Slice> Slices => _slices.AsSpan(0, _count);

    public SectionPoint Head { get; private set; }

    public SectionPoint Toe { get; private set; }

    /// <summary>The moment centre.</summary>
    public SectionPoint Centre { get; private set; }

    /// <summary>The greatest height of soil.</summary>
    public double Depth { get; private set; }

    /// <summary>Whether any of the surface runs along its floor.</summary>
    public bool FollowsFloor { get; private set; }

    public bool IsCircle => Shape.Vertices is null && !FollowsFloor;

    /// <summary>Cuts the slices. False if the surface leaves the ground between its ends, or breaks at a step in its floor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Cut(in SlipShape shape)
    {
        (Shape, _count, Depth, FollowsFloor) = (shape, 0, 0, false);
        (_arcCentre, _widest) = (shape.Centre.GetValueOrDefault(), shape.Extent.Length / model.Section.Slices);
        var (strip, vertex) = (model.StripAt(shape.Extent.From), 0);
        for (double x = shape.Extent.From; x < shape.Extent.To - Touching && strip < model.Strips.Length;)
        {
            double end = Math.Min(shape.Extent.To, model.Edges[strip + 1]);
            if (shape.Vertices is SectionPoint[] vertices)
            {
                while (vertices[vertex + 1].X <= x)
                {
                    vertex++;
                }

                _segment = StraightLine.Through(vertices[vertex], vertices[vertex + 1]);
                end = Math.Min(end, vertices[vertex + 1].X);
            }

            if (!CutPiece(model.Strips[strip], x, end))
            {
                return false;
            }

            x = end;
            strip += x >= model.Edges[strip + 1] ? 1 : 0;
        }

        Centre = shape.Centre ?? Arcs.MomentCentre(Head, Toe, DepthUnderChord());
        return _count > 0;
    }

    /// <summary>The surface's greatest distance from the chord between its ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double DepthUnderChord()
    {
        var (head, run, rise) = (Head, Toe.X - Head.X, Toe.Y - Head.Y);
        double most = 0;
        foreach (ref readonly Slice slice in Slices)
        {
            most = double.MaxNative(most, (slice.X + slice.Width / 2 - head.X) * rise - (slice.Y - slice.Length * slice.Sin / 2 - head.Y) * run);
        }

        return most / head.DistanceTo(Toe);
    }

    /// <summary>R't of Ⅵ.2.11: the section's own, else a circle's radius, else the mean of Rt along the surface.</summary>
    public double RestraintArm()
    {
        if (model.Section.RestraintArm is not null || IsCircle)
        {
            return model.Section.RestraintArm ?? Shape.Radius;
        }

        var (moment, length) = (0.0, 0.0);
        foreach (ref readonly Slice slice in Slices)
        {
            moment += slice.ArmsAbout(Centre).Shear * slice.Length;
            length += slice.Length;
        }

        return moment / length;
    }

    /// <summary>Room for a solver's own numbers: <paramref name="perSlice"/> for each slice.</summary>
    public Span<double> Scratch(int perSlice)
    {
        if (_scratch.Length < perSlice * _count)
        {
            _scratch = new double[perSlice * _slices.Length];
        }

        return _scratch.AsSpan(0, perSlice * _count);
    }

    /// <summary>Slices a range in which every line is straight, parting it where the surface crosses one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool CutPiece(Strip strip, double from, double to)
    {
        int cuts = 0;
        for (int line = 1; line <= Shape.Floor + 1; line++)
        {
            StraightLine crossed = line <= Shape.Floor ? strip.Lines[line] : strip.Water;
            var (first, second) = Shape.Vertices is null
                ? Arcs.Crossings(_arcCentre, Shape.Radius, crossed)
                : (from + (crossed.At(from) - _segment.At(from)) / (_segment.Slope - crossed.Slope), double.NaN);
            AddCut(first, crossed, from, to, ref cuts);
            AddCut(second, crossed, from, to, ref cuts);
        }

        _cuts[cuts++] = to;
        for (int i = 0; i < cuts; i++)
        {
            if (_cuts[i] - from > Touching && !CutEvenly(strip, from, _cuts[i]))
            {
                return false;
            }

            from = _cuts[i];
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddCut(double x, in StraightLine crossed, double from, double to, ref int cuts)
    {
        if (x > from && x < to && (Shape.Vertices is not null || crossed.At(x) <= _arcCentre.Y))
        {
            int place = cuts++;
            for (; place > 0 && _cuts[place - 1] > x; place--)
            {
                _cuts[place] = _cuts[place - 1];
            }

            _cuts[place] = x;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ShapeAt(double x) => Shape.Vertices is null ? Arcs.LowerY(_arcCentre, Shape.Radius, x) : _segment.At(x);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool CutEvenly(Strip strip, double from, double to)
    {
        // A surface that is steep at its end, or was typed to a few decimals, misses the ground by more than rounding.
        const double Gap = 1e-3;
        var (ground, floor, middle) = (strip.Lines[0], strip.Lines[Shape.Floor], (from + to) / 2);
        bool onFloor = ShapeAt(middle) < floor.At(middle) - Touching;
        var start = new SectionPoint(from, onFloor ? floor.At(from) : ShapeAt(from));
        var end = new SectionPoint(to, onFloor ? floor.At(to) : ShapeAt(to));
        if (start.Y > ground.At(from) + Gap || end.Y > ground.At(to) + Gap || (_count > 0 && Math.Abs(start.Y - Toe.Y) > 10 * Gap)
            || (onFloor && ground.At(middle) - floor.At(middle) < Touching))
        {
            return false;
        }

        (Head, Toe, FollowsFloor) = (_count == 0 ? start : Head, end, FollowsFloor || onFloor);
        int count = Math.Max(1, (int)Math.Ceiling((to - from) / _widest - 1e-6));
        if (_count + count > _slices.Length)
        {
            Array.Resize(ref _slices, 2 * (_count + count));
        }

        var (width, left) = ((to - from) / count, start.Y);
        for (int i = 1; i <= count; i++)
        {
            double x = from + i * width;
            double right = onFloor ? floor.At(x) : ShapeAt(x);
            ref Slice slice = ref _slices[_count++];
            (slice.X, slice.Y, slice.Width) = (x - width / 2, (left + right) / 2, width);
            slice.Length = Math.Sqrt(width * width + (left - right) * (left - right));
            double inverse = 1 / slice.Length;
            (slice.Sin, slice.Cos) = ((left - right) * inverse, width * inverse);
            Weigh(ref slice, strip);
            left = right;
        }

        return true;
    }

    /// <summary>Sums the soil on the slice's centre line, and finds the soil and the water at its base.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Weigh(ref Slice slice, Strip strip)
    {
        // Heights are above the base.
        double top = double.MaxNative(0, strip.Lines[0].At(slice.X) - slice.Y);
        double water = strip.Water.At(slice.X) - slice.Y;
        var (stress, moment, layer) = (0.0, strip.SeismicSurchargeKpa * top, 0);
        (slice.Height, Depth) = (top, double.MaxNative(Depth, top));
        double bottom;
        for (; ; layer++)
        {
            ref readonly SoilConstants soil = ref model.Soils[layer];
            bottom = strip.Lines[layer + 1].At(slice.X) - slice.Y;
            double low = double.MaxNative(0, bottom);
            double wetTop = double.MinNative(top, double.MaxNative(low, water));
            double dry = soil.UnitWeight * (top - wetTop), wet = soil.WetUnitWeight * (wetTop - low);
            stress += dry + wet;
            moment += (dry * (top + wetTop) + wet * (wetTop + low)) / 2;
            if (bottom <= Touching || layer + 1 == model.Floor)
            {
                break;
            }

            top = low;
        }

        slice.Weight = (stress + strip.SurchargeKpa) * slice.Width;
        slice.SeismicWeight = (stress + strip.SeismicSurchargeKpa) * slice.Width;
        slice.CentroidHeight = moment > 0 ? moment / (stress + strip.SeismicSurchargeKpa) : 0;
        SetBase(ref slice, layer, stress, water);
        if (bottom >= -Touching)
        {
            TakeWeakerSide(ref slice, strip, stress, water);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetBase(ref Slice slice, int layer, double stress, double water)
    {
        ref readonly SoilConstants soil = ref model.Soils[layer];
        (slice.Layer, slice.Cohesion, slice.TanFriction) = (layer, soil.Cohesion, soil.TanFriction);
        slice.PorePressure = double.MinNative(stress, double.MaxNative(soil.Ru * stress, _waterUnitWeight * water));
        // Only saturated soil liquefies. Without a water line, the ratio itself says that the layer is.
        slice.ExcessPressure = water > 0 || !_hasWaterLine ? soil.ExcessRatio * (stress - slice.PorePressure) : 0;
    }

    /// <summary>A base that lies on a boundary shears in whichever soil is weaker under the slice's weight.</summary>
    private void TakeWeakerSide(ref Slice slice, Strip strip, double stress, double water)
    {
        static double Strength(in Slice slice) => slice.Cohesion + (slice.Weight / slice.Width - slice.PorePressure) * slice.TanFriction;
        int below = slice.Layer + 1;
        while (below < model.Floor && strip.Lines[below + 1].At(slice.X) >= slice.Y - Touching)
        {
            below++;
        }

        if (below < model.Floor)
        {
            Slice other = slice;
            SetBase(ref other, below, stress, water);
            slice = Strength(other) < Strength(slice) ? other : slice;
        }
    }
}
