// libFuzzer's way in. EXACTLP_FUZZ_TARGET names the parser; tools/fuzz runs each in turn.
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <string>

#include "fuzz/targets.hpp"

// The input goes through a file in memory, so that decompression and decoding are fuzzed too.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const target = std::getenv("EXACTLP_FUZZ_TARGET");
  static const int file = ::memfd_create("input", 0);
  if (target == nullptr || ::ftruncate(file, 0) != 0 || ::pwrite(file, data, size, 0) < 0)
    std::abort();
  exactlp::fuzz::feed(target, "/proc/self/fd/" + std::to_string(file));
  return 0;
}
