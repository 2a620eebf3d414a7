#include "support/files.hpp"

namespace exactlp::test {
namespace {

TEST_CASE("every recorded claim gets its verdict") {
  const Scratch scratch;
  for (const auto& row : data_set("claims")) {
    CAPTURE(row[1]);
    const Run result =
        run_exactlp({"certify", row[0], fs::path(EXACTLP_DATA_DIR) / "claims" / row[1], "--json",
                     "--certificate", scratch.path("c")});
    if (row[2] != "-") CHECK(result.field("verdict") == row[2]);
    CHECK(result.exit_code == (result.field("verdict") == "refuted" ? 1 : 0));
    CHECK(result.field("status") == row[3]);
    if (row[4] != "-") CHECK(result.field("objective") == row[4]);
    CHECK(run_lpverify({row[0], scratch.path("c")}).exit_code == 0);
  }
}

TEST_CASE("Clp's basis and its printed point each lead to the exact Netlib optimum") {
  if (!have_program("clp")) return;
  const Scratch scratch;
  int optimal_bases = 0;
  int optimal_points = 0;
  for (const auto& row : data_set("netlib")) {
    CAPTURE(row[0]);
    run({"clp", row[0], "-dualS", "-solution", scratch.path("point"), "-basisOut",
         scratch.path("basis")});
    const Run basis = run_exactlp({"certify", row[0], scratch.path("basis"), "--json"});
    const Run point = run_exactlp({"certify", row[0], scratch.path("point"), "--json"});
    REQUIRE_MESSAGE((basis.exit_code <= 1 && point.exit_code <= 1), basis.err, point.err);
    CHECK(basis.field("objective") == row[2]);
    CHECK(point.field("objective") == row[2]);
    if (basis.exit_code == 0) CHECK(basis.field("pivots") == "0");
    optimal_bases += 1 - basis.exit_code;
    optimal_points += 1 - point.exit_code;
  }
  MESSAGE("confirmed: ", optimal_bases, " bases and ", optimal_points, " points");
}

}  // namespace
}  // namespace exactlp::test
