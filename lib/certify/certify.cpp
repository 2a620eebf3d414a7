// The verdict on a claim. The truth comes from the claim's own basis if that is optimal, and
// otherwise from a solve that starts there.
#include "exactlp/certify.hpp"

#include "certify/claimed_duals.hpp"
#include "certify/reasons.hpp"
#include "certify/rounded_point.hpp"
#include "certify/search_verdict.hpp"
#include "certify/written_point.hpp"
#include "exactlp/error.hpp"
#include "model/products.hpp"
#include "model/shape.hpp"
#include "model/stated_objective.hpp"
#include "solve/journal.hpp"
#include "solve/proposal.hpp"
#include "verify/conditions.hpp"

namespace exactlp {
namespace {

/// A printed point and a basis in one file are the same vertex unless they differ by this many
/// times the rounding. Solving an ill-conditioned basis in floating point loses that much.
constexpr int same_vertex_slack = 10;

void require_claim_shape(const Model& model, const Claim& claim) {
  if (claim.status == Status::stopped && !claim.primal)
    throw Error("a stopped solve without a point claims nothing");
  if (claim.digits < 0) throw Error("a claim's digits cannot be negative");
  if (claim.objective && !claim.objective->is_finite())
    throw Error("a claimed objective must be finite");
  if (claim.primal) require_shape(ExactVector::from(*claim.primal), model.column_count(), "primal");
  if (claim.dual) require_shape(ExactVector::from(*claim.dual), model.row_count(), "dual");
  if (claim.basis) require_shape(model, *claim.basis);
  if (claim.status == Status::optimal && claim.basis && !claim.primal)
    require_lp(model, "certifying a basis without values");
  if (claim.dual && !claim.primal && !claim.basis) {
    throw Error("the claim has dual values alone; lpverify --claim-bound checks those");
  }
}

class Certifier {
 public:
  Certifier(const Model& model, const Claim& claim, const CertifyOptions& options)
      : model_(model), claim_(claim), options_(options) {
    journal_.open(options.solve);
  }

  Certification run() {
    try {
      judge();
      if (claim_.status == Status::optimal && claim_.dual) judge_duals();
    } catch (const Stopped&) {
      result_ = {.reason = std::string(certification::stopped_reason),
                 .stop_reason = stop_reason_of(options_.solve)};
    }
    result_.statistics = journal_.close();
    return std::move(result_);
  }

 private:
  void judge() {
    if (claim_.status == Status::optimal) examine_claim();
    if (!basis_is_optimal_) result_.truth = solve_within_limits(model_, start_).certificate();
    const Certificate& truth = result_.truth;
    if (claimed_value_ && truth.status == Status::optimal)
      result_.objective_error = *claimed_value_ - truth.objective;
    if (printed_) {
      result_.as_written = certification::judge_as_written(
          model_, *printed_,
          truth.status == Status::optimal ? std::optional(truth.objective) : std::nullopt);
    }

    if (truth.status != claim_.status) {
      return conclude(Verdict::refuted,
                      certification::wrong_status_reason(claim_.status, truth.status));
    }
    if (truth.status != Status::optimal) {
      return conclude(Verdict::confirmed, certification::right_status_reason(truth.status));
    }
    if (claim_.objective && claim_.primal &&
        !states_objective_of(model_, claim_, *claim_.objective)) {
      result_.objective_error = claim_.objective->rational() - truth.objective;
      return conclude(Verdict::refuted, certification::foreign_objective_reason(*claim_.objective));
    }
    judge_optimum();
  }

  void judge_optimum() {
    if (basis_is_optimal_) return confirm("The basis is exactly optimal.");
    if (judged_by_basis_) {
      // A file that gives its point claims no more than that the point is optimal.
      if (claim_.primal && basis_violation_ == 0 && result_.objective_error == 0) {
        return confirm("The point is exactly optimal, though its basis does not prove it.");
      }
      return fall_short(basis_violation_ == 0 ? "The basis is feasible but not optimal."
                                              : "The basis is not feasible.");
    }
    if (point_) {
      const auto is_feasible = [&](const Model& region) {
        return solve_within_limits(region, std::nullopt).status() == Status::optimal;
      };
      if (point_->stands_for_optimum(result_.truth, is_feasible)) {
        return confirm("The point stands for an exactly optimal one.");
      }
      return fall_short("The point does not stand for an exactly optimal one.");
    }
    if (claim_.basis)
      return fall_short("The basis is singular, or has the wrong number of members.");
    if (result_.objective_error.value_or(0) != 0)
      return fall_short("The objective is not exactly the optimum.");
    conclude(Verdict::confirmed, certification::right_status_reason(Status::optimal));
  }

  /// The exact basis or point is optimal. That confirms the claim if its own numbers hold too.
  void confirm(std::string reason) {
    const std::optional<AsWritten>& written = result_.as_written;
    if (written && !written->holds()) {
      result_.objective_error = written->objective_error;
      result_.failures = written->failures;
      return fall_short("As written, the point is off by more than its rounding explains.");
    }
    if (!stated_objective_holds()) {
      result_.objective_error = claim_.objective->rational() - result_.truth.objective;
      return fall_short(certification::inexact_objective_reason(*claim_.objective));
    }
    conclude(Verdict::confirmed, std::move(reason));
  }

  [[nodiscard]] bool stated_objective_holds() const {
    if (!claim_.objective) return true;
    const Rational& value = result_.as_written ? result_.as_written->objective : *claimed_value_;
    return certification::is_printing_of(model_, *claim_.objective, value, printed_);
  }

  /// The pivots that this takes are not on the way to the truth, so they are not counted.
  void judge_duals() {
    const auto is_feasible = [&](const Model& region) {
      return solve_uncounted(region, std::nullopt).status() == Status::optimal;
    };
    try {
      result_.duals = certification::judge_duals(model_, *claim_.dual, claim_.digits, result_.truth,
                                                 is_feasible);
    } catch (const Stopped&) {
      result_.duals = DualVerdict{.reason = std::string(certification::stopped_reason)};
    }
  }

  void examine_claim() {
    if (claim_.objective) claimed_value_ = claim_.objective->rational();
    if (claim_.primal) {
      point_.emplace(model_, *claim_.primal, digits_of(claim_));
      printed_.emplace(*claim_.primal, claim_.digits);
    }
    if (claim_.basis && !model_.is_quadratic()) examine_basis();
    if (judged_by_basis_ || !point_) return;
    if (!model_.is_quadratic()) start_ = point_->active_set();
    const ExactVector x = ExactVector::from(*claim_.primal);
    claimed_value_ = objective_at(model_, x);
    result_.failures = {checker::check_feasible(model_, checker::Point(model_, x))};
  }

  void examine_basis() {
    start_ = claim_.basis;
    journal_.enter("lifting");
    const simplex::Variables variables(model_);
    const simplex::ExactBasis basis(variables, variables.statuses_of(*claim_.basis),
                                    simplex::Method::lifting, journal_.monitor());
    if (!simplex::have_same_basic(basis.statuses(), variables.statuses_of(*claim_.basis))) return;
    Certificate proposal = propose_optimal(basis, options_.solve.threads);
    if (point_ && !point_->is_near(proposal.primal, same_vertex_slack)) return;

    journal_.enter("verification");
    const Report report = verify(model_, proposal);
    judged_by_basis_ = true;
    basis_is_optimal_ = report.holds();
    const Check& feasibility = report.checks.front();
    basis_violation_ = feasibility.holds() ? Rational() : feasibility.worst.front().amount;
    claimed_value_ = proposal.objective;
    result_.failures = report.checks;
    if (basis_is_optimal_) result_.truth = std::move(proposal);
  }

  Result solve_uncounted(const Model& model, const std::optional<Basis>& start) {
    SolveOptions options = options_.solve;
    options.start = start;
    if (options.time_limit)
      options.time_limit = std::max(0.0, *options.time_limit - journal_.monitor().seconds());
    journal_.enter("solving");
    Result result = solve(model, options);
    if (result.status() == Status::stopped) throw Stopped();
    return result;
  }

  Result solve_within_limits(const Model& model, const std::optional<Basis>& start) {
    Result result = solve_uncounted(model, start);
    journal_.float_pivots() += result.statistics().float_pivots;
    journal_.exact_pivots() += result.statistics().exact_pivots;
    return result;
  }

  /// The status is right, but the claim is not exactly optimal.
  void fall_short(const std::string& reason) {
    if (!options_.tolerance || !objectives_are_within(*options_.tolerance))
      return conclude(Verdict::refuted, reason);
    if (!point_is_within(*options_.tolerance))
      return conclude(Verdict::refuted, reason + " Its point is not within the tolerance.");
    conclude(Verdict::within_tolerance, reason + " Its objective is within the tolerance.");
  }

  [[nodiscard]] bool objectives_are_within(const Number& tolerance) const {
    const Rational& optimum = result_.truth.objective;
    const Number allowed = certification::objective_tolerance(tolerance, optimum);
    return result_.objective_error && abs(*result_.objective_error) <= allowed &&
           (stated_objective_holds() || abs(*claim_.objective - optimum) <= allowed);
  }

  [[nodiscard]] bool point_is_within(const Number& tolerance) const {
    if (printed_) {
      return certification::judge_as_written(model_, *printed_, result_.truth.objective, tolerance)
          .holds();
    }
    // A singular basis has no point, and an objective alone claims none.
    return !claim_.basis || (basis_violation_ && *basis_violation_ <= tolerance);
  }

  void conclude(Verdict verdict, std::string reason) {
    result_.verdict = verdict;
    result_.reason = std::move(reason);
    std::erase_if(result_.failures, [&](const Check& check) {
      return verdict == Verdict::confirmed || check.holds();
    });
    if (verdict == Verdict::confirmed && result_.objective_error) result_.objective_error = 0;
  }

  const Model& model_;
  const Claim& claim_;
  const CertifyOptions& options_;
  Journal journal_;
  Certification result_;

  std::optional<certification::RoundedPoint> point_;
  std::optional<certification::PrintedValues> printed_;
  std::optional<Basis> start_ = options_.solve.start;
  std::optional<Rational> claimed_value_;
  std::optional<Rational> basis_violation_;  // The worst, at the basis's exact point.
  bool judged_by_basis_ = false;  // It is nonsingular, and agrees with the point if there is one.
  bool basis_is_optimal_ = false;
};

}  // namespace

std::string_view to_string(Verdict verdict) {
  switch (verdict) {
    case Verdict::confirmed: return "confirmed";
    case Verdict::within_tolerance: return "within-tolerance";
    case Verdict::refuted: return "refuted";
    case Verdict::undecided: break;
  }
  return "undecided";
}

Certification certify(const Model& model, const Claim& claim, const CertifyOptions& options) {
  require_linear_if_integer(model);
  require_claim_shape(model, claim);
  if (options.tolerance && (*options.tolerance < 0 || !options.tolerance->is_finite())) {
    throw Error("a tolerance must be finite, and zero or more");
  }
  if (model.has_integers() || claim.status == Status::stopped)
    return certification::judge_by_search(model, claim, options);
  return Certifier(model, claim, options).run();
}

}  // namespace exactlp
