#include "explain/central_path.hpp"

#include <array>

#include "linalg/reals.hpp"
#include "model/products.hpp"

namespace exactlp::textbook {
namespace {

using Triple = std::array<double, 3>;
using Place = std::array<double, 2>;

/// Mu runs over eight orders of magnitude around the objective's range, in steps that look smooth.
constexpr double first_mu_share = 1e3;
constexpr double mu_ratio = 0.8;
constexpr int path_points = 85;
constexpr int most_centring_steps = 100;

/// Damped Newton steps towards the point for `pull` = costs / mu. The damping keeps them inside.
bool centre(const std::vector<Triple>& lines, Place pull, Place& at) {
  for (int round = 0; round < most_centring_steps; ++round) {
    Place slope = pull;
    Triple curve{};
    for (const auto& [a, b, c] : lines) {
      const double slack = c - a * at[0] - b * at[1];
      if (!(slack > 0)) return false;
      const Place share{a / slack, b / slack};
      slope = {slope[0] + share[0], slope[1] + share[1]};
      curve = {curve[0] + share[0] * share[0], curve[1] + share[0] * share[1],
               curve[2] + share[1] * share[1]};
    }
    const double determinant = curve[0] * curve[2] - curve[1] * curve[1];
    const Place step{(curve[2] * slope[0] - curve[1] * slope[1]) / determinant,
                     (curve[0] * slope[1] - curve[1] * slope[0]) / determinant};
    const double decrement = std::sqrt(abs(slope[0] * step[0] + slope[1] * step[1]));
    if (decrement < 1e-4) return true;
    at = {at[0] - step[0] / (1 + decrement), at[1] - step[1] / (1 + decrement)};
  }
  return false;
}

}  // namespace

std::vector<Spot> central_path(const Equations& equations, const std::vector<HalfPlane>& halves,
                               const Window& window) {
  const auto rounded = [](const Number& value) { return scaled_double(value, 0); };
  std::vector<Triple> lines;
  for (const HalfPlane& half : halves) {
    if (!half.a.is_zero() || !half.b.is_zero())
      lines.push_back({rounded(half.a), rounded(half.b), rounded(half.c)});
  }
  const std::vector<Spot> corners = region_in(window, halves);
  Spot middle;
  for (const Spot& corner : corners)
    middle = {middle.x + corner.x / corners.size(), middle.y + corner.y / corners.size()};

  const int sense = sense_sign(equations.model);
  const Place costs{sense * rounded(equations.members[0].cost),
                    sense * rounded(equations.members[1].cost)};
  double mu = first_mu_share * (abs(costs[0]) * rounded(window.high.x - window.low.x) +
                                abs(costs[1]) * rounded(window.high.y - window.low.y));
  std::vector<Spot> path;
  Place at{rounded(middle.x), rounded(middle.y)};
  for (int k = 0; k < path_points && centre(lines, {costs[0] / mu, costs[1] / mu}, at); ++k) {
    const Spot spot{Number::from_binary(at[0]), Number::from_binary(at[1])};
    if (window.contains(spot)) path.push_back(spot);
    mu *= mu_ratio;
  }
  return path;
}

}  // namespace exactlp::textbook
