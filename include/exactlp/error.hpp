// The exceptions that the library throws.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace exactlp {

/// A request that cannot be met: a bad argument, an unknown name, a file that cannot be written.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A file that cannot be read. `what()` is "FILE:LINE: CAUSE".
class InputError : public Error {
 public:
  InputError(const std::string& file, std::size_t line, const std::string& cause,
             const std::string& excerpt = {})
      : Error((line > 0 ? file + ":" + std::to_string(line) : file) + ": " + cause),
        line_(line),
        excerpt_(excerpt) {}

  /// Counted from 1; 0 when the fault is not on any one line.
  [[nodiscard]] std::size_t line() const noexcept { return line_; }

  /// That line, and a caret under the fault, each ending in a newline. It may be empty.
  [[nodiscard]] const char* excerpt() const noexcept { return excerpt_.what(); }

 private:
  std::size_t line_;
  std::runtime_error excerpt_;  // A string that cannot throw when it is copied.
};

/// The solver's own result failed verification. This is a bug in exactlp, never an answer.
class VerificationError : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

}  // namespace exactlp
