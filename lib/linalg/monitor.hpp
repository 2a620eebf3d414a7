// How long computations learn that they should stop.
#pragma once

#include <atomic>
#include <chrono>
#include <exception>
#include <functional>
#include <optional>
#include <thread>

namespace exactlp {

/// Unwinds a computation to the caller that set the limit.
struct Stopped : std::exception {};

class Monitor {
 public:
  using Clock = std::chrono::steady_clock;

  /// One that never stops anything.
  Monitor() = default;
  Monitor(std::optional<double> time_limit, const std::atomic<bool>* cancel,
          std::function<void()> on_tick)
      : time_limit_(time_limit), cancel_(cancel), on_tick_(std::move(on_tick)) {}
  /// One that stops with `outer`, and also when `cancel` is set.
  Monitor(const Monitor& outer, const std::atomic<bool>& cancel)
      : outer_(&outer), cancel_(&cancel) {}

  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(Clock::now() - start_).count();
  }

  /// Throws Stopped when it is time. Any thread may call it; only the one that made the monitor
  /// runs `on_tick`.
  void check() const {
    if (outer_ != nullptr) outer_->check();
    if (cancel_ != nullptr && cancel_->load(std::memory_order_relaxed)) throw Stopped();
    if (!time_limit_ && !on_tick_) return;
    const double now = seconds();
    if (time_limit_ && now >= *time_limit_) throw Stopped();
    if (on_tick_ && std::this_thread::get_id() == owner_ && now >= next_tick_) {
      next_tick_ = now + tick_seconds;
      on_tick_();
    }
  }

 private:
  /// Often enough to look alive, and late enough that short runs show nothing.
  static constexpr double tick_seconds = 0.25;

  const Monitor* outer_ = nullptr;
  Clock::time_point start_ = Clock::now();
  std::optional<double> time_limit_;
  const std::atomic<bool>* cancel_ = nullptr;
  std::function<void()> on_tick_;
  std::thread::id owner_ = std::this_thread::get_id();
  mutable double next_tick_ = tick_seconds;
};

}  // namespace exactlp
