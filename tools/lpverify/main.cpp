// lpverify: checks a proof about a linear, integer or quadratic program, with no solver code.
#include "check_command.hpp"
#include "number/text.hpp"

namespace exactlp::cli {
namespace {

/// --claim-bound may or may not have a value, so it must not swallow a file name that follows it.
std::vector<std::string> with_bound_joined(int argc, const char* const* argv) {
  std::vector<std::string> words;
  for (const std::string_view word : std::span(argv, argc).subspan(1)) {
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
  return run_alone(
      preparation(check_options, run_check),
      {"lpverify",
       "Checks a proof about a linear, integer or quadratic program in exact arithmetic.",
       "Example: lpverify production.lp proof.json\n\n"
       "Exit codes: 0 the proof holds, 1 it does not, 2 bad usage or input, 3 stopped."},
      with_bound_joined(argc, argv));
}

}  // namespace
}  // namespace exactlp::cli

int main(int argc, char** argv) {
  return exactlp::cli::run_program("lpverify", [&] { return exactlp::cli::check(argc, argv); });
}
