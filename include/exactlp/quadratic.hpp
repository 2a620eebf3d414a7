// Quadratic objectives, written as they read: x * x + 2 * (x - y) * (x - y) - y.
#pragma once

#include <concepts>
#include <vector>

#include "exactlp/expression.hpp"

namespace exactlp {

/// A linear expression plus a sum of coefficient * variable * variable.
class Quadratic {
 public:
  struct Term {
    Variable first;
    Variable second;
    Number coefficient;
  };

  explicit Quadratic() = default;
  /// The product of the two.
  explicit Quadratic(const Expression& left, const Expression& right);

  Quadratic& operator+=(const Quadratic& other);
  Quadratic& operator+=(const Expression& other);
  Quadratic& operator-=(const Quadratic& other) { return *this += -other; }
  Quadratic& operator-=(const Expression& other) { return *this += -other; }
  Quadratic& operator*=(const Number& factor);

  friend Quadratic operator-(Quadratic q) { return std::move(q *= -1); }
  friend Quadratic operator+(Quadratic a, const Quadratic& b) { return std::move(a += b); }
  friend Quadratic operator+(Quadratic q, const Expression& e) { return std::move(q += e); }
  friend Quadratic operator+(const Expression& e, Quadratic q) { return std::move(q += e); }
  friend Quadratic operator-(Quadratic a, const Quadratic& b) { return std::move(a -= b); }
  friend Quadratic operator-(Quadratic q, const Expression& e) { return std::move(q -= e); }
  friend Quadratic operator-(const Expression& e, Quadratic q) { return e + -std::move(q); }
  friend Quadratic operator*(const Number& factor, Quadratic q) { return std::move(q *= factor); }
  friend Quadratic operator*(Quadratic q, const Number& factor) { return std::move(q *= factor); }
  friend Quadratic operator/(Quadratic q, const Number& divisor) {
    return std::move(q *= 1 / divisor);
  }

  [[nodiscard]] const Expression& linear() const { return linear_; }
  /// A pair of variables may occur in several.
  [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }

 private:
  Expression linear_;
  std::vector<Term> terms_;
};

template <class T>
concept Linear = std::same_as<T, Variable> || std::same_as<T, Expression>;

template <Linear Left, Linear Right>
Quadratic operator*(const Left& left, const Right& right) {
  return Quadratic(left, right);
}

}  // namespace exactlp
