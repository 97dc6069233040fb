using GeoHazard.Grids;

namespace GeoHazard.IO.Dems.Mosaics;

/// <summary>Makes one raster of a DEM's files, on the grid of the best of them.</summary>
internal static class MosaicBuilder
{
    public static RasterSource Build(IReadOnlyList<DemPart> parts, string name, SeamLog seams, Warnings warnings)
    {
        List<Layer> layers = BestFirst(parts);
        WarnOfMixture(layers, name, warnings);
        List<(RasterSource Cells, string Survey)> stack = [];
        List<Layer> resampled = [];
        foreach (Layer layer in layers)
        {
            RasterSource cells = layer.Join(name, seams);
            if (stack.Count > 0 && !Layer.LinesUp(cells.Grid, stack[0].Cells.Grid))
            {
                cells = new WarpedRaster(cells, Covering(cells.Grid, stack[0].Cells.Grid, layer.First.Name), Resampling.Bilinear);
                resampled.Add(layer);
            }

            stack.Add((cells, $"{stack.Count}"));
        }

        if (resampled.Count > 0)
        {
            warnings.Add($"{Dem.FirstOf(resampled[0].First.Name, resampled.Sum(layer => layer.Parts.Count))}: the cells differ in size, position or CRS from those of "
                + $"{layers[0].First.Name}, so they were resampled bilinearly onto its grid. Slopes there have no more detail than their source.");
        }

        return Layer.Join(stack, name, seams);
    }

    /// <summary>Finer cells first. GSI's letters then run from the most accurate product to the least.</summary>
    private static List<Layer> BestFirst(IReadOnlyList<DemPart> parts)
    {
        List<Layer> layers = [];
        foreach (DemPart part in parts)
        {
            if (layers.Find(layer => layer.Takes(part)) is Layer home)
            {
                home.Parts.Add(part);
            }
            else
            {
                layers.Add(new Layer(part));
            }
        }

        // A cell's size in metres changes with latitude, so layers of one nominal size take that of the first of them.
        double Fineness(Layer layer) => layers.First(other => SameCellSize(other.First.Heights.Grid, layer.First.Heights.Grid)).CellMetres;
        return [.. layers.OrderBy(Fineness).ThenBy(layer => layer.First.Product, StringComparer.Ordinal).ThenByDescending(layer => layer.First.Datum, StringComparer.Ordinal)];
    }

    private static bool SameCellSize(GridGeometry one, GridGeometry other) => Math.Abs(one.CellHeight / other.CellHeight - 1) < 1e-6;

    private static void WarnOfMixture(List<Layer> layers, string name, Warnings warnings)
    {
        string[] products = [.. layers.Select(layer => layer.First.Product).OfType<string>().Distinct()];
        if (products.Length > 1)
        {
            warnings.Add($"{name}: it mixes the GSI products {string.Join(", ", products)}. Each fills only the voids of those before it, and is less accurate.");
        }

        string[] datums = [.. layers.Select(layer => layer.First.Datum?.ToUpperInvariant()).OfType<string>().Distinct()];
        if (datums.Length > 1)
        {
            warnings.Add($"{name}: it mixes files on {string.Join(" and ", datums)}, whose heights differ for the same ground. They were not adjusted.");
        }

        int repeats = layers.Sum(layer => layer.Parts.Count - layer.Parts.Select(part => (part.Heights.Grid.West, part.Heights.Grid.North)).Distinct().Count());
        if (repeats > 0)
        {
            warnings.Add($"{name}: {repeats:N0} file(s) lie on top of another. The newest GSI edition, or else the file named first, is used, and the others fill its voids.");
        }
    }

    /// <summary>The cells of <paramref name="main"/>, continued as far as needed, that cover <paramref name="grid"/>.</summary>
    private static GridGeometry Covering(GridGeometry grid, GridGeometry main, string name)
    {
        const double Snap = 1e-4;
        var (west, south, east, north) = grid.ExtentIn(main.Crs);
        if (!double.IsFinite(west + south + east + north))
        {
            throw new InvalidInputException($"{name}: it lies outside the area of {main.Crs}, the CRS of the other files. Check its CRS, or run it apart.");
        }

        var (column, row) = (Math.Floor((west - main.West) / main.CellWidth + Snap), Math.Floor((main.North - north) / main.CellHeight + Snap));
        var (width, height) = (Math.Ceiling((east - main.West) / main.CellWidth - Snap) - column, Math.Ceiling((main.North - south) / main.CellHeight - Snap) - row);
        DemLimits.CheckSize(name, width, height, "That is its size in the cells of the finest file. Run it apart.");
        return main with { Width = (int)width, Height = (int)height, West = main.West + column * main.CellWidth, North = main.North - row * main.CellHeight };
    }
}
