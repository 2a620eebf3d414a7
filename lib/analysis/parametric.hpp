// The optimal value along a line through the data, probed by warm exact solves.
//
// The value is convex or concave in t, and finite on an interval. A solve inside the interval gives
// a tangent, and one outside gives a certificate that fails only past some t. Intersecting those
// (Eisner and Severance 1976) finds every breakpoint with no special care for degeneracy.
#pragma once

#include <optional>

#include "exactlp/analysis.hpp"
#include "solve/budget.hpp"

namespace exactlp::analysis {

struct Probe {
  Number t;
  Status status;
  /// If optimal, the tangent. If outside, a function that is positive only where t is outside too.
  Number value{};
  Number slope{};
  ExactVector point{};

  [[nodiscard]] Number at(const Number& other) const { return value + slope * (other - t); }
};

class Parametric {
 public:
  /// `solver` holds the model at t = 0, and is left so when this goes.
  Parametric(Solver& solver, SweepOptions::Data data, std::vector<Entry> direction, Budget& budget);
  Parametric(const Parametric&) = delete;
  Parametric& operator=(const Parametric&) = delete;
  ~Parametric() { move_to(0); }

  /// The status that moving this data can bring about.
  [[nodiscard]] Status outside() const {
    return moves_sides_ ? Status::infeasible : Status::unbounded;
  }

  Probe probe(const Number& t);
  /// The first t from `start` to `end`, either way round, that is not outside.
  std::optional<Probe> first_inside(const Number& start, const Number& end);
  /// The slope just beside t = 0, above (+1) or below (-1); none if that is outside.
  std::optional<Number> slope_beside_zero(int side);

 private:
  void move_to(const Number& t);
  [[nodiscard]] Number along(const ExactVector& vector) const;

  Solver& solver_;
  bool moves_sides_;
  std::vector<Entry> direction_;
  Budget& budget_;
  Number t_;
};

/// Where two tangents of different slope meet.
Number meeting_point(const Probe& a, const Probe& b);

}  // namespace exactlp::analysis
