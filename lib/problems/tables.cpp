// Transport, assignment and matrix games. The first two have a totally unimodular matrix, so a
// basic solution of whole data is whole.
#include <fmt/core.h>

#include <numeric>

#include "exactlp/error.hpp"
#include "exactlp/problems.hpp"

namespace exactlp {
namespace {

std::pair<Index, Index> shape_of(const Table& table, std::size_t least) {
  const std::size_t width = table.cells.empty() ? 0 : table.cells[0].size();
  const auto is_even = [width](const auto& row) { return row.size() == width; };
  if (table.cells.size() < least || width < least || !std::ranges::all_of(table.cells, is_even)) {
    throw Error(fmt::format("the table must be a rectangle of at least {0} by {0}", least));
  }
  return {static_cast<Index>(table.cells.size()), static_cast<Index>(width)};
}

Plan ship(const Table& table, const std::vector<Number>& supplies,
          const std::vector<Number>& demands, Sense sense, const SolveOptions& options) {
  const auto m = static_cast<Index>(supplies.size());
  const auto n = static_cast<Index>(demands.size());
  const Number surplus = std::accumulate(supplies.begin(), supplies.end(), Number()) -
                         std::accumulate(demands.begin(), demands.end(), Number());
  Plan plan;
  Model& model = plan.proof.model;
  model.set_sense(sense);
  for (Index i = 0; i < m; ++i)
    model.add_row(fmt::format("from{}", i + 1),
                  {surplus > 0 ? -Number::infinity() : supplies[i], supplies[i]});
  for (Index j = 0; j < n; ++j)
    model.add_row(fmt::format("to{}", j + 1),
                  {surplus < 0 ? -Number::infinity() : demands[j], demands[j]});
  for (Index i = 0; i < m; ++i) {
    for (Index j = 0; j < n; ++j) {
      if (const auto& cost = table.cells[i][j])
        model.add_column(fmt::format("x{}_{}", i + 1, j + 1), {.cost = *cost},
                         {{i, 1}, {m + j, 1}});
    }
  }
  const Certificate& proof = plan.proof.certificate = solve(model, options).certificate();
  if (proof.status != Status::optimal) return plan;
  for (Index k = 0; k < model.column_count(); ++k) {
    if (!proof.primal.numerators[k].is_zero())
      plan.shipments.push_back(
          {model.entries({k})[0].index, model.entries({k})[1].index - m, proof.primal.at(k)});
  }
  for (Index k = 0; k < m + n; ++k)
    (k < m ? plan.row_prices : plan.column_prices).push_back(proof.dual.at(k));
  return plan;
}

/// A cell that is the least of its row and the greatest of its column equals the value.
std::optional<std::pair<Index, Index>> saddle_point_of(const Table& payoffs, const Number& value) {
  const auto& cells = payoffs.cells;
  const auto row = std::ranges::find_if(
      cells, [&](const auto& line) { return *std::ranges::min(line) == value; });
  for (Index j = 0; row != cells.end() && j < std::ssize(*row); ++j) {
    if (std::ranges::all_of(cells, [&](const auto& line) { return *line[j] <= value; }))
      return std::pair(static_cast<Index>(row - cells.begin()), j);
  }
  return std::nullopt;
}

}  // namespace

Plan transport(const Table& table, const SolveOptions& options) {
  const auto [rows, columns] = shape_of(table, 2);
  const auto amount = [](const std::optional<Number>& cell) {
    if (!cell || *cell < 0 || !cell->is_finite())
      throw Error("a supply or a demand must be a number, zero or more");
    return *cell;
  };
  std::vector<Number> supplies(rows - 1);
  std::vector<Number> demands(columns - 1);
  for (Index i = 0; i + 1 < rows; ++i) supplies[i] = amount(table.cells[i].back());
  for (Index j = 0; j + 1 < columns; ++j) demands[j] = amount(table.cells.back()[j]);
  return ship(table, supplies, demands, Sense::minimize, options);
}

Plan assign(const Table& costs, Sense sense, const SolveOptions& options) {
  const auto [rows, columns] = shape_of(costs, 1);
  return ship(costs, std::vector<Number>(rows, 1), std::vector<Number>(columns, 1), sense, options);
}

// The row player mixes so as to be sure of the most against every column. The column player's mix
// is then the prices of those guarantees.
Game solve_game(const Table& payoffs, const SolveOptions& options) {
  const auto [rows, columns] = shape_of(payoffs, 1);
  Game game;
  Model& model = game.proof.model;
  model.set_sense(Sense::maximize);
  std::vector<Entry> entries(columns);
  for (Index j = 0; j < columns; ++j)
    entries[j] = {model.add_row(fmt::format("against{}", j + 1), {.upper = 0}).index, 1};
  model.add_row("total", {1, 1});
  const Variable value =
      model.add_column("value", {.lower = -Number::infinity(), .cost = 1}, entries);
  entries.push_back({columns, 1});
  for (Index i = 0; i < rows; ++i) {
    for (Index j = 0; j < columns; ++j) {
      if (!payoffs.cells[i][j]) throw Error("a game needs a payoff in every cell");
      entries[j].value = -*payoffs.cells[i][j];
    }
    model.add_column(fmt::format("p{}", i + 1), {}, entries);
  }
  const Certificate& proof = game.proof.certificate = solve(model, options).certificate();
  if (proof.status != Status::optimal) return game;
  for (Index i = 0; i < rows; ++i)
    game.row_strategy.push_back(proof.primal.at(value.index + 1 + i));
  for (Index j = 0; j < columns; ++j) game.column_strategy.push_back(proof.dual.at(j));
  game.saddle_point = saddle_point_of(payoffs, proof.objective);
  return game;
}

}  // namespace exactlp
