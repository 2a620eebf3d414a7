// Models for tests: a few by name, and seeded random ones with an independent answer.
#pragma once

#include <optional>
#include <vector>

#include "exactlp/exactlp.hpp"
#include "linalg/random.hpp"

namespace exactlp::test {

/// docs/examples/production.lp: the optimum is 58 at (10, 6), with prices (5/2, 0, 1/2).
Model production();

/// A whole number in [low, high].
int draw(Random& random, int low, int high);

/// Small whole data with every kind of bound, so that ties, repeated rows and all three statuses
/// are common.
Model random_model(Random& random, int most_rows, int most_columns);

/// A feasible and bounded sparse model with decimal data, many of whose rows are tight at one
/// point.
Model random_feasible_model(Random& random, int rows, int columns);

/// The same problem in other units: each row and column is scaled by a random fraction, times a
/// power of ten up to `orders`.
Model rescaled(const Model& model, Random& random, int orders);

/// Cornuéjols and Dawande's market split, on which branch and bound makes slow progress.
Model market_split(int rows);

struct Truth {
  Status status;
  std::optional<Rational> objective{};

  bool operator==(const Truth&) const = default;
};

Truth truth_of(const Result& result);

/// Solves a small model with whole data by trying every vertex. It shares no code with the solver.
Truth enumerate_vertices(const Model& model);

}  // namespace exactlp::test
