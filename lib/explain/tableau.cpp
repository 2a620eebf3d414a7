#include "explain/tableau.hpp"

#include <algorithm>

namespace exactlp::textbook {
namespace {

/// A multiple of every denominator that the tableaux can have, apart from their determinants.
Number first_divisor(const Equations& equations) {
  std::vector<Number> costs{equations.model.constant()};
  std::vector<Number> bounds;
  for (const Member& member : equations.members) {
    costs.push_back(member.cost);
    for (const Number& bound : {member.lower, member.upper})
      bounds.push_back(bound.is_finite() ? bound : 0);
  }
  Number divisor = ExactVector::from(costs).denominator * ExactVector::from(bounds).denominator;
  for (const std::vector<Number>& row : equations.rows)
    divisor *= ExactVector::from(row).denominator;
  return divisor;
}

}  // namespace

std::string WithM::str() const {
  if (big.is_zero()) return plain.str();
  const Rational size = abs(big).rational();
  std::string text = plain.is_zero() ? "" : plain.str();
  if (big.sign() < 0 || !text.empty()) text += big.sign() < 0 ? '-' : '+';
  if (numerator(size) != 1) text += numerator(size).str();
  text += 'M';
  return denominator(size) == 1 ? text : text + '/' + denominator(size).str();
}

Tableau::Tableau(const Equations& equations)
    : equations_(&equations),
      rows_(equations.rows),
      basis_(equations.first_basis),
      at_upper_(equations.first_at_upper),
      divisor_(first_divisor(equations)),
      artificials_open_(equations.has_artificials()) {
  for (Index i = 0; i < row_count(); ++i) eliminate(i, basis_[i]);
  for (Index k = 0; k < equations.size(); ++k) {
    if (!row_of(k)) nonbasic_.push_back(k);
  }
  equations.arrange(nonbasic_);
}

std::optional<Tableau> Tableau::at_basis(const Equations& equations,
                                         const std::vector<Index>& basis) {
  Tableau tableau(equations);
  for (Index i = 0; i < tableau.row_count(); ++i) {
    Index row = i;
    while (row < tableau.row_count() && tableau.entry(row, basis[i]).is_zero()) ++row;
    if (row == tableau.row_count()) return std::nullopt;
    std::swap(tableau.rows_[i], tableau.rows_[row]);
    std::swap(tableau.basis_[i], tableau.basis_[row]);
    if (tableau.basis_[i] != basis[i]) tableau.pivot(i, basis[i], false);
  }
  for (const Index k : tableau.nonbasic_) {
    tableau.at_upper_[k] = !tableau.lower(k).is_finite() && tableau.upper(k).is_finite();
  }
  return tableau;
}

std::optional<Index> Tableau::row_of(Index k) const {
  const auto at = std::ranges::find(basis_, k);
  return at == basis_.end() ? std::nullopt : std::optional(static_cast<Index>(at - basis_.begin()));
}

Number Tableau::upper(Index k) const {
  return equations_->is_artificial(k) && !artificials_open_ ? Number()
                                                            : equations_->members[k].upper;
}

bool Tableau::can_move(Index k, int direction) const {
  if (direction == 0 || row_of(k)) return false;
  return direction > 0 ? value(k) < upper(k) : value(k) > lower(k);
}

Number Tableau::value(Index k) const {
  const auto resting = [&](Index j) {
    return at_upper_[j] ? upper(j) : (lower(j).is_finite() ? lower(j) : 0);
  };
  const std::optional<Index> row = row_of(k);
  if (!row) return resting(k);
  Number result = rhs(*row);
  for (const Index j : nonbasic_) {
    if (const Number at = resting(j); !at.is_zero()) result -= entry(*row, j) * at;
  }
  return result;
}

Number Tableau::excess(Index k) const {
  const Number now = value(k);
  return now < lower(k) ? now - lower(k) : (now > upper(k) ? now - upper(k) : 0);
}

bool Tableau::is_feasible() const {
  return std::ranges::all_of(basis_, [&](Index k) { return excess(k).is_zero(); });
}

WithM Tableau::reduced(const Costs& costs, Index k) const {
  WithM result = (k == equations_->size() ? -1 : 1) * costs[k];
  for (Index i = 0; i < row_count(); ++i) {
    if (!rows_[i][k].is_zero()) result = result + -rows_[i][k] * costs[basis_[i]];
  }
  return result;
}

WithM Tableau::total(const Costs& costs) const {
  WithM result = costs.back();
  for (Index k = 0; k < equations_->size(); ++k) {
    if (costs[k].sign() != 0) result = result + value(k) * costs[k];
  }
  return result;
}

void Tableau::eliminate(Index row, Index k) {
  const Number pivot = rows_[row][k];
  divisor_ *= abs(pivot);
  for (Number& value : rows_[row]) value /= pivot;
  for (Index i = 0; i < row_count(); ++i) {
    const Number factor = rows_[i][k];
    if (i == row || factor.is_zero()) continue;
    for (std::size_t j = 0; j < rows_[i].size(); ++j) rows_[i][j] -= factor * rows_[row][j];
  }
}

void Tableau::pivot(Index row, Index entering, bool leaves_at_upper) {
  eliminate(row, entering);
  at_upper_[basis_[row]] = leaves_at_upper;
  std::swap(*std::ranges::find(nonbasic_, entering), basis_[row]);
}

bool Tableau::same_position(const Tableau& other) const {
  return artificials_open_ == other.artificials_open_ &&
         std::ranges::all_of(nonbasic_, [&](Index k) {
           return !other.row_of(k) && (at_upper_[k] == other.at_upper_[k] || is_fixed(k));
         });
}

Costs objective_costs(const Equations& equations, int m) {
  Costs costs;
  for (Index k = 0; k < equations.size(); ++k)
    costs.push_back({equations.is_artificial(k) ? m : 0, equations.members[k].cost});
  costs.push_back({0, equations.model.constant()});
  return costs;
}

Costs penalty_costs(const Equations& equations) {
  Costs costs(equations.size() + 1);
  for (Index k = 0; k < equations.size(); ++k) costs[k].plain = equations.is_artificial(k) ? 1 : 0;
  return costs;
}

}  // namespace exactlp::textbook
