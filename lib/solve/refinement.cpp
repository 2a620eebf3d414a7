#include "solve/refinement.hpp"

#include <algorithm>
#include <limits>

#include "model/products.hpp"
#include "number/parallel.hpp"
#include "number/words.hpp"

namespace exactlp {
namespace {

/// Magnified numbers are cut off at 2^this. Larger ones would drown the rest in rounding errors,
/// and a few pivots will not use up that much room.
constexpr long widest_order = 30;
constexpr Index rows_to_share = 1000;

/// mantissa * 2^order, for numbers far outside a double's range.
struct Magnitude {
  double mantissa = 0;
  long order = 0;

  Magnitude() = default;
  Magnitude(const Fraction& value, const Integer& divisor, long shift) {
    long top = 0;
    long middle = 0;
    long bottom = 0;
    mantissa = mpz_get_d_2exp(&top, raw(value.numerator())) /
               mpz_get_d_2exp(&middle, NumberView(value.denominator()).numerator()) /
               mpz_get_d_2exp(&bottom, raw(divisor));
    order = top - middle - bottom + shift;
  }

  /// In units of 2^unit.
  [[nodiscard]] double in_units(long unit) const {
    constexpr long negligible = -200;
    return std::ldexp(mantissa,
                      static_cast<int>(std::clamp(order - unit, negligible, widest_order)));
  }
};

void include(std::optional<long>& largest, const Magnitude& violation) {
  largest = std::max(largest.value_or(violation.order), violation.order);
}

/// How far each variable is above each of its bounds. Returns the order of the worst violation.
std::optional<long> measure_values(const simplex::Variables& variables, const ExactVector& x,
                                   const pilot::Scaling& scaling,
                                   std::vector<Magnitude>& above_lower,
                                   std::vector<Magnitude>& above_upper) {
  const std::vector<Fraction> activities = row_activities(variables.model(), x);
  std::optional<long> worst;
  Fraction excess;
  for (Index k = 0; k < variables.count(); ++k) {
    const auto above = [&](const Number& bound) {
      if (!bound.is_finite()) return Magnitude();
      k < x.size() ? excess.assign(x.numerators[k]) : excess.assign(activities[k - x.size()]);
      excess.subtract(bound, x.denominator);
      return Magnitude(excess, x.denominator, scaling.variables[k]);
    };
    above_lower[k] = above(variables.lower(k));
    above_upper[k] = above(variables.upper(k));
    if (above_lower[k].mantissa < 0) include(worst, above_lower[k]);
    if (above_upper[k].mantissa > 0) include(worst, above_upper[k]);
  }
  return worst;
}

/// The same for the reduced costs. They may be long, so only one is held at a time.
std::optional<long> measure_costs(const simplex::ExactBasis& basis, const ExactVector& y,
                                  const pilot::Scaling& scaling, std::vector<Magnitude>& costs) {
  const simplex::Variables& variables = basis.variables();
  const Model& model = variables.model();
  std::optional<long> worst;
  Fraction reduced;
  for (Index k = 0; k < variables.count(); ++k) {
    const Index row = k - variables.columns();
    row < 0 ? reduced_cost(model.columns()[k].cost, model.entries({k}), y, reduced)
            : reduced.assign(y.numerators[row]);
    if (model.sense() == Sense::maximize) reduced.negate();
    costs[k] = {reduced, y.denominator, scaling.objective - scaling.variables[k]};
    if (basis.can_move(k, -reduced.sign())) include(worst, costs[k]);
  }
  return worst;
}

}  // namespace

long Violations::worst() const {
  constexpr long none = std::numeric_limits<int>::min();
  return std::max(primal.value_or(none), dual.value_or(none));
}

Violations magnify(const simplex::ExactBasis& basis, const Certificate& proposal,
                   const pilot::Scaling& scaling, pilot::Problem<double>& problem, int threads) {
  const simplex::Variables& variables = basis.variables();
  Violations violations;
  std::vector<Magnitude> above_lower(variables.count());
  std::vector<Magnitude> above_upper(variables.count());
  std::vector<Magnitude> costs(variables.count());
  std::tie(violations.primal, violations.dual) = run_both(
      variables.rows() >= rows_to_share && allows_two(threads),
      [&] { return measure_values(variables, proposal.primal, scaling, above_lower, above_upper); },
      [&] { return measure_costs(basis, proposal.dual, scaling, costs); });

  const long primal_unit = violations.primal.value_or(0);
  const long dual_unit = violations.dual.value_or(0);
  for (Index k = 0; k < variables.count(); ++k) {
    if (variables.lower(k).is_finite()) problem.lower[k] = -above_lower[k].in_units(primal_unit);
    if (variables.upper(k).is_finite()) problem.upper[k] = -above_upper[k].in_units(primal_unit);
    problem.cost[k] = costs[k].in_units(dual_unit);
  }
  return violations;
}

}  // namespace exactlp
