// When to look for points, and how. A heuristic needs no proof: the incumbent checks what it finds.
//
// In the tree each kind has a share of the work, which grows with its successes.
#pragma once

#include "integer/branching.hpp"

namespace exactlp::integer {

/// Each call needs the LP optimal within the domain. At a node, it may leave the domain at the
/// root.
class Heuristics {
 public:
  void before_cuts(Workspace& space, const Branching& branching);
  void after_cuts(Workspace& space, const Branching& branching);
  void at_node(Workspace& space, const Branching& branching);
  /// Makes a copy try other things than its original.
  void vary() {
    dives_.calls += 2;
    ++scouts_.calls;
    random_ = Random(random_.next());
  }

 private:
  struct Account {
    std::int64_t work = 0;
    int calls = 0;
    int successes = 0;

    [[nodiscard]] bool allows(const Workspace& space, double share) const;
    /// Returns whether `act` gave a better point.
    template <class Act>
    bool spend(Workspace& space, Act act);
  };

  bool dive_once(Workspace& space, const Branching& branching);
  bool scout_once(Workspace& space, bool follows_best);

  Account dives_;
  Account scouts_;
  double fixed_share_ = 0.6;
  double share_around_best_ = 0.75;
  Random random_;
};

}  // namespace exactlp::integer
