#include "pilot/dual_simplex.hpp"

#include <algorithm>

namespace exactlp::pilot {
namespace {

/// A cost moves by about this many tolerances, relative to its size: enough to outweigh Harris's
/// tolerance, and little enough that the primal simplex soon undoes it.
constexpr double perturbation = 400;
/// In a large LP the ties that are left cost more than the undoing does.
constexpr double large_perturbation = 4000;
/// After this many pivots in a row that leave the objective as it was, the costs are perturbed.
constexpr Index stall_limit = 200;
/// In phase 1 a free variable's box is this much wider than the others, so it enters early.
constexpr int free_box = 1000;
/// Looking at the clock costs as much as a pivot of a tiny LP, so it is done once in this many.
constexpr int clock_period = 16;

}  // namespace

template <class Real>
DualSimplex<Real>::DualSimplex(SimplexState<Real>& state)
    : state_(state),
      pricing_(state),
      ratio_test_(state),
      flip_column_(state.problem.rows),
      in_flip_column_(state.problem.rows) {}

template <class Real>
void DualSimplex<Real>::perturb_costs() {
  SimplexState<Real>& s = state_;
  const double spread = is_large(s.problem) ? large_perturbation : perturbation;
  for (Index k = 0; k < s.problem.variables(); ++k) {
    const bool is_basic = s.positions[k] != s.nonbasic;
    if (s.is_free(k) || s.lower[k] == s.upper[k] || (is_basic && k >= s.problem.columns()))
      continue;
    int direction = is_finite(s.lower[k]) ? 1 : -1;
    if (s.is_boxed(k) && !is_basic) direction = s.reduced[k] < Real() ? -1 : 1;
    const Real size = s.tolerance * (Real(1) + abs(s.cost[k]));
    s.cost[k] += size * Real(direction * spread * (1 + s.random.fraction()));
  }
  s.compute_dual();
}

// With every right side zero and each variable boxed by the signs that its reduced cost must not
// have, the dual objective is minus the sum of the dual infeasibilities (Fourer's subproblem).
template <class Real>
void DualSimplex<Real>::seek_dual_feasibility() {
  SimplexState<Real>& s = state_;
  const Index count = s.problem.variables();
  bool needed = false;
  for (Index k = 0; k < count && !needed; ++k) {
    needed = !s.is_boxed(k) && s.dual_infeasibility(k) > s.tolerance;
  }
  if (!needed) return;
  std::vector<Real> lower(count);
  std::vector<Real> upper(count);
  for (Index k = 0; k < count; ++k) {
    const Real width(s.is_free(k) ? free_box : 1);
    if (!is_finite(s.lower[k])) lower[k] = -width;
    if (!is_finite(s.upper[k])) upper[k] = width;
  }
  s.set_bounds(lower, upper);
  run();
  s.restore_bounds();
}

template <class Real>
void DualSimplex<Real>::restore_dual_feasibility() {
  SimplexState<Real>& s = state_;
  for (Index k = 0; k < s.problem.variables(); ++k) {
    if (!(s.dual_infeasibility(k) > s.tolerance)) continue;
    // Across a wide box, a flip would turn a little noise into a large violation.
    if (s.is_boxed(k) &&
        s.dual_infeasibility(k) > s.tolerances.feasibility * (s.upper[k] - s.lower[k])) {
      s.rest(k, s.moves[k] > 0);
    } else {
      const Real wanted = s.tolerance * Real(s.moves[k] * (1 + s.random.fraction()));
      s.cost[k] += wanted - std::exchange(s.reduced[k], wanted);
    }
  }
}

template <class Real>
void DualSimplex<Real>::rebuild() {
  state_.refactor();
  recompute();
}

template <class Real>
void DualSimplex<Real>::recompute() {
  state_.compute_dual();
  restore_dual_feasibility();
  state_.compute_primal();
  pricing_.reset();
  skipped_a_row_ = false;
}

template <class Real>
Outcome DualSimplex<Real>::run() {
  SimplexState<Real>& s = state_;
  s.is_trusted() ? recompute() : rebuild();
  while (s.pivots < s.pivot_limit) {
    s.monitor.check();
    if (const auto outcome = iterate()) {
      if (s.believes(*outcome)) return *outcome;
      rebuild();
    } else {
      maintain();
    }
  }
  return {};
}

template <class Real>
std::optional<Outcome> DualSimplex<Real>::resume(const Real& cutoff, Stale stale) {
  SimplexState<Real>& s = state_;
  if (!s.has_factors() || s.is_worn()) {
    rebuild();
  } else if (stale == Stale::dual) {
    recompute();
  } else {
    if (stale == Stale::primal) s.compute_primal();
    pricing_.reset();
    skipped_a_row_ = false;
  }
  Real room{};
  rise_ = Real();
  while (s.pivots < s.pivot_limit) {
    if (s.pivots % clock_period == 0) s.monitor.check();
    if (is_finite(cutoff) && rise_ >= room) {
      room = cutoff - s.objective(s.cost);
      rise_ = Real();
      if (room < Real()) return std::nullopt;
    }
    if (const auto outcome = iterate()) {
      if (outcome->kind != Outcome::Kind::failed || s.is_fresh()) return outcome;
      rebuild();
    } else {
      maintain();
    }
  }
  return Outcome{};
}

template <class Real>
void DualSimplex<Real>::maintain() {
  if (stalled_pivots_ > stall_limit) {
    stalled_pivots_ = 0;
    perturb_costs();
    rebuild();
  } else if (state_.is_worn()) {
    rebuild();
  }
}

// The second core solves for the weights, and then helps with what is left of the pricing.
template <class Real>
bool DualSimplex<Real>::find_column(const Real& excess) {
  SimplexState<Real>& s = state_;
  bool is_found = false;
  const auto scan = [&](int part) { ratio_test_.scan(part, excess); };
  const auto choose = [&] {
    is_found = ratio_test_.choose(excess);
    if (is_found) s.solve_column(ratio_test_.entering());
  };
  if (s.partner != nullptr && is_worth_sharing(s.row_pricing_work() + pricing_.product_work())) {
    s.partner->share(s.part_count(), scan, choose, [&] { pricing_.solve_products(); });
    return is_found;
  }
  for (int part = 0; part < s.part_count(); ++part) scan(part);
  choose();
  if (is_found) pricing_.solve_products();
  return is_found;
}

template <class Real>
std::optional<Outcome> DualSimplex<Real>::iterate() {
  SimplexState<Real>& s = state_;
  const Index position = pricing_.choose();
  if (position < 0) return skipped_a_row_ ? Outcome{} : Outcome{Outcome::Kind::optimal};
  const bool above = s.basic_values[position] > s.basic_upper[position];
  const Real bound = above ? s.basic_upper[position] : s.basic_lower[position];

  if (!find_column(s.basic_values[position] - bound))
    return Outcome{Outcome::Kind::infeasible, s.basic[position], above ? 1 : -1};
  const Index entering = ratio_test_.entering();
  const Real pivot = s.column.values[position];
  if (!s.pivots_agree(ratio_test_.pivot(), pivot)) {
    if (s.lu.update_count() < 20) s.lu.tighten_pivoting();
    if (!s.is_fresh()) return Outcome{};
    pricing_.withdraw(position);
    skipped_a_row_ = true;
    return std::nullopt;
  }

  // Harris's test may pick a reduced cost that is slightly wrong. Shifting it to zero avoids a step
  // backwards.
  Real dual_step = s.reduced[entering] / ratio_test_.pivot();
  const bool advances = above ? dual_step > Real() : dual_step < Real();
  if (advances) {
    rise_ += dual_step * (s.basic_values[position] - bound);
    s.step_dual(dual_step);
    flip_passed_variables();
  } else {
    s.cost[entering] -= s.reduced[entering];
    dual_step = Real();
  }
  stalled_pivots_ = abs(dual_step) > s.tolerances.tiny ? 0 : stalled_pivots_ + 1;

  pricing_.update_weights(position);
  const Real primal_step = (s.basic_values[position] - bound) / pivot;
  step_primal(s.column, primal_step);
  s.exchange(position, entering, primal_step, dual_step, above);
  pricing_.refresh(position);
  return std::nullopt;
}

template <class Real>
void DualSimplex<Real>::flip_passed_variables() {
  SimplexState<Real>& s = state_;
  if (ratio_test_.flips().empty()) return;
  flip_column_.clear();
  for (const auto& point : ratio_test_.flips()) {
    const Index k = point.variable;
    const Real before = s.values[k];
    s.rest(k, s.moves[k] > 0);
    const Real change = s.values[k] - before;
    s.problem.for_each_entry(k, [&](Index i, const Real& value) {
      if (!in_flip_column_[i]) flip_column_.insert(i, Real());
      in_flip_column_[i] = true;
      flip_column_.values[i] += change * value;
    });
  }
  for (const Index i : flip_column_.pattern()) in_flip_column_[i] = false;
  s.lu.solve(flip_column_);
  step_primal(flip_column_, Real(1));
}

template <class Real>
void DualSimplex<Real>::step_primal(const linalg::SparseVector<Real>& direction, Real step) {
  for (const Index position : direction.pattern()) {
    state_.basic_values[position] -= step * direction.values[position];
    pricing_.refresh(position);
  }
}

EXACTLP_INSTANTIATE_FOR_REALS(DualSimplex);

}  // namespace exactlp::pilot
