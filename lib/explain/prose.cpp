// The statement of the problem, and the certificate in words.
#include <fmt/core.h>

#include "explain/reasons.hpp"
#include "explain/views.hpp"
#include "model/products.hpp"
#include "number/text.hpp"

namespace exactlp::textbook {
namespace {

std::string_view form_legend(TableauForm form) {
  switch (form) {
    case TableauForm::condensed:
      return "Only the nonbasic columns are shown. In an exchange the pivot p becomes 1/p, the "
             "rest of its row is "
             "divided by p and the rest of its column by -p, and any other entry loses the product "
             "of its row's and "
             "column's entries over p.";
    case TableauForm::dictionary:
      return "Each dictionary gives the basic variables and the objective in terms of the nonbasic "
             "ones.";
    case TableauForm::revised:
      return "Each step finds the prices y from the inverse of the basis, the reduced costs from "
             "y, "
             "and then only the entering column.";
    case TableauForm::inequality:
      return "Each vertex is given by its tight inequalities, written with <=. The objective, "
             "turned to be maximised, is a "
             "combination of them. One with a negative multiplier is released (its slack enters), "
             "and the first one "
             "met along that edge becomes tight (its slack leaves).";
    case TableauForm::integer:
      return "Each entry is the true one times the divisor. A pivot p makes any other row (p * row "
             "- its entry * pivot row) "
             "/ divisor, which is whole, and the size of p is the next divisor.";
    case TableauForm::full: break;
  }
  return "";
}

std::string added_text(const Number& value) {
  return value.is_zero() ? "" : (value < 0 ? " - " : " + ") + abs(value).str();
}

std::string pair_text(const std::string& name, std::string_view multiplier_name,
                      const Number& multiplier, const Number& value, const Number& lower,
                      const Number& upper) {
  if (value != lower && value != upper) {
    return fmt::format("{} is {}, off its bounds, so its {} must be 0, and is.", name, value.str(),
                       multiplier_name);
  }
  return fmt::format("{} is at its bound {}, so its {} may be nonzero: it is {}.", name,
                     value.str(), multiplier_name, multiplier.str());
}

void tell_optimal(const Equations& equations, const Certificate& proof, Section& section) {
  const Model& model = equations.model;
  List pairs;
  std::string sum;
  const auto add_pair = [&](const std::string& name, std::string_view kind,
                            const Number& multiplier, const Number& value, const auto& line) {
    pairs.items.push_back(pair_text(name, kind, multiplier, value, line.lower, line.upper));
    if (!(multiplier * value).is_zero())
      sum += fmt::format("{}({})({})", sum.empty() ? "" : " + ", multiplier.str(), value.str());
  };
  const std::vector<Fraction> activities = row_activities(model, proof.primal);
  for (Index i = 0; i < model.row_count(); ++i) {
    add_pair("Row " + equations.row_name(i), "price", proof.dual.at(i),
             activities[i].over(proof.primal.denominator), model.rows()[i]);
  }
  Fraction cost;
  for (Index j = 0; j < model.column_count(); ++j) {
    reduced_cost(model.columns()[j].cost, model.entries({j}), proof.dual, cost);
    add_pair(equations.name(j), "reduced cost", cost.over(proof.dual.denominator),
             proof.primal.at(j), model.columns()[j]);
  }
  sum = sum.empty() ? model.constant().str() : sum + added_text(model.constant());
  section.blocks = {
      fmt::format("The optimum is {}, at {}. Complementary slackness holds pair by pair:",
                  proof.objective.str(), assignment(equations, proof.primal)),
      pairs,
      fmt::format("Each multiplier has the sign that its bound calls for, so no feasible point "
                  "does better than {} = {}.",
                  sum, proof.objective.str())};
}

void tell_infeasible(const Equations& equations, const ExactVector& y, Section& section) {
  const Model& model = equations.model;
  List parts;
  std::vector<Number> sum(model.column_count());
  Number side;
  const auto add = [&](const std::string& name, const Number& factor,
                       const std::vector<Number>& terms, const auto& line) {
    if (factor.is_zero()) return;
    const Number bound = factor * (factor > 0 ? line.lower : line.upper);
    parts.items.push_back(fmt::format("{} times {}: {} >= {}", factor.str(), name,
                                      linear_text(equations, terms), bound.str()));
    side += bound;
  };
  for (Index i = 0; i < model.row_count(); ++i) {
    const std::vector<Number> terms = row_of_model(model, i, y.at(i));
    add("row " + equations.row_name(i), y.at(i), terms, model.rows()[i]);
    std::ranges::transform(sum, terms, sum.begin(), std::plus());
  }
  for (Index j = 0; j < model.column_count(); ++j) {
    std::vector<Number> term(j + 1);
    term[j] = -sum[j];
    add("a bound of " + equations.name(j), -sum[j], term, model.columns()[j]);
  }
  section.blocks = {
      std::string("The model is infeasible. Every feasible point would satisfy these (Farkas):"),
      parts, fmt::format("Their sum is 0 >= {}, which is false.", side.str())};
}

void tell_unbounded(const Equations& equations, const Certificate& proof, Section& section) {
  section.blocks = {
      fmt::format("The model is unbounded. The point {} is feasible. It stays so after any number "
                  "of steps along the ray {}, and each "
                  "step changes the objective by {}.",
                  assignment(equations, proof.primal), assignment(equations, proof.ray),
                  cost_of(equations.model, proof.ray).over(proof.ray.denominator).str())};
}

}  // namespace

std::string assignment(const Equations& equations, const ExactVector& vector) {
  std::vector<std::string> parts(vector.size());
  for (Index j = 0; j < vector.size(); ++j)
    parts[j] = equations.name(j) + " = " + vector.at(j).str();
  return listed(parts);
}

std::string title_for(std::string_view method, const Equations& equations) {
  const std::string& title = equations.model.title();
  return std::string(method) + (title.empty() ? "" : " on " + printable(title));
}

std::string linear_text(const Equations& equations, const std::vector<Number>& coefficients) {
  std::string text;
  for (Index k = 0; k < std::ssize(coefficients); ++k) {
    const Number& value = coefficients[k];
    if (value.is_zero()) continue;
    text += text.empty() ? (value < 0 ? "-" : "") : (value < 0 ? " - " : " + ");
    text += (abs(value) == 1 ? "" : abs(value).str() + ' ') + equations.name(k);
  }
  return text.empty() ? "0" : text;
}

std::vector<Number> row_of_model(const Model& model, Index row, const Number& factor) {
  std::vector<Number> terms(model.column_count());
  for (Index j = 0; j < model.column_count(); ++j)
    terms[j] = factor * model.coefficient({row}, {j});
  return terms;
}

std::string bounded_text(const std::string& body, const Number& lower, const Number& upper) {
  if (lower == upper) return fmt::format("{} = {}", body, lower.str());
  if (!upper.is_finite())
    return lower.is_finite() ? fmt::format("{} >= {}", body, lower.str()) : body + " free";
  return fmt::format("{}{} <= {}", lower.is_finite() ? lower.str() + " <= " : "", body,
                     upper.str());
}

Section statement_section(const Equations& equations, const std::string& more_terms) {
  const Model& model = equations.model;
  std::vector<Number> costs;
  std::vector<std::string> bounds;
  for (Index j = 0; j < model.column_count(); ++j) {
    const Member& column = equations.members[j];
    costs.push_back(column.cost);
    bounds.push_back(bounded_text(column.name, column.lower, column.upper));
  }
  std::string objective = linear_text(equations, costs) + more_terms;
  if (objective.starts_with("0 + ")) objective.erase(0, 4);
  objective += added_text(model.constant());
  List rows;
  for (Index i = 0; i < model.row_count(); ++i) {
    const auto& [lower, upper] = model.rows()[i];
    rows.items.push_back(
        equations.row_name(i) + ": " +
        bounded_text(linear_text(equations, row_of_model(model, i)), lower, upper));
  }
  if (!bounds.empty()) rows.items.push_back(listed(bounds));
  return {"Problem",
          {fmt::format("{} {} = {}, subject to:", sense_sign(model) > 0 ? "Minimise" : "Maximise",
                       equations.objective_label, objective),
           rows}};
}

Section problem_section(const Equations& equations, const Run& run, TableauForm form) {
  Section section = statement_section(equations);
  if (run.frames.empty()) return section;

  std::string legend =
      equations.setup.slack_names.empty()
          ? "Each row's slack is named after it, and is its distance from its side. "
          : "The slacks are in the order of the rows, and each is its row's distance from its "
            "side. ";
  if (!equations.setup.starts_from_slacks) {
    legend += "The run starts from the given basis. ";
  } else if (run.frames[0].phase == Phase::entry) {
    legend +=
        "One artificial variable serves all the rows. Each unit of it worsens the objective "
        "by M, which is larger than any number. ";
  } else if (equations.has_artificials()) {
    legend += "A row whose slack cannot start in the basis gets an artificial variable. ";
    legend += run.frames[0].phase == Phase::big_m
                  ? "Each unit of one worsens the objective by M, which is larger than any number. "
                  : fmt::format("Phase 1 minimises their sum, {}. ", equations.penalty_label);
  }
  legend += form_legend(form);
  if (form == TableauForm::full || form == TableauForm::condensed) {
    legend += form == TableauForm::full ? "" : " ";
    legend += equations.setup.negates_objective_row
                  ? "An objective's row holds minus the reduced costs, and in the corner its value "
                    "with the nonbasic variables at 0."
                  : "An objective's row holds the reduced costs, and in the corner minus its value "
                    "with the nonbasic variables at 0.";
  }
  section.blocks.emplace_back(std::move(legend));
  return section;
}

Section conclusion_section(const Equations& equations, const Run& run) {
  const Certificate& proof = run.certificate;
  if (proof.status == Status::stopped)
    return {"No answer",
            {std::string(run.ends_in_cycle ? "The rule cycles, so nothing is claimed."
                                           : "The run was stopped, so nothing is claimed.")}};
  Section section{"Certificate"};
  const auto crossed = std::ranges::find_if(
      equations.members, [](const Member& member) { return member.lower > member.upper; });
  if (crossed != equations.members.end()) {
    section.blocks = {fmt::format(
        "The model is infeasible: the lower bound of {} is above its upper bound.", crossed->name)};
  } else if (proof.status == Status::optimal) {
    tell_optimal(equations, proof, section);
  } else if (proof.status == Status::infeasible) {
    tell_infeasible(equations, proof.farkas, section);
  } else {
    tell_unbounded(equations, proof, section);
  }
  section.blocks.emplace_back(std::in_place_type<std::string>,
                              "The independent checker has verified this.");
  return section;
}

}  // namespace exactlp::textbook
