#include "pilot/dual_pricing.hpp"

#include <algorithm>
#include <array>

namespace exactlp::pilot {
namespace {

/// Cancellation can leave an updated weight near zero or below, where it would win every time.
constexpr double least_weight = 1e-4;
/// A row whose weight was below this share of the truth won unfairly, and the choice is made again.
constexpr double fair_share = 0.25;

/// The place of the largest value. Blocks are compared by their maxima, which takes no branches.
template <class Real>
Index place_of_largest(const Real* values, Index count) {
  constexpr Index block = 32;
  constexpr Index lanes = 4;
  Index start = 0;
  Real best = values[0];
  Index k = 0;
  for (; k + block <= count; k += block) {
    std::array<Real, lanes> most{};
    for (Index step = k; step < k + block; step += lanes) {
      for (Index lane = 0; lane < lanes; ++lane)
        most[lane] = std::max(most[lane], values[step + lane]);
    }
    const Real largest = std::max(std::max(most[0], most[1]), std::max(most[2], most[3]));
    if (largest > best) {
      best = largest;
      start = k;
    }
  }
  for (; k < count; ++k) {
    if (values[k] > best) {
      best = values[k];
      start = k;
    }
  }
  while (values[start] < best) ++start;
  return start;
}

}  // namespace

template <class Real>
DualPricing<Real>::DualPricing(SimplexState<Real>& state)
    : state_(state),
      weights_(state.problem.rows, Real(1)),
      candidates_(state.problem.rows),
      merits_(state.problem.rows),
      places_(state.problem.rows, -1),
      products_(state.problem.rows) {}

template <class Real>
void DualPricing<Real>::reset() {
  for (Index position = 0; position < state_.problem.rows; ++position) refresh(position);
}

template <class Real>
void DualPricing<Real>::withdraw(Index position) {
  const Index place = places_[position];
  --count_;
  candidates_[place] = candidates_[count_];
  merits_[place] = merits_[count_];
  places_[candidates_[place]] = place;
  places_[position] = -1;
}

template <class Real>
Index DualPricing<Real>::choose() {
  while (count_ > 0) {
    const Index position = candidates_[place_of_largest(merits_.data(), count_)];
    state_.solve_row(position);
    const Real exact = std::max(state_.inverse_row.squared_norm(), state_.tolerances.tiny);
    const Real assumed = std::exchange(weights_[position], exact);
    if (!(assumed < Real(fair_share) * exact)) return position;
    refresh(position);
  }
  return -1;
}

template <class Real>
void DualPricing<Real>::solve_products() {
  if constexpr (std::is_same_v<Real, double>) {
    const auto& row = state_.inverse_row;
    products_.clear();
    for (const Index i : row.pattern()) products_.insert(i, row.values[i]);
    state_.lu.solve_aside(products_);
  }
}

template <class Real>
void DualPricing<Real>::update_weights(Index position) {
  const auto& column = state_.column;
  const Real pivot = column.values[position];
  const Real new_weight = weights_[position] / (pivot * pivot);
  const Real floor(least_weight);
  // Row i of B^-1 loses column[i] / pivot times the leaving row.
  if constexpr (std::is_same_v<Real, double>) {
    const Real cross = Real(-2) / pivot;
    for (const Index i : column.pattern()) {
      const Real& entry = column.values[i];
      weights_[i] =
          std::max(floor, weights_[i] + entry * (new_weight * entry + cross * products_.values[i]));
    }
  } else {
    // In wide floats the extra solve costs more than it saves, and Devex's estimate does instead.
    for (const Index i : column.pattern())
      weights_[i] = std::max(weights_[i], new_weight * column.values[i] * column.values[i]);
  }
  weights_[position] = std::max(floor, new_weight);
}

EXACTLP_INSTANTIATE_FOR_REALS(DualPricing);

}  // namespace exactlp::pilot
