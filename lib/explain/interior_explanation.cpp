#include <fmt/core.h>

#include "exactlp/error.hpp"
#include "exactlp/solve.hpp"
#include "explain/newton.hpp"
#include "explain/picture.hpp"
#include "explain/sign_rows.hpp"
#include "explain/views.hpp"
#include "linalg/reals.hpp"
#include "number/text.hpp"
#include "transform/standard_forms.hpp"

namespace exactlp {

struct InteriorExplanation::Data {
  Data(const Model& whole, const InteriorOptions& options);

  [[nodiscard]] std::vector<double> first_iterate(const InteriorOptions& options) const;
  /// The model's own columns at an iterate.
  [[nodiscard]] std::vector<Number> point_at(const NewtonStep& step) const;
  [[nodiscard]] textbook::Section statement() const;
  [[nodiscard]] textbook::Section conclusion() const;

  textbook::SignRows sign_rows;
  textbook::Equations original;
  std::vector<std::string> substitutions;
  Restated restated;
  textbook::NewtonRun run;
  textbook::Run answer;  // It has no frames.
  Certificate certificate;
  std::int64_t pivots = 0;
};

namespace {

/// Which of its bounds a value is at, to the accuracy of a converged iterate.
template <class Line>
BasisStatus rounded_status(const Number& value, const Line& line) {
  const auto is_at = [&](const Number& bound) {
    return bound.is_finite() && 10'000 * abs(value - bound) < 1 + abs(bound);
  };
  if (is_at(line.lower)) return BasisStatus::at_lower;
  return is_at(line.upper) ? BasisStatus::at_upper : BasisStatus::basic;
}

Basis rounded_basis(const Model& model, const std::vector<Number>& point) {
  Basis basis;
  std::vector<Number> activities(model.row_count());
  for (Index j = 0; j < model.column_count(); ++j) {
    basis.columns.push_back(rounded_status(point[j], model.columns()[j]));
    for (const auto& [i, value] : model.entries({j})) activities[i] += value * point[j];
  }
  for (Index i = 0; i < model.row_count(); ++i)
    basis.rows.push_back(rounded_status(activities[i], model.rows()[i]));
  return basis;
}

template <class Handle>
textbook::Table iterate_table(
    const Model& model, const std::vector<std::pair<std::string, std::vector<double>>>& vectors) {
  textbook::Table table{{{{""}}}};
  for (Index k = 0; k < std::ssize(vectors[0].second); ++k)
    table.rows[0].push_back({printable(model.name(Handle{k}))});
  for (const auto& [label, values] : vectors) {
    table.rows.push_back({{label}});
    for (const double value : values) table.rows.back().push_back({fmt::format("{:.6f}", value)});
  }
  return table;
}

}  // namespace

InteriorExplanation::Data::Data(const Model& whole, const InteriorOptions& options)
    : sign_rows(whole),
      original(sign_rows.dropped_from(whole)),
      restated(restate(original.model, StandardForm::equality,
                       [this](const std::string& note) { substitutions.push_back(note); })) {
  const Model& model = original.model;
  Model& equations = restated.model;
  if (model.sense() == Sense::maximize) {
    equations.set_sense(Sense::minimize);
    equations.set_constant(-equations.constant());
    for (Index j = 0; j < equations.column_count(); ++j)
      equations.set_cost({j}, -equations.columns()[j].cost);
  }
  run = textbook::iterate_newton(equations, first_iterate(options));
  SolveOptions warm;
  if (run.has_converged) warm.start = rounded_basis(model, point_at(run.steps.back()));
  const Result result = solve(model, warm);
  answer.certificate = result.certificate();
  certificate = sign_rows.restored(whole, answer.certificate);
  pivots = result.statistics().float_pivots + result.statistics().exact_pivots;
}

std::vector<double> InteriorExplanation::Data::first_iterate(const InteriorOptions& options) const {
  if (options.from.empty()) return {};
  const Model& equations = restated.model;
  std::vector<std::optional<Number>> x(equations.column_count());
  for (const auto& [name, value] : options.from) {
    const auto own = original.model.find_variable(name);
    const auto added = equations.find_variable(name);
    if (!own && !added)
      throw Error(fmt::format("the start has {}, which is no variable", quote(name)));
    const Expression column = own ? restated.columns[own->index] : Expression(*added);
    for (const auto& [j, sign] : column.terms()) {
      if (x[j]) throw Error(fmt::format("the start has {} twice", quote(name)));
      x[j] = (value - column.constant()) / sign;
      // A free variable is the difference of two.
      if (column.terms().size() > 1) x[j] = std::max(*x[j], Number()) + 1;
      if (*x[j] <= 0 || !std::isnormal(scaled_double(*x[j], 0))) {
        throw Error(fmt::format("the start must be inside the bounds, and {} = {} is not",
                                printable(name), value.str()));
      }
    }
  }
  // The slacks come after the columns, each in its row alone.
  Index first_slack = 0;
  for (const Expression& column : restated.columns)
    first_slack += static_cast<Index>(column.terms().size());
  std::vector<Number> activities(equations.row_count());
  std::vector<double> result;
  for (Index j = 0; j < equations.column_count(); ++j) {
    if (!x[j] && j >= first_slack) {
      const auto& [i, sign] = equations.entries({j})[0];
      if (const Number left = (equations.rows()[i].lower - activities[i]) / sign; left > 0)
        x[j] = left;
    }
    for (const auto& [i, value] : equations.entries({j})) activities[i] += value * x[j].value_or(1);
    result.push_back(scaled_double(x[j].value_or(1), 0));
  }
  return result;
}

std::vector<Number> InteriorExplanation::Data::point_at(const NewtonStep& step) const {
  return restated.original_point([&](Index k) { return Number::from_binary(step.x[k]); });
}

textbook::Section InteriorExplanation::Data::statement() const {
  textbook::Section section = statement_section(original);
  section.blocks.emplace_back(fmt::format(
      "The method minimises c'x subject to Ax = b and x >= 0, so each inequality gets a slack{}. "
      "Each step is Newton's on Ax = b, A'y + z = c and x z = mu, where mu is a tenth of the mean "
      "of the products x z. It goes at most 0.95 of the way to where an x or a z would be zero. "
      "The iterates are floating-point numbers, and prove nothing.",
      original.model.sense() == Sense::maximize ? ", and the objective changes sign" : ""));
  if (!substitutions.empty()) section.blocks.emplace_back(textbook::List{substitutions});
  return section;
}

textbook::Section InteriorExplanation::Data::conclusion() const {
  textbook::Section section = conclusion_section(original, answer);
  std::string bridge = "The iteration does not converge, so the simplex method gives the answer.";
  if (run.has_converged) {
    bridge =
        "Rounding takes each value that is nearly at a bound to be at it, and solves for the "
        "others exactly.";
    if (pivots > 0) bridge += " That is not yet an optimal basis, and simplex pivots do the rest.";
  }
  section.blocks.insert(section.blocks.begin(), bridge);
  return section;
}

InteriorExplanation explain_interior(const Model& model) { return explain_interior(model, {}); }

InteriorExplanation explain_interior(const Model& model, const InteriorOptions& options) {
  return InteriorExplanation(std::make_shared<const InteriorExplanation::Data>(model, options));
}

const Certificate& InteriorExplanation::certificate() const { return data_->certificate; }
const Model& InteriorExplanation::equations() const { return data_->restated.model; }
const std::vector<NewtonStep>& InteriorExplanation::steps() const { return data_->run.steps; }

std::string InteriorExplanation::render(DocumentFormat format) const {
  textbook::Document document{title_for("The interior-point method", data_->original),
                              {data_->statement()}};
  for (const auto& [mu, length, x, y, z] : steps()) {
    const std::size_t number = document.sections.size() - 1;
    document.sections.push_back(
        {number == 0
             ? "Start"
             : fmt::format("Step {}: mu = {:.4g}, step length = {:.4g}", number, mu, length),
         {iterate_table<Variable>(equations(), {{"x", x}, {"z", z}}),
          iterate_table<Constraint>(equations(), {{"y", y}})}});
  }
  document.sections.push_back(data_->conclusion());
  return written_as(format, document,
                    [this] { return data_->original.model.column_count() == 2 ? plot() : ""; });
}

std::string InteriorExplanation::plot() const {
  std::vector<textbook::Spot> iterates;
  for (const NewtonStep& step : steps()) {
    if (const std::vector<Number> point = data_->point_at(step); point.size() == 2)
      iterates.push_back({point[0], point[1]});
  }
  return draw(data_->original, iterates, certificate());
}

}  // namespace exactlp
