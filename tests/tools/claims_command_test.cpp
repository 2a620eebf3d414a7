#include "support/files.hpp"

namespace exactlp::test {
namespace {

std::string production_file() { return source_file("docs/examples/production.lp"); }

TEST_CASE("certify writes the proof of the truth whatever the verdict") {
  const Scratch scratch;
  const std::string wrong = scratch.file("s", "x1 12\nx2 0\n");
  const Run refuted = run_exactlp(
      {"certify", production_file(), wrong, "--json", "--certificate", scratch.path("c")});
  CHECK(refuted.exit_code == 1);
  CHECK(refuted.field("verdict") == "refuted");
  CHECK(refuted.field("objective") == "58");
  CHECK(refuted.field("objective_error") == "-10");
  CHECK(run_lpverify({production_file(), scratch.path("c")}).exit_code == 0);

  const Run near =
      run_exactlp({"certify", production_file(), wrong, "--json", "--tolerance", "0.2"});
  CHECK(near.exit_code == 0);
  CHECK(near.field("verdict") == "within-tolerance");
  CHECK(run_exactlp({"certify", production_file(), "--claim", "unbounded"}).exit_code == 1);
  CHECK(run_exactlp({"certify", production_file()}).exit_code == 2);
  CHECK(run_exactlp({"certify", production_file(), scratch.file("other", "z 1\n")}).exit_code == 2);
}

TEST_CASE("lpverify takes a solution file's numbers as written") {
  const Scratch scratch;
  const Run feasible = run_lpverify({production_file(), scratch.file("s", "x1 12\n")});
  CHECK(feasible.exit_code == 0);
  CHECK(contains(feasible.out, "Only feasibility was shown"));
  CHECK(contains(feasible.out, "exactlp certify"));

  const std::string rounded =
      scratch.file("r",
                   "Optimal - objective value 58\n0 labour 16 2.5\n1 storage 6 0\n"
                   "2 energy 36 0.5\n0 x1 10.000001 0\n1 x2 6 0\n");
  const Run exact = run_lpverify({production_file(), rounded, "--json"});
  CHECK(exact.exit_code == 1);
  CHECK(exact.field("duality_gap") == "1/250000");
  CHECK(run_lpverify({production_file(), rounded, "--tolerance", "2e-6"}).exit_code == 1);
  const Run loose = run_lpverify({production_file(), rounded, "--tolerance", "3e-6", "--json"});
  CHECK(loose.exit_code == 0);
  CHECK(loose.field("exact") == "false");
}

TEST_CASE("a dual vector alone proves a bound") {
  const Scratch scratch;
  const std::string duals = scratch.file("y", "labour 4\n");
  CHECK(run_lpverify({"--claim-bound", production_file(), duals, "--json"}).field("bound") == "64");
  CHECK(run_lpverify({production_file(), duals, "--claim-bound", "64"}).exit_code == 0);
  CHECK(run_lpverify({production_file(), duals, "--claim-bound", "63.9"}).exit_code == 1);
  CHECK(run_lpverify({production_file(), scratch.file("weak", "labour 3\n"), "--claim-bound"})
            .exit_code == 1);
  const std::string json = scratch.file(
      "j",
      R"({"format": "exactlp-certificate", "version": 1, "dual": {"values": {"energy": "3"}}})");
  CHECK(run_lpverify({production_file(), json, "--claim-bound", "--json"}).field("bound") == "108");
}

TEST_CASE("solve writes VIPR that lpverify checks with or without the model") {
  const Scratch scratch;
  const std::string proof = scratch.path("p.gz");
  CHECK(run_exactlp({"solve", production_file(), "--vipr", proof}).exit_code == 0);
  CHECK(run_lpverify({proof, "--json"}).field("objective") == "58");
  CHECK(run_lpverify({production_file(), proof}).exit_code == 0);
  CHECK(run({"sh", "-c", R"(cat "$2" | "$0" "$1" -)", LPVERIFY_PROGRAM, production_file(), proof})
            .exit_code == 0);
  CHECK(run_lpverify({scratch.file("m", replaced(contents(production_file()), "12", "13")), proof})
            .exit_code == 1);
}

/// Has a real solver answer a model with a range, a constant and every kind of row, then certifies
/// that.
void check_solver(const std::string& program, const std::string& arguments) {
  if (!have_program(program)) return;
  const Scratch scratch;
  Model model = parse_model(
      "Min\n x + 2 y - z + w - 10\nst\n a: 1.5 <= x + 3 y + w <= 4\n b: x >= 1\n"
      " c: 3 z - y = 7\nBounds\n x <= 1.2\nEnd");
  write_model(model, scratch.path("m.mps"));
  run({"sh", "-c", "cd \"$0\" && " + program + ' ' + arguments, scratch.path("")});
  const Run result = run_exactlp({"certify", scratch.path("m.mps"), scratch.path("out"), "--json"});
  REQUIRE_MESSAGE(result.exit_code == 0, arguments, result.out, result.err);
  CHECK(result.field("verdict") == "confirmed");
  CHECK(result.field("objective") == "-199/18");
}

TEST_CASE("Clp's files are certified") {
  for (const char* output :
       {"-solution out", "-printingOptions all -solution out", "-basisOut out"}) {
    check_solver("clp", std::string("m.mps -dualS ") + output);
  }
}

TEST_CASE("GLPK's files are certified") {
  check_solver("glpsol", "--mps m.mps -w out");
  check_solver("glpsol", "--mps m.mps --interior -w out");
}

TEST_CASE("lp_solve's output is certified") {
  check_solver("lp_solve", "-fmps m.mps -S3 >out");
  check_solver("lp_solve", "-fmps m.mps -S4 >out");
}

TEST_CASE("QSopt_ex's files are certified") {
  check_solver("esolver", "-O out m.mps");
  check_solver("esolver", "-b out m.mps");
}

}  // namespace
}  // namespace exactlp::test
