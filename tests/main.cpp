#define DOCTEST_CONFIG_IMPLEMENT
#include <doctest/doctest.h>

#include "support/files.hpp"

int main(int argc, char** argv) {
  constexpr int skipped = 77;  // CTest is told to report this exit code as a skip.
  const int code = doctest::Context(argc, argv).run();
  return code == 0 && exactlp::test::anything_skipped() ? skipped : code;
}
