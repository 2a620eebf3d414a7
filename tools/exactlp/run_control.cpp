#include "run_control.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <filesystem>

#include "exactlp/error.hpp"
#include "io/output_file.hpp"
#include "number/text.hpp"

namespace exactlp::cli {
namespace {

namespace fs = std::filesystem;

// A signal handler can reach nothing but a global.
std::atomic<bool> interrupted = false;

void exit_at_once(int /*signal*/) {
  constexpr std::string_view message = "stopped: interrupted; nothing is claimed\n";
  [[maybe_unused]] const auto written = ::write(STDERR_FILENO, message.data(), message.size());
  std::_Exit(static_cast<int>(Exit::stopped));
}

void stop_in_order(int signal) {
  if (interrupted.exchange(true)) exit_at_once(signal);
}

void handle_interrupts(void (*handler)(int)) {
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, handler);
}

bool is_same_file(const fs::path& a, const fs::path& b) {
  std::error_code ignored;
  if (fs::exists(a, ignored))
    return fs::is_regular_file(a, ignored) && fs::equivalent(a, b, ignored);
  return fs::weakly_canonical(fs::absolute(a, ignored), ignored) ==
         fs::weakly_canonical(fs::absolute(b, ignored), ignored);
}

}  // namespace

void check_outputs(const Paths& inputs, const Paths& outputs) {
  Paths taken = inputs;
  for (const auto& output : outputs) {
    if (!output) continue;
    // Opening a pipe just to try it would end its reader's input.
    if (std::error_code ignored; !fs::is_fifo(*output, ignored))
      const io::OutputFile trial(*output);
    for (const auto& other : taken) {
      if (!other || !is_same_file(*output, *other)) continue;
      throw Error(
          fmt::format("{}: this command already uses that file; choose another name for the output",
                      printable(*output)));
    }
    taken.push_back(output);
  }
}

RunControl::RunControl(const RunArguments& arguments) : arguments_(arguments) {
  if (arguments.time_limit && !(*arguments.time_limit >= 0)) {
    throw Error("--time-limit takes a number of seconds, zero or more");
  }
  if (arguments.threads < 0) throw Error("--threads takes a whole number, zero or more");
  handle_interrupts(exit_at_once);
}

double RunControl::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

SolveOptions RunControl::options() {
  handle_interrupts(stop_in_order);
  SolveOptions options{.threads = arguments_.threads, .cancel = &interrupted};
  if (arguments_.time_limit) options.time_limit = std::max(0.0, *arguments_.time_limit - seconds());
  if (::isatty(STDERR_FILENO) != 0) {
    options.on_progress = [this](const Progress& progress) {
      progress_shown_ = true;
      const std::string line = fmt::format("\r{:.1f} s  {} pivots  {}\033[K", seconds(),
                                           progress.pivots, progress.stage);
      std::fputs(line.c_str(), stderr);
    };
  }
  return options;
}

void RunControl::clear_progress() {
  if (std::exchange(progress_shown_, false)) std::fputs("\r\033[K", stderr);
}

void RunControl::finish(Status status) {
  clear_progress();
  if (status != Status::stopped) return;
  print_note(interrupted ? "interrupted; nothing is claimed"
                         : "the time limit was reached; nothing is claimed");
}

}  // namespace exactlp::cli
