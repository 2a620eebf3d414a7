#include "analysis/walls.hpp"

#include <cmath>

#include "number/words.hpp"
#include "simplex/ratio_tests.hpp"

namespace exactlp::analysis {
namespace {

/// An order comes from a number's length and its leading 53 bits, so below 2^36 bits a sum of a few
/// is off by far less than this. Ratios that are further apart need no exact comparison.
constexpr double order_margin = 1e-3;

/// `log2_size` is too coarse for that margin.
double order_of(mpz_srcptr value) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, value);
  return std::log2(std::abs(mantissa)) + static_cast<double>(exponent);
}

double order_of(const Number& value) {
  const NumberView parts(value);
  return order_of(parts.numerator()) - order_of(parts.denominator());
}

}  // namespace

void Walls::place(Index variable, bool stops_rise, const Fraction& gap, const Integer& divisor) {
  Number size = gap.sign() == 0 ? Number() : abs(gap.over(divisor));
  const double order = size.is_zero() ? -HUGE_VAL : order_of(size);
  walls_[variable][stops_rise ? 1 : 0] = {std::move(size), order};
}

Walls Walls::of_values(const simplex::ExactBasis& basis, const simplex::PerVariable& values) {
  const simplex::Variables& variables = basis.variables();
  Walls result;
  result.walls_.resize(variables.count());
  for (Index k = 0; k < variables.count(); ++k) {
    for (const bool is_upper : {false, true}) {
      const Number& bound = is_upper ? variables.upper(k) : variables.lower(k);
      if (basis.is_basic(k) && bound.is_finite())
        result.place(k, is_upper, excess_over(values, k, bound), values.divisor);
    }
  }
  return result;
}

Walls Walls::of_reduced_costs(const simplex::ExactBasis& basis,
                              const simplex::PerVariable& reduced) {
  Walls result;
  result.walls_.resize(basis.variables().count());
  for (Index k = 0; k < basis.variables().count(); ++k) {
    for (const int way : {1, -1}) {
      if (basis.can_move(k, way)) result.place(k, way < 0, reduced.entries[k], reduced.divisor);
    }
  }
  return result;
}

/// `for_each_rate(visit)` calls `visit(index, variable, sign, order)` for each that is not zero.
template <class ForEachRate, class Exact>
Leeway Walls::nearest(ForEachRate for_each_rate, Exact exact) const {
  struct Candidate {
    Index index;
    const Wall* wall;
    double order;
  };
  std::array<std::vector<Candidate>, 2> candidates;  // For a fall of t, and for a rise.
  std::array least{HUGE_VAL, HUGE_VAL};
  for_each_rate([&](Index index, Index variable, int sign, auto order_of_rate) {
    for (const int way : {0, 1}) {
      const std::optional<Wall>& wall = walls_[variable][sign > 0 ? way : 1 - way];
      if (!wall || least[way] == -HUGE_VAL) continue;
      const double order = wall->order - order_of_rate();
      if (order > least[way] + order_margin) continue;
      least[way] = std::min(least[way], order);
      candidates[way].push_back({index, &*wall, order});
    }
  });
  Leeway result;
  for (const int way : {0, 1}) {
    Number& length = way == 0 ? result.below : result.above;
    for (const auto& [index, wall, order] : candidates[way]) {
      if (order > least[way] + order_margin) continue;
      length = std::min(length, wall->gap.is_zero() ? Number() : wall->gap / exact(index));
    }
  }
  return result;
}

Leeway Walls::leeway(const std::vector<Entry>& rates) const {
  return nearest(
      [&](auto visit) {
        for (Index at = 0; at < std::ssize(rates); ++at) {
          const Number& rate = rates[at].value;
          visit(at, rates[at].index, rate.sign(), [&] { return order_of(rate); });
        }
      },
      [&](Index at) { return abs(rates[at].value); });
}

Leeway Walls::leeway(const simplex::PerVariable& rates) const {
  return nearest(
      [&](auto visit) {
        for (Index k = 0; k < std::ssize(rates.entries); ++k) {
          const Fraction& rate = rates.entries[k];
          if (rate.sign() == 0) continue;
          visit(k, k, rate.sign(),
                [&] { return order_of(raw(rate.numerator())) - order_of(rate.denominator()); });
        }
      },
      [&](Index k) { return Number(abs(rates.entries[k].over(rates.divisor))); });
}

}  // namespace exactlp::analysis
