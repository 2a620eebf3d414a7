#include "linalg/bareiss.hpp"

#include <algorithm>
#include <tuple>

#include "number/words.hpp"

namespace exactlp::linalg {

struct Bareiss::ActiveRow {
  Index index;
  IntegerLine entries;  // By rising column.
  Index step = 0;       // The entries are as they stood after this many pivots.
};

namespace {

void subtract_product(Integer& target, const Integer& a, const Integer& b) {
  mpz_submul(raw(target), raw(a), raw(b));
}

void multiply_all(std::vector<Integer>& values, const Integer& factor) {
  if (factor == 1) return;
  for (Integer& value : values) {
    if (!value.is_zero()) value *= factor;
  }
}

/// (pivot * row - factor * pivot_row) / divisor, without its zeros.
IntegerLine combine(IntegerLine row, const Integer& pivot, const Integer& factor,
                    const IntegerLine& pivot_row, const Integer& divisor) {
  IntegerLine result;
  result.reserve(row.size() + pivot_row.size());
  auto own = row.begin();
  auto other = pivot_row.begin();
  while (own != row.end() || other != pivot_row.end()) {
    const bool has_own =
        own != row.end() && (other == pivot_row.end() || own->index <= other->index);
    IntegerEntry entry = has_own ? std::move(*own++) : IntegerEntry{other->index, 0};
    entry.value *= pivot;
    if (other != pivot_row.end() && other->index == entry.index) {
      subtract_product(entry.value, factor, (other++)->value);
    }
    if (entry.value.is_zero()) continue;
    // The result is a minor of the kernel (Sylvester's identity), so this division is exact.
    divide_exactly(entry.value, divisor);
    result.push_back(std::move(entry));
  }
  return result;
}

}  // namespace

Bareiss::Bareiss(Index row_count, std::vector<IntegerLine> columns, const Monitor& monitor) {
  lines_[by_row].resize(row_count);
  for (Index j = 0; j < std::ssize(columns); ++j) {
    for (const auto& [i, value] : columns[j]) lines_[by_row][i].push_back({j, value});
  }
  std::array peeled{std::vector<bool>(row_count), std::vector<bool>(columns.size())};
  lines_[by_column] = std::move(columns);
  peel(by_column, peeled);
  peel(by_row, peeled);

  std::vector<ActiveRow> rows;
  for (Index i = 0; i < row_count; ++i) {
    if (peeled[by_row][i]) continue;
    rows.push_back({i, {}});
    for (const IntegerEntry& entry : lines_[by_row][i]) {
      if (!peeled[by_column][entry.index]) rows.back().entries.push_back(entry);
    }
  }
  eliminate(std::move(rows), monitor);
  scale_ = singletons_[by_row].product * singletons_[by_column].product *
           minor_at(static_cast<Index>(kernel_.size()));
}

void Bareiss::peel(int side, std::array<std::vector<bool>, 2>& peeled) {
  const int cross = 1 - side;
  const auto is_active = [&](const IntegerEntry& entry) { return !peeled[cross][entry.index]; };
  std::vector<std::ptrdiff_t> counts;
  std::vector<Index> waiting;
  for (Index line = 0; line < std::ssize(lines_[side]); ++line) {
    counts.push_back(std::ranges::count_if(lines_[side][line], is_active));
    if (counts.back() == 1) waiting.push_back(line);
  }
  while (!waiting.empty()) {
    const Index line = waiting.back();
    waiting.pop_back();
    if (counts[line] != 1 || peeled[side][line]) continue;
    const IntegerEntry& entry = *std::ranges::find_if(lines_[side][line], is_active);
    Pivot pivot{{line, line}, entry.value};
    pivot.line[cross] = entry.index;
    peeled[side][line] = true;
    peeled[cross][entry.index] = true;
    for (const IntegerEntry& other : lines_[cross][entry.index]) {
      if (--counts[other.index] == 1) waiting.push_back(other.index);
    }
    singletons_[side].product *= entry.value;
    singletons_[side].pivots.push_back(std::move(pivot));
  }
}

const Integer& Bareiss::minor_at(Index step) const {
  return step == 0 ? one_ : kernel_[step - 1].value;
}

void Bareiss::rescale(Integer& value, Index from_step, Index to_step) const {
  if (from_step == to_step || value.is_zero()) return;
  value *= minor_at(to_step);
  divide_exactly(value, minor_at(from_step));
}

/// Removes the row with the least fill by Markowitz's count, and returns it brought up to date.
Bareiss::Pivot Bareiss::take_pivot(std::vector<ActiveRow>& rows) const {
  std::vector<std::ptrdiff_t> column_counts(lines_[by_column].size());
  for (const ActiveRow& row : rows) {
    for (const IntegerEntry& entry : row.entries) ++column_counts[entry.index];
  }
  std::tuple<std::ptrdiff_t, std::size_t, std::size_t> best{PTRDIFF_MAX, 0, 0};
  for (std::size_t r = 0; r < rows.size(); ++r) {
    const IntegerLine& entries = rows[r].entries;
    for (std::size_t k = 0; k < entries.size(); ++k) {
      best =
          std::min(best, {(std::ssize(entries) - 1) * (column_counts[entries[k].index] - 1), r, k});
    }
  }
  const auto [fill, r, k] = best;
  std::swap(rows[r], rows.back());
  ActiveRow row = std::move(rows.back());
  rows.pop_back();
  for (IntegerEntry& entry : row.entries) {
    rescale(entry.value, row.step, static_cast<Index>(kernel_.size()));
  }
  Pivot pivot{{row.index, row.entries[k].index}, row.entries[k].value};
  row.entries.erase(row.entries.begin() + static_cast<std::ptrdiff_t>(k));
  pivot.rest[by_row] = std::move(row.entries);
  return pivot;
}

void Bareiss::eliminate(std::vector<ActiveRow> rows, const Monitor& monitor) {
  for (Index step = 0;; ++step) {
    std::erase_if(rows, [](const ActiveRow& row) { return row.entries.empty(); });
    if (rows.empty()) return;
    Pivot pivot = take_pivot(rows);
    for (ActiveRow& row : rows) {
      const auto at =
          std::ranges::lower_bound(row.entries, pivot.line[by_column], {}, &IntegerEntry::index);
      if (at == row.entries.end() || at->index != pivot.line[by_column]) continue;
      monitor.check();
      Integer factor = std::move(at->value);
      row.entries.erase(at);
      // Dividing by the row's own last minor settles the factor that it was due.
      row.entries = combine(std::move(row.entries), pivot.value, factor, pivot.rest[by_row],
                            minor_at(row.step));
      rescale(factor, std::exchange(row.step, step + 1), step);
      pivot.rest[by_column].push_back({row.index, std::move(factor)});
    }
    kernel_.push_back(std::move(pivot));
  }
}

std::vector<Index> Bareiss::pivot_lines(int side) const {
  std::vector<Index> result;
  for (const auto* pivots :
       {&singletons_[by_column].pivots, &singletons_[by_row].pivots, &kernel_}) {
    for (const Pivot& pivot : *pivots) result.push_back(pivot.line[side]);
  }
  return result;
}

std::size_t Bareiss::entry_count() const {
  std::size_t count = lines_[by_row].size();
  for (const Pivot& pivot : kernel_) count += pivot.rest[0].size() + pivot.rest[1].size();
  return count;
}

/// Sets the kernel's unknowns to its determinant times their values, and clears its part of b.
void Bareiss::solve_kernel(int equation, std::vector<Integer>& b, std::vector<Integer>& x) const {
  const int unknown = 1 - equation;
  const auto steps = static_cast<Index>(kernel_.size());
  // Forwards, b is eliminated like one more column.
  std::vector<Index> step_of(b.size());
  for (Index k = 0; k < steps; ++k) {
    const Pivot& pivot = kernel_[k];
    Integer& top = b[pivot.line[equation]];
    if (top.is_zero()) continue;
    rescale(top, step_of[pivot.line[equation]], k);
    for (const auto& [i, factor] : pivot.rest[unknown]) {
      rescale(b[i], std::exchange(step_of[i], k + 1), k);
      b[i] *= pivot.value;
      subtract_product(b[i], factor, top);
      divide_exactly(b[i], minor_at(k));
    }
  }
  for (Index k = steps; k-- > 0;) {
    const Pivot& pivot = kernel_[k];
    Integer& value = x[pivot.line[unknown]];
    value = std::exchange(b[pivot.line[equation]], 0) * minor_at(steps);
    for (const auto& [j, entry] : pivot.rest[equation]) subtract_product(value, entry, x[j]);
    divide_exactly(value, pivot.value);
  }
}

std::vector<Integer> Bareiss::solve(bool transposed, std::vector<Integer> b) const {
  const int equation = transposed ? by_column : by_row;
  const int unknown = 1 - equation;
  std::vector<Integer> x(b.size());
  const auto substitute = [&](const Pivot& pivot) {
    const Integer& value = x[pivot.line[unknown]];
    if (value.is_zero()) return;
    for (const auto& [i, entry] : lines_[unknown][pivot.line[unknown]]) {
      subtract_product(b[i], entry, value);
    }
  };
  const auto solve_singleton = [&](const Pivot& pivot) {
    if (b[pivot.line[equation]].is_zero()) return;
    mpz_divexact(raw(x[pivot.line[unknown]]), raw(b[pivot.line[equation]]), raw(pivot.value));
    substitute(pivot);
  };

  // The matrix is block triangular. Each block's determinant joins the scale just before the block
  // is solved, which keeps the numbers short for as long as possible.
  const Triangle& first = singletons_[equation];
  multiply_all(b, first.product);
  std::ranges::for_each(first.pivots, solve_singleton);

  const Integer& determinant = minor_at(static_cast<Index>(kernel_.size()));
  multiply_all(x, determinant);
  solve_kernel(equation, b, x);
  multiply_all(b, determinant);
  std::ranges::for_each(kernel_, substitute);
  for (const Pivot& pivot : kernel_) b[pivot.line[equation]] = 0;

  const Triangle& last = singletons_[unknown];
  multiply_all(b, last.product);
  multiply_all(x, last.product);
  std::for_each(last.pivots.rbegin(), last.pivots.rend(), solve_singleton);
  return x;
}

}  // namespace exactlp::linalg
