// VIPR's rules of inference.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "number/fraction.hpp"
#include "verify/vipr_problem.hpp"

namespace exactlp::checker {

/// No point satisfies it: 0 >= 1, say.
bool is_absurd(const Inequality& constraint);

/// Whether `strong` is absurd, or has the same terms as `weak` and a side at least as tight.
bool dominates(const Inequality& strong, const Inequality& weak);

/// Adds constraints up, with storage that lasts from one sum to the next.
class Combiner {
 public:
  explicit Combiner(const ViprProblem& problem)
      : terms_(problem.variables.size()), is_touched_(terms_.size()) {}

  /// The sum of multiplier * constraint; none if the products do not all point the same way.
  std::optional<Inequality> sum_of(std::span<const Inequality* const> constraints,
                                   std::span<const Number> multipliers);

 private:
  std::vector<Fraction> terms_;  // Zero between sums.
  std::vector<std::uint8_t> is_touched_;
  std::vector<Index> touched_;
};

/// Whether the terms have a whole value at every integer point.
bool is_integral(const std::vector<Entry>& terms, const ViprProblem& problem);

/// Tightens the side of a constraint with integral terms to a whole number.
void round_side(Inequality& constraint);

/// Whether the two are t <= k and t >= k + 1 for integral t and whole k, so that one always holds.
bool is_split(const Inequality& first, const Inequality& second, const ViprProblem& problem);

}  // namespace exactlp::checker
