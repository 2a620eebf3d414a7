// exactlp: the command line. Each command's work is in a file of its own.
#include "certify_command.hpp"
#include "common/arguments.hpp"
#include "solve_command.hpp"

namespace exactlp::cli {
namespace {

void add_run_options(CLI::App& command, RunArguments& run) {
  command.add_option("MODEL", run.model.path, "An MPS or LP file; - for standard input")
      ->required();
  command.add_option("--certificate", run.certificate, "Write the proof, for lpverify")
      ->type_name("FILE");
  command.add_flag("--json", run.json, "Print one JSON object");
  command.add_option("--time-limit", run.time_limit, "Stop after this many seconds")
      ->type_name("S");
  command
      .add_option("--threads", run.threads,
                  "Use at most N threads; 0, the default, is one for each core")
      ->type_name("N");
  add_reading_options(command, run.model);
}

CLI::App* add_solve(CLI::App& app, SolveArguments& arguments) {
  CLI::App* command = app.add_subcommand("solve", "Solve a model exactly and prove the answer");
  add_run_options(*command, arguments.run);
  command->add_option("--vipr", arguments.vipr, "Write the proof as VIPR too")->type_name("FILE");
  command->add_flag("--exact-only", arguments.exact_only, "Use the rational simplex alone");
  command->add_option("--read-basis", arguments.read_basis, "Start from an MPS basis")
      ->type_name("FILE");
  command
      ->add_option("--write-basis", arguments.write_basis, "Write the last basis, even if stopped")
      ->type_name("FILE");
  command->add_flag("--values", arguments.values,
                    "Show the solution, also for a large model or in JSON");
  command->add_flag("--statistics", arguments.statistics, "Show pivots and the time of each stage");
  return command;
}

void add_certify(CLI::App& app, CertifyArguments& arguments) {
  CLI::App* command = app.add_subcommand("certify", "Confirm or refute another solver's answer");
  add_run_options(*command, arguments.run);
  CLI::Option* file =
      command->add_option("CLAIM", arguments.claim_file, "A solver's solution or basis file");
  command->add_option("--claim", arguments.claim_status, "A status to test, in place of a file")
      ->check(CLI::IsMember({"infeasible", "unbounded"}))
      ->excludes(file);
  command
      ->add_option("--tolerance", arguments.tolerance,
                   "Accept an objective within this relative error")
      ->type_name("T");
}

Exit dispatch(int argc, const char* const* argv) {
  CLI::App app("Solves linear programs exactly, with a proof of every answer.", "exactlp");
  app.footer(
      "Exit codes: 0 a proven answer or claim, 1 a refuted claim, 2 bad usage or input, 3 stopped, "
      "70 a bug.");
  app.require_subcommand(1);
  SolveArguments solve;
  const CLI::App* solve_command = add_solve(app, solve);
  CertifyArguments certify;
  add_certify(app, certify);
  if (!parse_arguments(app, argc, argv)) return Exit::proven;
  return solve_command->parsed() ? run_solve(solve) : run_certify(certify);
}

}  // namespace
}  // namespace exactlp::cli

int main(int argc, char** argv) {
  return exactlp::cli::run_program("exactlp", [&] { return exactlp::cli::dispatch(argc, argv); });
}
