// A second thread for jobs that may last only microseconds.
//
// Work is split the same way whether or not the thread takes its part, so no result depends on it.
// A part that it has not begun when the caller is ready is done by the caller: a busy machine
// costs no waiting.
#pragma once

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <utility>

#include "linalg/sparse_matrix.hpp"

namespace exactlp::linalg {

/// One step of waiting for another thread. `spins` counts them, from 0.
void relax(int& spins);

/// One thread at a time gives it jobs.
class Partner {
 public:
  explicit Partner(bool has_core = false) : has_core_(has_core) {}
  Partner(const Partner&) = delete;
  Partner& operator=(const Partner&) = delete;
  ~Partner() { dismiss(); }

  /// Whether a core is free for it. Any thread may say so.
  void set_core(bool has_core) { has_core_.store(has_core, std::memory_order_relaxed); }
  [[nodiscard]] bool has_core() const { return has_core_.load(std::memory_order_relaxed); }

  /// Ends its thread. A later job starts another.
  void dismiss();

  /// Runs `first` here, and `second` beside it if that `pays`, or else after it.
  template <class First, class Second>
  void both(bool pays, First first, Second second) {
    if (!pays || !post([](void* job) { (*static_cast<Second*>(job))(); }, &second)) {
      first();
      second();
      return;
    }
    try {
      first();
    } catch (...) {
      take_back();
      failure_ = nullptr;
      throw;
    }
    if (take_back()) second();
    if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
  }

  /// Runs `part(k)` for each k below `count`, and then `last`; and `aside` beside them all. When
  /// that is done, the other thread takes parts from the far end.
  template <class Part, class Last, class Aside>
  void share(int count, Part part, Last last, Aside aside) {
    std::atomic<int> unclaimed = count;
    std::atomic<int> helped = 0;
    std::atomic<bool> has_failed = false;
    const auto lead = [&] {
      int own = 0;
      while (unclaimed-- > 0) part(own++);
      for (int spins = 0; own + helped < count; relax(spins)) {
        if (has_failed) return;
      }
      last();
    };
    const auto help = [&] {
      aside();
      try {
        for (; unclaimed-- > 0; ++helped) part(count - 1 - helped);
      } catch (...) {
        has_failed = true;
        throw;
      }
    };
    both(true, lead, help);
  }

  /// `part(begin, end)` for each half of the numbers below `count`.
  template <class Part>
  auto halves(Index count, Part part) {
    std::pair<decltype(part(0, 0)), decltype(part(0, 0))> results;
    both(
        count >= least_split, [&] { results.first = part(0, count / 2); },
        [&] { results.second = part(count / 2, count); });
    return results;
  }

  /// Calls `visit(k)` for each k below `count`.
  template <class Visit>
  void for_each(Index count, Visit visit) {
    halves(count, [&](Index begin, Index end) {
      for (Index k = begin; k < end; ++k) visit(k);
      return true;
    });
  }

  /// The sum of `term(k)` for each k below `count`.
  template <class Term>
  double sum(Index count, Term term) {
    const auto [first, second] = halves(count, [&](Index begin, Index end) {
      double total = 0;
      for (Index k = begin; k < end; ++k) total += term(k);
      return total;
    });
    return first + second;
  }

  /// The same for a matrix's lines, shared out by their entries.
  template <class Value, class Visit>
  void for_each_line(const SparseMatrix<Value>& matrix, Visit visit) {
    const auto middle = std::ranges::lower_bound(matrix.starts, matrix.entry_count() / 2);
    const auto part = [&](auto begin, auto end) {
      for (; begin != end; ++begin) visit(static_cast<Index>(begin - matrix.starts.begin()));
    };
    both(
        matrix.entry_count() >= 2 * least_split, [&] { part(matrix.starts.begin(), middle); },
        [&] { part(middle, matrix.starts.end() - 1); });
  }

 private:
  enum class State { idle, posted, taken, dismissed };
  /// A shorter loop is over before its data have reached the other core.
  static constexpr Index least_split = 4000;

  /// False if there is no thread to take it.
  bool post(void (*call)(void*), void* job);
  /// True if the job was not begun. Otherwise it waits for its end.
  bool take_back();
  void serve();

  std::atomic<bool> has_core_;
  std::thread thread_;
  std::atomic<State> state_ = State::idle;
  void (*call_)(void*) = nullptr;
  void* job_ = nullptr;
  bool is_engaged_ = false;  // A job inside the first of two is then not shared.
  std::exception_ptr failure_;
};

}  // namespace exactlp::linalg
