// Mixed-integer rounding (Gomory 1960; Nemhauser and Wolsey 1990), as a lemma with one split.
//
// With each variable measured from a bound, an equation reads a's = b with s >= 0. Round a to p
// where s is whole, and let f be the fraction of b. Either p's <= floor b, or p's >= ceil b and so
// (a - fp)'s / (1 - f) <= floor b. The smaller of each pair of coefficients holds in both cases.
//
// All that is in floating point. The cut's side is then whatever the two rounded leaves prove, so
// an error can only weaken it (Cook, Dash, Fukasawa and Goycoolea 2009).
#pragma once

#include <array>
#include <optional>

#include "integer/cuts/cut.hpp"

namespace exactlp::integer {

/// Dividing by a smaller fraction would magnify the noise.
constexpr double least_split_fraction = 0.005;

class SplitCutter {
 public:
  /// The point must outlive it.
  explicit SplitCutter(const CutPoint& point);

  /// None if that gives no cut worth having.
  std::optional<Cut> draw(RoundingPlan plan);
  /// With short whole coefficients. None if rounding has spoilt it.
  std::optional<Lemma> prove(Relaxation& relaxation, const Cut& cut);

 private:
  /// What a part's variable contributes to the split and the cut, and to the two leaves.
  struct Share {
    double split;
    double cut;
    std::array<double, 2> leaves;
  };
  struct Shares {
    std::vector<Share> parts;
    double split_side;
    double cut_side;
    std::array<double, 2> split_multipliers;
  };
  /// The cut is multiplied by `scale`, and its leaves by that and `weight`.
  struct Units {
    double scale;
    double weight;
  };

  [[nodiscard]] std::optional<Shares> shares_of(const RoundingPlan& plan) const;
  [[nodiscard]] std::optional<Units> exact_units(const Cut& cut, const Shares& shares) const;
  [[nodiscard]] Units rough_units(const Cut& cut) const;
  Step rounded_leaf(const RoundingPlan& plan, const Shares& shares, std::span<const Term> split,
                    int side, Units units, Index split_row);
  std::vector<Term> whole_terms(const Cut& cut, Units units);

  const CutPoint& point_;
  const Core& core_;
  Accumulator sum_;
  std::array<Accumulator, 2> leaf_sums_;
};

}  // namespace exactlp::integer
