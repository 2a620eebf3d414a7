#include "linalg/lifting.hpp"

#include <limits>

#include "linalg/expansion.hpp"
#include "linalg/lane_lu.hpp"
#include "number/fraction.hpp"

namespace exactlp::linalg {
namespace {

using Word = PrimeField::Value;

/// Recovery is tried when the digits have grown by one part in this many.
constexpr Index attempt_spacing = 6;
/// An answer with more digits than this is worth planning a substitution for.
constexpr Index short_answer = 4;
/// In bytes, for each direction.
constexpr double largest_table = 256e6;

/// Lanes are not weighed for an answer with fewer digits.
constexpr Index long_answer = 24;
constexpr Index never = std::numeric_limits<Index>::max();

Index next_goal(Index digits) { return digits + 1 + digits / attempt_spacing; }

/// The digits after which to start again in lanes: by then, as much has been spent as their LU
/// and their dearer recovery cost. The unit of work is one entry of a step.
Index digits_before_lanes(const SparseMatrix<Number>& equations, const WordEquations& words,
                          const std::vector<Integer>& rhs, const ModularLu::Pattern& pattern) {
  constexpr double pivot_work = 100;
  constexpr double joining_work = 400'000;  // Of the Chinese remainders, at the least.
  // What does not fit words is done lane by lane, with a call of GMP for this many products.
  constexpr double call_work = 4 * lane_count;
  constexpr double products_per_call = 8;
  const double step =
      equations.entry_count() + pattern.forward.entry_count() + pattern.backward.entry_count();
  double calls = 0;
  for (const Index i : words.wide) {
    calls += 3;
    equations.for_each(i, [&](Index, const Number& value) {
      calls += NumberWords::fit(value) ? 1 / products_per_call : 1;
    });
  }
  for (const Integer& value : rhs)
    calls += std::floor(static_cast<double>(mpz_size(raw(value))) / products_per_call);
  if (!has_lanes() || call_work * calls > step) return never;
  double work = joining_work + step + pivot_work * equations.line_count();
  for (const Index earlier : pattern.forward.indices) work += pattern.backward.length(earlier);
  return static_cast<Index>(work / step);
}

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
    system.words = WordEquations::of(equations);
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
  Expansion expansion(rhs.size(), std::array{lu_.field().prime()});
  std::optional<Index> lanes_from;
  bool substitutes = false;
  std::vector<Word> digits;
  std::vector<Word> work;
  // The answer times a row of the matrix is the right side, so it cannot be much shorter.
  const auto fewest = static_cast<Index>((rhs_bits - system.words.widest_bits) / narrow_bits);
  for (Index goal = std::max(2, fewest);; goal = next_goal(goal)) {
    if (goal > long_answer && !lanes_from)
      lanes_from =
          digits_before_lanes(equations, system.words, rhs.numerators, lu_.pattern(transposed));
    if (goal > lanes_from.value_or(never)) {
      auto x = spikes_by_lanes(transposed, rhs.numerators, goal);
      if (x) x = substitution_of(transposed).complete(std::move(*x), rhs.numerators, monitor_);
      if (x) return {std::move(x->numerators), x->denominator * rhs.denominator};
      lanes_from = never;
    }
    if (goal > short_answer && !std::exchange(substitutes, true))
      expansion.keep_only(substitution_of(transposed).spikes());
    while (expansion.length() < goal) {
      monitor_.check();
      residual.find_residues(digits);
      lu_.solve(transposed, digits, work);
      residual.advance(digits);
      expansion.append(0, digits);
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

/// The spikes, nearly always right, of an answer with about `digits` words or more. There are none
/// if the lanes have no LU. That is freed before the whole answer needs the memory.
std::optional<ExactVector> LiftingSolver::spikes_by_lanes(bool transposed,
                                                          const std::vector<Integer>& rhs,
                                                          Index digits) const {
  const SparseMatrix<Number>& equations = equations_of(transposed);
  auto lu = LaneLu::factor(equations, lu_.pattern(transposed), monitor_);
  if (!lu) return std::nullopt;
  LaneResidual residual(equations, systems_[transposed ? 1 : 0].words, rhs);
  // Two steps make one digit, whose base is the prime's square.
  std::array<Word, lane_count> bases{};
  std::ranges::transform(lane_field::primes.of, bases.begin(), [](Word p) { return p * p; });
  Expansion expansion(equations.line_count(), bases);
  expansion.keep_only(substitution_of(transposed).spikes());
  std::array<std::vector<Lanes>, 2> halves;
  std::vector<Word> joined(rhs.size());
  for (Index goal = 1 + digits / lane_count;; goal = next_goal(goal)) {
    while (expansion.length() < goal) {
      monitor_.check();
      for (std::vector<Lanes>& half : halves) {
        lu->solve(residual.find_words(), half);
        residual.advance(half);
      }
      for (int lane = 0; lane < lane_count; ++lane) {
        const Word prime = lane_field::primes.of[lane];
        for (std::size_t j = 0; j < joined.size(); ++j)
          joined[j] = halves[0][j].of[lane] + prime * halves[1][j].of[lane];
        expansion.append(lane, joined);
      }
    }
    if (auto spikes = expansion.recover(1, 1, monitor_)) return spikes;
  }
}

}  // namespace exactlp::linalg
