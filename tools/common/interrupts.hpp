// Ctrl-C and SIGTERM.
#pragma once

#include <atomic>

namespace exactlp::cli {

/// From now on an interrupt ends the program at once, with a message and Exit::stopped.
void exit_on_interrupt();

/// From now on the first interrupt only raises `interrupted`, so that work can stop in good order.
void defer_interrupts();

const std::atomic<bool>& interrupted();

}  // namespace exactlp::cli
