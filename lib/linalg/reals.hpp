// The floating-point types that the pilot runs in, and what differs between them.
#pragma once

#include <cmath>
#include <limits>

#include "exactlp/number.hpp"
#include "linalg/sparse_matrix.hpp"
#include "linalg/wide_float.hpp"

/// Compiles a class template once for each type, so that its definitions can stay out of headers.
// NOLINTBEGIN(bugprone-macro-parentheses): the argument names a template.
#define EXACTLP_INSTANTIATE_FOR_REALS(Name) \
  template class Name<double>;              \
  template class Name<WideFloat>
// NOLINTEND(bugprone-macro-parentheses)

namespace exactlp {

using std::abs;

template <class Real>
Real infinite();

template <>
inline double infinite<double>() {
  return std::numeric_limits<double>::infinity();
}

template <>
inline WideFloat infinite<WideFloat>() {
  return WideFloat::infinity();
}

inline bool is_finite(double value) { return std::isfinite(value); }

/// value * 2^exponent, nearly. Unlike the value alone, that may well be in the range of a double.
double scaled_double(const Number& value, long exponent);

/// log2 |value|, nearly, for a finite value other than zero.
double log2_size(const Number& value);

namespace linalg {

/// One line of a matrix times a dense vector. Two sums hide the latency of addition.
template <class Real>
[[gnu::always_inline]] inline Real sparse_dot(const SparseMatrix<Real>& matrix, Index line,
                                              const Real* dense) {
  const Index* const index = matrix.indices.data();
  const Real* const value = matrix.values.data();
  const Index end = matrix.starts[line + 1];
  Real even{};
  Real odd{};
  Index k = matrix.starts[line];
  for (; k + 1 < end; k += 2) {
    even += value[k] * dense[index[k]];
    odd += value[k + 1] * dense[index[k + 1]];
  }
  if (k < end) even += value[k] * dense[index[k]];
  return even + odd;
}

}  // namespace linalg
}  // namespace exactlp
