#include "polyhedra/double_description.hpp"

#include <algorithm>

#include <optional>

#include "number/words.hpp"
#include "polyhedra/incidence.hpp"

namespace exactlp::polyhedra {
namespace {

/// The point between `a` and `b` at which a constraint with these values is zero, in lowest terms.
WholeVector crossing(const WholeVector& a, const Integer& at_a, const WholeVector& b,
                     const Integer& at_b) {
  WholeVector result(a.size());
  Integer common;
  for (std::size_t k = 0; k < a.size(); ++k) {
    mpz_mul(raw(result[k]), raw(at_a), raw(b[k]));
    mpz_submul(raw(result[k]), raw(at_b), raw(a[k]));
    if (common != 1) mpz_gcd(raw(common), raw(common), raw(result[k]));
  }
  for (Integer& value : result) {
    if (common > 1) divide_exactly(value, common);
  }
  return result;
}

class Description {
 public:
  Description(Index size, std::size_t inequalities, std::size_t limit, const Monitor& monitor)
      : tight_(inequalities), limit_(limit), monitor_(monitor) {
    for (Index k = 0; k < size; ++k) cone_.lines.emplace_back(size)[k] = 1;
  }

  /// If a line crosses the constraint, removes it and slides everything else along it into the
  /// hyperplane. Returns that line, pointing to the constraint's positive side.
  std::optional<WholeVector> take_crossing_line(const WholeVector& constraint) {
    const auto at = std::ranges::find_if(
        cone_.lines, [&](const WholeVector& line) { return !dot(constraint, line).is_zero(); });
    if (at == cone_.lines.end()) return std::nullopt;
    WholeVector line = std::move(*at);
    cone_.lines.erase(at);
    if (dot(constraint, line) < 0) std::ranges::transform(line, line.begin(), std::negate());
    const Integer value = dot(constraint, line);
    for (auto* vectors : {&cone_.lines, &cone_.rays}) {
      for (WholeVector& vector : *vectors)
        vector = crossing(line, value, vector, dot(constraint, vector));
    }
    return line;
  }

  void cut(const WholeVector& constraint) {
    monitor_.check();
    if (auto line = take_crossing_line(constraint)) {
      for (std::size_t r = 0; r < cone_.rays.size(); ++r) tight_.mark(r, cuts_);
      cone_.rays.push_back(std::move(*line));
      tight_.resize(cone_.rays.size());
      for (std::size_t earlier = 0; earlier < cuts_; ++earlier)
        tight_.mark(cone_.rays.size() - 1, earlier);
      ++rank_;
    } else {
      cut_rays(constraint);
    }
    ++cuts_;
  }

  Cone take() { return std::move(cone_); }

 private:
  /// Two rays are adjacent if no third is tight on all that both are. For a ray that is tight on no
  /// more constraints than it must be, sharing all but one of them is enough.
  [[nodiscard]] bool are_adjacent(std::size_t a, std::size_t b,
                                  const std::vector<std::size_t>& near_b) const {
    if (tight_.shared(a, a) == rank_ - 1 || tight_.shared(b, b) == rank_ - 1) return true;
    return std::ranges::none_of(
        near_b, [&](std::size_t other) { return tight_.covers(other, a, b) && other != a; });
  }

  void cut_rays(const WholeVector& constraint) {
    const std::size_t count = cone_.rays.size();
    std::vector<Integer> values(count);
    for (std::size_t r = 0; r < count; ++r) values[r] = dot(constraint, cone_.rays[r]);
    if (std::ranges::any_of(values, [](const Integer& value) { return value < 0; })) tight_.index();
    std::vector<std::size_t> near;
    for (std::size_t removed = 0; removed < count; ++removed) {
      if (values[removed].sign() >= 0) continue;
      monitor_.check();
      tight_.find_near(removed, rank_ - 2, near);
      for (const std::size_t kept : near) {
        if (values[kept].sign() <= 0 || !are_adjacent(kept, removed, near)) continue;
        if (cone_.rays.size() >= limit_) throw Stopped();
        cone_.rays.push_back(
            crossing(cone_.rays[kept], values[kept], cone_.rays[removed], values[removed]));
        tight_.add_between(kept, removed);
      }
    }
    values.resize(cone_.rays.size());
    drop_negative(values);
  }

  void drop_negative(const std::vector<Integer>& values) {
    std::size_t kept = 0;
    for (std::size_t r = 0; r < values.size(); ++r) {
      if (values[r].sign() < 0) continue;
      cone_.rays[kept].swap(cone_.rays[r]);
      tight_.copy(r, kept);
      if (values[r].is_zero()) tight_.mark(kept, cuts_);
      ++kept;
    }
    cone_.rays.resize(kept);
    tight_.resize(kept);
  }

  Cone cone_;
  Incidence tight_;  // Of the rays with the inequalities so far.
  std::size_t cuts_ = 0;
  int rank_ = 0;  // Of the inequalities so far, within the equations' subspace.
  std::size_t limit_;
  const Monitor& monitor_;
};

}  // namespace

Integer dot(const WholeVector& a, const WholeVector& b) {
  Integer sum;
  for (std::size_t k = 0; k < a.size(); ++k) mpz_addmul(raw(sum), raw(a[k]), raw(b[k]));
  return sum;
}

Cone generate_cone(Index size, std::vector<WholeVector> inequalities,
                   const std::vector<WholeVector>& equations, std::size_t limit,
                   const Monitor& monitor) {
  // In lexicographic order the cones on the way tend to stay small.
  std::sort(inequalities.begin(), inequalities.end());
  inequalities.erase(std::unique(inequalities.begin(), inequalities.end()), inequalities.end());
  // Signs of single coordinates go first, though: they cut off much, and add no ray.
  std::stable_partition(inequalities.begin(), inequalities.end(), [size](const WholeVector& row) {
    return std::ranges::count(row, Integer(0)) == size - 1;
  });
  Description description(size, inequalities.size(), limit, monitor);
  for (const WholeVector& equation : equations) description.take_crossing_line(equation);
  for (const WholeVector& inequality : inequalities) description.cut(inequality);
  return description.take();
}

}  // namespace exactlp::polyhedra
