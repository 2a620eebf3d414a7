#include "exactlp/exactlp.h"
#include "number/words.hpp"
#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

using Texts = std::vector<const char*>;
constexpr exactlp_numbers no_numbers{};

exactlp_numbers as_numbers(const Texts& texts) { return {texts.data(), nullptr}; }

class Handle {
 public:
  explicit Handle(const char* example = "production.lp") {
    REQUIRE(exactlp_read_model(
                *this, source_file(std::string("docs/examples/") + example).c_str()) == EXACTLP_OK);
  }

  operator exactlp_problem*() const { return problem_.get(); }
  [[nodiscard]] std::string message() const { return exactlp_message(*this); }

  /// The number, or else the error.
  [[nodiscard]] std::string get(exactlp_item item, int index = 0) const {
    const char* text = nullptr;
    return exactlp_get_text(*this, item, index, &text) == EXACTLP_OK ? text : message();
  }

  /// The optimal value, or else why there is none.
  [[nodiscard]] std::string solve() const {
    exactlp_status status{};
    return exactlp_solve(*this, &status) == EXACTLP_OK ? get(EXACTLP_OBJECTIVE) : message();
  }

  [[nodiscard]] Model model() const {
    const Scratch scratch;
    REQUIRE(exactlp_write_model(*this, scratch.path("model.mps").c_str()) == EXACTLP_OK);
    return read_model(scratch.path("model.mps"));
  }

 private:
  // Through a pointer, UBSan would miss the function's type, which the library does not export.
  struct Free {
    void operator()(exactlp_problem* problem) const { exactlp_free(problem); }
  };

  std::unique_ptr<exactlp_problem, Free> problem_{exactlp_new()};
};

TEST_CASE("from C, an answer has each of its numbers, and an edit drops it") {
  const Handle problem;
  CHECK(contains(problem.get(EXACTLP_VALUE), "no answer until"));
  CHECK(problem.solve() == "58");
  CHECK(problem.get(EXACTLP_VALUE, 1) == "6");
  CHECK(problem.get(EXACTLP_DUAL, 2) == "1/2");
  CHECK(problem.get(EXACTLP_ACTIVITY, 1) == "6");
  CHECK(problem.get(EXACTLP_REDUCED_COST) == "0");
  CHECK(problem.get(EXACTLP_LOWER_BOUND) == "58");
  CHECK(problem.get(EXACTLP_RAY) == "the answer has no ray: it is optimal");
  CHECK(contains(problem.get(EXACTLP_VALUE, 2), "column"));
  const char* name = nullptr;
  REQUIRE(exactlp_row_name(problem, 2, &name) == EXACTLP_OK);
  CHECK(std::string(name) == "energy");

  const std::array rows{0, 2};
  REQUIRE(exactlp_remove_rows(problem, 2, rows.data()) == EXACTLP_OK);
  CHECK(contains(problem.get(EXACTLP_OBJECTIVE), "no answer until"));
  CHECK(contains(problem.solve(), "unbounded"));
  CHECK(problem.get(EXACTLP_RAY) == "1");
  Rational end;
  REQUIRE(exactlp_get_rational(problem, EXACTLP_UPPER_BOUND, 0, raw(end)) == EXACTLP_OK);
  CHECK((mpz_sgn(mpq_numref(raw(end))) == 1 && mpz_sgn(mpq_denref(raw(end))) == 0));
}

TEST_CASE("from C, each kind of edit reaches the model") {
  const Handle problem;
  const std::array both{0, 1};
  const std::array starts{0, 1};
  Rational unreduced;
  mpq_set_si(raw(unreduced), 10, 4);
  const exactlp_numbers rational{nullptr, raw(unreduced)};
  CHECK(exactlp_add_columns(problem, 1, nullptr, as_numbers({"0"}), rational, as_numbers({"9"}),
                            {starts.data(), both.data(), as_numbers({"1/2"})}) == EXACTLP_OK);
  CHECK(exactlp_set_costs(problem, 1, both.data(), as_numbers({"0.5"})) == EXACTLP_OK);
  CHECK(exactlp_set_bounds(problem, 2, both.data(), as_numbers({nullptr, "1"}), no_numbers) ==
        EXACTLP_OK);
  CHECK(exactlp_set_sides(problem, 1, &both[1], as_numbers({"2"}), as_numbers({"3"})) ==
        EXACTLP_OK);
  CHECK(exactlp_set_coefficients(problem, 1, &both[1], both.data(), rational) == EXACTLP_OK);
  CHECK(exactlp_set_integer(problem, 1, &both[1], 1) == EXACTLP_OK);
  CHECK(exactlp_set_objective(problem, 0, as_numbers({"7"})) == EXACTLP_OK);

  Model expected = read_model(source_file("docs/examples/production.lp"));
  expected.add_column("", {0, Number(5) / 2, 9}, {{0, Number(1) / 2}});
  expected.set_cost({0}, Number(1) / 2);
  expected.set_bounds({0}, -Number::infinity(), Number::infinity());
  expected.set_bounds({1}, 1, Number::infinity());
  expected.set_sides({1}, 2, 3);
  expected.set_coefficient({1}, {0}, Number(5) / 2);
  expected.set_integer({1});
  expected.set_sense(Sense::minimize);
  expected.set_constant(7);
  CHECK(problem.model() == expected);
  CHECK(problem.solve() == solve(expected).objective().str());
  CHECK(exactlp_remove_columns(problem, 2, both.data()) == EXACTLP_OK);
  CHECK((exactlp_column_count(problem) == 1 && exactlp_row_count(problem) == 3));
}

TEST_CASE("from C, a call that fails says where and why, and changes nothing") {
  const Handle problem;
  const Model before = problem.model();
  REQUIRE(problem.solve() == "58");
  const auto refused = [&](exactlp_code code, std::string_view cause) {
    CHECK(code == EXACTLP_BAD_REQUEST);
    CHECK_MESSAGE(contains(problem.message(), cause), problem.message());
  };
  const std::array places{0, 1, 7};
  const Texts names{"new", "labour"};
  refused(exactlp_add_rows(problem, 2, names.data(), no_numbers, no_numbers, {}), "new row 1: ");
  refused(exactlp_add_columns(problem, 1, nullptr, no_numbers, no_numbers, no_numbers,
                              {places.data(), &places[2], as_numbers({"1"})}),
          "new column 0: ");
  refused(exactlp_add_rows(problem, 1, nullptr, no_numbers, no_numbers,
                           {places.data(), nullptr, no_numbers}),
          "is NULL");
  refused(exactlp_set_costs(problem, 2, places.data(), as_numbers({"1", "one"})), "costs[1]: ");
  refused(exactlp_set_costs(problem, 2, places.data(), as_numbers({"1", "inf"})), "costs[1]");
  refused(exactlp_set_bounds(problem, 2, places.data(), as_numbers({"1", "inf"}), no_numbers),
          "lower[1]");
  refused(exactlp_set_integer(problem, 3, places.data(), 1), "7");
  refused(exactlp_remove_rows(problem, -1, places.data()), "negative");
  refused(exactlp_remove_rows(problem, 1, nullptr), "rows is NULL");
  refused(exactlp_solve(problem, nullptr), "status is NULL");
  refused(exactlp_set_option(problem, "timelimit", "1"), "the options are");
  refused(exactlp_set_option(problem, "threads", "-1"), "'threads': it must be a whole number");
  const Scratch scratch;
  CHECK(exactlp_read_model(problem, scratch.file("bad.lp", "max x\nst\n x <= \nend").c_str()) ==
        EXACTLP_BAD_FILE);
  CHECK(contains(problem.message(), "bad.lp:"));
  CHECK(exactlp_solve(nullptr, nullptr) == EXACTLP_BAD_REQUEST);
  CHECK(problem.get(EXACTLP_OBJECTIVE) == "58");
  CHECK(problem.model() == before);
}

TEST_CASE("from C, proofs are checked and claims judged") {
  const Handle problem;
  const auto holds = [&](const Texts& point) {
    int result = -1;
    CHECK(exactlp_verify(problem, EXACTLP_OPTIMAL, as_numbers(point),
                         as_numbers({"5/2", "0", "1/2"}), no_numbers, &result) == EXACTLP_OK);
    return result;
  };
  CHECK(holds({"10", "6"}) == 1);
  CHECK(holds({"10.25", "6"}) == 0);
  CHECK(contains(problem.message(),
                 "primal feasibility: row energy is above its upper bound, by 3/4"));

  exactlp_verdict verdict{};
  const Texts near{"9.999", "6"};
  CHECK(exactlp_certify(problem, EXACTLP_OPTIMAL, as_numbers(near), 0, &verdict) == EXACTLP_OK);
  CHECK(verdict == EXACTLP_REFUTED);
  CHECK(problem.get(EXACTLP_OBJECTIVE) == "58");
  CHECK(exactlp_set_option(problem, "tolerance", "0.001") == EXACTLP_OK);
  CHECK(exactlp_certify(problem, EXACTLP_OPTIMAL, as_numbers(near), 0, &verdict) == EXACTLP_OK);
  CHECK(verdict == EXACTLP_WITHIN_TOLERANCE);

  const Handle hair("hair.lp");
  exactlp_status status{};
  CHECK(exactlp_certify_file(hair, source_file("docs/examples/hair.sol").c_str(), &verdict) ==
        EXACTLP_OK);
  CHECK(exactlp_get_status(hair, &status) == EXACTLP_OK);
  CHECK((verdict == EXACTLP_REFUTED && status == EXACTLP_INFEASIBLE));
  const std::array farkas{hair.get(EXACTLP_FARKAS, 0), hair.get(EXACTLP_FARKAS, 1)};
  int result = 0;
  CHECK(exactlp_verify(hair, status, no_numbers, as_numbers({farkas[0].c_str(), farkas[1].c_str()}),
                       no_numbers, &result) == EXACTLP_OK);
  CHECK(result == 1);
}

TEST_CASE("from C, an integer model stops at a limit or an interrupt, and its proof is a file") {
  const Handle problem("crates.lp");
  exactlp_interrupt(problem);
  CHECK(contains(problem.solve(), "stopped"));
  CHECK(exactlp_set_option(problem, "time_limit", "0") == EXACTLP_OK);
  CHECK(contains(problem.solve(), "stopped"));
  CHECK(exactlp_set_option(problem, "time_limit", nullptr) == EXACTLP_OK);
  CHECK(problem.solve() == "40");
  CHECK(contains(problem.get(EXACTLP_DUAL), "integer model"));

  const Scratch scratch;
  const std::string proof = scratch.path("proof.json");
  CHECK(exactlp_write_certificate(problem, proof.c_str()) == EXACTLP_OK);
  int holds = 0;
  CHECK((exactlp_verify_file(problem, proof.c_str(), &holds) == EXACTLP_OK && holds == 1));
  const int y = 1;
  CHECK(exactlp_set_costs(problem, 1, &y, as_numbers({"7"})) == EXACTLP_OK);
  CHECK((exactlp_verify_file(problem, proof.c_str(), &holds) == EXACTLP_OK && holds == 0));
}

}  // namespace
}  // namespace exactlp::test
