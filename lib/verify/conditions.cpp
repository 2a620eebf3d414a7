#include "verify/conditions.hpp"

#include <algorithm>

#include "model/products.hpp"
#include "number/rounding.hpp"

namespace exactlp::checker {
namespace {

/// Enough to see a pattern; the count tells of the rest.
constexpr std::size_t violations_kept = 5;

/// A row or a column.
struct Line {
  const Model& model;
  bool is_row;
  Index index;
  const Number& lower;
  const Number& upper;

  [[nodiscard]] Violation violation(const char* reason, const Rational& amount) const {
    return {is_row ? "row" : "column",
            std::string(is_row ? model.name(Constraint{index}) : model.name(Variable{index})),
            reason, abs(amount)};
  }
};

template <class Visit>
void for_each_line(const Model& model, Visit visit) {
  Index index = 0;
  for (const Row& row : model.rows()) visit(Line{model, true, index++, row.lower, row.upper});
  index = 0;
  for (const Column& column : model.columns()) {
    visit(Line{model, false, index++, column.lower, column.upper});
  }
}

/// result = the line's value at the point, less `bound`, over the point's denominator.
void excess(const Point& point, const Line& line, const Number& bound, Fraction& result) {
  if (line.is_row) {
    result.assign(point.activities[line.index]);
  } else {
    result.assign(point.x.numerators[line.index]);
  }
  result.subtract(bound, point.x.denominator);
}

/// Checks the values against each finite bound or, for a ray, against zero in its place.
Check check_within(const Model& model, const Point& point, bool is_ray) {
  Check check{is_ray ? "ray feasibility" : "primal feasibility"};
  const char* const below = is_ray ? "falls towards its lower bound" : "is below its lower bound";
  const char* const above = is_ray ? "rises towards its upper bound" : "is above its upper bound";
  const Number zero;
  Fraction gap;
  for_each_line(model, [&](const Line& line) {
    const int sign =
        line.is_row ? point.activities[line.index].sign() : point.x.numerators[line.index].sign();
    if (sign == 0 && line.lower.sign() <= 0 && line.upper.sign() >= 0) return;  // As most are.
    if (line.lower.is_finite()) {
      excess(point, line, is_ray ? zero : line.lower, gap);
      if (gap.sign() < 0) record(check, line.violation(below, gap.over(point.x.denominator)));
    }
    if (line.upper.is_finite()) {
      excess(point, line, is_ray ? zero : line.upper, gap);
      if (gap.sign() > 0) record(check, line.violation(above, gap.over(point.x.denominator)));
    }
  });
  return check;
}

/// `sense` is +1 if a positive multiplier selects the lower bound, and -1 if the upper.
Weighing weigh(const Model& model, const ExactVector& y, int sense, bool with_costs) {
  Weighing result{{"dual feasibility"}};
  const auto columns = model.columns();
  const Number zero;
  Fraction total;
  Fraction multiplier;
  for_each_line(model, [&](const Line& line) {
    if (line.is_row) {
      multiplier.assign(y.numerators[line.index]);
    } else {
      const Number& cost = with_costs ? columns[line.index].cost : zero;
      reduced_cost(cost, model.entries({line.index}), y, multiplier);
    }
    result.selected.push_back(0);
    if (multiplier.sign() == 0) return;

    const bool at_lower = sense * multiplier.sign() > 0;
    const Number& bound = at_lower ? line.lower : line.upper;
    if (!bound.is_finite()) {
      const char* const reason = at_lower
                                     ? "has no lower bound, so its multiplier has the wrong sign"
                                     : "has no upper bound, so its multiplier has the wrong sign";
      record(result.signs, line.violation(reason, multiplier.over(y.denominator)));
      return;
    }
    if (!bound.is_zero()) total.add(bound / multiplier.denominator(), multiplier.numerator());
    result.selected.back() = at_lower ? -1 : 1;
  });
  if (with_costs) total.add(model.constant(), y.denominator);
  result.bound = total.over(y.denominator);
  return result;
}

}  // namespace

Point::Point(const Model& model, const ExactVector& vector)
    : x(vector), activities(row_activities(model, vector)) {}

void record(Check& check, Violation violation) {
  ++check.failures;
  const auto place = std::ranges::find_if(
      check.worst, [&](const Violation& kept) { return kept.amount < violation.amount; });
  check.worst.insert(place, std::move(violation));
  if (check.worst.size() > violations_kept) check.worst.pop_back();
}

Check check_feasible(const Model& model, const Point& point) {
  return check_within(model, point, false);
}

Check check_whole(const Model& model, const ExactVector& x) {
  Check check{"integrality"};
  for (Index j = 0; j < x.size(); ++j) {
    if (!model.is_integer({j}) || mpz_divisible_p(raw(x.numerators[j]), raw(x.denominator)) != 0)
      continue;
    const Number value = x.at(j);
    record(check, {"column", std::string(model.name(Variable{j})), "is off a whole number",
                   abs(value - nearest_whole(value)).rational()});
  }
  return check;
}

std::vector<Check> check_point(const Model& model, const Point& point) {
  std::vector<Check> checks{check_feasible(model, point)};
  if (model.has_integers()) checks.push_back(check_whole(model, point.x));
  return checks;
}

Check check_recedes(const Model& model, const Point& ray) { return check_within(model, ray, true); }

Weighing weigh_prices(const Model& model, const ExactVector& y) {
  return weigh(model, y, sense_sign(model), true);
}

Check check_slackness(const Model& model, const Weighing& prices, const Point& point) {
  Check check{"complementary slackness"};
  auto selected = prices.selected.begin();
  Fraction gap;
  for_each_line(model, [&](const Line& line) {
    const std::int8_t side = *selected++;
    if (side == 0) return;
    excess(point, line, side < 0 ? line.lower : line.upper, gap);
    if (gap.sign() == 0) return;
    const char* const reason = side < 0 ? "has a nonzero multiplier, yet is off its lower bound"
                                        : "has a nonzero multiplier, yet is off its upper bound";
    record(check, line.violation(reason, gap.over(point.x.denominator)));
  });
  return check;
}

Weighing weigh_farkas(const Model& model, const ExactVector& y) {
  Weighing result = weigh(model, y, 1, false);
  result.signs.name = "Farkas signs";
  return result;
}

}  // namespace exactlp::checker
