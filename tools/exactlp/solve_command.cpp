#include "solve_command.hpp"

#include "answer_view.hpp"
#include "model/shape.hpp"

namespace exactlp::cli {
namespace {

/// With more rows and columns than this, the solution would scroll the answer off the screen.
constexpr Index small_model = 60;

}  // namespace

Exit run_solve(const SolveArguments& arguments) {
  const RunArguments& run = arguments.run;
  RunControl control(run);
  // A resumed run may well write its basis where it read it.
  check_outputs({run.model.path}, {run.certificate, arguments.vipr, arguments.write_basis});
  if (arguments.read_basis)
    check_outputs({arguments.read_basis}, {run.certificate, arguments.vipr});

  const Model model = read_model(run.model.path, run.model.options());
  if (arguments.vipr) require_linear(model, "--vipr");
  if (arguments.write_basis) require_linear(model, "--write-basis");
  std::optional<Basis> start;
  if (arguments.read_basis) start = read_basis(model, *arguments.read_basis);
  const double reading = control.seconds();

  SolveOptions options = control.options();
  options.exact_only = arguments.exact_only;
  options.method = arguments.method;
  options.start = std::move(start);
  const Result result = solve(model, options);
  control.finish(result.status());
  const double solved = control.seconds();

  const bool answered = result.status() != Status::stopped;
  if (answered && run.certificate) {
    write_certificate(model, result.certificate(), *run.certificate, run.threads);
  }
  if (arguments.vipr && result.status() == Status::unbounded) {
    print_note(
        "VIPR cannot state that a model is unbounded, so none is written; --certificate can");
  } else if (arguments.vipr && answered) {
    write_vipr(model, result.certificate(), *arguments.vipr);
  }
  if (arguments.write_basis) write_basis(model, result.basis(), *arguments.write_basis);

  Statistics statistics = result.statistics();
  statistics.stages.insert(statistics.stages.begin(), {"reading", reading});
  statistics.stages.push_back({"writing", control.seconds() - solved});

  if (run.json) {
    io::Json object = io::Json::object();
    add_answer(object, result.certificate());
    if (arguments.values) add_solution(object, model, result.certificate());
    if (arguments.statistics) object.add("statistics", statistics_json(statistics));
    print(object.dump() + '\n');
  } else {
    const bool values = arguments.values || model.row_count() + model.column_count() <= small_model;
    print(answer_text(result.certificate()) +
          (values ? solution_text(model, result.certificate()) : "") +
          (arguments.statistics ? statistics_text(statistics) : ""));
  }
  return answered ? Exit::proven : Exit::stopped;
}

}  // namespace exactlp::cli
