#include "pilot/primal_simplex.hpp"

#include <algorithm>

namespace exactlp::pilot {
namespace {

/// After this many pivots in a row that do not move, the basic variables' bounds are widened.
constexpr Index primal_stall_limit = 100;
/// They are widened by about this many tolerances.
constexpr double bound_perturbation = 10;
/// Devex weights only grow. Past this they say little, and a new reference framework starts.
constexpr double stale_weight = 1e8;

}  // namespace

template <class Real>
PrimalSimplex<Real>::PrimalSimplex(SimplexState<Real>& state)
    : state_(state),
      weights_(state.problem.variables(), Real(1)),
      is_candidate_(state.problem.variables()) {}

template <class Real>
void PrimalSimplex<Real>::consider(Index variable) {
  if (is_candidate_[variable] || !(state_.dual_infeasibility(variable) > state_.tolerance)) return;
  is_candidate_[variable] = true;
  candidates_.push_back(variable);
}

/// Moves the bounds of a basic variable out until its value is inside them by `margin`.
template <class Real>
void PrimalSimplex<Real>::widen_bounds(Index position, const Real& margin) {
  SimplexState<Real>& s = state_;
  const Index k = s.basic[position];
  s.basic_lower[position] = s.lower[k] = std::min(s.lower[k], s.basic_values[position] - margin);
  s.basic_upper[position] = s.upper[k] = std::max(s.upper[k], s.basic_values[position] + margin);
}

template <class Real>
void PrimalSimplex<Real>::rebuild() {
  state_.refactor();
  recompute();
}

template <class Real>
void PrimalSimplex<Real>::recompute() {
  SimplexState<Real>& s = state_;
  s.compute_primal();
  s.compute_dual();
  const bool stalled = stalled_pivots_ > primal_stall_limit;
  for (Index position = 0; position < s.problem.rows; ++position) {
    if (stalled) {
      widen_bounds(position, s.tolerance * Real(bound_perturbation * (1 + s.random.fraction())));
    } else if (s.primal_infeasibility(position) > s.tolerance) {
      widen_bounds(position, Real());
    }
  }
  if (stalled) stalled_pivots_ = 0;
  for (Index k = 0; k < s.problem.variables(); ++k) consider(k);
  skipped_a_column_ = false;
}

template <class Real>
Outcome PrimalSimplex<Real>::run() {
  SimplexState<Real>& s = state_;
  s.is_trusted() ? recompute() : rebuild();
  while (s.pivots < s.pivot_limit) {
    s.monitor.check();
    if (const auto outcome = iterate()) {
      if (s.believes(*outcome)) return *outcome;
      rebuild();
    } else if (s.is_worn() || stalled_pivots_ > primal_stall_limit) {
      rebuild();
    }
  }
  return {};
}

template <class Real>
Index PrimalSimplex<Real>::choose_entering() {
  Index best = -1;
  Real best_merit{};
  std::size_t kept = 0;
  for (const Index k : candidates_) {
    const Real amount = state_.dual_infeasibility(k);
    if (!(amount > state_.tolerance)) {
      is_candidate_[k] = false;
      continue;
    }
    candidates_[kept++] = k;
    if (best < 0 || amount * amount > best_merit * weights_[k]) {
      best = k;
      best_merit = amount * amount / weights_[k];
    }
  }
  candidates_.resize(kept);
  return best;
}

/// How far a basic variable that falls at `rate` is from the bound that it is heading for.
template <class Real>
Real PrimalSimplex<Real>::room(Index position, const Real& rate) const {
  const SimplexState<Real>& s = state_;
  return rate > Real() ? s.basic_values[position] - s.basic_lower[position]
                       : s.basic_upper[position] - s.basic_values[position];
}

template <class Real>
Index PrimalSimplex<Real>::choose_leaving(int direction) const {
  const SimplexState<Real>& s = state_;
  const Real sign(direction);
  const Real least = s.tolerances.pivot * Real(s.lu.update_count() < 10 ? 1 : 100);
  Real bound = infinite<Real>();
  Index chosen = -1;
  for (const Index position : s.column.pattern()) {
    const Real rate = sign * s.column.values[position];
    const Real distance = room(position, rate);
    if (abs(rate) > least && is_finite(distance) && distance + s.tolerance < bound * abs(rate)) {
      bound = (distance + s.tolerance) / abs(rate);
      chosen = position;
    }
  }
  if (chosen < 0) return chosen;
  for (const Index position : s.column.pattern()) {
    const Real rate = sign * s.column.values[position];
    if (abs(rate) > abs(s.column.values[chosen]) && room(position, rate) <= bound * abs(rate)) {
      chosen = position;
    }
  }
  return chosen;
}

template <class Real>
void PrimalSimplex<Real>::step_primal(const Real& step) {
  SimplexState<Real>& s = state_;
  for (const Index i : s.column.pattern()) s.basic_values[i] -= step * s.column.values[i];
}

template <class Real>
void PrimalSimplex<Real>::update_weights(Index position, Index entering) {
  const SimplexState<Real>& s = state_;
  const Real& pivot = s.column.values[position];
  const Real scale = weights_[entering] / (pivot * pivot);
  s.for_each_in_row([&](Index k, const Real& value) {
    weights_[k] = std::max(weights_[k], scale * value * value);
  });
  weights_[s.basic[position]] = std::max(Real(1), scale);
  if (scale > Real(stale_weight)) std::fill(weights_.begin(), weights_.end(), Real(1));
}

template <class Real>
std::optional<Outcome> PrimalSimplex<Real>::iterate() {
  SimplexState<Real>& s = state_;
  const Index entering = choose_entering();
  if (entering < 0) return skipped_a_column_ ? Outcome{} : Outcome{Outcome::Kind::optimal};
  const int direction = s.reduced[entering] < Real() ? 1 : -1;

  s.solve_column(entering);
  const Index position = choose_leaving(direction);
  const Real pivot = position < 0 ? Real(1) : s.column.values[position];
  const Real rate = Real(direction) * pivot;
  const Real distance = position < 0 ? infinite<Real>() : room(position, rate);
  if (const Real range = s.upper[entering] - s.lower[entering];
      s.is_boxed(entering) && range * abs(rate) <= distance) {
    step_primal(Real(direction) * range);
    s.rest(entering, direction > 0);
    return std::nullopt;
  }
  if (position < 0) return Outcome{Outcome::Kind::unbounded, entering, direction};

  s.solve_row(position);
  Real from_row{};
  s.problem.for_each_entry(
      entering, [&](Index i, const Real& value) { from_row += value * s.inverse_row.values[i]; });
  if (!s.pivots_agree(from_row, pivot)) {
    if (!s.is_fresh()) return Outcome{};
    s.reduced[entering] = Real();
    skipped_a_column_ = true;
    return std::nullopt;
  }

  // Harris's test may pick a value that is slightly past its bound. Shifting the bound to meet it
  // avoids a step backwards.
  if (distance < Real()) widen_bounds(position, Real());
  const Real primal_step = Real(direction) * std::max(distance, Real()) / abs(rate);
  stalled_pivots_ = distance > s.tolerances.tiny ? 0 : stalled_pivots_ + 1;
  step_primal(primal_step);

  s.price_row();
  const Real dual_step = s.reduced[entering] / pivot;
  s.step_dual(dual_step);
  update_weights(position, entering);
  s.exchange(position, entering, primal_step, dual_step, rate < Real());
  s.for_each_in_row([&](Index k, const Real&) { consider(k); });
  return std::nullopt;
}

// Each round minimises the sum of the violations, with each violated variable kept on its wrong
// side. Those that reach their bounds are set free for the next round.
template <class Real>
void seek_primal_feasibility(SimplexState<Real>& state) {
  SimplexState<Real>& s = state;
  for (std::size_t before = s.basic.size() + 1;;) {
    std::vector<std::pair<Index, bool>> violated;  // Each with whether it is above its bounds.
    for (Index position = 0; position < s.problem.rows; ++position) {
      if (s.primal_infeasibility(position) > s.tolerance)
        violated.emplace_back(s.basic[position],
                              s.basic_values[position] > s.basic_upper[position]);
    }
    if (violated.empty() || violated.size() >= std::exchange(before, violated.size())) break;
    std::vector<Real> lower = s.lower;
    std::vector<Real> upper = s.upper;
    s.cost.assign(s.cost.size(), Real());
    for (const auto& [k, above] : violated) {
      s.cost[k] = Real(above ? 1 : -1);
      lower[k] = above ? s.upper[k] : -infinite<Real>();
      upper[k] = above ? infinite<Real>() : s.lower[k];
    }
    s.set_bounds(lower, upper);
    PrimalSimplex<Real>(s).run();
    s.restore_bounds();
    for (const auto& [k, above] : violated) {
      if (s.positions[k] == s.nonbasic) s.rest(k, above);
    }
    s.compute_primal();
  }
  s.restore_costs();
  s.compute_dual();
}

template void seek_primal_feasibility(SimplexState<double>&);
template void seek_primal_feasibility(SimplexState<WideFloat>&);
EXACTLP_INSTANTIATE_FOR_REALS(PrimalSimplex);

}  // namespace exactlp::pilot
