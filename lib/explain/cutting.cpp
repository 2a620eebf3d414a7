// Gomory's cutting-plane method, tableau by tableau.
#include <fmt/core.h>

#include "explain/gomory.hpp"
#include "explain/names.hpp"
#include "explain/sign_rows.hpp"
#include "explain/views.hpp"
#include "explain/whole_points.hpp"
#include "number/fraction.hpp"
#include "number/rounding.hpp"
#include "transform/fresh_names.hpp"

namespace exactlp::textbook {
namespace {

/// The method need not end, and its fractions can double in length with each cut.
constexpr std::size_t most_shown_cuts = 20;
constexpr std::size_t longest_cut_number = 40;

std::string distances_text(const Tableau& tableau, const std::vector<Number>& weights) {
  std::string text;
  for (Index k = 0; k < std::ssize(weights); ++k) {
    if (weights[k].is_zero()) continue;
    const std::string& name = tableau.equations().name(k);
    const Number at = tableau.value(k);
    std::string distance = name;
    if (!at.is_zero())
      distance = fmt::format("({} {} {})", name, at > 0 ? '-' : '+', abs(at).str());
    if (tableau.is_at_upper(k)) distance = fmt::format("({} - {})", at.str(), name);
    text += fmt::format("{}{} {}", text.empty() ? "" : " + ", weights[k].str(), distance);
  }
  return text.empty() ? "0" : text;
}

/// With <=, and in whole numbers without a common factor.
std::string plain_cut_text(const Equations& equations, const GomoryCut& cut) {
  const Number scale = -whole_scale(cut.terms, cut.side);
  std::vector<Number> numbers = cut.terms;
  for (Number& number : numbers) number *= scale;
  return linear_text(equations, numbers) + " <= " + (scale * cut.side).str();
}

class CuttingLesson {
 public:
  CuttingLesson(const Model& model, const ExplainOptions& options, TableauForm form)
      : model_(model), options_(options), form_(form), fresh_(model) {
    const Model given = SignRows(model, names_in(options)).dropped_from(model);
    const Model lp = with_whole_data(given);
    first_ = equations_ = std::make_shared<const Equations>(lp, setup_for(lp, options));
    run_ = work_through(*equations_, options);
    for (Index j = 0; j < model.column_count(); ++j) is_integer_.push_back(model.is_integer({j}));
    lesson_.document = {
        title_for("Gomory's cuts", *first_),
        {integer_statement(
            model, *first_,
            std::string(lp == relaxation_of(given)
                            ? ""
                            : "Rows and bounds of integers have been written in whole numbers. ") +
                "The simplex method solves the LP. While its optimum is not whole, one row of the "
                "tableau gives a cut, which "
                "that point breaks and no whole one does, and the dual method solves the LP with "
                "it.")}};
    if (!run_.frames.empty())
      lesson_.document.sections[0].blocks.push_back(
          problem_section(*first_, run_, form).blocks.back());
  }

  Lesson work() {
    Finding finding;
    do {
      for (const Frame& frame : run_.frames)
        sections().push_back(frame_section(frame, ++tableaux_, form_));
    } while (goes_on(finding));
    conclude(lesson_, model_, *first_, finding);
    draw_lattice(lesson_, model_, first_, std::move(narrowings_));
    return std::move(lesson_);
  }

 private:
  std::vector<Section>& sections() { return lesson_.document.sections; }

  bool goes_on(Finding& finding) {
    finding.is_complete = run_.certificate.status == Status::infeasible;
    if (run_.certificate.status != Status::optimal) return false;
    const Tableau& tableau = run_.frames.back().tableau;
    const std::vector<Number> point = columns_at(tableau);
    narrowings_.push_back({sections().size() - 2, std::to_string(cuts_.size() + 1), point});
    finding.is_complete = true;
    for (Index j = 0; j < std::ssize(point); ++j)
      finding.is_complete &= !is_integer_[j] || is_whole(point[j]);
    if (finding.is_complete) {
      finding.best = point;
      sections().back().blocks.emplace_back(
          std::string("Its point is whole where it must be, so it is the answer."));
      return false;
    }
    const std::optional<GomoryCut> cut = gomory_cut(tableau, is_integer_);
    if (!cut || cuts_.size() == most_shown_cuts ||
        equations_->model.row_count() == Equations::most_rows ||
        cut->side.str().size() > longest_cut_number)
      return false;
    const std::string name = fresh_(fmt::format("cut{}", cuts_.size() + 1), "");
    tell(tableau, *cut, name);
    add(tableau, *cut, name);
    return true;
  }

  void tell(const Tableau& tableau, const GomoryCut& cut, const std::string& name) {
    const std::string& source = equations_->name(cut.source);
    const std::string plain = plain_cut_text(*equations_, cut);
    const std::string reason = fmt::format(
        "{} = {} must be whole, and has the largest fractional part, {}. {}", source,
        tableau.value(cut.source).str(), cut.least.str(),
        cut.is_mixed
            ? "Its row has a variable that need not be whole, so it gives the mixed-integer cut:"
            : "The fractional parts of its row give the cut:");
    sections().push_back(
        {fmt::format("Cut {}", cuts_.size() + 1),
         {reason, distances_text(tableau, cut.weights) + " >= " + cut.least.str(),
          fmt::format(
              "In the model's own variables that is {}. Its slack, {}, joins the basis at {}.",
              plain, name, (-cut.least).str())}});
    lesson_.steps.items.push_back(io::Json::object()
                                      .add("objective", run_.certificate.objective.str())
                                      .add("values", values_json(*equations_, columns_at(tableau)))
                                      .add("source", source)
                                      .add("cut", plain));
    const bool is_plane = cut.terms.size() == 2;
    const HalfPlane half =
        is_plane ? HalfPlane{-cut.terms[0], -cut.terms[1], -cut.side, name} : HalfPlane{};
    narrowings_.push_back({sections().size() - 2, name, {}, cuts_, {half}});
    cuts_.push_back(half);
  }

  /// Goes on from the same basis, with the cut's slack.
  void add(const Tableau& before, const GomoryCut& cut, const std::string& name) {
    Model lp = with_cut(equations_->model, cut, name);
    Setup setup{.starts_from_slacks = false,
                .objective_name = options_.objective_name,
                .negates_objective_row = options_.negates_objective_row};
    std::vector<Index> members;
    for (Index k = 0; k < equations_->slack_of(before.row_count()); ++k) {
      members.push_back(k);
      if (k >= lp.column_count() && !before.is_fixed(k))
        setup.slack_names.push_back(equations_->name(k));
    }
    setup.slack_names.push_back(name);
    equations_->arrange(members);
    if (equations_->has_rhs_first) setup.order.emplace_back("rhs");
    for (const Index k : members) setup.order.push_back(equations_->name(k));
    auto next = std::make_shared<const Equations>(std::move(lp), std::move(setup));

    // An artificial that is still basic is in a row that the others imply, as that row's slack can
    // be.
    std::vector<Index> basis = before.basis();
    for (Index i = 0; i < before.row_count(); ++i) {
      for (Index k = equations_->slack_of(0); equations_->is_artificial(basis[i]); ++k) {
        if (!before.entry(i, k).is_zero() && std::ranges::count(basis, k) == 0) basis[i] = k;
      }
    }
    basis.push_back(next->size() - 1);
    Tableau tableau = Tableau::at_basis(*next, basis).value();
    for (const Index k : members) tableau.place(k, before.is_at_upper(k));
    run_ = work_through(*next, {.rule = options_.rule, .seed = options_.seed}, opening_at(tableau));
    equations_ = std::move(next);
  }

  const Model& model_;
  const ExplainOptions& options_;
  TableauForm form_;
  FreshNames fresh_;
  std::vector<bool> is_integer_;
  std::shared_ptr<const Equations> first_;
  std::shared_ptr<const Equations> equations_;
  Run run_;  // On the latest equations.
  Lesson lesson_;
  std::size_t tableaux_ = 0;
  std::vector<HalfPlane> cuts_;
  std::vector<Narrowing> narrowings_;
};

}  // namespace

Lesson cutting_planes(const Model& model, const ExplainOptions& options, TableauForm form) {
  return CuttingLesson(model, options, form).work();
}

}  // namespace exactlp::textbook
