#include "exactlp/quadratic.hpp"

namespace exactlp {

Quadratic::Quadratic(const Expression& left, const Expression& right)
    : linear_(left.constant() * right + right.constant() * (left - left.constant())) {
  const std::vector<Entry> right_terms = right.terms();
  for (const auto& [i, a] : left.terms()) {
    for (const auto& [j, b] : right_terms) terms_.push_back({{i}, {j}, a * b});
  }
}

Quadratic& Quadratic::operator+=(const Quadratic& other) {
  if (&other == this) return *this *= 2;
  terms_.insert(terms_.end(), other.terms_.begin(), other.terms_.end());
  return *this += other.linear_;
}

Quadratic& Quadratic::operator+=(const Expression& other) {
  linear_ += other;
  return *this;
}

Quadratic& Quadratic::operator*=(const Number& factor) {
  linear_ *= factor;
  for (Term& term : terms_) term.coefficient *= factor;
  return *this;
}

}  // namespace exactlp
