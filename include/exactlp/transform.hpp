// Other models with the same optimal value.
#pragma once

#include "exactlp/io.hpp"
#include "exactlp/model.hpp"

namespace exactlp {

/// The dual. Its variables are the shadow prices, named after the rows, and its rows are named
/// after the columns. A ranged row has a variable for each side, and so has a nonzero bound. A QP's
/// dual has a free variable for each column in Q, too. Throws Error if the QP is not convex.
Model dual_of(const Model& model);

/// Each keeps the model's sense.
enum class StandardForm {
  inequality,  ///< Ax <= b with x free.
  canonical,   ///< Ax <= b with x >= 0.
  equality,    ///< Ax = b with x >= 0.
};

/// `on_note` is told of each variable that is shifted, reflected or split.
Model to_standard_form(const Model& model, StandardForm form, const NoteHandler& on_note = {});

}  // namespace exactlp
