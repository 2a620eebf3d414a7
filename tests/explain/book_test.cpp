// Matching a run to a book's page: its names, its order and where it starts.
#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

std::string pivots_of(const Explanation& run) {
  std::string text;
  for (const ExplainedStep& step : run.steps())
    text += step.pivot.entering + ':' + step.pivot.leaving + ' ';
  return text;
}

TEST_CASE("a sign row has no slack unless a pivot names it, and is in the certificate") {
  const Model model =
      parse_model("Max\n 2 x + y\nst\n sign: x >= 0\n cap: x + y <= 4\n other: y >= 0\nEnd");
  const Explanation run = explain(model);
  CHECK_FALSE(contains(run.render(), "other"));
  CHECK(run.certificate().dual.at(1) == 2);
  CHECK(verify(model, run.certificate()).holds());
  CHECK(verify(model, explain_interior(model).certificate()).holds());
  CHECK(contains(explain(model, {.basis = {"x", "sign", "other"}}).render(), "sign"));
}

TEST_CASE("a model's own slack columns are the first basis under every start") {
  const Model model = parse_model("Min\n 2 x + y\nst\n a: x + y - s = 1\n b: x - y + t = 3\nEnd");
  CHECK(pivots_of(explain(model, {.start = Start::dual})) == "y:s ");
  CHECK(pivots_of(explain(model, {.start = Start::bad_row})).starts_with("x:t "));
  CHECK(pivots_of(explain(model, {.start = Start::big_m_single})).starts_with("a0:s "));
  CHECK(pivots_of(explain(model, {.start = Start::dual, .pivots = {{"y", "a"}}}))
            .starts_with("y:a "));
}

TEST_CASE("slacks take a book's names, and columns its order") {
  for (const char* name : {"storage", "s2", "y_2", "X4"})
    CHECK(pivots_of(explain(production(), {.pivots = {{"x2", name}}})).starts_with("x2:storage "));
  CHECK(pivots_of(explain(production(), {.slack_names = {"y"}})) == "x1:y3 x2:y1 ");
  CHECK(pivots_of(explain(production(), {.slack_names = {"x"}})) == "x1:x5 x2:x3 ");
  CHECK(pivots_of(explain(production(),
                          {.rule = Rule::bland, .slack_names = {"p", "q", "r"}, .order = {"x2"}}))
            .starts_with("x2:q "));
  const std::string text =
      explain(production(), {.slack_names = {"u"}, .order = {"rhs", "slacks"}}).render();
  CHECK(contains(text, "basis  rhs  u1  u2  u3   x1  x2  ratio"));
  const Scratch scratch;
  const StepsReport report = check_steps(production(), scratch.file("steps", text));
  CHECK(report.tableaux == 3);
  CHECK(report.errors.empty());
}

TEST_CASE("the objective's row takes a book's name and signs, and rows keep their own names") {
  const std::string text =
      explain(production(),
              {.slack_names = {"s"}, .objective_name = "P", .negates_objective_row = true})
          .render();
  CHECK(contains(text, "P       -4  -3   0   0   0    0"));
  CHECK(contains(text, "Row labour is at its bound 16"));
  const Scratch scratch;
  const StepsReport whole = check_steps(production(), scratch.file("steps", text));
  CHECK((whole.errors.empty() && !whole.stops_early));
  CHECK(check_steps(production(), scratch.file("part", text.substr(0, text.find("== Tableau 3"))))
            .stops_early);
}

TEST_CASE("a given basis is taken on by the method that it calls for") {
  const auto from = [](const std::vector<std::string>& basis) {
    return explain(production(), {.basis = basis});
  };
  CHECK(from({"x1", "x2", "storage"}).steps().empty());
  CHECK(pivots_of(from({"labour", "storage", "x1"})) == "x2:labour ");
  CHECK(contains(from({"x1", "storage", "energy"}).render(), "Tableau 1 (dual method)"));
  CHECK(
      contains(from({"x2", "storage", "energy"}).render(), "Tableau 1 (seeking a feasible point)"));
  CHECK(from({"x2", "storage", "energy"}).certificate().objective == 58);
}

TEST_CASE("a name that fits nothing is refused with the cause") {
  for (const auto& [options, message] : std::vector<std::pair<ExplainOptions, const char*>>{
           {{.basis = {"x1", "x2"}}, "each of the 3 rows, and has 2"},
           {{.basis = {"x1", "x1", "x2"}}, "has 'x1' twice"},
           {{.basis = {"x1", "labour", "energy"}}, "its columns are dependent"},
           {{.basis = {"x1", "x2", "oil"}}, "'oil', which is no variable"},
           {{.start = Start::big_m, .basis = {"x1", "x2", "storage"}}, "cannot start with big M"},
           {{.slack_names = {"p", "q"}}, "each of the 3 inequalities"},
           {{.slack_names = {"p", "q", "x1"}}, "cannot be named 'x1'"},
           {{.order = {"x2", "x2"}}, "has 'x2' twice"},
           {{.order = {"oil"}}, "'oil', which is no variable"}}) {
    const ExplainOptions& given = options;
    const std::string error = error_of([&] { explain(production(), given); });
    CHECK_MESSAGE(contains(error, message), error);
  }
}

TEST_CASE("the revised form shows the inverse of the basis, and a misprint in it is found") {
  const std::string text = explain(production()).render(TableauForm::revised);
  const Scratch scratch;
  const std::string typed =
      replaced(text, "x2          3/2        0    -1/2", "x2          3/2        0     1/2");
  const StepsReport report = check_steps(production(), scratch.file("steps", typed));
  REQUIRE(report.errors.size() == 1);
  CHECK(report.errors[0].message == "row x2, column energy is 1/2 but should be -1/2");
}

TEST_CASE("the interior-point method starts from a given point, whose slacks follow") {
  const InteriorExplanation run = explain_interior(production(), {{{"x1", 2}, {"x2", 3}}});
  CHECK(run.steps()[0].x == std::vector<double>{2, 3, 11, 9, 27});
  CHECK(run.certificate().objective == 58);
  CHECK(contains(error_of([] { explain_interior(production(), {{{"x1", 0}}}); }), "x1 = 0 is not"));
  CHECK(contains(error_of([] { explain_interior(production(), {{{"x9", 1}}}); }), "no variable"));
}

}  // namespace
}  // namespace exactlp::test
