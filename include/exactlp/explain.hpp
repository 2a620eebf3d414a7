// The simplex method as textbooks work it, step by step. docs/explain.md is the reference.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "exactlp/certificate.hpp"
#include "exactlp/limits.hpp"
#include "exactlp/model.hpp"

namespace exactlp {

enum class Rule { dantzig, bland, lexicographic, greatest_improvement, steepest_edge, random };
enum class Start { two_phase, big_m, bad_row, dual, big_m_single };
enum class TableauForm { full, condensed, dictionary, revised, inequality, integer };
enum class DocumentFormat { text, markdown, latex, html };

/// By name. A slack is named after its row, or as books do: s2, y2, or x5 after three columns. A
/// variable that only moves to its other bound is both.
struct Pivot {
  std::string entering;
  std::string leaving;
};

struct ExplainOptions {
  /// If none, Dantzig's rule, and Bland's once that has cycled.
  std::optional<Rule> rule{};
  Start start = Start::two_phase;
  std::vector<Pivot> pivots{};  ///< Made first; the rule carries on after them.
  std::uint64_t seed = 1;       ///< For the random rule.
  /// One variable for each row to start from, in place of the slacks.
  std::vector<std::string> basis{};
  /// A stem such as "y", or a name for each inequality.
  std::vector<std::string> slack_names{};
  /// The columns that come first, also in ties. "slacks" stands for all those, and "rhs" may lead.
  std::vector<std::string> order{};
  std::string objective_name{};        ///< In place of z.
  bool negates_objective_row = false;  ///< Shows zj - cj, with the objective itself in the corner.
};

struct ExplainedStep {
  Pivot pivot;
  Rational objective;  ///< The model's, at the basic solution after the pivot.
  std::string reason;
};

/// One recorded run, which can be shown in any form.
class Explanation {
 public:
  /// Verified. Its status is `stopped` after a cycle, or at the limit on pivots.
  [[nodiscard]] const Certificate& certificate() const;
  [[nodiscard]] bool ends_in_cycle() const;
  [[nodiscard]] std::vector<ExplainedStep> steps() const;

  [[nodiscard]] std::string render(TableauForm form = TableauForm::full,
                                   DocumentFormat format = DocumentFormat::text) const;
  /// The region and the path as SVG. Throws Error unless the model has two variables.
  [[nodiscard]] std::string plot() const;

 private:
  friend Explanation explain(const Model& model, const ExplainOptions& options);
  struct Data;
  explicit Explanation(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

  std::shared_ptr<const Data> data_;
};

/// Throws Error if the model is too large to show, or the start or a given pivot does not apply.
Explanation explain(const Model& model, const ExplainOptions& options = {});

/// An iterate of the interior-point method on min c'x, Ax = b, x >= 0, with A'y + z = c.
struct NewtonStep {
  double mu = 0;      ///< The value of each x z that the step aimed at; at the start, their mean.
  double length = 0;  ///< The share of the Newton step that was taken; 0 at the start.
  std::vector<double> x{};
  std::vector<double> y{};
  std::vector<double> z{};
};

struct InteriorOptions {
  /// The first iterate, by name. A slack that is left out takes up its row; anything else is 1.
  std::vector<std::pair<std::string, Number>> from{};
};

/// The plain damped Newton iteration in floating point, and the exact answer that it leads to.
class InteriorExplanation {
 public:
  /// Verified.
  [[nodiscard]] const Certificate& certificate() const;
  /// The model in the form that the steps are about.
  [[nodiscard]] const Model& equations() const;
  [[nodiscard]] const std::vector<NewtonStep>& steps() const;

  [[nodiscard]] std::string render(DocumentFormat format = DocumentFormat::text) const;
  /// The region, the central path and the iterates as SVG. Throws Error unless the model has two
  /// variables.
  [[nodiscard]] std::string plot() const;

 private:
  friend InteriorExplanation explain_interior(const Model& model, const InteriorOptions& options);
  struct Data;
  explicit InteriorExplanation(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

  std::shared_ptr<const Data> data_;
};

/// Throws Error if the model is too large to show, or the first iterate is not inside its bounds.
InteriorExplanation explain_interior(const Model& model);
InteriorExplanation explain_interior(const Model& model, const InteriorOptions& options);

/// A wrong entry, or an illegal pivot, in a worked solution.
struct StepError {
  bool is_pivot = false;
  int tableau = 0;  ///< From 1. For a pivot that was made, the tableau that it leads to.
  std::size_t line = 0;
  std::string row{};     ///< For a pivot, the leaving variable.
  std::string column{};  ///< For a pivot, the entering variable.
  std::string found{};   ///< As typed.
  std::string
      expected{};  ///< The right value; for a pivot, a row that could leave, if there is one.
  std::string message{};
};

struct StepsReport {
  int tableaux = 0;
  std::vector<StepError> errors{};
  std::string reading{};  ///< The layout, signs and names that the file was found to use, in words.
  std::vector<std::size_t> unchecked_lines{};  ///< They look like data, but could not be checked.
  bool stops_early = false;                    ///< The last tableau has a pivot left to make.
  bool needs_cut = false;  ///< It solves an integer model's LP, and is not whole.
};

/// Checks tableaux as typed from a book. Throws InputError.
StepsReport check_steps(const Model& model, const std::filesystem::path& path,
                        const Limits& limits = {});

}  // namespace exactlp
