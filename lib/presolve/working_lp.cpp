#include "presolve/working_lp.hpp"

#include <utility>

namespace exactlp::presolve {

WorkingLp::WorkingLp(const pilot::Problem<double>& problem)
    : columns_(problem.columns()),
      lower_(problem.lower),
      upper_(problem.upper),
      cost_(problem.cost),
      lists_(problem.variables()),
      activities_(problem.rows) {
  const linalg::SparseMatrix<double>& matrix = problem.matrix;
  for (Index j = 0; j < columns_; ++j) lists_[j].capacity = matrix.length(j);
  for (const Index i : matrix.indices) ++lists_[columns_ + i].capacity;
  Index start = 0;
  for (Index line = 0; line < lines(); ++line) {
    lists_[line].start = std::exchange(start, start + lists_[line].capacity);
    touch(line);
  }
  // Reserved room costs nothing until it is used, and saves a copy if fill needs it.
  members_.reserve(2 * static_cast<std::size_t>(start));
  cells_.reserve(start);
  members_.resize(start);
  for (Index j = 0; j < columns_; ++j) {
    matrix.for_each(j, [&](Index i, double value) {
      if (value == 0) return;
      append(j, static_cast<Index>(cells_.size()));
      append(columns_ + i, static_cast<Index>(cells_.size()));
      cells_.push_back({value, j ^ (columns_ + i)});
    });
  }
}

void WorkingLp::compact(List& list) {
  const auto first = members_.begin() + list.start;
  const auto last =
      std::remove_if(first, first + list.used, [&](Index cell) { return cells_[cell].value == 0; });
  list.used = static_cast<Index>(last - first);
}

inline void WorkingLp::append(Index line, Index cell) {
  List& list = lists_[line];
  if (list.used == list.capacity) {
    const auto start = static_cast<Index>(members_.size());
    list.capacity = 2 * list.used + 2;
    members_.resize(start + list.capacity);
    std::copy_n(members_.begin() + std::exchange(list.start, start), list.used,
                members_.begin() + start);
  }
  members_[list.start + list.used++] = cell;
  ++list.length;
}

Term WorkingLp::front(Index line) {
  Index at = lists_[line].start;
  while (cells_[members_[at]].value == 0) ++at;
  return {cells_[members_[at]].ends ^ line, cells_[members_[at]].value};
}

WorkingLp::Cell* WorkingLp::find(Index row, Index column) {
  const List& list = lists_[lists_[row].used < lists_[column].used ? row : column];
  for (Index k = list.start; k < list.start + list.used; ++k) {
    Cell& cell = cells_[members_[k]];
    if (cell.ends == (row ^ column) && cell.value != 0) return &cell;
  }
  return nullptr;
}

double WorkingLp::coefficient(Index row, Index column) {
  const Cell* cell = find(row, column);
  return cell == nullptr ? 0 : cell->value;
}

const Activity& WorkingLp::activity(Index row) {
  Activity& stored = activities_[row - columns_];
  if (!std::exchange(lists_[row].stale, false)) return stored;
  Activity range;
  for_each(row, [&](Index j, double value) {
    range.least.add(std::min(value * lower_[j], value * upper_[j]));
    range.most.add(std::max(value * lower_[j], value * upper_[j]));
  });
  return stored = range;
}

void WorkingLp::touch(Index line) {
  if (!std::exchange(lists_[line].changed, true)) changed_[is_row(line) ? 1 : 0].push_back(line);
}

std::vector<Index> WorkingLp::take_changed(bool rows) {
  std::vector<Index> taken = std::exchange(changed_[rows ? 1 : 0], {});
  for (const Index line : taken) lists_[line].changed = false;
  return taken;
}

void WorkingLp::set_bounds(Index line, double lower, double upper) {
  // Bounds that meet or cross by a rounding error are one value.
  if (at_most(upper, lower)) lower = upper = lower == lower_[line] ? lower : upper;
  lower_[line] = lower;
  upper_[line] = upper;
  touch(line);
  for_each(line, [&](Index other, double) {
    lists_[other].stale = true;
    touch(other);
  });
}

void WorkingLp::shift(Index row, double amount) {
  if (amount == 0) return;
  lower_[row] = cancelling_sum(lower_[row], amount);
  upper_[row] = cancelling_sum(upper_[row], amount);
}

void WorkingLp::add_cost(Index column, double amount) {
  cost_[column] = cancelling_sum(cost_[column], amount);
  touch(column);
}

void WorkingLp::add_entry(Index row, Index column, double amount) {
  if (Cell* cell = find(row, column)) {
    cell->value = cancelling_sum(cell->value, amount);
    if (cell->value == 0) {
      --lists_[row].length;
      --lists_[column].length;
    }
  } else if (amount != 0) {
    append(row, static_cast<Index>(cells_.size()));
    append(column, static_cast<Index>(cells_.size()));
    cells_.push_back({amount, row ^ column});
  }
  lists_[row].stale = true;
  touch(row);
  touch(column);
}

void WorkingLp::remove(Index line) {
  List& list = lists_[line];
  for (Index k = list.start; k < list.start + list.used; ++k) {
    Cell& cell = cells_[members_[k]];
    if (std::exchange(cell.value, 0) == 0) continue;
    const Index other = cell.ends ^ line;
    --lists_[other].length;
    lists_[other].stale = true;
    touch(other);
  }
  list.used = list.length = 0;
  list.alive = false;
}

pilot::Problem<double> WorkingLp::remainder(std::vector<Index>& origins) {
  pilot::Problem<double> problem;
  std::vector<Index> new_row(lines());
  origins.clear();
  std::size_t entries = 0;
  for (Index line = 0; line < lines(); ++line) {
    if (!is_alive(line)) continue;
    origins.push_back(line);
    problem.lower.push_back(lower_[line]);
    problem.upper.push_back(upper_[line]);
    problem.cost.push_back(cost_[line]);
    if (!is_row(line)) continue;
    new_row[line] = problem.rows++;
    entries += length(line);
  }
  problem.matrix.reserve(entries);
  for (const Index line : origins) {
    if (is_row(line)) break;
    for_each(line, [&](Index row, double value) { problem.matrix.push(new_row[row], value); });
    problem.matrix.end_line();
  }
  return problem;
}

}  // namespace exactlp::presolve
