#include "linalg/lane_lu.hpp"

#include <algorithm>

namespace exactlp::linalg {
namespace {

using namespace lane_field;

/// The plain residues. Taken as Montgomery forms they are the matrix over 2^32, which matches the
/// right sides after their one reduction.
Lanes residues(const Number& whole) {
  constexpr std::int64_t largest = std::int64_t{1} << 62U;
  if (NumberWords::fit(whole) && std::abs(NumberWords::numerator(whole)) < largest)
    return multiply(reduce_signed(LaneWords::all(NumberWords::numerator(whole))), square);
  const NumberView view(whole);
  return for_each_prime([&](std::uint64_t p) { return mpz_fdiv_ui(view.numerator(), p); });
}

/// The entries of a triangle from `first` up to `last`, times a vector, plus at most one product in
/// `sum`. A backward pass takes steps of -1, so that memory is read in one direction.
template <int step>
Lanes dot(const Index* index, const Lanes* values, Index first, Index last, const Lanes* dense,
          LaneWords sum) {
  constexpr Index batch = 15;
  for (Index k = first;; sum = product(reduce(sum), one)) {
    for (const Index stop = k + step * std::min(step * (last - k), batch); k != stop; k += step)
      sum = sum + product(values[k], dense[index[k]]);
    if (k == last) return reduce(sum);
  }
}

}  // namespace

LaneLu::LaneLu(const ModularLu::Pattern& pattern)
    : pattern_(pattern),
      forward_(pattern.forward.entry_count()),
      backward_(pattern.backward.entry_count()),
      negated_inverse_pivots_(pattern.equations.size()),
      work_(pattern.equations.size()) {}

std::optional<LaneLu> LaneLu::factor(const SparseMatrix<Number>& equations,
                                     const ModularLu::Pattern& pattern, const Monitor& monitor) {
  constexpr Index clock_period = 64;
  const Index size = equations.line_count();
  const std::vector<Index> places = inverse_order(pattern.unknowns, size);
  LaneLu lu(pattern);
  for (Index k = 0; k < size; ++k) {
    if (k % clock_period == 0) monitor.check();
    if (!with_lanes([&] { return lu.factor_row(k, equations, places); })) return std::nullopt;
  }
  return lu;
}

// Doolittle's order: the row is spread out in `work_`, and the earlier rows are subtracted from it.
bool LaneLu::factor_row(Index k, const SparseMatrix<Number>& equations,
                        const std::vector<Index>& places) {
  const auto& forward = pattern_.forward;
  const auto& backward = pattern_.backward;
  Lanes* const row = work_.data();
  Index nonzeros = 0;
  const auto replace = [&](Index at, const Lanes& value) {
    nonzeros += static_cast<int>(row[at] == Lanes()) - static_cast<int>(value == Lanes());
    return std::exchange(row[at], value);
  };
  equations.for_each(pattern_.equations[k],
                     [&](Index j, const Number& value) { replace(places[j], residues(value)); });
  for (Index at = forward.starts[k]; at < forward.starts[k + 1]; ++at) {
    const Index earlier = forward.indices[at];
    const Lanes factor = replace(earlier, {});
    forward_[at] = subtract({}, multiply(factor, negated_inverse_pivots_[earlier]));
    for (Index in = backward.starts[earlier], end = backward.starts[earlier + 1]; in < end; ++in) {
      const Index j = backward.indices[in];
      replace(j, subtract(row[j], multiply(factor, backward_[in])));
    }
  }
  const Lanes pivot = replace(k, {});
  const Lanes inverse_pivot = inverse(pivot);
  negated_inverse_pivots_[k] = subtract({}, inverse_pivot);
  for (Index at = backward.starts[k]; at < backward.starts[k + 1]; ++at)
    backward_[at] = multiply(replace(backward.indices[at], {}), inverse_pivot);
  return nonzeros == 0 && multiply(pivot, inverse_pivot) == one;
}

void LaneLu::solve(const std::vector<LaneWords>& rhs, std::vector<Lanes>& solution) {
  const auto size = static_cast<Index>(rhs.size());
  solution.resize(size);
  with_lanes([&, work = work_.data()] {
    const auto& [equations, unknowns, forward, backward] = pattern_;
    // Apart from the triangles' chains, the scattered reads and writes overlap.
    for (Index k = 0; k < size; ++k) work[k] = reduce_signed(rhs[equations[k]]);
    for (Index k = 0; k < size; ++k) {
      if (forward.length(k) == 0) continue;
      work[k] = subtract(work[k], dot<1>(forward.indices.data(), forward_.data(), forward.starts[k],
                                         forward.starts[k + 1], work, LaneWords::all(0)));
    }
    for (Index k = size; k-- > 0;) {
      work[k] = subtract(
          {}, dot<-1>(backward.indices.data(), backward_.data(), backward.starts[k + 1] - 1,
                      backward.starts[k] - 1, work, product(work[k], negated_inverse_pivots_[k])));
    }
    for (Index k = 0; k < size; ++k) solution[unknowns[k]] = work[k];
  });
}

}  // namespace exactlp::linalg
