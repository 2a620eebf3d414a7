// Branch and bound as textbooks work it: each node's LP, and why the node is closed or split.
#include <fmt/core.h>

#include "exactlp/solve.hpp"
#include "explain/reasons.hpp"
#include "explain/sign_rows.hpp"
#include "explain/views.hpp"
#include "explain/whole_points.hpp"
#include "model/products.hpp"
#include "number/rounding.hpp"

namespace exactlp::textbook {
namespace {

constexpr std::size_t most_shown_nodes = 200;

struct Branch {
  Index column;
  int side;  ///< +1 for column <= bound, and -1 for column >= bound.
  Number bound;
};

struct OpenNode {
  std::size_t parent = 0;
  std::vector<Branch> branches{};
};

class BranchingLesson {
 public:
  BranchingLesson(const Model& model, const std::vector<std::string>& order)
      : model_(model),
        equations_(std::make_shared<const Equations>(
            SignRows(model).dropped_from(relaxation_of(model)), Setup{.order = order})),
        lesson_{{title_for("Branch and bound", *equations_),
                 {integer_statement(model, *equations_,
                                    "Each node solves the LP with its branches as further bounds. "
                                    "If a variable that must be whole "
                                    "is not, the node is split on it. Nodes are taken depth first, "
                                    "the lower branch before the upper.")}}} {}

  Lesson work() {
    while (!open_.empty() && narrowings_.size() < most_shown_nodes) {
      const OpenNode node = std::move(open_.back());
      open_.pop_back();
      visit(node);
    }
    lesson_.document.sections.push_back({"The tree", {tree_}});
    conclude(lesson_, model_, *equations_, {open_.empty() && is_bounded_, best_});
    draw_lattice(lesson_, model_, equations_, std::move(narrowings_));
    return std::move(lesson_);
  }

 private:
  /// What became of a node: in a word, and in sentences.
  struct Fate {
    std::string word;
    std::string reason;
  };

  [[nodiscard]] std::string text_of(const Branch& branch) const {
    return fmt::format("{} {} {}", equations_->name(branch.column),
                       branch.side > 0 ? "<=" : ">=", branch.bound.str());
  }

  [[nodiscard]] HalfPlane half_of(const Branch& branch) const {
    const auto& [j, side, bound] = branch;
    return {j == 0 ? side : 0, j == 0 ? 0 : side, side * bound, text_of(branch)};
  }

  [[nodiscard]] Certificate solve_node(const OpenNode& node) const {
    Model lp = equations_->model;
    for (const auto& [j, side, bound] : node.branches) {
      const Column column = lp.columns()[j];
      lp.set_bounds({j}, side > 0 ? column.lower : bound, side > 0 ? bound : column.upper);
    }
    return solve(lp).certificate();
  }

  void visit(const OpenNode& node) {
    const std::size_t number = narrowings_.size() + 1;
    const Certificate lp = solve_node(node);
    Narrowing& drawn = narrowings_.emplace_back(Narrowing{number - 1, std::to_string(number)});
    std::vector<std::string> bounds;
    for (const Branch& branch : node.branches) {
      bounds.push_back(text_of(branch));
      drawn.within.push_back(half_of(branch));
    }
    const bool is_optimal = lp.status == Status::optimal;
    for (Index j = 0; is_optimal && j < lp.primal.size(); ++j)
      drawn.point.emplace_back(lp.primal.at(j));
    const Fate fate = decide(node, lp, drawn);

    std::string result = bounds.empty() ? "The LP relaxation" : "The LP with " + listed(bounds);
    result += is_optimal ? fmt::format(" has the optimum {}, at {}.", lp.objective.str(),
                                       assignment(*equations_, lp.primal))
                         : fmt::format(" is {}.", to_string(lp.status));
    lesson_.document.sections.push_back(
        {fmt::format(
             "Node {}{}", number,
             bounds.empty() ? "" : fmt::format(", below node {}: {}", node.parent, bounds.back())),
         {result, fate.reason}});

    std::string indent;
    for (std::size_t depth = 0; depth < bounds.size(); ++depth)
      indent += depth + 1 < bounds.size() ? ". " : "+ ";
    tree_.rows.push_back(
        {{fmt::format("{}{}: {}", indent, number, bounds.empty() ? "root" : bounds.back())},
         is_optimal ? Cell{lp.objective.str(), Cell::Kind::number} : Cell{"-"},
         {fate.word}});

    io::Json& step = lesson_.steps.items.emplace_back(io::Json::object());
    step.add("node", io::Json::integer(number));
    if (!bounds.empty())
      step.add("parent", io::Json::integer(node.parent)).add("branch", bounds.back());
    if (is_optimal)
      step.add("objective", lp.objective.str())
          .add("values", values_json(*equations_, drawn.point));
    step.add("outcome", fate.word).add("reason", fate.reason);
  }

  Fate decide(const OpenNode& node, const Certificate& lp, Narrowing& drawn) {
    if (lp.status == Status::infeasible)
      return {"infeasible", "It has no point, so the node is closed."};
    if (lp.status == Status::unbounded) {
      is_bounded_ = false;
      return {"unbounded",
              "That gives no bound. The model is unbounded if it has a whole point at all."};
    }
    if (best_ && sense_sign(model_) * (lp.objective - best_objective_) >= 0) {
      return {
          "no better",
          fmt::format("No point here can beat {}, which is known already, so the node is closed.",
                      best_objective_.str())};
    }
    std::vector<Index> fractional;
    for (Index j = 0; j < model_.column_count(); ++j) {
      if (model_.is_integer({j}) && !is_whole(drawn.point[j])) fractional.push_back(j);
    }
    if (fractional.empty()) {
      best_ = drawn.point;
      best_objective_ = lp.objective;
      return {"whole",
              "That point is whole where it must be, and is the best so far. The node is closed."};
    }
    equations_->arrange(fractional);
    const Index j = fractional[0];
    const Branch down{j, 1, floor_of(drawn.point[j])};
    const Branch up{j, -1, down.bound + 1};
    for (const Branch& branch : {up, down}) {
      open_.push_back({drawn.step + 1, node.branches});
      open_.back().branches.push_back(branch);
    }
    drawn.added = {half_of(down), half_of(up)};
    return {"split",
            fmt::format("{} = {} is not whole, so the node is split into {} and {}.",
                        equations_->name(j), drawn.point[j].str(), text_of(down), text_of(up))};
  }

  const Model& model_;
  std::shared_ptr<const Equations> equations_;
  Lesson lesson_;
  std::vector<OpenNode> open_{OpenNode()};
  std::vector<Narrowing> narrowings_;
  Table tree_{{{{"node"}, {"LP optimum"}, {"outcome"}}}};
  std::optional<std::vector<Number>> best_;
  Rational best_objective_;
  bool is_bounded_ = true;
};

}  // namespace

Lesson branch_and_bound(const Model& model, const std::vector<std::string>& order) {
  return BranchingLesson(model, order).work();
}

}  // namespace exactlp::textbook
