// The conditions that LP proofs are made of, each a plain loop over the rows and columns.
//
// Rows and columns are treated alike: each has a value (a row's is its activity), two bounds, and
// a multiplier (y for a row, d = c - A'y for a column). For every x, c'x = y'(Ax) + d'x, so
// bounding each product by the bound that the multiplier's sign selects bounds the objective.
#pragma once

#include <vector>

#include "exactlp/model.hpp"
#include "exactlp/verify.hpp"
#include "number/fraction.hpp"

namespace exactlp::checker {

/// A vector over the columns, with what it gives each row.
struct Point {
  Point(const Model& model, const ExactVector& vector);

  const ExactVector& x;
  std::vector<Fraction> activities;  ///< Over x's denominator.
};

/// Counts a failure, and keeps it if it is among the largest.
void record(Check& check, Violation violation);

/// Every value lies between its bounds.
Check check_feasible(const Model& model, const Point& point);

/// Every integer column is whole.
Check check_whole(const Model& model, const ExactVector& x);

/// All that makes it a point of the model: both of those.
std::vector<Check> check_point(const Model& model, const Point& point);

/// No value moves towards a finite bound.
Check check_recedes(const Model& model, const Point& ray);

/// What multipliers prove. A term that needs an infinite bound is left out of `bound` and is a
/// failure in `signs`.
struct Weighing {
  Check signs;
  Rational bound{};  ///< The sum of multiplier * selected bound.
  /// For the rows and then the columns: -1 if the lower bound is selected, 1 if the upper, or 0.
  std::vector<std::int8_t> selected{};
};

/// Weighs y as shadow prices for the model's objective, constant included.
Weighing weigh_prices(const Model& model, const ExactVector& y);

/// Each value is at the bound that its multiplier selects.
Check check_slackness(const Model& model, const Weighing& prices, const Point& point);

/// Weighs y for the objective "minimise 0". A positive bound is a contradiction.
Weighing weigh_farkas(const Model& model, const ExactVector& y);

}  // namespace exactlp::checker
