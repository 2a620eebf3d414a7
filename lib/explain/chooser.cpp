#include "explain/chooser.hpp"

#include <algorithm>

namespace exactlp::textbook {
namespace {

/// The squared length of the edge: of the entering column, or of the leaving row of the inverse.
Number squared_length(const Moves& moves, Index k) {
  const Tableau& tableau = moves.tableau();
  Number sum = moves.is_dual() ? 0 : 1;
  for (Index i = 0; i < tableau.row_count(); ++i) {
    const Number& entry = moves.is_dual()
                              ? tableau.entry(*tableau.row_of(k), tableau.equations().slack_of(i))
                              : tableau.entry(i, k);
    sum += entry * entry;
  }
  return sum;
}

/// A fixed basic variable, or a free nonbasic one, cannot be moved off its bounds. It is exchanged
/// first in a tie, and never comes back.
bool is_rigid(const Moves& moves, Index k) {
  const Tableau& tableau = moves.tableau();
  if (moves.is_dual()) return tableau.can_move(k, 1) && tableau.can_move(k, -1);
  return tableau.row_of(k) && tableau.is_fixed(k);
}

}  // namespace

WithM Chooser::merit(const Moves& moves, const Option& option) const {
  const auto& [big, plain] = option.gain;
  switch (rule_) {
    case Rule::bland: return {};
    case Rule::steepest_edge:
      return 1 / squared_length(moves, option.variable) * WithM{big * big, plain * abs(plain)};
    case Rule::greatest_improvement: {
      const std::vector<Limit> ties = tightest(moves.limits(option));
      return ties.empty() ? WithM{Number::infinity(), 0} : ties.front().ratio * option.gain;
    }
    default: return option.gain;
  }
}

Option Chooser::first(const Moves& moves, const std::vector<Option>& options) {
  if (rule_ == Rule::random) return options[random_.next() % options.size()];
  if (rule_ == Rule::lexicographic) update_reference(moves);
  return *std::ranges::max_element(options, {},
                                   [&](const Option& option) { return merit(moves, option); });
}

void Chooser::update_reference(const Moves& moves) {
  const Tableau& tableau = moves.tableau();
  int exceptions = 0;
  for (Index k = 0; k < tableau.equations().size(); ++k) {
    exceptions +=
        (is_rigid(moves, k) ? 1 : 0) + (!moves.is_dual() && !tableau.excess(k).is_zero() ? 1 : 0);
  }
  const std::tuple now(moves.costs(), exceptions);
  if (std::exchange(situation_, now) == now && !reference_.empty()) return;
  reference_.clear();
  for (const Index k : moves.is_dual() ? tableau.nonbasic() : tableau.basis()) {
    reference_.emplace_back(k, tableau.value(k) == tableau.upper(k) ? -1 : 1);
  }
}

std::vector<Number> Chooser::perturbed_ratio(const Moves& moves, const Option& option,
                                             const Limit& limit) const {
  const Tableau& tableau = moves.tableau();
  std::vector<Number> terms{is_rigid(moves, limit.variable) ? 0 : 1};
  for (const auto& [k, sign] : reference_) {
    if (moves.is_dual()) {
      const auto row = tableau.row_of(k);
      const Number cost =
          row ? -tableau.entry(*row, limit.variable) : Number(k == limit.variable ? 1 : 0);
      terms.push_back(-option.direction * sign * cost /
                      tableau.entry(*tableau.row_of(option.variable), limit.variable));
    } else if (const auto row = tableau.row_of(limit.variable)) {
      terms.push_back(option.direction * sign * tableau.entry(*row, k) /
                      tableau.entry(*row, option.variable));
    } else {
      terms.emplace_back();
    }
  }
  return terms;
}

Limit Chooser::second(const Moves& moves, const Option& option, const std::vector<Limit>& ties) {
  if (rule_ != Rule::lexicographic || option.gain.sign() == 0) return ties.front();
  return *std::ranges::min_element(
      ties, {}, [&](const Limit& limit) { return perturbed_ratio(moves, option, limit); });
}

std::string Chooser::why(const Moves& moves) const {
  switch (rule_) {
    case Rule::bland: return "it has the lowest index";
    case Rule::greatest_improvement: return "its full step gains the most";
    case Rule::steepest_edge: return "its edge is the steepest";
    case Rule::random: return "it was drawn at random";
    default: return moves.is_dual() ? "it is the furthest out" : "it gains the most per unit";
  }
}

}  // namespace exactlp::textbook
