using System.Text.Json.Nodes;
using GeoHazard.Geodesy;
using GeoHazard.IO.Tables;
using GeoHazard.Shaking;

namespace GeoHazard.IO.Shaking;

/// <summary>Where a job's peak ground acceleration comes from. Files are read when the job runs.</summary>
public sealed record ShakingInput
{
    internal const double RockFactor = 0.6;

    private readonly Func<ShakingInput, Warnings, RunSettings, LoadedShaking> _load;

    private ShakingInput(Func<ShakingInput, Warnings, RunSettings, LoadedShaking> load) => _load = load;

    /// <summary>The 29 scenario earthquakes of 国総研資料第511号, from Kanto to Nankai.</summary>
    public static ShakingInput Nilim511 => new((input, _, _) => input.From(Nilim511Sources.All, "sources", Nilim511Sources.Name));

    /// <summary>C, which scales the PGA of earthquakes but never a given PGA. Null is 0.6, for rock; 0.9 is diluvium.</summary>
    public double? GroundFactor { get; init; }

    /// <summary>One point source.</summary>
    public static ShakingInput Quake(double latitude, double longitude, double depthKm, double magnitude) =>
        new((input, _, _) => input.From([new PointSource("1", "", new LonLat(longitude, latitude), depthKm, magnitude)], "quake", null));

    /// <summary>A table of point sources with the columns id, name, lat, lon, depth_km and mw.</summary>
    public static ShakingInput Sources(string table) =>
        new((input, warnings, _) => input.From(SourceTable.Read(table, TableDatum.Jgd2011, warnings), "sources", Path.GetFullPath(table)));

    /// <summary>The same PGA everywhere.</summary>
    public static ShakingInput Pga(double gal) => new((input, warnings, _) =>
        input.Given(new UniformShaking(InvalidInputException.ThrowIfOutside(gal, 0, 5000, "--pga", "gal")), new JsonObject { ["kind"] = "pga", ["pga_gal"] = gal }, warnings));

    internal LoadedShaking Load(Warnings warnings, RunSettings run) => _load(this, warnings, run);

    private LoadedShaking From(IReadOnlyList<SeismicSource> sources, string kind, string? origin)
    {
        var field = new SourceShaking(sources, GroundFactor ?? RockFactor);
        var listed = new JsonArray();
        for (int i = 0; i < field.Sources.Length; i++)
        {
            SeismicSource source = field.Sources[i];
            listed.Add((JsonNode)new JsonObject
            {
                ["id"] = source.Id,
                ["number"] = field.Numbers[i],
                ["name"] = source.Name,
                ["lat"] = source.Position.Latitude,
                ["lon"] = source.Position.Longitude,
                ["depth_km"] = source.DepthKm,
                ["mw"] = source.Magnitude,
            });
        }

        return new LoadedShaking(field, new JsonObject { ["kind"] = kind, ["from"] = origin, ["ground_factor"] = field.GroundFactor, ["sources"] = listed });
    }

    private LoadedShaking Given(ShakingField field, JsonObject json, Warnings warnings)
    {
        if (GroundFactor is not null)
        {
            warnings.Add("--ground-factor was not applied: a given PGA is used as it is.");
        }

        return new LoadedShaking(field, json);
    }
}

/// <param name="Json">For a summary's parameters: all that decides the field.</param>
internal sealed record LoadedShaking(ShakingField Field, JsonObject Json) : IDisposable
{
    /// <summary>The files whose cells the field reads, which <see cref="Json"/> can only name.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    public void Dispose() => Field.Dispose();
}
