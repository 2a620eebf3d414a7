// lpverify: checks a proof about a linear program, with no solver code.
#include "check_command.hpp"
#include "common/arguments.hpp"

int main(int argc, char** argv) {
  using namespace exactlp::cli;
  return run_program("lpverify", [&] {
    CLI::App app("Checks a proof about a linear program in exact arithmetic.", "lpverify");
    app.footer("Exit codes: 0 the proof holds, 1 it does not, 2 bad usage or input.");
    CheckArguments arguments;
    app.add_option("MODEL", arguments.model.path, "An MPS or LP file")->required();
    app.add_option("PROOF", arguments.proof, "A certificate")->required();
    app.add_flag("--json", arguments.json, "Print one JSON object");
    add_reading_options(app, arguments.model);
    return parse_arguments(app, argc, argv) ? run_check(arguments) : Exit::proven;
  });
}
