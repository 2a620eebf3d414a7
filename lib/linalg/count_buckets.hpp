// Rows or columns grouped by their number of nonzeros, for the Markowitz search.
#pragma once

#include <vector>

#include "exactlp/number.hpp"

namespace exactlp::linalg {

/// One circular doubly linked list for each count. Nodes past the members are the lists' heads.
class CountBuckets {
 public:
  void reset(Index members) {
    members_ = members;
    next_.resize(2 * members + 1);
    previous_.resize(next_.size());
    for (Index node = 0; node <= 2 * members; ++node) next_[node] = previous_[node] = node;
  }

  /// Does nothing to a member that is in no list.
  void remove(Index member) {
    next_[previous_[member]] = next_[member];
    previous_[next_[member]] = previous_[member];
    next_[member] = previous_[member] = member;
  }

  void place(Index member, std::size_t count) {
    remove(member);
    const Index head = members_ + static_cast<Index>(count);
    next_[member] = next_[head];
    previous_[member] = head;
    previous_[next_[head]] = member;
    next_[head] = member;
  }

  [[nodiscard]] Index first(Index count) const { return next_[members_ + count]; }
  [[nodiscard]] Index next(Index member) const { return next_[member]; }
  [[nodiscard]] bool is_member(Index node) const { return node < members_; }

 private:
  Index members_ = 0;
  std::vector<Index> next_;
  std::vector<Index> previous_;
};

}  // namespace exactlp::linalg
