#include "explain/gomory.hpp"

#include <algorithm>

#include "explain/views.hpp"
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

/// Something whole, plus the sum of entry * member over the nonbasic members, is constant.
struct SourceRow {
  Index member;
  Number value;
  std::vector<Number> entries{};
};

std::vector<SourceRow> fractional_rows(const Tableau& tableau,
                                       const std::vector<bool>& is_whole_member) {
  std::vector<SourceRow> rows;
  for (Index i = 0; i < tableau.row_count(); ++i) {
    const Index basic = tableau.basis()[i];
    if (!is_whole_member[basic] || is_whole(tableau.value(basic))) continue;
    SourceRow& row = rows.emplace_back(SourceRow{basic, tableau.value(basic)});
    for (Index k = 0; k < tableau.equations().size(); ++k)
      row.entries.push_back(tableau.entry(i, k));
  }
  return rows;
}

/// The objective's row and its negative, if whole points have whole values and this one has not.
std::vector<SourceRow> objective_rows(const Tableau& tableau,
                                      const std::vector<bool>& is_whole_member) {
  const Costs costs = objective_costs(tableau.equations());
  SourceRow row{-1, tableau.total(costs).plain - costs.back().plain};
  SourceRow negative{-1, -row.value};
  for (Index k = 0; k < tableau.equations().size(); ++k) {
    const Number& cost = costs[k].plain;
    if (!cost.is_zero() && !(is_whole_member[k] && is_whole(cost))) return {};
    negative.entries.push_back(tableau.reduced(costs, k).plain);
    row.entries.push_back(-negative.entries.back());
  }
  return is_whole(row.value) ? std::vector<SourceRow>() : std::vector{row, negative};
}

std::optional<GomoryCut> cut_from(const Tableau& tableau, const SourceRow& row,
                                  const std::vector<bool>& is_whole_member, bool is_mixed) {
  GomoryCut cut{row.member, is_mixed};
  const Number f = cut.least = fractional_part(row.value);
  cut.weights.resize(tableau.equations().size());
  std::vector<Index> moving;
  for (const Index k : tableau.nonbasic()) {
    const Number& entry = row.entries[k];
    if (tableau.is_fixed(k) || tableau.equations().is_artificial(k) || entry.is_zero() ||
        (is_whole_member[k] && is_whole(entry)))
      continue;
    if (tableau.can_move(k, 1) && tableau.can_move(k, -1)) return std::nullopt;
    cut.is_mixed |= !is_whole_member[k];
    moving.push_back(k);
  }
  for (const Index k : moving) {
    Number entry = way_of(tableau, k) * row.entries[k];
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

Model with_whole_data(const Model& model) {
  Model lp = relaxation_of(model);
  for (Index j = 0; j < lp.column_count(); ++j) {
    const Column column = lp.columns()[j];
    if (model.is_integer({j})) lp.set_bounds({j}, ceil_of(column.lower), floor_of(column.upper));
  }
  for (Index i = 0; i < lp.row_count(); ++i) {
    const Row row = lp.rows()[i];
    std::vector<Number> numbers = row_of_model(lp, i);
    bool has_integers_alone = true;
    for (Index j = 0; j < lp.column_count(); ++j)
      has_integers_alone &= numbers[j].is_zero() || model.is_integer({j});
    if (!has_integers_alone) continue;
    for (const Number& side : {row.lower, row.upper})
      numbers.push_back(side.is_finite() ? side : 0);
    const Number factor = ExactVector::from(numbers).denominator;
    for (Index j = 0; j < lp.column_count(); ++j) lp.set_coefficient({i}, {j}, factor * numbers[j]);
    lp.set_sides({i}, factor * row.lower, factor * row.upper);
  }
  return lp;
}

std::optional<GomoryCut> gomory_cut(const Tableau& tableau, const std::vector<bool>& is_integer) {
  const std::vector<bool> is_whole_member = whole_members(tableau.equations(), is_integer);
  std::optional<GomoryCut> best;
  for (const SourceRow& row : fractional_rows(tableau, is_whole_member)) {
    if (best && fractional_part(row.value) <= best->least) continue;
    if (auto cut = cut_from(tableau, row, is_whole_member, false)) best = std::move(cut);
  }
  if (best) state_in_columns(tableau, *best);
  return best;
}

std::vector<GomoryCut> gomory_cuts(const Tableau& tableau, const std::vector<bool>& is_integer) {
  const std::vector<bool> is_whole_member = whole_members(tableau.equations(), is_integer);
  std::vector<SourceRow> rows = fractional_rows(tableau, is_whole_member);
  std::ranges::move(objective_rows(tableau, is_whole_member), std::back_inserter(rows));
  std::vector<GomoryCut> cuts;
  for (const bool is_mixed : {false, true}) {
    for (const SourceRow& row : rows) {
      auto cut = cut_from(tableau, row, is_whole_member, is_mixed);
      if (cut) state_in_columns(tableau, cuts.emplace_back(std::move(*cut)));
    }
  }
  return cuts;
}

Model with_cut(Model lp, const GomoryCut& cut, std::string_view name, const Number& scale) {
  std::vector<Entry> entries(cut.terms.size());
  for (Index j = 0; j < lp.column_count(); ++j) entries[j] = {j, scale * cut.terms[j]};
  lp.add_row(name, {.lower = scale * cut.side}, entries);
  return lp;
}

Number whole_scale(std::vector<Number> numbers, const Number& last) {
  numbers.push_back(last);
  const ExactVector whole = ExactVector::from(numbers);
  Integer common;
  for (const Integer& value : whole.numerators) common = gcd(common, value);
  return Number(whole.denominator) / common;
}

}  // namespace exactlp::textbook
