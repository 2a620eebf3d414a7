#include "polyhedra/double_description.hpp"

#include <algorithm>

#include "number/words.hpp"

namespace exactlp::polyhedra {
namespace {

/// What a product of two integers costs, and each word of an entry that is put in lowest terms.
constexpr std::uint64_t work_per_product = 20;
constexpr std::uint64_t work_per_reduction = 100;

/// The point between `a` and `b` at which a constraint with these values is zero, in lowest terms.
WholeVector crossing(const WholeVector& a, const Integer& at_a, const WholeVector& b,
                     const Integer& at_b) {
  WholeVector result(a.size());
  for (std::size_t k = 0; k < a.size(); ++k) {
    mpz_mul(raw(result[k]), raw(at_a), raw(b[k]));
    mpz_submul(raw(result[k]), raw(at_b), raw(a[k]));
  }
  make_coprime(result);
  return result;
}

}  // namespace

DoubleDescription::DoubleDescription(Index size, std::size_t inequalities, std::size_t limit,
                                     const Monitor& monitor)
    : tight_(inequalities), limit_(limit), monitor_(monitor) {
  for (Index k = 0; k < size; ++k) cone_.lines.emplace_back(size)[k] = 1;
}

/// If a line crosses the constraint, removes it and slides everything else along it into the
/// hyperplane. Returns that line, pointing to the constraint's positive side.
std::optional<WholeVector> DoubleDescription::take_crossing_line(const WholeVector& constraint) {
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

void DoubleDescription::cut(const WholeVector& constraint) {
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

/// Two rays are adjacent if no third is tight on all that both are. For a ray that is tight on no
/// more constraints than it must be, sharing all but one of them is enough.
bool DoubleDescription::are_adjacent(std::size_t a, std::size_t b,
                                     const std::vector<std::size_t>& near_b) const {
  if (tight_.shared(a, a) == rank_ - 1 || tight_.shared(b, b) == rank_ - 1) return true;
  return std::ranges::none_of(
      near_b, [&](std::size_t other) { return tight_.covers(other, a, b) && other != a; });
}

void DoubleDescription::cut_rays(const WholeVector& constraint) {
  const std::size_t count = cone_.rays.size();
  std::vector<Integer> values(count);
  for (std::size_t r = 0; r < count; ++r) values[r] = dot(constraint, cone_.rays[r]);
  if (std::ranges::any_of(values, [](const Integer& value) { return value < 0; })) tight_.index();
  std::vector<std::size_t> near;
  for (std::size_t removed = 0; removed < count; ++removed) {
    if (values[removed].sign() >= 0) continue;
    monitor_.check();
    tight_.find_near(removed, rank_ - 2, near);
    work_ += (count / 4 + near.size() * near.size() / 16) * tight_.words();
    for (const std::size_t kept : near) {
      if (values[kept].sign() <= 0 || !are_adjacent(kept, removed, near)) continue;
      if (cone_.rays.size() >= limit_) throw Stopped();
      cone_.rays.push_back(
          crossing(cone_.rays[kept], values[kept], cone_.rays[removed], values[removed]));
      tight_.add_between(kept, removed);
      work_ += work_per_reduction * constraint.size() * mpz_size(raw(values[kept]));
    }
  }
  work_ += cone_.rays.size() * (work_per_product * constraint.size() + tight_.words());
  values.resize(cone_.rays.size());
  drop_negative(values);
}

void DoubleDescription::drop_negative(const std::vector<Integer>& values) {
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

}  // namespace exactlp::polyhedra
