"""The whole command on a large table, beside ogr2ogr copying that table. It prints a table of doc/performance.md."""
import argparse
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

DATA = Path(__file__).resolve().parent.parent / "demo" / "data"
Command = list[str | Path]
COPY, LEAN_COPY = "ogr2ogr, a copy", "ogr2ogr, a lean copy"


def write_points(path: Path, count: int) -> None:
    """All the digits of a double, in the box of the contiguous United States."""
    dice = random.Random(1)
    with path.open("w") as table:
        table.write("id,x,y\n")
        table.writelines(f"{i + 1},{dice.uniform(-125, -66)},{dice.uniform(24, 50)}\n" for i in range(count))


def measure(command: Command, output: Path) -> tuple[float, float]:
    """The seconds on the clock, and the peak of resident memory in MB."""
    with tempfile.TemporaryFile() as messages:
        start = time.perf_counter()
        child = subprocess.Popen(command, stdout=messages, stderr=messages)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        if status != 0:
            messages.seek(0)
            sys.exit(messages.read().decode())
    output.unlink(missing_ok=True)
    return seconds, usage.ru_maxrss * 1024 / 1e6


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmark/run command", description=__doc__)
    parser.add_argument("markless", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--map", type=Path, default=DATA / "countries.geojson", help="the map to locate the points in")
    parser.add_argument("--points", type=int, nargs="+", default=[100, 1_000_000], help="the sizes of the table")
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    print("| Points | Job | Time | Times as fast as the copy | As the lean copy | Memory |\n" + "| --- " * 6 + "|")
    with tempfile.TemporaryDirectory() as folder:
        table, output = Path(folder, "points.csv"), Path(folder, "out.geojson")
        copy: Command = ["ogr2ogr", "-f", "GeoJSONSeq", output, table,
                         "-oo", "X_POSSIBLE_NAMES=x", "-oo", "Y_POSSIBLE_NAMES=y"]
        jobs: dict[str, Command] = {
            COPY: copy,
            LEAN_COPY: [*copy, "-oo", "KEEP_GEOM_COLUMNS=NO"],
            "`delaunay`": [options.markless, "delaunay", table, "-o", output],
            "`voronoi`": [options.markless, "voronoi", table, "-o", output],
            f"`locate` in {options.map.stem}": [options.markless, "locate", options.map, table, "-o", output],
            "`hull`, no output file": [options.markless, "hull", table]}
        for count in options.points:
            write_points(table, count)
            rounds = [{name: measure(command, output) for name, command in jobs.items()} for _ in range(options.runs)]
            seconds = {name: statistics.median(results[name][0] for results in rounds) for name in jobs}
            for name in jobs:
                memory = max(results[name][1] for results in rounds)
                print(f"| {count:,} | {name} | {seconds[name]:.3g} s | {seconds[COPY] / seconds[name]:.2g} "
                      f"| {seconds[LEAN_COPY] / seconds[name]:.2g} | {memory:.0f} MB |", flush=True)


if __name__ == "__main__":
    main()
