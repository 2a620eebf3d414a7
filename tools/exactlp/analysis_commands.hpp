// exactlp ranges, sweep, conflict and nearest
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

struct NearestArguments {
  RunArguments run;
  std::string point;  ///< "NAME=V,..."
  std::optional<std::string> model_output;
};

Exit run_ranges(const RangesArguments& arguments);
Exit run_sweep(const SweepArguments& arguments);
Exit run_conflict(const ConflictArguments& arguments);
Exit run_nearest(const NearestArguments& arguments);

}  // namespace exactlp::cli
