#include "pilot/pilot.hpp"

#include "pilot/dual_simplex.hpp"
#include "pilot/primal_simplex.hpp"

namespace exactlp::pilot {
namespace {

/// Each method's shifts leave a little for the other to mend. If that has not settled after this
/// many rounds, what is left is noise.
constexpr int most_rounds = 5;
constexpr int polish_tries = 3;
constexpr int polish_doubts = 20;
/// The polish ends after more factorisations in a row than this with more violations than at first.
constexpr int polish_setbacks = 3;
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

/// A basis's violations of either kind, beyond the tolerance.
template <class Real>
struct Flaws {
  explicit Flaws(const SimplexState<Real>& state) {
    const auto include = [&](const Real& violation) {
      if (violation <= state.tolerance) return;
      ++count;
      if (!(violation <= worst)) worst = violation;
    };
    for (Index i = 0; i < state.problem.rows; ++i) include(state.primal_infeasibility(i));
    for (Index k = 0; k < state.problem.variables(); ++k) include(state.dual_infeasibility(k));
  }

  Index count = 0;
  Real worst{};
};

/// Settles an optimal basis again at a tighter tolerance. That is close to the noise, which can
/// lead it far astray: so it gets few pivots, and is undone if it has made the basis worse.
/// Returns false if it was.
template <class Real>
bool polish(SimplexState<Real>& s, DualSimplex<Real>& dual) {
  s.tolerance = s.tolerances.polish;
  const Flaws before(s);
  if (before.count == 0) return true;
  const std::vector<BasisStatus> start = s.statuses();
  s.pivot_limit = s.pivots + 100 + s.problem.rows / 2;
  s.doubts_left = polish_doubts;
  s.gives_up = [most = before.count, setbacks = 0](std::int64_t, Index violations) mutable {
    setbacks = violations > most ? setbacks + 1 : 0;
    return setbacks > polish_setbacks;
  };
  const Outcome outcome = settle(s, dual);
  s.gives_up = {};
  if (outcome.kind != Outcome::Kind::optimal) {
    s.restore_costs();
    s.restore_bounds();
    recompute(s);
  }
  if (Flaws(s).worst <= before.worst) return true;
  s.restart(start);
  recompute(s);
  std::ranges::fill(dual.weights(), Real(1));
  return false;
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

  // Its random shifts take each try another way, and a large basis is dear to refine.
  for (int tries = is_large(s.problem) ? polish_tries : 1; tries > 0 && !polish(s, dual);) --tries;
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
