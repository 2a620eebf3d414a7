// exactlp ranges, sweep and conflict
#pragma once

#include <vector>

#include "run_control.hpp"

namespace exactlp::cli {

struct RangesArguments {
  RunArguments run;
  std::vector<std::string> rows;
  std::vector<std::string> columns;
  bool one_sided = false;
};

struct SweepArguments {
  RunArguments run;
  std::optional<std::string> rhs;  ///< "NAME=D,..."
  std::optional<std::string> cost;
  std::string from;
  std::string to;
  std::optional<std::string> plot;
};

struct ConflictArguments {
  RunArguments run;
  std::optional<std::string> output;
};

Exit run_ranges(const RangesArguments& arguments);
Exit run_sweep(const SweepArguments& arguments);
Exit run_conflict(const ConflictArguments& arguments);

}  // namespace exactlp::cli
