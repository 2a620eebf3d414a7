"""Times vertex and facet enumeration beside lrs and cddlib."""

import re
import shutil
import statistics
from pathlib import Path

from . import report
from .measure import ENOUGH_SECONDS, Measurement, run
from .solvers import OURS

POLYHEDRA = "polyhedra"
PEERS = ("lrs", "scdd_gmp")
# The set's 15 rays are the count of lrs, which prints one of the nine axes seven times.
DISTINCT_RAYS = {"sampleh8.ine": "9"}


def time_command(command: list[str], expected: str, scratch: Path, limit: float,
                 repeats: int) -> Measurement:
    """The median time. The output, or a file written beside the input, must match `expected`."""
    before = set(scratch.glob("input.*"))
    seconds, output = run(command, scratch, limit)
    if output is None:
        return Measurement(seconds, 0, "time limit", {})
    for written in set(scratch.glob("input.*")) - before:
        output += written.read_text()
    times = [seconds]
    while len(times) <= repeats and sum(times) < ENOUGH_SECONDS:
        times.append(run(command, scratch, limit)[0])
    verdict = "right" if re.search(expected, output, re.MULTILINE) else "failed"
    return Measurement(statistics.median(times), 0, verdict, {})


def expected_summary(vertices: str, rays: str, lines: str, facets: str) -> str:
    if facets != "-":
        return rf"^\* {facets} rows? "
    if vertices == "0":
        return r"^\* the polyhedron is empty"
    return rf"^\* {vertices} points?, {rays} rays?, {lines} lines?$"


def time_polyhedra(data: Path, programs: Path, scratch: Path, limit: float,
                   repeats: int) -> report.Table:
    """Our counts are checked; a peer need only finish its list, or find the polyhedron empty."""
    table: report.Table = {}
    for line in (data / POLYHEDRA / "expected.tsv").read_text().splitlines()[1:]:
        file, *counts = line.split("\t")
        counts[1] = DISTINCT_RAYS.get(file, counts[1])
        folder = scratch / file
        folder.mkdir()
        copy = "input" + Path(file).suffix
        shutil.copyfile(data / POLYHEDRA / file, folder / copy)
        ours = [str(programs / "exactlp"), "facets" if file.endswith(".ext") else "vertices", copy]
        row = {OURS: time_command(ours, expected_summary(*counts), folder, limit, repeats)}
        peers = {peer: time_command([peer, copy], r"^end|No feasible", folder, limit, repeats)
                 for peer in PEERS if shutil.which(peer)}
        if peers:
            peers[report.BEST_PEER] = report.quickest(peers.values())
        table[file] = row | peers
    return table
