// Which candidate the exact simplex takes, and why it always ends.
//
// A pivot that moves the objective can never be undone, so a cycle lies within one run of pivots
// that do not. The rule is greedy until such a run meets a basis for the second time. It is then
// Bland's (1977), which cannot cycle, until the objective moves.
#pragma once

#include <cstdint>
#include <span>
#include <unordered_set>
#include <vector>

#include "number/fraction.hpp"
#include "simplex/variables.hpp"

namespace exactlp::simplex {

/// A variable, and a nonzero amount that speaks for it.
struct Candidate {
  Index variable;
  Fraction amount;
};

class PivotRule {
 public:
  explicit PivotRule(const Variables& variables);

  /// Candidates come by rising index, and there is at least one.
  [[nodiscard]] const Candidate& entering(std::span<const Candidate> reduced_costs) const;
  [[nodiscard]] const Candidate& leaving(std::span<const Candidate> violations) const;

  /// If so, ratio tests must break ties by the lowest index and pass no breakpoint.
  [[nodiscard]] bool follows_bland() const { return bland_; }
  /// For breaking ties otherwise: about log2 |amount|, in the variable's natural unit.
  [[nodiscard]] long size_as_value(Index variable, const Fraction& amount) const;
  [[nodiscard]] long size_as_cost(Index variable, const Fraction& amount) const;

  /// Records the basis after a pivot.
  void record(const Statuses& statuses, bool objective_moved);

 private:
  /// About log2 of each column's largest entry once the rows are scaled alike. Greedy choices that
  /// ignore it follow the model's units, not its geometry.
  std::vector<long> column_sizes_;
  std::unordered_set<std::size_t> seen_;  // Hashes. A collision only brings Bland's rule early.
  bool bland_ = false;
};

}  // namespace exactlp::simplex
