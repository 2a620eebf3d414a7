#include "io/proofs/narrowing.hpp"

#include <algorithm>
#include <span>

namespace exactlp::io {
namespace {

/// So few bounds are derived one by one.
constexpr std::size_t few_bounds = 3;

/// The sum of each residual times its column is at least its value at the bounds, plus `excess`.
Step step_on(Step::Kind kind, std::span<const PricedColumn> columns, const Number& excess) {
  Step step{kind, excess};
  for (const PricedColumn& column : columns) {
    step.terms.push_back({column.index, column.residual});
    step.number += column.residual * column.bound;
  }
  return step;
}

Step reversed(Step step) {
  step.number = -step.number;
  for (Entry& term : step.terms) term.value = -term.value;
  return step;
}

/// The column with a residual of 1 or -1.
PricedColumn as_unit(PricedColumn column) {
  column.residual = column.residual.sign();
  return column;
}

Number reach_of(const PricedColumn& column, const Number& room) {
  return floor_of_quotient(room, abs(column.residual));
}

/// From multipliers that need no goal.
void derive_bounds(const std::vector<Entry>& multipliers, std::span<const PricedColumn> columns,
                   const Number& room, Index& next_row, const ProofTree::Take& take) {
  if (columns.size() <= few_bounds) {
    for (const PricedColumn& column : columns) {
      take(reversed(step_on(Step::Kind::lemma, {{as_unit(column)}}, reach_of(column, room))));
      take({Step::Kind::leaf, abs(column.residual), multipliers});
    }
    return;
  }
  for (const auto half : {columns.first(columns.size() / 2), columns.subspan(columns.size() / 2)}) {
    take(reversed(step_on(Step::Kind::lemma, half, room)));
    take({Step::Kind::leaf, 1, multipliers});
    derive_bounds({{next_row++, 1}}, half, room, next_row, take);
  }
}

}  // namespace

void expand_narrowing(const Step& leaf, const std::vector<PricedColumn>& columns,
                      const Number& room, Index next_row, const ProofTree::Take& take) {
  std::vector<PricedColumn> narrowed;
  for (const PricedColumn& column : columns) {
    if (reach_of(column, room) < column.width) narrowed.push_back(column);
  }
  std::ranges::sort(narrowed, {}, &PricedColumn::index);
  if (leaf.number.is_zero()) return derive_bounds(leaf.terms, narrowed, room, next_row, take);

  // What needs the goal is a split, whose first case the leaf closes. One serves all fixed columns.
  std::vector<PricedColumn> fixed;
  Number least_residual = Number::infinity();
  for (const PricedColumn& column : narrowed) {
    if (const Number reach = reach_of(column, room); !reach.is_zero()) {
      take(step_on(Step::Kind::split, {{as_unit(column)}}, reach + 1));
      take(leaf);
    } else {
      fixed.push_back(as_unit(column));
      least_residual = std::min(least_residual, abs(column.residual));
    }
  }
  if (fixed.empty()) return;
  take(step_on(Step::Kind::split, fixed, 1));
  if (fixed.size() == 1) return take(leaf);
  Step joint = leaf;
  joint.terms.push_back({next_row, least_residual});
  take(joint);
  derive_bounds({{next_row++, -1}}, fixed, 0, next_row, take);
}

}  // namespace exactlp::io
