// The model's matrix and objective applied to exact vectors.
//
// Each result is still to be divided by the vector's denominator.
#pragma once

#include <span>
#include <vector>

#include "exactlp/model.hpp"
#include "number/fraction.hpp"

namespace exactlp {

/// Ax.
std::vector<Fraction> row_activities(const Model& model, const ExactVector& x);

/// c'x, without the constant.
Fraction cost_of(const Model& model, const ExactVector& x);

/// Qx.
std::vector<Fraction> quadratic_products(const Model& model, const ExactVector& x);

/// x'Qx, divided out.
Rational quadratic_form(const Model& model, const ExactVector& x);

/// The linear model whose objective touches a quadratic one's at x: its costs are c + Qx, and its
/// constant is less by x'Qx / 2.
Model tangent_at(const Model& model, const ExactVector& x);

/// c'x + x'Qx / 2 + constant, divided out.
Rational objective_at(const Model& model, const ExactVector& x);

/// result = cost - column'y.
void reduced_cost(const Number& cost, std::span<const Entry> column, const ExactVector& y,
                  Fraction& result);

/// The matrix by rows, each by rising column index.
std::vector<std::vector<Entry>> entries_by_row(const Model& model);

/// +1 when minimising and -1 when maximising.
inline int sense_sign(const Model& model) { return model.sense() == Sense::minimize ? 1 : -1; }

}  // namespace exactlp
