#include "explain/run.hpp"

#include <fmt/core.h>

#include "exactlp/error.hpp"
#include "exactlp/solve.hpp"
#include "exactlp/verify.hpp"
#include "explain/chooser.hpp"
#include "explain/names.hpp"
#include "explain/reasons.hpp"
#include "model/products.hpp"
#include "number/text.hpp"

namespace exactlp::textbook {
namespace {

/// Nobody reads further, and Klee and Minty's cubes would go on for ever.
constexpr std::size_t most_frames = 2000;

ExactVector point_of(const Tableau& tableau) { return ExactVector::from(columns_at(tableau)); }

/// The prices with a number for M, times `sign`.
ExactVector prices_at(const Tableau& tableau, const Costs& costs, const Number& m, int sign) {
  std::vector<Number> y;
  for (const WithM& price : row_prices(tableau, costs))
    y.push_back(sign * (price.big * m + price.plain));
  return ExactVector::from(y);
}

Certificate certificate_of_optimum(const Frame& frame) {
  const Tableau& tableau = frame.tableau;
  const Equations& equations = tableau.equations();
  const Costs costs = frame.moves().costs();
  Number m;  // Large enough to decide the sign of every reduced cost that has it.
  for (const Index k : tableau.nonbasic()) {
    const auto [big, plain] = tableau.reduced(costs, k);
    if (!big.is_zero()) m = std::max(m, abs(plain / big));
  }
  return {Status::optimal, tableau.total(objective_costs(equations)).plain.rational(),
          point_of(tableau), prices_at(tableau, costs, m, sense_sign(equations.model))};
}

class Worker {
 public:
  Worker(const Equations& equations, const ExplainOptions& options, Opening opening)
      : equations_(equations),
        options_(options),
        tableau_(std::move(opening.tableau)),
        phase_(opening.phase),
        chooser_(options.rule.value_or(Rule::dantzig), options.seed) {}

  Run work() {
    while (advance()) {
    }
    if (given_ < options_.pivots.size()) refuse_given("the run has already ended");
    if (run_.certificate.status != Status::stopped &&
        !verify(equations_.model, run_.certificate).holds()) {
      throw VerificationError("the worked solution fails verification");
    }
    return std::move(run_);
  }

 private:
  [[nodiscard]] bool artificials_are_zero() const {
    return tableau_.total(penalty_costs(equations_)).sign() == 0;
  }

  void change_phase_if_due() {
    if (phase_ == Phase::entry && tableau_.is_feasible()) phase_ = Phase::big_m;
    if (phase_ == Phase::bad_row && tableau_.is_feasible()) phase_ = Phase::two;
    if (phase_ == Phase::one && artificials_are_zero()) phase_ = Phase::drive_out;
    if (phase_ != Phase::drive_out || !Moves(tableau_, phase_).options().empty()) return;
    run_.frames.push_back(
        {.tableau = tableau_,
         .phase = phase_,
         .reason =
             "The artificials are all zero, so the point is feasible. They are now dropped."});
    tableau_.close_artificials();
    phase_ = Phase::two;
  }

  /// Records a frame and makes its pivot. Returns false when the run is over.
  bool advance() {
    change_phase_if_due();
    Frame& frame = run_.frames.emplace_back(Frame{tableau_, phase_});
    if (run_.frames.size() > most_frames) {
      frame.reason =
          fmt::format("This is the limit of {} tableaux. Nothing is claimed.", most_frames);
      return false;
    }
    std::string preface;
    if (!go_on_despite_cycle(preface)) {
      frame.reason = preface;
      return false;
    }
    const Moves moves = frame.moves();
    const std::vector<Option> options = moves.options();
    if (options.empty()) {
      frame.reason = reason_for_end(frame);
      conclude_without_options(frame);
      return false;
    }
    given_ < options_.pivots.size() ? follow_given(frame) : follow_rule(frame, options);
    frame.reason.insert(0, preface);
    if (!frame.second) return go_on_despite_no_limit(frame);

    if (frame.entering() == frame.leaving()) {
      tableau_.place(*frame.entering(), frame.second->at_upper);
    } else {
      tableau_.pivot(*tableau_.row_of(*frame.leaving()), *frame.entering(), frame.second->at_upper);
    }
    return true;
  }

  void follow_rule(Frame& frame, const std::vector<Option>& options) {
    const Moves moves = frame.moves();
    frame.first = chooser_.first(moves, options);
    frame.limits = moves.limits(*frame.first);
    if (!frame.limits.empty())
      frame.second = chooser_.second(moves, *frame.first, tightest(frame.limits));
    frame.reason =
        reason_for_pivot(frame, chooser_.why(moves), chooser_.rule() == Rule::lexicographic);
  }

  [[noreturn]] void refuse_given(const std::string& cause) const {
    const auto& [entering, leaving] = options_.pivots[given_];
    throw Error(fmt::format("pivot {} ({}:{}) is not allowed: {}", given_ + 1, printable(entering),
                            printable(leaving), cause));
  }

  void follow_given(Frame& frame) {
    const auto member = [&](const std::string& name) {
      const auto k = member_named(equations_, name);
      if (!k) refuse_given(fmt::format("there is no variable or slack {}", quote(name)));
      return *k;
    };
    const Index entering = member(options_.pivots[given_].entering);
    const Index leaving = member(options_.pivots[given_].leaving);
    const Moves moves = frame.moves();
    if (const auto objection = moves.objection(entering, leaving)) refuse_given(*objection);
    const std::vector<Option> options = moves.options();
    frame.first =
        *std::ranges::find(options, moves.is_dual() ? leaving : entering, &Option::variable);
    frame.limits = moves.limits(*frame.first);
    frame.second =
        *std::ranges::find(frame.limits, moves.is_dual() ? entering : leaving, &Limit::variable);
    frame.reason = reason_for_pivot(frame, "it was asked for", false);
    ++given_;
    chooser_.forget();
    rule_since_ = run_.frames.size();
  }

  /// A rule without chance in it that meets a basis again will go round for ever.
  bool go_on_despite_cycle(std::string& remark) {
    if (chooser_.rule() == Rule::random) return true;
    const std::size_t now = run_.frames.size() - 1;
    for (std::size_t earlier = rule_since_; earlier < now; ++earlier) {
      const Frame& frame = run_.frames[earlier];
      if (frame.phase != phase_ || !frame.tableau.same_position(tableau_)) continue;
      remark =
          fmt::format("This is the basis of tableau {} again: the rule cycles, every {} pivots. ",
                      earlier + 1, now - earlier);
      run_.ends_in_cycle = options_.rule.has_value();
      remark += run_.ends_in_cycle ? "Bland's rule and the lexicographic rule never do."
                                   : "Bland's rule takes over. ";
      chooser_ = Chooser(Rule::bland, options_.seed);
      rule_since_ = now;
      break;
    }
    return !run_.ends_in_cycle;
  }

  void conclude_infeasible(const Costs& costs) {
    run_.certificate = {.status = Status::infeasible, .farkas = prices_at(tableau_, costs, 0, 1)};
  }

  void conclude_without_options(const Frame& frame) {
    if (phase_ == Phase::bad_row) return conclude_infeasible(frame.moves().costs());
    if (!artificials_are_zero()) return conclude_infeasible(penalty_costs(equations_));
    run_.certificate = certificate_of_optimum(frame);
  }

  bool go_on_despite_no_limit(Frame& frame) {
    if (phase_ == Phase::dual) {
      conclude_infeasible(violation_costs(tableau_, frame.first->variable));
      return false;
    }
    if (!artificials_are_zero()) {
      frame.reason +=
          " But an artificial is still positive, so phase 1 has to show whether any point is "
          "feasible.";
      phase_ = Phase::one;
      return true;
    }
    frame.reason += " So the model is unbounded.";
    run_.certificate = {.status = Status::unbounded,
                        .primal = point_of(tableau_),
                        .ray = ExactVector::from(edge_of(tableau_, *frame.first))};
    return false;
  }

  const Equations& equations_;
  const ExplainOptions& options_;
  Tableau tableau_;
  Phase phase_;
  Chooser chooser_;
  std::size_t given_ = 0;       // Of the caller's pivots, so far.
  std::size_t rule_since_ = 0;  // The first frame that the present rule decided.
  Run run_;
};

}  // namespace

std::optional<Index> Frame::entering() const {
  if (moves().is_dual()) return second ? std::optional(second->variable) : std::nullopt;
  return first ? std::optional(first->variable) : std::nullopt;
}

std::optional<Index> Frame::leaving() const {
  if (moves().is_dual()) return first ? std::optional(first->variable) : std::nullopt;
  return second ? std::optional(second->variable) : std::nullopt;
}

Run work_through(const Equations& equations, const ExplainOptions& options,
                 const std::optional<Opening>& opening) {
  if (std::ranges::any_of(equations.members,
                          [](const Member& member) { return member.lower > member.upper; }))
    return {{}, solve(equations.model).certificate()};
  return Worker(equations, options, opening ? *opening : opening_for(equations, options)).work();
}

std::vector<Number> columns_at(const Tableau& tableau) {
  std::vector<Number> x(tableau.equations().model.column_count());
  for (Index j = 0; j < std::ssize(x); ++j) x[j] = tableau.value(j);
  return x;
}

std::vector<WithM> row_prices(const Tableau& tableau, const Costs& costs) {
  const Equations& equations = tableau.equations();
  std::vector<WithM> prices(tableau.row_count());
  for (Index i = 0; i < tableau.row_count(); ++i) {
    const Index slack = equations.slack_of(i);
    prices[i] = equations.row_signs[i] * (costs[slack] + -1 * tableau.reduced(costs, slack));
  }
  return prices;
}

std::vector<Number> edge_of(const Tableau& tableau, const Option& option) {
  std::vector<Number> edge(tableau.equations().model.column_count());
  for (Index j = 0; j < std::ssize(edge); ++j) {
    if (const auto row = tableau.row_of(j))
      edge[j] = -option.direction * tableau.entry(*row, option.variable);
    if (j == option.variable) edge[j] = option.direction;
  }
  return edge;
}

}  // namespace exactlp::textbook
