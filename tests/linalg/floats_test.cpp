#include "linalg/kernels.hpp"
#include "number/words.hpp"
#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

TEST_CASE("wide floats keep their stated bits at any magnitude") {
  Random random(18);
  const auto value = [&]() -> Number {
    const Number size =
        Number(draw(random, -99, 99)) / (draw(random, 0, 1) == 0 ? 1 : draw(random, 1, 99));
    const Number power =
        power_of_ten(draw(random, 0, 3) == 0 ? draw(random, 0, 500) : draw(random, 0, 30));
    return draw(random, 0, 1) == 0 ? size * power : size / power;
  };
  for (int trial = 0; trial < 4000; ++trial) {
    const int bits = trial % 2 == 0 ? 512 : 1024;
    const auto wide = [bits](const Number& exact) { return WideFloat(exact, 0, bits); };
    const auto near = [&](const WideFloat& result, const Number& exact, const Number& scale) {
      return abs(result - wide(exact)) <= WideFloat(abs(scale), 4 - bits, bits);
    };
    const Number a = value();
    const Number b = trial % 7 == 0 ? a : value();
    CHECK(near(wide(a) + wide(b), a + b, abs(a) + abs(b)));
    CHECK(near(wide(a) - wide(b), a - b, abs(a) + abs(b)));
    CHECK(near(wide(a) * wide(b) * wide(a), a * b * a, a * b * a));
    if (b != 0) CHECK(near(wide(a) / wide(b), a / b, a / b));
    CHECK((wide(a) < wide(b)) == (a < b));
    CHECK((WideFloat(1) + WideFloat(1, -bits, bits) > WideFloat(1)));
    CHECK_FALSE(is_finite(wide(a) - WideFloat::infinity()));
  }
}

TEST_CASE("every vector kernel that this processor has packs like the portable one") {
  using linalg::Instructions;
  Random random(19);
  for (int size = 0; size < 100; ++size) {
    std::vector<double> dense(size);
    std::vector<Index> expected;
    for (Index k = 0; k < size; ++k) {
      dense[k] = draw(random, -2, 2);
      if (std::abs(dense[k]) > 1) expected.push_back(k);
    }
    for (const Instructions kind :
         {Instructions::portable, Instructions::avx2, Instructions::avx512}) {
      if (kind > linalg::widest_instructions()) continue;
      std::vector<double> work = dense;
      std::vector<Index> indices(size + linalg::pack_overrun);
      std::vector<double> values(indices.size());
      indices.resize(linalg::pack_nonzeros(work, 1.0, indices.data(), values.data(), kind));
      CHECK(indices == expected);
      for (std::size_t k = 0; k < indices.size(); ++k) CHECK(values[k] == dense[indices[k]]);
      CHECK(work == std::vector<double>(size));
    }
  }
}

}  // namespace
}  // namespace exactlp::test
