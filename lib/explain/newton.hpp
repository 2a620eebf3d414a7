// The interior-point method as textbooks first state it. Each step is Newton's on
//
//     Ax = b,    A'y + z = c,    x z = mu,
//
// for a mu of a tenth of the mean product, and is cut short to keep x and z positive.
#pragma once

#include <vector>

#include "exactlp/explain.hpp"

namespace exactlp::textbook {

struct NewtonRun {
  std::vector<NewtonStep> steps;
  bool has_converged = false;
};

/// `equations` minimises, and has only equations and x >= 0. `from` is the first x, or is empty.
NewtonRun iterate_newton(const Model& equations, const std::vector<double>& from);

}  // namespace exactlp::textbook
