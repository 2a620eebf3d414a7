#include "solve/vertex.hpp"

#include "number/fraction.hpp"

namespace exactlp {
namespace {

/// A plain copy would allocate for each zero too.
ExactVector sparse_copy(const ExactVector& vector) {
  ExactVector copy{std::vector<Integer>(vector.size()), vector.denominator};
  for (Index k = 0; k < vector.size(); ++k) {
    if (!vector.numerators[k].is_zero()) copy.numerators[k] = vector.numerators[k];
  }
  return copy;
}

}  // namespace

KnownVertex::KnownVertex(const ExactVector& point, simplex::Statuses statuses)
    : point_(sparse_copy(point)), statuses_(std::move(statuses)) {}

std::optional<ExactVector> KnownVertex::point_for(const simplex::Variables& variables,
                                                  const simplex::Statuses& statuses) const {
  for (Index k = 0; k < variables.count(); ++k) {
    const BasisStatus status = statuses[k];
    if (status == statuses_[k] || status == BasisStatus::basic || variables.is_fixed(k)) continue;
    if (k >= variables.columns() || status == BasisStatus::at_zero) return std::nullopt;
    const Number& bound = status == BasisStatus::at_lower ? variables.lower(k) : variables.upper(k);
    if (point_.at(k) != bound) return std::nullopt;
  }
  return sparse_copy(point_);
}

}  // namespace exactlp
