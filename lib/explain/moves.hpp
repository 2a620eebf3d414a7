// The pivots that the simplex method allows from a tableau. Both working a problem and checking a
// worked one go by these.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "explain/tableau.hpp"

namespace exactlp::textbook {

enum class Phase {
  one,        ///< Minimising the sum of the artificials.
  drive_out,  ///< Exchanging artificials that are still basic, at zero.
  entry,      ///< Bringing in the one artificial of all rows, which makes each feasible.
  big_m,
  bad_row,  ///< Bringing the topmost infeasible row to its bound.
  dual,
  two,
};

inline bool charges_m(Phase phase) { return phase == Phase::entry || phase == Phase::big_m; }

/// A variable that could be chosen first: the entering one or, in the dual method, the leaving one.
struct Option {
  Index variable;
  int direction;  ///< The way that it would move.
  WithM gain;     ///< Its reduced cost's size, or its distance from its bound.
};

/// A variable that limits the step.
struct Limit {
  Index variable;
  Number ratio;
  bool at_upper;  ///< Where the leaving variable ends.
};

class Moves {
 public:
  Moves(const Tableau& tableau, Phase phase);

  [[nodiscard]] const Tableau& tableau() const { return tableau_; }
  /// Whether the leaving variable is chosen first.
  [[nodiscard]] bool is_dual() const { return phase_ == Phase::dual || phase_ == Phase::drive_out; }
  /// The objective that is being minimised.
  [[nodiscard]] const Costs& costs() const { return costs_; }
  [[nodiscard]] std::optional<Index> bad_variable() const { return bad_; }

  /// In the order of the columns.
  [[nodiscard]] std::vector<Option> options() const;
  /// Everything that limits an option's step, in that order.
  [[nodiscard]] std::vector<Limit> limits(const Option& option) const;
  /// Why the pivot is not allowed; none if it is. `names` stand in for the equations' own.
  [[nodiscard]] std::optional<std::string> objection(
      Index entering, Index leaving, const std::function<std::string(Index)>& names = {}) const;

 private:
  [[nodiscard]] std::vector<Limit> primal_limits(const Option& option) const;
  [[nodiscard]] std::vector<Limit> entry_limits(const Option& option) const;
  [[nodiscard]] std::vector<Limit> dual_limits(const Option& option) const;

  const Tableau& tableau_;
  Phase phase_;
  std::optional<Index> bad_;
  Costs costs_;
};

/// The limits with the least ratio.
std::vector<Limit> tightest(std::vector<Limit> limits);

/// The objective that brings a variable back towards the bound that it breaks.
Costs violation_costs(const Tableau& tableau, Index k);

}  // namespace exactlp::textbook
