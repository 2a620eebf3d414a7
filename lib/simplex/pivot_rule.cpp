#include "simplex/pivot_rule.hpp"

#include <algorithm>
#include <limits>
#include <string_view>

#include "number/words.hpp"

namespace exactlp::simplex {
namespace {

constexpr long no_size = std::numeric_limits<int>::min();

long size_of(const Number& value) {
  const NumberView parts(value);
  return bit_length(parts.numerator()) - bit_length(parts.denominator());
}

long size_of(const Fraction& value) {
  return bit_length(value.numerator()) - size_of(value.denominator());
}

}  // namespace

PivotRule::PivotRule(const Variables& variables) : column_sizes_(variables.count(), no_size) {
  const Index n = variables.columns();
  std::vector<long> row_sizes(variables.rows(), no_size);
  for (Index j = 0; j < n; ++j) {
    for (const auto& [i, value] : variables.model().entries({j})) {
      row_sizes[i] = std::max(row_sizes[i], size_of(value));
    }
  }
  for (Index j = 0; j < n; ++j) {
    for (const auto& [i, value] : variables.model().entries({j})) {
      column_sizes_[j] = std::max(column_sizes_[j], size_of(value) - row_sizes[i]);
    }
  }
  for (Index i = 0; i < variables.rows(); ++i) column_sizes_[n + i] = -row_sizes[i];
}

long PivotRule::size_as_value(Index variable, const Fraction& amount) const {
  return size_of(amount) + column_sizes_[variable];
}

long PivotRule::size_as_cost(Index variable, const Fraction& amount) const {
  return size_of(amount) - column_sizes_[variable];
}

const Candidate& PivotRule::entering(std::span<const Candidate> reduced_costs) const {
  if (bland_) return reduced_costs.front();
  return *std::ranges::max_element(reduced_costs, {}, [&](const Candidate& candidate) {
    return size_as_cost(candidate.variable, candidate.amount);
  });
}

const Candidate& PivotRule::leaving(std::span<const Candidate> violations) const {
  if (bland_) return violations.front();
  return *std::ranges::max_element(violations, {}, [&](const Candidate& candidate) {
    return size_as_value(candidate.variable, candidate.amount);
  });
}

void PivotRule::record(const Statuses& statuses, bool objective_moved) {
  if (objective_moved) {
    seen_.clear();
    bland_ = false;
    return;
  }
  const std::string_view bytes(reinterpret_cast<const char*>(statuses.data()), statuses.size());
  if (!seen_.insert(std::hash<std::string_view>()(bytes)).second) bland_ = true;
}

}  // namespace exactlp::simplex
