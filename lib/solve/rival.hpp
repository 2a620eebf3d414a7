// The interior-point method, made ready and started on the second core while the simplex runs.
//
// Work that is done ahead only saves time. Every answer here is the same on one thread, where each
// part is done when it is asked for.
#pragma once

#include <array>
#include <atomic>
#include <future>
#include <optional>

#include "interior/rescaled.hpp"

namespace exactlp {

class Rival {
 public:
  /// `partner` is the caller's, and has no core while this uses it.
  Rival(const pilot::Problem<double>& problem, linalg::Partner& partner, const Monitor& monitor);
  Rival(const Rival&) = delete;
  Rival& operator=(const Rival&) = delete;
  ~Rival();

  /// The first ordering costs about this many of the cheapest iterations.
  static constexpr double ordering_share = 2;

  /// The steps of getting ready, in order.
  enum class Stage { nothing, ordered, dissected };
  /// What is known at a stage, in sparse multiplications.
  struct Costs {
    double iteration = 0;
    double dissection = 0;  ///< 0 if there is none to do.
  };

  /// Lets the second core work towards a stage.
  void prepare(Stage stage);
  Costs costs_at(Stage stage);
  /// Keeps the second core busy with any step that is small beside the simplex's `work` so far. If
  /// the simplex needs that core, it is only for iterations that are nearly `affordable`.
  void run_ahead(double work, double affordable, bool core_is_needed);

  /// Runs to its end, on both cores.
  void finish();
  [[nodiscard]] int iterations() const { return iterations_; }
  [[nodiscard]] double error() const { return path_->error(); }
  [[nodiscard]] interior::Estimate estimate() const { return units_->restore(path_->estimate()); }

 private:
  void reach(Stage stage);
  template <class Task>
  void start(Task task);
  void wait();
  [[nodiscard]] bool is_busy() const;
  void set_iterating(bool iterates);

  const pilot::Problem<double>& problem_;
  linalg::Partner& lender_;
  bool has_second_core_;
  std::atomic<bool> is_dismissed_ = false;
  std::atomic<bool> may_iterate_ = false;
  Monitor monitor_;
  linalg::Partner partner_;
  int iterations_ = 0;
  Stage sought_ = Stage::nothing;
  std::atomic<Stage> stage_ = Stage::nothing;
  std::array<Costs, 3> costs_;  // By stage, up to that one.
  std::optional<interior::Rescaled> units_;
  std::optional<interior::Program> program_;
  std::optional<interior::PathFollowing> path_;
  std::future<void> ahead_;
};

}  // namespace exactlp
