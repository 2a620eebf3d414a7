// VIPR's rules of inference.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "verify/vipr_problem.hpp"

namespace exactlp::checker {

/// No point satisfies it: 0 >= 1, say.
bool is_absurd(const Inequality& constraint);

/// Whether `strong` is absurd, or has the same terms as `weak` and a side at least as tight.
bool dominates(const Inequality& strong, const Inequality& weak);

/// The sum of multiplier * constraint; none if the products do not all point the same way.
std::optional<Inequality> combination(std::span<const Inequality* const> constraints,
                                      const std::vector<Number>& multipliers);

/// Whether the terms have a whole value at every integer point.
bool is_integral(const std::vector<Entry>& terms, const ViprProblem& problem);

/// Tightens the side of a constraint with integral terms to a whole number.
void round_side(Inequality& constraint);

/// Whether the two are t <= k and t >= k + 1 for integral t and whole k, so that one always holds.
bool is_split(const Inequality& first, const Inequality& second, const ViprProblem& problem);

}  // namespace exactlp::checker
