// lpverify: checks a proof about a linear or quadratic program, with no solver code.
#include "check_command.hpp"
#include "common/arguments.hpp"
#include "number/text.hpp"

namespace exactlp::cli {
namespace {

/// --claim-bound may or may not have a value, so it must not swallow a file name that follows it.
std::vector<std::string> with_bound_joined(int argc, const char* const* argv) {
  std::vector<std::string> words;
  for (const std::string_view word : std::span(argv, argc)) {
    const bool numeric = std::ranges::any_of(word, is_digit) &&
                         word.find_first_not_of("0123456789+-./eE") == std::string::npos;
    if (numeric && !words.empty() && words.back() == "--claim-bound") {
      words.back().append("=").append(word);
    } else {
      words.emplace_back(word);
    }
  }
  return words;
}

Exit check(int argc, const char* const* argv) {
  CLI::App app("Checks a proof about a linear or quadratic program in exact arithmetic.",
               "lpverify");
  app.footer("Exit codes: 0 the proof holds, 1 it does not, 2 bad usage or input, 3 stopped.");
  CheckArguments arguments;
  app.add_option("MODEL", arguments.model.path, "An MPS or LP file; may be left out for VIPR")
      ->required();
  app.add_option("PROOF", arguments.proof,
                 "A certificate, a solver's solution file or a VIPR proof");
  app.add_option("MORE", arguments.batch.files,
                 "Further pairs of a model and a proof, with a line for each");
  add_batch_options(app, arguments.batch,
                    "Take every file as a model, with its proof in DIR/NAME.json");
  app.add_flag("--json", arguments.json, "Print one JSON object");
  app.add_option("--tolerance", arguments.tolerance,
                 "Let a solution file be off by this much; that proves nothing")
      ->type_name("T");
  app.add_flag(
      "--claim-bound{any}", arguments.claim_bound,
      "Check the duals alone as proof of a bound; a number after it is the bound to reach");
  add_reading_options(app, arguments.model);

  const std::vector<std::string> words = with_bound_joined(argc, argv);
  std::vector<const char*> pointers(words.size());
  std::ranges::transform(words, pointers.begin(),
                         [](const std::string& word) { return word.c_str(); });
  if (!parse_arguments(app, static_cast<int>(pointers.size()), pointers.data()))
    return Exit::proven;
  return run_check(arguments);
}

}  // namespace
}  // namespace exactlp::cli

int main(int argc, char** argv) {
  return exactlp::cli::run_program("lpverify", [&] { return exactlp::cli::check(argc, argv); });
}
