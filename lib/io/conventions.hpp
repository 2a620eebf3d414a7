// The reading conventions that MPS and LP files share.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "exactlp/io.hpp"
#include "io/text_file.hpp"

namespace exactlp::io {

/// What to do about integer variables when their relaxation was not asked for.
enum class Integers { refuse, keep };

/// A model as read, with what a Model does not keep.
struct ModelFile {
  Model model;
  std::vector<Index> integers;  ///< The columns marked integer, rising; none if relaxed.
};

/// Notes are held back until `deliver`, because a reading may yet be abandoned for another.
class Conventions {
 public:
  Conventions(const TextFile& file, const ReadOptions& options, Integers policy)
      : file_(file), options_(options), policy_(policy) {}

  [[nodiscard]] const TextFile& file() const { return file_; }
  [[nodiscard]] const ReadOptions& options() const { return options_; }

  /// Only the first note on each topic is kept, so that a large file cannot flood the screen.
  void note(std::string_view topic, std::size_t line, std::string message);

  /// A bound or a side, which is infinite if it is huge and spelled with an exponent.
  Number bound(std::size_t line, std::string_view word);

  /// For a line that makes variables integer: refuses the file, or notes the relaxation.
  void meet_integers(std::size_t line);
  void mark_integer(Index column) { integers_.push_back(column); }

  /// Sends the notes and hands over the model.
  ModelFile deliver(Model model);

 private:
  const TextFile& file_;
  const ReadOptions& options_;
  Integers policy_;
  std::set<std::string, std::less<>> topics_;
  std::vector<std::pair<std::size_t, std::string>> notes_;
  std::vector<Index> integers_;
};

}  // namespace exactlp::io
