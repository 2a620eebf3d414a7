#include "problem_commands.hpp"

#include "answer_view.hpp"
#include "io/output_file.hpp"
#include "problem_views.hpp"

namespace exactlp::cli {
namespace {

/// What every problem's command does around its own reading and solving.
class ProblemRun {
 public:
  explicit ProblemRun(const ProblemArguments& arguments)
      : arguments_(arguments), control_(arguments.run) {
    check_outputs({path()}, {arguments.run.certificate, arguments.model_output, arguments.output});
  }

  [[nodiscard]] const std::string& path() const { return arguments_.run.model.path; }
  [[nodiscard]] const Limits& limits() const { return arguments_.run.model.limits; }
  SolveOptions options() { return control_.options(); }

  /// `view` is called only if the answer is optimal.
  Exit finish(const Proof& proof, const std::function<View()>& view) {
    const RunArguments& run = arguments_.run;
    const Status status = proof.certificate.status;
    control_.finish(status);
    if (arguments_.model_output) write_model(proof.model, *arguments_.model_output);
    if (run.certificate && status != Status::stopped)
      write_certificate(proof.model, proof.certificate, *run.certificate, run.threads);
    View shown = status == Status::optimal ? view() : View();
    if (arguments_.output && status == Status::optimal)
      io::write_file(*arguments_.output, shown.csv);
    io::Json object = io::Json::object();
    add_answer(object, proof.certificate);
    std::ranges::move(shown.json.items, std::back_inserter(object.items));
    print(run.json ? object.dump() + '\n' : answer_text(proof.certificate) + shown.text);
    return status == Status::stopped ? Exit::stopped : Exit::proven;
  }

 private:
  const ProblemArguments& arguments_;
  RunControl control_;
};

}  // namespace

Exit run_transport(const ProblemArguments& arguments) {
  ProblemRun run(arguments);
  const Table table = read_table(run.path(), TableKind::transport, run.limits());
  const Plan plan = transport(table, run.options());
  return run.finish(plan.proof, [&] { return plan_view(table, plan, TableKind::transport); });
}

Exit run_assign(const ProblemArguments& arguments) {
  ProblemRun run(arguments);
  const Table table = read_table(run.path(), TableKind::assignment, run.limits());
  const Plan plan =
      assign(table, arguments.maximize ? Sense::maximize : Sense::minimize, run.options());
  return run.finish(plan.proof, [&] { return plan_view(table, plan, TableKind::assignment); });
}

Exit run_game(const ProblemArguments& arguments) {
  ProblemRun run(arguments);
  const Table table = read_table(run.path(), TableKind::game, run.limits());
  const Game game = solve_game(table, run.options());
  return run.finish(game.proof, [&] { return game_view(table, game); });
}

Exit run_flow(const ProblemArguments& arguments) {
  ProblemRun run(arguments);
  const Network network = read_dimacs(run.path(), run.limits());
  const auto paths = arguments.steps ? std::optional(augmenting_paths(network)) : std::nullopt;
  const Flow flow = solve_flow(network, run.options());
  return run.finish(flow.proof, [&] { return flow_view(network, flow, paths); });
}

Exit run_tsp(const ProblemArguments& arguments) {
  ProblemRun run(arguments);
  const Distances distances = read_tsplib(run.path(), run.limits());
  const SubtourBound bound = subtour_bound(distances, run.options());
  return run.finish(bound.proof, [&] { return tour_view(bound); });
}

}  // namespace exactlp::cli
