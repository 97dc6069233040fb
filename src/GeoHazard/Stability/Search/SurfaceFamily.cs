using GeoHazard.Stability.Slices;

namespace GeoHazard.Stability.Search;

internal enum SurfaceForm
{
    /// <summary>Parameters: head, toe, and the arc's angle, from 0 where it grazes the ground to 1 where it touches the family's line.</summary>
    Circle,

    /// <summary>Parameters: head, toe, then x and y of each vertex between. It follows the family's line where it would go under it.</summary>
    Polyline,
}

/// <summary>The surfaces of one form whose ends lie in given ranges of distance along the ground.</summary>
/// <param name="Line">The index of the model's line that they stay above.</param>
/// <param name="Share">Its weight when trials are shared out.</param>
internal sealed record SurfaceFamily(SlopeModel Model, GroundPath Path, Scope Scope, SurfaceForm Form, Stretch Head, Stretch Toe, int Line, double Share)
{
    /// <summary>The families that cover a section in both directions (Ⅵ.2: the whole fill, its base, and one terrace or several).</summary>
    public static SurfaceFamily[] Cover(Section section, SurfaceSearch search) =>
    [
        .. (search.Direction is int only ? [only] : new[] { 1, -1 }).SelectMany(direction => Cover(new SlopeModel(section, direction), search))
            .Where(family => family.Share > 0 && family.Head.Length >= 0 && family.Toe.Length >= 0 && family.Head.From < family.Toe.To),
    ];

    /// <summary>The family of the same form with no limits but the user's. Polylines keep their line, since it is part of their shape.</summary>
    public SurfaceFamily Unconfined()
    {
        var search = (SurfaceSearch)Model.Section.Surface;
        return this with
        {
            Scope = new Scope(ScopeKind.Anywhere),
            Head = Allowed(Model, Path, search.Head),
            Toe = Allowed(Model, Path, search.Toe),
            Line = Form == SurfaceForm.Circle ? Model.Floor : Line,
        };
    }

    private static Stretch Allowed(SlopeModel model, GroundPath path, Stretch? range) => range is Stretch limit ? path.Over(model.ToLocal(limit)) : path.Whole;

    private static IEnumerable<SurfaceFamily> Cover(SlopeModel model, SurfaceSearch search)
    {
        var path = new GroundPath(model.Ground);
        Stretch head = Allowed(model, path, search.Head), toe = Allowed(model, path, search.Toe);
        SurfaceForm[] forms = search.Noncircular ? [SurfaceForm.Circle, SurfaceForm.Polyline] : [SurfaceForm.Circle];
        return
            from part in Parts(model, path)
            from form in forms
            let line = form == SurfaceForm.Circle && part.Scope.Kind == ScopeKind.WholeFill ? model.Floor : part.Line
            select new SurfaceFamily(model, path, part.Scope, form, part.Head.Intersect(head), part.Toe.Intersect(toe), line, part.Share * path.Descent);
    }

    private static IEnumerable<(Scope Scope, Stretch Head, Stretch Toe, int Line, double Share)> Parts(SlopeModel model, GroundPath path)
    {
        yield return (new Scope(ScopeKind.Anywhere), path.Whole, path.Whole, model.Floor, 4);

        int fillBottom = Math.Min(model.Floor, 1 + model.Section.Layers.Skip(1).TakeWhile(layer => layer.IsFill).Count());
        if (fillBottom < model.Soils.Length && FillSoils.CoverOver(model.Ground, model.Lines[fillBottom]) is Stretch fill)
        {
            Stretch head = path.Over(new(0, fill.At(0.25))), toe = path.Over(new(fill.At(0.75), model.Ground.Extent.To));
            yield return (new Scope(ScopeKind.WholeFill), head, toe, fillBottom, 1);
        }

        int contacts = Math.Min(model.Floor, model.Soils.Length - 1);
        for (int line = 1; line <= contacts; line++)
        {
            if (FillSoils.CoverOver(model.Ground, model.Lines[line]) is Stretch cover)
            {
                yield return (new Scope(ScopeKind.Contact, Layer: line - 1), path.Over(cover), path.Over(cover), line, 2.0 / contacts);
            }
        }

        for (int i = 0; i < path.Faces.Length; i++)
        {
            // Our choice: three heights behind the crest and two beyond the foot, short of the neighbouring faces.
            Stretch face = path.Faces[i];
            SectionPoint crest = path.At(face.From), foot = path.At(face.To);
            double from = Math.Max(face.From - 3 * (crest.Y - foot.Y), i > 0 ? path.Faces[i - 1].To : 0);
            double to = Math.Min(face.To + 2 * (crest.Y - foot.Y), i + 1 < path.Faces.Length ? path.Faces[i + 1].From : path.Whole.To);
            var scope = new Scope(ScopeKind.Terrace, Face: model.ToSection(new Stretch(crest.X, foot.X)));
            yield return (scope, new Stretch(from, face.To), new Stretch(face.From, to), model.Floor, 3.0 / path.Faces.Length);
        }
    }
}
