"""What each kernel costs, and where plain doubles fail. It prints the tables of doc/kernel-study.md."""
import argparse
import json
import random
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

DATA = Path(__file__).resolve().parent.parent / "demo" / "data"
KERNELS = ["double", "epick", "epeck", "rational"]
HARD_CASES = [("hull", "dented_hull"), ("intersect", "near_touch"), ("delaunay", "sliver"),
              ("delaunay", "endless_walk"), ("traverse", "overlap"), ("traverse", "broken_sweep")]
Result = dict[str, Any]


def random_points(dice: random.Random) -> str:
    return "".join(f"POINT ({dice.random()} {dice.random()})\n" for _ in range(100_000))


def grid_points(_: random.Random) -> str:
    """Tenths, turned by 45 degrees: rows and squares that rounding has all but kept."""
    return "".join(f"POINT ({(i + j) / 10} {(i - j) / 10})\n" for i in range(316) for j in range(316))


def random_segments(dice: random.Random) -> str:
    starts = [(dice.random(), dice.random()) for _ in range(30_000)]
    return "".join(f"LINESTRING ({x} {y}, {x + dice.uniform(-0.01, 0.01)} {y + dice.uniform(-0.01, 0.01)})\n"
                   for x, y in starts)


def grid_segments(dice: random.Random) -> str:
    """Between near tenths, so that many nearly overlap, or nearly meet in one point."""
    starts = [(dice.randrange(200), dice.randrange(200)) for _ in range(30_000)]
    return "".join(f"LINESTRING ({x / 10} {y / 10}, {(x + dice.randint(-3, 3)) / 10} {(y + dice.randint(-3, 3)) / 10})\n"
                   for x, y in starts)


def run(command: Path, job: str, path: Path, kernel: str, *flags: str) -> Result:
    """The job's JSON, if it printed any, and a `failure` if plain doubles had one."""
    done = subprocess.run([command, job, path, "--kernel", kernel, "--json", *flags], capture_output=True, text=True)
    _, has_failed, failure = done.stderr.strip().rpartition("plain doubles failed: ")
    if done.returncode != 0 and not has_failed:
        sys.exit(done.stderr)
    return {**json.loads(done.stdout or "{}"), "failure": failure.split(" (")[0].split(",")[0] if has_failed else None}


def counts_of(result: Result) -> Result:
    return {key: value for key, value in result.items()
            if key not in ("kernel", "seconds", "correct", "failure", "predicates", "skipped")}


def print_table(head: list[str], rows: list[list[str]]) -> None:
    for row in [head, ["---"] * len(head), *rows]:
        print("|", " | ".join(row), "|")
    print()


def time_kernels(command: Path, job: str, path: Path, repeats: int) -> list[str]:
    rounds = [[run(command, job, path, kernel) for kernel in KERNELS] for _ in range(repeats)]
    if any(counts_of(result) != counts_of(rounds[0][1]) for result in rounds[0][2:]):
        sys.exit(f"the exact kernels disagree on {job} {path}")
    seconds = {kernel: statistics.median(results[i]["seconds"] for results in rounds)
               for i, kernel in enumerate(KERNELS) if not rounds[0][i]["failure"]}
    ratios = {kernel: f"{time / seconds['epick']:.2f}" for kernel, time in seconds.items()}
    return [f"{seconds['epick'] * 1000:.1f} ms", ratios.get("double") or f"**{rounds[0][0]['failure']}**",
            ratios["epeck"], ratios["rational"]]


def count_stages(command: Path, job: str, path: Path) -> list[str]:
    rows = run(command, job, path, "epick", "--stats")["predicates"]
    totals = [str(sum(row[key] for row in rows)) for key in ("calls", "intervals", "exact")]
    return [*totals, str(max((row["largest_operand_bits"] for row in rows), default=0))]


def describe(result: Result) -> str:
    counts = ", ".join(f"{key} {value:.4g}" for key, value in counts_of(result).items())
    return ": ".join(part for part in (result["failure"], counts) if part)


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmark/run kernels", description=__doc__)
    parser.add_argument("command", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--map", type=Path, default=DATA / "countries.geojson", help="a real map, in place of the sample")
    parser.add_argument("--figures", type=Path, help="a folder for the pictures of the wrong hull and the right one")
    parser.add_argument("--repeats", type=int, choices=range(1, 100), metavar="N", default=3)
    options = parser.parse_args()

    times, stages = [], []
    with tempfile.TemporaryDirectory() as folder:
        for jobs, makers in [(("traverse", "intersect"), (random_segments, grid_segments)),
                             (("delaunay", "hull"), (random_points, grid_points))]:
            scattered, degenerate = (Path(folder, f"{make.__name__}.wkt") for make in makers)
            for path, make in zip((scattered, degenerate), makers, strict=True):
                path.write_text(make(random.Random(1)))
            for job in jobs:
                for name, path in [("random", scattered), ("real", options.map), ("degenerate", degenerate)]:
                    times.append([f"`{job}`", name, *time_kernels(options.command, job, path, options.repeats)])
                    stages.append([f"`{job}`", name, *count_stages(options.command, job, path)])
    print_table(["Job", "Input", "`epick`", "`double`", "`epeck`", "`rational`"], times)
    print_table(["Job", "Input", "Calls", "Settled by intervals", "Settled exactly", "Largest operand, in bits"], stages)

    print_table(["Job", "File", "Exact", "Plain doubles"],
                [[f"`{job}`", f"`{name}.wkt`",
                  *(describe(run(options.command, job, DATA / "hard" / f"{name}.wkt", kernel)) for kernel in ("epick", "double"))]
                 for job, name in HARD_CASES])
    for kernel in ("double", "epick") if options.figures else ():
        run(options.command, "hull", DATA / "hard" / "dented_hull.wkt", kernel, "-o", str(options.figures / f"hull-{kernel}.svg"))


if __name__ == "__main__":
    main()
