// The dual simplex's choice of a leaving row, by steepest edge (Forrest and Goldfarb 1992).
//
// Row i's weight is the squared norm of row i of B^-1, the length of its edge in the dual. The best
// row has the largest infeasibility^2 / weight.
#pragma once

#include <vector>

#include "pilot/simplex_state.hpp"

namespace exactlp::pilot {

template <class Real>
class DualPricing {
 public:
  /// All weights start at 1, which is exact for the basis of logicals.
  explicit DualPricing(SimplexState<Real>& state);

  /// Takes in a new set of basic values.
  void reset();
  /// Takes in one changed basic value, or its weight.
  void refresh(Index position) {
    const Real amount = state_.primal_infeasibility(position);
    Index& place = places_[position];
    if (amount > state_.tolerance) {
      if (place < 0) {
        place = count_++;
        candidates_[place] = position;
      }
      merits_[place] = amount * amount / weights_[position];
    } else if (place >= 0) {
      withdraw(position);
    }
  }
  /// Leaves a candidate out until it is next refreshed.
  void withdraw(Index position);

  /// The best infeasible row, with the state's `inverse_row` solved for it; or -1 if none.
  Index choose();
  /// What `update_weights` needs of that row. It may run beside another solve.
  void solve_products();
  /// About how many operations that takes.
  [[nodiscard]] std::int64_t product_work() const {
    constexpr Index short_row = 20;  // Its products are few, whatever the others' were.
    const Index count = state_.inverse_row.count;
    return state_.lu.solve_work(
        count < short_row ? count : static_cast<Index>(products_.density * state_.problem.rows));
  }
  /// Updates the weights for the pivot in the state's `column`, before the exchange.
  void update_weights(Index position);
  [[nodiscard]] std::vector<Real>& weights() { return weights_; }

 private:
  SimplexState<Real>& state_;
  std::vector<Real> weights_;
  // The infeasible rows and their merits, side by side, and each row's place among them.
  std::vector<Index> candidates_;
  std::vector<Real> merits_;
  std::vector<Index> places_;
  Index count_ = 0;
  linalg::SparseVector<Real> products_;  // Of each row of B^-1 with the leaving one.
};

}  // namespace exactlp::pilot
