// exactlp transport, assign, game, flow and tsp
#include "answer_view.hpp"
#include "commands.hpp"
#include "exactlp/error.hpp"
#include "io/text/output_file.hpp"
#include "problem_views.hpp"
#include "run_control.hpp"
#include "search_view.hpp"

namespace exactlp::cli {
namespace {

struct ProblemArguments {
  RunArguments run;  ///< Its model's path is the problem's file.
  std::optional<std::string> model_output;
  std::optional<std::string> output;
  bool maximize = false;
  bool steps = false;
  bool tour = false;
};

/// What every problem's command does around its own reading and solving.
class ProblemRun {
 public:
  explicit ProblemRun(const ProblemArguments& arguments)
      : arguments_(arguments), control_(arguments.run) {
    check_outputs({path()}, {arguments.run.certificate, arguments.model_output, arguments.output});
  }

  [[nodiscard]] const std::string& path() const { return arguments_.run.model.path; }
  [[nodiscard]] const Limits& limits() const { return arguments_.run.model.limits; }
  SolveOptions options() { return control_.options(arguments_.tour); }

  /// `view` is called only if the answer is optimal.
  Exit finish(const Proof& proof, const std::function<View()>& view) {
    control_.finish(proof.certificate.status);
    return report(proof, proof.certificate.status == Status::optimal ? view() : View());
  }

  /// A search has something to show even if it is stopped.
  Exit finish_search(const Proof& proof, StopReason reason, View view) {
    control_.finish_search(reason);
    return report(proof, std::move(view), reason);
  }

 private:
  Exit report(const Proof& proof, View shown, StopReason reason = StopReason::none) {
    const RunArguments& run = arguments_.run;
    const Status status = proof.certificate.status;
    const bool has_range = proof.certificate.bound.has_value();
    if (arguments_.model_output) write_model(proof.model, *arguments_.model_output);
    if (run.certificate && (status != Status::stopped || has_range))
      write_if_room(reason, [&] {
        write_certificate(proof.model, proof.certificate, *run.certificate, run.threads);
      });
    if (arguments_.output && (status == Status::optimal || has_range))
      io::write_file(*arguments_.output, shown.csv);
    io::Json object = io::Json::object();
    add_answer(object, proof.certificate);
    if (has_range) {
      add_range(object, proof.model, proof.certificate);
      shown.text.insert(0, range_text(proof.model, proof.certificate));
    }
    std::ranges::move(shown.json.items, std::back_inserter(object.items));
    print(run.json ? object.dump() + '\n' : answer_text(proof.certificate) + shown.text);
    return status == Status::stopped ? Exit::stopped : Exit::proven;
  }

  const ProblemArguments& arguments_;
  RunControl control_;
};

void add_problem(Options& options, ProblemArguments& arguments, const std::string& help) {
  add_input(options, arguments.run, help);
  add_input_limits(options, arguments.run.model.limits);
  add_limits(options, arguments.run);
  options.add_file("--model", arguments.model_output, "Write the problem's model");
  options.add_file("--certificate", arguments.run.certificate,
                   "Write that model's proof, for lpverify");
}

void add_csv_output(Options& options, ProblemArguments& arguments) {
  options.add_file("--output", arguments.output, "Write the solution as CSV");
}

void transport_options(Options& options, ProblemArguments& arguments) {
  add_problem(options, arguments,
              "Costs as CSV, with supplies as the last column and demands as the last row");
  add_csv_output(options, arguments);
}

Exit run_transport(const ProblemArguments& arguments) {
  ProblemRun run(arguments);
  const Table table = read_table(run.path(), TableKind::transport, run.limits(), print_note);
  const Plan plan = transport(table, run.options());
  return run.finish(plan.proof, [&] { return plan_view(table, plan, TableKind::transport); });
}

void assign_options(Options& options, ProblemArguments& arguments) {
  add_problem(options, arguments, "Costs as CSV");
  add_csv_output(options, arguments);
  options.add("--maximize", arguments.maximize, "Read the cells as gains");
}

Exit run_assign(const ProblemArguments& arguments) {
  ProblemRun run(arguments);
  const Table table = read_table(run.path(), TableKind::assignment, run.limits(), print_note);
  const Plan plan =
      assign(table, arguments.maximize ? Sense::maximize : Sense::minimize, run.options());
  return run.finish(plan.proof, [&] { return plan_view(table, plan, TableKind::assignment); });
}

void game_options(Options& options, ProblemArguments& arguments) {
  add_problem(options, arguments, "Payoffs to the row player as CSV");
}

Exit run_game(const ProblemArguments& arguments) {
  ProblemRun run(arguments);
  const Table table = read_table(run.path(), TableKind::game, run.limits(), print_note);
  const Game game = solve_game(table, run.options());
  return run.finish(game.proof, [&] { return game_view(table, game); });
}

void flow_options(Options& options, ProblemArguments& arguments) {
  add_problem(options, arguments, "A DIMACS max or min file");
  add_csv_output(options, arguments);
  options.add("--steps", arguments.steps, "Show the labelling method's labels and paths");
}

Exit run_flow(const ProblemArguments& arguments) {
  ProblemRun run(arguments);
  const Network network = read_dimacs(run.path(), run.limits(), print_note);
  if (arguments.steps) problems::require_terminals(network);
  Flow flow = solve_flow(network, run.options());
  std::optional<problems::LabellingRun> steps;
  if (arguments.steps && flow.proof.certificate.status == Status::optimal)
    steps = problems::work_by_labels(network, flow);
  return run.finish(flow.proof, [&] { return flow_view(network, flow, steps); });
}

void tsp_options(Options& options, ProblemArguments& arguments) {
  add_problem(options, arguments, "A symmetric TSPLIB file");
  add_csv_output(options, arguments);
  options.add("--tour", arguments.tour, "Branch to a shortest tour");
  add_node_limit(options, arguments.run);
}

Exit run_tsp(const ProblemArguments& arguments) {
  if (arguments.run.node_limit && !arguments.tour) throw Error("--node-limit needs --tour");
  ProblemRun run(arguments);
  const Distances distances = read_tsplib(run.path(), run.limits(), print_note);
  if (arguments.tour) {
    const ShortestTour best = shortest_tour(distances, run.options());
    return run.finish_search(best.proof, best.stop_reason, tour_view(best));
  }
  const SubtourBound bound = subtour_bound(distances, run.options());
  return run.finish(bound.proof, [&] { return tour_view(bound); });
}

}  // namespace

Commands problem_commands() {
  return {command("transport", "Ship supplies to demands at least cost", "plants.csv",
                  transport_options, run_transport),
          command("assign", "Pair rows with columns at least cost", "crews.csv", assign_options,
                  run_assign),
          command("game", "Solve a two-person zero-sum game", "cards.csv", game_options, run_game),
          command("flow", "Find a maximum flow, or a flow of least cost", "pipes.max --steps",
                  flow_options, run_flow),
          command("tsp", "Bound or find a travelling salesman's shortest tour", "towns.tsp --tour",
                  tsp_options, run_tsp)};
}

}  // namespace exactlp::cli
