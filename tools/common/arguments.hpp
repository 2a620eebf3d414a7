// Command-line parsing that the programs share. CLI11 is slow to compile: include this from main
// only.
#pragma once

#include <CLI/CLI.hpp>

#include "common/program.hpp"
#include "exactlp/error.hpp"

namespace exactlp::cli {

inline void add_reading_options(CLI::App& command, ModelArguments& model) {
  command.add_flag("--relax", model.relax, "Read integer variables as continuous");
  command
      .add_option(
          "--infinity", model.infinity,
          "1e30: a bound that large, with an exponent, is infinite; none: read it as written")
      ->check(CLI::IsMember({"1e30", "none"}));
}

/// Returns false if the arguments only asked for help or the version, which has been printed.
inline bool parse_arguments(CLI::App& app, int argc, const char* const* argv) {
  app.set_version_flag("--version", app.get_name() + " " + EXACTLP_VERSION);
  try {
    app.parse(argc, argv);
    return true;
  } catch (const CLI::Success& request) {
    app.exit(request);
    return false;
  } catch (const CLI::ParseError& error) {
    throw Error(std::string(error.what()) + "; try --help");
  }
}

}  // namespace exactlp::cli
