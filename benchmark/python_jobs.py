# SPDX-License-Identifier: GPL-3.0-or-later
"""Times the Python package beside GeoPandas and SciPy, from Shapely's geometries to Shapely's geometries."""

import argparse
import statistics
import time
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import scipy.spatial
import shapely

import markless


def race(name: str, ours: Callable[[], Any], peer: Callable[[], Any], measure: Callable[[Any], float]) -> None:
    if not np.isclose(measure(ours()), measure(peer()), rtol=1e-6):
        raise RuntimeError(f"the results of {name} disagree")
    times: list[list[float]] = [[], []]
    for _ in range(5):
        for own, run in zip(times, (ours, peer), strict=True):
            start = time.perf_counter()
            run()
            own.append(time.perf_counter() - start)
    first, second = map(statistics.median, times)
    print(f"| {name} | {first * 1e3:.3g} ms | {second * 1e3:.4g} ms | {second / first:.3g} |", flush=True)


def area(result: Any) -> float:
    return float(shapely.area(result.geometry.values).sum())


def race_overlay(name: str, a: Any, b: Any, how: Any = "intersection") -> None:
    race(
        f"{how} of {name}", partial(markless.overlay, a, b, how), partial(geopandas.overlay, a, b, how, keep_geom_type=True), area
    )


def squares_over(frame: Any, side: int) -> Any:
    x0, y0, x1, y1 = frame.total_bounds
    x, y = np.meshgrid(np.linspace(x0, x1, side + 1), np.linspace(y0, y1, side + 1))
    return geopandas.GeoDataFrame(geometry=shapely.box(x[:-1, :-1], y[:-1, :-1], x[1:, 1:], y[1:, 1:]).ravel(), crs=frame.crs)


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmark/run python", description=__doc__)
    parser.add_argument(
        "--map",
        nargs=3,
        type=Path,
        metavar=("A", "B", "C"),
        default=[Path(__file__).parents[1] / "demo/data/countries.geojson"] * 3,
        help="A is overlaid with B, and C with a grid",
    )
    parser.add_argument("--by", default="continent", help="the field by which C is dissolved")
    arguments = parser.parse_args()
    warnings.simplefilter("ignore")
    a, b, c = (frame.set_geometry(markless.repair(frame).values) for frame in map(geopandas.read_file, arguments.map))
    names = [path.stem for path in arguments.map]

    print("| Work | Markless | GeoPandas or SciPy | Times as fast |\n| --- | --- | --- | --- |")
    race_overlay("4 squares with 9", squares_over(a, 2), squares_over(a, 3))
    for how in "intersection", "union":
        race_overlay(f"{names[0]} with {names[1]}", a, b, how)
        race_overlay(f"{names[2]} with 10,000 squares", c, squares_over(c, 100), how)
    centers = np.random.default_rng(1).random((2, 200, 2)) * 10
    race_overlay(
        "200 discs that overlap with 200 more",
        *(geopandas.GeoDataFrame(geometry=shapely.buffer(shapely.points(p), 1)) for p in centers),
    )
    race(
        f"dissolving {names[2]}",
        partial(markless.dissolve, c, by=arguments.by),
        partial(c[[arguments.by, "geometry"]].dissolve, arguments.by),
        area,
    )
    for count in 10, 1_000_000:
        points = np.random.default_rng(1).random((count, 2))
        race(f"delaunay of {count:,} points", partial(markless.delaunay, points), partial(scipy_triangles, points), len)


def scipy_triangles(points: Any) -> Any:
    return scipy.spatial.Delaunay(points).simplices


if __name__ == "__main__":
    main()
