#include "polyhedra/inner_cone.hpp"

#include <algorithm>
#include <set>

namespace exactlp::polyhedra {
namespace {

/// A verified solve costs about this much for each entry of the matrix.
constexpr std::uint64_t work_per_entry = 400;

std::vector<Entry> entries_of(const WholeVector& vector) {
  std::vector<Entry> entries(vector.size());
  for (Index k = 0; k < std::ssize(vector); ++k) entries[k] = {k, vector[k]};
  return entries;
}

/// The sum of the inequalities is positive on every ray, so asking it to be at most 1 makes the
/// cone a polytope, but for its lines. This is the dual of minimising over that: it has a row for
/// each coordinate, and the shadow prices are the point.
Model section_of(Index size, const std::vector<WholeVector>& inequalities,
                 const std::vector<WholeVector>& equations) {
  Model model;
  model.set_sense(Sense::maximize);
  for (Index k = 0; k < size; ++k) model.add_row("", {0, 0});
  WholeVector sum(size);
  for (const WholeVector& inequality : inequalities) {
    model.add_column("", {}, entries_of(inequality));
    std::ranges::transform(sum, inequality, sum.begin(), std::plus());
  }
  for (const WholeVector& equation : equations)
    model.add_column("", {.lower = -Number::infinity()}, entries_of(equation));
  model.add_column("", {-Number::infinity(), 0, 1}, entries_of(sum));
  return model;
}

}  // namespace

InnerCone::InnerCone(Index size, const std::vector<WholeVector>& inequalities,
                     const std::vector<WholeVector>& equations, std::size_t limit, Budget& budget)
    : inequalities_(inequalities),
      budget_(budget),
      facets_(size, inequalities.size(), limit, budget.monitor()),
      tight_(inequalities.size()),
      solver_(section_of(size, inequalities, equations)) {
  DoubleDescription lineality(size, 0, limit, budget.monitor());
  for (const auto* rows : {&equations, &inequalities}) {
    for (const WholeVector& row : *rows) lineality.flatten(row);
  }
  found_ = lineality.take();
  for (const WholeVector& line : found_.lines) facets_.flatten(line);
  tight_.resize(inequalities.size());
}

std::optional<WholeVector> InnerCone::ray_beyond(const WholeVector& normal) {
  for (Index k = 0; k < std::ssize(normal); ++k) solver_.set_sides({k}, normal[k], normal[k]);
  work_ += work_per_entry * solver_.model().nonzero_count();
  const Result result = budget_.solve(solver_);
  if (result.objective() >= 0) return std::nullopt;
  WholeVector ray = result.certificate().dual.numerators;
  make_coprime(ray);
  return ray;
}

std::optional<WholeVector> InnerCone::next_ray() {
  if (!has_full_dimension_) {
    for (WholeVector normal : facets_.cone().lines) {
      if (auto ray = ray_beyond(normal)) return ray;
      std::ranges::transform(normal, normal.begin(), std::negate());
      if (auto ray = ray_beyond(normal)) return ray;
    }
    has_full_dimension_ = true;
  }
  // A facet is an inequality, up to the equations, just if both meet the same rays.
  const std::size_t count = found_.rays.size();
  std::set<Incidence::Pattern> given;
  for (std::size_t k = 0; k < inequalities_.size(); ++k) given.insert(tight_.pattern(k, count));
  for (std::size_t k = 0; k < facets_.cone().rays.size(); ++k) {
    if (!given.contains(facets_.incidence().pattern(k, count)))
      return ray_beyond(facets_.cone().rays[k]).value();
  }
  return std::nullopt;
}

bool InnerCone::grow() {
  std::optional<WholeVector> ray = next_ray();
  if (!ray) return false;
  for (std::size_t k = 0; k < inequalities_.size(); ++k) {
    if (dot(inequalities_[k], *ray).is_zero()) tight_.mark(k, found_.rays.size());
  }
  facets_.cut(*ray);
  found_.rays.push_back(std::move(*ray));
  return true;
}

// An LP's answer may lie inside a face. An extreme ray of that face then meets more inequalities.
Cone InnerCone::cone() const {
  const std::size_t count = found_.rays.size();
  const Incidence by_ray = tight_.transposed(count);
  Cone result{{}, found_.lines};
  for (std::size_t r = 0; r < count; ++r) {
    bool is_extreme = true;
    for (std::size_t other = 0; other < count && is_extreme; ++other)
      is_extreme = other == r || !by_ray.covers(other, r, r);
    if (is_extreme) result.rays.push_back(found_.rays[r]);
  }
  return result;
}

}  // namespace exactlp::polyhedra
