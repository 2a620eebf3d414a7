// The Kuhn-Tucker conditions of a quadratic program as a linear model.
//
// Its columns are x and y. Its rows are Ax, and Qx - A'y, which is d - c. Each column and each row
// of the program makes a pair: a value (x or Ax) and its multiplier (d or y). An optimum is a
// feasible point at which each multiplier is zero, or else has the sign of the bound that its value
// is at. Signs are those of the minimised objective.
#pragma once

#include <vector>

#include "exactlp/certificate.hpp"
#include "simplex/variables.hpp"

namespace exactlp::quadratic {

/// Pairs are numbered as the program's own simplex variables: the columns, and then the rows.
class KuhnTucker {
 public:
  explicit KuhnTucker(const Model& program);

  /// With the program's bounds on the values, and every multiplier held at zero.
  [[nodiscard]] const Model& system() const { return system_; }
  /// The system on one face: a value that `active` has at a bound is held there, and its multiplier
  /// is free to take that bound's sign. Each feasible point of it is an optimum.
  [[nodiscard]] Model face(const simplex::Statuses& active) const;
  /// The system's basis in which each pair has one basic member: the value, if `active` says so.
  [[nodiscard]] simplex::Statuses complementary(const simplex::Statuses& active) const;

  [[nodiscard]] Index pairs() const { return columns_ + rows_; }
  // A pair's members, as simplex variables of the system.
  [[nodiscard]] Index value(Index pair) const { return pair < columns_ ? pair : pair + rows_; }
  [[nodiscard]] Index multiplier(Index pair) const {
    return pair < columns_ ? pairs() + rows_ + pair : pair;
  }

  // From vectors over the system's columns. They are claims until verified.
  [[nodiscard]] Certificate optimal(const ExactVector& point) const;
  [[nodiscard]] Certificate unbounded(const ExactVector& point, const ExactVector& edge) const;

 private:
  const Model& program_;
  Index columns_;
  Index rows_;
  Model system_;
};

}  // namespace exactlp::quadratic
