#include "verify/vipr.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>
#include <unordered_map>

#include "model/products.hpp"
#include "number/text.hpp"
#include "verify/conditions.hpp"
#include "verify/vipr_match.hpp"
#include "verify/vipr_rules.hpp"

namespace exactlp::checker {
namespace {

/// A constraint's number: its place in the file.
using Step = std::int64_t;

/// A constraint, and the assumptions under which it has been derived.
struct Fact {
  Inequality constraint;
  std::set<Step> assumptions{};
  Step last_use = -1;  // Negative if the file does not say.
};

/// Why a derivation fails; none if it holds.
using Fault = std::optional<std::string>;

class ViprChecker {
 public:
  explicit ViprChecker(io::ViprTokens& tokens) : tokens_(tokens), problem_(read_problem(tokens)) {}

  ViprReport run(const io::ModelFile* file) {
    ViprReport result;
    if (file != nullptr) result.report.checks.push_back(check_same_problem(problem_, *file));
    read_goal();
    check_solutions();
    result.derivations = check_derivations();
    if (!tokens_.peek().empty()) tokens_.fail("there is more text after the last derivation");
    if (!goal_reached_ && complete_.holds()) {
      record(conclusion_, {"claim", "", "is not derived, or only under assumptions", 0});
    }
    result.report.checks.insert(result.report.checks.end(), {solutions_, derivations_, complete_});
    if (complete_.holds()) result.report.checks.push_back(conclusion_);

    result.range = range_;
    if (range_ && file != nullptr) {
      const Row own = problem_.direction == sense_sign(file->model)
                          ? *range_
                          : Row{-range_->upper, -range_->lower};
      result.range = {own.lower + file->model.constant(), own.upper + file->model.constant()};
    }
    return result;
  }

 private:
  // ---- The claim

  void read_goal() {
    tokens_.expect("RTP");
    const std::string kind = tokens_.word();
    if (kind == "infeas") return;
    if (kind != "range")
      tokens_.fail(fmt::format("the relation to prove is infeas or range, not {}", quote(kind)));
    const std::string lower = tokens_.word();
    const std::string upper = tokens_.word();
    range_ = {lower == "-inf" ? -Number::infinity() : tokens_.to_number(lower),
              upper == "inf" ? Number::infinity() : tokens_.to_number(upper)};
    goal_ = {"", problem_.direction, problem_.direction > 0 ? range_->lower : range_->upper,
             problem_.objective};
    goal_reached_ = !goal_.side.is_finite();
  }

  // ---- Solutions

  /// terms'x - side, over x's denominator.
  static Fraction excess(const std::vector<Entry>& terms, const Number& side,
                         const ExactVector& x) {
    Fraction sum;
    for (const auto& [j, value] : terms) sum.add(value, x.numerators[j]);
    sum.subtract(side, x.denominator);
    return sum;
  }

  void check_solution() {
    const std::string name = tokens_.word();
    std::vector<Number> values(problem_.variables.size());
    for (const auto& [j, value] : read_terms(tokens_, problem_)) {
      values[j] = value;
      if (problem_.is_integer[j] && !is_integral({{j, value}}, problem_)) {
        record(solutions_, {"solution", name,
                            fmt::format("is not whole in {}", quote(problem_.variables[j])), 0});
      }
    }
    const ExactVector x = ExactVector::from(values);
    for (const Inequality& constraint : problem_.constraints) {
      const Fraction gap = excess(constraint.terms, constraint.side, x);
      if (gap.sign() == 0 || gap.sign() == constraint.sense) continue;
      record(solutions_,
             {"solution", name, "breaks " + quote(constraint.name), abs(gap.over(x.denominator))});
    }
    const Number value = excess(problem_.objective, 0, x).over(x.denominator);
    if (!best_ || problem_.direction * (value - *best_) < 0) best_ = value;
  }

  void check_solutions() {
    tokens_.expect("SOL");
    for (auto count = tokens_.whole(0, vipr_count_limit); count > 0; --count) check_solution();
    // The derivations may cut off all that is no better than the best solution. So that solution
    // must itself be within the claim, on both sides.
    if (best_ && (!range_ || *best_ < range_->lower || *best_ > range_->upper)) {
      record(conclusion_, {"claim", "", "does not hold for the best solution given", 0});
    }
    if (!best_ && range_ && (problem_.direction > 0 ? range_->upper : range_->lower).is_finite()) {
      record(conclusion_, {"claim", "", "needs a solution, and none is given", 0});
    }
  }

  // ---- Derivations

  Step check_derivations() {
    for (Inequality& constraint : problem_.constraints)
      facts_.emplace(step_++, Fact{std::move(constraint)});
    tokens_.expect("DER");
    const Step count = tokens_.whole(0, vipr_count_limit);
    for (const Step end = step_ + count; step_ < end; ++step_) {
      Fact fact{read_inequality(tokens_, problem_)};
      const std::size_t line = tokens_.line();
      if (const Fault fault = derive(fact)) {
        record(derivations_,
               {"step", fact.constraint.name, fmt::format("on line {} {}", line, *fault), 0});
      }
      goal_reached_ |= fact.assumptions.empty() && dominates(fact.constraint, goal_);
      fact.last_use = tokens_.whole(-vipr_count_limit, vipr_count_limit);
      if (tokens_.peek() == "global") tokens_.word();  // SCIP marks some bounds so, for viprcomp.
      if (!is_spent(fact)) facts_.emplace(step_, std::move(fact));
      for (const Step number : std::exchange(spent_, {})) facts_.erase(number);
    }
    return count;
  }

  Fault derive(Fact& fact) {
    tokens_.expect("{");
    const std::string rule = tokens_.word();
    Fault fault;
    if (rule == "asm") {
      fact.assumptions = {step_};
    } else if (rule == "lin" && (tokens_.peek() == "weak" || tokens_.peek() == "incomplete")) {
      skip_incomplete(fact);
      return fault;
    } else if (rule == "lin" || rule == "rnd") {
      fault = derive_by_combining(fact, rule == "rnd");
    } else if (rule == "uns") {
      fault = derive_by_unsplitting(fact);
    } else if (rule == "sol") {
      fault = derive_from_solution(fact.constraint);
    } else {
      tokens_.fail(fmt::format("a reason is asm, lin, rnd, uns or sol, not {}", quote(rule)));
    }
    tokens_.expect("}");
    return fault;
  }

  void skip_incomplete(const Fact& fact) {
    const bool weak = tokens_.word() == "weak";
    record(
        complete_,
        {"step", fact.constraint.name,
         fmt::format("is marked {}; viprcomp can complete it", weak ? "weak" : "incomplete"), 0});
    for (int open = weak ? 2 : 1; open > 0;) open -= tokens_.word() == "}" ? 1 : 0;
    if (tokens_.peek() == "}") tokens_.word();
  }

  [[nodiscard]] bool is_spent(const Fact& fact) const {
    return 0 <= fact.last_use && fact.last_use <= step_;
  }

  /// The earlier constraint with this number, unless it has been dropped.
  const Fact* recall(Step number) {
    const auto at = facts_.find(number);
    if (at == facts_.end()) return nullptr;
    if (is_spent(at->second)) spent_.push_back(number);
    return &at->second;
  }

  static std::string not_available(Step number) {
    return fmt::format("uses constraint {}, which comes later or is past its stated last use",
                       number);
  }

  Fault derive_by_combining(Fact& fact, bool rounds) {
    Fault fault;
    std::set<Step> used;
    std::vector<const Inequality*> parts;
    std::vector<Number> multipliers;
    for (auto count = tokens_.whole(0, vipr_count_limit); count > 0; --count) {
      const Step number = tokens_.whole(0, vipr_count_limit);
      Number multiplier = tokens_.number();
      if (multiplier.is_zero()) continue;
      const Fact* part = recall(number);
      if (!used.insert(number).second) fault = fmt::format("uses constraint {} twice", number);
      if (part == nullptr) {
        fault = not_available(number);
        continue;
      }
      parts.push_back(&part->constraint);
      multipliers.push_back(std::move(multiplier));
      fact.assumptions.insert(part->assumptions.begin(), part->assumptions.end());
    }
    if (fault) return fault;
    std::optional<Inequality> sum = combination(parts, multipliers);
    if (!sum) return "adds inequalities that point in opposite ways";
    if (rounds && !is_integral(sum->terms, problem_)) return "rounds a sum that need not be whole";
    if (rounds) round_side(*sum);
    if (dominates(*sum, fact.constraint)) return std::nullopt;
    return sum->terms == fact.constraint.terms ? "claims more than its combination gives"
                                               : "has other coefficients than its combination";
  }

  Fault derive_by_unsplitting(Fact& fact) {
    std::array<Step, 4> numbers{};  // A case and its assumption, twice.
    for (Step& number : numbers) number = tokens_.whole(0, vipr_count_limit);
    for (const Step number : numbers) {
      if (recall(number) == nullptr) return not_available(number);
    }
    for (const std::size_t k : {0, 2}) {
      const Fact& branch = *recall(numbers[k]);
      if (!dominates(branch.constraint, fact.constraint)) {
        return fmt::format("does not follow from {}", quote(branch.constraint.name));
      }
      for (const Step assumption : branch.assumptions) {
        if (assumption != numbers[k + 1]) fact.assumptions.insert(assumption);
      }
    }
    if (is_split(recall(numbers[1])->constraint, recall(numbers[3])->constraint, problem_))
      return std::nullopt;
    return "joins two cases that do not cover every integer point";
  }

  /// Only points at least as good as the best solution matter, or better if the objective is whole.
  [[nodiscard]] Fault derive_from_solution(const Inequality& constraint) const {
    if (!best_) return "appeals to a solution, and none is given";
    const int gain = is_integral(problem_.objective, problem_) ? problem_.direction : 0;
    if (dominates({"", -problem_.direction, *best_ - gain, problem_.objective}, constraint))
      return std::nullopt;
    return "is not a cutoff that the best solution allows";
  }

  io::ViprTokens& tokens_;
  ViprProblem problem_;
  std::optional<Row> range_;
  Inequality goal_{"", 1, 1, {}};  // An absurdity, unless a range is claimed.
  bool goal_reached_ = false;
  std::optional<Number> best_;

  Step step_ = 0;
  std::unordered_map<Step, Fact> facts_;
  std::vector<Step> spent_;  // Used for the last time by the step at hand.

  Check solutions_{"solutions"};
  Check derivations_{"derivations"};
  Check complete_{"completeness"};
  Check conclusion_{"conclusion"};
};

}  // namespace

ViprReport verify_vipr(io::ViprTokens& tokens, const io::ModelFile* model) {
  return ViprChecker(tokens).run(model);
}

}  // namespace exactlp::checker
