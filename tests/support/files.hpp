// Scratch files, the public data sets, and the programs as a user runs them.
#pragma once

#include <doctest/doctest.h>

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "exactlp/exactlp.hpp"
#include "io/text/json.hpp"

namespace exactlp::test {

namespace fs = std::filesystem;

/// A directory that goes away with the test.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  [[nodiscard]] std::string path(std::string_view name) const { return root_ / name; }
  /// Writes a file and returns its path.
  [[nodiscard]] std::string file(std::string_view name, std::string_view content) const;

 private:
  fs::path root_;
};

std::string contents(const fs::path& path);
bool contains(std::string_view text, std::string_view part);
/// `text` with the first `from` replaced. It must be there.
std::string replaced(std::string text, std::string_view from, std::string_view to);

/// The message of the Error that `action` throws, or "no error".
std::string error_of(const std::function<void()>& action);

struct Run {
  int exit_code;
  std::string out;
  std::string err;

  [[nodiscard]] io::Json json() const;
  /// The text of one top-level JSON member, or "absent".
  [[nodiscard]] std::string field(std::string_view key) const;
};

Run run(const std::vector<std::string>& command);
Run run_exactlp(std::vector<std::string> arguments);
Run run_lpverify(std::vector<std::string> arguments);

/// Marks the test as skipped for want of that.
void skip(const std::string& missing);

// Each of these marks the test as skipped when it returns false or nothing.
bool have_program(const std::string& name);
/// The lines of a table of the public data, without its header.
std::vector<std::vector<std::string>> data_table(const fs::path& path);
/// The lines of a data set's expected.tsv, with the first field made a full path.
std::vector<std::vector<std::string>> data_set(std::string_view name);

bool anything_skipped();

std::string source_file(std::string_view relative);

}  // namespace exactlp::test
