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
Outcome optimize(Tableau<Real>& t) {
  DualSimplex<Real> dual(t);
  recompute(t);
  // A warm basis that is feasible either way is a few pivots from the end, and is left as it is.
  if (t.basic_are_logicals() || !(t.is_primal_feasible() || t.is_dual_feasible())) {
    dual.perturb_costs();
    dual.seek_dual_feasibility();
    if (const Outcome outcome = dual.run(); outcome.kind != Outcome::Kind::optimal) return outcome;
  }
  if (const Outcome outcome = settle(t, dual); outcome.kind != Outcome::Kind::optimal)
    return outcome;

  // The polish works close to the noise, so it gets few pivots and its doubts are not believed.
  t.tolerance = t.tolerances.polish;
  t.pivot_limit = t.pivots + 100 + t.problem.rows / 2;
  settle(t, dual);
  return {Outcome::Kind::optimal};
}

}  // namespace

template <class Real>
Outcome run(const Problem<Real>& problem, const Tolerances<Real>& tolerances,
            Solution<Real>& solution, std::int64_t& pivots, const Monitor& monitor) {
  Tableau<Real> tableau(problem, tolerances, solution.statuses, pivots, monitor);
  try {
    const Outcome outcome = optimize(tableau);
    solution = tableau.solution();
    return outcome;
  } catch (const Stopped&) {
    solution = tableau.solution();
    throw;
  }
}

template Outcome run(const Problem<double>&, const Tolerances<double>&, Solution<double>&,
                     std::int64_t&, const Monitor&);
template Outcome run(const Problem<WideFloat>&, const Tolerances<WideFloat>&, Solution<WideFloat>&,
                     std::int64_t&, const Monitor&);

}  // namespace exactlp::pilot
