// A recorded run as a document.
#pragma once

#include <string>
#include <vector>

#include "explain/document.hpp"
#include "explain/run.hpp"

namespace exactlp::textbook {

std::string title_for(std::string_view method, const Equations& equations);

/// The model alone. `more_terms` follows the linear part of its objective.
Section statement_section(const Equations& equations, const std::string& more_terms = "");
/// The same, and how to read the run's tableaux.
Section problem_section(const Equations& equations, const Run& run, TableauForm form);
/// One frame's tables.
std::vector<Block> frame_view(const Frame& frame, TableauForm form);
/// The same with a heading and the reason.
Section frame_section(const Frame& frame, std::size_t number, TableauForm form);
/// The certificate in words.
Section conclusion_section(const Equations& equations, const Run& run);

/// Starts the line that names the nonbasic variables at their upper bounds. check-steps reads it.
constexpr std::string_view at_upper_heading = "At upper bound:";

/// "2 x1 - x2", for coefficients by member; "0" if there is none.
std::string linear_text(const Equations& equations, const std::vector<Number>& coefficients);
/// "x1 = 2 and x2 = 0".
std::string assignment(const Equations& equations, const ExactVector& vector);
/// The coefficients of one of the model's rows, times a factor.
std::vector<Number> row_of_model(const Model& model, Index row, const Number& factor = 1);
/// "lower <= body <= upper", as briefly as the bounds allow.
std::string bounded_text(const std::string& body, const Number& lower, const Number& upper);

}  // namespace exactlp::textbook
