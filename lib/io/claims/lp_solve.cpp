// What the lp_solve program prints, from -S3 up.
#include "io/claims/claim_reader.hpp"

namespace exactlp::io {
namespace {

/// lp_solve cuts a longer name down to its column, which is at least this wide.
constexpr std::size_t shortest_cut_name = 20;

Index lp_solve_index(const ClaimReader& in, Side side, std::string_view name) {
  const Index next = in.given(side);
  if (name.size() >= shortest_cut_name && next < in.size(side)) {
    const auto whole =
        side == Side::row ? in.model.name(Constraint{next}) : in.model.name(Variable{next});
    if (whole.starts_with(name)) return next;
  }
  return in.index(side, name);
}

}  // namespace

void read_lp_solve(ClaimReader& in) {
  in.claim.digits = 6;
  enum class Part { other, variables, duals } part = Part::other;
  Index duals_left =
      in.size(Side::row);  // The columns' reduced costs follow under the same heading.
  do {
    std::string_view name = in.line();
    if (const auto status = in.after("This problem is")) return in.set_status(*status);
    if (const auto objective = in.after("Value of objective function:")) {
      in.claim.objective = in.number(*objective);
    } else if (in.after("Actual values of the variables")) {
      part = Part::variables;
      in.open(Side::column);
    } else if (in.after("Dual value ") && in.line().ends_with("Till")) {
      part = Part::duals;
    } else if (in.line().ends_with(':') || in.after("Dual value")) {
      part = Part::other;
    } else if (part == Part::variables) {
      const std::string_view value = take_last_word(name);
      in.set(Side::column, lp_solve_index(in, Side::column, name), value);
    } else if (part == Part::duals && duals_left-- > 0) {
      take_last_word(name);  // Till
      take_last_word(name);  // From
      const std::string_view value = take_last_word(name);
      in.set(Side::row, lp_solve_index(in, Side::row, name), value);
    }
  } while (in.next());
  in.require_final_newline();
  in.require_all(Side::column);
  if (in.claim.dual) in.require_all(Side::row);
  in.undo_objective_conventions(true);
}

}  // namespace exactlp::io
