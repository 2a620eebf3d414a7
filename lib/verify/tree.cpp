#include "verify/tree.hpp"

#include "number/rounding.hpp"
#include "verify/conditions.hpp"
#include "verify/region.hpp"

namespace exactlp::checker {
namespace {

class TreeChecker {
 public:
  TreeChecker(const Model& model, const std::optional<Number>& bound)
      : model_(model), region_(model) {
    const WholeObjective objective(model);
    open_goal(bound ? objective.terms : std::vector<Entry>(),
              bound ? objective.from_model(*bound) : 1);
  }

  void take(const Step& step) {
    ++count_;
    // After a step that cannot be followed, the rest have no meaning.
    if (is_lost_) return;
    if (is_proven_) return lose("comes after the end of the proof");
    switch (step.kind) {
      case Step::Kind::split: return split(step);
      case Step::Kind::lemma: return begin_lemma(step);
      case Step::Kind::narrow: return narrow(step);
      case Step::Kind::leaf: return check_leaf(step);
      case Step::Kind::crossed_column:
      case Step::Kind::crossed_row: return check_crossed(step);
    }
    lose("is of no known kind");
  }

  Check finish() {
    if (!is_proven_ && !is_lost_) record(check_, {"proof", "", "ends with a case still open", 0});
    return check_;
  }

 private:
  /// terms >= side.
  struct Goal {
    std::vector<Entry> terms;
    Number side;
    bool is_integral;
  };

  /// What holds once the proof at hand is complete: a split's second case, or a lemma.
  struct Sequel {
    Region::Mark mark;
    Condition condition;
    bool ends_goal;
  };

  void fault(const char* reason, const Rational& amount = 0) {
    record(check_, {"step", std::to_string(count_), reason, amount});
  }

  void lose(const char* reason) {
    fault(reason);
    is_lost_ = true;
  }

  bool is_well_formed(const Step& step, std::size_t size) {
    Index last = -1;
    bool holds = step.number.is_finite();
    for (const auto& [index, value] : step.terms) {
      holds = holds && index > last && std::cmp_less(index, size) && value.is_finite();
      last = index;
    }
    if (!holds) lose("names a row or column that is not in force, or one twice");
    return holds;
  }

  void open_goal(const std::vector<Entry>& terms, const Number& side) {
    goals_.push_back({terms, side, is_integral(model_, terms)});
  }

  void split(const Step& step) {
    if (!is_well_formed(step, region_.bounds().size())) return;
    if (!is_integral(model_, step.terms) || !is_whole(step.number))
      fault("splits on what need not be whole, so its two cases leave a gap");
    sequels_.push_back({region_.mark(), {step.terms, {.upper = step.number - 1}}, false});
    region_.impose({step.terms, {.lower = step.number}});
  }

  void begin_lemma(const Step& step) {
    if (!is_well_formed(step, region_.bounds().size())) return;
    sequels_.push_back({region_.mark(), {step.terms, {.lower = step.number}}, true});
    open_goal(step.terms, step.number);
  }

  /// What a step's multipliers show of its weight times the goal's terms. None after a fault.
  std::optional<Number> least_by(const Step& step) {
    if (!is_well_formed(step, region_.rows().size())) return std::nullopt;
    Number least = region_.least(step.number, goals_.back().terms, step.terms);
    if (step.number >= 0 && least.is_finite()) return least;
    fault(step.number < 0 ? "has a negative weight" : "needs a side or a bound that is infinite");
    return std::nullopt;
  }

  void narrow(const Step& step) {
    const Goal& goal = goals_.back();
    if (const std::optional<Number> least = least_by(step))
      region_.narrow(step.number * most_short_of(goal.side, goal.is_integral) - *least);
  }

  void check_leaf(const Step& step) {
    const Goal& goal = goals_.back();
    const Number& weight = step.number;
    const std::optional<Number> least = least_by(step);
    if (least && weight.is_zero()) {
      if (*least <= 0) fault("is no contradiction, with room", -least->rational());
    } else if (least) {
      const Number bound = goal.is_integral ? -floor_of_quotient(-*least, weight) : *least / weight;
      if (bound < goal.side) fault("falls short of its goal", (goal.side - bound).rational());
    }
    close_case();
  }

  void check_crossed(const Step& step) {
    const bool is_row = step.kind == Step::Kind::crossed_row;
    const std::size_t size = is_row ? region_.rows().size() : region_.bounds().size();
    if (!is_whole(step.number) || step.number < 0 || step.number >= size)
      return lose("names a row or column that is not in force");
    const auto index = static_cast<std::size_t>(NumberWords::numerator(step.number));
    const Row& range = is_row ? region_.rows()[index].sides : region_.bounds()[index];
    if (range.lower <= range.upper) fault("names bounds that do not cross");
    close_case();
  }

  void close_case() {
    is_proven_ = sequels_.empty();
    if (is_proven_) return;
    const Sequel& sequel = sequels_.back();
    if (sequel.ends_goal) goals_.pop_back();
    region_.restore(sequel.mark);
    region_.impose(sequel.condition);
    sequels_.pop_back();
  }

  const Model& model_;
  Region region_;
  std::vector<Goal> goals_;  // The last is the one at hand.
  std::vector<Sequel> sequels_;
  std::int64_t count_ = 0;
  bool is_proven_ = false;
  bool is_lost_ = false;
  Check check_{"every case"};
};

}  // namespace

Check check_tree(const Model& model, const ProofTree* tree, const std::optional<Number>& bound) {
  TreeChecker checker(model, bound);
  if (tree != nullptr) tree->replay([&](const Step& step) { checker.take(step); });
  return checker.finish();
}

}  // namespace exactlp::checker
