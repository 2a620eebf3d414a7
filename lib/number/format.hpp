// Exact numbers as text.
#pragma once

#include <string>

#include "exactlp/number.hpp"

namespace exactlp {

/// Appends the decimal digits of `value`.
void append_integer(std::string& text, const Integer& value);

/// The exact value for a model file: a decimal where one exists, otherwise "p/q". An exponent is
/// used only below 1, since a large number with an exponent may be read as infinity.
std::string exact_text(const Number& value);

/// `value` rounded to a number of significant digits, in the manner of printf's %g.
std::string rounded_text(const Rational& value, int digits = 15);

/// "p/q" for the screen: the middle of a very long part is left out, and its length given.
std::string shortened_text(const Rational& value);

}  // namespace exactlp
