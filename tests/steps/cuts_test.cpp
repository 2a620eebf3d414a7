#include "explain/lesson.hpp"
#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

Model crates() { return read_model(source_file("docs/examples/crates.lp")); }

StepsReport report_on_cuts(const Model& model, const std::string& text) {
  const Scratch scratch;
  return check_steps(model, scratch.file("steps", text));
}

const std::string relaxed = R"(basis  x  y  s1  s2  rhs
x  1  0   9/4  -1/4   9/4
y  0  1  -5/4   1/4  15/4
z  0  0   5/4   3/4  165/4

)";

// From the row of x, which is not the one that explain takes.
const std::string with_cut = relaxed + R"(1/4 s1 + 3/4 s2 >= 1/4

basis  x  y  s1  s2  G1  rhs
x   1  0   9/4  -1/4  0   9/4
y   0  1  -5/4   1/4  0  15/4
G1  0  0  -1/4  -3/4  1  -1/4
z   0  0   5/4   3/4  0  165/4

basis  x  y  s1  s2  G1  rhs
x   1  0   7/3  0  -1/3  7/3
y   0  1  -4/3  0   1/3  11/3
s2  0  0   1/3  1  -4/3  1/3
z   0  0   1    0   1    41
)";

TEST_CASE("a book's cut is recognised from any row, under any name and scale") {
  const StepsReport report = report_on_cuts(crates(), with_cut);
  CHECK(report.tableaux == 3);
  CHECK((report.errors.empty() && report.unchecked_lines.empty()));
  CHECK(contains(report.reading, "G1 as Gomory's cut from the row of x"));

  const std::string in_whole_numbers = relaxed + R"(2 x + 3 y <= 15
x   1  0   9/4  -1/4  0   9/4
y   0  1  -5/4   1/4  0  15/4
s3  0  0  -3    -1    1  -3
z   0  0   5/4   3/4  0  165/4
)";
  const StepsReport whole = report_on_cuts(crates(), in_whole_numbers);
  CHECK((whole.tableaux == 2 && whole.errors.empty() && whole.unchecked_lines.empty()));
}

TEST_CASE("a misprint in a cut, or after it, is found") {
  const StepsReport in_cut = report_on_cuts(crates(), replaced(with_cut, "1  -1/4\n", "1  -1/2\n"));
  REQUIRE(in_cut.errors.size() == 1);
  CHECK(in_cut.errors[0].message == "row G1, column rhs is -1/2 but should be -1/4");
  const StepsReport after = report_on_cuts(crates(), replaced(with_cut, "11/3", "10/3"));
  REQUIRE(after.errors.size() == 1);
  CHECK(after.errors[0].tableau == 3);
  CHECK(contains(error_of([] { report_on_cuts(relaxation_of(crates()), with_cut); }), "'G1'"));
}

TEST_CASE("a cut that is written out is checked, however it is introduced") {
  const auto with = [](const char* line) {
    return report_on_cuts(crates(), replaced(with_cut, "1/4 s1 + 3/4 s2 >= 1/4", line));
  };
  for (const char* right : {"From row x: s1 + 3 s2 >= 1", "-1/4 s1 - 3/4 s2 + G1 = -1/4",
                            "2 (s1 + 3 s2) - (1 + s1) >= 3 s2",
                            "The cut is 1/4 s1 + 3/4 s2 >= 1/4, since s1 is whole."}) {
    const StepsReport report = with(right);
    CHECK_MESSAGE((report.errors.empty() && report.unchecked_lines.empty()), std::string(right));
  }
  for (const char* wrong : {"1/4 s1 + 3/4 s2 >= 3/4", "Cut from row x: s1 + 2 s2 >= 1"})
    CHECK_MESSAGE(with(wrong).errors.size() == 1, std::string(wrong));
  for (const char* doubtful :
       {"The cut is s1 + 2 s2 >= 1", "1/4 s1 + 3/4 s2 <= 1/4", "-1/4 s1 + G1 = -1/4"})
    CHECK_MESSAGE(with(doubtful).unchecked_lines == std::vector<std::size_t>{6},
                  std::string(doubtful));
}

TEST_CASE("steps that end at a point that is not whole are told so") {
  CHECK(report_on_cuts(crates(), with_cut).needs_cut);
  CHECK_FALSE(report_on_cuts(relaxation_of(crates()), relaxed).needs_cut);
}

TEST_CASE("check-steps passes the cuts that explain prints, in every form") {
  Random random(32);
  int with_cuts = 0;
  for (int trial = 0; trial < 180; ++trial) {
    Model model = random_feasible_model(random, 2, 2 + trial % 2);
    for (Index j = 0; j < model.column_count(); ++j) {
      const Column column = model.columns()[j];
      model.set_bounds({j}, std::max<Number>(column.lower, -6), std::min<Number>(column.upper, 9));
      model.set_integer({j}, j == 0 || trial % 5 > 0);
    }
    const auto form = static_cast<TableauForm>(trial % 6);
    const std::string text = to_text(textbook::cutting_planes(model, {}, form).document);
    if (!contains(text, "== Cut 1") || contains(text, "== Cut 6")) continue;
    ++with_cuts;
    CAPTURE(text);
    const StepsReport report = report_on_cuts(model, text);
    for (auto l : report.unchecked_lines) {
      std::istringstream s(text);
      std::string x;
      for (size_t i = 0; i < l; ++i) getline(s, x);
    }
    CHECK((report.errors.empty() && report.unchecked_lines.empty()));
  }
  CHECK(with_cuts > 15);
}

}  // namespace
}  // namespace exactlp::test
