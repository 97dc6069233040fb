"""Scores `geohazard fills` on scenes made from real ground: measure.py GEOHAZARD GROUND.tif... [--styles ...] [--seed N]"""
import argparse
import json
import subprocess
import tempfile
from pathlib import Path

import numpy as np
from osgeo import gdal
from scipy import ndimage

import scenes


def mapped_cells(result, truth, where):
    """Each mapped fill's number from 1, on the grid of the truth."""
    target = gdal.GetDriverByName("MEM").Create("", truth.RasterXSize, truth.RasterYSize, 1, gdal.GDT_Int32)
    target.SetGeoTransform(truth.GetGeoTransform())
    target.SetProjection(truth.GetProjection())
    query = f"SELECT FID + 1 AS number FROM fills WHERE status IN ('large', 'possible') {where}"
    gdal.Rasterize(target, str(result / "fills.shp"), attribute="number", SQLStatement=query)
    return target.ReadAsArray()


def measure(scene, result):
    truth = gdal.Open(str(scene / "true-depth.tif"))
    depth, mapped = truth.ReadAsArray(), mapped_cells(result, truth, "")
    bodies, _ = ndimage.label(depth > 0.5)
    found = []
    for number, box in enumerate(ndimage.find_objects(bodies), 1):
        body = bodies[box] == number
        if body.sum() * scenes.CELL_M ** 2 >= 3000 and depth[box][body].mean() >= 2:
            found.append(np.mean(mapped[box][body] > 0) >= 0.5)
    right = [np.mean(depth[mapped == number] > 0.1) >= 0.5 for number in np.unique(mapped) if number]
    overlap = np.sum((bodies > 0) & (mapped > 0)) / np.sum((bodies > 0) | (mapped > 0))
    sidehills = mapped_cells(result, truth, "AND type = 'sidehill'")
    benches = [sidehills[at["row"], at["column"]] > 0 for at in json.loads((scene / "sidehills.json").read_text())]
    error, taken = json.loads((scene / "old-error.json").read_text()), json.loads((result / "summary.json").read_text())["alignment"]
    miss = np.hypot(*(taken[f"old_displaced_{way}_m"] - error[f"displaced_{way}_m"] for way in ("east", "north")))
    return np.mean(found), np.mean(right), overlap, np.mean(benches), miss


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("geohazard")
    parser.add_argument("grounds", nargs="+")
    parser.add_argument("--styles", nargs="+", choices=scenes.STYLES, default=list(scenes.STYLES))
    parser.add_argument("--seed", type=int, default=1000)
    args = parser.parse_args()
    print("style ground recall precision iou benches shift_miss_m")
    for style in args.styles:
        for seed, ground in enumerate(args.grounds, args.seed):
            with tempfile.TemporaryDirectory() as folder:
                scene, result = Path(folder), Path(folder) / "fills"
                scenes.make(ground, scenes.STYLES[style], seed, scene)
                subprocess.run([args.geohazard, "fills", "--old", scene / "old.tif", "--new", scene / "new.tif", "--out", result], check=True, capture_output=True)
                print(style, Path(ground).name, *(f"{figure:.2f}" for figure in measure(scene, result)), flush=True)


if __name__ == "__main__":
    main()
