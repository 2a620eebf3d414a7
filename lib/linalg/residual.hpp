// What is left of a system's right side while lifting: (b - A * the digits so far) / p^k.
//
// It stays within its equation's sum of |coefficients|, so most equations need one word.
#pragma once

#include <utility>
#include <vector>

#include "linalg/lane_field.hpp"
#include "linalg/prime_field.hpp"
#include "number/double_word.hpp"

namespace exactlp::linalg {

/// Below 2^this, a residual and one digit of the right side fit a signed word.
constexpr long narrow_bits = 62;

/// The equations whose residuals fit a word.
struct WordEquations {
  static WordEquations of(const SparseMatrix<Number>& equations);

  SparseMatrix<PrimeField::Value> narrow;  ///< In two's complement. The others are empty here.
  std::vector<Index> wide;
  long widest_bits = 0;  ///< Of any equation's sum of |coefficients|.
};

/// The parts of a residual that do not fit words, for one prime.
class LongResidual {
 public:
  using Word = PrimeField::Value;

  LongResidual(const SparseMatrix<Number>& equations, const WordEquations& words,
               const std::vector<Integer>& rhs, Word prime);

  /// Starts a step. It calls `add(i, word)` with the next digit of each long right side, and
  /// `set(i, word)` with each wide equation's residue.
  template <class Add, class Set>
  void feed(Add add, Set set) {
    for (auto& [i, rest] : unfed_) {
      const bool negative = rest.sign() < 0;
      const Word digit = mpz_tdiv_q_ui(raw(rest), raw(rest), prime_);
      add(i, negative ? 0 - digit : digit);
    }
    std::erase_if(unfed_, [](const auto& entry) { return entry.second.is_zero(); });
    for (const auto& [i, value] : wide_) set(i, mpz_fdiv_ui(raw(value), prime_));
  }

  /// Ends the step, whose digits are `digit(j)`.
  template <class Digit>
  void advance(Digit digit) {
    for (auto& entry : wide_) {
      Integer& value = entry.second;
      Int128 sum = 0;  // Most coefficients fit a word even where their sum does not.
      equations_.for_each(entry.first, [&](Index j, const Number& coefficient) {
        if (!NumberWords::fit(coefficient))
          return mpz_submul_ui(raw(value), NumberView(coefficient).numerator(), digit(j));
        const Int128 term =
            Int128{NumberWords::numerator(coefficient)} * static_cast<std::int64_t>(digit(j));
        Int128 next = 0;
        const bool overflows = __builtin_add_overflow(sum, term, &next);
        if (overflows) subtract(value, sum);
        sum = overflows ? term : next;
      });
      subtract(value, sum);
      mpz_divexact_ui(raw(value), raw(value), prime_);
    }
  }

 private:
  static void subtract(Integer& value, Int128 amount) {
    mpz_sub(raw(value), raw(value), DoubleWordView(amount).whole());
  }

  const SparseMatrix<Number>& equations_;
  Word prime_;
  std::vector<std::pair<Index, Integer>> unfed_;  // Long right sides of narrow equations.
  std::vector<std::pair<Index, Integer>> wide_;
};

class Residual {
 public:
  using Word = PrimeField::Value;

  Residual(const SparseMatrix<Number>& equations, const WordEquations& words,
           const std::vector<Integer>& rhs, const PrimeField& field);

  /// Starts a step: gives the residual modulo the prime.
  void find_residues(std::vector<Word>& result);
  /// Ends the step.
  void advance(const std::vector<Word>& digits);

 private:
  const PrimeField& field_;
  const SparseMatrix<Word>& narrow_;
  std::vector<Word> words_;
  LongResidual long_;
};

/// One residual for each prime of the lanes.
class LaneResidual {
 public:
  LaneResidual(const SparseMatrix<Number>& equations, const WordEquations& words,
               const std::vector<Integer>& rhs);

  /// Starts a step: gives words that are congruent to the residuals.
  const std::vector<LaneWords>& find_words();
  /// Ends the step.
  void advance(const std::vector<Lanes>& digits);

 private:
  const SparseMatrix<std::uint64_t>& narrow_;
  std::vector<LaneWords> words_;
  std::vector<LongResidual> long_;
};

}  // namespace exactlp::linalg
