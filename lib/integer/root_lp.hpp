// The LP at the root: its first basis, its bound, and the columns that its reduced costs fix.
#pragma once

#include "integer/workspace.hpp"

namespace exactlp::integer {

class RootLp {
 public:
  /// By the model's columns and the region's rows. Any number of them may be basic.
  void start_from(Basis basis) { basis_ = std::move(basis); }

  /// Gives the workspace its LP, from the last basis if there is one. Returns an improving ray if
  /// the relaxation is unbounded.
  std::optional<ExactVector> start(Workspace& space);
  /// With the domain at the root. Returns whether the pilot has an optimum.
  bool solve(Workspace& space);
  /// Before the workspace ends.
  void forget_prices() { prices_.reset(); }

  /// The share of the integer columns that `fix` would fix, given the best point.
  [[nodiscard]] double share_fixed(const Workspace& space) const;
  /// The workspace is then out of date.
  void fix(Workspace& space) const;

 private:
  void keep_basis(const Workspace& space);

  std::optional<Basis> basis_;
  std::optional<SafeBounds> prices_;
};

}  // namespace exactlp::integer
