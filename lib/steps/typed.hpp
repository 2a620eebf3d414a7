// A tableau as someone typed it, once it is known what each of its numbers stands for.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "exactlp/explain.hpp"
#include "io/text/text_file.hpp"
#include "steps/entry.hpp"
#include "steps/vocabulary.hpp"

namespace exactlp::steps {

using textbook::Tableau;

/// One attempt at reading a file.
struct Context {
  const io::TextFile& file;
  const Equations& equations;
  Vocabulary names;
  char thousands = 0;

  /// Throws InputError for a number beyond the limits.
  [[nodiscard]] std::optional<TypedEntry> entry(std::size_t line, std::string_view text) const;
  [[nodiscard]] std::size_t row_count() const { return equations.rows.size(); }
};

struct TypedColumn {
  enum class Kind {
    member,
    rhs,
    value,      ///< Of the basic variable, where nonbasic ones are not at zero.
    stated,     ///< In a label such as "z = 20".
    cost,       ///< CB, the basic variable's.
    objective,  ///< The unit column of z or w.
    ratio,
    numbering,  ///< Of the equations or iterations, which claims nothing.
  };

  std::string label;
  Kind kind;
  Index member = 0;
};

struct TypedCell {
  TypedColumn column;
  TypedEntry entry;
};

struct TypedRow {
  enum class Kind {
    unlabelled,
    basic,
    objective,   ///< Reduced costs, under a label that does not give their sign.
    difference,  ///< Cj - Zj.
    costs,       ///< Cj.
    charges,     ///< Zj.
    ratios,      ///< Of the dual method.
  };

  std::size_t line = 0;
  std::string label{};
  Kind kind = Kind::unlabelled;
  Index basic = 0;
  bool is_negated = false;  ///< By its label: "-u1", "-z" or "Zj - Cj".
  bool is_penalty = false;  ///< About the sum of the artificials.
  Number scale = 1;         ///< In an integer tableau, the multiple of the true row.
  std::vector<TypedCell> cells{};

  [[nodiscard]] bool is_priced() const {
    return kind != Kind::unlabelled && kind != Kind::basic && kind != Kind::ratios;
  }
};

struct TypedTableau {
  std::size_t line = 0;
  std::vector<TypedRow> rows{};
  std::vector<Index> at_upper{};
  bool is_dictionary = false;
  bool has_m = false;                 ///< Whether an artificial costs M.
  std::vector<std::string> layout{};  ///< In words.
  std::vector<StepError> errors{};    ///< Of a form that is compared as it is read.
  /// If such a form has ratios of the dual method, the rows that they could be for.
  std::vector<Index> ratio_rows{};

  [[nodiscard]] std::vector<Index> basis() const;
  [[nodiscard]] bool has_penalty_row() const;
  /// The true tableau for its basis; none if that is no basis.
  [[nodiscard]] std::optional<Tableau> truth(const Equations& equations) const;
};

/// The names that some pages give to the variables, and the model's for the rest.
class Labels {
 public:
  Labels(const Equations& equations, std::span<const TypedTableau> pages);

  [[nodiscard]] const std::map<Index, std::string>& typed() const { return typed_; }
  [[nodiscard]] std::string operator()(Index member) const;

 private:
  const Equations& equations_;
  std::map<Index, std::string> typed_;
};

/// The error of a wrong entry, but for the number of its tableau.
StepError wrong_entry(std::size_t line, const std::string& row, const std::string& column,
                      const std::string& found, const std::string& expected);

}  // namespace exactlp::steps
