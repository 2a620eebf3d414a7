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
#include "presolve/presolve.hpp"
#include "simplex/exact_simplex.hpp"
#include "solve/journal.hpp"
#include "solve/proposal.hpp"
#include "solve/refinement.hpp"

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
      climb();
      result.certificate_ = std::move(*proposal_);
    } catch (const Stopped&) {
      result.certificate_ = {};
    }
    result.basis_ = variables_.basis_of(exact_ ? exact_->statuses() : variables_.mended(statuses_));
    result.statistics_ = journal_.close();
    return result;
  }

 private:
  using Kind = pilot::Outcome::Kind;

  /// A round of refinement should shrink the violations by at least this many binary orders.
  static constexpr long least_refinement = 8;
  /// Mending one kind of violation can uncover the other, so a few rounds may fail to.
  static constexpr int refinement_patience = 2;
  /// Each exact pivot costs as much as proving a basis, so only the last few steps are taken so.
  static constexpr int few_pivots = 2;
  static constexpr std::nullopt_t unlimited = std::nullopt;
  /// Half this precision is only a third quicker, and a run that fails is nearly all wasted.
  static constexpr int first_wide_bits = 512;

  /// Leaves a verified certificate in `proposal_`. Each rung returns whether it has.
  void climb() {
    journal_.monitor().check();
    if (has_crossed_bounds()) return;
    if (options_.exact_only && try_exact_pivots(simplex::Method::fraction_free, unlimited)) return;

    journal_.enter("scaling");
    scaling_ = pilot::choose_scaling(model_);
    problem_ = pilot::scaled_problem<double>(model_, scaling_, scaled_double);
    if (!options_.start && try_presolved_pilot()) return;
    if (try_pilot() || try_refinement() || try_exact_pivots(simplex::Method::lifting, few_pivots))
      return;
    for (int bits = first_wide_bits; bits <= WideFloat::most_bits; bits *= 2) {
      if (try_wide_pilot(bits)) return;
    }
    try_exact_pivots(simplex::Method::lifting, unlimited);
  }

  bool has_crossed_bounds() {
    for (Index k = 0; k < variables_.count(); ++k) {
      if (variables_.lower(k) <= variables_.upper(k)) continue;
      proposal_ = {.status = Status::infeasible, .crossed = Variable{k}};
      if (k >= variables_.columns()) proposal_->crossed = Constraint{k - variables_.columns()};
      require_verified();
      return true;
    }
    return false;
  }

  bool try_presolved_pilot() {
    journal_.enter("presolve");
    const presolve::Presolved presolved(problem_, journal_.monitor());
    journal_.enter("pilot");
    const pilot::Outcome guess = fly(
        presolved.problem(), pilot::double_tolerances, pilot::logical_basis(presolved.problem()),
        [&](const pilot::Solution<double>& end) { return presolved.original_basis(end); });
    // Only an optimal basis maps back to its like. The others are a start for the next rung.
    return guess.kind == Kind::optimal && prove(guess);
  }

  bool try_pilot() {
    journal_.enter("pilot");
    if (std::ranges::count(statuses_, BasisStatus::basic) != variables_.rows()) {
      pilot::complete_basis(problem_, statuses_, journal_.monitor());
    }
    return prove(fly(problem_, pilot::double_tolerances));
  }

  bool try_refinement() {
    std::optional<long> best;
    for (int setbacks = 0; proposal_ && proposal_->status == Status::optimal;) {
      journal_.enter("refinement");
      const long worst = magnify(*exact_, *proposal_, scaling_, problem_).worst();

      // A violation that doubles could see means that the basis is too ill-conditioned for them.
      if (worst > std::ilogb(pilot::double_tolerances.feasibility)) return false;
      if (best && worst > *best - least_refinement && ++setbacks > refinement_patience)
        return false;
      best = std::min(best.value_or(worst), worst);
      if (prove(fly(problem_, pilot::double_tolerances))) return true;
    }
    return false;
  }

  bool try_wide_pilot(int bits) {
    journal_.enter("wide pilot");
    const auto problem = pilot::scaled_problem<WideFloat>(
        model_, scaling_,
        [bits](const Number& value, long exponent) { return WideFloat(value, exponent, bits); });
    return prove(fly(problem, pilot::wide_tolerances(bits)));
  }

  bool try_exact_pivots(simplex::Method method, std::optional<std::int64_t> limit) {
    journal_.enter("exact simplex");
    exact_.emplace(variables_, statuses_, method, journal_.monitor());
    proposal_ =
        simplex::ExactSimplex(*exact_, journal_.exact_pivots(), journal_.monitor()).run(limit);
    statuses_ = exact_->statuses();
    if (proposal_) require_verified();
    return proposal_.has_value();
  }

  /// Runs the pilot. Even if it is stopped, `to_basis` makes its last solution the current basis.
  template <class Real, class ToBasis>
  pilot::Outcome fly(const pilot::Problem<Real>& problem, const pilot::Tolerances<Real>& tolerances,
                     simplex::Statuses start, ToBasis to_basis) {
    pilot::Solution<Real> solution{std::move(start)};
    const auto land = [&] {
      statuses_ = variables_.mended(to_basis(solution));
      if (exact_ && exact_->statuses() != statuses_) exact_.reset();
    };
    try {
      const pilot::Outcome guess =
          pilot::run(problem, tolerances, solution, journal_.float_pivots(), journal_.monitor());
      land();
      return guess;
    } catch (const Stopped&) {
      land();
      throw;
    }
  }

  template <class Real>
  pilot::Outcome fly(const pilot::Problem<Real>& problem,
                     const pilot::Tolerances<Real>& tolerances) {
    return fly(problem, tolerances, statuses_,
               [](const pilot::Solution<Real>& end) { return end.statuses; });
  }

  /// Solves the current basis exactly, and asks the verifier whether the guess about it is right.
  bool prove(const pilot::Outcome& guess) {
    const bool already_rejected =
        exact_ && proposal_ && proposal_->status == Status::optimal && guess.kind == Kind::optimal;
    if (already_rejected) return false;
    proposal_.reset();
    if (guess.kind == Kind::failed) return false;
    journal_.enter("lifting");
    statuses_ = exact_.emplace(variables_, statuses_, simplex::Method::lifting, journal_.monitor())
                    .statuses();
    proposal_ = propose(*exact_, guess, options_.threads);
    journal_.enter("verification");
    return proposal_ && verify(model_, *proposal_).holds();
  }

  /// For a certificate that exact arithmetic stands behind, so that a failure is a bug.
  void require_verified() {
    journal_.enter("verification");
    for (const Check& check : verify(model_, *proposal_).checks) {
      if (check.holds()) continue;
      throw VerificationError(fmt::format("the solver's claim \"{}\" fails the check of {}",
                                          to_string(proposal_->status), check.name));
    }
  }

  const Model& model_;
  const SolveOptions& options_;
  simplex::Variables variables_;
  Journal journal_;
  pilot::Scaling scaling_;
  pilot::Problem<double> problem_;

  simplex::Statuses statuses_;
  std::optional<simplex::ExactBasis> exact_;  // While there is one, it is the current basis.
  std::optional<Certificate> proposal_;       // The latest that was put to the verifier.
};

Result solve(const Model& model, const SolveOptions& options) {
  return Ladder(model, options).run();
}

}  // namespace exactlp
