#include "linalg/lifting.hpp"

#include <bit>

#include "linalg/expansion.hpp"
#include "number/fraction.hpp"

namespace exactlp::linalg {
namespace {

using Word = PrimeField::Value;

/// A residual stays within its equation's sum of |coefficients|. Below 2^this, it and one digit of
/// the right side fit a signed word.
constexpr long narrow_bits = 62;

/// Recovery is tried when the digits have grown by one part in this many.
constexpr Index attempt_spacing = 6;
/// An answer with more digits than this is worth planning a substitution for.
constexpr Index short_answer = 4;
/// In bytes, for each direction.
constexpr double largest_table = 256e6;

/// An upper bound on the bits in a line's sum of |entries|.
long sum_bits(const SparseMatrix<Number>& matrix, Index line) {
  long widest = 0;
  matrix.for_each(line, [&](Index, const Number& value) {
    widest = std::max(widest, NumberWords::fit(value)
                                  ? static_cast<long>(std::bit_width(
                                        static_cast<Word>(std::abs(NumberWords::numerator(value)))))
                                  : bit_length(NumberView(value).numerator()));
  });
  return widest + static_cast<long>(std::bit_width(static_cast<Word>(matrix.length(line))));
}

WordEquations words_of(const SparseMatrix<Number>& equations) {
  WordEquations words;
  words.narrow.reserve(equations.entry_count());
  for (Index i = 0; i < equations.line_count(); ++i) {
    const long bits = sum_bits(equations, i);
    words.widest_bits = std::max(words.widest_bits, bits);
    if (bits > narrow_bits) {
      words.wide.push_back(i);
    } else {
      equations.for_each(i, [&](Index j, const Number& value) {
        words.narrow.push(j, static_cast<Word>(NumberWords::numerator(value)));
      });
    }
    words.narrow.end_line();
  }
  return words;
}

/// (b - A * the digits so far) / p^k, for each equation.
class Residual {
 public:
  Residual(const SparseMatrix<Number>& equations, const WordEquations& words,
           const std::vector<Integer>& rhs, const PrimeField& field)
      : equations_(equations), field_(field), narrow_(words.narrow), words_(rhs.size()) {
    for (const Index i : words.wide) wide_.emplace_back(i, rhs[i]);
    for (Index i = 0; i < equations.line_count(); ++i) {
      if (narrow_.length(i) == 0) continue;
      if (bit_length(rhs[i]) < narrow_bits) {
        words_[i] = static_cast<Word>(mpz_get_si(raw(rhs[i])));
      } else {
        unfed_.emplace_back(i, rhs[i]);
      }
    }
  }

  /// Starts a step: gives the residual modulo the prime.
  void find_residues(std::vector<Word>& result) {
    for (auto& [i, rest] : unfed_) {
      const bool negative = rest.sign() < 0;
      const Word digit = mpz_tdiv_q_ui(raw(rest), raw(rest), field_.prime());
      words_[i] += negative ? 0 - digit : digit;
    }
    std::erase_if(unfed_, [](const auto& entry) { return entry.second.is_zero(); });
    result.resize(words_.size());
    for (std::size_t i = 0; i < words_.size(); ++i) {
      result[i] = field_.residue(static_cast<std::int64_t>(words_[i]));
    }
    for (const auto& [i, value] : wide_) result[i] = mpz_fdiv_ui(raw(value), field_.prime());
  }

  /// Ends the step.
  void advance(const std::vector<Word>& digits) {
    // The quotient is exact and fits a word, so everything on the way may wrap around.
    for (Index i = 0; i < narrow_.line_count(); ++i) {
      Word value = words_[i];
      narrow_.for_each(i, [&](Index j, Word coefficient) { value -= coefficient * digits[j]; });
      words_[i] = value * field_.word_inverse();
    }
    for (auto& entry : wide_) {
      mpz_ptr value = raw(entry.second);
      equations_.for_each(entry.first, [&](Index j, const Number& coefficient) {
        mpz_submul_ui(value, NumberView(coefficient).numerator(), digits[j]);
      });
      mpz_divexact_ui(value, value, field_.prime());
    }
  }

 private:
  const SparseMatrix<Number>& equations_;
  const PrimeField& field_;
  const SparseMatrix<Word>& narrow_;
  std::vector<Word> words_;
  std::vector<std::pair<Index, Integer>> unfed_;  // Long right sides, fed in a digit at a time.
  std::vector<std::pair<Index, Integer>> wide_;
};

}  // namespace

LiftingSolver::LiftingSolver(IntegerMatrix matrix, int attempts, const Monitor& monitor)
    : matrix_(std::move(matrix)),
      lu_(matrix_.columns, PrimeField::first_prime, monitor),
      monitor_(monitor) {
  while (lu_.is_singular() && --attempts > 0) {
    lu_ = ModularLu(matrix_.columns, PrimeField::prime_below(lu_.field().prime()), monitor);
  }
}

ExactVector LiftingSolver::solve(const ExactVector& rhs) const {
  ExactVector x = answer(false, rhs);
  apply_scales(x, matrix_.scales);
  return x;
}

ExactVector LiftingSolver::solve_transposed(ExactVector rhs) const {
  apply_scales(rhs, matrix_.scales);
  return answer(true, rhs);
}

const SparseMatrix<Number>& LiftingSolver::equations_of(bool transposed) const {
  System& system = systems_[transposed ? 1 : 0];
  const SparseMatrix<Number>& equations = transposed ? matrix_.columns : system.rows;
  std::call_once(system.has_words, [&] {
    if (!transposed) system.rows.assign_transpose(matrix_.columns, matrix_.columns.line_count());
    system.words = words_of(equations);
  });
  return equations;
}

const Substitution& LiftingSolver::substitution_of(bool transposed) const {
  System& system = systems_[transposed ? 1 : 0];
  std::call_once(system.has_substitution,
                 [&] { system.substitution.emplace(equations_of(transposed)); });
  return *system.substitution;
}

// A row of the inverse is one solve in the other direction. With the spikes' rows at hand, any
// further solve is a substitution.
bool LiftingSolver::tabulate(bool transposed, Index solves, const Integer& denominator) {
  const std::vector<Index>& spikes = substitution_of(transposed).spikes();
  const Index size = matrix_.columns.line_count();
  const double entry_bytes = sizeof(Integer) + static_cast<double>(bit_length(denominator)) / 8;
  if (2 * std::ssize(spikes) > solves ||
      entry_bytes * size * static_cast<double>(spikes.size()) > largest_table)
    return false;
  std::vector<ExactVector> rows;
  Integer common = denominator;
  for (const Index spike : spikes) {
    ExactVector unit = zero_vector(size);
    unit.numerators[spike] = common;
    ExactVector& row = rows.emplace_back(lift(!transposed, unit));
    common = row.denominator *= common;
  }
  System& system = systems_[transposed ? 1 : 0];
  for (ExactVector& row : rows) {
    expand(row, common / row.denominator);
    system.table.push_back(std::move(row.numerators));
  }
  system.table_denominator = common;
  return true;
}

ExactVector LiftingSolver::answer(bool transposed, const ExactVector& rhs) const {
  const System& system = systems_[transposed ? 1 : 0];
  if (system.table_denominator.is_zero()) return lift(transposed, rhs);
  ExactVector spikes{std::vector<Integer>(system.table.size()), system.table_denominator};
  for (Index i = 0; i < rhs.size(); ++i) {
    for (Index k = 0; !rhs.numerators[i].is_zero() && k < spikes.size(); ++k)
      mpz_addmul(raw(spikes.numerators[k]), raw(system.table[k][i]), raw(rhs.numerators[i]));
  }
  ExactVector x =
      system.substitution->complete(std::move(spikes), rhs.numerators, monitor_).value();
  x.denominator *= rhs.denominator;
  return x;
}

ExactVector LiftingSolver::lift(bool transposed, const ExactVector& rhs) const {
  long rhs_bits = 0;
  for (const Integer& value : rhs.numerators) rhs_bits = std::max(rhs_bits, bit_length(value));
  if (rhs_bits == 0) return zero_vector(rhs.size());

  const SparseMatrix<Number>& equations = equations_of(transposed);
  const System& system = systems_[transposed ? 1 : 0];
  Residual residual(equations, system.words, rhs.numerators, lu_.field());
  Expansion expansion(rhs.size(), lu_.field().prime());
  bool substitutes = false;
  std::vector<Word> digits;
  std::vector<Word> work;
  // The answer times a row of the matrix is the right side, so it cannot be much shorter.
  const auto fewest = static_cast<Index>((rhs_bits - system.words.widest_bits) / narrow_bits);
  for (Index goal = std::max(2, fewest);; goal += 1 + goal / attempt_spacing) {
    if (goal > short_answer && !std::exchange(substitutes, true))
      expansion.keep_only(substitution_of(transposed).spikes());
    while (expansion.length() < goal) {
      monitor_.check();
      residual.find_residues(digits);
      lu_.solve(transposed, digits, work);
      residual.advance(digits);
      expansion.append(digits);
    }
    // AN - Db is a multiple of the modulus. With this much room it is also smaller, so it is zero.
    // A substitution checks its equations instead.
    auto x = substitutes ? expansion.recover(1, 1, monitor_)
                         : expansion.recover(system.words.widest_bits + 1, rhs_bits + 1, monitor_);
    if (x && substitutes)
      x = system.substitution->complete(std::move(*x), rhs.numerators, monitor_);
    if (x) {
      x->denominator *= rhs.denominator;
      return std::move(*x);
    }
  }
}

}  // namespace exactlp::linalg
