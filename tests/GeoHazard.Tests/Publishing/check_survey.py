"""Compares a survey's fill scores, tiles, KMZ and portal polygons with its rasters, using GDAL alone.

Usage: check_survey.py SURVEY_DIR. Prints JSON.
"""
import functools
import json
import sys

import numpy as np
from osgeo import gdal, ogr, osr
from scipy import ndimage

gdal.UseExceptions()
ZOOM, SAMPLES, FINER = 16, 2000, 4
folder = sys.argv[1]
class_file = gdal.Open(f"{folder}/risk/class.tif")
classes = class_file.ReadAsArray()
west, cell_x, _, north, _, cell_y = class_file.GetGeoTransform()
colours = {class_file.GetRasterBand(1).GetColorTable().GetColorEntry(n)[:3]: n for n in range(1, 6)}
grid_crs, degrees = class_file.GetSpatialRef(), osr.SpatialReference()
degrees.ImportFromEPSG(6668)
degrees.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
to_degrees = osr.CoordinateTransformation(grid_crs, degrees)


def burn(path, where, finer=1):
    """Which cells of the risk grid, each cut into finer x finer, have their centres in the chosen features."""
    target = gdal.GetDriverByName("MEM").Create("", classes.shape[1] * finer, classes.shape[0] * finer)
    target.SetGeoTransform((west, cell_x / finer, 0, north, 0, cell_y / finer))
    target.SetSpatialRef(grid_crs)
    source = ogr.Open(path)
    layer = source.GetLayer()
    layer.SetAttributeFilter(where)
    gdal.RasterizeLayer(target, [1], layer, burn_values=[1])
    return target.ReadAsArray() > 0


@functools.cache
def picture(path):
    return gdal.Translate("", path, format="MEM", rgbExpand="rgba").ReadAsArray()


def check_fills():
    path = f"{folder}/fills/fills.geojson"
    scores = gdal.Open(f"{folder}/risk/score.tif").ReadAsArray()
    scores[classes == 0] = np.nan
    with open(path, encoding="utf-8") as file:
        fills = [feature["properties"] for feature in json.load(file)["features"]]
    fills = [fill for fill in fills if fill["status"] in ("large", "possible")]
    worst, out_of_range = 0, 0
    for fill in fills:
        inside = burn(path, f"id = '{fill['id']}'")
        worst = max(worst, abs(float(np.nanmean(scores[inside])) - fill["score_mean"]))
        least = np.nanmax(scores[ndimage.binary_erosion(inside)], initial=-np.inf)
        most = np.nanmax(scores[ndimage.binary_dilation(inside, np.ones((3, 3)))])
        out_of_range += not least - 0.005 <= fill["score_max"] <= most + 0.005
    return {"fills": len(fills), "worst_mean_score_difference": worst, "highest_scores_out_of_range": out_of_range}


def check_pictures():
    """A tile must show a cell's class at the cell's centre; the KMZ, whose pixels are as large as the cells, within a pixel."""
    kmz = f"{folder}/risk/risk.kmz"
    left, width, _, top, _, height = gdal.Open(kmz).GetGeoTransform()
    overlay = picture(f"/vsizip/{{{kmz}}}/class.png")
    tile_misses = kmz_misses = 0
    for row, column in np.random.default_rng(1).choice(np.argwhere(classes > 0), SAMPLES):
        lon, lat, _ = to_degrees.TransformPoint(west + (column + 0.5) * cell_x, north + (row + 0.5) * cell_y)
        x = int((lon + 180) / 360 * (256 << ZOOM))
        y = int((1 - np.arcsinh(np.tan(np.radians(lat))) / np.pi) / 2 * (256 << ZOOM))
        tile = picture(f"{folder}/map/tiles/risk-class/{ZOOM}/{x // 256}/{y // 256}.png")
        tile_misses += colours.get(tuple(tile[:3, y % 256, x % 256])) != int(classes[row, column])
        x, y = int((lon - left) / width), int((lat - top) / height)
        near = overlay[:3, max(0, y - 1):y + 2, max(0, x - 1):x + 2].reshape(3, -1).T
        kmz_misses += classes[row, column] not in [colours.get(tuple(pixel)) for pixel in near]
    return {"tile_misses": tile_misses, "kmz_misses": kmz_misses}


def check_polygons():
    """The displacement is where a parabola through the overlaps at neighbouring shifts has its peak."""
    drawn = burn(f"{folder}/map/portal/risk.kml", None, FINER)
    high = np.kron(classes >= 4, np.ones((FINER, FINER), bool))
    metres = [111_000 * -cell_y, 111_000 * cell_x * np.cos(np.radians(north))] if grid_crs.IsGeographic() else [-cell_y, cell_x]
    offsets = []
    for axis in (0, 1):
        before, at, after = (int((np.roll(drawn, shift, axis) & high).sum()) for shift in (-FINER, 0, FINER))
        offsets.append((after - before) / (2 * (2 * at - before - after)) * metres[axis])
    both = (drawn & high).sum()
    return {"kml_area_ratio": drawn.sum() / high.sum(), "kml_covers": both / high.sum(), "kml_displacement_m": np.hypot(*offsets)}


print(json.dumps(check_fills() | check_pictures() | check_polygons()))
