#include "integer/cuts/divisors.hpp"

#include <algorithm>

#include "integer/cuts/split_cuts.hpp"

namespace exactlp::integer {
namespace {

constexpr double least_distance = 1e-6;
constexpr std::size_t most_divisors = 8;
constexpr std::size_t most_flips = 20;
/// A trial must be deeper by this factor.
constexpr double least_deepening = 1.0001;

}  // namespace

bool DivisorSearch::load(const std::vector<Part>& equation) {
  items_.clear();
  resting_.clear();
  side_ = continuous_value_ = continuous_square_ = 0;
  for (Index k = 0; k < std::ssize(equation); ++k) {
    const Part& part = equation[k];
    const Core::Line& line = point_.core.variable(part.variable);
    const double bound = point_.bound_of(part);
    const double coefficient = part.is_from_upper ? -part.coefficient : part.coefficient;
    const double distance = std::abs(point_.values[part.variable] - bound);
    side_ -= part.coefficient * bound;
    if (line.lower == line.upper) continue;
    if (line.is_whole) {
      (distance > least_distance ? items_ : resting_)
          .push_back({coefficient, distance, line.upper - line.lower, 1 / line.scale, k});
    } else if (coefficient < 0) {
      continuous_value_ += coefficient * distance;
      continuous_square_ += coefficient * coefficient / (line.scale * line.scale);
    }
  }
  return is_finite(side_) && !items_.empty();
}

void DivisorSearch::flip(Item& item) {
  side_ -= item.coefficient * item.width;
  item.coefficient = -item.coefficient;
  item.distance = item.width - item.distance;
  item.is_flipped = !item.is_flipped;
}

double DivisorSearch::depth_with(double divisor, double to_beat) const {
  const double inverse = 1 / divisor;
  const double whole = rounded_down(side_ * inverse);
  const double f = side_ * inverse - whole;
  if (!(f > 2 * least_split_fraction && f < 1 - 2 * least_split_fraction)) return 0;
  const double stretch = 1 / (1 - f);
  double violation = continuous_value_ * inverse * stretch - whole;
  double square = continuous_square_ * inverse * inverse * stretch * stretch;
  const auto add = [&](const Item& item) {
    const double a = item.coefficient * inverse;
    const double floor = rounded_down(a + 1e-9);
    const double value = floor + std::max(0.0, a - floor - f) * stretch;
    square += value * value * item.unit * item.unit;
    return value;
  };
  for (const Item& item : items_) violation += add(item) * item.distance;
  if (violation < least_distance || violation * violation <= to_beat * to_beat * square) return 0;
  for (const Item& item : resting_) add(item);
  return violation / std::sqrt(square);
}

DivisorSearch::Choice DivisorSearch::choose() {
  divisors_.clear();
  double largest = 0;
  const auto consider = [&](double size) {
    if (divisors_.size() < most_divisors && std::ranges::none_of(divisors_, [&](double known) {
          return std::abs(known - size) < 1e-9 * size;
        }))
      divisors_.push_back(size);
  };
  for (const Item& item : items_) {
    consider(std::abs(item.coefficient));
    largest = std::max(largest, std::abs(item.coefficient));
  }
  for (const Item& item : resting_) largest = std::max(largest, -item.coefficient);
  divisors_.insert(divisors_.end(), {largest, 2 * largest});
  Choice best;
  const auto is_better = [&](double divisor) {
    const double depth = depth_with(divisor, best.depth);
    if (!(depth > least_deepening * best.depth)) return false;
    best = {divisor, depth};
    return true;
  };
  std::ranges::for_each(divisors_, is_better);
  if (best.depth == 0) return best;
  const double first = best.divisor;
  for (const double share : {0.5, 0.25, 0.125}) is_better(share * first);
  for (Item& item : std::span(items_).first(std::min(items_.size(), most_flips))) {
    if (!is_finite(item.width)) continue;
    flip(item);
    if (!is_better(best.divisor)) flip(item);
  }
  return best;
}

/// With positive coefficients, the fullest items go to their upper bounds until the side is passed.
bool DivisorSearch::flip_to_cover() {
  for (Item& item : items_) {
    if (item.coefficient < 0 && is_finite(item.width)) flip(item);
  }
  std::ranges::sort(items_, [](const Item& a, const Item& b) {
    return std::tuple(a.width - a.distance, -a.coefficient, a.part) <
           std::tuple(b.width - b.distance, -b.coefficient, b.part);
  });
  for (Item& item : items_) {
    if (side_ < -least_distance || !is_finite(item.width)) break;
    flip(item);
  }
  return side_ < -least_distance;
}

double DivisorSearch::improve(std::vector<Part>& equation) {
  if (!load(equation)) return 0;
  Choice best = choose();
  std::vector<Index> flipped;
  const auto note_flips = [&] {
    flipped.clear();
    for (const Item& item : items_) {
      if (item.is_flipped) flipped.push_back(item.part);
    }
  };
  note_flips();
  if (flip_to_cover()) {
    if (const Choice other = choose(); other.depth > least_deepening * best.depth) {
      best = other;
      note_flips();
    }
  }
  if (best.depth == 0) return 0;
  for (const Index k : flipped) equation[k].is_from_upper = !equation[k].is_from_upper;
  for (Part& part : equation) part.coefficient /= best.divisor;
  return best.depth;
}

}  // namespace exactlp::integer
