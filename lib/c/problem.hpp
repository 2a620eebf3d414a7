// What stands behind the C interface's handle, and the wall that keeps exceptions in.
#pragma once

#include "exactlp/certify.hpp"
#include "exactlp/error.hpp"
#include "exactlp/exactlp.h"
#include "exactlp/io.hpp"
#include "exactlp/solver.hpp"

struct exactlp_problem {  // NOLINT(readability-identifier-naming)
  struct Answer {
    exactlp::Certificate proof;
    /// Made when first asked for.
    std::vector<exactlp::Rational> activities{};
    std::vector<exactlp::Rational> reduced_costs{};
  };

  exactlp::Solver solver;
  exactlp::CertifyOptions options;
  exactlp::ReadOptions reading;
  std::atomic<bool> is_interrupted = false;
  std::optional<Answer> answer;
  std::string message;
  std::string text;  ///< What the caller was last given.

  [[nodiscard]] const exactlp::Model& model() const { return solver.model(); }
};

namespace exactlp::c {

/// For use in a handler: leaves the message of the exception in flight, and returns its code.
exactlp_code report_failure(exactlp_problem& problem) noexcept;

/// The caller's arguments may point into the last message or text, so those go only afterwards.
/// `action` may return the new message.
template <class Action>
exactlp_code guarded(exactlp_problem* problem, Action action) noexcept {
  if (problem == nullptr) return EXACTLP_BAD_REQUEST;
  try {
    if constexpr (std::is_void_v<decltype(action())>) {
      action();
      problem->message.clear();
    } else {
      problem->message = action();
    }
    return EXACTLP_OK;
  } catch (...) {
    return report_failure(*problem);
  }
}

/// Throws Error for NULL.
template <class T>
T* given(T* pointer, std::string_view name) {
  if (pointer == nullptr) throw Error(std::string(name) + " is NULL");
  return pointer;
}

/// Adds each note to `text`, a line each.
NoteHandler lines_into(std::string& text);

/// The entries from `begin` up to `end`. Throws Error, naming the array and the place.
std::vector<Number> numbers_in(exactlp_numbers numbers, Index begin, Index end,
                               std::string_view name, const Number& missing = 0);

}  // namespace exactlp::c
