#include "pilot/dual_simplex.hpp"

#include <algorithm>

namespace exactlp::pilot {
namespace {

/// A cost moves by about this many tolerances, relative to its size: enough to outweigh Harris's
/// tolerance, and little enough that the primal simplex soon undoes it.
constexpr double perturbation = 400;
/// After this many pivots in a row that leave the objective as it was, the costs are perturbed.
constexpr Index stall_limit = 200;
/// In phase 1 a free variable's box is this much wider than the others, so it enters early.
constexpr int free_box = 1000;

}  // namespace

template <class Real>
DualSimplex<Real>::DualSimplex(Tableau<Real>& tableau)
    : tableau_(tableau),
      pricing_(tableau),
      ratio_test_(tableau),
      flip_column_(tableau.problem.rows),
      in_flip_column_(tableau.problem.rows) {}

template <class Real>
void DualSimplex<Real>::perturb_costs() {
  Tableau<Real>& t = tableau_;
  for (Index k = 0; k < t.problem.variables(); ++k) {
    const bool is_basic = t.positions[k] != t.nonbasic;
    if (t.is_free(k) || t.lower[k] == t.upper[k] || (is_basic && k >= t.problem.columns()))
      continue;
    int direction = is_finite(t.lower[k]) ? 1 : -1;
    if (t.is_boxed(k) && !is_basic) direction = t.reduced[k] < Real() ? -1 : 1;
    const Real size = t.tolerance * (Real(1) + abs(t.cost[k]));
    t.cost[k] += size * Real(direction * perturbation * (1 + t.random.fraction()));
  }
  t.compute_dual();
}

// With every right side zero and each variable boxed by the signs that its reduced cost must not
// have, the dual objective is minus the sum of the dual infeasibilities (Fourer's subproblem).
template <class Real>
void DualSimplex<Real>::seek_dual_feasibility() {
  Tableau<Real>& t = tableau_;
  const Index count = t.problem.variables();
  bool needed = false;
  for (Index k = 0; k < count && !needed; ++k) {
    needed = !t.is_boxed(k) && t.dual_infeasibility(k) > t.tolerance;
  }
  if (!needed) return;
  std::vector<Real> lower(count);
  std::vector<Real> upper(count);
  for (Index k = 0; k < count; ++k) {
    const Real width(t.is_free(k) ? free_box : 1);
    if (!is_finite(t.lower[k])) lower[k] = -width;
    if (!is_finite(t.upper[k])) upper[k] = width;
  }
  t.set_bounds(lower, upper);
  run();
  t.restore_bounds();
}

template <class Real>
void DualSimplex<Real>::restore_dual_feasibility() {
  Tableau<Real>& t = tableau_;
  for (Index k = 0; k < t.problem.variables(); ++k) {
    if (!(t.dual_infeasibility(k) > t.tolerance)) continue;
    if (t.is_boxed(k)) {
      t.rest(k, t.moves[k] > 0);
    } else {
      const Real wanted = t.tolerance * Real(t.moves[k] * (1 + t.random.fraction()));
      t.cost[k] += wanted - std::exchange(t.reduced[k], wanted);
    }
  }
}

template <class Real>
void DualSimplex<Real>::rebuild() {
  tableau_.refactor();
  tableau_.compute_dual();
  restore_dual_feasibility();
  tableau_.compute_primal();
  pricing_.reset();
  skipped_a_row_ = false;
}

template <class Real>
Outcome DualSimplex<Real>::run() {
  Tableau<Real>& t = tableau_;
  rebuild();
  while (t.pivots < t.pivot_limit) {
    t.monitor.check();
    if (const auto outcome = iterate()) {
      // Only fresh factors have the last word.
      if (t.is_fresh()) return *outcome;
      rebuild();
    } else if (stalled_pivots_ > stall_limit) {
      stalled_pivots_ = 0;
      perturb_costs();
      rebuild();
    } else if (t.is_worn()) {
      rebuild();
    }
  }
  return {};
}

template <class Real>
std::optional<Outcome> DualSimplex<Real>::iterate() {
  Tableau<Real>& t = tableau_;
  const Index position = pricing_.choose();
  if (position < 0) return skipped_a_row_ ? Outcome{} : Outcome{Outcome::Kind::optimal};
  const bool above = t.basic_values[position] > t.basic_upper[position];
  const Real bound = above ? t.basic_upper[position] : t.basic_lower[position];

  t.price_row();
  if (!ratio_test_.choose(t.basic_values[position] - bound)) {
    return Outcome{Outcome::Kind::infeasible, t.basic[position], above ? 1 : -1};
  }
  const Index entering = ratio_test_.entering();

  t.solve_column(entering);
  const Real pivot = t.column.values[position];
  if (!t.pivots_agree(ratio_test_.pivot(), pivot)) {
    if (t.lu.update_count() < 20) t.lu.tighten_pivoting();
    if (!t.is_fresh()) return Outcome{};
    pricing_.withdraw(position);
    skipped_a_row_ = true;
    return std::nullopt;
  }

  // Harris's test may pick a reduced cost that is slightly wrong. Shifting it to zero avoids a step
  // backwards.
  Real dual_step = t.reduced[entering] / ratio_test_.pivot();
  const bool advances = above ? dual_step > Real() : dual_step < Real();
  if (advances) {
    t.step_dual(dual_step);
    flip_passed_variables();
  } else {
    t.cost[entering] -= t.reduced[entering];
    dual_step = Real();
  }
  stalled_pivots_ = abs(dual_step) > t.tolerances.tiny ? 0 : stalled_pivots_ + 1;

  pricing_.update_weights(position);
  const Real primal_step = (t.basic_values[position] - bound) / pivot;
  step_primal(t.column, primal_step);
  t.exchange(position, entering, primal_step, dual_step, above);
  pricing_.refresh(position);
  return std::nullopt;
}

template <class Real>
void DualSimplex<Real>::flip_passed_variables() {
  Tableau<Real>& t = tableau_;
  if (ratio_test_.flips().empty()) return;
  flip_column_.clear();
  for (const auto& point : ratio_test_.flips()) {
    const Index k = point.variable;
    const Real before = t.values[k];
    t.rest(k, t.moves[k] > 0);
    const Real change = t.values[k] - before;
    t.problem.for_each_entry(k, [&](Index i, const Real& value) {
      if (!in_flip_column_[i]) flip_column_.insert(i, Real());
      in_flip_column_[i] = true;
      flip_column_.values[i] += change * value;
    });
  }
  for (const Index i : flip_column_.pattern()) in_flip_column_[i] = false;
  t.lu.solve(flip_column_);
  step_primal(flip_column_, Real(1));
}

template <class Real>
void DualSimplex<Real>::step_primal(const linalg::SparseVector<Real>& direction, Real step) {
  for (const Index position : direction.pattern()) {
    tableau_.basic_values[position] -= step * direction.values[position];
    pricing_.refresh(position);
  }
}

EXACTLP_INSTANTIATE_FOR_REALS(DualSimplex);

}  // namespace exactlp::pilot
