#include "solve/quadratic_ladder.hpp"

#include <set>
#include "exactlp/error.hpp"
#include "exactlp/verify.hpp"
#include "interior/path_following.hpp"
#include "model/products.hpp"
#include "pilot/scaling.hpp"
#include "quadratic/exact_pivoting.hpp"
#include "solve/budget.hpp"
#include "verify/convexity.hpp"

namespace exactlp {
namespace {

/// The accuracies at which the active set is guessed. The first is nearly always enough.
constexpr std::array guessing_errors{1e-10, 1e-12, 1e-14, 1e-16};
/// An estimate with a larger error says little about the active set.
constexpr double useless_error = 1e-4;

/// Scales Q as the rest of the model is, and then the whole objective down if Q is large.
linalg::SparseMatrix<double> scaled_quadratic(const Model& model, const pilot::Scaling& scaling,
                                              std::vector<double>& costs) {
  linalg::SparseMatrix<double> q;
  long orders = 0;
  long count = 0;
  for (Index j = 0; j < model.column_count(); ++j) {
    for (const auto& [i, value] : model.quadratic_entries({j})) {
      const long exponent = scaling.objective - scaling.variables[i] - scaling.variables[j];
      q.push(i, sense_sign(model) * scaled_double(value, exponent));
      if (i != j) continue;
      orders += std::lround(log2_size(value)) + exponent;
      ++count;
    }
    q.end_line();
  }
  const bool has_costs = interior::largest_size(costs) > 0;
  const auto shift = static_cast<int>(has_costs ? std::max(0L, orders / count) : orders / count);
  for (auto* values : {&q.values, &costs}) {
    for (double& value : *values) value = std::ldexp(value, -shift);
  }
  return q;
}

class QuadraticLadder {
 public:
  QuadraticLadder(const Model& model, const SolveOptions& options, Journal& journal)
      : model_(model),
        exact_only_(options.exact_only),
        budget_(options),
        journal_(journal),
        conditions_(model) {}

  Certificate climb() {
    journal_.enter("convexity");
    checker::require_convex(model_, [this] { journal_.monitor().check(); });
    if (!exact_only_) {
      if (auto proof = guess_active_sets()) return std::move(*proof);
    }
    Certificate proof = pivot_exactly();
    if (!holds(proof)) throw VerificationError("the quadratic solver's claim fails verification");
    return proof;
  }

 private:
  /// Convexity has been shown, and this checks the rest.
  bool holds(const Certificate& proof) {
    journal_.enter("verification");
    if (proof.status != Status::optimal) return verify(model_, proof).holds();
    return verify(tangent_at(model_, proof.primal), proof).holds();
  }

  Result solve_linear(Model linear, std::optional<Basis> start) {
    Solver solver(std::move(linear));
    Result result = budget_.solve(solver, std::move(start));
    journal_.float_pivots() += result.statistics().float_pivots;
    journal_.exact_pivots() += result.statistics().exact_pivots;
    return result;
  }

  std::optional<Certificate> guess_active_sets() {
    journal_.enter("scaling");
    const pilot::Scaling scaling = pilot::choose_scaling(model_);
    auto problem = pilot::scaled_problem<double>(model_, scaling, scaled_double);
    const interior::Program program{problem, scaled_quadratic(model_, scaling, problem.cost)};
    journal_.enter("interior point");
    interior::PathFollowing path(program, journal_.partner(), journal_.interior_iterations(),
                                 journal_.monitor());
    std::set<simplex::Statuses> tried;
    for (const double target : guessing_errors) {
      journal_.enter("interior point");
      path.advance_to(target);
      journal_.interior_converged() = path.error() <= interior::PathFollowing::converged;
      if (path.error() > useless_error) break;
      for (const auto indicator : {interior::Indicator::trend, interior::Indicator::size}) {
        const auto [active, is_new] = tried.insert(path.estimate(indicator).statuses);
        if (auto proof = is_new ? solve_face(*active) : std::nullopt) return proof;
      }
    }
    return std::nullopt;
  }

  std::optional<Certificate> solve_face(const simplex::Statuses& active) {
    journal_.enter("active set");
    const Result result = solve_linear(
        conditions_.face(active),
        simplex::Variables(conditions_.system()).basis_of(conditions_.complementary(active)));
    if (result.status() != Status::optimal) return std::nullopt;
    Certificate proof = conditions_.optimal(result.certificate().primal);
    return holds(proof) ? std::optional(std::move(proof)) : std::nullopt;
  }

  Certificate pivot_exactly() {
    journal_.enter("first vertex");
    const Result linear = solve_linear(tangent_at(model_, zero_vector(model_.column_count())), {});
    if (linear.status() == Status::infeasible) return linear.certificate();
    journal_.enter("exact pivoting");
    return quadratic::pivot_from(
        conditions_, simplex::Variables(model_).statuses_of(linear.basis()),
        exact_only_ ? simplex::Method::fraction_free : simplex::Method::lifting,
        journal_.exact_pivots(), journal_.monitor());
  }

  const Model& model_;
  bool exact_only_;
  Budget budget_;
  Journal& journal_;
  quadratic::KuhnTucker conditions_;
};

}  // namespace

Certificate solve_quadratic(const Model& model, const SolveOptions& options, Journal& journal) {
  return QuadraticLadder(model, options, journal).climb();
}

}  // namespace exactlp
