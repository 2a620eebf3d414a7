#include "exactlp/expression.hpp"

#include "model/entries.hpp"

namespace exactlp {

Expression& Expression::operator+=(const Expression& other) {
  if (&other == this) return *this *= 2;
  constant_ += other.constant_;
  terms_.insert(terms_.end(), other.terms_.begin(), other.terms_.end());
  return *this;
}

Expression& Expression::operator-=(const Expression& other) { return *this += -other; }

Expression& Expression::operator*=(const Number& factor) {
  for (Entry& term : terms_) term.value *= factor;
  constant_ *= factor;
  return *this;
}

std::vector<Entry> Expression::terms() const {
  std::vector<Entry> merged = terms_;
  merge_entries(merged);
  return merged;
}

Expression operator+(Expression left, const Expression& right) { return std::move(left += right); }
Expression operator-(Expression left, const Expression& right) { return std::move(left -= right); }
Expression operator-(Expression operand) { return std::move(operand *= -1); }

namespace {

/// The variables of left - right, set equal to the constant of right - left.
Relation equation(const Expression& left, const Expression& right) {
  Expression variables = left;
  variables -= right;
  const Number side = -variables.constant();
  Relation relation{side, {}, side};
  for (const auto& [index, value] : variables.terms())
    relation.expression += value * Variable{index};
  return relation;
}

}  // namespace

Relation operator==(const Expression& left, const Expression& right) {
  return equation(left, right);
}

Relation operator<=(const Expression& left, const Expression& right) {
  Relation relation = equation(left, right);
  relation.lower = -Number::infinity();
  return relation;
}

Relation operator>=(const Expression& left, const Expression& right) {
  Relation relation = equation(left, right);
  relation.upper = Number::infinity();
  return relation;
}

Relation between(const Number& lower, Expression expression, const Number& upper) {
  return {lower, std::move(expression), upper};
}

}  // namespace exactlp
