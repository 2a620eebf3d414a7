// Two searches of one tree, side by side.
//
// They work in shifts of counted work, between which they share their best point, their pseudocosts
// and their open nodes. With one thread they take turns, so the result does not depend on the
// threads.
#pragma once

#include <memory>

#include "integer/tree.hpp"

namespace exactlp::integer {

class Crew {
 public:
  /// All must outlive it. The second search joins once the tree has proved worth it.
  Crew(Workspace& space, Branching& branching, Heuristics& heuristics);
  Crew(const Crew&) = delete;
  Crew& operator=(const Crew&) = delete;
  ~Crew();

  /// One shift, of at most so many nodes. Throws Stopped.
  void work(std::int64_t most_nodes);

  // As of the last shift.
  [[nodiscard]] double least_bound() const { return least_bound_; }
  [[nodiscard]] std::uint64_t bytes_on_disk() const { return bytes_on_disk_; }
  /// Of the disk, or of the memory for open nodes.
  [[nodiscard]] bool is_out_of_space() const;
  /// An improving ray of the relaxation.
  [[nodiscard]] const std::optional<ExactVector>& ray() const;

 private:
  struct Partner;

  [[nodiscard]] std::int64_t shift_length() const;
  [[nodiscard]] std::size_t open_bytes() const;
  void take_stock();

  Workspace& space_;
  Branching& branching_;
  Heuristics& heuristics_;
  std::atomic<std::size_t> fork_bytes_ = 0;
  Tree tree_;
  std::unique_ptr<Partner> partner_;
  std::int64_t first_work_;
  double least_bound_ = -HUGE_VAL;
  std::uint64_t bytes_on_disk_ = 0;
};

}  // namespace exactlp::integer
