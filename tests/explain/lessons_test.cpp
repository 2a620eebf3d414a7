#include "explain/lesson.hpp"
#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

std::string each_step(const textbook::Lesson& lesson, std::string_view key) {
  std::string text;
  for (const io::Json& step : lesson.steps.items) text += step.find(key)->text + "; ";
  return text;
}

const char* const two_integers =
    "Max\n 7 x1 + 9 x2\nst\n -x1 + 3 x2 <= 6\n 7 x1 + x2 <= 35\nGenerals\n x1 x2\nEnd";

TEST_CASE("the tree has each node with why it was closed") {
  const textbook::Lesson lesson = textbook::branch_and_bound(parse_model(two_integers), {});
  CHECK(each_step(lesson, "outcome") == "split; split; whole; infeasible; no better; ");
  CHECK(lesson.steps.items[1].find("objective")->text == "58");
  CHECK(textbook::branch_and_bound(parse_model(two_integers), {"x2"})
            .steps.items[1]
            .find("branch")
            ->text == "x2 <= 3");
}

TEST_CASE("Gomory's cuts are the book's") {
  const textbook::Lesson lesson =
      textbook::cutting_planes(parse_model(two_integers), {}, TableauForm::full);
  CHECK(each_step(lesson, "cut") == "x2 <= 3; x1 + x2 <= 7; ");
  CHECK(contains(to_text(lesson.document), "7/22 R1 + 1/22 R2 >= 1/2"));
  CHECK(lesson.certificate.objective == 55);
}

// A method that settles a model must agree with the solver, or it throws.
TEST_CASE("branching and cutting settle small integer models of every shape") {
  Random random(30);
  int cuts = 0;
  int unsettled = 0;
  constexpr int trials = 240;
  for (int trial = 0; trial < trials; ++trial) {
    Model model = trial % 2 == 0 ? random_feasible_model(random, 3, 2 + trial % 3)
                                 : random_model(random, 3, 3);
    for (Index j = 0; j < model.column_count(); ++j) {
      const Column column = model.columns()[j];
      model.set_bounds({j}, std::max<Number>(column.lower, -6), std::min<Number>(column.upper, 9));
      model.set_integer({j}, j == 0 || trial % 5 > 0);
    }
    CAPTURE(trial);
    const Start start = trial % 3 == 0 ? Start::big_m : Start::two_phase;
    for (const textbook::Lesson& lesson :
         {textbook::branch_and_bound(model, {}),
          textbook::cutting_planes(model, {.start = start}, TableauForm::full)}) {
      CHECK(verify(model, lesson.certificate).holds());
      const std::string text = to_text(lesson.document);
      unsettled += contains(text, "do not settle it") ? 1 : 0;
      cuts += contains(text, "== Cut 2") ? 1 : 0;
      if (model.column_count() == 2 && trial % 4 == 0) CHECK(contains(lesson.plot(), "</svg>"));
    }
  }
  CHECK(cuts > trials / 20);
  CHECK(unsettled < trials / 4);
}

TEST_CASE("Lemke's pivots solve the Kuhn-Tucker system, or show that it has no solution") {
  const textbook::Lesson bowl = textbook::kuhn_tucker_pivots(
      parse_model("Min\n - 2 x - 4 y + [ 2 x ^ 2 + 2 y ^ 2 ] / 2\nst\n cap: x + y <= 2\nEnd"));
  CHECK(each_step(bowl, "entering") == "a0; y; x; y_cap; ");
  CHECK(contains(to_text(bowl.document), "-2 x - y_cap + d_x = -2"));
  CHECK(bowl.certificate.objective == Rational(-9, 2));
  CHECK(contains(bowl.plot(), ">z = -4.5<"));

  Random random(31);
  for (int trial = 0; trial < 200; ++trial) {
    Model model = random_model(random, 3, 3);
    const int sense = model.sense() == Sense::minimize ? 1 : -1;
    std::vector<int> factor(model.column_count());
    for (int& value : factor) value = draw(random, -2, 2);
    for (Index j = 0; j < model.column_count(); ++j) {
      for (Index i = 0; i <= j; ++i)
        model.set_quadratic({i}, {j}, sense * (factor[i] * factor[j] + (i == j ? trial % 2 : 0)));
    }
    CAPTURE(trial);
    const textbook::Lesson lesson = textbook::kuhn_tucker_pivots(model);
    CHECK(verify(model, lesson.certificate).holds());
    CHECK(contains(to_text(lesson.document), "so the conditions hold") ==
          (lesson.certificate.status == Status::optimal));
  }
}

}  // namespace
}  // namespace exactlp::test
