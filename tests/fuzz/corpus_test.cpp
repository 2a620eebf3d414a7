#include "fuzz/targets.hpp"
#include "support/files.hpp"

namespace exactlp::test {
namespace {

TEST_CASE("each file of the fuzzing corpus is accepted or refused as its name says") {
  int files = 0;
  for (const auto& file : fs::recursive_directory_iterator(source_file("tests/fuzz/corpus"))) {
    if (!file.is_regular_file()) continue;
    const bool is_bad = file.path().filename().native().starts_with("refused-");
    CHECK_MESSAGE(fuzz::feed(file.path().parent_path().filename().native(), file.path()) != is_bad,
                  file.path());
    ++files;
  }
  CHECK(files > 20);
}

}  // namespace
}  // namespace exactlp::test
