"""Times the installed command: a cold review with its report, and fleets. Linux or macOS, on an idle machine.

python benchmarks/speed.py [--designs N]
"""

import argparse
import copy
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import yaml

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
FAMILIES = ("drawn-cup", "machined-needle", "needle-cage", "cam-follower", "thrust-needle", "crossed-roller")
FLOOR = "import jinja2, pydantic, yaml\nclass Model(pydantic.BaseModel):\n    size: int\nModel(size=1)"
ROUNDS = 3
CHECK = ["-m", "reviewer", "check"]


def example_bearing(kind: str, name: str) -> dict[str, Any]:
    return yaml.safe_load((EXAMPLES / kind / f"{name}.yaml").read_text("utf-8"))["bearings"][0]


def write_fleet(folder: Path, kind: str, count: int) -> Path:
    """Two-bearing designs from the examples, no two with the same figures."""
    examples = [example_bearing(kind, name) for name in FAMILIES]
    chance = random.Random(1)
    folder.mkdir()
    for number in range(count):
        bearings = [
            _varied(bearing, name, chance) for bearing, name in zip(chance.sample(examples, 2), "AB", strict=True)
        ]
        text = yaml.safe_dump({"name": f"Design {number}", "bearings": bearings}, allow_unicode=True)
        (folder / f"{number:05}.yaml").write_text(text, "utf-8")
    return folder


def _varied(bearing: dict[str, Any], name: str, chance: random.Random, scale: float = 1) -> dict[str, Any]:
    bearing = copy.deepcopy(bearing) | {"id": name}
    loads = [(bearing.get("load", {}), key, scale) for key in ("radial", "axial", "moment", "peak_radial")]
    for holder, key, factor in (*loads, (bearing, "speed", 1), (bearing, "temperature", 1)):
        if key in holder:
            figure, unit = holder[key].split(maxsplit=1)
            holder[key] = f"{float(figure) * factor * chance.uniform(0.95, 1):.5f} {unit}"
    return bearing


def write_mixed_fleet(folder: Path, tries: int) -> Path:
    """Passing designs that share little: any listed bearing in the place of an example's, with the loads to suit."""
    from reviewer.catalog.bearings import Catalog

    catalog, chance = Catalog(), random.Random(2)
    examples = (example_bearing("sound", path.stem) for path in sorted(EXAMPLES.glob("sound/*")))
    listed = [(b, catalog.find(b["designation"], b.get("maker"))) for b in examples if "designation" in b]
    rated = [(bearing, row, [*catalog.bearings(row.type)]) for bearing, row in listed if row.dynamic_rating]
    candidates = []
    while len(candidates) < tries:
        bearing, row, others = chance.choice(rated)
        if (other := chance.choice(others)).dynamic_rating:
            bearing = _varied(bearing, "A", chance, other.dynamic_rating / row.dynamic_rating)
            candidates.append(bearing | {"designation": other.designation, "maker": other.maker})
    folder.mkdir()
    for number, bearing in enumerate(candidates):
        (folder / f"{number:05}.json").write_text(json.dumps({"bearings": [bearing]}), "utf-8")
    words = [sys.executable, *CHECK, str(folder), "--format", "json", "--no-fixes"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        passing = [
            b for b, line in zip(candidates, process.stdout, strict=True) if json.loads(line)["verdict"] == "pass"
        ]
    for path in folder.iterdir():
        path.unlink()
    for number, pair in enumerate(zip(passing[::2], passing[1::2], strict=False)):
        text = yaml.safe_dump({"bearings": [pair[0], pair[1] | {"id": "B"}]}, allow_unicode=True)
        (folder / f"{number:05}.yaml").write_text(text, "utf-8")
    return folder


def timed(words: list[str], folder: Path, matcher: str = "") -> tuple[float, float, set[str]]:
    """Seconds, the largest process in MB, and the verdicts and matchers that its JSON names."""
    environment = os.environ | {"BEARING_REVIEW_MATCHER": matcher}
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, *words], cwd=folder, env=environment, stdout=output, stderr=subprocess.DEVNULL
        )
        usage = os.wait4(process.pid, 0)[2]
        seconds = time.perf_counter() - start
        output.seek(0)
        results = (json.loads(line) for line in output if line.startswith(b"{"))
        seen = {f"{result['verdict']} ({result.get('engine')})" for result in results}
    return seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3), seen


def two_bearings(folder: Path, kind: str) -> Path:
    design = folder / f"two-{kind}.yaml"
    design.write_text(yaml.safe_dump({"bearings": [example_bearing(kind, name) for name in FAMILIES[:2]]}), "utf-8")
    return design


def cold(folder: Path) -> None:
    """Each run is paired with one of the floor, since the machine's speed drifts."""
    os.environ["BEARING_REVIEW_CACHE"] = str(folder / "cache")
    check = [*CHECK, "--report", str(folder / "cold.html")]
    sound = str(two_bearings(folder, "sound"))
    first = timed([*check, sound, "--rules", str(EXAMPLES / "company-rules")], folder)[0]
    print(f"first run with a company's rules, which checks and caches all rules: {first:.2f} s")
    for label, design in (
        ("two bearings", sound),
        ("two bearings on a geared shaft", str(EXAMPLES / "gearbox-shaft.yaml")),
        ("two faulty bearings, with fixes", str(two_bearings(folder, "faulty"))),
    ):
        pairs = [(timed(["-c", FLOOR], folder)[0], timed([*check, design], folder)[0]) for _ in range(41)]
        floor, ours = map(statistics.median, zip(*pairs, strict=True))
        ratio = statistics.median(review / bare for bare, review in pairs)
        print(f"cold review with its report, {label}: {ours:.3f} s; floor {floor:.3f} s; ratio {ratio:.2f}")


def fleets(rows: list[tuple[str, Path, int, str]]) -> None:
    """Each row is a label, a folder, the jobs and the matcher. They take turns, since the machine's speed drifts."""
    rounds = [
        [timed([*CHECK, str(path), "--format", "json", "--jobs", str(jobs)], path, by) for _, path, jobs, by in rows]
        for _ in range(ROUNDS)
    ]
    for (label, folder, jobs, _), runs in zip(rows, zip(*rounds, strict=True), strict=True):
        count = len(list(folder.iterdir()))
        rates = sorted(count / seconds for seconds, _, _ in runs)
        spread = f"{statistics.median(rates):.1f} a second ({rates[0]:.1f} to {rates[-1]:.1f})"
        print(f"{label}, {count} designs, --jobs {jobs}: {spread}, {max(run[1] for run in runs):.0f} MB;", *runs[0][2])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--designs", type=int, default=10_000)
    count = parser.parse_args().designs
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        cold(folder)
        many = write_fleet(folder / "sound", "sound", count)
        fleets(
            [
                ("passing", many, 1, ""),
                ("passing", many, 2, ""),
                ("passing", many, 1, "plain"),
                ("passing, any listed bearing", write_mixed_fleet(folder / "mixed", 3 * count // 2), 1, ""),
                ("failing, with fixes", write_fleet(folder / "faulty", "faulty", count // 100), 1, ""),
            ]
        )


if __name__ == "__main__":
    main()
