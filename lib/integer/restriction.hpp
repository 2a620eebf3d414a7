// A part of the relaxation as a model of its own.
#pragma once

#include "exactlp/solve.hpp"
#include "integer/relaxation.hpp"
#include "solve/journal.hpp"

namespace exactlp::integer {

/// Minimises the whole objective over some columns of the region, with the rest held.
struct Restriction {
  /// `held` has a value for each of the model's columns, which counts for those left out. `rows`
  /// are the region's.
  Restriction(const Relaxation& relaxation, std::vector<Index> kept, std::vector<Number> held,
              std::span<const Index> rows);

  /// A point of this model as one of the whole.
  [[nodiscard]] ExactVector widened(const ExactVector& point) const;

  Model model;
  std::vector<Index> columns;
  std::vector<Number> values;
};

/// Each column's lower bound, or 0 if it has none.
std::vector<Number> lower_bounds(const Relaxation& relaxation);

/// What a search runs under.
struct Run {
  const SolveOptions& options;
  Journal& journal;

  /// For a solve within this one, with the time that is left.
  [[nodiscard]] SolveOptions inner_options() const;
  /// Books an inner solve's pivots. Throws Stopped if it was.
  void account(const Result& result) const;
};

}  // namespace exactlp::integer
