#include "explain/gomory.hpp"

#include <algorithm>

#include "number/rounding.hpp"

namespace exactlp::textbook {
namespace {

Number fractional_part(const Number& value) { return value - floor_of(value); }

/// A slack is whole if all else in its row is.
std::vector<bool> whole_members(const Equations& equations, std::vector<bool> is_integer) {
  const Index n = equations.model.column_count();
  for (Index i = 0; i < equations.model.row_count(); ++i) {
    const std::vector<Number>& row = equations.rows[i];
    const Number& width = equations.members[n + i].upper;
    bool is_slack_whole = is_whole(row.back()) && (!width.is_finite() || is_whole(width));
    for (Index j = 0; j < n; ++j)
      is_slack_whole &= row[j].is_zero() || (is_integer[j] && is_whole(row[j]));
    is_integer.push_back(is_slack_whole);
  }
  is_integer.resize(equations.size());
  return is_integer;
}

int way_of(const Tableau& tableau, Index k) { return tableau.is_at_upper(k) ? -1 : 1; }

std::optional<GomoryCut> cut_from(const Tableau& tableau, Index row,
                                  const std::vector<bool>& is_whole_member) {
  GomoryCut cut{tableau.basis()[row]};
  const Number f = cut.least = fractional_part(tableau.value(cut.source));
  cut.weights.resize(tableau.equations().size());
  std::vector<Index> moving;
  for (const Index k : tableau.nonbasic()) {
    const Number& entry = tableau.entry(row, k);
    if (tableau.is_fixed(k) || tableau.equations().is_artificial(k) || entry.is_zero() ||
        (is_whole_member[k] && is_whole(entry)))
      continue;
    if (tableau.can_move(k, 1) && tableau.can_move(k, -1)) return std::nullopt;
    cut.is_mixed |= !is_whole_member[k];
    moving.push_back(k);
  }
  for (const Index k : moving) {
    Number entry = way_of(tableau, k) * tableau.entry(row, k);
    if (is_whole_member[k]) entry = fractional_part(entry);
    if (is_whole_member[k] && cut.is_mixed && entry > f) entry -= 1;
    cut.weights[k] = entry >= 0 ? entry : entry * f / (f - 1);
  }
  return cut;
}

void state_in_columns(const Tableau& tableau, GomoryCut& cut) {
  const Equations& equations = tableau.equations();
  const Index n = equations.model.column_count();
  cut.terms.resize(n);
  cut.side = cut.least;
  for (Index k = 0; k < equations.size(); ++k) {
    if (cut.weights[k].is_zero()) continue;
    const Number weight = way_of(tableau, k) * cut.weights[k];
    cut.side += weight * tableau.value(k);
    if (k < n) {
      cut.terms[k] += weight;
      continue;
    }
    const std::vector<Number>& row = equations.rows[k - n];
    cut.side -= weight * row.back();
    for (Index j = 0; j < n; ++j) cut.terms[j] -= weight * row[j];
  }
}

}  // namespace

std::optional<GomoryCut> gomory_cut(const Tableau& tableau, const std::vector<bool>& is_integer) {
  const std::vector<bool> is_whole_member = whole_members(tableau.equations(), is_integer);
  std::optional<GomoryCut> best;
  for (Index i = 0; i < tableau.row_count(); ++i) {
    const Index k = tableau.basis()[i];
    if (!is_whole_member[k] || fractional_part(tableau.value(k)) <= (best ? best->least : 0))
      continue;
    if (auto cut = cut_from(tableau, i, is_whole_member)) best = std::move(cut);
  }
  if (best) state_in_columns(tableau, *best);
  return best;
}

}  // namespace exactlp::textbook
