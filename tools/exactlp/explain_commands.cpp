#include "explain_commands.hpp"

#include <fmt/core.h>

#include "answer_view.hpp"
#include "common/render.hpp"
#include "exactlp/error.hpp"
#include "io/output_file.hpp"
#include "number/text.hpp"
#include "pair_list.hpp"
#include "run_control.hpp"

namespace exactlp::cli {
namespace {

using io::Json;

ExplainOptions simplex_options(const ExplainArguments& arguments) {
  ExplainOptions options = arguments.options;
  for (const auto& [entering, leaving] :
       pair_list(arguments.pivots, ':', "--pivots", "x2:storage,x1:labour")) {
    options.pivots.push_back({entering, leaving});
  }
  return options;
}

DocumentFormat format_for(const ExplainArguments& arguments) {
  if (arguments.format) return *arguments.format;
  const std::string extension = io::content_extension(arguments.output.value_or(""));
  if (extension == ".html" || extension == ".htm") return DocumentFormat::html;
  if (extension == ".tex") return DocumentFormat::latex;
  return extension == ".md" ? DocumentFormat::markdown : DocumentFormat::text;
}

Json explanation_json(const Explanation& explanation) {
  Json object = Json::object();
  if (explanation.ends_in_cycle()) {
    object.add("status", "cycling");
  } else {
    add_answer(object, explanation.certificate());
  }
  Json steps = Json::array();
  for (const auto& [pivot, objective, reason] : explanation.steps()) {
    steps.items.push_back(Json::object()
                              .add("entering", pivot.entering)
                              .add("leaving", pivot.leaving)
                              .add("objective", objective.str())
                              .add("reason", reason));
  }
  return object.add("steps", std::move(steps));
}

Json explanation_json(const InteriorExplanation& explanation) {
  const Model& equations = explanation.equations();
  const auto by_name = [&]<class Handle>(const std::vector<double>& values, Handle handle) {
    Json object = Json::object();
    for (handle.index = 0; handle.index < std::ssize(values); ++handle.index)
      object.add(equations.name(handle), Json::approximation(values[handle.index]));
    return object;
  };
  Json steps = Json::array();
  for (const auto& [mu, length, x, y, z] : explanation.steps()) {
    steps.items.push_back(Json::object()
                              .add("mu", Json::approximation(mu))
                              .add("step_length", Json::approximation(length))
                              .add("x", by_name(x, Variable()))
                              .add("y", by_name(y, Constraint()))
                              .add("z", by_name(z, Variable())));
  }
  Json object = Json::object();
  add_answer(object, explanation.certificate());
  return object.add("steps", std::move(steps));
}

/// Writes the document and the certificate where they were asked for, and the JSON if that was.
template <class Explained>
void deliver(const ExplainArguments& arguments, const Model& model, const Explained& explanation,
             const std::function<std::string()>& document) {
  const std::string text = arguments.output || !arguments.json ? document() : "";
  if (arguments.certificate && explanation.certificate().status == Status::stopped) {
    print_note("the run ended without an answer, so no certificate is written");
  } else if (arguments.certificate) {
    write_certificate(model, explanation.certificate(), *arguments.certificate);
  }
  if (arguments.output) io::write_file(*arguments.output, text);
  if (arguments.json) print(explanation_json(explanation).dump() + '\n');
  if (!arguments.output && !arguments.json) print(text);
}

Exit work(const ExplainArguments& arguments, bool as_picture) {
  check_outputs({arguments.model.path}, {arguments.output, arguments.certificate});
  const ExplainOptions options = simplex_options(arguments);
  const Model model = read_model(arguments.model.path, arguments.model.options());
  if (arguments.interior) {
    if (options.rule || !options.pivots.empty() || options.start != Start::two_phase ||
        arguments.form != TableauForm::full)
      throw Error(
          "--rule, --pivots, --start and --form are for the simplex method, not --method interior");
    const InteriorExplanation explanation = explain_interior(model);
    deliver(arguments, model, explanation, [&] {
      return as_picture ? explanation.plot() : explanation.render(format_for(arguments));
    });
    return Exit::proven;
  }
  const Explanation explanation = explain(model, options);
  deliver(arguments, model, explanation, [&] {
    return as_picture ? explanation.plot()
                      : explanation.render(arguments.form, format_for(arguments));
  });
  const bool at_limit =
      explanation.certificate().status == Status::stopped && !explanation.ends_in_cycle();
  return at_limit ? Exit::stopped : Exit::proven;
}

}  // namespace

Exit run_explain(const ExplainArguments& arguments) { return work(arguments, false); }

Exit run_plot(const ExplainArguments& arguments) { return work(arguments, true); }

Exit run_check_steps(const CheckStepsArguments& arguments) {
  const StepsReport report =
      check_steps(read_model(arguments.model.path, arguments.model.options()), arguments.steps,
                  arguments.model.limits);
  std::string text;
  Json errors = Json::array();
  for (const StepError& error : report.errors) {
    text += fmt::format("Tableau {}, line {}: {}\n", error.tableau, error.line,
                        printable(error.message));
    errors.items.push_back(Json::object()
                               .add("kind", error.is_pivot ? "pivot" : "entry")
                               .add("tableau", Json::integer(error.tableau))
                               .add("line", Json::integer(error.line))
                               .add("row", error.row)
                               .add("column", error.column)
                               .add("found", error.found)
                               .add("expected", error.expected)
                               .add("message", error.message));
  }
  text += fmt::format("{} in {} {}.\n",
                      report.errors.empty() ? "No errors" : counted(report.errors.size(), "error"),
                      report.tableaux, report.tableaux == 1 ? "tableau" : "tableaux");
  print(arguments.json ? Json::object()
                                 .add("tableaux", Json::integer(report.tableaux))
                                 .add("errors", std::move(errors))
                                 .dump() +
                             '\n'
                       : text);
  return report.errors.empty() ? Exit::proven : Exit::refuted;
}

}  // namespace exactlp::cli
