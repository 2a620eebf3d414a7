#include "certify/search_verdict.hpp"

#include <algorithm>

#include "certify/reasons.hpp"
#include "certify/rounded_point.hpp"
#include "certify/whole_point.hpp"
#include "certify/written_point.hpp"
#include "model/products.hpp"
#include "model/stated_objective.hpp"
#include "solve/budget.hpp"
#include "solve/journal.hpp"
#include "verify/conditions.hpp"

namespace exactlp::certification {
namespace {

/// A solver that gave up has met a hard model, and the verdict on its point needs no search. So
/// unless a limit is given, the search is only a short try.
constexpr std::int64_t nodes_after_giving_up = 1000;

class SearchJudge {
 public:
  SearchJudge(const Model& model, const Claim& claim, const CertifyOptions& options)
      : model_(model), claim_(claim), tolerance_(options.tolerance), budget_(options.solve) {
    journal_.open(options.solve);
  }

  Certification run() {
    const bool has_point =
        claim_.primal && (claim_.status == Status::optimal || claim_.status == Status::stopped);
    try {
      if (has_point) examine_point();
    } catch (const Stopped&) {
      // The search stops at once too, and gives what is known the form of a certificate.
    }
    search();
    if (has_point) measure_point();
    std::tie(result_.verdict, result_.reason) = has_point ? judge_point() : judge_status();
    if (result_.verdict == Verdict::confirmed && result_.optimal == true)
      result_.objective_error = 0;
    result_.statistics = journal_.close();
    return std::move(result_);
  }

 private:
  using Ruling = std::pair<Verdict, std::string>;

  /// Settles whether the point is feasible, and whether it is the best that has its integers.
  void examine_point() {
    journal_.enter("rounding");
    std::vector<Number> values = with_integers_rounded(model_, *claim_.primal);
    printed_ = with_exact_integers(model_, values, claim_.digits);
    if (Check whole = check_nearly_whole(model_, *claim_.primal); !whole.holds())
      return find_infeasible("An integer variable is not near a whole number.", {std::move(whole)});
    const ExactVector written = ExactVector::from(values);
    Check exact = checker::check_feasible(model_, {model_, written});
    if (exact.holds()) {
      result_.feasible = true;
      incumbent_ = written;
    }

    Model rest = with_integers_fixed(model_, values, claim_.digits);
    if (rest.has_integers()) {
      const Certificate choice = solve_part(rest);
      for (Index j = 0; j < choice.primal.size(); ++j) {
        if (rest.is_integer({j})) values[j] = choice.primal.at(j);
      }
      rest = with_integers_fixed(model_, values);
      printed_ = with_exact_integers(model_, values, claim_.digits);
    }
    examine_rest(rest, std::move(exact));
  }

  /// `rest` has the integers fixed, and `exact` is what the point breaks if nothing is excused.
  void examine_rest(const Model& rest, Check exact) {
    const std::string broken = model_.has_integers()
                                   ? "With its integers rounded, the point is not feasible."
                                   : "The point is not feasible.";
    AsWritten written = judge_as_written(model_, *printed_, std::nullopt);
    if (!exact.holds() && !written.holds()) find_infeasible(broken, std::move(written.failures));

    // Even the integers of a broken point may give the search a start.
    const Certificate best = solve_part(rest);
    if (best.status != Status::infeasible) incumbent_ = best.primal;
    if (result_.feasible == false) return;
    const RoundedPoint point(rest, printed_->values(), digits_of(claim_));
    const auto is_feasible = [&](const Model& region) {
      return solve_part(region).status == Status::optimal;
    };
    if (!exact.holds() && !point.is_near_feasible(is_feasible))
      return find_infeasible(broken, {std::move(exact)});
    result_.feasible = true;
    if (best.status == Status::optimal && point.stands_for_optimum(best, is_feasible) &&
        judge_as_written(model_, *printed_, best.objective).holds()) {
      exact_value_ = best.objective;
    } else {
      find_suboptimal(model_.has_integers() ? "The same integers allow a better point."
                                            : "There is a better point.");
    }
  }

  void find_infeasible(std::string reason, std::vector<Check> failures) {
    result_.feasible = false;
    result_.failures = std::move(failures);
    find_suboptimal(std::move(reason));
  }

  void find_suboptimal(std::string reason) {
    result_.optimal = false;
    flaw_ = std::move(reason);
  }

  Result solve_counted(const Model& model, const SolveOptions& options) {
    Result result = solve(model, options);
    journal_.float_pivots() += result.statistics().float_pivots;
    journal_.exact_pivots() += result.statistics().exact_pivots;
    journal_.nodes() += result.statistics().nodes;
    return result;
  }

  Certificate solve_part(const Model& part) {
    SolveOptions options = budget_.next();
    options.start.reset();
    options.node_limit.reset();
    options.gap.reset();
    options.incumbent.reset();
    Certificate certificate = solve_counted(part, options).certificate();
    if (certificate.status == Status::stopped) throw Stopped();
    return certificate;
  }

  void search() {
    journal_.enter("search");
    SolveOptions options = budget_.next();
    if (incumbent_) options.incumbent = incumbent_;
    if (claim_.status == Status::stopped && !options.time_limit && !options.node_limit)
      options.node_limit = nodes_after_giving_up;
    const Result result = solve_counted(model_, options);
    result_.truth = result.certificate();
    result_.stop_reason = result.stop_reason();
  }

  [[nodiscard]] bool is_stopped() const { return result_.truth.status == Status::stopped; }

  [[nodiscard]] std::optional<Rational> optimum() const {
    const Certificate& truth = result_.truth;
    return truth.status == Status::optimal ? std::optional(truth.objective) : std::nullopt;
  }

  /// How much better than `value` the best known point is. It may be infinite, of either sign.
  [[nodiscard]] Number lead_over(const Number& value) const {
    const Row range = range_of(model_, result_.truth);
    return model_.sense() == Sense::minimize ? value - range.upper : range.lower - value;
  }

  void measure_point() {
    AsWritten& written = result_.as_written.emplace(judge_as_written(
        model_, *printed_, claim_.status == Status::optimal ? optimum() : std::nullopt));
    if (Check whole = check_nearly_whole(model_, *claim_.primal); !whole.holds())
      written.failures.push_back(std::move(whole));
    if (optimum()) result_.objective_error = exact_value_.value_or(written.objective) - *optimum();
    if (!exact_value_) return;
    if (lead_over(*exact_value_) > 0) {
      find_suboptimal("There is a better point.");
    } else if (optimum()) {
      result_.optimal = true;
    }
  }

  [[nodiscard]] bool stated_objective_holds() const {
    return !claim_.objective ||
           is_printing_of(model_, *claim_.objective, result_.as_written->objective, printed_);
  }

  [[nodiscard]] Ruling judge_point() const {
    const Status status = result_.truth.status;
    const bool claims_optimum = claim_.status == Status::optimal;
    if (status == Status::infeasible || (status == Status::unbounded && claims_optimum))
      return {Verdict::refuted, wrong_status_reason(claim_.status, status)};
    if (claim_.objective && !states_objective_of(model_, claim_, *claim_.objective))
      return {Verdict::refuted, foreign_objective_reason(*claim_.objective)};
    if (!result_.feasible.has_value()) return {Verdict::undecided, std::string(stopped_reason)};
    if (result_.feasible == false) return fall_short(flaw_);
    if (claims_optimum && result_.optimal == false)
      return fall_short("The point is feasible but not optimal. " + flaw_);
    if (!stated_objective_holds()) return fall_short(inexact_objective_reason(*claim_.objective));
    if (!claims_optimum)
      return {Verdict::confirmed, "The point is feasible, and its solver claims no more."};
    if (!result_.optimal.has_value())
      return {Verdict::undecided, "The point is feasible. " + std::string(stopped_reason)};
    return {Verdict::confirmed, "The point stands for an exactly optimal one."};
  }

  /// The claim is not exactly right.
  [[nodiscard]] Ruling fall_short(const std::string& reason) const {
    if (!tolerance_) return {Verdict::refuted, reason};
    std::vector<Number> values;
    if (printed_) {
      if (!check_nearly_whole(model_, *claim_.primal, tolerance_).holds() ||
          !judge_as_written(model_, *printed_, std::nullopt, tolerance_).holds())
        return {Verdict::refuted, reason + " Its point is not within the tolerance."};
      values.emplace_back(exact_value_.value_or(result_.as_written->objective));
    }
    if (!printed_ || !stated_objective_holds()) values.push_back(*claim_.objective);

    if (claim_.status == Status::optimal && is_stopped()) {
      if (std::ranges::any_of(values, [&](const Number& value) { return is_far_behind(value); }))
        return {Verdict::refuted, reason};
      return {Verdict::undecided, reason + ' ' + std::string(stopped_reason)};
    }
    const Rational target =
        claim_.status == Status::optimal ? *optimum() : result_.as_written->objective;
    const auto is_near = [&](const Number& value) {
      return abs(value - target) <= objective_tolerance(*tolerance_, target);
    };
    if (!std::ranges::all_of(values, is_near)) return {Verdict::refuted, reason};
    return {Verdict::within_tolerance, reason + " It is within the tolerance."};
  }

  /// Whether the best known point puts `value` beyond the tolerance, whatever the optimum is.
  [[nodiscard]] bool is_far_behind(const Number& value) const {
    const Number size = std::max<Number>(1, abs(Number(result_.truth.objective)));
    return *tolerance_ <= 1 && lead_over(value) > *tolerance_ * size;
  }

  /// For a claim without a point.
  [[nodiscard]] Ruling judge_status() {
    const Certificate& truth = result_.truth;
    if (!is_stopped() && truth.status != claim_.status)
      return {Verdict::refuted, wrong_status_reason(claim_.status, truth.status)};
    if (claim_.status == Status::optimal && claim_.objective) {
      const Number& stated = *claim_.objective;
      if (optimum()) result_.objective_error = stated.rational() - *optimum();
      if (const Row range = range_of(model_, truth); stated < range.lower || stated > range.upper)
        return fall_short("The objective is not exactly the optimum.");
    }
    if (!is_stopped()) return {Verdict::confirmed, right_status_reason(truth.status)};
    if (claim_.status == Status::infeasible && truth.primal.size() > 0)
      return {Verdict::refuted, "The model is not infeasible: the search found a point."};
    if (claim_.status == Status::unbounded && truth.bound && truth.bound->is_finite())
      return {Verdict::refuted, "The model is not unbounded: the search proved a bound."};
    return {Verdict::undecided, std::string(stopped_reason)};
  }

  const Model& model_;
  const Claim& claim_;
  const std::optional<Number>& tolerance_;
  Budget budget_;
  Journal journal_;
  Certification result_;

  std::optional<PrintedValues> printed_;  // With the integers rounded.
  std::optional<ExactVector> incumbent_;
  std::optional<Rational> exact_value_;  // If the point stands for the best with its integers.
  std::string flaw_;                     // Why the point is not feasible, or else not optimal.
};

}  // namespace

Certification judge_by_search(const Model& model, const Claim& claim,
                              const CertifyOptions& options) {
  return SearchJudge(model, claim, options).run();
}

}  // namespace exactlp::certification
