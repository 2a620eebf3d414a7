#include "solve/journal.hpp"

#include <algorithm>

#include "exactlp/error.hpp"
#include "number/parallel.hpp"

namespace exactlp {

void Journal::open(const SolveOptions& options) {
  if (options.threads < 0) throw Error("the number of threads cannot be negative");
  if (options.time_limit && !(*options.time_limit >= 0)) {
    throw Error("the time limit must be a number of seconds, zero or more");
  }
  if (options.exact_only && options.method != SolveMethod::automatic)
    throw Error("a method is chosen for floating point, which an exact-only solve does not use");
  std::function<void()> on_tick;
  if (options.on_progress) {
    on_tick = [this, &options] {
      options.on_progress({stage_, float_pivots() + exact_pivots(), monitor_.seconds()});
    };
  }
  statistics_ = {};
  stage_ = {};
  partner_.set_core(allows_two(options.threads));
  monitor_ = Monitor(options.time_limit, options.cancel, std::move(on_tick));
}

void Journal::enter(std::string_view stage) {
  const double now = monitor_.seconds();
  if (!stage_.empty()) {
    std::vector<StageTime>& stages = statistics_.stages;
    auto at = std::ranges::find(stages, stage_, &StageTime::stage);
    if (at == stages.end()) at = stages.insert(at, {std::string(stage_)});
    at->seconds += now - entered_;
  }
  stage_ = stage;
  entered_ = now;
}

Statistics Journal::close() {
  enter({});
  monitor_ = {};
  partner_.set_core(false);
  partner_.dismiss();
  return statistics_;
}

}  // namespace exactlp
