#include "verify/vipr_rules.hpp"

#include <algorithm>

#include "number/rounding.hpp"

namespace exactlp::checker {

bool is_absurd(const Inequality& constraint) {
  const int side = constraint.side.sign();
  return constraint.terms.empty() && side != 0 &&
         (constraint.sense == 0 || constraint.sense == side);
}

bool dominates(const Inequality& strong, const Inequality& weak) {
  if (is_absurd(strong)) return true;
  if (strong.terms != weak.terms || (strong.sense != 0 && strong.sense != weak.sense)) return false;
  if (weak.sense == 0) return strong.side == weak.side;
  return weak.sense > 0 ? strong.side >= weak.side : strong.side <= weak.side;
}

// The multipliers are taken over their common denominator, so that no sum needs a gcd.
std::optional<Inequality> Combiner::sum_of(std::span<const Inequality* const> constraints,
                                           std::span<const Number> multipliers) {
  Inequality sum;
  Integer common = 1;
  for (std::size_t k = 0; k < constraints.size(); ++k) {
    const int sense = multipliers[k].sign() * constraints[k]->sense;
    if (sense * sum.sense < 0) return std::nullopt;
    if (sense != 0) sum.sense = sense;
    grow_to_multiple(common, NumberView(multipliers[k]).denominator());
  }
  Fraction side;
  Integer weight;
  for (std::size_t k = 0; k < constraints.size(); ++k) {
    const NumberView parts(multipliers[k]);
    mpz_divexact(raw(weight), raw(common), parts.denominator());
    mpz_mul(raw(weight), raw(weight), parts.numerator());
    side.add(constraints[k]->side, weight);
    for (const auto& [j, value] : constraints[k]->terms) {
      if (std::exchange(is_touched_[j], 1) == 0) touched_.push_back(j);
      terms_[j].add(value, weight);
    }
  }
  sum.side = side.over(common);
  for (const Index j : touched_) {
    if (terms_[j].sign() != 0) sum.terms.push_back({j, terms_[j].over(common)});
    terms_[j].clear();
    is_touched_[j] = 0;
  }
  touched_.clear();
  std::ranges::sort(sum.terms, {}, &Entry::index);
  return sum;
}

bool is_integral(const std::vector<Entry>& terms, const ViprProblem& problem) {
  return std::ranges::all_of(terms, [&](const Entry& term) {
    return problem.is_integer[term.index] && is_whole(term.value);
  });
}

void round_side(Inequality& constraint) {
  if (constraint.sense == 0) return;
  constraint.side = constraint.sense > 0 ? ceil_of(constraint.side) : floor_of(constraint.side);
}

bool is_split(const Inequality& first, const Inequality& second, const ViprProblem& problem) {
  return first.sense * second.sense < 0 && first.terms == second.terms &&
         is_integral(first.terms, problem) && is_whole(first.side) &&
         first.side - second.side == first.sense;
}

}  // namespace exactlp::checker
