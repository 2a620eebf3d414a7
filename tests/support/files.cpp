#include "support/files.hpp"

#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace exactlp::test {
namespace {

bool skipped = false;

std::string shell_word(std::string_view word) {
  std::string result = "'";
  for (const char c : word) result += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return result + "'";
}

}  // namespace

Scratch::Scratch() {
  std::string pattern = fs::temp_directory_path() / "exactlp-test-XXXXXX";
  REQUIRE(::mkdtemp(pattern.data()) != nullptr);
  root_ = pattern;
}

Scratch::~Scratch() {
  std::error_code ignored;
  fs::remove_all(root_, ignored);
}

std::string Scratch::file(std::string_view name, std::string_view content) const {
  std::ofstream(path(name), std::ios::binary) << content;
  return path(name);
}

std::string contents(const fs::path& path) {
  std::ostringstream text;
  text << std::ifstream(path, std::ios::binary).rdbuf();
  return text.str();
}

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  REQUIRE_MESSAGE(contains(text, from), from);
  return text.replace(text.find(from), from.size(), to);
}

std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

io::Json Run::json() const { return io::parse_json(io::TextFile("output", out)); }

std::string Run::field(std::string_view key) const {
  const io::Json object = json();
  const io::Json* member = object.find(key);
  return member == nullptr ? "absent" : member->text;
}

Run run(const std::vector<std::string>& command) {
  const Scratch scratch;
  std::string line;
  for (const std::string& word : command) line += shell_word(word) + ' ';
  line +=
      "</dev/null >" + shell_word(scratch.path("out")) + " 2>" + shell_word(scratch.path("err"));
  const int status = std::system(line.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, contents(scratch.path("out")),
          contents(scratch.path("err"))};
}

Run run_exactlp(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), EXACTLP_PROGRAM);
  return run(arguments);
}

Run run_lpverify(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), LPVERIFY_PROGRAM);
  return run(arguments);
}

void skip(const std::string& missing) {
  MESSAGE("skipped: " << missing << " is not there");
  skipped = true;
}

bool have_program(const std::string& name) {
  const bool found = run({"sh", "-c", "command -v " + shell_word(name)}).exit_code == 0;
  if (!found) skip(name);
  return found;
}

std::vector<std::vector<std::string>> data_table(const fs::path& path) {
  std::ifstream table(path);
  std::vector<std::vector<std::string>> rows;
  std::string line;
  if (!std::getline(table, line)) skip(path);
  while (std::getline(table, line)) {
    std::istringstream fields(line);
    rows.emplace_back();
    for (std::string field; std::getline(fields, field, '\t');) rows.back().push_back(field);
  }
  return rows;
}

std::vector<std::vector<std::string>> data_set(std::string_view name) {
  const fs::path folder = fs::path(EXACTLP_DATA_DIR) / name;
  auto rows = data_table(folder / "expected.tsv");
  for (auto& row : rows) row[0] = folder / row[0];
  return rows;
}

bool anything_skipped() { return skipped; }

std::string source_file(std::string_view relative) {
  return fs::path(EXACTLP_SOURCE_DIR) / relative;
}

}  // namespace exactlp::test
