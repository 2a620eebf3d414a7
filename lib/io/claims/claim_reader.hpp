// What the readers of solution files share: a cursor over the lines, and the claim so far.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "exactlp/claim.hpp"
#include "io/claims/helper_columns.hpp"
#include "io/models/name_lookup.hpp"
#include "io/text/fields.hpp"
#include "io/text/text_file.hpp"

namespace exactlp::io {

enum class Side { column, row };

constexpr std::string_view noun(Side side) { return side == Side::row ? "row" : "column"; }

class ClaimReader {
 public:
  ClaimReader(const Model& about, const TextFile& source);

  /// Moves to the next line that is not blank, or returns false at the end.
  bool next();
  /// As `next`, for a file that must go on.
  void advance();
  /// Moves to a heading that must come next, and returns the rest of its line.
  std::string_view expect(std::string_view heading);
  /// Requires this line to be the last.
  void require_end();
  [[nodiscard]] std::size_t line_number() const { return line_number_; }
  /// Trimmed.
  [[nodiscard]] std::string_view line() const { return trim(lines_.line()); }
  [[nodiscard]] std::string_view untrimmed_line() const { return lines_.line(); }
  [[nodiscard]] Fields words() const { return Fields::free(line()); }
  /// What follows `prefix` on this line, if it starts so.
  [[nodiscard]] std::optional<std::string_view> after(std::string_view prefix) const;
  /// For a format that has no lines of its own: where to lay the blame.
  void blame(std::size_t line) { line_number_ = line; }

  [[noreturn]] void fail(const std::string& cause) const { file.fail(line_number_, cause); }
  /// Says what this line should have been, and names its first word.
  [[noreturn]] void fail_expecting(std::string_view what) const;
  [[noreturn]] void fail_as_foreign(const std::string& cause) const;
  [[noreturn]] void fail_as_cut(const std::string& cause) const;
  [[noreturn]] void fail_as_unknown(const std::string& cause) const;

  /// A finite number.
  [[nodiscard]] Number number(std::string_view word) const;
  /// For a figure that follows from the others, such as a slack or a bound. It may be infinite.
  void require_number(std::string_view word) const;
  [[nodiscard]] Index whole(std::string_view word) const;

  [[nodiscard]] Index size(Side side) const;
  [[nodiscard]] std::string_view name(Side side, Index index) const;
  [[nodiscard]] std::optional<Index> find(Side side, std::string_view name) const;
  [[nodiscard]] Index index(Side side, std::string_view name) const;
  /// Whether a list of values means the objective by this name, which no row or column has.
  [[nodiscard]] bool names_objective(Side side, std::string_view name) const;
  void state_objective(std::string_view word);
  void require_name(Side side, std::string_view name) const;
  /// By name, or by its position in the file if it has no name of its own: none in the file, or
  /// for a row none in the model, or the same as an earlier row's.
  Index locate(Side side, std::string_view name, Index position);
  /// The model's index for a position in a file that lists everything.
  [[nodiscard]] Index at(Side side, Index position) const;
  /// Requires the file to have as many rows or columns as the model, perhaps without its helpers.
  void require_size(Side side, Index count);
  [[nodiscard]] const std::vector<HelperColumn>& helpers() const { return helpers_; }

  /// Sets the claim's status from a solver's words for it. Words that claim no answer are refused,
  /// unless the solver stopped with a point.
  void set_status(std::string_view text, bool has_point = false);
  [[nodiscard]] bool claims_point() const;
  /// Makes the primal (by column) or dual (by row) vector present, and zero where not set.
  std::vector<Number>& open(Side side);
  void set(Side side, Index index, std::string_view word);
  void set(Side side, Index index, Number value);
  /// This line as a name and a value.
  [[nodiscard]] std::pair<std::string_view, std::string_view> name_and_value() const;
  void set_basis_status(Side side, Index index, BasisStatus status);
  /// For a format that says that a row is not basic, but leaves its side to the point.
  void set_tight(Index row);
  [[nodiscard]] Index given(Side side) const;

  // These come after the last value. They first supply the helper columns that the file lacks.
  void require_all(Side side);
  /// For a format that may leave out any value: says if it did.
  void note_missing(Side side);
  /// For a program that drops the objective's constant, or reads its sign the other way, and
  /// perhaps minimises a negated maximum: restates the objective if one of those explains it.
  void undo_objective_conventions(bool may_negate);
  /// For a format that leaves out zeros and has no end mark: only its objective shows a loss.
  void require_consistent_objective();
  /// For a format without names: whether the file's row values are those of its point.
  [[nodiscard]] bool gives_activities(std::vector<Number> activities);
  [[noreturn]] void fail_on_activities() const;
  /// The claim, without the parts that its status does not call for.
  Claim finish();

  /// For a format with no end mark, in which a line cut short would still parse.
  void require_final_newline() const;

  const Model& model;
  const TextFile& file;
  Claim claim;

 private:
  void supply_helpers();
  void settle_digits();
  void settle_tight_rows();

  LineReader lines_;
  std::size_t line_number_ = 0;
  NameLookup names_;
  std::array<std::vector<bool>, 2> given_;
  std::array<Index, 2> given_count_{};
  std::vector<HelperColumn> helpers_;
  bool supplied_helpers_ = false;
  std::vector<Index> own_columns_;  // Empty unless the file counts the columns without helpers.
  bool renames_rows_ = false;
  std::vector<Index> tight_rows_;
  int mantissa_digits_ = 0;  // The most in any value, or -1 once one has no exponent.
};

/// Removes the last word of `text` and returns it. What is left is trimmed.
std::string_view take_last_word(std::string_view& text);
/// The same for the first word.
std::string_view take_first_word(std::string_view& text);

/// Whether `word` is meant as a number, well formed or not.
bool looks_numeric(std::string_view word);

inline bool has_part(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

}  // namespace exactlp::io
