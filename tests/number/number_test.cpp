#include <cmath>

#include "number/format.hpp"
#include "number/fraction.hpp"
#include "number/text.hpp"
#include "number/words.hpp"
#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

static_assert(!std::is_constructible_v<Number, double>, "a double must never convert silently");
static_assert(!std::is_convertible_v<double, Expression>);

TEST_CASE("text is read exactly") {
  for (const auto& [text, value] : std::vector<std::pair<const char*, const char*>>{
           {"0.1", "1/10"},
           {"-.250", "-1/4"},
           {"+4.", "4"},
           {"010", "10"},
           {"-0", "0"},
           {".36D2", "36"},
           {"1.2E+01", "12"},
           {"625e-4", "1/16"},
           {"48/3", "16"},
           {"1.5/-2", "-3/4"},
           {"1e19", "10000000000000000000"},
           {"1e-19", "1/10000000000000000000"},
           {"9223372036854775808", "9223372036854775808"},
           {"-Infinity", "-inf"}}) {
    CHECK(Number::parse(text).str() == value);
  }
}

TEST_CASE("text that is not a number is refused") {
  for (const char* text : {"", "-", ".", "1e", "e5", "1/0", "1/", "NaN", "0x10", "1 2", "1,5",
                           "1.2.3", "--1", "1/2/3", "1e999999999999"}) {
    CHECK_THROWS_AS(Number::parse(text), Error);
  }
}

TEST_CASE("the caller says what a double means") {
  CHECK(Number::from_decimal(0.1).str() == "1/10");
  CHECK(Number::from_decimal(1e23) == Number::parse("1e23"));
  CHECK(Number::from_binary(0.1).str() == "3602879701896397/36028797018963968");
  CHECK(Number::from_decimal(-HUGE_VAL) == -Number::infinity());
  CHECK_THROWS_AS(Number::from_decimal(std::nan("")), Error);
}

Rational near_word_size(Random& random) {
  const auto part = [&] {
    return (Integer(draw(random, 1, 9)) << draw(random, 0, 64)) + draw(random, 0, 1);
  };
  return ratio(draw(random, -1, 1) * part(), draw(random, 0, 2) == 0 ? Integer(1) : part());
}

TEST_CASE("Number agrees with Rational on both sides of the word size") {
  Random random(1);
  for (int trial = 0; trial < 20000; ++trial) {
    const Rational a = near_word_size(random);
    const Rational b = near_word_size(random);
    CHECK(Number(a) + Number(b) == Number(a + b));
    CHECK(Number(a) - Number(b) == Number(a - b));
    CHECK(Number(a) * Number(b) == Number(a * b));
    CHECK((Number(a) < Number(b)) == (a < b));
    if (b != 0) CHECK(Number(a) / Number(b) == Number(a / b));
  }
  CHECK((-Number(std::numeric_limits<std::int64_t>::min())).str() == "9223372036854775808");
  CHECK(Number(std::numeric_limits<std::uint64_t>::max()).str() == "18446744073709551615");
}

TEST_CASE("infinity follows the extended reals") {
  const Number inf = Number::infinity();
  CHECK(inf + 1 == inf);
  CHECK(-2 * inf == -inf);
  CHECK(3 / inf == 0);
  CHECK(-inf < Number::parse("-1e400"));
  CHECK_THROWS_AS(inf - inf, Error);
  CHECK_THROWS_AS(0 * inf, Error);
  CHECK_THROWS_AS(Number(1) / 0, Error);
}

TEST_CASE("an unreduced sum equals the rational one") {
  Random random(2);
  for (int trial = 0; trial < 2000; ++trial) {
    Fraction sum;
    Rational expected;
    for (int term = 0; term < 6; ++term) {
      const Rational factor = near_word_size(random);
      const Integer value = numerator(near_word_size(random));
      sum.add(factor, value);
      expected += factor * value;
    }
    CHECK(sum.over(7) == expected / 7);
  }
}

TEST_CASE("decimals for the screen are rounded correctly") {
  const auto rounded = [](const char* text) {
    return rounded_text(Number::parse(text).rational(), 4);
  };
  CHECK(rounded("2/3") == "0.6667");
  CHECK(rounded("-9.9996") == "-10");
  CHECK(rounded("1200") == "1200");
  CHECK(rounded("123456") == "1.235e5");
  CHECK(rounded("1e-50") == "1e-50");
  CHECK(shortened_text(Rational(-power_of_ten(100))) == "-100000000000...000000000000[101 digits]");
}

TEST_CASE("numbers for files are never rounded") {
  for (const char* text : {"0", "-0.125", "1/3", "1.5e-9", "1000000000000000000000000000000000"}) {
    CHECK(exact_text(Number::parse(text)) == text);
  }
}

TEST_CASE("control characters never reach the screen raw") {
  CHECK(printable("a\033[2J\xc2\x9b₁") == R"(a\x1b[2J\xc2\x9b₁)");
  CHECK_FALSE(is_utf8("overlong \xc0\xaf"));
  CHECK_FALSE(is_utf8("surrogate \xed\xa0\x80"));
}

}  // namespace
}  // namespace exactlp::test
