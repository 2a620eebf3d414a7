// The pivot rules: which of the allowed moves to make, and why.
#pragma once

#include <string>
#include <tuple>
#include <vector>

#include "exactlp/explain.hpp"
#include "explain/moves.hpp"
#include "linalg/random.hpp"

namespace exactlp::textbook {

class Chooser {
 public:
  Chooser(Rule rule, std::uint64_t seed) : rule_(rule), random_(seed) {}

  [[nodiscard]] Rule rule() const { return rule_; }

  /// One of `options`, which is not empty.
  Option first(const Moves& moves, const std::vector<Option>& options);
  /// One of the limits that tie for the least ratio.
  Limit second(const Moves& moves, const Option& option, const std::vector<Limit>& ties);
  /// What made the rule take its first choice, as the end of a sentence.
  [[nodiscard]] std::string why(const Moves& moves) const;
  /// Starts the lexicographic order afresh, as after a pivot that was not this rule's.
  void forget() { reference_.clear(); }

 private:
  [[nodiscard]] WithM merit(const Moves& moves, const Option& option) const;
  void update_reference(const Moves& moves);
  [[nodiscard]] std::vector<Number> perturbed_ratio(const Moves& moves, const Option& option,
                                                    const Limit& limit) const;

  Rule rule_;
  Random random_;
  // The lexicographic rule imagines these variables, or in the dual method their costs, moved off
  // their bounds by ever smaller amounts with these signs. No ratios then tie.
  std::vector<std::pair<Index, int>> reference_;
  std::tuple<Costs, int> situation_;  // The reference holds while this stays the same.
};

}  // namespace exactlp::textbook
