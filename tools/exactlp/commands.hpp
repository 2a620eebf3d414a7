// The commands of exactlp. Each group's file has its options and its work.
#pragma once

#include "common/options.hpp"

namespace exactlp::cli {

Commands solve_commands();
Commands certify_commands();
Commands analysis_commands();
Commands explain_commands();
Commands check_steps_commands();
Commands info_commands();
Commands transform_commands();
Commands problem_commands();
Commands polyhedra_commands();

}  // namespace exactlp::cli
