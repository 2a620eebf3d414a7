// Sparse Gaussian elimination of a square matrix, over floats or modulo a prime.
//
// Singletons are peeled first, since they need no arithmetic. In the kernel that remains, each
// pivot is the acceptable entry with the least (row count - 1) * (column count - 1) among a few
// short rows and columns (Markowitz; Suhl and Suhl). Once the kernel has filled in, it is dense.
//
// A Field gives: Value, Size, size(v), is_zero(v), can_pivot(size, largest in its column),
// inverse(v), multiply(a, b), subtract_product(target, a, b), subtract_multiple(span, a, span).
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "linalg/count_buckets.hpp"
#include "linalg/monitor.hpp"
#include "linalg/sparse_matrix.hpp"

namespace exactlp::linalg {

/// A = LU after permuting. Indices are the matrix's own. Fewer pivots than rows means singular.
template <class Value>
struct Elimination {
  std::vector<Index> rows;  ///< Of each pivot, in order.
  std::vector<Index> columns;
  std::vector<Value> inverse_pivots;
  SparseMatrix<Value> lower;  ///< Line k: the multipliers below pivot k, by row.
  SparseMatrix<Value> upper;  ///< Line k: the entries right of pivot k, by column.
  std::int64_t work = 0;      ///< About the number of entries touched.

  [[nodiscard]] Index rank() const { return static_cast<Index>(rows.size()); }
};

/// Keeps its work space from one matrix to the next.
template <class Field>
class Markowitz {
 public:
  using Value = typename Field::Value;
  using Size = typename Field::Size;

  explicit Markowitz(Field field) : field_(std::move(field)) {}

  [[nodiscard]] Field& field() { return field_; }

  /// `matrix` is by columns. The result is valid until the next call.
  Elimination<Value>& eliminate(const SparseMatrix<Value>& matrix, const Monitor& monitor) {
    size_ = matrix.line_count();
    result_.rows.clear();
    result_.columns.clear();
    result_.inverse_pivots.clear();
    result_.lower.clear();
    result_.upper.clear();
    result_.work = 0;
    peel_singletons(matrix);
    if (result_.rank() == size_) return result_;
    load_kernel(matrix);
    while (!kernel_is_dense()) {
      monitor.check();
      const Candidate pivot = search();
      if (pivot.row < 0) return result_;
      eliminate_sparse(pivot.row, pivot.column);
    }
    eliminate_dense(monitor);
    return result_;
  }

 private:
  /// Rows and columns searched once a candidate is known. More buys little (Zlatev).
  static constexpr int search_limit = 4;
  /// Above this share of nonzeros, keeping the pattern costs more than the zeros do.
  static constexpr double dense_share = 0.6;
  static constexpr Index done = -1;

  struct Item {
    Index row;
    Value value;
  };

  struct Candidate {
    Index row = -1;
    Index column = -1;
    std::int64_t merit = std::numeric_limits<std::int64_t>::max();
  };

  /// Closes the lines of L and U that the caller has filled.
  void record_pivot(Index row, Index column, const Value& inverse) {
    result_.rows.push_back(row);
    result_.columns.push_back(column);
    result_.inverse_pivots.push_back(inverse);
    result_.lower.end_line();
    result_.upper.end_line();
  }

  // ---- Singletons

  void peel_singletons(const SparseMatrix<Value>& matrix) {
    by_row_.assign_transpose(matrix, size_);
    row_counts_.resize(size_);
    column_counts_.resize(size_);
    for (Index k = 0; k < size_; ++k) {
      row_counts_[k] = by_row_.length(k);
      column_counts_[k] = matrix.length(k);
    }
    // Taking a column singleton shortens only columns, and a row singleton only rows.
    peel(matrix, column_counts_, row_counts_, [&](Index column, Index row, const Value& inverse) {
      by_row_.for_each(row, [&](Index j, const Value& value) {
        if (column_counts_[j] == done) return;
        result_.upper.push(j, value);
        if (--column_counts_[j] == 1) queue_.push_back(j);
      });
      record_pivot(row, column, inverse);
    });
    peel(by_row_, row_counts_, column_counts_, [&](Index row, Index column, const Value& inverse) {
      matrix.for_each(column, [&](Index i, const Value& value) {
        if (row_counts_[i] == done) return;
        result_.lower.push(i, field_.multiply(value, inverse));
        if (--row_counts_[i] == 1) queue_.push_back(i);
      });
      record_pivot(row, column, inverse);
    });
  }

  /// Calls `take(line, cross line, inverse pivot)` for each singleton line, old or new.
  template <class Take>
  void peel(const SparseMatrix<Value>& lines, std::vector<Index>& counts,
            std::vector<Index>& cross_counts, Take take) {
    queue_.clear();
    for (Index line = 0; line < size_; ++line) {
      if (counts[line] == 1) queue_.push_back(line);
    }
    for (std::size_t next = 0; next < queue_.size(); ++next) {  // NOLINT(modernize-loop-convert)
      const Index line = queue_[next];
      if (counts[line] != 1) continue;
      Index at = lines.starts[line];
      while (cross_counts[lines.indices[at]] == done) ++at;
      const Size size = field_.size(lines.values[at]);
      if (!field_.can_pivot(size, size)) continue;
      counts[line] = cross_counts[lines.indices[at]] = done;
      take(line, lines.indices[at], field_.inverse(lines.values[at]));
    }
  }

  // ---- The sparse kernel, which numbers its rows and columns afresh

  void load_kernel(const SparseMatrix<Value>& matrix) {
    kernel_rows_.clear();
    kernel_columns_.clear();
    for (Index k = 0; k < size_; ++k) {
      if (column_counts_[k] != done) kernel_columns_.push_back(k);
      if (row_counts_[k] == done) continue;
      row_counts_[k] = static_cast<Index>(kernel_rows_.size());  // From here on, the new number.
      kernel_rows_.push_back(k);
    }
    const auto count = static_cast<Index>(kernel_rows_.size());
    if (std::ssize(columns_) < count) {
      columns_.resize(count);
      rows_.resize(count);
    }
    for (Index k = 0; k < count; ++k) rows_[k].clear();
    largest_.resize(count);
    largest_known_.assign(count, 0);
    slots_.assign(count, done);
    row_buckets_.reset(count);
    column_buckets_.reset(count);
    active_entries_ = 0;
    for (Index j = 0; j < count; ++j) {
      columns_[j].clear();
      matrix.for_each(kernel_columns_[j], [&](Index i, const Value& value) {
        if (row_counts_[i] != done) append(row_counts_[i], j, value);
      });
      column_buckets_.place(j, columns_[j].size());
    }
    for (Index i = 0; i < count; ++i) row_buckets_.place(i, rows_[i].size());
    result_.work += 8 * active_entries_;
  }

  void append(Index row, Index column, const Value& value) {
    columns_[column].push_back({row, value});
    rows_[row].push_back(column);
    ++active_entries_;
  }

  void unlink(Index row, Index column) {
    std::vector<Index>& pattern = rows_[row];
    *std::find(pattern.begin(), pattern.end(), column) = pattern.back();
    pattern.pop_back();
    --active_entries_;
  }

  [[nodiscard]] bool kernel_is_dense() const {
    const double left = size_ - result_.rank();
    return static_cast<double>(active_entries_) >= dense_share * left * left;
  }

  const Size& largest_in(Index column) {
    if (std::exchange(largest_known_[column], 1) == 0) {
      Size largest{};
      for (const Item& item : columns_[column])
        largest = std::max(largest, field_.size(item.value));
      largest_[column] = largest;
    }
    return largest_[column];
  }

  [[nodiscard]] std::int64_t merit(Index row, Index column) const {
    return (std::ssize(rows_[row]) - 1) * (std::ssize(columns_[column]) - 1);
  }

  void consider(Candidate& best, const Item& item, Index column) {
    const std::int64_t fill = merit(item.row, column);
    if (fill < best.merit && field_.can_pivot(field_.size(item.value), largest_in(column))) {
      best = {item.row, column, fill};
    }
  }

  Item& find(Index row, Index column) {
    return *std::ranges::find(columns_[column], row, &Item::row);
  }

  Candidate search() {
    Candidate best;
    int searched = 0;
    for (Index count = 1; count <= size_ - result_.rank(); ++count) {
      // No entry that is still to be seen can beat this.
      const std::int64_t floor = std::int64_t{count - 1} * (count - 1);
      const auto enough = [&] {
        return best.row >= 0 && (++searched >= search_limit || best.merit <= floor);
      };
      for (Index j = column_buckets_.first(count); column_buckets_.is_member(j);
           j = column_buckets_.next(j)) {
        for (const Item& item : columns_[j]) consider(best, item, j);
        if (enough()) return best;
      }
      for (Index i = row_buckets_.first(count), next = 0; row_buckets_.is_member(i); i = next) {
        next = row_buckets_.next(i);
        for (const Index j : rows_[i]) {
          if (merit(i, j) < best.merit) consider(best, find(i, j), j);
        }
        // A row with nothing acceptable is not worth another look until it changes.
        if (best.row < 0) row_buckets_.remove(i);
        if (enough()) return best;
      }
    }
    return best;
  }

  void eliminate_sparse(Index row, Index column) {
    const Value inverse = field_.inverse(find(row, column).value);
    multipliers_.clear();
    for (const Item& item : columns_[column]) {
      unlink(item.row, column);
      if (item.row == row) continue;
      multipliers_.push_back({item.row, field_.multiply(item.value, inverse)});
      result_.lower.push(kernel_rows_[item.row], multipliers_.back().value);
    }
    columns_[column].clear();
    column_buckets_.remove(column);
    row_buckets_.remove(row);

    for (const Index j : rows_[row]) update_column(row, j);
    active_entries_ -= std::ssize(rows_[row]);
    for (const Item& item : multipliers_) row_buckets_.place(item.row, rows_[item.row].size());
    record_pivot(kernel_rows_[row], kernel_columns_[column], inverse);
    kernel_rows_[row] = kernel_columns_[column] = done;
  }

  /// Moves the column's entry in the pivot row to U, and subtracts that multiple of the
  /// multipliers.
  void update_column(Index pivot_row, Index column) {
    std::vector<Item>& items = columns_[column];
    // A slot is believed only if the item there agrees, so slots never need clearing.
    for (Index k = 0; k < std::ssize(items); ++k) slots_[items[k].row] = k;
    const auto remove = [&](Index at) {
      slots_[items.back().row] = at;
      items[at] = items.back();
      items.pop_back();
    };
    const Value factor = items[slots_[pivot_row]].value;
    result_.upper.push(kernel_columns_[column], factor);
    remove(slots_[pivot_row]);
    for (const auto& [row, multiplier] : multipliers_) {
      const Index at = slots_[row];
      if (static_cast<std::size_t>(at) < items.size() && items[at].row == row) {
        field_.subtract_product(items[at].value, multiplier, factor);
        if (!field_.is_zero(items[at].value)) continue;
        remove(at);
        unlink(row, column);
      } else {
        Value fill{};
        field_.subtract_product(fill, multiplier, factor);
        if (!field_.is_zero(fill)) append(row, column, fill);
      }
    }
    result_.work += 16 + std::ssize(items) + 2 * std::ssize(multipliers_);
    largest_known_[column] = 0;
    column_buckets_.place(column, items.size());
  }

  // ---- The dense kernel

  /// Gathers what is left, sparsest columns first. Returns the columns' own numbers and leaves the
  /// rows' in `kernel_rows_`.
  std::vector<Index> load_dense() {
    std::vector<Index> order;
    Index count = 0;
    for (Index k = 0; k < std::ssize(kernel_columns_); ++k) {
      if (kernel_columns_[k] != done) order.push_back(k);
      if (kernel_rows_[k] != done) slots_[k] = count++;
    }
    std::erase(kernel_rows_, done);
    std::ranges::stable_sort(order, {}, [&](Index j) { return columns_[j].size(); });
    dense_.assign(order.size() * order.size(), Value{});
    for (std::size_t k = 0; k < order.size(); ++k) {
      for (const Item& item : columns_[order[k]]) {
        dense_[k * order.size() + slots_[item.row]] = item.value;
      }
      order[k] = kernel_columns_[order[k]];
    }
    return order;
  }

  void eliminate_dense(const Monitor& monitor) {
    const std::vector<Index> columns = load_dense();
    const std::size_t count = columns.size();
    const auto column_at = [&](std::size_t k) {
      return std::span(dense_).subspan(k * count, count);
    };
    std::size_t top = 0;  // Rows above this have had their pivots.
    for (std::size_t k = 0; k < count; ++k) {
      monitor.check();
      const std::span<Value> column = column_at(k);
      const auto best = std::ranges::max_element(column.subspan(top), {},
                                                 [&](const Value& v) { return field_.size(v); });
      if (!field_.can_pivot(field_.size(*best), field_.size(*best))) continue;
      const std::size_t chosen = &*best - column.data();
      std::swap(kernel_rows_[top], kernel_rows_[chosen]);
      std::swap(column[top], column[chosen]);
      const Value inverse = field_.inverse(column[top]);
      for (std::size_t i = top + 1; i < count; ++i) {
        if (field_.is_zero(column[i])) {
          column[i] = Value{};
          continue;
        }
        column[i] = field_.multiply(column[i], inverse);
        result_.lower.push(kernel_rows_[i], column[i]);
      }
      for (std::size_t j = k + 1; j < count; ++j) {
        const std::span<Value> other = column_at(j);
        std::swap(other[top], other[chosen]);
        if (field_.is_zero(other[top])) continue;
        result_.upper.push(columns[j], other[top]);
        field_.subtract_multiple(other.subspan(top + 1), other[top], column.subspan(top + 1));
        result_.work += 4 + static_cast<std::int64_t>(count - top) / 4;
      }
      record_pivot(kernel_rows_[top++], columns[k], inverse);
    }
  }

  Field field_;
  Index size_ = 0;
  Elimination<Value> result_;

  SparseMatrix<Value> by_row_;
  std::vector<Index> row_counts_;  // `done` once it has its pivot.
  std::vector<Index> column_counts_;
  std::vector<Index> queue_;

  std::vector<Index> kernel_rows_;  // The matrix's number for each; `done` once it has its pivot.
  std::vector<Index> kernel_columns_;
  std::vector<std::vector<Item>> columns_;
  std::vector<std::vector<Index>> rows_;  // The pattern alone.
  std::int64_t active_entries_ = 0;
  CountBuckets row_buckets_;
  CountBuckets column_buckets_;
  std::vector<Size> largest_;
  std::vector<char> largest_known_;
  std::vector<Item> multipliers_;
  std::vector<Index> slots_;  // Where each row stands in the column at hand.
  std::vector<Value> dense_;  // By columns.
};

}  // namespace exactlp::linalg
