#include "linalg/residual.hpp"

#include <bit>

namespace exactlp::linalg {
namespace {

using Word = PrimeField::Value;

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

/// A right side in two's complement, or zero for one that a LongResidual feeds in.
Word short_part(const Integer& rhs) {
  return bit_length(rhs) < narrow_bits ? static_cast<Word>(mpz_get_si(raw(rhs))) : 0;
}

}  // namespace

WordEquations WordEquations::of(const SparseMatrix<Number>& equations) {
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

LongResidual::LongResidual(const SparseMatrix<Number>& equations, const WordEquations& words,
                           const std::vector<Integer>& rhs, Word prime)
    : equations_(equations), prime_(prime) {
  for (const Index i : words.wide) wide_.emplace_back(i, rhs[i]);
  for (Index i = 0; i < equations.line_count(); ++i) {
    if (words.narrow.length(i) > 0 && bit_length(rhs[i]) >= narrow_bits)
      unfed_.emplace_back(i, rhs[i]);
  }
}

Residual::Residual(const SparseMatrix<Number>& equations, const WordEquations& words,
                   const std::vector<Integer>& rhs, const PrimeField& field)
    : field_(field),
      narrow_(words.narrow),
      words_(rhs.size()),
      long_(equations, words, rhs, field.prime()) {
  std::ranges::transform(rhs, words_.begin(), short_part);
}

void Residual::find_residues(std::vector<Word>& result) {
  long_.feed([&](Index i, Word digit) { words_[i] += digit; },
             [&](Index i, Word residue) { words_[i] = residue; });
  result.resize(words_.size());
  for (std::size_t i = 0; i < words_.size(); ++i)
    result[i] = field_.residue(static_cast<std::int64_t>(words_[i]));
}

// The quotient is exact and fits a word, so everything on the way may wrap around.
void Residual::advance(const std::vector<Word>& digits) {
  for (Index i = 0; i < narrow_.line_count(); ++i) {
    Word value = words_[i];
    narrow_.for_each(i, [&](Index j, Word coefficient) { value -= coefficient * digits[j]; });
    words_[i] = value * field_.word_inverse();
  }
  long_.advance([&](Index j) { return digits[j]; });
}

LaneResidual::LaneResidual(const SparseMatrix<Number>& equations, const WordEquations& words,
                           const std::vector<Integer>& rhs)
    : narrow_(words.narrow) {
  words_.reserve(rhs.size());
  for (const Integer& value : rhs) words_.push_back(LaneWords::all(short_part(value)));
  for (const Word prime : lane_field::primes.of) long_.emplace_back(equations, words, rhs, prime);
}

const std::vector<LaneWords>& LaneResidual::find_words() {
  for (int lane = 0; lane < lane_count; ++lane) {
    long_[lane].feed([&](Index i, Word digit) { words_[i].set(lane, words_[i].get(lane) + digit); },
                     [&](Index i, Word residue) { words_[i].set(lane, residue); });
  }
  return words_;
}

void LaneResidual::advance(const std::vector<Lanes>& digits) {
  with_lanes([&] {
    LaneWords inverses = LaneWords::all(0);
    for (int lane = 0; lane < lane_count; ++lane)
      inverses.set(lane, word_inverse(lane_field::primes.of[lane]));
    for (Index i = 0; i < narrow_.line_count(); ++i) {
      LaneWords low = LaneWords::all(0);
      LaneWords high = LaneWords::all(0);
      narrow_.for_each(i, [&](Index j, Word coefficient) {
        const LaneWords digit = LaneWords::low_halves(digits[j]);
        low = low + half_product(digit, LaneWords::all(coefficient));
        high = high + half_product(digit, LaneWords::all(coefficient) >> 32U);
      });
      words_[i] = (words_[i] - low - (high << 32U)) * inverses;
    }
  });
  for (int lane = 0; lane < lane_count; ++lane)
    long_[lane].advance([&](Index j) { return digits[j].of[lane]; });
}

}  // namespace exactlp::linalg
