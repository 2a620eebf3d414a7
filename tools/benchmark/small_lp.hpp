// A small dense LP in plain integers: maximise costs'x with matrix x <= sides and x >= 0.
#pragma once

#include <array>
#include <string>
#include <vector>

namespace exactlp::benchmark {

struct SmallLp {
  static constexpr int rows = 10;
  static constexpr int columns = 20;

  std::array<std::array<int, rows>, columns> matrix;
  std::array<int, rows> sides;
  std::array<int, columns> costs;
};

/// The optimal values, in lowest terms.
std::vector<std::string> solve_with_qsopt_ex(const std::vector<SmallLp>& models);

}  // namespace exactlp::benchmark
