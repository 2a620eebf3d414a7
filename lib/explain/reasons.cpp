#include "explain/reasons.hpp"

#include <fmt/core.h>

#include "model/products.hpp"

namespace exactlp::textbook {
namespace {

template <class Items>
std::string names_of(const Equations& equations, const Items& items) {
  std::vector<std::string> names(items.size());
  std::ranges::transform(items, names.begin(),
                         [&](const auto& item) { return equations.name(item.variable); });
  return listed(names);
}

std::string out_of_bounds(const Tableau& tableau, Index k) {
  const bool above = tableau.excess(k) > 0;
  return fmt::format("{} = {} is {} its bound {}", tableau.equations().name(k),
                     tableau.value(k).str(), above ? "above" : "below",
                     (above ? tableau.upper(k) : tableau.lower(k)).str());
}

std::string first_choice(const Frame& frame, const std::string& why) {
  const Moves moves = frame.moves();
  const Equations& equations = frame.tableau.equations();
  const Option& option = *frame.first;
  const std::string& name = equations.name(option.variable);
  if (frame.phase == Phase::drive_out)
    return fmt::format("The artificial {} is zero but still basic, so it leaves.", name);
  if (frame.phase == Phase::entry)
    return fmt::format("The artificial {} enters, far enough to make every row feasible.", name);

  std::string text;
  if (moves.is_dual()) {
    text = fmt::format("{}, so it leaves.", out_of_bounds(frame.tableau, option.variable));
  } else {
    std::string effect = fmt::format("{} {}", sense_sign(equations.model) > 0 ? "lowers" : "raises",
                                     equations.objective_label);
    if (frame.phase == Phase::one) effect = "lowers " + equations.penalty_label;
    if (const auto bad = moves.bad_variable()) {
      text = fmt::format("The topmost bad row: {}. ", out_of_bounds(frame.tableau, *bad));
      effect = fmt::format("{} {}", frame.tableau.excess(*bad) > 0 ? "lowers" : "raises",
                           equations.name(*bad));
    }
    text +=
        fmt::format("{} enters: {} it {} by {} per unit.", name,
                    option.direction > 0 ? "increasing" : "decreasing", effect, option.gain.str());
  }
  const std::vector<Option> options = moves.options();
  if (options.size() == 1) return text + " It is the only candidate.";
  return fmt::format("{} Of {} it is taken because {}.", text, names_of(equations, options), why);
}

std::string second_choice(const Frame& frame, bool lexicographic) {
  const Moves moves = frame.moves();
  const Equations& equations = frame.tableau.equations();
  if (!frame.second) {
    return moves.is_dual() ? "No variable can bring it back, so the model is infeasible."
                           : "Nothing limits it.";
  }
  const auto& [k, ratio, at_upper] = *frame.second;
  const std::string& name = equations.name(k);
  if (frame.phase == Phase::drive_out)
    return fmt::format("{} has a nonzero entry in its row, and enters.", name);
  if (k == frame.first->variable)
    return fmt::format("It reaches its own other bound first, after {}, so the basis stays.",
                       ratio.str());
  if (k == moves.bad_variable() && frame.limits.size() == 1)
    return fmt::format("No feasible row blocks it, so {} itself leaves.", name);

  std::string text = fmt::format("{} {}: its ratio, {}, is the least.", name,
                                 moves.is_dual() ? "enters" : "leaves", ratio.str());
  if (const std::vector<Limit> ties = tightest(frame.limits); ties.size() > 1) {
    text += fmt::format(" {} tie", names_of(equations, ties));
    text += lexicographic ? ", and its row or column is lexicographically the least."
                          : (k == ties[0].variable ? ", and it has the lowest index." : ".");
  }
  return ratio.is_zero() ? text + " The pivot is degenerate." : text;
}

}  // namespace

std::string listed(const std::vector<std::string>& words) {
  std::string text;
  for (std::size_t k = 0; k < words.size(); ++k) {
    text.append(k == 0 ? "" : (k + 1 == words.size() ? " and " : ", ")).append(words[k]);
  }
  return text;
}

std::string reason_for_pivot(const Frame& frame, const std::string& why, bool lexicographic) {
  return first_choice(frame, why) + ' ' + second_choice(frame, lexicographic);
}

std::string reason_for_end(const Frame& frame) {
  const Tableau& tableau = frame.tableau;
  if (const auto bad = frame.moves().bad_variable()) {
    return fmt::format("{}, and no variable can bring it nearer, so the model is infeasible.",
                       out_of_bounds(tableau, *bad));
  }
  if (const Number left = tableau.total(penalty_costs(tableau.equations())).plain; left > 0) {
    return fmt::format(
        "No variable can lower the sum of the artificials from {}, so the model is infeasible.",
        left.str());
  }
  return frame.phase == Phase::dual
             ? "Every basic variable is within its bounds, so this is optimal."
             : "No variable can improve the objective, so this is optimal.";
}

}  // namespace exactlp::textbook
