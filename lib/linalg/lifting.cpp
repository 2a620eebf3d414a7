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

/// (b - A * the digits so far) / p^k, for each equation.
class Residual {
 public:
  Residual(const SparseMatrix<Number>& equations, const std::vector<Integer>& rhs,
           const PrimeField& field)
      : equations_(equations), field_(field), words_(rhs.size()) {
    narrow_.reserve(equations.entry_count());
    for (Index i = 0; i < equations.line_count(); ++i) {
      const long bits = sum_bits(equations, i);
      widest_bits_ = std::max(widest_bits_, bits);
      if (bits > narrow_bits) {
        wide_.emplace_back(i, rhs[i]);
      } else {
        equations.for_each(i, [&](Index j, const Number& value) {
          narrow_.push(j, static_cast<Word>(NumberWords::numerator(value)));
        });
        if (bit_length(rhs[i]) < narrow_bits) {
          words_[i] = static_cast<Word>(mpz_get_si(raw(rhs[i])));
        } else {
          unfed_.emplace_back(i, rhs[i]);
        }
      }
      narrow_.end_line();
    }
  }

  [[nodiscard]] long widest_bits() const { return widest_bits_; }

  /// Starts a step: returns the residual modulo the prime.
  std::vector<Word> residues() {
    for (auto& [i, rest] : unfed_) {
      const bool negative = rest.sign() < 0;
      const Word digit = mpz_tdiv_q_ui(raw(rest), raw(rest), field_.prime());
      words_[i] += negative ? 0 - digit : digit;
    }
    std::erase_if(unfed_, [](const auto& entry) { return entry.second.is_zero(); });
    std::vector<Word> result(words_.size());
    for (std::size_t i = 0; i < words_.size(); ++i) {
      result[i] = field_.residue(static_cast<std::int64_t>(words_[i]));
    }
    for (const auto& [i, value] : wide_) result[i] = mpz_fdiv_ui(raw(value), field_.prime());
    return result;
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
  long widest_bits_ = 0;
  SparseMatrix<Word> narrow_;  // In two's complement. Wide equations are empty here.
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
  ExactVector x = lift(matrix_.columns.transposed(rhs.size()), false, rhs);
  apply_scales(x, matrix_.scales);
  return x;
}

ExactVector LiftingSolver::solve_transposed(ExactVector rhs) const {
  apply_scales(rhs, matrix_.scales);
  return lift(matrix_.columns, true, rhs);
}

ExactVector LiftingSolver::lift(const SparseMatrix<Number>& equations, bool transposed,
                                const ExactVector& rhs) const {
  long rhs_bits = 0;
  for (const Integer& value : rhs.numerators) rhs_bits = std::max(rhs_bits, bit_length(value));
  if (rhs_bits == 0) return zero_vector(rhs.size());

  Residual residual(equations, rhs.numerators, lu_.field());
  Expansion expansion(rhs.size(), lu_.field().prime());
  std::vector<Word> work;
  for (Index goal = 2;; goal += 1 + goal / attempt_spacing) {
    while (expansion.length() < goal) {
      monitor_.check();
      std::vector<Word> digits = residual.residues();
      lu_.solve(transposed, digits, work);
      residual.advance(digits);
      expansion.append(std::move(digits));
    }
    // AN - Db is a multiple of the modulus. With this much room it is also smaller, so it is zero.
    if (auto x = expansion.recover(residual.widest_bits() + 1, rhs_bits + 1, monitor_)) {
      x->denominator *= rhs.denominator;
      return std::move(*x);
    }
  }
}

}  // namespace exactlp::linalg
