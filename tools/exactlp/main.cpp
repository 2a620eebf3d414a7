// exactlp: runs the command that its arguments name.
#include "commands.hpp"

namespace exactlp::cli {
namespace {

Exit dispatch(const std::vector<std::string>& words) {
  return run_one_of(
      {{"Solve and check", {solve_commands(), certify_commands()}},
       {"Ask what if", {analysis_commands()}},
       {"Follow a textbook", {explain_commands(), check_steps_commands()}},
       {"Read and rewrite models", {info_commands(), transform_commands()}},
       {"Classic problems", {problem_commands()}},
       {"Polyhedra", {polyhedra_commands()}}},
      {"exactlp",
       "Solves linear, integer and convex quadratic programs exactly, and proves the answers.",
       "Exit codes: 0 a proven answer or claim, 1 a refuted claim, 2 bad usage or input, 3 "
       "stopped, 70 a bug."},
      words);
}

}  // namespace
}  // namespace exactlp::cli

int main(int argc, char** argv) {
  return exactlp::cli::run_program("exactlp", [&] {
    return exactlp::cli::dispatch({argv + 1, argv + argc});
  });
}
