#include "pilot/pilot.hpp"

#include "pilot/dual_simplex.hpp"
#include "pilot/primal_simplex.hpp"

namespace exactlp::pilot {
namespace {

/// Each method's shifts leave a little for the other to mend. If that has not settled after this
/// many rounds, what is left is noise.
constexpr int most_rounds = 5;

template <class Real>
void recompute(Tableau<Real>& tableau) {
  tableau.refactor();
  tableau.compute_primal();
  tableau.compute_dual();
}

/// Alternates the two methods until the basis is optimal for the true costs and bounds.
template <class Real>
Outcome settle(Tableau<Real>& tableau, DualSimplex<Real>& dual) {
  for (int round = 0; round < most_rounds; ++round) {
    if (!tableau.is_primal_feasible()) {
      const Outcome outcome = dual.run();
      if (outcome.kind != Outcome::Kind::optimal) return outcome;
    }
    if (tableau.cost != tableau.problem.cost) {
      tableau.restore_costs();
      tableau.compute_dual();
    }
    if (tableau.is_dual_feasible()) break;
    const Outcome outcome = PrimalSimplex<Real>(tableau).run();
    if (outcome.kind != Outcome::Kind::optimal) return outcome;
    tableau.restore_bounds();
    tableau.compute_primal();
  }
  return {Outcome::Kind::optimal};
}

template <class Real>
Outcome optimize(Tableau<Real>& t, Opening opening) {
  DualSimplex<Real> dual(t);
  recompute(t);
  if (opening == Opening::primal) seek_primal_feasibility(t);
  // A warm basis that is feasible either way is a few pivots from the end, and is left as it is.
  if (opening == Opening::dual &&
      (t.basic_are_logicals() || !(t.is_primal_feasible() || t.is_dual_feasible()))) {
    dual.perturb_costs();
    dual.seek_dual_feasibility();
    if (const Outcome outcome = dual.run(); outcome.kind != Outcome::Kind::optimal) return outcome;
  }
  if (const Outcome outcome = settle(t, dual); outcome.kind != Outcome::Kind::optimal)
    return outcome;

  // The polish works close to the noise, so it gets few pivots and its doubts are not believed.
  t.gives_up = {};
  t.tolerance = t.tolerances.polish;
  t.pivot_limit = t.pivots + 100 + t.problem.rows / 2;
  settle(t, dual);
  return {Outcome::Kind::optimal};
}

}  // namespace

template <class Real>
Outcome run(const Problem<Real>& problem, const Tolerances<Real>& tolerances, Opening opening,
            Solution<Real>& solution, std::int64_t& pivots, const Monitor& monitor,
            const GivesUp& gives_up) {
  Tableau<Real> tableau(problem, tolerances, solution.statuses, pivots, monitor);
  tableau.gives_up = gives_up;
  try {
    const Outcome outcome = optimize(tableau, opening);
    solution = tableau.solution();
    return outcome;
  } catch (const Stopped&) {
    solution = tableau.solution();
    throw;
  }
}

template Outcome run(const Problem<double>&, const Tolerances<double>&, Opening, Solution<double>&,
                     std::int64_t&, const Monitor&, const GivesUp&);
template Outcome run(const Problem<WideFloat>&, const Tolerances<WideFloat>&, Opening,
                     Solution<WideFloat>&, std::int64_t&, const Monitor&, const GivesUp&);

}  // namespace exactlp::pilot
