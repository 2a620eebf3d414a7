#include "linalg/partner.hpp"

#include <system_error>

namespace exactlp::linalg {
namespace {

/// After this many, the other thread has probably lost its core, and may need this one.
constexpr int busy_spins = 2000;
/// About a millisecond. Waking from sleep takes longer than most jobs do.
constexpr int spins_before_sleep = 5000;

}  // namespace

void relax(int& spins) {
  if (++spins > busy_spins) return std::this_thread::yield();
#if defined(__x86_64__)
  __builtin_ia32_pause();
#endif
}

void Partner::dismiss() {
  if (!thread_.joinable()) return;
  state_ = State::dismissed;
  state_.notify_one();
  thread_.join();
  state_ = State::idle;
}

bool Partner::post(void (*call)(void*), void* job) {
  if (!has_core() || is_engaged_) return false;
  try {
    if (!thread_.joinable()) thread_ = std::thread([this] { serve(); });
  } catch (const std::system_error&) {
    set_core(false);
    return false;
  }
  is_engaged_ = true;
  call_ = call;
  job_ = job;
  state_ = State::posted;
  state_.notify_one();
  return true;
}

bool Partner::take_back() {
  is_engaged_ = false;
  if (State seen = State::posted; state_.compare_exchange_strong(seen, State::idle)) return true;
  for (int spins = 0; state_ != State::idle;) relax(spins);
  return false;
}

void Partner::serve() {
  for (int spins = 0;;) {
    State seen = state_;
    if (seen == State::dismissed) return;
    if (seen == State::posted && state_.compare_exchange_strong(seen, State::taken)) {
      try {
        call_(job_);
      } catch (...) {
        failure_ = std::current_exception();
      }
      state_ = State::idle;
      spins = 0;
    } else if (spins < spins_before_sleep) {
      relax(spins);
    } else {
      state_.wait(State::idle);
      spins = 0;
    }
  }
}

}  // namespace exactlp::linalg
