#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

TEST_CASE("the dual of a random model has the matching answer") {
  Random random(22);
  for (int trial = 0; trial < 2000; ++trial) {
    const Model model = random_model(random, 5, 5);
    const Truth primal = truth_of(solve(model));
    const Truth dual = truth_of(solve(dual_of(model)));
    if (primal.status == Status::optimal) CHECK(dual == primal);
    if (primal.status == Status::unbounded) CHECK(dual.status == Status::infeasible);
    if (primal.status == Status::infeasible) CHECK(dual.status != Status::optimal);
  }
}

TEST_CASE("the dual of a textbook model is the textbook dual and its dual is the model") {
  CHECK(dual_of(production()) ==
        parse_model("Min\n 16 labour + 12 storage + 36 energy\nst\n x1: labour + 3 energy >= 4\n"
                    " x2: labour + storage + energy >= 3\nEnd"));
  CHECK(dual_of(dual_of(production())) == production());
}

TEST_CASE("each standard form has its shape and the same answer") {
  Random random(23);
  for (int trial = 0; trial < 1000; ++trial) {
    const Model model = random_model(random, 5, 5);
    for (const StandardForm form :
         {StandardForm::inequality, StandardForm::canonical, StandardForm::equality}) {
      const Model changed = to_standard_form(model, form);
      CHECK(truth_of(solve(changed)) == truth_of(solve(model)));
      for (const Row& row : changed.rows())
        CHECK(row.lower == (form == StandardForm::equality ? row.upper : -Number::infinity()));
      for (const Column& column : changed.columns()) {
        CHECK(column == Column{form == StandardForm::inequality ? -Number::infinity() : 0,
                               Number::infinity(), column.cost});
      }
    }
  }
}

TEST_CASE("the written dual of each textbook and Netlib LP has the same exact optimum") {
  const Scratch scratch;
  for (const char* name : {"textbook", "netlib"}) {
    for (const auto& row : data_set(name)) {
      CAPTURE(row[0]);
      CHECK(run_exactlp({"dual", row[0], "--output", scratch.path("d.mps")}).exit_code == 0);
      CHECK(run_exactlp({"solve", scratch.path("d.mps"), "--json"}).field("objective") ==
            (row[1] == "optimal" ? row[2] : "absent"));
    }
  }
}

}  // namespace
}  // namespace exactlp::test
