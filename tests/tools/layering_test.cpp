#include <regex>

#include "support/files.hpp"

namespace exactlp::test {
namespace {

/// Includes point only to earlier folders. The first four are the trusted base.
const std::vector<std::string> layers{
    "number",   "model",     "io",    "verify",  "linalg",   "simplex", "pilot",     "presolve",
    "interior", "quadratic", "solve", "certify", "analysis", "explain", "polyhedra", "problems"};
constexpr std::ptrdiff_t last_trusted = 3;

std::ptrdiff_t layer_of(const std::string& folder) {
  return std::ranges::find(layers, folder) - layers.begin();
}

/// The layer that an included header belongs to; -1 for one of the tools' own.
std::ptrdiff_t layer_of_header(const fs::path& header) {
  const std::string folder = header.has_parent_path() ? header.begin()->string() : "";
  if (folder.empty() || folder == "common") return -1;
  if (folder != "exactlp") return layer_of(folder);
  const std::string name = header.stem();
  if (name == "error" || name == "limits") return 0;
  if (name == "solver") return layer_of("solve");
  if (name == "transform") return layer_of("analysis");
  const bool is_model = name == "expression" || name == "basis" || name == "certificate" ||
                        name == "claim" || name == "quadratic";
  return layer_of(is_model ? "model" : name);
}

void check_includes(const std::string& folder, std::ptrdiff_t highest) {
  const std::regex include(R"-(#include "(.*)")-");
  for (const auto& file : fs::recursive_directory_iterator(source_file(folder))) {
    if (!file.is_regular_file()) continue;
    const std::string text = contents(file.path());
    for (std::sregex_iterator at(text.begin(), text.end(), include); at != std::sregex_iterator();
         ++at) {
      CHECK_MESSAGE(layer_of_header(at->str(1)) <= highest, file.path(), " includes ", at->str(1));
    }
  }
}

TEST_CASE("includes point one way and lpverify includes nothing of the solver") {
  for (const auto& folder : fs::directory_iterator(source_file("lib"))) {
    if (!folder.is_directory()) continue;
    const std::string name = folder.path().filename();
    REQUIRE_MESSAGE(layer_of(name) < std::ssize(layers), name);
    check_includes("lib/" + name, layer_of(name));
  }
  check_includes("tools/common", last_trusted);
  check_includes("tools/lpverify", last_trusted);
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
