// SoPlex's primal and dual solution files, and SCIP's solution file. All leave out zeros.
#include <fmt/core.h>

#include "io/claims/claim_reader.hpp"

namespace exactlp::io {

void read_soplex(ClaimReader& in) {
  in.claim.digits = 16;
  do {
    if (in.after("No ")) in.fail("the file holds no solution; give the status with --claim");
    const bool is_ray = in.after("Primal ray") || in.after("Dual ray");
    if (is_ray) in.set_status(in.after("Primal") ? "unbounded" : "infeasible");
    const bool ignored = is_ray || in.after("Reduced costs");
    if (!ignored && !in.after("Primal solution") && !in.after("Dual solution")) {
      in.fail("expected a heading such as 'Primal solution (name, value):'");
    }
    const Side side = in.after("Dual") ? Side::row : Side::column;
    if (!ignored) in.open(side);
    for (in.advance(); !in.after("All other"); in.advance()) {
      if (!ignored) in.set_from_line(side);
    }
    const std::size_t count = in.line().find("Solution has");
    if (!ignored && count != std::string_view::npos &&
        in.whole(Fields::free(in.line().substr(count))[2]) != in.given(side)) {
      in.fail(fmt::format("the file lists {} values, which is not the number that it states",
                          in.given(side)));
    }
  } while (in.next());
}

void read_scip(ClaimReader& in) {
  in.claim.digits = 15;
  do {
    if (const auto status = in.after("solution status:")) {
      in.set_status(*status);
      if (in.claim.status != Status::optimal) return;
    } else if (const auto objective = in.after("objective value:")) {
      in.claim.objective = in.number(*objective);
    } else {
      std::string_view name = trim(in.line().substr(0, in.line().rfind("(obj:")));
      const std::string_view value = take_last_word(name);
      in.set(Side::column, in.index(Side::column, name), value);
    }
  } while (in.next());
  in.open(Side::column);
  in.require_final_newline();
  if (!in.claim.objective) in.fail_as_cut("the file has no objective value");
  in.require_consistent_objective();
}

}  // namespace exactlp::io
