#include "explain/equations.hpp"

#include <fmt/core.h>

#include "exactlp/error.hpp"
#include "explain/names.hpp"
#include "io/models/name_lookup.hpp"
#include "model/name_table.hpp"
#include "model/shape.hpp"
#include "number/text.hpp"

namespace exactlp::textbook {
namespace {

/// One word that is safe to print, and unlike every name before it.
std::string claim_name(NameTable& taken, std::string_view wanted) {
  std::string name = taken.unused(printable(io::with_underscores(wanted)));
  taken.add(name);
  return name;
}

Number resting_value(const Member& member) {
  return member.lower.is_finite() ? member.lower : (member.upper.is_finite() ? member.upper : 0);
}

/// The value that a row's slack has while every column rests.
Number first_slack(const Equations& equations, Index row) {
  Number value = equations.rows[row].back();
  for (Index j = 0; j < equations.model.column_count(); ++j)
    value -= equations.rows[row][j] * resting_value(equations.members[j]);
  return value;
}

/// The value that a member with 1 or -1 in a row has if it takes that row's slack up.
Number value_in(const Equations& equations, Index row, Index k) {
  const Number rest = k == equations.slack_of(row) ? 0 : resting_value(equations.members[k]);
  return rest + first_slack(equations, row) / equations.rows[row][k];
}

Number outside(const Member& member, const Number& value) {
  return value - std::max(member.lower, std::min(value, member.upper));
}

/// Starts each equation from a column that the model already has as its slack. If the start need
/// not be feasible that must cost nothing, so that the reduced costs stay the costs.
void use_own_slacks(Equations& equations) {
  for (Index i = 0; i < equations.model.row_count(); ++i) {
    if (!equations.members[equations.slack_of(i)].upper.is_zero()) continue;
    const auto serves = [&](Index j) {
      const Member& member = equations.members[j];
      const bool is_feasible = outside(member, value_in(equations, i, j)).is_zero();
      switch (equations.setup.artificials) {
        case Setup::Artificials::by_row: return is_feasible;
        case Setup::Artificials::single: return is_feasible || member.cost.is_zero();
        case Setup::Artificials::none: break;
      }
      return member.cost.is_zero() && member.lower < member.upper;
    };
    for (const int entry : {-1, 1}) {
      for (Index j = 0; j < equations.model.column_count(); ++j) {
        if (equations.rows[i][j] == entry && equations.model.entries({j}).size() == 1 && serves(j))
          equations.first_basis[i] = j;
      }
    }
  }
}

Index add_artificial(Equations& equations, Index origin, std::string name) {
  for (std::vector<Number>& row : equations.rows) row.insert(row.end() - 1, Number());
  equations.members.push_back(
      {Member::Role::artificial, origin, std::move(name), 0, Number::infinity()});
  equations.first_at_upper.push_back(false);
  return equations.size() - 1;
}

void add_artificials(Equations& equations, NameTable& taken) {
  for (Index i = 0; i < equations.model.row_count(); ++i) {
    const Member slack = equations.members[equations.slack_of(i)];
    const Number value = first_slack(equations, i);
    if (equations.first_basis[i] != equations.slack_of(i) ||
        (slack.lower != slack.upper && outside(slack, value).is_zero()))
      continue;
    equations.first_at_upper[equations.slack_of(i)] = value > slack.upper;
    const std::string name =
        equations.setup.slack_names.empty() ? "a_" + slack.name : fmt::format("a{}", i + 1);
    const Index artificial = add_artificial(equations, i, claim_name(taken, name));
    equations.first_basis[i] = artificial;
    equations.rows[i][artificial] = value < 0 ? -1 : 1;
  }
}

/// It raises every slack alike. One with an upper bound could pass that, so it gets just the share
/// that brings it to its bound as the worst row reaches its own.
void add_single_artificial(Equations& equations, NameTable& taken) {
  std::vector<Number> excesses;
  Number worst;
  for (Index i = 0; i < equations.model.row_count(); ++i) {
    const Index k = equations.first_basis[i];
    excesses.push_back(outside(equations.members[k], value_in(equations, i, k)));
    worst = std::max(worst, abs(excesses.back()));
  }
  if (worst.is_zero()) return;
  const Index artificial = add_artificial(equations, -1, claim_name(taken, "a0"));
  for (Index i = 0; i < equations.model.row_count(); ++i) {
    const Index k = equations.first_basis[i];
    const Number rise = equations.members[k].upper.is_finite() ? -excesses[i] / worst : 1;
    equations.rows[i][artificial] = -rise * equations.rows[i][k];
  }
}

}  // namespace

Equations::Equations(Model source, Setup chosen)
    : model(std::move(source)), setup(std::move(chosen)) {
  require_lp(model, "a worked solution");
  const Index m = model.row_count();
  const Index n = model.column_count();
  if (m > most_rows || n > most_columns) {
    throw Error(
        fmt::format("the model has {} rows and {} columns, and tableaux are shown for at most {} "
                    "and {}; exactlp solve has no such limit",
                    m, n, most_rows, most_columns));
  }
  NameTable taken;
  for (Index j = 0; j < n; ++j) {
    const auto& [lower, upper, cost] = model.columns()[j];
    members.push_back(
        {Member::Role::column, j, claim_name(taken, model.name(Variable{j})), lower, upper, cost});
  }
  const std::vector<std::string> names = slack_names_for(model, setup.slack_names);
  for (Index i = 0; i < m; ++i) {
    const auto& [lower, upper] = model.rows()[i];
    const bool is_free = !lower.is_finite() && !upper.is_finite();
    members.push_back({Member::Role::slack, i, claim_name(taken, names[i]),
                       is_free ? lower : Number(), upper - lower});
    row_signs.push_back(upper.is_finite() || is_free ? 1 : -1);
    std::vector<Number>& row = rows.emplace_back(n + m + 1);
    for (Index j = 0; j < n; ++j) row[j] = row_signs[i] * model.coefficient({i}, {j});
    row[n + i] = 1;
    if (!is_free) row.back() = upper.is_finite() ? upper : -lower;
    first_basis.push_back(n + i);
  }
  for (const Member& member : members)
    first_at_upper.push_back(!member.lower.is_finite() && member.upper.is_finite());
  if (setup.uses_own_slacks) use_own_slacks(*this);
  if (setup.artificials == Setup::Artificials::by_row) add_artificials(*this, taken);
  if (setup.artificials == Setup::Artificials::single) add_single_artificial(*this, taken);
  ranks = ranks_for(*this, setup.order);
  has_rhs_first = !setup.order.empty() && setup.order[0] == "rhs" && !find("rhs");
  objective_label = claim_name(taken, setup.objective_name.empty() ? "z" : setup.objective_name);
  penalty_label = claim_name(taken, "w");
}

std::string Equations::row_name(Index row) const {
  return setup.slack_names.empty() ? name(slack_of(row)) : printable(model.name(Constraint{row}));
}

std::optional<Index> Equations::find(std::string_view name) const {
  const auto at = std::ranges::find(members, io::with_underscores(name), &Member::name);
  return at == members.end() ? std::nullopt
                             : std::optional(static_cast<Index>(at - members.begin()));
}

}  // namespace exactlp::textbook
