#include <regex>

#include "support/files.hpp"

namespace exactlp::test {
namespace {

/// The folders of lib, as the table in docs/development.md lists them.
std::vector<std::string> listed_folders() {
  const std::string page = contents(source_file("docs/development.md"));
  const std::regex row(R"(\n\| `lib/([a-z/]+)` \|)");
  std::vector<std::string> folders;
  for (std::sregex_iterator at(page.begin(), page.end(), row); at != std::sregex_iterator(); ++at)
    folders.push_back(at->str(1));
  return folders;
}

std::ptrdiff_t layer_of(const std::string& folder) {
  static const std::vector<std::string> layers = listed_folders();
  const auto at = std::ranges::find(layers, folder.starts_with("integer/") ? "integer" : folder);
  REQUIRE_MESSAGE(at != layers.end(), "docs/development.md does not list lib/", folder);
  return at - layers.begin();
}

/// The layer that an included header belongs to; -1 for one of the tools' own.
std::ptrdiff_t layer_of_header(const fs::path& header) {
  const std::string folder = header.parent_path();
  if (folder.empty() || folder == "common") return -1;
  if (folder != "exactlp") return layer_of(folder);
  const std::string name = header.stem();
  if (name == "error" || name == "limits") return 0;
  if (header.extension() == ".h") return layer_of("c");
  if (name == "solver") return layer_of("solve");
  if (name == "io") return layer_of("io/text");
  const bool is_model = name == "expression" || name == "basis" || name == "certificate" ||
                        name == "claim" || name == "quadratic" || name == "solution";
  return layer_of(is_model ? "model" : name);
}

void check_includes(const fs::path& file, std::ptrdiff_t highest) {
  static const std::regex include(R"-(#include "(.*)")-");
  const std::string text = contents(file);
  for (std::sregex_iterator at(text.begin(), text.end(), include); at != std::sregex_iterator();
       ++at) {
    CHECK_MESSAGE(layer_of_header(at->str(1)) <= highest, file, " includes ", at->str(1));
  }
}

TEST_CASE("includes point one way and lpverify includes nothing of the solver") {
  const fs::path lib = source_file("lib");
  for (const auto& file : fs::recursive_directory_iterator(lib)) {
    if (!file.path().string().ends_with("pp")) continue;
    check_includes(file, layer_of(file.path().parent_path().lexically_relative(lib)));
  }
  for (const char* folder : {"tools/common", "tools/lpverify"}) {
    for (const auto& file : fs::directory_iterator(source_file(folder)))
      check_includes(file, layer_of("verify"));
  }
  CHECK(layer_of("verify") < layer_of("linalg"));
  CHECK(layer_of("explain") < layer_of("analysis"));
}

TEST_CASE("the manual counts the lines that a sceptic must read") {
  const std::string page = contents(source_file("docs/certificates.md"));
  const std::regex row(R"(\n\| [^|\n]+ \| `(lib/[a-z/]+)`: ([a-z_, ]+) \| ([0-9,]+) \|)");
  const std::regex word("[a-z_]+");
  int rows = 0;
  for (std::sregex_iterator at(page.begin(), page.end(), row); at != std::sregex_iterator();
       ++at, ++rows) {
    const std::string stems = at->str(2);
    std::ptrdiff_t lines = 0;
    for (std::sregex_iterator stem(stems.begin(), stems.end(), word);
         stem != std::sregex_iterator(); ++stem) {
      const std::string path = source_file(at->str(1) + '/' + stem->str());
      const std::string text = contents(path + ".hpp") + contents(path + ".cpp");
      CHECK_MESSAGE(!text.empty(), path);
      lines += std::ranges::count(text, '\n');
    }
    const int stated = std::stoi(std::regex_replace(at->str(3), std::regex(","), ""));
    CHECK_MESSAGE(10 * std::abs(lines - stated) <= lines, at->str(1), " has ", lines, " lines");
  }
  CHECK(rows >= 5);
}

TEST_CASE("lpverify links no solver code") {
  if (!have_program("nm")) return;
  const std::string checker = run({"nm", "-C", LPVERIFY_PROGRAM}).out;
  const std::string solver = run({"nm", "-C", EXACTLP_PROGRAM}).out;
  CHECK(contains(checker, "exactlp::verify("));
  for (const char* part :
       {"exactlp::linalg::", "exactlp::simplex::", "exactlp::pilot::", "exactlp::solve("}) {
    CHECK(contains(solver, part));
    CHECK_FALSE(contains(checker, part));
  }
}

TEST_CASE("the checker has no floating point") {
  const std::regex floating(R"(\b(float|double)\b)");
  for (const auto& file : fs::recursive_directory_iterator(source_file("lib/verify"))) {
    CHECK_MESSAGE(!std::regex_search(contents(file.path()), floating), file.path());
  }
}

}  // namespace
}  // namespace exactlp::test
