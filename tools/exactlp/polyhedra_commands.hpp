// exactlp vertices, facets, polar, contains, redundant and dimension
#pragma once

#include "exactlp/polyhedra.hpp"
#include "run_control.hpp"

namespace exactlp::cli {

struct PolyhedronArguments {
  RunArguments run;  ///< Its model's path may also be a .ine or .ext file.
  std::optional<std::string> output;
  std::size_t limit = EnumerationOptions().limit;
  std::string point;  ///< "1,-2/3,0"
};

Exit run_vertices(const PolyhedronArguments& arguments);
Exit run_facets(const PolyhedronArguments& arguments);
Exit run_polar(const PolyhedronArguments& arguments);
Exit run_contains(const PolyhedronArguments& arguments);
Exit run_redundant(const PolyhedronArguments& arguments);
Exit run_dimension(const PolyhedronArguments& arguments);

}  // namespace exactlp::cli
