// exactlp ranges, sweep, conflict and nearest
#include <fmt/core.h>

#include "analysis_view.hpp"
#include "answer_view.hpp"
#include "commands.hpp"
#include "exactlp/error.hpp"
#include "io/text/output_file.hpp"
#include "number/text.hpp"
#include "pair_list.hpp"
#include "run_control.hpp"

namespace exactlp::cli {
namespace {

Constraint row_named(const Model& model, std::string_view name) {
  if (const auto row = model.find_constraint(name)) return *row;
  throw Error(fmt::format("the model has no row {}", quote(name)));
}

Variable column_named(const Model& model, std::string_view name) {
  if (const auto column = model.find_variable(name)) return *column;
  throw Error(fmt::format("the model has no column {}", quote(name)));
}

/// Says so and returns true if there is no answer.
bool was_stopped(RunControl& control, const RunArguments& run, bool answered) {
  control.finish(answered ? Status::optimal : Status::stopped);
  if (!answered) print(run.json ? "{\"status\": \"stopped\"}\n" : answer_text({}));
  return !answered;
}

struct RangesArguments {
  RunArguments run;
  std::vector<std::string> rows;
  std::vector<std::string> columns;
  bool one_sided = false;
};

void ranges_options(Options& options, RangesArguments& arguments) {
  add_run_options(options, arguments.run);
  options.add("--row", arguments.rows, "Only this row; may be repeated")
      .takes("NAME")
      .one_at_a_time();
  options.add("--column", arguments.columns, "Only this column; may be repeated")
      .takes("NAME")
      .one_at_a_time();
  options.add("--one-sided", arguments.one_sided, "Give each row's price on both sides");
}

Exit run_ranges(const RangesArguments& arguments) {
  const RunArguments& run = arguments.run;
  RunControl control(run);
  check_outputs({run.model.path}, {run.certificate});
  const Model model = read_model(run.model.path, run.model.options());
  RangesOptions options{.one_sided_prices = arguments.one_sided, .solve = control.options(false)};
  for (const std::string& name : arguments.rows) options.only.emplace_back(row_named(model, name));
  for (const std::string& name : arguments.columns)
    options.only.emplace_back(column_named(model, name));

  const std::optional<Ranges> result = ranges(model, options);
  if (was_stopped(control, run, result.has_value())) return Exit::stopped;
  if (run.certificate) write_certificate(model, result->optimum, *run.certificate, run.threads);
  print(run.json ? ranges_json(model, *result).dump() + '\n' : ranges_text(model, *result));
  return Exit::proven;
}

struct SweepArguments {
  RunArguments run;
  std::optional<std::string> rhs;  ///< "NAME=D,..."
  std::optional<std::string> cost;
  std::string from;
  std::string to;
  std::optional<std::string> plot;
};

void sweep_options(Options& options, SweepArguments& arguments) {
  add_model(options, arguments.run.model, arguments.run.json);
  add_limits(options, arguments.run);
  options.add("--rhs", arguments.rhs, "Add t times D to these rows' sides").takes("NAME=D,...");
  options.add("--cost", arguments.cost, "Add t times D to these costs").takes("NAME=D,...");
  options.add("--from", arguments.from, "The first t").takes("A").required();
  options.add("--to", arguments.to, "The last t").takes("B").required();
  options.add_file("--output,--plot", arguments.plot, "Draw the optimal value as SVG");
}

Exit run_sweep(const SweepArguments& arguments) {
  const RunArguments& run = arguments.run;
  if (arguments.rhs.has_value() == arguments.cost.has_value())
    throw Error("give one of --rhs NAME=D,... and --cost NAME=D,...");
  RunControl control(run);
  check_outputs({run.model.path}, {arguments.plot});
  const Model model = read_model(run.model.path, run.model.options());
  SweepOptions options{arguments.rhs ? SweepOptions::Data::sides : SweepOptions::Data::costs,
                       {},
                       number_for("--from", arguments.from),
                       number_for("--to", arguments.to),
                       control.options(false)};
  const auto index_of = [&](std::string_view name) {
    return arguments.rhs ? row_named(model, name).index : column_named(model, name).index;
  };
  options.direction = arguments.rhs ? named_values("--rhs", *arguments.rhs, index_of)
                                    : named_values("--cost", *arguments.cost, index_of);

  const std::vector<Piece> pieces = sweep(model, options);
  if (was_stopped(control, run, !pieces.empty())) return Exit::stopped;
  if (arguments.plot) io::write_file(*arguments.plot, plot_sweep(pieces));
  print(run.json ? sweep_json(model, pieces).dump() + '\n' : sweep_text(model, pieces));
  return Exit::proven;
}

struct ConflictArguments {
  RunArguments run;
  std::optional<std::string> output;
};

void conflict_options(Options& options, ConflictArguments& arguments) {
  add_run_options(options, arguments.run);
  options.add_file("--output", arguments.output, "Write the conflict as a model");
}

Exit run_conflict(const ConflictArguments& arguments) {
  const RunArguments& run = arguments.run;
  RunControl control(run);
  check_outputs({run.model.path}, {run.certificate, arguments.output});
  const Model model = read_model(run.model.path, run.model.options());

  const std::optional<Conflict> result = conflict(model, control.options(false));
  if (was_stopped(control, run, result.has_value())) return Exit::stopped;
  if (arguments.output) write_model(result->model, *arguments.output, {.on_note = print_note});
  if (run.certificate) write_certificate(model, result->certificate, *run.certificate, run.threads);
  print(run.json ? conflict_json(model, *result).dump() + '\n' : conflict_text(model, *result));
  return Exit::proven;
}

struct NearestArguments {
  RunArguments run;
  std::string point;
  std::optional<std::string> model_output;
};

void nearest_options(Options& options, NearestArguments& arguments) {
  add_run_options(options, arguments.run);
  options
      .add("--point", arguments.point,
           "Its coordinates, as 1,2 or as x=1,y=2; one that is not named is 0")
      .takes("POINT")
      .required();
  options.add_file("--model", arguments.model_output, "Write the QP that the certificate is for");
}

Exit run_nearest(const NearestArguments& arguments) {
  const RunArguments& run = arguments.run;
  RunControl control(run);
  check_outputs({run.model.path}, {run.certificate, arguments.model_output});
  const Model model = read_model(run.model.path, run.model.options());
  const std::vector<Number> point = point_from("--point", arguments.point, column_names(model));

  const std::optional<Projection> result = nearest(model, point, control.options(false));
  if (was_stopped(control, run, result.has_value())) return Exit::stopped;
  if (arguments.model_output)
    write_model(result->model, *arguments.model_output, {.on_note = print_note});
  if (run.certificate)
    write_certificate(result->model, result->certificate, *run.certificate, run.threads);
  print(run.json ? nearest_json(*result).dump() + '\n' : nearest_text(*result));
  return Exit::proven;
}

}  // namespace

Commands analysis_commands() {
  return {command("ranges", "Show how far each side and cost can move", "production.lp",
                  ranges_options, run_ranges),
          command("sweep", "Trace the optimum as sides or costs move",
                  "production.lp --rhs labour=1 --from -4 --to 8", sweep_options, run_sweep),
          command("conflict", "Show why a model is infeasible", "overbooked.lp", conflict_options,
                  run_conflict),
          command("nearest", "Project a point onto the feasible region",
                  "production.lp --point x1=20,x2=5", nearest_options, run_nearest)};
}

}  // namespace exactlp::cli
