#include "steps/stages.hpp"

#include <fmt/core.h>

#include "exactlp/error.hpp"
#include "number/rounding.hpp"
#include "steps/pivots.hpp"
#include "steps/statements.hpp"
#include "transform/fresh_names.hpp"

namespace exactlp::steps {
namespace {

using textbook::GomoryCut;

/// This many are tried for the slack of a cut.
constexpr std::size_t most_slack_names = 4;

class StageReader {
 public:
  StageReader(const Context& context, const std::vector<Line>& lines, std::vector<bool> is_integer)
      : context_(context), lines_(lines), is_integer_(std::move(is_integer)) {
    // A cut measures from the bounds, so it needs those to be whole.
    for (std::size_t j = 0; j < is_integer_.size(); ++j) {
      const textbook::Member& column = context.equations.members[j];
      for (const Number& bound : {column.lower, column.upper})
        is_integer_[j] = is_integer_[j] && (!bound.is_finite() || is_whole(bound));
    }
  }

  WorkedSolution read() {
    read_stage();
    if (solution_.pages.empty())
      context_->file.fail(0, "has no tableau: no rows of numbers, and no dictionary");
    while (place_.at < lines_.size()) read_next_stage();
    solution_.needs_cut = invites_cut(solution_.pages.back());
    return std::move(solution_);
  }

 private:
  /// The next tableau, as it reads with one cut or with none.
  struct Trial {
    int misfit = std::numeric_limits<int>::max();
    std::size_t line = 0;
    std::unique_ptr<const Equations> equations{};
    const GomoryCut* cut = nullptr;
  };

  [[nodiscard]] bool invites_cut(const TypedTableau& page) const {
    if (std::ranges::count(is_integer_, true) == 0) return false;
    const auto truth = page.truth(context_->equations);
    return truth && truth->is_feasible() && !has_pivot_left(page, *truth) &&
           textbook::gomory_cut(*truth, is_integer_);
  }

  void read_stage() {
    Passage passage = read_tableaux(*context_, lines_, std::move(place_),
                                    [&](const TypedTableau& page) { return invites_cut(page); });
    for (TypedTableau& page : passage.pages) {
      solution_.truths.push_back(page.truth(context_->equations));
      solution_.pages.push_back(std::move(page));
    }
    std::ranges::move(passage.asides, std::back_inserter(solution_.asides));
    std::ranges::move(passage.announcements, std::back_inserter(solution_.announcements));
    place_ = std::move(passage.end);
  }

  /// The name that explain would give, and the unknown words that start the next rows.
  [[nodiscard]] std::vector<std::string> slack_names() const {
    std::vector<std::string> names{FreshNames(context_->equations.model)(
        fmt::format("cut{}", solution_.with_cuts.size() + 1), "")};
    for (std::size_t k = place_.at; k < lines_.size() && names.size() < most_slack_names; ++k) {
      const Tokens tokens = tokens_of(*context_, lines_[k]);
      if (tokens.size() < 3 || starts_as_number(tokens[0]) ||
          (longest_run(tokens) < 2 && tokens[1].text != "="))
        continue;
      const std::string& word = tokens[0].text;
      const Model& lp = context_->equations.model;
      if (labelled_row(*context_, 0, word).kind == TypedRow::Kind::unlabelled &&
          !lp.find_constraint(word) && std::ranges::count(names, word) == 0)
        names.push_back(word);
    }
    return names;
  }

  [[nodiscard]] Context context_for(const Equations& equations) const {
    return {context_->file, equations, {equations, context_->names}, context_->thousands};
  }

  /// The header is left behind, as it lacks the cut's slack.
  [[nodiscard]] Bookmark place_after_cut() const {
    Bookmark place{place_.at, place_.tableaux, {}, place_.basis};
    place.basis.push_back(context_->equations.slack_of(context_->equations.model.row_count()));
    return place;
  }

  /// None if no tableau follows, or if it is refused.
  std::optional<Trial> try_next(Context context, Bookmark place) {
    try {
      const Passage passage = read_tableaux(context, lines_, std::move(place),
                                            [](const TypedTableau&) { return true; });
      if (passage.pages.empty()) return std::nullopt;
      const TypedTableau& page = passage.pages[0];
      Trial trial{.line = page.line};
      if (const auto truth = page.truth(context.equations))
        trial.misfit =
            misfit(page, *truth) + wrong_number_cost * static_cast<int>(page.errors.size());
      return trial;
    } catch (const InputError& error) {
      if (!refusal_ || error.line() > refusal_->line()) refusal_ = error;
      return std::nullopt;
    }
  }

  /// Books keep a cut in fractions, or clear those, in the tableau's variables or the model's.
  void try_cut(const GomoryCut& cut, const std::string& name, std::optional<Trial>& best) {
    std::vector<Number> scales{1, textbook::whole_scale(cut.weights, cut.least),
                               textbook::whole_scale(cut.terms, cut.side)};
    scales.erase(std::unique(scales.begin(), scales.end()), scales.end());
    for (const Number& scale : scales) {
      if (best && best->misfit == 0) return;
      auto equations = std::make_unique<const Equations>(
          textbook::with_cut(context_->equations.model, cut, name, scale));
      std::optional<Trial> trial = try_next(context_for(*equations), place_after_cut());
      if (!trial || (best && trial->misfit >= best->misfit)) continue;
      best = {trial->misfit, trial->line, std::move(equations), &cut};
    }
  }

  /// Those from here to the line of the next tableau.
  [[nodiscard]] std::vector<Statement> statements_in(const Context& context,
                                                     std::size_t end) const {
    std::vector<Statement> statements;
    for (std::size_t k = place_.at; k < lines_.size() && lines_[k].number < end; ++k) {
      if (auto statement = read_statement(context, lines_[k]))
        statements.push_back(std::move(*statement));
    }
    return statements;
  }

  /// None if the next tableau has no cut, or there is no next one.
  std::optional<Trial> likeliest_of(std::vector<GomoryCut>& cuts, const Tableau& last) {
    refusal_.reset();
    std::optional<Trial> best = try_next(*context_, place_);
    if (!best && !refusal_) return best;
    // Of those that fit equally well, one that the text states wins.
    const auto stated = statements_in(*context_, best ? best->line : refusal_->line());
    std::stable_partition(cuts.begin(), cuts.end(), [&](const GomoryCut& cut) {
      return std::ranges::any_of(stated,
                                 [&](const Statement& one) { return one.states(last, cut); });
    });
    for (const std::string& name : slack_names()) {
      for (const GomoryCut& cut : cuts) try_cut(cut, name, best);
    }
    if (!best) throw InputError(*refusal_);
    if (best->cut == nullptr) best.reset();
    return best;
  }

  /// An inequality that cuts the point off must be one of Gomory's. Returns those that are not.
  std::vector<StepError> check_inequalities(const std::vector<GomoryCut>& cuts, const Tableau& last,
                                            std::size_t end) {
    std::vector<StepError> errors;
    for (const Statement& stated : statements_in(*context_, end)) {
      const auto is_stated = [&](const GomoryCut& cut) { return stated.states(last, cut); };
      if (stated.is_equation || std::ranges::any_of(cuts, is_stated)) continue;
      const bool cuts_off = last.total(stated.excess).sign() < 0;
      if (cuts_off && !stated.is_in_sentence) {
        errors.push_back({.line = stated.line,
                          .found = stated.text,
                          .message = stated.text + " is not Gomory's cut from any row"});
      } else if (cuts_off || !stated.is_in_sentence) {
        solution_.asides.push_back({stated.line, place_.tableaux});
      }
    }
    return errors;
  }

  void read_next_stage() {
    const Tableau last = *solution_.truths.back();
    std::vector<GomoryCut> cuts;
    if (last.row_count() < Equations::most_rows) cuts = textbook::gomory_cuts(last, is_integer_);
    std::optional<Trial> best = likeliest_of(cuts, last);
    if (!best) return read_stage();

    const std::vector<StepError> errors = check_inequalities(cuts, last, best->line);
    const Equations& next = *solution_.with_cuts.emplace_back(std::move(best->equations));
    place_ = place_after_cut();
    context_.emplace(context_for(next));
    const std::vector<Statement> with_slack = statements_in(*context_, best->line);
    const std::size_t first = solution_.pages.size();
    read_stage();
    for (const Statement& stated : with_slack) {
      if (stated.is_equation && !stated.is_in_sentence && stated.is_identity(Tableau(next)))
        std::erase_if(solution_.asides,
                      [&](const Aside& aside) { return aside.line == stated.line; });
    }
    TypedTableau& page = solution_.pages[first];
    page.errors.insert(page.errors.end(), errors.begin(), errors.end());
    const Index source = best->cut->source;
    page.layout.push_back(fmt::format("{} as Gomory's {}cut from the row of {}",
                                      next.name(next.size() - 1),
                                      best->cut->is_mixed ? "mixed-integer " : "",
                                      source < 0 ? "the objective" : next.name(source)));
  }

  std::optional<Context> context_;  // With the cuts so far.
  const std::vector<Line>& lines_;
  std::vector<bool> is_integer_;
  Bookmark place_;
  WorkedSolution solution_;
  std::optional<InputError> refusal_;  // Of the trials, the one that got furthest.
};

}  // namespace

WorkedSolution read_solution(const Context& context, const std::vector<Line>& lines,
                             std::vector<bool> is_integer) {
  return StageReader(context, lines, std::move(is_integer)).read();
}

}  // namespace exactlp::steps
