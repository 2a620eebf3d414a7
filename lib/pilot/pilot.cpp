#include "pilot/pilot.hpp"

#include "pilot/dual_simplex.hpp"
#include "pilot/primal_simplex.hpp"

namespace exactlp::pilot {
namespace {

/// Each method's shifts leave a little for the other to mend. If that has not settled after this
/// many rounds, what is left is noise.
constexpr int most_rounds = 5;
constexpr int polish_doubts = 20;
/// After an edit a run is often a pivot or two, and factoring afresh would be most of its time.
constexpr Index warm_updates = 50;

template <class Real>
void recompute(SimplexState<Real>& state) {
  if (!state.is_trusted()) state.refactor();
  state.compute_primal();
  state.compute_dual();
}

/// Alternates the two methods until the basis is optimal for the true costs and bounds.
template <class Real>
Outcome settle(SimplexState<Real>& state, DualSimplex<Real>& dual) {
  for (int round = 0; round < most_rounds; ++round) {
    if (!state.is_primal_feasible()) {
      const Outcome outcome = dual.run();
      if (outcome.kind != Outcome::Kind::optimal) return outcome;
    }
    if (state.cost != state.problem.cost) {
      state.restore_costs();
      state.compute_dual();
    }
    if (state.is_dual_feasible()) break;
    const Outcome outcome = PrimalSimplex<Real>(state).run();
    if (outcome.kind != Outcome::Kind::optimal) return outcome;
    state.restore_bounds();
    state.compute_primal();
  }
  return {Outcome::Kind::optimal};
}

template <class Real>
Outcome optimize(SimplexState<Real>& s, Opening opening) {
  DualSimplex<Real> dual(s);
  recompute(s);
  if (opening == Opening::primal) seek_primal_feasibility(s);
  // A warm basis that is feasible either way is a few pivots from the end, and is left as it is.
  if (opening == Opening::dual &&
      (s.basic_are_logicals() || !(s.is_primal_feasible() || s.is_dual_feasible()))) {
    dual.perturb_costs();
    dual.seek_dual_feasibility();
    if (const Outcome outcome = dual.run(); outcome.kind != Outcome::Kind::optimal) return outcome;
  }
  if (const Outcome outcome = settle(s, dual); outcome.kind != Outcome::Kind::optimal)
    return outcome;

  // The polish works close to the noise, so it gets few pivots and its doubts are not believed.
  s.gives_up = {};
  s.tolerance = s.tolerances.polish;
  s.pivot_limit = s.pivots + 100 + s.problem.rows / 2;
  s.doubts_left = polish_doubts;
  settle(s, dual);
  return {Outcome::Kind::optimal};
}

template <class Real>
Outcome fly(SimplexState<Real>& state, Opening opening, Solution<Real>& solution,
            const Company& company) {
  state.gives_up = company.gives_up;
  state.partner = company.partner;
  try {
    const Outcome outcome = optimize(state, opening);
    solution = state.solution();
    return outcome;
  } catch (const Stopped&) {
    solution = state.solution();
    throw;
  }
}

}  // namespace

template <class Real>
Outcome run(const Problem<Real>& problem, const Tolerances<Real>& tolerances, Opening opening,
            Solution<Real>& solution, std::int64_t& pivots, const Monitor& monitor,
            const Company& company) {
  SimplexState<Real> state(problem, tolerances, solution.statuses, pivots, monitor);
  return fly(state, opening, solution, company);
}

Outcome run_again(SimplexState<double>& state, Opening opening, Solution<double>& solution,
                  const Company& company) {
  state.restart(solution.statuses);
  state.trusted_updates = warm_updates;
  return fly(state, opening, solution, company);
}

template Outcome run(const Problem<double>&, const Tolerances<double>&, Opening, Solution<double>&,
                     std::int64_t&, const Monitor&, const Company&);
template Outcome run(const Problem<WideFloat>&, const Tolerances<WideFloat>&, Opening,
                     Solution<WideFloat>&, std::int64_t&, const Monitor&, const Company&);

}  // namespace exactlp::pilot
