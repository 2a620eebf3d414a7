// The choice of a divisor, and of bounds to measure from, that makes rounding an equation cut
// deepest (Marchand and Wolsey 2001).
//
// It starts once from the nearest bounds, and once from a cover of the knapsack. The second gives
// lifted cover and flow cover inequalities (Louveaux and Wolsey 2003), with a split for their
// proof.
#pragma once

#include "integer/cuts/cut.hpp"

namespace exactlp::integer {

class DivisorSearch {
 public:
  /// The point must outlive it.
  explicit DivisorSearch(const CutPoint& point) : point_(point) {}

  /// Changes the equation to its best form, and returns an estimate of the depth; 0 for no cut.
  double improve(std::vector<Part>& equation);

 private:
  /// A whole variable, measured from a bound.
  struct Item {
    double coefficient;
    double distance;
    double width;
    double unit;  // How long one step is in the pilot's space.
    Index part;
    bool is_flipped = false;
  };
  struct Choice {
    double divisor = 0;
    double depth = 0;
  };

  bool load(const std::vector<Part>& equation);
  void flip(Item& item);
  bool flip_to_cover();
  [[nodiscard]] double depth_with(double divisor, double to_beat) const;
  Choice choose();

  const CutPoint& point_;
  std::vector<Item> items_;    // Those away from the nearer bound.
  std::vector<Item> resting_;  // The others.
  double side_ = 0;
  // Of the continuous terms that stay in the cut.
  double continuous_value_ = 0;
  double continuous_square_ = 0;
  std::vector<double> divisors_;
};

}  // namespace exactlp::integer
