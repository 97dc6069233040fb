"""Makes test scenes for `geohazard fills`: made-up earthworks on real ground, and an old DEM with an old map's errors."""
import json
from dataclasses import dataclass

import numpy as np
from osgeo import gdal
from scipy import ndimage

gdal.UseExceptions()
CELL_M = 5
FACE_GRADIENT = 1 / 1.5


@dataclass(frozen=True)
class MapStyle:
    cell_m: int
    smoothing_m: float
    noise_m: float
    noise_reach_m: float
    shift_m: float
    contour_m: float = 0


STYLES = {
    "laser": MapStyle(5, 0, 0.15, 5, 1),
    "map2500": MapStyle(5, 5, 0.8, 15, 5),
    "map5000": MapStyle(5, 8, 1.2, 30, 8, contour_m=5),
    "map25000": MapStyle(10, 12, 2.5, 40, 12),
}


def smooth(heights, metres):
    return ndimage.gaussian_filter(heights, metres / CELL_M, mode="nearest")


def gradient(heights):
    return np.hypot(*np.gradient(heights, CELL_M))


def grade_estates(ground, random):
    """Terraces the ground within lobed outlines, cutting ridges and filling valleys."""
    rows, columns = np.indices(ground.shape)
    relief = smooth(np.abs(ground - smooth(ground, 80)), 100)
    new, taken = ground.copy(), np.zeros(ground.shape, bool)
    for _ in range(10):
        free = np.argwhere((relief > 1.5) & (ndimage.distance_transform_edt(np.pad(~taken[1:-1, 1:-1], 1)) > 70))
        if len(free) == 0:
            break
        row, column = random.choice(free)
        bearing = np.arctan2(rows - row, columns - column)
        lobes = sum(random.uniform(0, 0.1) * np.cos(k * bearing + random.uniform(0, 7)) for k in (2, 3, 4))
        inside_m = random.uniform(150, 260) * (1 + lobes) - CELL_M * np.hypot(rows - row, columns - column)
        plan = np.round(smooth(ground, random.uniform(60, 110)) / 1.5) * 1.5
        most = FACE_GRADIENT * np.maximum(inside_m, 0)
        new += np.clip(plan - ground, -most, most)
        taken |= inside_m > 0
    return new, taken


def build_benches(new, taken, random):
    """Level platforms on open hillsides of 22 to 32 degrees. Returns their middles."""
    rows, columns = np.indices(new.shape)
    south, east = np.gradient(smooth(new, 10), CELL_M)
    slope = np.degrees(np.arctan(np.hypot(south, east)))
    plane = smooth(np.abs(new - smooth(new, 15)), 15) < 0.7
    benches = []
    for _ in range(6):
        free = np.argwhere((slope > 22) & (slope < 32) & plane & (ndimage.distance_transform_edt(np.pad(~taken[1:-1, 1:-1], 1)) > 25))
        if len(free) == 0:
            break
        row, column = random.choice(free)
        angle = np.arctan2(-south[row, column], -east[row, column])
        down = CELL_M * ((rows - row) * np.sin(angle) + (columns - column) * np.cos(angle))
        across = CELL_M * ((rows - row) * np.cos(angle) - (columns - column) * np.sin(angle))
        beyond = np.hypot(np.maximum(down, 0), np.maximum(np.abs(across) - random.uniform(15, 28), 0))
        platform = new[row, column] + random.uniform(6, 9) - random.uniform(1, 1.8) * beyond
        near = (down > -25) & (beyond < 25)
        new[near] = np.maximum(new, platform)[near]
        taken |= near
        benches.append({"row": int(row), "column": int(column)})
    return benches


def redraw_from_contours(heights, interval):
    """Heights between contours follow the distance to the two nearest, as when a map is digitised."""
    band = np.floor(heights / interval)
    result = heights.copy()
    for level in np.unique(band)[1:-1]:
        below, above = ndimage.distance_transform_edt(band >= level) - 0.5, ndimage.distance_transform_edt(band <= level) - 0.5
        result[band == level] = (interval * (level + below / (below + above + 1e-9)))[band == level]
    return smooth((result + heights) / 2, 4)


def survey(ground, style, random):
    bearing, bias = random.uniform(0, 2 * np.pi), random.uniform(-0.7, 0.7)
    east, north = style.shift_m * np.cos(bearing), style.shift_m * np.sin(bearing)
    drawn = smooth(ground, style.smoothing_m)
    if style.contour_m:
        drawn = redraw_from_contours(drawn, style.contour_m)
    noise = ndimage.gaussian_filter(random.normal(size=ground.shape), style.noise_reach_m / CELL_M, mode="wrap")
    drawn = drawn + bias + noise / noise.std() * style.noise_m * (0.6 + np.minimum(gradient(ground), 1))
    drawn = ndimage.shift(drawn, (-north / CELL_M, east / CELL_M), order=1, mode="nearest")
    side = style.cell_m // CELL_M
    old = drawn.reshape(drawn.shape[0] // side, side, -1, side).mean((1, 3))
    return old, {"displaced_east_m": east, "displaced_north_m": north, "bias_m": bias}


def write(path, cells, like, cell_m):
    west, _, _, north, _, _ = like.GetGeoTransform()
    target = gdal.GetDriverByName("GTiff").Create(str(path), cells.shape[1], cells.shape[0], 1, gdal.GDT_Float32)
    target.SetGeoTransform((west, cell_m, 0, north, 0, -cell_m))
    target.SetProjection(like.GetProjection())
    target.GetRasterBand(1).WriteArray(cells)


def make(ground_path, style, seed, folder):
    """The ground must be a GeoTIFF of 5 m cells. Its voids take the nearest height."""
    source = gdal.Open(str(ground_path))
    ground = source.ReadAsArray().astype(float)[:source.RasterYSize // 2 * 2, :source.RasterXSize // 2 * 2]
    ground = ground[tuple(ndimage.distance_transform_edt(~(ground > -100), return_distances=False, return_indices=True))]
    random = np.random.default_rng(seed)
    new, taken = grade_estates(ground, random)
    benches = build_benches(new, taken, random)
    old, error = survey(ground, style, random)
    folder.mkdir(parents=True, exist_ok=True)
    write(folder / "old.tif", old, source, style.cell_m)
    write(folder / "new.tif", new, source, CELL_M)
    write(folder / "true-depth.tif", new - ground, source, CELL_M)
    (folder / "sidehills.json").write_text(json.dumps(benches))
    (folder / "old-error.json").write_text(json.dumps(error))
