// Rational reconstruction (Wang): the fraction that a residue stands for.
#pragma once

#include <optional>

#include "exactlp/number.hpp"

namespace exactlp::linalg {

struct Reconstruction {
  Integer numerator;
  Integer denominator;  ///< Positive.
};

/// The n/d with n = d * residue (mod modulus), if there is one with both n and d well below the
/// square root of the modulus, or with a short d and nd well below the modulus. The margin makes a
/// chance match rare, not impossible.
std::optional<Reconstruction> reconstruct(const Integer& residue, const Integer& modulus);

}  // namespace exactlp::linalg
