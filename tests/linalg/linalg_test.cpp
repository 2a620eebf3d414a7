#include "linalg/float_lu.hpp"
#include "linalg/lane_lu.hpp"
#include "linalg/lifting.hpp"
#include "linalg/reconstruction.hpp"
#include "model/entries.hpp"
#include "number/fraction.hpp"
#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

using Columns = std::vector<std::vector<Entry>>;

/// A fraction with up to about `bits` bits.
Number random_number(Random& random, int bits) {
  const Integer top = (Integer(draw(random, -9, 9)) << draw(random, 0, bits)) + draw(random, -1, 1);
  return Number(top) / (bits == 0 ? 1 : draw(random, 1, 12));
}

std::vector<Entry> random_column(Random& random, Index rows, Index diagonal, int bits) {
  std::vector<Entry> column{{diagonal % rows, random_number(random, bits)}};
  for (int count = draw(random, 0, 4); count > 0; --count) {
    column.push_back({draw(random, 0, rows - 1), random_number(random, bits)});
  }
  merge_entries(column);
  return column;
}

Columns random_matrix(Random& random, Index rows, Index columns, int bits) {
  Columns matrix;
  for (Index j = 0; j < columns; ++j) matrix.push_back(random_column(random, rows, j + 1, bits));
  return matrix;
}

ExactVector random_vector(Random& random, Index size, int bits) {
  std::vector<Number> values(size);
  for (Number& value : values)
    value = draw(random, 0, 2) == 0 ? Number() : random_number(random, bits);
  return ExactVector::from(values);
}

bool same(const ExactVector& a, const ExactVector& b) {
  return reduced(a).numerators == reduced(b).numerators &&
         reduced(a).denominator == reduced(b).denominator;
}

ExactVector product(const Columns& matrix, const ExactVector& x, bool transposed) {
  std::vector<Number> result(matrix.size());
  for (Index j = 0; j < std::ssize(matrix); ++j) {
    for (const auto& [i, value] : matrix[j])
      result[transposed ? j : i] += value * x.at(transposed ? i : j);
  }
  return ExactVector::from(result);
}

/// The rank and, if square, the determinant, by dense elimination in rationals.
std::pair<Index, Rational> eliminate(const Columns& matrix, Index rows) {
  std::vector<std::vector<Rational>> a(matrix.size(), std::vector<Rational>(rows));
  for (std::size_t j = 0; j < matrix.size(); ++j) {
    for (const auto& [i, value] : matrix[j]) a[j][i] = value.rational();
  }
  Index rank = 0;
  Rational determinant = 1;
  for (Index i = 0; i < rows; ++i) {
    const auto pivot =
        std::find_if(a.begin() + rank, a.end(), [i](const auto& line) { return line[i] != 0; });
    if (pivot == a.end()) continue;
    determinant *= pivot == a.begin() + rank ? (*pivot)[i] : -(*pivot)[i];
    std::swap(*pivot, a[rank++]);
    for (std::size_t j = rank; j < a.size(); ++j) {
      const Rational factor = a[j][i] / a[rank - 1][i];
      for (Index k = i; k < rows; ++k) a[j][k] -= factor * a[rank - 1][k];
    }
  }
  return {rank, rank == rows ? determinant : 0};
}

linalg::LiftingSolver lifting_for(Columns matrix, int primes, const Monitor& monitor) {
  linalg::IntegerMatrix whole;
  for (auto& column : matrix) whole.add_column(column);
  return {std::move(whole), primes, monitor};
}

TEST_CASE("fraction-free rank and determinant agree with plain elimination") {
  Random random(6);
  for (int trial = 0; trial < 1500; ++trial) {
    const Index rows = draw(random, 1, 8);
    const Index columns = trial % 2 == 0 ? rows : draw(random, 1, 8);
    Columns matrix = random_matrix(random, rows, columns, trial % 3);
    if (trial % 5 == 0) matrix.back() = matrix.front();
    const FractionFreeLu lu(rows, matrix);
    const auto [rank, determinant] = eliminate(matrix, rows);
    CHECK(lu.rank() == rank);
    if (rows == columns) CHECK(lu.determinant() == determinant);
  }
}

TEST_CASE("fraction-free solves stay right through column replacements") {
  Random random(7);
  int replaced_columns = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const Index size = draw(random, 1, 12);
    Columns matrix = random_matrix(random, size, size, 3);
    FractionFreeLu lu(size, matrix);
    for (int step = 0; step < 15 && lu.rank() == size; ++step) {
      Columns next = matrix;
      const Index position = draw(random, 0, size - 1);
      next[position] = random_column(random, size, step, 3);
      if (eliminate(next, size).first < size) {
        CHECK_THROWS_AS(lu.replace_column(position, next[position]), Error);
      } else {
        lu.replace_column(position, next[position]);
        matrix = next;
        ++replaced_columns;
      }
      const ExactVector b = random_vector(random, size, 3);
      CHECK(same(product(matrix, lu.solve(b), false), b));
      CHECK(same(product(matrix, lu.solve_transposed(b), true), b));
      CHECK(lu.determinant() == eliminate(matrix, size).second);
    }
  }
  CHECK(replaced_columns > 500);
}

TEST_CASE("a singular or oblong matrix is not solved") {
  const ExactVector b = ExactVector::from({1, 1});
  CHECK(contains(error_of([&] {
                   (void)FractionFreeLu(2, {{{0, 1}}, {{0, 2}}}).solve(b);
                 }),
                 "singular"));
  CHECK(contains(error_of([&] {
                   (void)FractionFreeLu(2, {{{0, 1}}}).determinant();
                 }),
                 "not square"));
  CHECK(FractionFreeLu(0, {}).determinant() == 1);
}

TEST_CASE("lifting agrees with fraction-free LU") {
  Random random(8);
  const Monitor monitor;
  int solved = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    const Index size = draw(random, 1, trial % 20 == 0 ? 60 : 12);
    const int bits = std::array{0, 10, 58, 200}.at(trial % 4);
    const Columns matrix = random_matrix(random, size, size, bits);
    const FractionFreeLu lu(size, matrix);
    const linalg::LiftingSolver lifting = lifting_for(matrix, 2, monitor);
    REQUIRE(std::ssize(lifting.lu().pivot_rows()) == lu.rank());
    if (lu.rank() < size) continue;
    const ExactVector b = random_vector(random, size, std::array{0, 62, 4000}.at(trial % 3));
    CHECK(same(lifting.solve(b), lu.solve(b)));
    CHECK(same(lifting.solve_transposed(b), lu.solve_transposed(b)));
    ++solved;
  }
  CHECK(solved > 1000);
}

TEST_CASE("long answers are right whatever the lengths of the coefficients and right sides") {
  Random random(9);
  const Monitor monitor;
  constexpr Index size = 400;
  for (int trial = 0; trial < 12; ++trial) {
    Columns matrix = random_matrix(random, size, size, 20);
    for (Index j = 0; j < size; ++j) {
      const int bits = j % 100 == 0 ? std::array{20, 50, 90}.at(trial % 3) : 20;
      matrix[j].push_back({j, (Integer(1) << bits) + draw(random, 1, 99)});
      merge_entries(matrix[j]);
    }
    const linalg::LiftingSolver lifting = lifting_for(matrix, 1, monitor);
    ExactVector b = random_vector(random, size, trial % 2 == 0 ? 0 : 100);
    b.numerators[trial] = -pow(Integer(3), 200 * trial);
    const ExactVector x = lifting.solve(b);
    CHECK(bit_length(x.denominator) > 4000);
    CHECK(same(product(matrix, x, false), b));
    CHECK(same(product(matrix, lifting.solve_transposed(b), true), b));
  }
}

TEST_CASE("the lanes solve modulo each of their primes, or decline") {
  if (!linalg::has_lanes()) return skip("AVX2");
  const Monitor monitor;
  const auto lanes_solve = [&](Columns matrix) {
    linalg::IntegerMatrix whole;
    for (auto& column : matrix) whole.add_column(column);
    const linalg::ModularLu lu(whole.columns, linalg::PrimeField::first_prime, monitor);
    auto lanes = linalg::LaneLu::factor(whole.columns, lu.pattern(true), monitor);
    std::vector<linalg::Lanes> solution;
    if (lanes) lanes->solve({matrix.size(), linalg::LaneWords::all(-5)}, solution);
    return solution;
  };
  // Its lines are longer than one batch of products.
  Random random(3);
  Columns dense(50);
  for (auto& column : dense) {
    for (Index i = 0; i < 50; ++i)
      column.push_back({i, draw(random, 1, 999) * Integer(2 * i - 49)});
  }
  const std::vector<linalg::Lanes> y = lanes_solve(dense);
  REQUIRE(y.size() == 50);
  for (int lane = 0; lane < linalg::lane_count; ++lane) {
    for (const auto& column : dense) {
      Integer sum = 5;
      for (const auto& [i, value] : column) sum += numerator(value.rational()) * y[i].of[lane];
      CHECK(sum % linalg::lane_field::primes.of[lane] == 0);
    }
  }
  CHECK(lanes_solve({{{0, linalg::lane_field::primes.of[5]}}}).empty());
  CHECK(lanes_solve({{{0, 1}, {1, linalg::PrimeField::first_prime}}, {{1, 1}}}).empty());
}

TEST_CASE("lifting goes on with one prime if the lanes decline") {
  const Monitor monitor;
  constexpr Index size = 300;
  Columns matrix;
  for (Index j = 0; j < size; ++j) matrix.push_back({{j, linalg::lane_field::primes.of[j % 8]}});
  for (Index j = 1; j < size; ++j) matrix[j].push_back({j - 1, 1});
  const ExactVector ones = ExactVector::from(std::vector<Number>(size, 1));
  CHECK(same(product(matrix, lifting_for(matrix, 1, monitor).solve(ones), false), ones));
}

TEST_CASE("lifting takes another prime when the first divides the determinant") {
  const Monitor monitor;
  const Number prime = linalg::PrimeField::first_prime;
  const Columns matrix{{{0, prime + 1}, {1, 1}}, {{0, 1}, {1, 1}}};
  CHECK(lifting_for(matrix, 1, monitor).lu().is_singular());
  CHECK(lifting_for(matrix, 2, monitor).solve(ExactVector::from({1, 0})).at(0) == 1 / prime);
}

TEST_CASE("lifting finds the small factors that one combination misses") {
  const Monitor monitor;
  // The combination misses an entry's factor q with odds of 1/q, so many of these do.
  for (Index at = 0; at < 40; ++at) {
    Columns matrix;
    for (Index j = 0; j < 40; ++j) matrix.push_back({{j, j == at ? 6 : 1}});
    const ExactVector ones = ExactVector::from(std::vector<Number>(40, 1));
    CHECK(same(product(matrix, lifting_for(matrix, 1, monitor).solve(ones), false), ones));
  }
}

TEST_CASE("lifting is not fooled by a value that looks small modulo powers of the prime") {
  const Monitor monitor;
  const Integer value = pow(Integer(linalg::PrimeField::first_prime), 9) + 1;
  CHECK(lifting_for({{{0, 1}}}, 1, monitor).solve({{value}}).at(0) == value);
  CHECK(lifting_for({{{0, value}}}, 1, monitor).solve({{1}}).at(0) == Rational(1) / value);
}

TEST_CASE("a long fraction is reconstructed from its residue") {
  const Integer modulus = pow(Integer(linalg::PrimeField::first_prime), 200);
  const Integer top = -pow(Integer(3), 3800);
  const Integer bottom = pow(Integer(7), 2100);
  Integer inverse;
  mpz_invert(raw(inverse), raw(bottom), raw(modulus));
  const auto fraction = linalg::reconstruct(top * inverse, modulus);
  REQUIRE(fraction);
  CHECK(fraction->numerator == top);
  CHECK(fraction->denominator == bottom);
  CHECK_FALSE(
      linalg::reconstruct(top * inverse, pow(Integer(linalg::PrimeField::first_prime), 150)));
}

TEST_CASE("a fraction is reconstructed at any length, and sooner if its denominator is short") {
  const auto comes_back = [](const Integer& top, const Integer& bottom, unsigned digits) {
    const Integer modulus = pow(Integer(linalg::PrimeField::first_prime), digits);
    Integer inverse;
    mpz_invert(raw(inverse), raw(bottom), raw(modulus));
    const auto fraction = linalg::reconstruct(top * inverse, modulus);
    return fraction && fraction->numerator == top && fraction->denominator == bottom;
  };
  for (unsigned digits = 4; digits < 4000; digits += digits / 4) {
    CAPTURE(digits);
    // These are just under 30 bits for each digit.
    CHECK(comes_back(pow(Integer(5), 11 * digits), pow(Integer(7), 9 * digits), digits));
    CHECK(comes_back(-pow(Integer(5), 25 * digits), 7 * 7 * 11, digits + 2));
    CHECK_FALSE(comes_back(pow(Integer(5), 14 * digits), pow(Integer(7), 12 * digits), digits));
  }
}

/// The largest relative error of a floating-point solve for one unit vector, which it leaves
/// solved.
double solve_error(linalg::FloatLu<double>& lu, const FractionFreeLu& exact,
                   const std::vector<Entry>& b, bool transposed,
                   linalg::SparseVector<double>& work) {
  std::vector<Number> dense(work.values.size());
  work.clear();
  for (const auto& [i, value] : b) {
    dense[i] = value;
    work.insert(i, value.rational().convert_to<double>());
  }
  transposed ? lu.solve_transposed(work, true) : lu.solve(work, true);
  const ExactVector rhs = ExactVector::from(dense);
  const ExactVector x = transposed ? exact.solve_transposed(rhs) : exact.solve(rhs);
  double error = 0;
  for (Index i = 0; i < x.size(); ++i) {
    error = std::max(error, std::abs(x.at(i).convert_to<double>() - work.values[i]) /
                                (1 + std::abs(work.values[i])));
  }
  return error;
}

TEST_CASE("Forrest-Tomlin updates follow the exact factorisation") {
  Random random(9);
  const Monitor monitor;
  int updates = 0;
  for (int trial = 0; trial < 40; ++trial) {
    const Index size = draw(random, 2, 80);
    const Columns matrix = random_matrix(random, size, size, 0);
    FractionFreeLu exact(size, matrix);
    linalg::SparseMatrix<double> rounded;
    for (const auto& column : matrix) {
      for (const auto& [i, value] : column) rounded.push(i, value.rational().convert_to<double>());
      rounded.end_line();
    }
    linalg::FloatLu<double> lu({1e-14, 1e-11, 0.1});
    CHECK(std::ssize(lu.factor(rounded, monitor)) == size - exact.rank());
    linalg::SparseVector<double> work(size);
    for (int step = 0; step < 30 && exact.rank() == size; ++step) {
      const std::vector<Entry> column = random_column(random, size, step, 0);
      const Index position = draw(random, 0, size - 1);
      work.density = step % 2;  // Takes the sparse and the dense solves in turn.
      CHECK(solve_error(lu, exact, {{position, 1}}, true, work) < 1e-6);
      CHECK(solve_error(lu, exact, column, false, work) < 1e-6);
      if (std::abs(work.values[position]) < 0.1) continue;
      lu.update(position, work.values[position]);
      exact.replace_column(position, column);
      ++updates;
    }
  }
  CHECK(updates > 100);
}

}  // namespace
}  // namespace exactlp::test
