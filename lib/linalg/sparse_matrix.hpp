// A sparse matrix stored line by line, where a line is a column or a row as its owner says.
#pragma once

#include <numeric>
#include <vector>

#include "exactlp/number.hpp"

namespace exactlp::linalg {

template <class Value>
struct SparseMatrix {
  std::vector<Index> starts{0};  ///< Line k is entries starts[k] to starts[k + 1].
  std::vector<Index> indices;
  std::vector<Value> values;

  [[nodiscard]] Index line_count() const { return static_cast<Index>(starts.size()) - 1; }
  [[nodiscard]] Index entry_count() const { return static_cast<Index>(indices.size()); }
  [[nodiscard]] Index length(Index line) const { return starts[line + 1] - starts[line]; }

  /// Calls `visit(index, value)` for each entry of a line.
  template <class Visit>
  [[gnu::always_inline]] void for_each(Index line, Visit visit) const {
    const Index* const index = indices.data();
    const Value* const value = values.data();
    for (Index k = starts[line], end = starts[line + 1]; k < end; ++k) visit(index[k], value[k]);
  }

  /// Adds an entry to the line being built, which `end_line` closes.
  void push(Index index, const Value& value) {
    indices.push_back(index);
    values.push_back(value);
  }
  void end_line() { starts.push_back(entry_count()); }
  void pop_line() {
    starts.pop_back();
    indices.resize(starts.back());
    values.resize(starts.back());
  }

  void reserve(std::size_t entries) {
    indices.reserve(entries);
    values.reserve(entries);
  }

  void clear() {
    starts.resize(1);
    indices.clear();
    values.clear();
  }

  /// Replaces each index i by new_index[i].
  void renumber(const std::vector<Index>& new_index) {
    for (Index& index : indices) index = new_index[index];
  }

  /// Makes this the transpose of `other`, whose indices are below `count`.
  void assign_transpose(const SparseMatrix& other, Index count) {
    // Counting two places ahead leaves starts[i + 1] as line i's cursor, and then as its end.
    starts.assign(count + 2, 0);
    for (const Index index : other.indices) ++starts[index + 2];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    indices.resize(other.indices.size());
    values.resize(other.values.size());
    Index line = 0;
    for (Index k = 0; k < other.entry_count(); ++k) {
      while (other.starts[line + 1] <= k) ++line;
      const Index at = starts[other.indices[k] + 1]++;
      indices[at] = line;
      values[at] = other.values[k];
    }
    starts.pop_back();
  }

  [[nodiscard]] SparseMatrix transposed(Index count) const {
    SparseMatrix result;
    result.assign_transpose(*this, count);
    return result;
  }
};

/// result[order[k]] = k, and -1 for each number below `size` that is not in `order`.
inline std::vector<Index> inverse_order(const std::vector<Index>& order, Index size) {
  std::vector<Index> inverse(size, -1);
  for (Index k = 0; k < std::ssize(order); ++k) inverse[order[k]] = k;
  return inverse;
}

}  // namespace exactlp::linalg
