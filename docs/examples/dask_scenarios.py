"""Solves a family of models on a Dask cluster, and checks each proof where it comes back.

With a scheduler's address as its argument it uses that cluster, and otherwise one on this machine.
"""

import copy
import sys

from distributed import Client, LocalCluster

import exactlp


def scenarios() -> list[exactlp.Model]:
    model = exactlp.Model()
    x = model.add_variable("x")
    y = model.add_variable("y", upper=12)
    labour = model.add_constraint("labour", x + y <= 16)
    model.add_constraint("energy", 3 * x + y <= 36)
    model.maximize(4 * x + 3 * y)
    models = []
    for hours in range(11, 22, 2):
        model.set_sides(labour, None, hours)
        models.append(copy.copy(model))
    return models


def main() -> None:
    models = scenarios()
    cluster = sys.argv[1] if len(sys.argv) > 1 else LocalCluster(
        n_workers=2, host="127.0.0.1", dashboard_address=None)
    with Client(cluster) as client:
        results = client.gather(client.map(exactlp.solve, models))
    # A worker need not be trusted: each certificate is checked against our own model.
    if not all(exactlp.verify(model, result.certificate) for model, result in zip(models, results)):
        sys.exit("a proof does not hold")
    print(*(result.objective for result in results))


if __name__ == "__main__":
    main()
