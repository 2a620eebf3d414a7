// Page faults are up to a third of a short run, so the programs look after their heap.
#pragma once

#include <filesystem>
#include <future>

namespace exactlp::cli {

/// Keeps freed memory in the heap, and asks for huge pages past its first megabyte.
void prepare_heap();

/// While a large model is read, the second core takes the faults for the memory that it will fill.
class HeapWarmer {
 public:
  HeapWarmer(const std::filesystem::path& model, int threads);
  HeapWarmer(const HeapWarmer&) = delete;
  HeapWarmer& operator=(const HeapWarmer&) = delete;
  ~HeapWarmer() { is_wanted_ = false; }

 private:
  std::atomic<bool> is_wanted_ = true;
  std::future<void> warming_;
};

}  // namespace exactlp::cli
