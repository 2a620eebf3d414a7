// What the lessons on integer models share: the statement, the verified ending and the picture.
#pragma once

#include <memory>
#include <optional>

#include "explain/lesson.hpp"
#include "explain/plane.hpp"

namespace exactlp::textbook {

/// `equations` are those of the model's relaxation.
Section integer_statement(const Model& model, const Equations& equations, std::string method);

io::Json values_json(const Equations& equations, const std::vector<Number>& point);

/// What a method has found.
struct Finding {
  bool is_complete = false;
  std::optional<std::vector<Number>> best{};
};

/// Has the solver prove the answer, which a complete finding must agree with, and states it.
void conclude(Lesson& lesson, const Model& model, const Equations& equations,
              const Finding& finding);

/// A node or a cut, as it is drawn.
struct Narrowing {
  std::size_t step;
  std::string name;
  std::vector<Number> point{};      ///< Its LP's optimum, if it has one.
  std::vector<HalfPlane> within{};  ///< What was in force.
  std::vector<HalfPlane> added{};   ///< What is in none of these is cut away.
};

/// Sets the lesson's picture, once it has its certificate.
void draw_lattice(Lesson& lesson, const Model& model, std::shared_ptr<const Equations> equations,
                  std::vector<Narrowing> narrowings);

}  // namespace exactlp::textbook
