// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_SPATIAL_ORDER_H
#define CGAL_MARKLESS_CORE_INTERNAL_SPATIAL_ORDER_H

// A biased randomised insertion order: rounds of growing size, each a random sample, and
// each along a Hilbert curve. Unlike CGAL's `spatial_sort`, it sorts integer keys by radix, and takes a seed.

#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/indices.h>

#include <CGAL/Bbox_2.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <random>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// For a state of the curve and four bits each of x and y: eight bits of the place along it, and the next
/// state. A state says whether the axes are swapped (bit 0) and reversed (bit 1).
inline constexpr std::array<std::uint16_t, 1024> hilbert_table = []() -> std::array<std::uint16_t, 1024> {
  std::array<std::uint16_t, 1024> table{};
  for (unsigned entry = 0; entry < table.size(); ++entry) {
    unsigned state = entry >> 8, place = 0;
    for (int bit = 3; bit >= 0; --bit) {
      const unsigned a = (entry >> (4 + bit) ^ state >> 1) & 1, b = (entry >> bit ^ state >> 1) & 1;
      const unsigned x = (state & 1) != 0 ? b : a, y = (state & 1) != 0 ? a : b;
      place = place << 2 | (3 * x ^ y);
      if (y == 0) state ^= 1 | x << 1;
    }
    table[entry] = static_cast<std::uint16_t>(state << 8 | place);
  }
  return table;
}();

/// For coordinates of 16 bits.
inline std::uint32_t hilbert_key(unsigned x, unsigned y) {
  std::uint32_t key = 0;
  unsigned entry = 0;
  for (int shift = 12; shift >= 0; shift -= 4) {
    entry = hilbert_table[(entry & 0x300) | (x >> shift & 15) << 4 | (y >> shift & 15)];
    key = key << 8 | (entry & 255);
  }
  return key;
}

/// `Position` gives finite doubles for an index. They need only be near the point.
template <class Position>
class Spatial_sorter {
public:
  explicit Spatial_sorter(const Position& position) : position_(position) {}

  std::vector<Index> order(Index count, std::uint64_t seed) {
    // Each round has about an eighth of the points of the next.
    std::mt19937_64 engine(seed);
    items_.resize(count);
    for (Index i = 0; i < count; ++i) {
      std::uint64_t round = last_round;
      for (std::uint64_t draw = engine(); round > 0 && draw % 8 == 0; draw /= 8) --round;
      items_[i] = round << round_shift | i;
    }
    return sorted_items();
  }

  /// All along one curve, with no rounds.
  std::vector<Index> order(Index count) {
    items_.resize(count);
    std::iota(items_.begin(), items_.end(), std::uint64_t{0});
    return sorted_items();
  }

private:
  std::vector<Index> sorted_items() {
    const std::size_t count = items_.size();
    for (std::vector<Run> runs = {{0, count}}; !runs.empty();) {
      const Run run = runs.back();
      runs.pop_back();
      if (set_keys(run)) sort_and_find_crowds(run, runs);
    }
    std::vector<std::uint64_t>().swap(buffer_);
    std::vector<Index> indices(count);
    std::transform(items_.begin(), items_.end(), indices.begin(), index_of);
    return indices;
  }

  // An item has its round in the top four bits, 28 bits of its Hilbert key, and its index.
  static constexpr int round_shift = 60, key_shift = 32;
  static constexpr std::uint64_t last_round = 15;
  using Run = std::pair<std::size_t, std::size_t>;

  static Index index_of(std::uint64_t item) { return static_cast<Index>(item); }

  /// Fits the curve to the points of a run. False if they cannot be told apart.
  bool set_keys(Run run) {
    Xy<double> low = {HUGE_VAL, HUGE_VAL}, high = {-HUGE_VAL, -HUGE_VAL};
    for (std::size_t i = run.first; i < run.second; ++i) {
      const Xy<double> p = position_(index_of(items_[i]));
      low = {std::min(low.x, p.x), std::min(low.y, p.y)};
      high = {std::max(high.x, p.x), std::max(high.y, p.y)};
    }
    // Halves cannot overflow.
    const double extent = std::max(high.x / 2 - low.x / 2, high.y / 2 - low.y / 2);
    if (!(extent > 0)) return false;
    for (std::size_t i = run.first; i < run.second; ++i) {
      const Xy<double> p = position_(index_of(items_[i]));
      const std::uint64_t key = hilbert_key(static_cast<unsigned>((p.x / 2 - low.x / 2) / extent * 65535),
                                            static_cast<unsigned>((p.y / 2 - low.y / 2) / extent * 65535));
      items_[i] = items_[i] >> round_shift << round_shift | key >> 4 << key_shift | index_of(items_[i]);
    }
    return true;
  }

  /// Many points with one key are a cluster, and get a curve of their own.
  void sort_and_find_crowds(Run run, std::vector<Run>& crowds) {
    std::uint64_t* const items = items_.data() + run.first;
    const std::size_t size = run.second - run.first;
    if (size < 2048) {
      std::sort(items, items + size);
    } else {
      radix_sort(items, size);
    }
    for (std::size_t first = 0, last = 0; first < size; first = last) {
      while (last < size && items[last] >> key_shift == items[first] >> key_shift) ++last;
      if (last - first > 16) crowds.emplace_back(run.first + first, run.first + last);
    }
  }

  void radix_sort(std::uint64_t* items, std::size_t size) {
    buffer_.resize(std::max(buffer_.size(), size));
    std::uint64_t *from = items, *to = buffer_.data();
    for (int shift = key_shift; shift < 64; shift += 8, std::swap(from, to)) {
      std::array<std::size_t, 256> places{};
      for (std::size_t i = 0; i < size; ++i) ++places[from[i] >> shift & 255];
      std::size_t total = 0;
      for (std::size_t& place : places) place = std::exchange(total, total + place);
      for (std::size_t i = 0; i < size; ++i) to[places[from[i] >> shift & 255]++] = from[i];
    }
  }

  const Position& position_;
  std::vector<std::uint64_t> items_;
  std::vector<std::uint64_t> buffer_;
};

/// Turns an order along a curve into rounds of random samples. Of each two neighbours, a coin promotes one to
/// the next level, so the samples are even. A round holds six levels, and is done stretch by stretch, so that
/// the work stays in the cache. Within a stretch, the higher levels come first.
inline std::vector<Index> order_by_halving(const std::vector<Index>& along_curve, std::uint64_t seed) {
  if (along_curve.size() < 2) return along_curve;
  constexpr unsigned levels_per_round = 6;
  std::mt19937_64 engine(seed);
  std::vector<Index> promoted = indices_below(along_curve.size());
  // The round, the stretch, the level and the place; complements sort downward.
  std::vector<std::array<Index, 4>> keys;
  const auto settle = [&keys](Index place, unsigned level) -> void {
    const unsigned round = level / levels_per_round;
    keys.push_back(
        {~round, static_cast<Index>(std::uint64_t{place} >> levels_per_round * (round + 1)), ~level, place});
  };
  unsigned level = 0;
  for (; promoted.size() > 1; promoted.resize((promoted.size() + 1) / 2), ++level) {
    for (std::size_t i = 0; i < promoted.size(); i += 2) {
      const std::size_t coin = i + 1 < promoted.size() ? engine() % 2 : 0;
      if (i + 1 < promoted.size()) settle(promoted[i + 1 - coin], level);
      promoted[i / 2] = promoted[i + coin];
    }
  }
  settle(promoted.front(), level);
  std::sort(keys.begin(), keys.end());
  std::vector<Index> order;
  order.reserve(keys.size());
  for (const std::array<Index, 4>& key : keys) order.push_back(along_curve[key.back()]);
  return order;
}

/// Finite, even for a box that is empty or unbounded.
inline Xy<double> centre_of(const Bbox_2& box) {
  const auto half = [](double x) -> double { return std::clamp(x, -0x1p1023, 0x1p1023) / 2; };
  return {half(box.xmin()) + half(box.xmax()), half(box.ymin()) + half(box.ymax())};
}

/// Along one curve, by the centres of the boxes.
inline std::vector<Index> spatial_order_of_boxes(const std::vector<Bbox_2>& boxes) {
  const auto centre = [&boxes](Index i) -> Xy<double> { return centre_of(boxes[i]); };
  return Spatial_sorter<decltype(centre)>(centre).order(to_index(boxes.size(), "boxes"));
}

template <class Traits>
std::vector<Index> spatial_order(const std::vector<typename Traits::Point_2>& points, std::uint64_t seed) {
  const auto position = [&points](Index i) -> Xy<double> {
    const auto finite = [&](int axis) -> double {
      return std::clamp(CGAL::to_double(points[i].cartesian(axis)), -0x1p1023, 0x1p1023);
    };
    return {finite(Axes_of<Traits>::x), finite(Axes_of<Traits>::y)};
  };
  return Spatial_sorter<decltype(position)>(position).order(to_index(points.size(), "points"), seed);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_SPATIAL_ORDER_H
