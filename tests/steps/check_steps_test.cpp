#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

const char* const worked = R"(The first tableau:
basis   x1 x2  labour storage energy rhs
labour  1  1   1      0       0      16
storage 0  1   0      1       0      12
energy [3] 1   0      0       1      36
z       4  3   0      0       0      0

labour  0  2/3 1      0       -1/3   4
storage 0  1   0      1       0      12
x1      1  1/3 0      0       1/3    12
z       0  5/3 0      0       -4/3   -48
)";

StepsReport report_on(const std::string& text) {
  const Scratch scratch;
  return check_steps(production(), scratch.file("steps", text));
}

TEST_CASE("a worked solution is accepted however it is typed") {
  CHECK(report_on(worked).tableaux == 2);
  for (const std::string& text : std::vector<std::string>{
           worked, replaced(worked, "2/3", "0.67"),
           replaced(worked, "0       1/3    12", "0 1/3 12  1/3 R3"),
           replaced(worked, "   -48", ""), replaced(worked, "-1/3", "−0.333"),
           ",x2,s3,b\ns1,2/3,-1/3,4\ns2,1,0,12\nx1,1/3,1/3,12\nP,-5/3,4/3,48\n",
           "x2;x5;RHS\n-z;1,67;-1,33;-48\nx1;0,33;0,33;12\nx3;0,67;-0,33;4\nx4;1;0;12\n"}) {
    CHECK_MESSAGE(report_on(text).errors.empty(), text);
  }
}

TEST_CASE("a stated value is checked against the tableau before it") {
  const auto after = [](const char* text) { return report_on(worked + std::string("\n") + text); };
  for (const char* right : {"x1 = 12", "x1 = 12\nx2 = 0\nz = 48", "- s1 = 4",
                            "Solution: x1 = 12, x2 = 0 and z = 48."}) {
    const StepsReport report = after(right);
    CHECK_MESSAGE((report.errors.empty() && report.unchecked_lines.empty()), std::string(right));
  }
  for (const char* wrong :
       {"x1 = 10", "x2 = 1", "z = 58", "s1 = 5", "Solution: x1 = 12, z = -48"}) {
    const StepsReport report = after(wrong);
    REQUIRE_MESSAGE(report.errors.size() == 1, std::string(wrong));
    CHECK(report.errors[0].tableau == 2);
    CHECK(report.errors[0].line == 13);
  }
}

TEST_CASE("an answer in words that does not fit the tableau is named by its line") {
  for (const std::string words :
       {"The optimal solution is x1 = 12, x2 = 0, z = 48.", "Optimal value: 48",
        "So the maximum is z = 48 at x1 = 12.", "Zmax = 48"}) {
    CHECK_MESSAGE(report_on(worked + ('\n' + words)).unchecked_lines.empty(), words);
    CHECK_MESSAGE(report_on(worked + ('\n' + replaced(words, "48", "50"))).unchecked_lines ==
                      std::vector<std::size_t>{13},
                  words);
  }
}

TEST_CASE("data that is not checked is named by its line") {
  for (const char* data : {"z = 48 + 5/3 x2 - 4/3 energy", "max z = 4x1+3x2", "x1 + x2 + s1 = 16",
                           "# x1 1 1/3 0 0 1/3 12", "# x1 = 3", "energy = 4/3", "x9 = 1"}) {
    const StepsReport report = report_on(worked + std::string("\n") + data);
    CHECK_MESSAGE(report.errors.empty(), std::string(data));
    CHECK_MESSAGE(report.unchecked_lines == std::vector<std::size_t>{13}, std::string(data));
  }
  CHECK(report_on(worked + std::string("\n# Step 2\nNow try x2 = 6.")).unchecked_lines.empty());
}

/// The messages, and then the lines that were not checked.
std::string findings(const std::string& text) {
  const StepsReport report = report_on(text);
  std::string all;
  for (const StepError& error : report.errors)
    all += std::to_string(error.line) + ": " + error.message + '\n';
  for (const std::size_t line : report.unchecked_lines) all += std::to_string(line) + "?\n";
  return all;
}

TEST_CASE("a marked pivot must be the one that is made, or with no next tableau a legal one") {
  const std::string plain = replaced(worked, "[3]", " 3 ");
  for (const std::string mark : {"[1]", "(1)", "1*", "\\boxed{1}"}) {
    CHECK(findings(replaced(plain, "labour  1 ", "labour " + mark)) ==
          "3: the marked pivot is in row labour, column x1, but x1 replaces energy in the next "
          "tableau\n");
  }
  CHECK(findings(replaced(worked, "2/3", "[2/3]")).empty());
  CHECK(findings(replaced(worked, "1  1/3", "1 [1/3]")) ==
        "10: the marked pivot is in row x1, column x2, which is not allowed: x1 has the ratio 36, "
        "but labour has the smaller ratio 6\n");
  // Neither the pivot's new 1 nor a marked column is a claim.
  CHECK(findings(replaced(worked, "x1      1", "x1     [1]")).empty());
  CHECK(findings(replaced(replaced(worked, "1  1/3", "1 [1/3]"), "2/3", "[2/3]")).empty());
}

TEST_CASE("a variable that is said to enter or leave must do so") {
  const auto between = [](const std::string& words) {
    return findings(replaced(worked, "\n\n", "\n\n" + words + "\n\n"));
  };
  for (const char* right :
       {"x1 enters and s3 leaves.", "Entering variable: x1, leaving variable: energy",
        "Enter x1 Leave s3", "(x1 enters the basis; s3 is the departing variable)",
        "If x2 enters, the gain is smaller.", "x2 does not enter.", "That leaves x2 at zero."})
    CHECK_MESSAGE(between(right).empty(), std::string(right));
  CHECK(between("x1 enters and s2 leaves.") ==
        "8: s2 is said to leave, but the next tableau has energy leave\n");
  CHECK(between("The entering variable is x2.") ==
        "8: x2 is said to enter, but the next tableau has x1 enter\n");
  CHECK(between("x1 replaces s3 in the basis.").empty());
  for (const char* wrong : {"x1 replaces s2.", "s2 leaves since its entry is not negative."})
    CHECK_MESSAGE(between(wrong).starts_with("8: s2 is said to leave"), std::string(wrong));
  const auto after = [](const std::string& words) { return findings(worked + ('\n' + words)); };
  CHECK(after("x2 enters and s1 leaves.").empty());
  CHECK(after("s3 enters.") ==
        "13: s3 is said to enter, but no pivot that is allowed here lets it enter\n");
  CHECK(after("x1 enters, s3 leaves") == "13?\n");
  const std::string first = std::string(worked).substr(0, std::string(worked).find("\n\n"));
  CHECK(findings(first + "\n\nx1 enters, storage leaves") ==
        "8: x1 may not replace storage: the entry in row storage, column x1 is zero\n");
}

TEST_CASE("a plain answer after the optimal tableau must be its own") {
  const std::string last =
      "basis x1 x2 s1 s2 s3 rhs\nx2 0 1 3/2 0 -1/2 6\ns2 0 0 -3/2 1 1/2 6\nx1 1 0 -1/2 0 1/2 10\nz "
      "0 0 5/2 0 1/2 58\n\n";
  for (const std::string words :
       {"Final answer: x1 = 10, x2 = 6, Zmax = 58", "Answer: x1 = 10, Profit = $58",
        "x1 = 10, x2 = 6, profit = 58", "P_max = 58",
        "So the maximum is z = 58 at x1 = 10, x2 = 6.", "The maximum profit is $58.",
        "The maximum is 58 when x1 = 10 and x2 = 6.", "The value of the objective function is 58.",
        "Optimal solution: (x1, z) = (10, 58)"}) {
    CHECK_MESSAGE(findings(last + words).empty(), words);
    CHECK_MESSAGE(
        findings(last + replaced(words, "58", "60")).ends_with(" is 60 but should be 58\n"), words);
  }
  CHECK(findings(last + "Therefore x1 = 6 and x2 = 6.") == "7: x1 is 6 but should be 10\n");
  CHECK(findings(last + "The problem is unbounded.") ==
        "7: the status is unbounded but should be optimal\n");
  for (const char* words :
       {"With one more hour the optimum is z = 60.5", "Answer: x1 = 10, total = 60",
        "The maximum is 58 at (6, 10).", "The minimum is z = 0"})
    CHECK_MESSAGE(findings(last + words) == "7?\n", std::string(words));

  Model tied = production();
  tied.maximize(Variable{0} + Variable{1});
  const Scratch scratch;
  const std::string text =
      replaced(last, "5/2 0 1/2 58", "1 0 0 16") + "So x1 = 4 and x2 = 12 is optimal.";
  const StepsReport report = check_steps(tied, scratch.file("steps", text));
  CHECK(report.errors.empty());
  CHECK(report.unchecked_lines == std::vector<std::size_t>{7});
}

TEST_CASE("a misprint is named once with its right value") {
  for (const auto& [from, to, row, column, expected] :
       std::vector<std::array<const char*, 5>>{{"2/3", "0.66", "labour", "x2", "2/3"},
                                               {"-48", "48", "z", "rhs", "-48"},
                                               {"4  3", "4  -3", "z", "x2", "3"},
                                               {"[3]", "2", "energy", "x1", "3"}}) {
    const StepsReport report = report_on(replaced(worked, from, to));
    REQUIRE(report.errors.size() == 1);
    CHECK(report.errors[0].row == row);
    CHECK(report.errors[0].column == column);
    CHECK(report.errors[0].expected == expected);
  }
}

TEST_CASE("a pivot that ignores the ratio test is illegal even if worked correctly") {
  const std::string text = worked;
  const StepsReport report = report_on(text.substr(0, text.find("\n\n")) +
                                       "\nx1 1 1 1 0 0 16\nstorage 0 1 0 1 0 12\n"
                                       "energy 0 -2 -3 0 1 -12\nz 0 -1 -4 0 0 -64\n");
  REQUIRE(report.errors.size() == 1);
  CHECK(report.errors[0].is_pivot);
  CHECK(report.errors[0].expected == "energy");
}

TEST_CASE("a tableau that cannot be read is an input error and not a pass") {
  for (const auto& [from, to, message] : std::vector<std::array<const char*, 3>>{
           {"2/3 1 ", "2/3 ", ":8: expected a row"},
           {"5/3", "5/e", ":11: '5/e' is not a number"},
           {"-48", "-48 7", ":11: '7' has no column"},
           {"-48\n", "-48\n\nsee 1 2 3\n", ":13: "},
           {"x1 x2", "x1 q", ":2: 'q' is not a variable"},
           {"x1      1  1/3 0      0       1/3    12\n", "", "has 2 rows"}}) {
    const std::string text = replaced(worked, from, to);
    const std::string error = error_of([&] { report_on(text); });
    CHECK_MESSAGE(contains(error, message), error);
  }
  CHECK(contains(error_of([] { report_on("just words\n"); }), "has no tableau"));
}

TEST_CASE("a row is checked whatever its label or remark") {
  for (const char* row :
       {"zj - cj 0 99 0 0 4/3 48", "z 0 99 0 0 -4/3 -48 <- Zielzeile", "0 99 0 0 -4/3 -48",
        "#z 0 99 0 0 -4/3 -48", "Net gain per unit: 0 99 0 0 -4/3 -48 (not yet optimal).",
        "z 0 99 0 0 -4/3 -48 R4 - 4 R3"}) {
    CAPTURE(std::string(row));
    const StepsReport report =
        report_on(replaced(worked, "z       0  5/3 0      0       -4/3   -48", row));
    REQUIRE(report.errors.size() == 1);
    CHECK(report.errors[0].found == "99");
  }
}

TEST_CASE("a dictionary with an unknown name or a missing row is refused") {
  for (const auto& [text, message] : std::vector<std::array<const char*, 2>>{
           {"s1 = 16 - x1 - x2\ns2 = 12 - q\ns3 = 36 - 3x1 - x2\n", ":2: 'q' is neither"},
           {"s1 = 16 - x1 - x2\ns2 = 12 - x2\nz = 4x1 + 3x2\n",
            ":1: this dictionary has 2 rows"}}) {
    const std::string file = text + std::string("\n") + worked;
    const std::string error = error_of([&] { report_on(file); });
    CHECK_MESSAGE(contains(error, message), error);
  }
}

TEST_CASE("the report says how the file was read") {
  CHECK(report_on("b x1 x2\nZ 0 -4 -3\ns1 16 1 1\ns2 12 0 1\ns3 36 3 1\n").reading ==
        "the right side first; labels at the left; the objective as zj - cj, with its value in the "
        "corner; s1 for labour, s2 for storage, s3 for energy");
}

TEST_CASE("check-steps finds exactly the one misprint in the machines example") {
  if (data_set("textbook").empty()) return;
  const fs::path folder = fs::path(EXACTLP_DATA_DIR) / "textbook";
  const Run result = run_exactlp(
      {"check-steps", folder / "machines.lp", folder / "machines-misprint.steps", "--json"});
  CHECK(result.exit_code == 1);
  const std::vector<io::Json> errors = result.json().find("errors")->items;
  REQUIRE(errors.size() == 1);
  CHECK(errors[0].find("row")->text == "A");
  CHECK(errors[0].find("column")->text == "C");
  CHECK(errors[0].find("expected")->text == "-1");
}

}  // namespace
}  // namespace exactlp::test
