# SPDX-License-Identifier: GPL-3.0-or-later
"""Walks the parts of a packed map, and clips the partitions of a table, with Dask: on_a_cluster.py MAP FOLDER."""

import sys
from pathlib import Path

import geopandas
import shapely
from distributed import Client, LocalCluster

import markless


def count_edges(part: int, world: markless.Subdivision, parts: int) -> int:
    return len(world.edge_array(part=(part, parts)))


def main(map_path: str, folder: str) -> None:
    countries = markless.Shapes.from_shapely(geopandas.read_file(map_path))
    markless.Subdivision(countries).save(Path(folder, "world.mkl"))
    world = markless.Subdivision.open(Path(folder, "world.mkl"))
    tropics = markless.Shapes.from_shapely(shapely.box(-180, -23.5, 180, 23.5))

    with (
        LocalCluster(
            n_workers=2, host="127.0.0.1", dashboard_address=None, scheduler_kwargs={"dashboard_address": "127.0.0.1:0"}
        ) as cluster,
        Client(cluster) as client,
    ):
        # Each worker gets the path of the map, and reads the pages of its own parts.
        counts = client.gather(client.map(count_edges, range(8), world=world, parts=8))
        partitions = [countries[first : first + 50] for first in range(0, len(countries), 50)]
        clipped = client.gather(client.map(markless.clip, partitions, mask=tropics))

    print(sum(counts), "edges")
    print(sum(int((shapely.area(part.to_shapely()) > 0).sum()) for part in clipped), "countries reach the tropics")


if __name__ == "__main__":
    main(*sys.argv[1:])
