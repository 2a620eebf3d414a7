// The generators of a cone from the inside: the primal-dual method (Bremner, Fukuda and Marzetta).
//
// The rays found so far span an inner cone, whose facets the double description method lists. A
// facet that is none of the given inequalities has a ray of the true cone beyond it, which an LP
// finds. So the cost follows the answer's size, however many and degenerate the inequalities are.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "polyhedra/double_description.hpp"
#include "solve/budget.hpp"

namespace exactlp::polyhedra {

class InnerCone {
 public:
  /// The inequalities must outlive it.
  InnerCone(Index size, const std::vector<WholeVector>& inequalities,
            const std::vector<WholeVector>& equations, std::size_t limit, Budget& budget);

  /// Adds a ray, or returns false if the cone is complete.
  bool grow();
  /// The answer, once `grow` has returned false.
  [[nodiscard]] Cone cone() const;

  /// False once it has as many rays as there are inequalities: cutting is then the smaller job.
  [[nodiscard]] bool is_promising() const { return found_.rays.size() < inequalities_.size(); }
  /// In the units of DoubleDescription::work.
  [[nodiscard]] std::uint64_t work() const { return work_ + facets_.work(); }

 private:
  /// A ray of the true cone with normal'x < 0, if there is one.
  std::optional<WholeVector> ray_beyond(const WholeVector& normal);
  std::optional<WholeVector> next_ray();

  const std::vector<WholeVector>& inequalities_;
  Budget& budget_;
  Cone found_;
  DoubleDescription facets_;  // Its rays are the inner cone's facets, and its lines the equations.
  Incidence tight_;           // Of the inequalities with the rays found.
  Solver solver_;
  bool has_full_dimension_ = false;  // As the true cone's.
  std::uint64_t work_ = 0;
};

}  // namespace exactlp::polyhedra
