// A simplex basis.
#pragma once

#include <cstdint>
#include <vector>

namespace exactlp {

/// Where a variable, or a row's activity, stands. `at_zero` is for a nonbasic one with no bound.
enum class BasisStatus : std::uint8_t { basic, at_lower, at_upper, at_zero };

/// A status for each column and each row. As a starting point any statuses will do: the solver
/// mends a wrong count of basic ones, a singular matrix, and a status that names a missing bound.
struct Basis {
  std::vector<BasisStatus> columns;
  std::vector<BasisStatus> rows;

  bool operator==(const Basis&) const = default;
};

}  // namespace exactlp
