// The ladder: the one place that says what runs when.
//
// Floating point proposes a basis, integers solve it, and the verifier decides. A rung that fails
// leaves its basis for the next, and the last rung is the exact simplex, which always ends.
#include <fmt/core.h>

#include "exactlp/error.hpp"
#include "exactlp/solve.hpp"
#include "exactlp/verify.hpp"
#include "number/parallel.hpp"
#include "pilot/pilot.hpp"
#include "pilot/scaling.hpp"
#include "simplex/exact_simplex.hpp"
#include "solve/journal.hpp"

namespace exactlp {

class Ladder {
 public:
  Ladder(const Model& model, const SolveOptions& options)
      : model_(model),
        options_(options),
        variables_(model),
        journal_(options),
        statuses_(options.start ? variables_.statuses_of(*options.start)
                                : variables_.logical_basis()) {}

  Result run() {
    Result result;
    try {
      result.certificate_ = climb();
    } catch (const Stopped&) {
      result.certificate_ = {};
    }
    result.basis_ = variables_.basis_of(exact_ ? exact_->statuses() : statuses_);
    result.statistics_ = journal_.close();
    return result;
  }

 private:
  using Kind = pilot::Outcome::Kind;

  /// Below this many rows, a thread costs more to start than a solve takes.
  static constexpr Index rows_for_threads = 200;

  Certificate climb() {
    journal_.monitor().check();
    if (auto crossed = crossed_bounds()) return verified(std::move(*crossed));
    if (options_.exact_only) {
      journal_.enter("exact simplex");
      exact_.emplace(variables_, statuses_, simplex::Method::fraction_free, journal_.monitor());
      return pivot_exactly();
    }
    if (auto proof = prove(run_pilot())) return std::move(*proof);
    return pivot_exactly();
  }

  [[nodiscard]] std::optional<Certificate> crossed_bounds() const {
    for (Index k = 0; k < variables_.count(); ++k) {
      if (variables_.lower(k) <= variables_.upper(k)) continue;
      Certificate certificate{.status = Status::infeasible, .crossed = Variable{k}};
      if (k >= variables_.columns()) certificate.crossed = Constraint{k - variables_.columns()};
      return certificate;
    }
    return std::nullopt;
  }

  pilot::Outcome run_pilot() {
    journal_.enter("pilot");
    const auto problem =
        pilot::scaled_problem<double>(model_, pilot::choose_scaling(model_), scaled_double);
    return pilot::run(problem, pilot::double_tolerances, statuses_, journal_.float_pivots(),
                      journal_.monitor());
  }

  /// Solves the pilot's basis exactly, and keeps the certificate if the verifier accepts it.
  std::optional<Certificate> prove(const pilot::Outcome& guess) {
    journal_.enter("lifting");
    const simplex::ExactBasis& basis = exact_.emplace(variables_, variables_.mended(statuses_),
                                                      simplex::Method::lifting, journal_.monitor());
    Certificate claim;
    if (guess.kind == Kind::optimal) {
      auto [point, prices] = run_both(
          allows_two(options_.threads) && variables_.rows() >= rows_for_threads,
          [&] { return basis.point(); }, [&] { return basis.prices(); });
      claim = simplex::optimal_certificate(model_, std::move(point), std::move(prices));
    } else if (guess.kind == Kind::infeasible && basis.is_basic(guess.variable)) {
      claim =
          simplex::infeasible_certificate(basis.multipliers({{guess.variable, guess.direction}}));
    } else if (guess.kind == Kind::unbounded && !basis.is_basic(guess.variable)) {
      claim = simplex::unbounded_certificate(basis.point(),
                                             basis.edge(guess.variable, guess.direction));
    } else {
      return std::nullopt;
    }
    journal_.enter("verification");
    return verify(model_, claim).holds() ? std::optional(std::move(claim)) : std::nullopt;
  }

  Certificate pivot_exactly() {
    journal_.enter("exact simplex");
    return verified(
        *simplex::ExactSimplex(*exact_, journal_.exact_pivots(), journal_.monitor()).run());
  }

  /// For a certificate that exact arithmetic stands behind, so that a failure is a bug.
  Certificate verified(Certificate certificate) {
    journal_.enter("verification");
    for (const Check& check : verify(model_, certificate).checks) {
      if (check.holds()) continue;
      throw VerificationError(fmt::format("the solver's claim \"{}\" fails the check of {}",
                                          to_string(certificate.status), check.name));
    }
    return certificate;
  }

  const Model& model_;
  const SolveOptions& options_;
  simplex::Variables variables_;
  Journal journal_;
  simplex::Statuses statuses_;
  std::optional<simplex::ExactBasis> exact_;  // While there is one, it is the current basis.
};

Result solve(const Model& model, const SolveOptions& options) {
  if (options.threads < 0) throw Error("the number of threads cannot be negative");
  if (options.time_limit && !(*options.time_limit >= 0)) {
    throw Error("the time limit must be a number of seconds, zero or more");
  }
  return Ladder(model, options).run();
}

}  // namespace exactlp
