// Two independent pieces of exact arithmetic at once. The results never depend on the threads.
#pragma once

#include <future>
#include <thread>
#include <utility>

namespace exactlp {

/// Whether a `threads` option, where 0 means one for each core, leaves room for a second thread.
inline bool allows_two(int threads) {
  static const bool has_two_cores = std::thread::hardware_concurrency() > 1;
  return threads == 0 ? has_two_cores : threads > 1;
}

/// The results of `first` and `second`. `first` always runs on the calling thread.
template <class First, class Second>
auto run_both(bool in_parallel, First first, Second second) {
  // With both policies the task runs on a new thread if the system has one to give.
  const auto policy =
      in_parallel ? std::launch::async | std::launch::deferred : std::launch::deferred;
  auto pending = std::async(policy, std::move(second));
  auto result = first();
  return std::pair(std::move(result), pending.get());
}

}  // namespace exactlp
