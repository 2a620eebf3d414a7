// The floating-point primal simplex method, with Devex pricing and Harris's ratio test (Harris
// 1973).
//
// It keeps the basic values feasible by shifting bounds, and "optimal"
// means dual feasible, and optimal for the working bounds.
#pragma once

#include <optional>
#include <vector>

#include "pilot/simplex_state.hpp"

namespace exactlp::pilot {

template <class Real>
class PrimalSimplex {
 public:
  explicit PrimalSimplex(SimplexState<Real>& state);

  Outcome run();

 private:
  void rebuild();
  void recompute();
  void widen_bounds(Index position, const Real& margin);
  std::optional<Outcome> iterate();
  [[nodiscard]] Index choose_entering();
  [[nodiscard]] Index choose_leaving(int direction) const;
  [[nodiscard]] Real room(Index position, const Real& rate) const;
  void step_primal(const Real& step);
  void update_weights(Index position, Index entering);
  void consider(Index variable);

  SimplexState<Real>& state_;
  std::vector<Real> weights_;
  std::vector<Index> candidates_;  // Every dual infeasible variable, and perhaps others.
  std::vector<bool> is_candidate_;
  Index stalled_pivots_ = 0;
  bool skipped_a_column_ = false;
};

/// Phase 1: pivots to a primal feasible basis, if it can find one.
template <class Real>
void seek_primal_feasibility(SimplexState<Real>& state);

}  // namespace exactlp::pilot
