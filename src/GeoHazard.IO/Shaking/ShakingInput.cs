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

    /// <summary>The datum of a table's positions or mesh codes.</summary>
    public TableDatum Datum { get; init; }

    /// <summary>The unit of a given PGA. Null is gal, and then values too small for gal are refused.</summary>
    public PgaUnit? PgaUnit { get; init; }

    /// <summary>The header of a mesh table's PGA column, if it is not a usual one.</summary>
    public string? PgaColumn { get; init; }

    /// <summary>The EPSG code of a PGA raster that states no CRS.</summary>
    public int? PgaEpsg { get; init; }

    /// <summary>One point source.</summary>
    public static ShakingInput Quake(double latitude, double longitude, double depthKm, double magnitude) =>
        new((input, _, _) => input.From([new PointSource("1", "", new LonLat(longitude, latitude), depthKm, magnitude)], "quake", null));

    /// <summary>A table of point sources with the columns id, name, lat, lon, depth_km and mw.</summary>
    public static ShakingInput Sources(string table) =>
        new((input, warnings, _) => input.From(SourceTable.Points(table, input.Datum, warnings), "sources", Path.GetFullPath(table)));

    /// <summary>
    /// A table of rectangular faults with the columns id, name, lat, lon, top_depth_km, strike_deg, dip_deg, length_km, width_km and mw.
    /// The top edge starts at the position and runs along the strike, and the plane dips to its right.
    /// </summary>
    public static ShakingInput Faults(string table) =>
        new((input, warnings, _) => input.From(SourceTable.Faults(table, input.Datum, warnings), "faults", Path.GetFullPath(table)));

    /// <summary>The same PGA everywhere, in gal unless <see cref="PgaUnit"/> says otherwise.</summary>
    public static ShakingInput Pga(double gal) => new((input, warnings, _) => input.Uniform(input.PgaUnit is PgaUnit unit ? gal * unit.InGal() : gal, warnings));

    /// <summary>A raster of PGA in any CRS, or a table with the columns mesh_code and pga_gal. Places that it does not cover are void.</summary>
    public static ShakingInput PgaFile(string path) =>
        new((input, warnings, run) => MeshTable.IsOne(path) ? input.FromMeshTable(path, warnings) : input.FromRaster(path, warnings, run));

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
            if (source is FaultSource { Plane: var plane })
            {
                JsonNode fault = listed[i]!;
                (fault["strike_deg"], fault["dip_deg"], fault["length_km"], fault["width_km"]) = (plane.StrikeDegrees, plane.DipDegrees, plane.LengthKm, plane.WidthKm);
            }
        }

        return new LoadedShaking(field, new JsonObject { ["kind"] = kind, ["from"] = origin, ["ground_factor"] = field.GroundFactor, ["sources"] = listed });
    }

    private LoadedShaking Uniform(double gal, Warnings warnings)
    {
        CheckUnit(InvalidInputException.ThrowIfOutside(gal, 0, PgaUnits.MostGal, "--pga", "gal"), "--pga", warnings);
        return Given(new UniformShaking(gal), new JsonObject { ["kind"] = "pga", ["pga_gal"] = gal }, warnings);
    }

    private LoadedShaking FromMeshTable(string path, Warnings warnings)
    {
        var field = new RasterShaking(MeshTable.Read(path, this, warnings, out double largestGal));
        CheckUnit(largestGal, path, warnings);
        JsonObject json = FileJson("pga_mesh", path);
        (json["datum"], json["column"]) = (Datum.ToString().ToLowerInvariant(), PgaColumn);
        return Given(field, json, warnings) with { Files = [Sheet.FileOf(path)] };
    }

    private LoadedShaking FromRaster(string path, Warnings warnings, RunSettings run)
    {
        var raster = PgaRaster.Open(path, this, warnings, run);
        try
        {
            CheckUnit(raster.LargestOrEnough(run), path, warnings);
            JsonObject json = FileJson("pga_raster", path);
            json["crs"] = raster.Grid.Crs.ToString();
            return Given(new RasterShaking(raster), json, warnings) with { Files = [path] };
        }
        catch
        {
            raster.Dispose();
            throw;
        }
    }

    private JsonObject FileJson(string kind, string path) => new() { ["kind"] = kind, ["from"] = Path.GetFullPath(path), ["unit"] = (PgaUnit ?? Shaking.PgaUnit.Gal).Symbol() };

    private void CheckUnit(double largestGal, string place, Warnings warnings)
    {
        if (PgaUnit is null && largestGal < PgaUnits.SureGal)
        {
            PgaUnits.CheckIsGal(largestGal, place, "Give it in gal, or add --pga-unit g, m/s2 or gal.", warnings);
        }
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
