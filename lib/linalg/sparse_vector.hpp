// A work vector that knows where its nonzeros are, so that using it costs nothing per zero.
#pragma once

#include <span>
#include <vector>

#include "exactlp/number.hpp"

namespace exactlp::linalg {

template <class Real>
struct SparseVector {
  explicit SparseVector(Index size) : values(size), indices(size + 1) {}

  std::vector<Real> values;    ///< Dense; zero outside the pattern.
  std::vector<Index> indices;  ///< The first `count` are the pattern. One is spare.
  Index count = 0;
  /// A running mean of the share of nonzeros after a solve, which predicts the next one.
  double density = 0;

  [[nodiscard]] std::span<const Index> pattern() const {
    return {indices.data(), static_cast<std::size_t>(count)};
  }

  /// The entry must be outside the pattern.
  void insert(Index index, const Real& value) {
    indices[count++] = index;
    values[index] = value;
  }

  void clear() {
    for (const Index index : pattern()) values[index] = Real();
    count = 0;
  }

  void drop_below(const Real& tiny) {
    Index kept = 0;
    for (const Index index : pattern()) {
      const bool stays = values[index] > tiny || values[index] < -tiny;
      values[index] = stays ? values[index] : Real();
      indices[kept] = index;
      kept += stays ? 1 : 0;
    }
    count = kept;
  }

  [[nodiscard]] Real squared_norm() const {
    Real sum{};
    for (const Index index : pattern()) sum += values[index] * values[index];
    return sum;
  }
};

}  // namespace exactlp::linalg
