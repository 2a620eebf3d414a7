#include "model/products.hpp"

namespace exactlp {

std::vector<Fraction> row_activities(const Model& model, const ExactVector& x) {
  std::vector<Fraction> activities(model.row_count());
  for (Index j = 0; j < x.size(); ++j) {
    if (x.numerators[j].is_zero()) continue;
    for (const auto& [row, value] : model.entries({j})) activities[row].add(value, x.numerators[j]);
  }
  return activities;
}

Fraction cost_of(const Model& model, const ExactVector& x) {
  const auto columns = model.columns();
  Fraction total;
  for (Index j = 0; j < x.size(); ++j) total.add(columns[j].cost, x.numerators[j]);
  return total;
}

std::vector<Fraction> quadratic_products(const Model& model, const ExactVector& x) {
  std::vector<Fraction> products(model.column_count());
  for (Index j = 0; j < x.size(); ++j) {
    for (const auto& [i, value] : model.quadratic_entries({j}))
      products[j].add(value, x.numerators[i]);
  }
  return products;
}

Rational quadratic_form(const Model& model, const ExactVector& x) {
  if (!model.is_quadratic()) return 0;
  const std::vector<Fraction> products = quadratic_products(model, x);
  Fraction total;
  for (Index j = 0; j < x.size(); ++j)
    total.add(1 / products[j].denominator(), products[j].numerator() * x.numerators[j]);
  return total.over(x.denominator * x.denominator);
}

Model tangent_at(const Model& model, const ExactVector& x) {
  Model tangent = model;
  tangent.minimize(model.constant() - quadratic_form(model, x) / 2);
  tangent.set_sense(model.sense());
  const std::vector<Fraction> products = quadratic_products(model, x);
  for (Index j = 0; j < x.size(); ++j)
    tangent.set_cost({j}, model.columns()[j].cost + products[j].over(x.denominator));
  return tangent;
}

Rational objective_at(const Model& model, const ExactVector& x) {
  Fraction total = cost_of(model, x);
  total.add(model.constant(), x.denominator);
  Rational value = total.over(x.denominator);
  if (model.is_quadratic()) value += quadratic_form(model, x) / 2;
  return value;
}

void reduced_cost(const Number& cost, std::span<const Entry> column, const ExactVector& y,
                  Fraction& result) {
  result.clear();
  for (const auto& [row, value] : column) {
    if (!y.numerators[row].is_zero()) result.add(value, y.numerators[row]);
  }
  result.negate();
  result.add(cost, y.denominator);
}

std::vector<std::vector<Entry>> entries_by_row(const Model& model) {
  std::vector<std::vector<Entry>> rows(model.row_count());
  for (Index j = 0; j < model.column_count(); ++j) {
    for (const auto& [row, value] : model.entries({j})) rows[row].push_back({j, value});
  }
  return rows;
}

}  // namespace exactlp
