// exactlp certify
#include <fmt/core.h>

#include "answer_view.hpp"
#include "commands.hpp"
#include "common/render.hpp"
#include "exactlp/certify.hpp"
#include "exactlp/error.hpp"
#include "io/models/model_formats.hpp"
#include "run_control.hpp"
#include "search_view.hpp"

namespace exactlp::cli {
namespace {

struct CertifyArguments {
  RunArguments run;
  std::optional<std::string> claim_file;
  std::optional<std::string> claim_status;
  std::optional<std::string> tolerance;
};

/// Whether the point's feasibility and its optimality are judged apart.
bool is_judged_apart(const Model& model, const Claim& claim) {
  return claim.primal && (model.has_integers() || claim.status == Status::stopped);
}

std::string_view finding_word(std::optional<bool> finding) {
  if (!finding) return "not known";
  return *finding ? "yes" : "no";
}

io::Json finding_json(std::optional<bool> finding) {
  return finding ? io::Json::boolean(*finding) : io::Json();
}

std::int64_t pivots_of(const Certification& result) {
  return result.statistics.float_pivots + result.statistics.exact_pivots;
}

std::string as_written_text(const Model& model, const AsWritten& point) {
  std::string text = fmt::format("\nThe point as written{}\nViolation: {}\nObjective: {}\n",
                                 model.has_integers() ? ", with its integers rounded" : "",
                                 point.worst_violation ? describe(*point.worst_violation) : "none",
                                 with_decimal(point.objective));
  if (point.objective_error)
    text += fmt::format("Error:     {}\n", with_decimal(*point.objective_error));
  return text;
}

std::string duals_text(const DualVerdict& duals) {
  return fmt::format("\nDuals:     {}\nReason:    {}\n{}", to_string(duals.verdict), duals.reason,
                     checks_text(duals.failures));
}

/// For a refuted point whose model has an optimum.
std::string advice_text(const Certification& result) {
  if (result.verdict != Verdict::refuted || result.truth.status != Status::optimal ||
      !result.as_written)
    return "";
  const std::optional<Rational>& error = result.as_written->objective_error;
  const bool is_close = error && 100 * abs(*error) <= abs(result.truth.objective);
  // An integer model's reason says this already.
  const char* finding = "";
  if (!result.optimal && error.value_or(0) != 0)
    finding = "As written, the point is feasible but not optimal.\n";
  if (!result.optimal && result.as_written->worst_violation)
    finding = "As written, the point is not feasible.\n";
  return fmt::format(
      "\n{}The first objective above is the model's true optimum; exactlp solve shows its "
      "point.\n{}",
      finding,
      is_close && !result.optimal.has_value()
          ? "If the claim is only rounded, write six digits or fractions, or give --tolerance.\n"
          : "");
}

std::string certification_text(const Model& model, const Claim& claim,
                               const Certification& result) {
  std::string text =
      fmt::format("Verdict:   {}\nReason:    {}\n", to_string(result.verdict), result.reason);
  if (is_judged_apart(model, claim)) {
    text += fmt::format("Feasible:  {}\nOptimal:   {}\n", finding_word(result.feasible),
                        finding_word(result.optimal));
  }
  text += answer_text(result.truth);
  if (result.truth.bound) text += range_text(model, result.truth);
  if (result.objective_error && result.verdict != Verdict::confirmed) {
    text += fmt::format("Error:     {} in the claim's objective\n",
                        with_decimal(*result.objective_error));
  }
  text += fmt::format("Pivots:    {}\n", pivots_of(result));
  if (model.has_integers()) text += fmt::format("Nodes:     {}\n", result.statistics.nodes);
  if (result.as_written) text += as_written_text(model, *result.as_written);
  if (!result.failures.empty()) text += '\n' + checks_text(result.failures);
  if (result.duals) text += duals_text(*result.duals);
  return text + advice_text(result);
}

io::Json as_written_json(const AsWritten& point) {
  io::Json object = io::Json::object();
  object.add("holds", io::Json::boolean(point.holds())).add("objective", point.objective.str());
  if (point.objective_error) object.add("objective_error", point.objective_error->str());
  const std::optional<Violation>& worst = point.worst_violation;
  object.add("worst_violation", worst ? worst->amount.str() : "0");
  if (worst) object.add("worst_kind", worst->kind).add("worst_name", worst->name);
  return object.add("checks", checks_json(point.failures));
}

io::Json duals_json(const DualVerdict& duals) {
  return io::Json::object()
      .add("verdict", to_string(duals.verdict))
      .add("reason", duals.reason)
      .add("checks", checks_json(duals.failures));
}

io::Json certification_json(const Model& model, const Claim& claim, const Certification& result) {
  io::Json object = io::Json::object();
  object.add("verdict", to_string(result.verdict));
  if (model.has_integers() || is_judged_apart(model, claim))
    object.add("feasible", finding_json(result.feasible))
        .add("optimal", finding_json(result.optimal));
  add_answer(object, result.truth);
  if (result.truth.bound) add_range(object, model, result.truth);
  if (model.has_integers()) object.add("nodes", io::Json::integer(result.statistics.nodes));
  object.add("claimed_status", to_string(claim.status)).add("reason", result.reason);
  if (result.objective_error) object.add("objective_error", result.objective_error->str());
  object.add("pivots", io::Json::integer(pivots_of(result)))
      .add("checks", checks_json(result.failures));
  if (result.as_written) object.add("as_written", as_written_json(*result.as_written));
  if (result.duals) object.add("duals", duals_json(*result.duals));
  return object;
}

void certify_options(Options& options, CertifyArguments& arguments) {
  add_run_options(options, arguments.run);
  const Option file =
      options.add("CLAIM", arguments.claim_file, "A solver's solution or basis file");
  options.add("--claim", arguments.claim_status, "A status to test, in place of a file")
      .one_of({"infeasible", "unbounded"})
      .excludes(file);
  options
      .add("--tolerance", arguments.tolerance,
           "Accept a point this near to feasible and, relatively, to optimal")
      .takes("T");
  add_node_limit(options, arguments.run);
}

Exit run_certify(const CertifyArguments& arguments) {
  const RunArguments& run = arguments.run;
  if (!arguments.claim_file && !arguments.claim_status) {
    throw Error(
        "give a solver's solution or basis file, or --claim infeasible or --claim unbounded");
  }
  const std::optional<Number> tolerance = tolerance_from(arguments.tolerance);
  RunControl control(run);
  check_outputs({run.model.path, arguments.claim_file}, {run.certificate});

  const io::ModelFile file = io::read_model_file(
      io::TextFile(run.model.path, print_note, run.model.limits), run.model.options());
  const Model& model = file.model;
  const Claim claim =
      arguments.claim_file
          ? read_claim(model, *arguments.claim_file, print_note, run.model.limits)
          : Claim{arguments.claim_status == "infeasible" ? Status::infeasible : Status::unbounded};
  const Certification result =
      certify(model, claim, {tolerance, control.options(model.has_integers())});
  if (model.has_integers()) {
    control.finish_search(result.stop_reason);
  } else {
    control.finish(result.truth.status);
  }

  if (result.verdict == Verdict::refuted && model.sense() == Sense::maximize &&
      file.format.ends_with("mps"))
    print_note(
        "this model is maximised; Clp and some other solvers minimise every MPS file unless told "
        "otherwise");

  if (run.certificate && (result.truth.status != Status::stopped || result.truth.bound))
    write_if_room(result.stop_reason,
                  [&] { write_certificate(model, result.truth, *run.certificate, run.threads); });
  print(run.json ? certification_json(model, claim, result).dump() + '\n'
                 : certification_text(model, claim, result));
  if (result.verdict == Verdict::undecided) return Exit::stopped;
  return result.verdict == Verdict::refuted ? Exit::refuted : Exit::proven;
}

}  // namespace

Commands certify_commands() {
  return {command("certify", "Confirm or refute another solver's answer",
                  "production.lp production.sol", certify_options, run_certify)};
}

}  // namespace exactlp::cli
