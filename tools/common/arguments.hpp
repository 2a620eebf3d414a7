// Command-line parsing that the programs share. CLI11 is slow to compile: include this from main
// only.
#pragma once

#include <CLI/CLI.hpp>

#include "common/batch.hpp"
#include "exactlp/error.hpp"

namespace exactlp::cli {

inline void add_input_limits(CLI::App& command, Limits& limits) {
  const auto add = [&](const char* name, std::size_t& limit, const char* help) {
    command.add_option(name, limit, help)
        ->check(
            CLI::Range(std::int64_t{0}, std::numeric_limits<std::int64_t>::max()).description(""))
        ->type_name("N")
        ->capture_default_str()
        ->group("Limits on input");
  };
  add("--max-digits", limits.digits, "Digits in a number");
  add("--max-exponent", limits.exponent, "Size of an exponent");
  add("--max-nesting", limits.nesting, "Depth of JSON");
  add("--max-size", limits.size, "Bytes in a file, decompressed");
  add("--max-expansion", limits.expansion, "Growth of compressed data, past 32 MiB");
}

inline void add_batch_options(CLI::App& command, BatchArguments& batch,
                              const std::string& certificates_help) {
  command
      .add_option("--jobs", batch.jobs,
                  "Take N models at a time, with a line for each; 0 is one for each core")
      ->type_name("N");
  command.add_option("--certificates", batch.certificates, certificates_help)->type_name("DIR");
}

inline void add_reading_options(CLI::App& command, ModelArguments& model) {
  command.add_flag("--relax", model.relax, "Read integer variables as continuous");
  command
      .add_option(
          "--infinity", model.infinity,
          "1e30: a bound that large, with an exponent, is infinite; none: read it as written")
      ->check(CLI::IsMember({"1e30", "none"}));
  add_input_limits(command, model.limits);
}

/// Returns false if the arguments only asked for help or the version, which has been printed.
inline bool parse_arguments(CLI::App& app, int argc, const char* const* argv) {
  app.set_version_flag("--version", app.get_name() + " " + EXACTLP_VERSION);
  try {
    app.parse(argc, argv);
    return true;
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    print(text.str());
    return false;
  } catch (const CLI::ExtrasError&) {
    // CLI11's own message lists them backwards.
    std::string words;
    for (const std::string& word : app.remaining(true)) words += ' ' + word;
    throw Error("this command does not take" + words + "; try --help");
  } catch (const CLI::ParseError& error) {
    throw Error(std::string(error.what()) + "; try --help");
  }
}

}  // namespace exactlp::cli
