// The ratio test of ranging: how far t can go each way before some gap + t * rate changes sign.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "simplex/exact_basis.hpp"

namespace exactlp::analysis {

/// The lengths of an interval around 0.
struct Leeway {
  Number below = Number::infinity();
  Number above = Number::infinity();
};

/// For each variable, how far some quantity of it may fall, and how far rise.
class Walls {
 public:
  /// The basic variables' values must stay within their bounds.
  static Walls of_values(const simplex::ExactBasis& basis, const simplex::PerVariable& values);
  /// The nonbasic variables' reduced costs must keep their signs.
  static Walls of_reduced_costs(const simplex::ExactBasis& basis,
                                const simplex::PerVariable& reduced);

  [[nodiscard]] Leeway leeway(const std::vector<Entry>& rates) const;
  [[nodiscard]] Leeway leeway(const simplex::PerVariable& rates) const;

 private:
  struct Wall {
    Number gap;
    double order;  ///< log2 of that, nearly.
  };

  void place(Index variable, bool stops_rise, const Fraction& gap, const Integer& divisor);
  /// `exact(index)` is a rate's size, which is asked for only if its wall may be the nearest.
  template <class ForEachRate, class Exact>
  Leeway nearest(ForEachRate for_each_rate, Exact exact) const;

  std::vector<std::array<std::optional<Wall>, 2>> walls_;  // For a fall, and for a rise.
};

}  // namespace exactlp::analysis
