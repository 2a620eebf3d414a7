#include <fmt/core.h>

#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

Model with_rows(const std::string& lines, const ReadOptions& options = {}) {
  return parse_model("Minimize\n obj: x + y\nSubject To\n" + lines + "\nEnd\n", options);
}

TEST_CASE("different spellings of a row read alike") {
  const Model expected = with_rows("R1: 2 x - y <= 3");
  for (const char* row :
       {"2x-y<3", "2 * x + - y =< 3", "3 >= 2 x - y", "2 x <= y + 3", "x + x - y + 1 <= 4",
        "2 x\n - y\n <=\n 3", "4/2 x - 1e0 y <= 3 \\ a comment", "2·x − y ≤ 3",
        "-inf <= 2 x - y <= 3", "2,0 x - y <= 3"}) {
    CHECK_MESSAGE(with_rows(row) == expected, row);
  }
}

TEST_CASE("an unnamed row may start with a sign") {
  const Model model = with_rows("x + y <= 16\n-3x - y >= -36\nx >= y\n-x <= 2");
  REQUIRE(model.row_count() == 4);
  CHECK(model.rows()[1].lower == -36);
  CHECK(model.coefficient({2}, {1}) == -1);
  std::string long_row;
  for (int k = 0; k < 40; ++k) long_row += " - x";
  CHECK(with_rows("x >= y\n" + long_row + " <= 2") == with_rows("x >= y\n-40 x <= 2"));
}

TEST_CASE("an unnamed row does not take a name that is given later") {
  const Model model = with_rows("x >= 1\nR1: y >= 1");
  CHECK(model.name(Constraint{0}) == "R1_2");
  CHECK(model.name(Constraint{1}) == "R1");
}

TEST_CASE("each form of LP bound is read") {
  const Number inf = Number::infinity();
  const auto bounds = [](const std::string& line) {
    return with_rows("Bounds\n" + line).columns()[0];
  };
  CHECK(bounds("-1 <= x <= 2") == Column{-1, 2, 1});
  CHECK(bounds("2 >= x") == Column{0, 2, 1});
  CHECK(bounds("x = 5") == Column{5, 5, 1});
  CHECK(bounds("y, x free") == Column{-inf, inf, 1});
  CHECK(bounds("x >= -1e30") == Column{-inf, inf, 1});
  CHECK(bounds("x <= -1") == Column{0, -1, 1});
  CHECK(with_rows("Binary\n x", {.relax = true}).columns()[0] == Column{0, 1, 1});
}

TEST_CASE("a heading may have a colon and a name may have signs in its brackets") {
  CHECK(with_rows("Bounds:\n -5 <= x <= 5").columns()[0].lower == -5);
  CHECK(with_rows("x[New-York] <= 1").find_variable("x[New-York]"));
}

TEST_CASE("a keyword is a name where only a name fits") {
  const Model model =
      with_rows("end: x + bin >= 1\nbound + gen <= 2\nBounds\n bin <= 4\n gen free");
  CHECK(model.row_count() == 2);
  CHECK(model.columns()[model.find_variable("bin")->index].upper == 4);
}

TEST_CASE("an objective may be one variable that is spelled like a heading") {
  for (const std::string name : {"bound", "gen", "bin", "semi", "st", "min", "end"}) {
    const Model model =
        parse_model(fmt::format("Minimize\n {0}\nSubject To\n c: {0} >= 3\nEnd", name));
    CHECK_MESSAGE(model.columns()[0].cost == 1, name);
  }
  CHECK(parse_model("min 2\n bound\nst\n bound >= 3\nend").columns()[0].cost == 2);
  for (const char* text :
       {"min\n gen\nbounds\n gen >= 3\nend", "min bin + x\ngenerals\n bin\n x\nend"}) {
    const std::string error = error_of([&] { parse_model(text, {.relax = true}); });
    CHECK_MESSAGE(contains(error, "could be the variable or a heading"), text);
  }
}

TEST_CASE("a range may wrap where no line of it could be a row") {
  const Model expected = with_rows("a: 1 <= x - 2 y <= 4");
  CHECK(with_rows("a: 1 <= x\n  - 2 y <= 4") == expected);
  CHECK(with_rows("a:\n1 <=\n+1 x\n-2 y\n<= 4") == expected);
}

TEST_CASE("a likely slip that is good LP format is read with a note") {
  const auto notes_on = [](const std::string& objective, const std::string& rest) {
    std::string notes;
    parse_model("min " + objective + "\nst\n x + y >= 1\n" + rest + "\nend",
                {.on_note = [&](const std::string& note) { notes += note; }});
    return notes;
  };
  CHECK(contains(notes_on("x^2 + 2xy", ""), ":1: 'xy' is read as one variable"));
  CHECK(contains(notes_on("x", "xy <= 4"), ":4: 'xy' is read as one variable"));
  CHECK(contains(notes_on("x", "x/y <= 2"), ":4: 'x/y' is read as the name of one variable"));
  CHECK(contains(notes_on("x(100-x)", ""), ":1: 'x(100-x)' is read as the name"));
  CHECK(contains(notes_on("$5x", ""), ":1: '$5x' is in the objective, but in no row"));
  CHECK(contains(notes_on("x", "bounds\n X <= 4"), ":5: 'X' is in no row"));
  CHECK(contains(notes_on("x", "2 >= y."), ":4: 'y.' is a variable of its own"));
  CHECK(contains(notes_on("cost: x", "cost >= 2"), ":4: 'cost' is a variable of its own"));
  CHECK(contains(notes_on("2e1", "e1 <= 1"), ":1: '2e1' is read as a number"));
  CHECK(contains(notes_on("e", "2x+3e-4y + e <= 1"), ":4: '3e-4' is read as a number"));
  CHECK(contains(notes_on("x", "#c: x <= 4"), ":4: '#c' is a name"));
  CHECK(notes_on("e + xy + z^2 + f(1)", "xy + 1e-05 e + f(1) <= 2e1").empty());
}

TEST_CASE("an LP file that could mean two things is refused with its line") {
  for (const auto& [row, message] : std::vector<std::array<const char*, 2>>{
           {"a: x + y <=\nb: x <= 1", ":4: the line ends where a number"},
           {"x + y <=\n3 x + y <= 36", ":5: there is a second relation"},
           {"5 <= x\n-y <= 2", ":4: this row runs on"},
           {"x >= y\n+ z\nx <= 1", ":5: this line could continue the row above"},
           {"x <= 4\n+ 2\n- x <= 1", ":5: this line could continue the row above"},
           {"1,000 x <= 1", ":4: the comma in '1,000'"},
           {"x,y >= 0", ":4: 'x,y' could be one name or a list"},
           {"x/2 <= 1", ":4: '/' may only join two numbers"},
           {"x² <= 1", ":4: '²' is not part of the LP format"},
           {"x * 3 <= 1", ":4: a number that multiplies a variable comes first"},
           {"x y <= 1", ":4: expected +, -, <=, >= or ="},
           {"2 (x + y) <= 1", ":4: '(' opens a bracket"},
           {"x + y <= 1;", ":4: ';' ends a statement"},
           {"0 <= -x + 8\ny <= 3", ":4: this row runs on"},
           {"3 <= x + y\n  + x - y <= 4", ":4: this row runs on"},
           {"a: 3 <= x + y\n- x + y <= 4", ":4: this row runs on"},
           {"x <= 100 hours", ":4: 'hours' appears only on right sides"},
           {"x <= 5 kg\ny <= 3 kg", ":4: 'kg' appears only on right sides"},
           {"x - inf <= 0", ":4: infinity is added to variables"},
           {"xˆ2 <= 1", ":4: 'ˆ' is not part of the LP format"},
           {"x＋y <= 1", ":4: '＋' is not part of the LP format"},
           {"３x <= 1", ":4: '３' is not part of the LP format"},
           {"3 \\cdot x\n- y <= 1", ":4: '\\cdot' looks like LaTeX"},
           {"x + y \\le 3\n- y <= 1", ":4: '\\le' looks like LaTeX"},
           {"gen <= 1\n0 <= x - 2\ngen", ":6: 'gen' could be the variable or a heading"},
           {"x <= 1_000", ":4: '_000' appears only"},
           {"|x - y| <= 3", ":4: '|' is not part"},
           {"x != 3", ":4: '!' is not part"},
           {"x(a + b) <= 3", ":4: '(' opens a bracket"},
           {"x <> 1", ":4: a relation is"},
           {"x*y <= 1", ":4: quadratic constraints"},
           {"u^3 + v^3 <= 1\nu^3 >= 0", ":4: quadratic constraints"},
           {"rate^2 <= 1\nrate^2 >= 0", ":4: quadratic constraints"},
           {"price*amount <= 1", ":4: quadratic constraints"},
           {"|u| + |v| <= 3", ":4: '|' is not part"},
           {"Bounds\n 2x <= 1", ":5: expected +, -, <=, >= or ="},
           {"\\* cap *\\ x <= 1", ":4: 'x <= 1' follows a comment"},
           {"a: [ x ^ 2 ] <= 1", ":4: quadratic constraints"},
           {"a: x = 1 -> y <= 1", ":4: indicator constraints"},
           {"Bounds\n x + y <= 1", ":5: expected <=, >=, = or free"},
           {"General Constraints\n x", ":4: general constraints"},
           {"Semi-Continuous\n x", "semicontinuous variables are not supported"},
           {"SOS\n s1: S1:: x:1", ":4: the section 'SOS'"},
           {"End\nx <= 1", ":5: expected nothing after End"}}) {
    const std::string lines = row;
    const std::string error = error_of([&] { with_rows(lines); });
    CHECK_MESSAGE(contains(error, message), lines, " gave ", error);
  }
  CHECK(contains(error_of([] { parse_model("Min\n x\nst\n x >= 1\n"); }), "without End"));
}

TEST_CASE("integers that are declared as in a book get a pointer to the section for them") {
  const Scratch scratch;
  for (const std::string line : {"x, y >= 0 and integer", "x, y integer"}) {
    const auto file = scratch.file("m.lp", "Max\n x + y\nst\n x + y <= 3\n" + line + "\nEnd\n");
    const std::string error = error_of([&] { read_model(file); });
    CHECK_MESSAGE(contains(error, "under a line General"), error);
  }
}

}  // namespace
}  // namespace exactlp::test
