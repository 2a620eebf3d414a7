// Which rays meet which constraints exactly, as bits. Adjacency is decided from this alone.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace exactlp::polyhedra {

class Incidence {
 public:
  using Pattern = std::vector<std::uint64_t>;

  explicit Incidence(std::size_t constraints) : words_(constraints / 64 + 1) {}

  /// The machine words that one ray takes.
  [[nodiscard]] std::size_t words() const { return words_; }
  /// What a ray meets, where only the first `constraints` are in use.
  [[nodiscard]] Pattern pattern(std::size_t ray, std::size_t constraints) const;
  /// With the first `constraints` as the rays, and the rays as the constraints.
  [[nodiscard]] Incidence transposed(std::size_t constraints) const;

  /// Rays that are added meet nothing.
  void resize(std::size_t rays) { by_ray_.resize(rays * words_); }
  /// Adds a ray that meets what both of these do.
  void add_between(std::size_t a, std::size_t b);
  void copy(std::size_t from, std::size_t to);
  void mark(std::size_t ray, std::size_t constraint) {
    by_ray_[ray * words_ + constraint / 64] |= Word{1} << constraint % 64;
  }

  /// The number of constraints that both meet.
  [[nodiscard]] int shared(std::size_t a, std::size_t b) const;
  /// Whether `other` meets all that both `a` and `b` do.
  [[nodiscard]] bool covers(std::size_t other, std::size_t a, std::size_t b) const {
    for (std::size_t w = 0; w < words_; ++w) {
      if ((word(a, w) & word(b, w) & ~word(other, w)) != 0) return false;
    }
    return true;
  }

  /// Fixes the rays that `find_near` searches: those that there are now.
  void index();
  /// The other rays that share at least `least` constraints with `ray`.
  void find_near(std::size_t ray, int least, std::vector<std::size_t>& near);

 private:
  using Word = std::uint64_t;

  [[nodiscard]] Word word(std::size_t ray, std::size_t w) const {
    return by_ray_[ray * words_ + w];
  }
  void count_misses(std::size_t ray, std::size_t allowed);

  std::size_t words_;
  std::vector<Word> by_ray_;
  std::size_t indexed_ = 0;
  std::size_t blocks_ = 0;  // Of 64 indexed rays.
  std::vector<Word> by_constraint_;
  std::vector<Word>
      missing_;  // Level k has the rays that miss more than k of one ray's constraints.
};

}  // namespace exactlp::polyhedra
