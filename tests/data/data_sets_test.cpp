#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

/// Solves with the real program, compares with the table, and has lpverify check the certificate.
Run check_answer(const std::vector<std::string>& row, const std::vector<std::string>& flags = {}) {
  CAPTURE(row[0]);
  const Scratch scratch;
  std::vector<std::string> arguments{"solve", row[0], "--json", "--certificate", scratch.path("c")};
  arguments.insert(arguments.end(), flags.begin(), flags.end());
  Run result = run_exactlp(arguments);
  CHECK(result.exit_code == (row[1] == "refused" ? 2 : 0));
  if (result.exit_code != 0) return result;
  CHECK(result.field("status") == row[1]);
  if (row[2] != "-") CHECK(result.field("objective") == row[2]);
  CHECK(run_lpverify({row[0], scratch.path("c")}).exit_code == 0);
  return result;
}

void check_set(std::string_view name) {
  for (const auto& row : data_set(name)) check_answer(row);
}

TEST_CASE("every Netlib LP has its exact optimum and a proof") { check_set("netlib"); }
TEST_CASE("every infeasible Netlib LP has a proof") { check_set("infeasible"); }
TEST_CASE("every large LP has its exact optimum and a proof") { check_set("large"); }
TEST_CASE("every hard LP has its answer and a proof") { check_set("hard"); }
TEST_CASE("every textbook LP has its answer and a proof") { check_set("textbook"); }
TEST_CASE("every dialect is read or refused as expected") { check_set("dialects"); }

TEST_CASE("the interior-point method gives every answer, and converges on nearly all of Netlib") {
  for (const char* set : {"netlib", "infeasible", "textbook"}) {
    int stalled = 0;
    for (const auto& row : data_set(set)) {
      const Run result = check_answer(row, {"--method", "interior", "--statistics"});
      stalled += contains(result.out, R"("interior_converged": true)") ? 0 : 1;
    }
    if (set == std::string("netlib")) CHECK(stalled <= 5);
  }
}

TEST_CASE("every QP has its published optimum and a proof") {
  for (const auto& row : data_set("quadratic")) {
    const Number found = Number::parse(check_answer({row[0], row[1], "-"}).field("objective"));
    const Number published = Number::parse(row[2]);
    CHECK_MESSAGE(1'000'000 * abs(found - published) <= std::max<Number>(1, abs(published)),
                  row[0]);
  }
}

TEST_CASE("exact pivoting alone, and the dual QP, give each small QP's optimum") {
  for (const auto& row : data_set("quadratic")) {
    const Model model = read_model(row[0]);
    const Truth truth = truth_of(solve(model));
    CHECK_MESSAGE(truth_of(solve(dual_of(model))) == truth, row[0]);
    if (model.column_count() + model.row_count() <= 160)
      CHECK_MESSAGE(truth_of(solve(model, {.exact_only = true})) == truth, row[0]);
  }
}

TEST_CASE("the exact core alone solves the textbook LPs") {
  for (const auto& row : data_set("textbook")) check_answer(row, {"--exact-only"});
}

TEST_CASE("the exact core alone solves every Netlib LP of at most 300 rows") {
  for (const auto& row : data_set("netlib")) {
    if (read_model(row[0]).row_count() <= 300) check_answer(row, {"--exact-only"});
  }
}

/// The model with names by position.
Model nameless(const Model& model) {
  Model copy;
  copy.set_sense(model.sense());
  copy.set_constant(model.constant());
  for (const Row& row : model.rows()) copy.add_row("", row);
  for (const Column& column : model.columns()) {
    const Variable j{copy.column_count()};
    copy.add_column("", column, {model.entries(j).begin(), model.entries(j).end()});
    for (const auto& [i, value] : model.quadratic_entries(j)) {
      if (i <= j.index) copy.set_quadratic({i}, j, value);
    }
  }
  return copy;
}

void check_round_trips(const std::string& path) {
  CAPTURE(path);
  const Scratch scratch;
  const Model model = read_model(path);
  for (const Format format : {Format::lp, Format::mps, Format::fixed_mps}) {
    bool is_renamed = false;
    const std::string error = error_of([&] {
      write_model(model, scratch.path("m"),
                  {format, [&](const std::string&) { is_renamed = true; }});
    });
    if (format == Format::fixed_mps && contains(error, "without rounding")) continue;
    REQUIRE(error == "no error");
    const Model back = read_model(scratch.path("m"));
    CHECK((is_renamed ? nameless(back) == nameless(model) : back == model));
  }
}

TEST_CASE("every model survives being written in each format") {
  for (const char* set :
       {"netlib", "infeasible", "large", "hard", "quadratic", "textbook", "dialects"}) {
    for (const auto& row : data_set(set)) {
      if (row[1] != "refused") check_round_trips(row[0]);
    }
  }
}

TEST_CASE("the certificate is the same bytes with one thread or two") {
  const Scratch scratch;
  for (const auto& row : data_set("netlib")) {
    if (!contains(row[0], "/pilot") || contains(row[0], "pilot87")) continue;
    for (const char* threads : {"1", "2"}) {
      CHECK(run_exactlp(
                {"solve", row[0], "--threads", threads, "--certificate", scratch.path(threads)})
                .exit_code == 0);
    }
    CHECK_MESSAGE((contents(scratch.path("1")) == contents(scratch.path("2"))), row[0]);
  }
}

}  // namespace
}  // namespace exactlp::test
