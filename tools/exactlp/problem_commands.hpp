// exactlp transport, assign, game, flow and tsp
#pragma once

#include "run_control.hpp"

namespace exactlp::cli {

struct ProblemArguments {
  RunArguments run;  ///< Its model's path is the problem's file.
  std::optional<std::string> model_output;
  std::optional<std::string> output;
  bool maximize = false;
  bool steps = false;
};

Exit run_transport(const ProblemArguments& arguments);
Exit run_assign(const ProblemArguments& arguments);
Exit run_game(const ProblemArguments& arguments);
Exit run_flow(const ProblemArguments& arguments);
Exit run_tsp(const ProblemArguments& arguments);

}  // namespace exactlp::cli
