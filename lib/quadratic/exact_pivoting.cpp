#include "quadratic/exact_pivoting.hpp"

#include <optional>

#include "simplex/exact_basis.hpp"

namespace exactlp::quadratic {
namespace {

using simplex::PerVariable;

class Pivoting {
 public:
  Pivoting(const KuhnTucker& conditions, const simplex::Statuses& vertex, simplex::Method method,
           std::int64_t& pivots, const Monitor& monitor)
      : conditions_(conditions),
        variables_(conditions.system()),
        basis_(variables_, conditions.complementary(vertex), method, monitor),
        pivots_(pivots),
        monitor_(monitor) {}

  Certificate run() {
    for (update_point(); const auto driver = choose_driver();) {
      if (const auto ray = drive(*driver)) return conditions_.unbounded(point_, *ray);
    }
    return conditions_.optimal(point_);
  }

 private:
  struct Driver {
    Index pair;
    int direction;
  };
  struct Stop {
    Index pair;
    Index variable;
    Rational step;
  };

  void update_point() {
    monitor_.check();
    point_ = basis_.point();
    values_ = with_activities(variables_, point_);
  }

  /// How far a variable is above a bound, over the point's divisor.
  [[nodiscard]] Fraction excess(Index k, const Number& bound) const {
    Fraction gap = values_.entries[k];
    gap.subtract(bound, values_.divisor);
    return gap;
  }

  /// The largest wrong multiplier or, after a round that did not move, the first.
  [[nodiscard]] std::optional<Driver> choose_driver() const {
    std::optional<Driver> best;
    Rational best_size;
    for (Index pair = 0; pair < conditions_.pairs(); ++pair) {
      const Index k = conditions_.multiplier(pair);
      const Fraction multiplier = excess(k, variables_.lower(k));
      if (multiplier.sign() == 0 || !basis_.can_move(conditions_.value(pair), -multiplier.sign()))
        continue;
      if (!has_moved_) return Driver{pair, -multiplier.sign()};
      if (Rational size = abs(multiplier.over(1)); size > best_size) {
        best = {pair, -multiplier.sign()};
        best_size = std::move(size);
      }
    }
    return best;
  }

  /// What stops the move first. Ties go to the driver's multiplier, and then to the lowest pair.
  [[nodiscard]] std::optional<Stop> ratio_test(Driver driver, const PerVariable& rates) const {
    std::optional<Stop> first;
    const auto consider = [&](Index pair, Index k) {
      const int sign = rates.entries[k].sign();
      const Number& bound = sign > 0 ? variables_.upper(k) : variables_.lower(k);
      if (sign == 0 || !bound.is_finite()) return;
      // Both divisors are the same for every candidate.
      Rational step = -excess(k, bound).over(1) / rates.entries[k].over(1);
      if (!first || step < first->step) first = {pair, k, std::move(step)};
    };
    consider(driver.pair, conditions_.multiplier(driver.pair));
    for (Index pair = 0; pair < conditions_.pairs(); ++pair)
      consider(pair, conditions_.value(pair));
    return first;
  }

  /// One round. Returns a ray if nothing stops it.
  std::optional<ExactVector> drive(Driver driver) {
    const Index value = conditions_.value(driver.pair);
    has_moved_ = false;
    for (Index entering = value;;) {
      // The product of the driver's two rates is dx'Q dx, so they never differ in sign.
      ExactVector edge = basis_.edge(entering, 1);
      PerVariable rates = with_activities(variables_, edge);
      if (driver.direction * (rates.entries[value].sign() +
                              rates.entries[conditions_.multiplier(driver.pair)].sign()) <
          0) {
        negate(edge);
        for (Fraction& rate : rates.entries) rate.negate();
      }
      const std::optional<Stop> stop = ratio_test(driver, rates);
      if (!stop) return edge;
      has_moved_ |= stop->step > 0 && rates.entries[value].sign() != 0;
      if (stop->variable == entering) {
        basis_.flip(entering);
      } else {
        basis_.exchange(stop->variable, entering, rates.entries[stop->variable].sign() > 0);
      }
      ++pivots_;
      update_point();
      if (stop->pair == driver.pair) return std::nullopt;
      entering = conditions_.multiplier(stop->pair);
    }
  }

  const KuhnTucker& conditions_;
  simplex::Variables variables_;
  simplex::ExactBasis basis_;
  std::int64_t& pivots_;
  const Monitor& monitor_;
  ExactVector point_;
  PerVariable values_;
  bool has_moved_ = true;
};

}  // namespace

Certificate pivot_from(const KuhnTucker& conditions, const simplex::Statuses& vertex,
                       simplex::Method method, std::int64_t& pivots, const Monitor& monitor) {
  return Pivoting(conditions, vertex, method, pivots, monitor).run();
}

}  // namespace exactlp::quadratic
