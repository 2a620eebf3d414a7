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

Explanation work(const ExplainArguments& arguments) {
  check_outputs({arguments.model.path}, {arguments.output, arguments.certificate});
  ExplainOptions options = arguments.options;
  for (const auto& [entering, leaving] :
       pair_list(arguments.pivots, ':', "--pivots", "x2:c2,x1:c1")) {
    options.pivots.push_back({entering, leaving});
  }
  const Model model = read_model(arguments.model.path, arguments.model.options());
  Explanation explanation = explain(model, options);
  if (arguments.certificate && explanation.certificate().status != Status::stopped) {
    write_certificate(model, explanation.certificate(), *arguments.certificate);
  }
  return explanation;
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

/// Writes the document where it was asked for, and the JSON if that was.
Exit deliver(const ExplainArguments& arguments, const Explanation& explanation,
             const std::function<std::string()>& document) {
  if (arguments.output) io::write_file(*arguments.output, document());
  if (arguments.json) print(explanation_json(explanation).dump() + '\n');
  if (!arguments.output && !arguments.json) print(document());
  const bool at_limit =
      explanation.certificate().status == Status::stopped && !explanation.ends_in_cycle();
  return at_limit ? Exit::stopped : Exit::proven;
}

}  // namespace

Exit run_explain(const ExplainArguments& arguments) {
  const Explanation explanation = work(arguments);
  return deliver(arguments, explanation,
                 [&] { return explanation.render(arguments.form, format_for(arguments)); });
}

Exit run_plot(const ExplainArguments& arguments) {
  const Explanation explanation = work(arguments);
  std::string svg = explanation.plot();
  return deliver(arguments, explanation, [&] { return svg; });
}

Exit run_check_steps(const CheckStepsArguments& arguments) {
  const StepsReport report =
      check_steps(read_model(arguments.model.path, arguments.model.options()), arguments.steps);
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
