#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

/// Version 1, as a person would write it. Every later release must still read this.
const char* const by_hand =
    R"({"format": "exactlp-certificate", "version": 1, "status": "optimal", "objective": "58",
 "primal": {"values": {"x1": "10", "x2": "6"}},
 "dual": {"denominator": "2", "values": {"labour": "5", "energy": "1"}}})";

Certificate read_text(const std::string& text) {
  const Scratch scratch;
  return read_certificate(production(), scratch.file("c.json", text));
}

TEST_CASE("a certificate may use integers and decimals and fractions") {
  CHECK(verify(production(), read_text(by_hand)).holds());
  const Certificate mixed =
      read_text(replaced(by_hand, R"("2", "values": {"labour": "5", "energy": "1")",
                         R"("2/3", "values": {"labour": "5/3", "energy": "0.1/0.3")"));
  CHECK(mixed.dual.at(0) == Rational(5, 2));
  CHECK(verify(production(), mixed).holds());
}

TEST_CASE("a fault in a certificate is reported with its line and cause") {
  for (const auto& [from, to, message] : std::vector<std::array<const char*, 3>>{
           {"\"x2\"", "\"x3\"", ":2: the model has no column 'x3'"},
           {"\"x2\"", "\"x1\"", ":2: 'x1' is given twice"},
           {"\"6\"", "6", ":2: the value of 'x2' must be a number in quotes"},
           {"\"6\"", "\"inf\"", ":2: 'x2' cannot be infinite"},
           {"\"6\"", "\"six\"", ":2: 'six' is not a number"},
           {"\"2\"", "\"-2\"", ":3: a denominator must be positive"},
           {"\"2\"", "\"0\"", ":3: a denominator must be positive"},
           {"denominator", "denominater", ":3: the key 'denominater' does not belong here"},
           {"\"dual\"", "\"primal\"", ":3: the key 'primal' is given twice"},
           {"\"objective\": \"58\",", "", "the key 'objective' is missing"},
           {"optimal", "feasible", ":1: the status is"},
           {"1,", "2,", ":1: version '2'"},
           {"}}}", "}}", ":3: this is not valid JSON"}}) {
    const std::string text = replaced(by_hand, from, to);
    const std::string error = error_of([&] { read_text(text); });
    CHECK_MESSAGE(contains(error, message), error);
  }
  CHECK(contains(error_of([] { read_text(std::string(100000, '[')); }), "nested beyond the limit"));
}

TEST_CASE("long entries are read as short ones are, wherever they stand") {
  // More than one piece of the file.
  const std::string zeros(300'000, '0');
  const std::string scaled = replaced(by_hand, R"("2", "values": {"labour": "5", "energy": "1")",
                                      R"("2)" + zeros + R"(", "values": {"labour": "5)" + zeros +
                                          R"(", "\u0065nergy": "1)" + zeros + '"');
  const auto price = [&](const std::string& from, const std::string& to) {
    return read_text(replaced(scaled, from, to)).dual.at(0);
  };
  CHECK(verify(production(), read_text(scaled)).holds());
  CHECK(price("\"50", "\"-50") == Rational(-5, 2));
  CHECK(price("\"1" + zeros, "\"1/3") == Rational(5, 2));
  CHECK(price("\"5" + zeros, "\"5" + zeros + "/7") == Rational(5, 14));
  CHECK(price("\"5" + zeros, "\"-15" + zeros + "0/0070") == Rational(-15, 14));
  CHECK(price("\"5" + zeros, "\"5" + zeros + "/-7") == Rational(-5, 14));
  CHECK(price("\"5" + zeros, "\"5" + zeros + "/0.5") == 5);
  CHECK(price("\"50", "\"\\u00360") == 3);
  for (const auto& [from, to, message] : std::vector<std::array<std::string, 3>>{
           {"\"50", "\"5 0", ":3: '5 000"},
           {"\"5" + zeros, "\"5" + zeros + "x", "is not a number"},
           {"\"5" + zeros, "\"5" + std::string(1'000'000, '0'), "digits"},
           {"\"5" + zeros, "\"5/" + zeros, "divides by zero"},
           {"\"5" + zeros, "\"5" + zeros + "/", "is not a number"},
           {"\"5" + zeros, "\"/5" + zeros, "is not a number"},
           {"\"5" + zeros, "\"5" + zeros + "/2/3", "is not a number"},
           {"\"5" + zeros, "\"5/1" + std::string(1'000'000, '0'), "digits"},
           {"\\u0065nergy", "labour", ":3: 'labour' is given twice"},
           {"\"1" + zeros, "\"10000000000000000000...", "is not a number"},
           {"}}}", "}}", ":3: this is not valid JSON"}}) {
    const std::string text = replaced(scaled, from, to);
    const std::string error = error_of([&] { read_text(text); });
    CHECK_MESSAGE(contains(error, message), error);
  }
}

TEST_CASE("entries that need a small part of the denominator are written in lowest terms") {
  const Scratch scratch;
  // Each variable is a block by itself, with a denominator of its own.
  Model model;
  for (int k = 0; k < 400; ++k) {
    const Variable x = model.add_variable("x" + std::to_string(k), {.lower = -1, .cost = 1});
    const Integer size = pow(Integer(1000 + k), k % 3 == 0 ? 40 : 5);
    model.add_constraint("r" + std::to_string(k), Number(size) * x >= (k == 7 ? 0 : k - 200));
  }
  const Result result = solve(model);
  write_certificate(model, result.certificate(), scratch.path("c"));
  const std::string text = contents(scratch.path("c"));
  CHECK(contains(text, R"("x1": "-199/1005010010005001")"));
  CHECK_FALSE(contains(text, "denominator"));
  const Certificate read = read_certificate(model, scratch.path("c"));
  CHECK(read.primal.numerators == result.certificate().primal.numerators);
  CHECK(read.dual.denominator == result.certificate().dual.denominator);
  CHECK(verify(model, read).holds());
}

TEST_CASE("a written certificate of any status reads back and holds") {
  const Scratch scratch;
  Random random(4);
  for (int trial = 0; trial < 300; ++trial) {
    Model model = rescaled(random_model(random, 4, 4), random, 20);
    model.add_variable("\"odd\"\n\\ é", {1, trial % 50 == 0 ? 0 : 2});
    const Result result = solve(model);
    write_certificate(model, result.certificate(), scratch.path("c"));
    const Certificate read = read_certificate(model, scratch.path("c"));
    CHECK(read.status == result.status());
    CHECK(verify(model, read).holds());
  }
}

}  // namespace
}  // namespace exactlp::test
