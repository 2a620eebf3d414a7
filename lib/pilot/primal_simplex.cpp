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
PrimalSimplex<Real>::PrimalSimplex(Tableau<Real>& tableau)
    : tableau_(tableau),
      weights_(tableau.problem.variables(), Real(1)),
      is_candidate_(tableau.problem.variables()) {}

template <class Real>
void PrimalSimplex<Real>::consider(Index variable) {
  if (is_candidate_[variable] || !(tableau_.dual_infeasibility(variable) > tableau_.tolerance))
    return;
  is_candidate_[variable] = true;
  candidates_.push_back(variable);
}

/// Moves the bounds of a basic variable out until its value is inside them by `margin`.
template <class Real>
void PrimalSimplex<Real>::widen_bounds(Index position, const Real& margin) {
  Tableau<Real>& t = tableau_;
  const Index k = t.basic[position];
  t.basic_lower[position] = t.lower[k] = std::min(t.lower[k], t.basic_values[position] - margin);
  t.basic_upper[position] = t.upper[k] = std::max(t.upper[k], t.basic_values[position] + margin);
}

template <class Real>
void PrimalSimplex<Real>::rebuild() {
  Tableau<Real>& t = tableau_;
  t.refactor();
  t.compute_primal();
  t.compute_dual();
  const bool stalled = stalled_pivots_ > primal_stall_limit;
  for (Index position = 0; position < t.problem.rows; ++position) {
    if (stalled) {
      widen_bounds(position, t.tolerance * Real(bound_perturbation * (1 + t.random.fraction())));
    } else if (t.primal_infeasibility(position) > t.tolerance) {
      widen_bounds(position, Real());
    }
  }
  if (stalled) stalled_pivots_ = 0;
  for (Index k = 0; k < t.problem.variables(); ++k) consider(k);
  skipped_a_column_ = false;
}

template <class Real>
Outcome PrimalSimplex<Real>::run() {
  Tableau<Real>& t = tableau_;
  rebuild();
  while (t.pivots < t.pivot_limit) {
    t.monitor.check();
    if (const auto outcome = iterate()) {
      if (t.is_fresh()) return *outcome;
      rebuild();
    } else if (t.is_worn() || stalled_pivots_ > primal_stall_limit) {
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
    const Real amount = tableau_.dual_infeasibility(k);
    if (!(amount > tableau_.tolerance)) {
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
  const Tableau<Real>& t = tableau_;
  return rate > Real() ? t.basic_values[position] - t.basic_lower[position]
                       : t.basic_upper[position] - t.basic_values[position];
}

template <class Real>
Index PrimalSimplex<Real>::choose_leaving(int direction) const {
  const Tableau<Real>& t = tableau_;
  const Real sign(direction);
  const Real least = t.tolerances.pivot * Real(t.lu.update_count() < 10 ? 1 : 100);
  Real bound = infinite<Real>();
  Index chosen = -1;
  for (const Index position : t.column.pattern()) {
    const Real rate = sign * t.column.values[position];
    const Real distance = room(position, rate);
    if (abs(rate) > least && is_finite(distance) && distance + t.tolerance < bound * abs(rate)) {
      bound = (distance + t.tolerance) / abs(rate);
      chosen = position;
    }
  }
  if (chosen < 0) return chosen;
  for (const Index position : t.column.pattern()) {
    const Real rate = sign * t.column.values[position];
    if (abs(rate) > abs(t.column.values[chosen]) && room(position, rate) <= bound * abs(rate)) {
      chosen = position;
    }
  }
  return chosen;
}

template <class Real>
void PrimalSimplex<Real>::step_primal(const Real& step) {
  Tableau<Real>& t = tableau_;
  for (const Index i : t.column.pattern()) t.basic_values[i] -= step * t.column.values[i];
}

template <class Real>
void PrimalSimplex<Real>::update_weights(Index position, Index entering) {
  const Tableau<Real>& t = tableau_;
  const Real& pivot = t.column.values[position];
  const Real scale = weights_[entering] / (pivot * pivot);
  for (Index k = 0; k < t.row.count; ++k) {
    Real& weight = weights_[t.row.variables[k]];
    weight = std::max(weight, scale * t.row.values[k] * t.row.values[k]);
  }
  weights_[t.basic[position]] = std::max(Real(1), scale);
  if (scale > Real(stale_weight)) std::fill(weights_.begin(), weights_.end(), Real(1));
}

template <class Real>
std::optional<Outcome> PrimalSimplex<Real>::iterate() {
  Tableau<Real>& t = tableau_;
  const Index entering = choose_entering();
  if (entering < 0) return skipped_a_column_ ? Outcome{} : Outcome{Outcome::Kind::optimal};
  const int direction = t.reduced[entering] < Real() ? 1 : -1;

  t.solve_column(entering);
  const Index position = choose_leaving(direction);
  const Real pivot = position < 0 ? Real(1) : t.column.values[position];
  const Real rate = Real(direction) * pivot;
  const Real distance = position < 0 ? infinite<Real>() : room(position, rate);
  if (const Real range = t.upper[entering] - t.lower[entering];
      t.is_boxed(entering) && range * abs(rate) <= distance) {
    step_primal(Real(direction) * range);
    t.rest(entering, direction > 0);
    return std::nullopt;
  }
  if (position < 0) return Outcome{Outcome::Kind::unbounded, entering, direction};

  t.solve_row(position);
  Real from_row{};
  t.problem.for_each_entry(
      entering, [&](Index i, const Real& value) { from_row += value * t.inverse_row.values[i]; });
  if (!t.pivots_agree(from_row, pivot)) {
    if (!t.is_fresh()) return Outcome{};
    t.reduced[entering] = Real();
    skipped_a_column_ = true;
    return std::nullopt;
  }

  // Harris's test may pick a value that is slightly past its bound. Shifting the bound to meet it
  // avoids a step backwards.
  if (distance < Real()) widen_bounds(position, Real());
  const Real primal_step = Real(direction) * std::max(distance, Real()) / abs(rate);
  stalled_pivots_ = distance > t.tolerances.tiny ? 0 : stalled_pivots_ + 1;
  step_primal(primal_step);

  t.price_row();
  const Real dual_step = t.reduced[entering] / pivot;
  t.step_dual(dual_step);
  update_weights(position, entering);
  t.exchange(position, entering, primal_step, dual_step, rate < Real());
  for (Index k = 0; k < t.row.count; ++k) consider(t.row.variables[k]);
  return std::nullopt;
}

// Each round minimises the sum of the violations, with each violated variable kept on its wrong
// side. Those that reach their bounds are set free for the next round.
template <class Real>
void seek_primal_feasibility(Tableau<Real>& tableau) {
  Tableau<Real>& t = tableau;
  for (std::size_t before = t.basic.size() + 1;;) {
    std::vector<std::pair<Index, bool>> violated;  // Each with whether it is above its bounds.
    for (Index position = 0; position < t.problem.rows; ++position) {
      if (t.primal_infeasibility(position) > t.tolerance)
        violated.emplace_back(t.basic[position],
                              t.basic_values[position] > t.basic_upper[position]);
    }
    if (violated.empty() || violated.size() >= std::exchange(before, violated.size())) break;
    std::vector<Real> lower = t.lower;
    std::vector<Real> upper = t.upper;
    t.cost.assign(t.cost.size(), Real());
    for (const auto& [k, above] : violated) {
      t.cost[k] = Real(above ? 1 : -1);
      lower[k] = above ? t.upper[k] : -infinite<Real>();
      upper[k] = above ? infinite<Real>() : t.lower[k];
    }
    t.set_bounds(lower, upper);
    PrimalSimplex<Real>(t).run();
    t.restore_bounds();
    for (const auto& [k, above] : violated) {
      if (t.positions[k] == t.nonbasic) t.rest(k, above);
    }
    t.compute_primal();
  }
  t.restore_costs();
  t.compute_dual();
}

template void seek_primal_feasibility(Tableau<double>&);
template void seek_primal_feasibility(Tableau<WideFloat>&);
EXACTLP_INSTANTIATE_FOR_REALS(PrimalSimplex);

}  // namespace exactlp::pilot
