#include "common/heap.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

#include "number/parallel.hpp"

// Under ASan the reservation would take a second.
#if defined(__GLIBC__) && defined(MADV_POPULATE_WRITE) && !defined(EXACTLP_SANITIZED)
#define EXACTLP_TUNES_HEAP
#include <malloc.h>
#endif

namespace exactlp::cli {

#if defined(EXACTLP_TUNES_HEAP)
namespace {

constexpr std::size_t megabyte = 1U << 20U;
/// Reserving address space uses no memory, and failing is harmless.
constexpr std::size_t reserved_heap = 1024 * megabyte;
/// A solve takes at least this many times its file's size.
constexpr std::size_t heap_per_byte = 4;
constexpr std::size_t least_warmed = 4 * megabyte;
constexpr std::size_t most_warmed = 256 * megabyte;

/// Where the huge pages start, if the heap could be reserved. It is set before any thread starts.
char* huge_pages = nullptr;

}  // namespace

void prepare_heap() {
  ::mallopt(M_MMAP_MAX, 0);
  ::mallopt(M_TRIM_THRESHOLD, -1);
  ::mallopt(M_TOP_PAD, 16 * megabyte);  // For the heaps of other threads.
  void* const block = std::malloc(reserved_heap);
  void* start = block;
  if (std::size_t room = reserved_heap;
      block != nullptr && std::align(megabyte, 1, start, room) != nullptr) {
    huge_pages = static_cast<char*>(start) + megabyte;
    ::madvise(huge_pages, reserved_heap - 2 * megabyte, MADV_HUGEPAGE);
  }
  std::free(block);
}

HeapWarmer::HeapWarmer(const std::filesystem::path& model, int threads) {
  std::error_code error;
  const std::size_t size = std::min(heap_per_byte * file_size(model, error), most_warmed);
  if (error || size < least_warmed || huge_pages == nullptr || !allows_two(threads)) return;
  // Populating leaves the contents alone, so the reader may be using the same pages.
  warming_ = std::async(std::launch::async | std::launch::deferred, [this, size] {
    for (std::size_t done = 0; done < size && is_wanted_; done += megabyte)
      ::madvise(huge_pages + done, megabyte, MADV_POPULATE_WRITE);
  });
}
#else
void prepare_heap() {}
HeapWarmer::HeapWarmer(const std::filesystem::path& /*model*/, int /*threads*/) {}
#endif

}  // namespace exactlp::cli
