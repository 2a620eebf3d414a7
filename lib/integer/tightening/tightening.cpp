#include "integer/tightening/tightening.hpp"

#include "integer/tightening/bounds.hpp"
#include "integer/tightening/equations.hpp"
#include "integer/tightening/probing.hpp"
#include "integer/tightening/rows.hpp"

namespace exactlp::integer {
namespace {

constexpr int most_tightening_passes = 8;

}  // namespace

void tighten_root(Relaxation& relaxation, const Run& run, bool is_first) {
  const Monitor& monitor = run.journal.monitor();
  bool probes = is_first && !run.options.exact_only;
  for (int pass = 0; pass < most_tightening_passes && !relaxation.close_if_crossed(); ++pass) {
    Core core(relaxation);
    if (pass == 0 && is_first && may_be_endless(core)) {
      if (std::optional<Lemma> lemma = refute_equations(relaxation, monitor)) {
        relaxation.add(std::move(*lemma));
        return relaxation.offer({Step::Kind::leaf, 0, {{relaxation.next_row() - 1, 1}}});
      }
    }
    if (!core.is_faithful) return;
    const bool has_bounds = tighten_bounds(relaxation, core, monitor);
    if (has_bounds && relaxation.close_if_crossed()) return;
    if (strengthen_rows(relaxation, core, monitor)) continue;
    if (!std::exchange(probes, false) || !probe(relaxation, core, monitor)) break;
  }
  relaxation.close_if_crossed();
}

}  // namespace exactlp::integer
