// The generators of a cone, by the double description method (Motzkin et al.; Fukuda and Prodon).
//
// It starts from the whole space and cuts by one constraint at a time. Rays that the cut removes
// give way to their combinations with adjacent rays that it keeps. Degeneracy needs no special
// care.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "linalg/monitor.hpp"
#include "polyhedra/cone.hpp"
#include "polyhedra/incidence.hpp"

namespace exactlp::polyhedra {

class DoubleDescription {
 public:
  /// Takes up to `inequalities` cuts, and throws Stopped past `limit` rays.
  DoubleDescription(Index size, std::size_t inequalities, std::size_t limit,
                    const Monitor& monitor);

  /// Adds the equation a'x = 0. Equations come before all cuts.
  void flatten(const WholeVector& equation) { take_crossing_line(equation); }
  /// Adds the inequality a'x >= 0.
  void cut(const WholeVector& constraint);

  [[nodiscard]] const Cone& cone() const { return cone_; }
  Cone take() { return std::move(cone_); }
  /// Of the rays with the cuts so far.
  [[nodiscard]] const Incidence& incidence() const { return tight_; }
  /// The effort so far, in operations on machine words, roughly.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  std::optional<WholeVector> take_crossing_line(const WholeVector& constraint);
  [[nodiscard]] bool are_adjacent(std::size_t a, std::size_t b,
                                  const std::vector<std::size_t>& near_b) const;
  void cut_rays(const WholeVector& constraint);
  void drop_negative(const std::vector<Integer>& values);

  Cone cone_;
  Incidence tight_;
  std::size_t cuts_ = 0;
  int rank_ = 0;  // Of the inequalities so far, within the equations' subspace.
  std::uint64_t work_ = 0;
  std::size_t limit_;
  const Monitor& monitor_;
};

}  // namespace exactlp::polyhedra
