// exactlp check-steps
#include <fmt/core.h>

#include "commands.hpp"
#include "common/program.hpp"
#include "common/render.hpp"
#include "exactlp/explain.hpp"
#include "number/text.hpp"
#include "run_control.hpp"

namespace exactlp::cli {
namespace {

using io::Json;

struct CheckStepsArguments {
  ModelArguments model;
  std::string steps;
  bool json = false;
};

void check_steps_options(Options& options, CheckStepsArguments& arguments) {
  add_model(options, arguments.model, arguments.json);
  options.add("STEPS", arguments.steps, "Tableaux as text, CSV, Markdown, LaTeX or HTML")
      .required();
}

Exit run_check_steps(const CheckStepsArguments& arguments) {
  const StepsReport report =
      check_steps(read_model(arguments.model.path, arguments.model.options()), arguments.steps,
                  arguments.model.limits);
  std::string text = fmt::format("Read as: {}.\n", printable(report.reading));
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
  Json unchecked = Json::array();
  for (const std::size_t line : report.unchecked_lines) {
    text += fmt::format("Line {} looks like data, but was not checked.\n", line);
    unchecked.items.push_back(Json::integer(line));
  }
  if (report.stops_early)
    text += "The last tableau is not optimal: there is a pivot left to make.\n";
  if (report.needs_cut)
    text += "The last tableau solves the LP, but not the integer model: its point is not whole.\n";
  text += fmt::format("{} in {} {}.\n",
                      report.errors.empty() ? "No errors" : counted(report.errors.size(), "error"),
                      report.tableaux, report.tableaux == 1 ? "tableau" : "tableaux");
  print(arguments.json ? Json::object()
                                 .add("tableaux", Json::integer(report.tableaux))
                                 .add("errors", std::move(errors))
                                 .add("reading", report.reading)
                                 .add("unchecked_lines", std::move(unchecked))
                                 .add("stops_early", Json::boolean(report.stops_early))
                                 .add("needs_cut", Json::boolean(report.needs_cut))
                                 .dump() +
                             '\n'
                       : text);
  return report.errors.empty() ? Exit::proven : Exit::refuted;
}

}  // namespace

Commands check_steps_commands() {
  return {command("check-steps", "Find the misprints in a worked solution",
                  "production.lp production.steps", check_steps_options, run_check_steps)};
}

}  // namespace exactlp::cli
