// A quadratic program's Kuhn-Tucker conditions, and Lemke's pivots on them.
//
// With min c'x + x'Qx / 2, Ax <= b and x >= 0, they ask for x, y >= 0 with d = c + Qx + A'y >= 0
// and s = b - Ax >= 0, and with d x = 0 and s y = 0 in each pair. Those are the equations of an LP
// with the slacks d and s, so its tableau serves.
#include <fmt/core.h>

#include "exactlp/error.hpp"
#include "exactlp/solve.hpp"
#include "explain/lesson.hpp"
#include "explain/level_curves.hpp"
#include "explain/reasons.hpp"
#include "explain/scene.hpp"
#include "explain/sign_rows.hpp"
#include "explain/views.hpp"
#include "model/products.hpp"
#include "model/shape.hpp"
#include "transform/fresh_names.hpp"
#include "transform/standard_forms.hpp"

namespace exactlp::textbook {
namespace {

constexpr int most_lemke_pivots = 2000;

Model linear_part(const Model& model) {
  require_linear_if_integer(model);
  return tangent_at(model, zero_vector(model.column_count()));
}

std::string quadratic_text(const Model& model, const Equations& equations) {
  std::string text;
  for (Index j = 0; j < model.column_count(); ++j) {
    for (const auto& [i, entry] : model.quadratic_entries({j})) {
      if (i < j) continue;
      const Number value = i == j ? entry / 2 : entry;
      text += fmt::format(" {} {}{}{}", value < 0 ? '-' : '+',
                          abs(value) == 1 ? "" : abs(value).str() + ' ', equations.name(j),
                          i == j ? "^2" : ' ' + equations.name(i));
    }
  }
  return text;
}

/// Its columns are x and y, and its rows d and s, so that pair k is column k and the slack of row
/// k.
Model conditions_of(const Model& model, const Restated& restated) {
  const Model& form = restated.model;
  const int sense = sense_sign(model);
  FreshNames fresh(form);
  Model system;
  for (Index j = 0; j < form.column_count(); ++j) system.add_variable(form.name(Variable{j}));
  std::vector<Expression> gradient;
  for (const Column& column : form.columns()) gradient.emplace_back(sense * column.cost);
  for (Index j = 0; j < model.column_count(); ++j) {
    Expression slope;
    for (const auto& [i, value] : model.quadratic_entries({j}))
      slope += sense * value * restated.columns[i];
    for (const auto& [k, sign] : restated.columns[j].terms()) gradient[k] += sign * slope;
  }
  const auto rows = entries_by_row(form);
  for (Index i = 0; i < form.row_count(); ++i) {
    const Variable y = system.add_variable(fresh("y_" + std::string(form.name(Constraint{i})), ""));
    for (const auto& [j, value] : rows[i]) gradient[j] += value * y;
  }
  for (Index j = 0; j < form.column_count(); ++j)
    system.add_constraint(fresh("d_" + std::string(form.name(Variable{j})), ""), gradient[j] >= 0);
  for (Index i = 0; i < form.row_count(); ++i)
    system.add_row(form.name(Constraint{i}), form.rows()[i], rows[i]);
  return system;
}

class LemkeLesson {
 public:
  explicit LemkeLesson(const Model& whole)
      : whole_(whole),
        sign_rows_(whole),
        model_(sign_rows_.dropped_from(whole)),
        linear_(std::make_shared<const Equations>(linear_part(model_))),
        restated_(restate(linear_->model, StandardForm::canonical,
                          [this](const std::string& note) { substitutions_.push_back(note); })),
        system_(conditions_of(model_, restated_), {.artificials = Setup::Artificials::single}),
        pairs_(system_.model.row_count()),
        tableau_(system_) {}

  Lesson work() {
    lesson_.document = {
        title_for("The Kuhn-Tucker conditions", *linear_),
        {statement_section(*linear_, quadratic_text(model_, *linear_)), conditions_section()}};
    std::optional<Index> entering =
        system_.has_artificials() ? std::optional(artificial()) : std::nullopt;
    while (step(entering)) {
    }
    conclude();
    lesson_.plot = [model = model_, linear = linear_, path = path_, answer = lesson_.certificate] {
      require_plane(*linear);
      return draw_level_curves(model, *linear, path, 1, answer);
    };
    return std::move(lesson_);
  }

 private:
  [[nodiscard]] Index artificial() const { return 2 * pairs_; }
  [[nodiscard]] Index partner(Index k) const { return (k + pairs_) % (2 * pairs_); }

  [[nodiscard]] Section conditions_section() const {
    Section section{"The Kuhn-Tucker system"};
    section.blocks.emplace_back(fmt::format(
        "The model is written with rows <= and variables >= 0{}. Each row has a slack, named after "
        "it, and a "
        "multiplier y. Each variable has d, the slope of the objective plus the rows times their "
        "multipliers. A point is "
        "optimal just if these equations hold with nothing negative:",
        model_.sense() == Sense::maximize ? ", and minus the objective is minimised" : ""));
    List equations{substitutions_};
    std::vector<std::string> products;
    for (Index i = 0; i < pairs_; ++i) {
      const std::vector<Number>& row = system_.rows[i];
      equations.items.push_back(system_.name(partner(i)) + ": " +
                                linear_text(system_, {row.begin(), row.begin() + artificial()}) +
                                " = " + row.back().str());
      products.push_back(fmt::format("{} * {} = 0", system_.name(i), system_.name(partner(i))));
    }
    section.blocks.insert(
        section.blocks.end(),
        {equations, "and if one of each pair is zero: " + listed(products) + '.'});
    if (system_.has_artificials()) {
      section.blocks.emplace_back(
          fmt::format("Lemke's method subtracts an artificial, {0}, from each equation. After that "
                      "has entered, the partner of "
                      "each variable that leaves enters next, so one of each pair stays zero. It "
                      "ends when {0} leaves.",
                      system_.name(artificial())));
    }
    return section;
  }

  /// For the artificial's own entry, the least ratio is the most negative right side.
  [[nodiscard]] std::optional<Number> ratio(Index row, Index entering) const {
    const Number& entry = tableau_.entry(row, entering);
    return entering == artificial() || entry > 0 ? std::optional(tableau_.rhs(row) / abs(entry))
                                                 : std::nullopt;
  }

  /// Ties go to the artificial, and then by the lexicographic rule, which never cycles.
  [[nodiscard]] std::optional<Index> leaving_row(Index entering) const {
    std::optional<Index> best;
    std::vector<Number> least;
    for (Index i = 0; i < pairs_; ++i) {
      const auto first = ratio(i, entering);
      if (!first) continue;
      std::vector<Number> key{*first, tableau_.basis()[i] == artificial() ? 0 : 1};
      for (Index k = pairs_; k < 2 * pairs_; ++k)
        key.push_back(tableau_.entry(i, k) / abs(tableau_.entry(i, entering)));
      if (best && !(key < least)) continue;
      best = i;
      least = std::move(key);
    }
    return best;
  }

  [[nodiscard]] Table table(std::optional<Index> entering, std::optional<Index> row) const {
    Table result{{{{"basis"}}}};
    for (Index k = 0; k < system_.size(); ++k) result.rows[0].push_back({system_.name(k)});
    result.rows[0].push_back({"rhs"});
    if (entering) result.rows[0].push_back({"ratio"});
    for (Index i = 0; i < pairs_; ++i) {
      auto& cells =
          result.rows.emplace_back(std::vector<Cell>{{system_.name(tableau_.basis()[i])}});
      for (Index k = 0; k <= system_.size(); ++k)
        cells.push_back({tableau_.entry(i, k).str(),
                         entering == k && row == i ? Cell::Kind::pivot : Cell::Kind::number});
      if (!entering) continue;
      const auto value = ratio(i, *entering);
      cells.push_back(value ? Cell{value->str(), Cell::Kind::number} : Cell{"-"});
    }
    return result;
  }

  [[nodiscard]] std::vector<Number> point() const {
    return restated_.original_point([&](Index k) { return tableau_.value(k); });
  }

  /// Records a tableau and makes its pivot. Returns false at the end.
  bool step(std::optional<Index>& entering) {
    const std::optional<Index> row = entering ? leaving_row(*entering) : std::nullopt;
    auto& sections = lesson_.document.sections;
    Section& section = sections.emplace_back(
        Section{fmt::format("Tableau {}", sections.size() - 1), {table(entering, row)}});
    if (const std::vector<Number> x = point(); x.size() == 2) path_.push_back({x[0], x[1]});
    is_solved_ = !entering;
    if (is_solved_) {
      section.blocks.emplace_back(std::string(
          "Nothing is negative, and one of each pair is zero, so the conditions hold."));
      return false;
    }
    const std::string& name = system_.name(*entering);
    std::string reason =
        *entering == artificial()
            ? fmt::format("The artificial {} enters, far enough that nothing is negative. ", name)
            : fmt::format("{} has left, so its partner {} enters. ",
                          system_.name(partner(*entering)), name);
    if (!row || std::ssize(lesson_.steps.items) == most_lemke_pivots) {
      section.blocks.emplace_back(reason +
                                  (row ? "This is the limit on pivots, so the solver takes over."
                                       : "Nothing limits it, so the conditions have no solution, "
                                         "and the model has no optimum."));
      return false;
    }
    const Index leaving = tableau_.basis()[*row];
    reason += fmt::format("{} leaves: its ratio, {}, is the least.", system_.name(leaving),
                          ratio(*row, *entering)->str());
    section.blocks.emplace_back(reason);
    tableau_.pivot(*row, *entering, false);
    lesson_.steps.items.push_back(
        io::Json::object()
            .add("entering", name)
            .add("leaving", system_.name(leaving))
            .add("objective", objective_at(model_, ExactVector::from(point())).str())
            .add("reason", reason));
    entering = leaving == artificial() ? std::nullopt : std::optional(partner(leaving));
    return true;
  }

  /// The solver's prices fit every optimal point, so they check the pivots' own.
  void conclude() {
    Run ending{{}, solve(model_).certificate()};
    Certificate& proof = ending.certificate;
    if (is_solved_ && proof.status != Status::optimal)
      throw VerificationError("the worked solution disagrees with the solver");
    if (is_solved_) proof.primal = ExactVector::from(point());
    lesson_.certificate = sign_rows_.restored(whole_, proof);
    if (proof.status != Status::optimal)
      return lesson_.document.sections.push_back(conclusion_section(*linear_, ending));
    Section section = conclusion_section(Equations(tangent_at(model_, proof.primal)), ending);
    section.blocks.insert(
        section.blocks.begin(),
        std::string("The objective is nowhere better than its tangent at this point, so it is "
                    "enough that the point is "
                    "optimal for that tangent. The reduced costs below are the tangent's."));
    lesson_.document.sections.push_back(std::move(section));
  }

  const Model& whole_;
  SignRows sign_rows_;
  Model model_;
  std::shared_ptr<const Equations> linear_;
  std::vector<std::string> substitutions_;
  Restated restated_;
  Equations system_;
  Index pairs_;
  Tableau tableau_;
  bool is_solved_ = false;
  std::vector<Spot> path_;
  Lesson lesson_;
};

}  // namespace

Lesson kuhn_tucker_pivots(const Model& model) { return LemkeLesson(model).work(); }

}  // namespace exactlp::textbook
