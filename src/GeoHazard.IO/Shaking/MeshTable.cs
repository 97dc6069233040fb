using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Shaking;

namespace GeoHazard.IO.Shaking;

/// <summary>A table of PGA by mesh code, as prefectures' damage estimates give it, or the attributes of a layer of meshes.</summary>
internal static class MeshTable
{
    private static readonly TableColumn Code = new(
        "mesh_code", "メッシュコード", "250mメッシュコード", "500mメッシュコード", "1kmメッシュコード", "5次メッシュコード", "4次メッシュコード", "3次メッシュコード",
        "地域メッシュコード", "基準地域メッシュコード", "メッシュ番号", "メッシュ", "250mメッシュ", "500mメッシュ", "1kmメッシュ", "3次メッシュ", "mesh", "mesh_id", "key_code", "meshcd", "mesh250", "mesh500", "code", "コード");

    /// <summary>Values come in <paramref name="unit"/>, which is also what a header that states none is taken to hold.</summary>
    public static TableColumn PgaColumn(PgaUnit unit = PgaUnit.Gal) =>
        new("pga_gal", "最大加速度", "地表最大加速度", "最大地震加速度", "地表加速度", "加速度", "amax", "acc", "acceleration") { Unit = unit.Symbol() };

    /// <summary>Whether a file of PGA is a table and not a raster.</summary>
    public static bool IsOne(string path) => Path.GetExtension(Sheet.FileOf(path)).ToLowerInvariant() switch
    {
        ".csv" or ".tsv" or ".xlsx" or ".xlsm" or ".xls" or ".shp" or ".geojson" => true,
        ".txt" or ".dat" => !File.Exists(path) || !StartsAsEsriGrid(path),
        _ => false,
    };

    public static RasterSource Read(string path, ShakingInput input, Warnings warnings, out double largestGal)
    {
        PgaUnit unit = input.PgaUnit ?? PgaUnit.Gal;
        TableColumn pga = input.PgaColumn is string name ? new TableColumn(name) { Unit = unit.Symbol() } : PgaColumn(unit);
        Table table = (VectorFile.HasVectorName(path) ? VectorFile.Read(path, warnings).Attributes(Code, pga) : Table.Read(path, warnings, Code, pga)).Require(Code);
        if (!table.Has(pga))
        {
            throw new InvalidInputException(
                $"{table.Place}: no column is named {pga}.\nThe columns are {string.Join(", ", table.Headers.Take(12).Select(CellText.Quote))}. If one holds accelerations, name it with --pga-column.");
        }

        var (values, galPerUnit, voids, zeros) = (new MeshValues(), unit.InGal(), 0, 0);
        largestGal = double.NaN;
        foreach (TableRow row in table.Stream())
        {
            MeshCode cell = CodeOf(row);
            if (row.OptionalNumber(pga) is null or < 0)
            {
                voids++;
                continue;
            }

            float gal = (float)(row.Number(pga, 0, PgaUnits.MostGal / galPerUnit) * galPerUnit);
            if (values.Exchange(cell, gal) is var before && !float.IsNaN(before) && before != gal)
            {
                throw row.Error(Code, $"{row.Text(Code)} has come before, with another PGA. Keep one row for each mesh.");
            }

            largestGal = double.MaxNumber(largestGal, gal);
            zeros += gal == 0 ? 1 : 0;
        }

        if (zeros > 0)
        {
            warnings.Add($"{table.Place}: {zeros:N0} row(s) hold 0, which was used as 0 gal. If it means no data, leave those cells empty.");
        }

        if (voids > 0)
        {
            warnings.Add($"{table.Place}: {voids:N0} row(s) have a blank or negative PGA, and were taken as void.");
        }

        return double.IsNaN(largestGal)
            ? throw new InvalidInputException($"{table.Place}: no row has a PGA. Check column {pga}.")
            : values.ToRaster(Positions.DatumOf(table, Code, input.Datum));
    }

    private static bool StartsAsEsriGrid(string path)
    {
        using var text = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        char[] start = new char[256];
        return start.AsSpan(0, text.ReadBlock(start)).Contains("ncols", StringComparison.OrdinalIgnoreCase);
    }

    private static MeshCode CodeOf(TableRow row)
    {
        // J-SHIS ends some codes with N, and a data frame's export with ".0".
        string text = CellText.Fold(row.Text(Code)).TrimEnd('N', 'n').Replace("-", "").Replace(",", "").Replace(" ", "");
        return MeshCode.Parse(text.EndsWith(".0", StringComparison.Ordinal) ? text[..^2] : text) ?? throw row.Error(
            Code,
            text.Contains("E+", StringComparison.OrdinalIgnoreCase)
                ? $"{CellText.Quote(row.Text(Code))} has lost digits to Excel. Format the column as 数値 in the original, and save it again."
                : $"{CellText.Quote(row.Text(Code))} is not a 1 km, 500 m or 250 m mesh code. Give 8, 9 or 10 digits, such as 53393599.");
    }
}
