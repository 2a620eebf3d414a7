// exactlp: the commands and their options. Each command's work is in a file of its own.
#include <memory>

#include "analysis_commands.hpp"
#include "certify_command.hpp"
#include "common/arguments.hpp"
#include "explain_commands.hpp"
#include "info_command.hpp"
#include "number/text.hpp"
#include "polyhedra_commands.hpp"
#include "problem_commands.hpp"
#include "solve_command.hpp"
#include "transform_commands.hpp"

namespace exactlp::cli {
namespace {

/// The commands, each with the arguments that it will be run on.
class Commands {
 public:
  explicit Commands(CLI::App& app) : app_(app) {}

  /// Options are declared only for the command that is used: all of them would add a millisecond.
  template <class Arguments>
  void add(const std::string& name, const std::string& summary,
           void (*declare)(CLI::App&, Arguments&), Exit (*run)(const Arguments&)) {
    CLI::App* command = app_.add_subcommand(name, summary);
    command->preparse_callback([=, this](std::size_t) {
      const auto arguments = std::make_shared<Arguments>();
      declare(*command, *arguments);
      chosen_ = [arguments, run] { return run(*arguments); };
    });
  }

  Exit run_chosen() { return chosen_(); }

 private:
  CLI::App& app_;
  std::function<Exit()> chosen_;
};

/// An option whose value is one of some words.
template <class Value, class Target>
void add_choice(CLI::App& command, const std::string& name, Target& target,
                const std::vector<std::pair<std::string, Value>>& choices,
                const std::string& help) {
  std::vector<std::string> words(choices.size());
  std::ranges::transform(choices, words.begin(), [](const auto& choice) { return choice.first; });
  const auto set = [&target, choices](const std::string& word) {
    target = std::ranges::find(choices, word, &std::pair<std::string, Value>::first)->second;
  };
  command.add_option_function<std::string>(name, set, help)->check(CLI::IsMember(words));
}

void add_file(CLI::App& command, const std::string& name, std::optional<std::string>& path,
              const std::string& help) {
  command.add_option(name, path, help)->type_name("FILE");
}

void add_model(CLI::App& command, ModelArguments& model, bool& json) {
  command.add_option("MODEL", model.path, "An MPS or LP file; - for standard input")->required();
  command.add_flag("--json", json, "Print one JSON object");
  add_reading_options(command, model);
}

/// For a command whose input is not a model, or need not be.
void add_input(CLI::App& command, RunArguments& run, const std::string& help) {
  command.add_option("FILE", run.model.path, help + "; - for standard input")->required();
  command.add_flag("--json", run.json, "Print one JSON object");
}

void add_limits(CLI::App& command, RunArguments& run) {
  command.add_option("--time-limit", run.time_limit, "Stop after this many seconds")
      ->type_name("S");
  command
      .add_option("--threads", run.threads,
                  "Use at most N threads; 0, the default, is one for each core")
      ->type_name("N");
}

void add_run_options(CLI::App& command, RunArguments& run) {
  add_model(command, run.model, run.json);
  add_limits(command, run);
  add_file(command, "--certificate", run.certificate, "Write the proof, for lpverify");
}

void solve_options(CLI::App& command, SolveArguments& arguments) {
  add_run_options(command, arguments.run);
  command.add_option("MORE", arguments.batch.files, "Further models, with a line for each");
  add_batch_options(command, arguments.batch, "Write each model's proof as DIR/NAME.json");
  add_file(command, "--vipr", arguments.vipr, "Write the proof as VIPR too");
  command.add_flag("--exact-only", arguments.exact_only, "Use the rational simplex alone");
  add_choice<SolveMethod>(command, "--method", arguments.method,
                          {{"auto", SolveMethod::automatic},
                           {"primal", SolveMethod::primal},
                           {"dual", SolveMethod::dual},
                           {"interior", SolveMethod::interior}},
                          "How floating point looks for the answer; by default auto");
  add_file(command, "--read-basis", arguments.read_basis, "Start from an MPS basis");
  add_file(command, "--write-basis", arguments.write_basis,
           "Write the last basis, even if stopped");
  command.add_flag("--values", arguments.values,
                   "Show the solution, also for a large model or in JSON");
  command.add_flag("--statistics", arguments.statistics, "Show pivots and the time of each stage");
}

void certify_options(CLI::App& command, CertifyArguments& arguments) {
  add_run_options(command, arguments.run);
  CLI::Option* file =
      command.add_option("CLAIM", arguments.claim_file, "A solver's solution or basis file");
  command.add_option("--claim", arguments.claim_status, "A status to test, in place of a file")
      ->check(CLI::IsMember({"infeasible", "unbounded"}))
      ->excludes(file);
  command
      .add_option("--tolerance", arguments.tolerance,
                  "Accept an objective within this relative error")
      ->type_name("T");
}

void ranges_options(CLI::App& command, RangesArguments& arguments) {
  add_run_options(command, arguments.run);
  command.add_option("--row", arguments.rows, "Only this row; may be repeated")
      ->type_name("NAME")
      ->allow_extra_args(false);
  command.add_option("--column", arguments.columns, "Only this column; may be repeated")
      ->type_name("NAME")
      ->allow_extra_args(false);
  command.add_flag("--one-sided", arguments.one_sided, "Give each row's price on both sides");
}

void sweep_options(CLI::App& command, SweepArguments& arguments) {
  add_model(command, arguments.run.model, arguments.run.json);
  add_limits(command, arguments.run);
  command.add_option("--rhs", arguments.rhs, "Add t times D to these rows' sides")
      ->type_name("NAME=D,...");
  command.add_option("--cost", arguments.cost, "Add t times D to these costs")
      ->type_name("NAME=D,...");
  command.add_option("--from", arguments.from, "The first t")->type_name("A")->required();
  command.add_option("--to", arguments.to, "The last t")->type_name("B")->required();
  add_file(command, "--plot", arguments.plot, "Draw the optimal value as SVG");
}

void conflict_options(CLI::App& command, ConflictArguments& arguments) {
  add_run_options(command, arguments.run);
  add_file(command, "--output", arguments.output, "Write the conflict as a model");
}

void nearest_options(CLI::App& command, NearestArguments& arguments) {
  add_run_options(command, arguments.run);
  command.add_option("--point", arguments.point, "Its coordinates; one that is left out is 0")
      ->type_name("NAME=V,...")
      ->required();
  add_file(command, "--model", arguments.model_output, "Write the QP that the certificate is for");
}

void add_method_options(CLI::App& command, ExplainArguments& arguments) {
  add_model(command, arguments.model, arguments.json);
  add_choice<bool>(command, "--method", arguments.interior,
                   {{"simplex", false}, {"interior", true}}, "By default simplex");
  add_choice<Rule>(command, "--rule", arguments.options.rule,
                   {{"dantzig", Rule::dantzig},
                    {"bland", Rule::bland},
                    {"lexicographic", Rule::lexicographic},
                    {"greatest-improvement", Rule::greatest_improvement},
                    {"steepest-edge", Rule::steepest_edge},
                    {"random", Rule::random}},
                   "The pivot rule; by default Dantzig's, and Bland's once that has cycled");
  command.add_option("--seed", arguments.options.seed, "For the random rule")->type_name("N");
  add_choice<Start>(command, "--start", arguments.options.start,
                    {{"two-phase", Start::two_phase},
                     {"big-m", Start::big_m},
                     {"bad-row", Start::bad_row},
                     {"dual", Start::dual}},
                    "How to begin if the slack basis is infeasible; by default two-phase");
  command.add_option("--pivots", arguments.pivots, "Make these pivots first")
      ->type_name("ENTERING:LEAVING,...");
  add_file(command, "--output", arguments.output, "Write to a file instead of standard output");
  add_file(command, "--certificate", arguments.certificate, "Write the proof, for lpverify");
}

void explain_options(CLI::App& command, ExplainArguments& arguments) {
  add_method_options(command, arguments);
  add_choice<TableauForm>(command, "--form", arguments.form,
                          {{"full", TableauForm::full},
                           {"condensed", TableauForm::condensed},
                           {"dictionary", TableauForm::dictionary},
                           {"revised", TableauForm::revised},
                           {"inequality", TableauForm::inequality},
                           {"integer", TableauForm::integer}},
                          "How each step is shown; by default full");
  add_choice<DocumentFormat>(command, "--format", arguments.format,
                             {{"text", DocumentFormat::text},
                              {"markdown", DocumentFormat::markdown},
                              {"latex", DocumentFormat::latex},
                              {"html", DocumentFormat::html}},
                             "By default, as the output's extension says, or else text");
}

void check_steps_options(CLI::App& command, CheckStepsArguments& arguments) {
  add_model(command, arguments.model, arguments.json);
  command.add_option("STEPS", arguments.steps, "Tableaux as text, CSV or Markdown")->required();
}

void add_transform_options(CLI::App& command, TransformArguments& arguments) {
  add_choice<StandardForm>(command, "--form", arguments.form,
                           {{"inequality", StandardForm::inequality},
                            {"canonical", StandardForm::canonical},
                            {"equality", StandardForm::equality}},
                           "Ax <= b with x free; the same with x >= 0; or Ax = b with x >= 0");
  add_choice<Format>(command, "--format", arguments.format,
                     {{"lp", Format::lp}, {"mps", Format::mps}, {"fixed-mps", Format::fixed_mps}},
                     "By default, as the output's extension says");
}

void dual_options(CLI::App& command, TransformArguments& arguments) {
  add_model(command, arguments.model, arguments.json);
  add_file(command, "--output", arguments.output, "Write to a file instead of standard output");
  add_transform_options(command, arguments);
}

void convert_options(CLI::App& command, TransformArguments& arguments) {
  add_model(command, arguments.model, arguments.json);
  command.add_option("OUT", arguments.output, "The file to write; standard output if left out");
  add_transform_options(command, arguments);
}

void info_options(CLI::App& command, InfoArguments& arguments) {
  add_model(command, arguments.model, arguments.json);
}

void add_problem(CLI::App& command, ProblemArguments& arguments, const std::string& help) {
  add_input(command, arguments.run, help);
  add_input_limits(command, arguments.run.model.limits);
  add_limits(command, arguments.run);
  add_file(command, "--model", arguments.model_output, "Write the problem's LP");
  add_file(command, "--certificate", arguments.run.certificate,
           "Write that LP's proof, for lpverify");
}

void add_csv_output(CLI::App& command, ProblemArguments& arguments) {
  add_file(command, "--output", arguments.output, "Write the solution as CSV");
}

void transport_options(CLI::App& command, ProblemArguments& arguments) {
  add_problem(command, arguments,
              "Costs as CSV, with supplies as the last column and demands as the last row");
  add_csv_output(command, arguments);
}

void assign_options(CLI::App& command, ProblemArguments& arguments) {
  add_problem(command, arguments, "Costs as CSV");
  add_csv_output(command, arguments);
  command.add_flag("--maximize", arguments.maximize, "Read the cells as gains");
}

void game_options(CLI::App& command, ProblemArguments& arguments) {
  add_problem(command, arguments, "Payoffs to the row player as CSV");
}

void flow_options(CLI::App& command, ProblemArguments& arguments) {
  add_problem(command, arguments, "A DIMACS max or min file");
  add_csv_output(command, arguments);
  command.add_flag("--steps", arguments.steps, "Show the labelling method's augmenting paths");
}

void tsp_options(CLI::App& command, ProblemArguments& arguments) {
  add_problem(command, arguments, "A symmetric TSPLIB file");
  add_csv_output(command, arguments);
}

void add_polyhedron(CLI::App& command, PolyhedronArguments& arguments, const std::string& help) {
  add_input(command, arguments.run, help);
  add_reading_options(command, arguments.run.model);
  add_limits(command, arguments.run);
}

void inequalities_options(CLI::App& command, PolyhedronArguments& arguments) {
  add_polyhedron(command, arguments, "A model, or a .ine file of cddlib or lrs");
}

void generators_options(CLI::App& command, PolyhedronArguments& arguments) {
  add_polyhedron(command, arguments, "A .ext file of cddlib or lrs");
}

void add_cdd_output(CLI::App& command, PolyhedronArguments& arguments) {
  add_file(command, "--output", arguments.output, "Write a file for cddlib or lrs");
}

void add_enumeration(CLI::App& command, PolyhedronArguments& arguments) {
  add_cdd_output(command, arguments);
  command.add_option("--limit", arguments.limit, "Stop on holding more than N vertices or facets")
      ->type_name("N")
      ->check(CLI::PositiveNumber)
      ->capture_default_str();
}

void vertices_options(CLI::App& command, PolyhedronArguments& arguments) {
  inequalities_options(command, arguments);
  add_enumeration(command, arguments);
}

void facets_options(CLI::App& command, PolyhedronArguments& arguments) {
  generators_options(command, arguments);
  add_enumeration(command, arguments);
}

void polar_options(CLI::App& command, PolyhedronArguments& arguments) {
  add_polyhedron(command, arguments,
                 "A .ext file of cddlib or lrs, or a cone as a .ine file or a model");
  add_cdd_output(command, arguments);
}

void contains_options(CLI::App& command, PolyhedronArguments& arguments) {
  generators_options(command, arguments);
  command.add_option("--point", arguments.point, "Its coordinates")
      ->type_name("X1,X2,...")
      ->required();
}

Exit dispatch(int argc, const char* const* argv) {
  CLI::App app("Solves linear and convex quadratic programs exactly, and proves the answers.",
               "exactlp");
  app.footer(
      "Exit codes: 0 a proven answer or claim, 1 a refuted claim, 2 bad usage or input, 3 stopped, "
      "70 a bug.");
  app.require_subcommand(1);
  Commands commands(app);
  commands.add("solve", "Solve a model exactly and prove the answer", solve_options, run_solve);
  commands.add("certify", "Confirm or refute another solver's answer", certify_options,
               run_certify);
  commands.add("ranges", "Show how far each side and cost can move", ranges_options, run_ranges);
  commands.add("sweep", "Trace the optimum as sides or costs move", sweep_options, run_sweep);
  commands.add("conflict", "Show why a model is infeasible", conflict_options, run_conflict);
  commands.add("nearest", "Project a point onto the feasible region", nearest_options, run_nearest);
  commands.add("explain", "Work a small model step by step", explain_options, run_explain);
  commands.add("plot", "Draw a model with two variables as SVG", add_method_options, run_plot);
  commands.add("check-steps", "Find the misprints in a worked solution", check_steps_options,
               run_check_steps);
  commands.add("info", "Show what was read, and each convention applied", info_options, run_info);
  commands.add("dual", "Write the dual of a model", dual_options, run_dual);
  commands.add("convert", "Change a model's file format or standard form", convert_options,
               run_convert);
  commands.add("transport", "Ship supplies to demands at least cost", transport_options,
               run_transport);
  commands.add("assign", "Pair rows with columns at least cost", assign_options, run_assign);
  commands.add("game", "Solve a two-person zero-sum game", game_options, run_game);
  commands.add("flow", "Find a maximum flow, or a flow of least cost", flow_options, run_flow);
  commands.add("tsp", "Bound a travelling salesman's shortest tour", tsp_options, run_tsp);
  commands.add("vertices", "List a polyhedron's vertices, rays and lines", vertices_options,
               run_vertices);
  commands.add("facets", "List the facets of a convex hull", facets_options, run_facets);
  commands.add("polar", "Write the polar cone", polar_options, run_polar);
  commands.add("contains", "Decide whether a point is in a hull or cone", contains_options,
               run_contains);
  commands.add("redundant", "Find the rows that the others imply", inequalities_options,
               run_redundant);
  commands.add("dimension", "Find the dimension and the implied equations", inequalities_options,
               run_dimension);
  if (argc > 1 && argv[1][0] != '-' &&
      app.get_subcommands([&](const CLI::App* command) { return command->check_name(argv[1]); })
          .empty())
    throw Error(quote(argv[1]) + " is not a command; try exactlp solve MODEL, or --help");
  return parse_arguments(app, argc, argv) ? commands.run_chosen() : Exit::proven;
}

}  // namespace
}  // namespace exactlp::cli

int main(int argc, char** argv) {
  return exactlp::cli::run_program("exactlp", [&] { return exactlp::cli::dispatch(argc, argv); });
}
