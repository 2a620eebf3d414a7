#include "common/interrupts.hpp"

#include <unistd.h>

#include <csignal>

#include "common/program.hpp"

namespace exactlp::cli {
namespace {

// A signal handler can reach nothing but a global.
std::atomic<bool> was_interrupted = false;

void exit_at_once(int /*signal*/) {
  constexpr std::string_view message = "stopped: interrupted; nothing is claimed\n";
  [[maybe_unused]] const auto written = ::write(STDERR_FILENO, message.data(), message.size());
  std::_Exit(static_cast<int>(Exit::stopped));
}

void stop_in_order(int signal) {
  // A batch passes an interrupt on as SIGTERM, to jobs that may have had the SIGINT already.
  if (was_interrupted.exchange(true) && signal == SIGINT) exit_at_once(signal);
}

void handle_interrupts(void (*handler)(int)) {
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, handler);
}

}  // namespace

void exit_on_interrupt() { handle_interrupts(exit_at_once); }
void defer_interrupts() { handle_interrupts(stop_in_order); }
const std::atomic<bool>& interrupted() { return was_interrupted; }

}  // namespace exactlp::cli
