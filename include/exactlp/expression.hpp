// Linear expressions and relations, so that a caller's code reads like the problem.
#pragma once

#include <concepts>
#include <vector>

#include "exactlp/number.hpp"

namespace exactlp {

/// A column of a model.
struct Variable {
  Index index = -1;
};

/// A row of a model.
struct Constraint {
  Index index = -1;
};

/// One nonzero of a sparse row or column.
struct Entry {
  Index index = 0;
  Number value;

  bool operator==(const Entry&) const = default;
};

/// A constant plus a sum of coefficient * variable. A variable may occur in several terms.
class Expression {
 public:
  Expression() = default;
  Expression(Variable variable) : terms_{{variable.index, 1}} {}
  template <std::convertible_to<Number> T>
  Expression(T constant) : constant_(std::move(constant)) {}

  Expression& operator+=(const Expression& other);
  Expression& operator-=(const Expression& other);
  Expression& operator*=(const Number& factor);
  friend Expression operator*(const Number& factor, Expression e) { return std::move(e *= factor); }
  friend Expression operator*(Expression e, const Number& factor) { return std::move(e *= factor); }
  friend Expression operator/(Expression e, const Number& divisor) {
    return std::move(e *= 1 / divisor);
  }

  /// The terms by rising column index, like terms summed and zeros left out.
  [[nodiscard]] std::vector<Entry> terms() const;
  [[nodiscard]] const Number& constant() const { return constant_; }

 private:
  std::vector<Entry> terms_;
  Number constant_;
};

/// lower <= expression <= upper.
struct Relation {
  Number lower;
  Expression expression;
  Number upper;
};

Expression operator+(Expression left, const Expression& right);
Expression operator-(Expression left, const Expression& right);
Expression operator-(Expression operand);
inline Expression operator*(const Number& factor, Variable x) { return factor * Expression(x); }
inline Expression operator*(Variable x, const Number& factor) { return factor * Expression(x); }
inline Expression operator/(Variable x, const Number& divisor) { return Expression(x) / divisor; }

// The row is left - right, with the constants on the other side.
Relation operator<=(const Expression& left, const Expression& right);
Relation operator>=(const Expression& left, const Expression& right);
Relation operator==(const Expression& left, const Expression& right);
/// A ranged row.
Relation between(const Number& lower, Expression expression, const Number& upper);

}  // namespace exactlp
