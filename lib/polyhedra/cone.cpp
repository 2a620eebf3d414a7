#include "polyhedra/cone.hpp"

#include <algorithm>

#include "number/words.hpp"
#include "polyhedra/double_description.hpp"
#include "polyhedra/inner_cone.hpp"

namespace exactlp::polyhedra {
namespace {

/// Cutting alone finishes most inputs within this much work, about a tenth of a second.
constexpr std::uint64_t head_start = 150'000'000;
/// After that it still gets this many times the work of the other method.
constexpr std::uint64_t cutting_share = 3;

void order_for_cutting(std::vector<WholeVector>& inequalities, Index size) {
  // In lexicographic order the cones on the way tend to stay small.
  std::sort(inequalities.begin(), inequalities.end());
  inequalities.erase(std::unique(inequalities.begin(), inequalities.end()), inequalities.end());
  // Signs of single coordinates go first, though: they cut off much, and add no ray.
  std::stable_partition(inequalities.begin(), inequalities.end(), [size](const WholeVector& row) {
    return std::ranges::count(row, Integer(0)) == size - 1;
  });
}

}  // namespace

Integer dot(const WholeVector& a, const WholeVector& b) {
  Integer sum;
  for (std::size_t k = 0; k < a.size(); ++k) mpz_addmul(raw(sum), raw(a[k]), raw(b[k]));
  return sum;
}

void make_coprime(WholeVector& vector) {
  Integer common;
  for (const Integer& value : vector) {
    mpz_gcd(raw(common), raw(common), raw(value));
    if (common == 1) return;
  }
  if (common.is_zero()) return;
  for (Integer& value : vector) divide_exactly(value, common);
}

// Cutting from outside suits a cone with many rays, and growing from inside one with few. Which
// kind this is shows only at the end, so the two take turns by their counts of work.
Cone generate_cone(Index size, std::vector<WholeVector> inequalities,
                   const std::vector<WholeVector>& equations, const EnumerationOptions& options) {
  order_for_cutting(inequalities, size);
  Budget budget(options.solve);
  DoubleDescription outer(size, inequalities.size(), options.limit, budget.monitor());
  for (const WholeVector& equation : equations) outer.flatten(equation);
  std::optional<InnerCone> inner;
  for (const WholeVector& inequality : inequalities) {
    if (outer.work() > head_start && !inner)
      inner.emplace(size, inequalities, equations, options.limit, budget);
    while (inner && inner->is_promising() &&
           head_start + cutting_share * inner->work() < outer.work()) {
      if (!inner->grow()) return inner->cone();
    }
    outer.cut(inequality);
  }
  return outer.take();
}

}  // namespace exactlp::polyhedra
