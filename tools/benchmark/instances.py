"""The models to time: the public data sets, uncompressed, and generated families."""

import bz2
import gzip
import random
import re
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Iterator, Optional

GENERATED = "transport"


@dataclass(frozen=True)
class Instance:
    name: str
    path: Path
    status: str
    objective: Optional[Fraction]


def uncompress(source: Path, folder: Path) -> Path:
    if source.suffix not in (".gz", ".bz2"):
        return source
    codec = gzip if source.suffix == ".gz" else bz2
    target = folder / source.stem
    target.write_bytes(codec.decompress(source.read_bytes()))
    return target


def write_transport(path: Path, size: int) -> None:
    """A balanced problem with `size` sources and as many sinks, and every route open."""
    generator = random.Random(size)
    supplies = [generator.randint(10, 100) for _ in range(size)]
    demands = generator.sample(supplies, size)
    with path.open("w") as out:
        out.write("NAME          transport\nROWS\n N  cost\n")
        out.writelines(f" E  {side}{k}\n" for side in "sd" for k in range(size))
        out.write("COLUMNS\n")
        for route in range(size * size):
            source, sink = divmod(route, size)
            cost = generator.randint(1, 1000)
            out.write(f"    x{route:<7}  cost      {cost:>12}   s{source:<7}  {1:>12}\n")
            out.write(f"    x{route:<7}  d{sink:<7}  {1:>12}\n")
        out.write("RHS\n")
        for side, amounts in (("s", supplies), ("d", demands)):
            out.writelines(f"    rhs       {side}{k:<7}  {v:>12}\n" for k, v in enumerate(amounts))
        out.write("ENDATA\n")


def instances(data: Path, collection: str, pattern: str, scratch: Path) -> Iterator[Instance]:
    """The models of one set whose names match `pattern`."""
    if collection == GENERATED:
        for size in (200, 632):  # The second has ten times the nonzeros.
            path = scratch / f"transport-{size}.mps"
            if re.search(pattern, path.stem):
                write_transport(path, size)
                yield Instance(path.stem, path, "optimal", None)
        return
    for line in (data / collection / "expected.tsv").read_text().splitlines()[1:]:
        file, status, objective = line.split("\t")
        name = file.split(".")[0]
        if re.search(pattern, name):
            path = uncompress(data / collection / file, scratch)
            yield Instance(name, path, status, None if objective == "-" else Fraction(objective))
