using System.Text.Json;
using System.Text.Json.Nodes;
using GeoHazard.IO.Sections;
using GeoHazard.Stability;
using GeoHazard.Stability.Slices;

namespace GeoHazard.Reports.Stability;

/// <summary>The body of a section's summary.json.</summary>
internal static class StabilitySummary
{
    public static JsonObject Of(string path, Section section, IReadOnlyList<MethodResult> results)
    {
        JsonObject parameters = SectionFile.ToJson(section);
        parameters.Remove("format");
        parameters["kh"] = section.Shaking.Kh;
        parameters.AddIfAny("zone_factor", section.Shaking.ZoneFactor);
        return new JsonObject
        {
            ["inputs"] = new JsonObject { ["section"] = path },
            ["parameters"] = parameters,
            ["assumed_soil"] = section.HasAssumedSoil,
            ["results"] = new JsonArray([.. results.Select(result => Of(result, section))]),
        };
    }

    public static JsonObject Of(StabilityOptions options, FillCheck check)
    {
        JsonObject parameters = SoilFile.ToJson(check.Soils);
        (parameters["fill_id"], parameters["azimuth_deg"]) = (check.Body.Fill.Id, options.AzimuthDegrees);
        return new JsonObject
        {
            ["inputs"] = new JsonObject { ["fills"] = options.Input, ["soil"] = options.SoilFile },
            ["parameters"] = parameters,
            ["assumed_soil"] = check.Soils.HasAssumedSoil,
            ["sliding_azimuth_deg"] = Math.Round(check.Method.AzimuthDegrees, 2),
            ["columns"] = check.Method.Columns.Count,
            ["volume_m3"] = Math.Round(check.VolumeCubicMetres),
            ["weight_kn"] = Math.Round(check.WeightKilonewtons),
            ["results"] = new JsonArray([.. check.Results.Select(Of)]),
        };
    }

    /// <summary>Six decimals, or null for none. A value below 1 stays below 1.</summary>
    public static double? Rounded(double? value) =>
        value is double number && double.IsFinite(number) ? Math.Min(Math.Round(number, 6), number < 1 - 1e-8 ? 0.999999 : double.MaxValue) + 0.0 : null;

    private static JsonObject Of(HovlandResult result)
    {
        JsonObject json = new()
        {
            ["method"] = result.Key,
            ["status"] = StabilityWords.Name(result.Seismic.Status).Key,
            ["safety_factor"] = Rounded(result.Seismic.Factor),
            ["static_safety_factor"] = Rounded(result.Static.Factor),
            ["critical_kh"] = Rounded(result.CriticalKh),
            ["required_restraint_kn"] = Rounded(result.RequiredRestraint),
        };
        if (result.Liquefied is Solution liquefied)
        {
            json["liquefaction_safety_factor"] = Rounded(liquefied.Factor);
        }

        return json;
    }

    private static JsonObject Of(MethodResult result, Section section)
    {
        SolvedSurface? critical = result.Seismic;
        JsonObject json = new()
        {
            ["method"] = result.Method.Key(),
            ["status"] = StabilityWords.Name(result.Status).Key,
            ["safety_factor"] = Rounded(result.SafetyFactor),
            ["static_safety_factor"] = Rounded(result.StaticFactor),
            ["critical_kh"] = Rounded(result.CriticalKh),
            ["required_restraint_kn_per_m"] = Rounded(result.RequiredRestraint),
            ["largest_restraint_kn_per_m"] = Rounded(result.MostDemanding?.RequiredRestraint),
            ["unsafe_stretches"] = result.SafetyFactor is null ? null : new JsonArray([.. result.UnsafeStretches.Select(part => SectionFile.Pair(part.From, part.To))]),
            ["surface"] = ToJson(critical),
        };
        if (critical is not null)
        {
            AddWorking(json, critical);
        }

        if (section.MayLiquefy)
        {
            (json["liquefaction_safety_factor"], json["liquefaction_surface"]) = (Rounded(result.Liquefied?.Factor), ToJson(result.Liquefied));
        }

        if (section.Surface is SurfaceSearch)
        {
            (json["static_surface"], json["largest_restraint_surface"]) = (ToJson(result.Static), ToJson(result.MostDemanding));
            (json["trials"], json["unsolved_trials"]) = (result.Trials, result.UnsolvedTrials);
            json["scopes"] = new JsonArray([.. result.Scopes.Select(scope => Of(scope, section))]);
        }

        return json;
    }

    private static void AddWorking(JsonObject json, SolvedSurface surface)
    {
        (json["direction"], json["extent"]) = (surface.Direction > 0 ? "right" : "left", SectionFile.Pair(surface.Line.Extent.From, surface.Line.Extent.To));
        (json["depth_m"], json["slices"]) = (Rounded(surface.DepthMetres), surface.Slices.Count);
        if (surface.Method.TakesMoments())
        {
            (json["moment_centre"], json["restraint_arm_m"]) = (SectionFile.Pair(surface.Centre.X, surface.Centre.Y), Rounded(surface.RestraintArm));
            (json["resisting_moment_knm_per_m"], json["driving_moment_knm_per_m"]) = (Rounded(surface.Solution.Resisting), Rounded(surface.Solution.Driving));
        }

        json.AddIfAny("f0", surface is { Method: SliceMethod.JanbuCorrected } ? Rounded(surface.Solution.Correction) : null);
        json.AddIfAny("theta_deg", surface is { Method: SliceMethod.Spencer, Factor: not null } ? Rounded(double.RadiansToDegrees(surface.Solution.ThetaRadians)) : null);
    }

    private static JsonObject Of(ScopeResult result, Section section)
    {
        JsonObject json = new() { ["scope"] = JsonNamingPolicy.SnakeCaseLower.ConvertName(result.Scope.Kind.ToString()) };
        json.AddIfAny("layer", result.Scope.Layer is int layer ? section.Layers[layer].Name : null);
        json.AddIfAny("face", result.Scope.Face is Stretch face ? SectionFile.Pair(face.From, face.To) : null);
        (json["safety_factor"], json["required_restraint_kn_per_m"]) = (Rounded(result.Surface.Factor), Rounded(result.Surface.RequiredRestraint));
        json["surface"] = ToJson(result.Surface);
        return json;
    }

    /// <summary>In the form of a section's "surface", so that it can be pasted there.</summary>
    private static JsonObject? ToJson(SolvedSurface? surface) => surface switch
    {
        null => null,
        { Radius: double radius } => SectionFile.ToJson(new CircleSurface(surface.Centre, radius) { Extent = surface.Line.Extent }),
        _ => SectionFile.ToJson(new PolylineSurface(surface.Line.Simplified(), surface.Centre)),
    };
}
