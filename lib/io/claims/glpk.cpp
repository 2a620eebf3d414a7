// GLPK: what `glpsol -w` writes after the simplex, interior-point or integer solver.
#include <fmt/core.h>

#include "io/claims/claim_reader.hpp"
#include "model/stated_objective.hpp"

namespace exactlp::io {
namespace {

/// `code` is the one status letter, or for the simplex the primal and the dual one.
void set_glpk_status(ClaimReader& in, const std::string& code) {
  if (code == "o" || code == "ff") return in.set_status("optimal");
  if (code == "fn") return in.set_status("unbounded");
  in.set_status(code.starts_with('n') ? "infeasible" : "undefined");
}

BasisStatus glpk_status(const ClaimReader& in, std::string_view code) {
  if (code == "b") return BasisStatus::basic;
  if (code == "u") return BasisStatus::at_upper;
  if (is_any_word(code, {"l", "f", "s"})) return BasisStatus::at_lower;
  in.fail(fmt::format("{} is not a basis status of GLPK", quote(code)));
}

/// Moves past the comments at the top, checking what they say of the model.
void read_glpk_comments(ClaimReader& in) {
  for (; in.words()[0] == "c"; in.advance()) {
    const auto count = in.after("c Non-zeros:");
    if (count && static_cast<std::size_t>(in.whole(*count)) != in.model.nonzero_count()) {
      in.fail_as_foreign(fmt::format("the file has {} nonzeros and the model has {}", *count,
                                     in.model.nonzero_count()));
    }
  }
}

}  // namespace

void read_glpk(ClaimReader& in) {
  in.claim.digits = 15;
  read_glpk_comments(in);
  const Fields head = in.words();
  const bool has_basis = head[1] == "bas";
  const bool has_duals = head[1] != "mip";
  if (head[0] != "s" || !is_any_word(head[1], {"bas", "ipt", "mip"}) ||
      head.size() != (has_basis ? 7 : 6)) {
    in.fail("expected GLPK's solution line, such as 's bas 3 2 f f 58'");
  }
  in.require_size(Side::row, in.whole(head[2]));
  in.require_size(Side::column, in.whole(head[3]));
  set_glpk_status(in, std::string(head[4]).append(has_basis ? head[5] : ""));
  in.claim.objective = in.number(head.back());

  std::vector<Number> activities(in.size(Side::row));
  const std::size_t value = has_basis ? 3 : 2;
  for (in.advance(); in.words()[0] != "e"; in.advance()) {
    const Fields words = in.words();
    if (words[0] == "c") continue;
    if (!is_any_word(words[0], {"i", "j"}) || words.size() != value + (has_duals ? 2 : 1)) {
      in.fail("expected one of GLPK's row or column lines");
    }
    const Side side = words[0] == "i" ? Side::row : Side::column;
    const Index index = in.whole(words[1]) - 1;
    in.set(side, index, side == Side::row ? words.back() : words[value]);
    if (side == Side::row) activities[index] = in.number(words[value]);
    if (has_basis) in.set_basis_status(side, index, glpk_status(in, words[2]));
  }
  in.require_all(Side::row);
  in.require_all(Side::column);
  if (!has_duals) in.claim.dual.reset();

  in.open(Side::column);
  in.undo_objective_conventions(false);
  // The file has no names, so only its numbers can show that it is about this model.
  if (in.claim.status == Status::optimal && !states_activities_of(in.model, in.claim, activities)) {
    in.fail_as_foreign(
        "the row values in the file are not what its column values give in the model");
  }
}

}  // namespace exactlp::io
