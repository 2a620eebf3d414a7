// The C interface's solving and checking, and the numbers of the answer.
#include <fmt/core.h>

#include "c/problem.hpp"
#include "exactlp/solution.hpp"
#include "model/entries.hpp"
#include "model/products.hpp"
#include "number/words.hpp"

namespace exactlp::c {
namespace {

static_assert(static_cast<int>(Status::stopped) == EXACTLP_STOPPED &&
              static_cast<int>(Status::infeasible) == EXACTLP_INFEASIBLE &&
              static_cast<int>(Verdict::undecided) == EXACTLP_UNDECIDED &&
              static_cast<int>(Verdict::refuted) == EXACTLP_REFUTED);

Status status_from(int status) {
  if (status < EXACTLP_OPTIMAL || status > EXACTLP_STOPPED) throw Error("there is no such status");
  return static_cast<Status>(status);
}

bool is_given(exactlp_numbers numbers) {
  return numbers.texts != nullptr || numbers.rationals != nullptr;
}

/// Runs `work(options)`. An interrupt counts for one run.
template <class Work>
auto with_options(exactlp_problem& problem, Work work) {
  CertifyOptions options = problem.options;
  options.solve.cancel = &problem.is_interrupted;
  auto result = work(options);
  problem.is_interrupted = false;
  return result;
}

exactlp_problem::Answer& answer_of(exactlp_problem& problem) {
  if (!problem.answer)
    throw Error("there is no answer until the model, as it now stands, has been solved");
  return *problem.answer;
}

Number item_of(exactlp_problem& problem, int item, Index index) {
  const Model& model = problem.model();
  exactlp_problem::Answer& answer = answer_of(problem);
  const Certificate& proof = answer.proof;
  const auto require = [&](bool is_there, std::string_view what) {
    if (!is_there) {
      throw Error(fmt::format("the answer has no {}: it is {}{}", what, to_string(proof.status),
                              model.has_integers() ? ", for an integer model" : ""));
    }
  };
  const bool is_optimal = proof.status == Status::optimal;
  const bool has_prices = is_optimal && !model.has_integers();
  const auto column = [&] { return checked(index, model.column_count(), "column"); };
  const auto row = [&] { return checked(index, model.row_count(), "row"); };
  switch (item) {
    case EXACTLP_OBJECTIVE: require(is_optimal, "optimal value"); return proof.objective;
    case EXACTLP_LOWER_BOUND: return range_of(model, proof).lower;
    case EXACTLP_UPPER_BOUND: return range_of(model, proof).upper;
    case EXACTLP_VALUE:
      require(is_optimal || proof.primal.size() > 0, "point");
      return proof.primal.at(column());
    case EXACTLP_RAY:
      require(proof.status == Status::unbounded, "ray");
      return proof.ray.at(column());
    case EXACTLP_DUAL: require(has_prices, "duals"); return proof.dual.at(row());
    case EXACTLP_FARKAS:
      require(proof.farkas.size() > 0, "Farkas vector");
      return proof.farkas.at(row());
    case EXACTLP_REDUCED_COST:
      require(has_prices, "reduced costs");
      if (answer.reduced_costs.empty())
        answer.reduced_costs = reduced_costs_at(model, proof.primal, proof.dual);
      return answer.reduced_costs[column()];
    case EXACTLP_ACTIVITY:
      require(is_optimal || proof.primal.size() > 0, "point");
      if (answer.activities.empty()) answer.activities = activities_at(model, proof.primal);
      return answer.activities[row()];
    default: throw Error("there is no such item");
  }
}

/// The worst failure of each condition, a line each.
std::string check_proof(const Model& model, const Certificate& proof, int* holds) {
  int& result = *given(holds, "holds");
  const Report report = verify(model, proof);
  std::string failures;
  for (const Check& check : report.checks) {
    if (check.worst.empty()) continue;
    const auto& [kind, name, reason, amount] = check.worst[0];
    lines_into(failures)(fmt::format("{}: {} {}{}{}, by {}", check.name, kind, name,
                                     name.empty() ? "" : " ", reason, amount.str()));
  }
  result = report.holds() ? 1 : 0;
  return failures;
}

Certificate proof_from(const Model& model, Status status, exactlp_numbers point,
                       exactlp_numbers by_row, exactlp_numbers ray) {
  const auto vector = [](exactlp_numbers numbers, Index size, std::string_view name) {
    return ExactVector::from(numbers_in(numbers, 0, size, name));
  };
  if (status == Status::stopped) throw Error("a proof is of another status than stopped");
  Certificate proof{status};
  if (status == Status::infeasible) {
    proof.farkas = vector(by_row, model.row_count(), "by_row");
    return proof;
  }
  proof.primal = vector(point, model.column_count(), "point");
  if (status == Status::unbounded) {
    proof.ray = vector(ray, model.column_count(), "ray");
  } else {
    proof.dual = vector(by_row, model.row_count(), "by_row");
    proof.objective = objective_at(model, proof.primal);
  }
  return proof;
}

/// Returns the reason.
std::string judge(exactlp_problem& problem, const Claim& claim, exactlp_verdict* verdict) {
  exactlp_verdict& result = *given(verdict, "verdict");
  Certification judged = with_options(problem, [&](const CertifyOptions& options) {
    return certify(problem.model(), claim, options);
  });
  problem.answer = {std::move(judged.truth)};
  result = static_cast<exactlp_verdict>(judged.verdict);
  return std::move(judged.reason);
}

}  // namespace
}  // namespace exactlp::c

exactlp_code exactlp_solve(exactlp_problem* problem, exactlp_status* status) {
  return exactlp::c::guarded(problem, [&] {
    exactlp_status& result = *exactlp::c::given(status, "status");
    problem->answer = {exactlp::c::with_options(*problem, [&](const auto& options) {
      return problem->solver.solve(options.solve).certificate();
    })};
    result = static_cast<exactlp_status>(problem->answer->proof.status);
  });
}

void exactlp_interrupt(exactlp_problem* problem) {
  if (problem != nullptr) problem->is_interrupted = true;
}

exactlp_code exactlp_get_status(exactlp_problem* problem, exactlp_status* status) {
  return exactlp::c::guarded(problem, [&] {
    *exactlp::c::given(status, "status") =
        static_cast<exactlp_status>(exactlp::c::answer_of(*problem).proof.status);
  });
}

exactlp_code exactlp_get_text(exactlp_problem* problem, exactlp_item item, int index,
                              const char** text) {
  return exactlp::c::guarded(problem, [&] {
    const char*& result = *exactlp::c::given(text, "text");
    problem->text = exactlp::c::item_of(*problem, item, index).str();
    result = problem->text.c_str();
  });
}

exactlp_code exactlp_get_rational(exactlp_problem* problem, exactlp_item item, int index,
                                  mpq_ptr value) {
  return exactlp::c::guarded(problem, [&] {
    exactlp::c::given(value, "value");
    const exactlp::Number number = exactlp::c::item_of(*problem, item, index);
    if (number.is_finite()) return mpq_set(value, exactlp::NumberView(number).whole());
    mpz_set_si(mpq_numref(value), number.sign());
    mpz_set_si(mpq_denref(value), 0);
  });
}

exactlp_code exactlp_verify(exactlp_problem* problem, exactlp_status status, exactlp_numbers point,
                            exactlp_numbers by_row, exactlp_numbers ray, int* holds) {
  using namespace exactlp::c;
  return guarded(problem, [&] {
    const exactlp::Model& model = problem->model();
    return check_proof(model, proof_from(model, status_from(status), point, by_row, ray), holds);
  });
}

exactlp_code exactlp_verify_file(exactlp_problem* problem, const char* path, int* holds) {
  using namespace exactlp::c;
  return guarded(problem, [&] {
    const exactlp::Model& model = problem->model();
    return check_proof(model, read_certificate(model, given(path, "path")), holds);
  });
}

exactlp_code exactlp_certify(exactlp_problem* problem, exactlp_status status, exactlp_numbers point,
                             int digits, exactlp_verdict* verdict) {
  using namespace exactlp::c;
  return guarded(problem, [&] {
    if (digits < 0) throw exactlp::Error("the number of digits is negative");
    exactlp::Claim claim{.status = status_from(status), .digits = digits};
    if (is_given(point))
      claim.primal = numbers_in(point, 0, problem->model().column_count(), "point");
    return judge(*problem, claim, verdict);
  });
}

exactlp_code exactlp_certify_file(exactlp_problem* problem, const char* path,
                                  exactlp_verdict* verdict) {
  using namespace exactlp::c;
  return guarded(problem, [&] {
    std::string notes;
    const exactlp::Claim claim =
        read_claim(problem->model(), given(path, "path"), lines_into(notes));
    return judge(*problem, claim, verdict) + (notes.empty() ? "" : '\n' + notes);
  });
}

exactlp_code exactlp_write_certificate(exactlp_problem* problem, const char* path) {
  using namespace exactlp::c;
  return guarded(problem, [&] {
    write_certificate(problem->model(), answer_of(*problem).proof, given(path, "path"),
                      problem->options.solve.threads);
  });
}
