// The primal-dual path-following method from an infeasible start, with Mehrotra's predictor and
// corrector (1992) and Gondzio's centrality correctors (1996).
//
// Each finite bound has a slack s > 0 and a multiplier w > 0. The method drives every product s w
// to zero at one pace, and with them the residuals of all the equations.
#pragma once

#include <vector>

#include "interior/newton_system.hpp"

namespace exactlp::interior {

/// An approximate optimum, by variable.
struct Estimate {
  Reals values;
  Reals reduced;
  /// The bound that each is heading for; `basic` if none. Any number of them may be that.
  std::vector<BasisStatus> statuses;
};

/// How to tell which of a slack and its multiplier is on its way to zero.
enum class Indicator {
  size,   ///< It is the smaller.
  trend,  ///< It fell by more in the last step (Tapia). This does not depend on the units.
};

class PathFollowing {
 public:
  /// The customary accuracy at which the method counts as having converged.
  static constexpr double converged = 1e-8;

  /// This only analyses the program, which must outlive it. `iterations` counts on.
  PathFollowing(const Program& program, int& iterations, const Monitor& monitor);

  /// Iterates until `error` is at most `target`, or falls no more.
  void advance_to(double target);

  /// The largest of the relative residuals and the relative gap, at the best iterate so far.
  [[nodiscard]] double error() const { return best_error_; }
  /// From that iterate. There is one if the error is finite.
  [[nodiscard]] Estimate estimate(Indicator indicator = Indicator::size) const;
  /// What an iteration costs, in sparse multiplications.
  [[nodiscard]] double iteration_work() const;
  /// The part of that which is known without any analysis.
  static double least_iteration_work(const pilot::Problem<double>& lp);

 private:
  /// A finite bound of a variable that is not fixed: sign * (z - bound) >= 0.
  struct Side {
    Index variable;
    double sign;
    double bound;
  };
  /// An iterate, or a step.
  struct Point {
    Reals z;
    Reals y;
    Reals s;
    Reals w;
  };
  struct Lengths {
    double primal;
    double dual;
  };

  bool start();
  double measure();
  bool iterate();
  [[nodiscard]] Point newton_step(const Reals& changes) const;
  [[nodiscard]] Lengths longest(const Point& step) const;
  [[nodiscard]] double product(std::size_t side, const Point& step, Lengths lengths) const;
  void recentre(Point& step, Reals& changes, double goal) const;

  const Program& program_;
  int& iterations_;
  const Monitor& monitor_;
  NewtonSystem system_;
  std::vector<Side> sides_;
  double bound_scale_ = 1;
  double cost_scale_;

  Point point_;
  Reals row_residuals_;
  Reals side_residuals_;
  Reals dual_residuals_;
  double residual_ = 0;  // The largest, relatively.
  double mu_ = 0;        // The mean product.

  Point best_;
  Point earlier_;  // The best before that.
  double best_error_ = infinite<double>();
  double least_mu_ = infinite<double>();
  double least_residual_ = infinite<double>();
  int idle_iterations_ = 0;
  bool is_stuck_ = false;
};

}  // namespace exactlp::interior
