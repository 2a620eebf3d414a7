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

Rational objective_at(const Model& model, const ExactVector& x) {
  Fraction total = cost_of(model, x);
  total.add(model.constant(), x.denominator);
  return total.over(x.denominator);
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
