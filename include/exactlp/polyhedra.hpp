// Polyhedra by inequalities and by generators. docs/polyhedra.md is the reference.
//
// Readers throw InputError, and the rest Error. If a limit or an interrupt comes first, the answer
// is empty.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "exactlp/io.hpp"
#include "exactlp/solve.hpp"

namespace exactlp {

using Vector = std::vector<Number>;

/// Each row is b and then a, and stands for b + a'x >= 0, or = 0, as in cddlib's files.
struct Halfspaces {
  Index dimension = 0;
  std::vector<Vector> inequalities{};
  std::vector<Vector> equations{};
};

/// The convex hull of the points, plus the cone of the rays, plus the span of the lines. With rays
/// or lines but no point, the origin is the point.
struct Hull {
  Index dimension = 0;
  std::vector<Vector> points{};
  std::vector<Vector> rays{};
  std::vector<Vector> lines{};
};

using Polyhedron = std::variant<Halfspaces, Hull>;

/// A .ine or .ext file, by content.
Polyhedron read_polyhedron(const std::filesystem::path& path, const NoteHandler& on_note = {},
                           const Limits& limits = {});
/// As cddlib and lrs read it.
std::string to_cdd(const Polyhedron& polyhedron);

Halfspaces halfspaces_of(const Model& model);
/// Free columns x1, x2, ...; rows R1, R2, ... for the inequalities and E1, E2, ... for the
/// equations.
Model model_of(const Halfspaces& halfspaces);

struct EnumerationOptions {
  std::size_t limit = 1'000'000;  ///< On the vertices or facets held at any one time.
  SolveOptions solve{};           ///< For the time limit and cancellation.
};

/// One point of each minimal face, the extreme rays, and a basis of the lines. Nothing if it is
/// empty.
std::optional<Hull> vertices(const Halfspaces& halfspaces, const EnumerationOptions& options = {});
/// The facets, and a basis of the equations.
std::optional<Halfspaces> facets(const Hull& hull, const EnumerationOptions& options = {});

/// The y with y'x <= 0 for every x in the polyhedron. Halfspaces must be a cone: every b is zero.
Polyhedron polar_cone(const Polyhedron& polyhedron);

struct Membership {
  bool is_inside = false;
  /// If inside: at most dimension + 1 weights, indexing the points, then the rays, then the lines.
  std::vector<Entry> weights{};
  /// If outside: b and a, with b + a'x >= 0 on the hull and below zero at the point.
  Vector separator{};
};

std::optional<Membership> membership(const Hull& hull, const Vector& point,
                                     const SolveOptions& options = {});

/// One side of a row or a column follows from the others. The multipliers are as shadow prices are,
/// for pushing its value towards that side.
struct Implication {
  bool is_row;
  Index index;
  bool is_upper;
  std::vector<Entry> rows;
  std::vector<Entry> bounds;
};

/// Rows that can all be dropped together, with one proof for each finite side. The model must be
/// feasible.
struct Redundancy {
  std::vector<Constraint> rows{};
  std::vector<Implication> proofs{};
};

std::optional<Redundancy> redundant_rows(const Model& model, const SolveOptions& options = {});

struct Dimension {
  Index dimension = -1;  ///< -1 if the model is infeasible.
  /// The inequalities that every feasible point meets exactly, each with the proof that it cannot
  /// be left.
  std::vector<Implication> implied_equations{};
};

std::optional<Dimension> dimension_of(const Model& model, const SolveOptions& options = {});

}  // namespace exactlp
