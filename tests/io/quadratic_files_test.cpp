#include "support/files.hpp"

namespace exactlp::test {
namespace {

const std::string qps_start = "NAME\nROWS\n N obj\n G r\nCOLUMNS\n x obj 1 r 1\n y r 1\n";

Model small_qp() {
  Model model;
  const auto x = model.add_variable("x");
  const auto y = model.add_variable("y");
  model.add_constraint("r", x + y >= 0);
  model.minimize(x + 4 * x * x + 3 * x * y + y * y / 2);
  return model;
}

TEST_CASE("every spelling of one quadratic objective reads the same") {
  for (const char* section :
       {"QUADOBJ\n x x 8\n x y 3\n y y 1\n", "QUADOBJ\n x x 8\n y x 3 y 1\n",
        "QMATRIX\n x x 8\n x y 3\n y x 3\n y y 1\n", "QSECTION obj\n x x 8\n y x 3\n y y 1\n"})
    CHECK(parse_model(qps_start + section + "ENDATA\n") == small_qp());
  for (const std::string objective :
       {"x + [ 8 x ^ 2 + 6 x * y + y ^ 2 ] / 2", "x + [8x^2+6x*y+y^2]/2",
        "x + [\n+8 x * x\n+3 x * y\n+3 y * x\n+1 y ^2\n] / 2",
        "[ 8 x^2 ]/2 + x - [ -6 x*y - y^2 ] /2", "x + 4 x^2 + 3 * x * y + 1/2 y^2"})
    CHECK(parse_model("min obj: " + objective + "\nst\n r: x + y >= 0\nend") == small_qp());
}

TEST_CASE("a quadratic term that could be read in two ways, or stands in a row, is refused") {
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {qps_start + "QUADOBJ\n x y 3\n y x 3\nENDATA", ":10: the pair 'y', 'x' is given twice"},
           {qps_start + "QMATRIX\n x y 3\nENDATA", ":9: QMATRIX must be symmetric"},
           {qps_start + "QUADOBJ\n x z 3\nENDATA", "'z' is not in the COLUMNS"},
           {qps_start + "QCMATRIX r\n x x 3\nENDATA", "quadratic constraints"},
           {qps_start + "QSECTION r\n x x 3\nENDATA", "quadratic constraints"},
           {qps_start + "QSECTION s\n x x 3\nENDATA", "the row 's' is not in the ROWS"},
           {"min x\nst\n r: [ x^2 ] <= 1\nend", "quadratic constraints"},
           {"min x\nst\n r: x * y <= 1\nend", "quadratic constraints"},
           {"min [ x^2 ]\nend", "followed by / 2"},
           {"min [ x^2 ] / 20\nend", "followed by / 2"},
           {"min [ x^2 + y ] / 2\nend", "only terms such as"},
           {"min x^3\nend", "the only power"},
           {"min x * y * z\nend", "at most two variables"}}) {
    const std::string message = error_of([&text = text] { parse_model(text); });
    CHECK_MESSAGE(contains(message, cause), message);
  }
}

TEST_CASE("a QP survives being written in each format") {
  const Scratch scratch;
  for (const char* name : {"m.lp", "m.qps", "m.mps.gz"}) {
    write_model(small_qp(), scratch.path(name));
    CHECK(read_model(scratch.path(name)) == small_qp());
  }
}

}  // namespace
}  // namespace exactlp::test
