// exactlp solve
#pragma once

#include "common/batch.hpp"
#include "run_control.hpp"

namespace exactlp::cli {

struct SolveArguments {
  RunArguments run;
  BatchArguments batch;  ///< Its files are the models after the first.
  std::optional<std::string> vipr;
  bool exact_only = false;
  SolveMethod method = SolveMethod::automatic;
  std::optional<std::string> read_basis;
  std::optional<std::string> write_basis;
  bool values = false;
  bool statistics = false;
};

Exit run_solve(const SolveArguments& arguments);

}  // namespace exactlp::cli
