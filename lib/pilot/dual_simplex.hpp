// The floating-point dual simplex method.
//
// It keeps the reduced costs feasible by flipping boxed variables and shifting the costs of the
// others, so "optimal" means primal feasible, and optimal for the working costs.
#pragma once

#include <optional>

#include "pilot/dual_pricing.hpp"
#include "pilot/dual_ratio_test.hpp"

namespace exactlp::pilot {

/// Which of a basis's solutions must be computed again. Each includes those before it.
enum class Stale { nothing, primal, dual };

template <class Real>
class DualSimplex {
 public:
  explicit DualSimplex(SimplexState<Real>& state);

  /// Moves each cost a little towards feasibility, by a random amount, so that ratios do not tie.
  void perturb_costs();
  /// Phase 1: pivots to a dual feasible basis, if there is one and this is not yet.
  void seek_dual_feasibility();
  /// Phase 2.
  Outcome run();
  /// Phase 2 after a few bounds have changed, for a caller that checks the result itself: the
  /// factors need not be fresh at either end. None if the objective passes `cutoff`.
  std::optional<Outcome> resume(const Real& cutoff, Stale stale);

  /// Steepest-edge weights, by position.
  [[nodiscard]] std::vector<Real>& weights() { return pricing_.weights(); }

 private:
  void rebuild();
  void recompute();
  /// Between pivots.
  void maintain();
  void restore_dual_feasibility();
  std::optional<Outcome> iterate();
  /// The ratio test, and the solves that follow it. False if nothing can enter.
  bool find_column(const Real& excess);
  void flip_passed_variables();
  void step_primal(const linalg::SparseVector<Real>& direction, Real step);

  SimplexState<Real>& state_;
  DualPricing<Real> pricing_;
  DualRatioTest<Real> ratio_test_;
  linalg::SparseVector<Real> flip_column_;
  std::vector<bool> in_flip_column_;
  Real rise_{};  // Since it was last cleared, the objective has risen by at most this.
  Index stalled_pivots_ = 0;
  bool skipped_a_row_ = false;
};

}  // namespace exactlp::pilot
