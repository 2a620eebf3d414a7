#include "interior/panel.hpp"

#include <algorithm>

#include "linalg/strip.hpp"

namespace exactlp::interior {
namespace {

constexpr std::ptrdiff_t strip = Panel::strip;
/// A pivot that is less of its diagonal entry than this is rounding noise.
constexpr double least_pivot_share = 1e-15;
/// It is then made so large that its unknown stays as it is.
constexpr double dropped_pivot = 1e30;

/// The source's first `depth` columns, from one strip on, times the weights' transpose.
struct Product {
  const Panel& source;
  Index first_strip;
  Index depth;
  const double* weights;  // A row for each column of the result, in strips.
  Index columns;
};

template <class Strip, Index Strips, Index Columns, class Put>
[[gnu::always_inline]] inline void multiply_tile(const Product& product, Index top, Index left,
                                                 Put& put) {
  const std::ptrdiff_t stride = strip * product.source.width;
  const double* const tall = product.source.values + top * stride;
  const double* const wide = product.weights + left / strip * strip * product.depth + left % strip;
  std::array<Strip, std::size_t{Strips} * Columns> sums;
#pragma GCC unroll 24
  for (Index at = 0; at < Strips * Columns; ++at) {
    sums[at] = Strip::load(tall + at % Strips * stride);
    sums[at].scale(wide[at / Strips]);
  }
  for (Index k = 1; k < product.depth; ++k) {
#pragma GCC unroll 24
    for (Index at = 0; at < Strips * Columns; ++at) {
      sums[at].add_product(Strip::load(tall + at % Strips * stride + k * strip),
                           wide[k * strip + at / Strips]);
    }
  }
  std::array<double, strip * Strips * Columns> tile;
#pragma GCC unroll 24
  for (Index at = 0; at < Strips * Columns; ++at)
    sums[at].store(&tile[(at % Strips * Columns + at / Strips) * strip]);
  for (Index s = 0; s < Strips; ++s)
    put(top + s, left, std::min(Columns, product.columns - left), &tile[s * strip * Columns]);
}

/// Calls `put(strip, first column, columns, values)` for each piece of the result.
template <class Strip, class Put>
[[gnu::always_inline]] inline void multiply(const Product& product, Put put) {
  // A tile's sums fill most of the registers.
  constexpr Index strips = Strip::count == 1 ? 3 : 1;
  constexpr Index columns = strip / Strip::count;
  const Index end = product.source.strips();
  for (Index top = product.first_strip; top < end;) {
    const bool is_tall = top + strips <= end;
    for (Index left = 0; left < product.columns;) {
      if (product.columns - left <= columns / 2) {
        for (Index s = top; s < top + (is_tall ? strips : 1); ++s)
          multiply_tile<Strip, 1, columns / 2>(product, s, left, put);
      } else if (is_tall) {
        multiply_tile<Strip, strips, columns>(product, top, left, put);
      } else {
        multiply_tile<Strip, 1, columns>(product, top, left, put);
      }
      left += columns;
    }
    top += is_tall ? strips : 1;
  }
}

/// The first `depth` columns of LD in some of a panel's rows, in strips.
void weigh_rows(const Panel& panel, Index begin, Index end, Index depth, const double* pivots,
                double* weights) {
  for (Index row = begin; row < end; ++row) {
    const double* const from = &panel.at(row, 0);
    double* const to = weights + (row - begin) / strip * strip * depth + (row - begin) % strip;
    for (Index k = 0; k < depth; ++k) to[k * strip] = from[k * strip] * pivots[panel.first + k];
  }
}

/// Factors the columns from `left`, whose own rows are one strip. Earlier columns are subtracted.
template <class Strip>
[[gnu::always_inline]] inline void factor_block(const Panel& panel, Index left, Index count,
                                                double* pivots, const double* diagonal) {
  double* const own = &panel.at(left, left);
  std::array<double, strip * strip> weights;
  std::array<double, strip> inverses;
  const auto finish = [&](const double* block, Index j) {
    Strip column = Strip::load(block + j * strip);
    for (Index k = 0; k < j; ++k)
      column.add_product(Strip::load(block + k * strip), weights[j * strip + k]);
    return column;
  };
  for (Index j = 0; j < count; ++j) {
    for (Index k = 0; k < j; ++k) weights[j * strip + k] = -own[k * strip + j] * pivots[k];
    Strip column = finish(own, j);
    pivots[j] = column.entries()[j];
    if (!(pivots[j] / diagonal[j] > least_pivot_share)) pivots[j] = dropped_pivot * diagonal[j];
    inverses[j] = 1 / pivots[j];
    column.scale(inverses[j]);
    column.store(own + j * strip);
    std::fill_n(own + j * strip, j + 1, 0);
  }
  for (Index row = left + Panel::strip; row < panel.height; row += strip) {
    double* const block = &panel.at(row, left);
    for (Index j = 0; j < count; ++j) {
      Strip column = finish(block, j);
      column.scale(inverses[j]);
      column.store(block + j * strip);
    }
  }
}

}  // namespace

void PanelWorker::aim_at(const Panel& target) {
  target_ = target;
  for (Index row = 0; row < target.height; ++row) places_[target.rows[row]] = row;
}

void PanelWorker::subtract(const Panel& source, Index begin, Index end) {
  if (std::ssize(offsets_) < source.height) offsets_.resize(source.height);
  std::ptrdiff_t* const offsets = offsets_.data();
  for (Index row = begin; row < source.height; ++row)
    offsets[row] = target_.offset(places_[source.rows[row]], 0);
  const auto target_column = [&](Index row) {
    return target_.values + strip * (source.rows[row] - target_.first);
  };
  if (source.width == 1) {
    for (Index left = begin; left < end; ++left) {
      const double weight = source.values[left] * pivots_[source.first];
      double* const column = target_column(left);
      for (Index row = left; row < source.height; ++row)
        column[offsets[row]] -= source.values[row] * weight;
    }
    return;
  }
  weigh_rows(source, begin, end, source.width, pivots_.data(), weights_.data());
  const Product product{source, begin / Panel::strip, source.width, weights_.data(), end - begin};
  linalg::with_strips(instructions_, [&]<class Strip>(std::type_identity<Strip>) {
    multiply<Strip>(product, [&](Index top, Index left, Index count, const double* tile) {
      const Index first = std::max(begin, top * Panel::strip);
      const Index last = std::min(source.height, (top + 1) * Panel::strip) - 1;
      // Eight rows that are also one strip of the target need no scattering.
      const bool is_whole =
          last - first == strip - 1 && offsets[last] - offsets[first] == strip - 1;
      for (Index j = 0; j < count; ++j, tile += strip) {
        double* const column = target_column(begin + left + j);
        if (is_whole) {
          Strip::load(tile).subtract_from(column + offsets[first]);
        } else {
          for (Index row = first; row <= last; ++row)
            column[offsets[row]] -= tile[row - top * strip];
        }
      }
    });
  });
}

void PanelWorker::factor(std::span<const double> diagonal) {
  const Panel& panel = target_;
  linalg::with_strips(instructions_, [&]<class Strip>(std::type_identity<Strip>) {
    for (Index left = 0; left < panel.width; left += strip) {
      const Index count = std::min(Panel::strip, panel.width - left);
      if (left > 0) {
        weigh_rows(panel, left, left + count, left, pivots_.data(), weights_.data());
        multiply<Strip>({panel, left / Panel::strip, left, weights_.data(), count},
                        [&](Index top, Index first, Index columns, const double* tile) {
                          double* const to = &panel.at(top * Panel::strip, left + first);
                          for (Index j = 0; j < columns; ++j)
                            Strip::load(tile + j * strip).subtract_from(to + j * strip);
                        });
      }
      factor_block<Strip>(panel, left, count, &pivots_[panel.first + left],
                          &diagonal[panel.first + left]);
    }
  });
}

void forward_own(const Panel& panel, double* x, const double* pending,
                 linalg::Instructions instructions) {
  double* const own = x + panel.first;
  for (Index j = 0; j < panel.width; ++j) own[j] += pending[panel.first + j];
  if (panel.width == 1) return;
  linalg::with_strips(instructions, [&]<class Strip>(std::type_identity<Strip>) {
    for (Index top = 0; top < panel.width; top += strip) {
      const double* const block = &panel.at(top, 0);
      Strip sum{};
      for (Index k = 0; k < top; ++k) sum.add_product(Strip::load(block + k * strip), own[k]);
      for (Index k = top; k < std::min(top + Panel::strip, panel.width); ++k) {
        own[k] -= sum.entries()[k - top];
        sum.add_product(Strip::load(block + k * strip), own[k]);
      }
    }
  });
}

// NOLINTBEGIN(readability-non-const-parameter): they are written in generic lambdas.

void forward_below(const Panel& panel, Index begin, Index end, const double* x, double* result,
                   linalg::Instructions instructions) {
  const double* const own = x + panel.first;
  linalg::with_strips(instructions, [&]<class Strip>(std::type_identity<Strip>) {
    for (Index top = begin * Panel::strip; top < end * strip; top += strip) {
      const double* const block = &panel.at(top, 0);
      Strip even{};
      Strip odd{};
      Index k = 0;
      for (; k + 1 < panel.width; k += 2) {
        even.add_product(Strip::load(block + k * strip), own[k]);
        odd.add_product(Strip::load(block + (k + 1) * strip), own[k + 1]);
      }
      if (k < panel.width) even.add_product(Strip::load(block + k * strip), own[k]);
      even.add_product(odd, 1);
      const std::array<double, strip> sums = even.entries();
      const Index last = std::min(top + Panel::strip, panel.height);
      for (Index row = std::max(top, panel.width); row < last; ++row)
        result[panel.rows[row]] -= sums[row - top];
    }
  });
}

void backward_below(const Panel& panel, Index begin, Index end, double* x,
                    linalg::Instructions instructions) {
  if (panel.width == 1) {
    double sum = 0;
    for (Index row = 1; row < panel.height; ++row) sum += panel.values[row] * x[panel.rows[row]];
    x[panel.first] -= sum;
    return;
  }
  linalg::with_strips(instructions, [&]<class Strip>(std::type_identity<Strip>) {
    std::array<Strip, Panel::widest> sums;
    std::fill(sums.begin() + begin, sums.begin() + end, Strip{});
    for (Index top = panel.width / Panel::strip * Panel::strip; top < panel.height; top += strip) {
      std::array<double, strip> known;
      for (Index row = top; row < top + strip; ++row)
        known[row - top] = row >= panel.width && row < panel.height ? x[panel.rows[row]] : 0;
      const Strip factors = Strip::load(known.data());
      const double* const block = &panel.at(top, 0);
      for (Index k = begin; k < end; ++k)
        sums[k].add_product(Strip::load(block + k * strip), factors);
    }
    for (Index k = begin; k < end; ++k) x[panel.first + k] -= sums[k].sum();
  });
}

// NOLINTEND(readability-non-const-parameter)

void backward_own(const Panel& panel, double* x, linalg::Instructions instructions) {
  if (panel.width == 1) return;
  double* const own = x + panel.first;
  linalg::with_strips(instructions, [&]<class Strip>(std::type_identity<Strip>) {
    for (Index top = (panel.width - 1) / Panel::strip * Panel::strip; top >= 0; top -= strip) {
      const double* const block = &panel.at(top, 0);
      const Index count = std::min(Panel::strip, panel.width - top);
      std::array<double, strip> known{};
      for (Index k = count; k-- > 0;) {
        double value = own[top + k];
        for (Index i = k + 1; i < count; ++i) value -= block[(top + k) * strip + i] * known[i];
        known[k] = own[top + k] = value;
      }
      const Strip factors = Strip::load(known.data());
      for (Index k = 0; k < top; ++k) {
        Strip sum{};
        sum.add_product(Strip::load(block + k * strip), factors);
        own[k] -= sum.sum();
      }
    }
  });
}

}  // namespace exactlp::interior
