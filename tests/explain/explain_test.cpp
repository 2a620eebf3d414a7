#include <sstream>

#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

constexpr std::array starts{Start::two_phase, Start::big_m, Start::bad_row, Start::dual,
                            Start::big_m_single};
constexpr std::array ending_rules{Rule::bland, Rule::lexicographic, Rule::random};
constexpr std::array greedy_rules{Rule::dantzig, Rule::greatest_improvement, Rule::steepest_edge};
constexpr std::array forms{TableauForm::full,    TableauForm::condensed,  TableauForm::dictionary,
                           TableauForm::revised, TableauForm::inequality, TableauForm::integer};
constexpr std::array formats{DocumentFormat::text, DocumentFormat::markdown, DocumentFormat::latex,
                             DocumentFormat::html};

const char* const beale =
    "Min\n -0.75 x1 + 150 x2 - 0.02 x3 + 6 x4\nst\n c1: 0.25 x1 - 60 x2 - 0.04 x3 + 9 x4 <= 0\n"
    " c2: 0.5 x1 - 90 x2 - 0.02 x3 + 3 x4 <= 0\n c3: x3 <= 1\nEnd";
const char* const cube =
    "Max\n 100 x1 + 10 x2 + x3\nst\n x1 <= 1\n 20 x1 + x2 <= 100\n 200 x1 + 20 x2 + x3 <= "
    "10000\nEnd";

/// None if the start does not apply, which only the dual one may say.
std::optional<Explanation> try_explain(const Model& model, Rule rule, Start start) {
  std::optional<Explanation> result;
  const std::string error = error_of([&] { result = explain(model, {rule, start}); });
  if (!result) CHECK((start == Start::dual && contains(error, "not dual feasible")));
  return result;
}

void check_every_way(const Model& model, const Truth& truth) {
  const auto check = [&](Rule rule, Start start, bool may_cycle) {
    const auto run = try_explain(model, rule, start);
    if (!run || (may_cycle && run->ends_in_cycle())) return;
    CHECK(run->certificate().status == truth.status);
    if (truth.objective) CHECK(run->certificate().objective == *truth.objective);
  };
  for (const Start start : starts) {
    for (const Rule rule : ending_rules) check(rule, start, false);
    for (const Rule rule : greedy_rules) check(rule, start, true);
  }
}

/// Every form renders, integer tableaux are whole, and check-steps reads them back. For that, the
/// forms and formats take turns.
void check_every_form(const Model& model, std::size_t turn) {
  const Scratch scratch;
  for (const Start start : starts) {
    const auto run = try_explain(model, Rule::bland, start);
    if (!run) continue;
    for (const TableauForm form : forms) CHECK(contains(run->render(form), "has verified this"));
    std::istringstream integer(run->render(TableauForm::integer));
    for (std::string line; std::getline(integer, line);) {
      if (line.starts_with("z ") && !contains(line, " by ") && !line.ends_with('.'))
        CHECK_MESSAGE(!contains(line, "/"), line);
    }
    for (const std::size_t last = turn + 2; turn < last; ++turn) {
      const std::string text =
          run->render(forms[turn % forms.size()], formats[turn / forms.size() % formats.size()]);
      INFO(text);
      const StepsReport report = check_steps(model, scratch.file("steps", text));
      CHECK(report.tableaux > std::ssize(run->steps()));
      CHECK_MESSAGE(report.unchecked_lines.empty(), report.unchecked_lines.at(0));
      REQUIRE_MESSAGE(report.errors.empty(), report.errors.at(0).message);
    }
  }
}

TEST_CASE("random models reach their answer under every start and rule") {
  Random random(20);
  for (int trial = 0; trial < 480; ++trial) {
    const Model model =
        trial % 4 == 0 ? random_feasible_model(random, 6, 6) : random_model(random, 5, 5);
    CAPTURE(trial);
    check_every_way(model, truth_of(solve(model)));
    if (trial % 3 == 0)
      check_every_form(trial % 2 == 0 ? model : rescaled(model, random, 1), trial / 3);
  }
}

TEST_CASE("the textbook models reach their answer in every form and under every start and rule") {
  for (const auto& row : data_set("textbook")) {
    CAPTURE(row[0]);
    const Model model = read_model(row[0]);
    const Truth truth = truth_of(solve(model));
    CHECK(to_string(truth.status) == row[1]);
    check_every_way(model, truth);
    check_every_form(model, row[0].size());
  }
}

TEST_CASE("Dantzig's rule cycles after six pivots on Beale's example and the others end") {
  const Explanation cycle = explain(parse_model(beale), {Rule::dantzig});
  CHECK(cycle.ends_in_cycle());
  CHECK(cycle.steps().size() == 6);
  CHECK(cycle.certificate().status == Status::stopped);
  CHECK(contains(cycle.render(), "the basis of tableau 1 again"));
  for (const std::optional<Rule> rule :
       {std::optional(Rule::bland), std::optional(Rule::lexicographic), std::optional<Rule>()}) {
    CHECK(explain(parse_model(beale), {rule}).certificate().objective == Rational(-1, 20));
  }
}

TEST_CASE(
    "Dantzig's rule takes seven pivots on the Klee-Minty cube and the greatest improvement one") {
  CHECK(explain(parse_model(cube), {Rule::dantzig}).steps().size() == 7);
  CHECK(explain(parse_model(cube), {Rule::greatest_improvement}).steps().size() == 1);
  CHECK(explain(parse_model(cube), {Rule::steepest_edge}).steps().size() == 1);
}

TEST_CASE("a book's pivots are followed and an illegal one is refused with the reason") {
  const Model model = parse_model(
      "Min\n -9 x1 - 6 x2 - 7 x3\nst\n c1: 3 x1 + x2 + 2 x3 <= 20\n c2: x1 + x2 + x3 <= 11\n"
      " c3: 4 x1 + 3 x2 + 4 x3 <= 40\nEnd");
  const auto steps = explain(model, {.pivots = {{"x2", "c2"}, {"x1", "c1"}}}).steps();
  REQUIRE(steps.size() == 2);
  CHECK(steps[0].objective == -66);
  CHECK(steps[1].objective == Rational(-159, 2));
  const auto refusal = [&](const std::vector<Pivot>& pivots) {
    return error_of([&] { explain(model, {.pivots = pivots}); });
  };
  CHECK(contains(refusal({{"x2", "c1"}}), "c1 has the ratio 20, but c2 has the smaller ratio 11"));
  CHECK(contains(refusal({{"x2", "c2"}, {"c2", "x2"}}),
                 "pivot 2 (c2:x2) is not allowed: c2 does not improve"));
  CHECK(contains(refusal({{"x9", "c1"}}), "no variable or slack 'x9'"));
  CHECK(contains(refusal({{"x2", "c2"}, {"x1", "c1"}, {"x3", "c3"}}), "already ended"));
}

TEST_CASE("the bad-row start lets a feasible row block and otherwise pivots on the bad row") {
  const auto first_pivot = [](const char* rows) {
    return explain(parse_model(std::string("Min\n x\nst\n") + rows + "End"),
                   {.start = Start::bad_row})
        .steps()
        .at(0)
        .pivot.leaving;
  };
  CHECK(first_pivot("need: x >= 2\n cap: x <= 5\n") == "cap");
  CHECK(first_pivot("need: x >= 2\n more: x >= 3\n") == "need");
}

TEST_CASE("a name stays text in every format") {
  Model model;
  model.maximize(model.add_variable("<script>|$\\end{x}_&", {.upper = 1}) +
                 model.add_variable("\033[2J"));
  model.add_constraint("</title>%", Variable{0} + Variable{1} <= 2);
  const Explanation run = explain(model);
  const std::string html = run.render(TableauForm::full, DocumentFormat::html);
  CHECK(contains(html, "&#60;script&#62;|$"));
  CHECK(html.find("<script>") == html.rfind("<script>"));
  CHECK_FALSE(contains(run.plot(), "</title>%"));
  CHECK(contains(run.render(TableauForm::full, DocumentFormat::markdown),
                 R"(\<script\>\|\$\\end{x}\_\&)"));
  CHECK_FALSE(contains(run.render(TableauForm::full, DocumentFormat::latex), "\\end{x}"));
  CHECK_FALSE(contains(run.render(), "\033"));
}

TEST_CASE("a model too large to show is refused with the limit") {
  Random random(21);
  CHECK(contains(error_of([&] { explain(random_feasible_model(random, 60, 5)); }),
                 "at most 40 and 60"));
  CHECK(
      contains(error_of([] { (void)explain(parse_model(cube)).plot(); }), "exactly two variables"));
}

TEST_CASE("the picture in the README is what plot draws") {
  CHECK(explain(production()).plot() == contents(source_file("docs/examples/production.svg")));
}

}  // namespace
}  // namespace exactlp::test
