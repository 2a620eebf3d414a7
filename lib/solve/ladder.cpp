// The ladder: the one place that says what runs when.
//
// Floating point proposes a basis, integers solve it, and the verifier decides. A rung that fails
// leaves its basis for the next, and the last rung is the exact simplex, which always ends.
#include <fmt/core.h>

#include "exactlp/error.hpp"
#include "exactlp/solve.hpp"
#include "exactlp/verify.hpp"
#include "pilot/crash.hpp"
#include "pilot/pilot.hpp"
#include "pilot/scaling.hpp"
#include "simplex/exact_simplex.hpp"
#include "solve/journal.hpp"
#include "solve/proposal.hpp"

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
    result.basis_ = variables_.basis_of(exact_ ? exact_->statuses() : variables_.mended(statuses_));
    result.statistics_ = journal_.close();
    return result;
  }

 private:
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
    if (std::ranges::count(statuses_, BasisStatus::basic) != variables_.rows()) {
      pilot::complete_basis(problem, statuses_, journal_.monitor());
    }
    return pilot::run(problem, pilot::double_tolerances, statuses_, journal_.float_pivots(),
                      journal_.monitor());
  }

  /// Solves the pilot's basis exactly, and keeps the certificate if the verifier accepts it.
  std::optional<Certificate> prove(const pilot::Outcome& guess) {
    journal_.enter("lifting");
    const simplex::ExactBasis& basis =
        exact_.emplace(variables_, statuses_, simplex::Method::lifting, journal_.monitor());
    std::optional<Certificate> claim = propose(basis, guess, options_.threads);
    journal_.enter("verification");
    if (claim && !verify(model_, *claim).holds()) claim.reset();
    return claim;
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
  return Ladder(model, options).run();
}

}  // namespace exactlp
