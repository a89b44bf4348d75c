// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_NEAREST_SEARCH_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_NEAREST_SEARCH_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/search/internal/Kd_arrays.h>

#include <CGAL/Bbox_2.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

namespace CGAL::Markless::internal {

/// One search for the points of a kd-tree that are nearest to a query.
///
/// It measures squared distances in doubles, and leaves out only what is certainly too far. Two points whose
/// measures are too close to tell apart are compared exactly, and then by their names.
template <class Kernel>
class Nearest_search {
  using Point = typename Kernel::Point_2;

public:
  Nearest_search(const Kd_arrays<Kernel>& tree, const Point& query)
      : tree_(tree), query_(query), at_(query.bbox()) {
    require_finite_query(query.x(), query.y());
  }

  /// Finds the `count` nearest points, or all if there are fewer.
  void find_nearest(std::size_t count) {
    wanted_ = std::min<std::size_t>(count, tree_.size());
    if (wanted_ == 0) return;
    search([this](const Candidate& candidate) -> void { offer(candidate); });
    if (keeps_heap()) std::sort(found_.begin(), found_.end(), by_distance());
  }

  /// Finds the points of a closed disc.
  void find_within(const Wide_number<typename Kernel::FT>& distance) {
    require_finite_query(distance);
    wanted_ = tree_.size();
    if (wanted_ == 0 || distance < 0) return;
    const auto [low, high] = std::pair<double, double>(CGAL::to_interval(distance));
    const Candidate rim = bounded(low * low, high * high, 0);
    reach_ = widened(rim.high);
    const Wide_number<typename Kernel::FT> zero(0);
    const Wide_point<Point> origin{zero, zero}, end{distance, zero};
    search([&](const Candidate& c) -> void {
      if (c.high < rim.low ||
          exact_sign<Length_difference, Kernel>(query_, point_of(c), origin, end) != POSITIVE)
        found_.push_back(c);
    });
    std::sort(found_.begin(), found_.end(), by_distance());
  }

  /// The names of what it has found, from the nearest on.
  template <class OutputIterator>
  OutputIterator write(OutputIterator out) const {
    for (const Candidate& c : found_) *out++ = tree_.table.names[c.place];
    return out;
  }

  /// How many points it has measured.
  std::size_t work() const { return work_; }

private:
  /// A point, with bounds on its squared distance.
  struct Candidate {
    double low, high;
    Index place;
  };

  /// A node that is still to be searched, and a measure that none of its points is below.
  struct Waiting {
    double measure;
    Kd_node node;
  };

  /// A measure has four roundings, and may underflow.
  static double widened(double measure) { return measure * (1 + 0x1p-49) + 0x1p-1000; }
  static Candidate bounded(double least, double greatest, Index place) {
    return {std::min(least, std::numeric_limits<double>::max()) * (1 - 0x1p-49) - 0x1p-1000,
            widened(greatest), place};
  }

  const Point& point_of(const Candidate& c) const { return tree_.table.points[c.place]; }

  CGAL_MARKLESS_INLINE double least_measure(const Bbox_2& box) const {
    const auto gap = [](double before, double after) -> double {
      return std::max(std::max(before, after), 0.0);
    };
    const Xy<double> step = {gap(box.xmin() - at_.xmax(), at_.xmin() - box.xmax()),
                             gap(box.ymin() - at_.ymax(), at_.ymin() - box.ymax())};
    return dot(step, step);
  }

  double greatest_measure(const Bbox_2& box) const {
    const Xy<double> step = {std::max(box.xmax() - at_.xmin(), at_.xmax() - box.xmin()),
                             std::max(box.ymax() - at_.ymin(), at_.ymax() - box.ymin())};
    return dot(step, step);
  }

  CGAL_MARKLESS_INLINE bool is_nearer(const Candidate& a, const Candidate& b) const {
    return a.high < b.low || (CGAL_MARKLESS_UNLIKELY(a.low <= b.high) && is_exactly_nearer(a, b));
  }

  CGAL_MARKLESS_NOINLINE bool is_exactly_nearer(const Candidate& a, const Candidate& b) const {
    const Sign order = point_of(a) == point_of(b)
                           ? ZERO
                           : exact_sign<Length_difference, Kernel>(query_, point_of(a), query_, point_of(b));
    return order != ZERO ? order == NEGATIVE : tree_.table.names[a.place] < tree_.table.names[b.place];
  }

  struct By_distance {
    bool operator()(const Candidate& a, const Candidate& b) const { return search.is_nearer(a, b); }
    const Nearest_search& search;
  };
  By_distance by_distance() const { return {*this}; }

  /// A few candidates are kept in order, and many with the farthest first.
  bool keeps_heap() const { return wanted_ > most_in_order; }

  CGAL_MARKLESS_INLINE void offer(const Candidate& candidate) {
    if (found_.size() == wanted_) {
      if (!is_nearer(candidate, farthest())) return;
      if (keeps_heap()) std::pop_heap(found_.begin(), found_.end(), by_distance());
      found_.pop_back();
    }
    found_.push_back(candidate);
    if (keeps_heap()) {
      std::push_heap(found_.begin(), found_.end(), by_distance());
    } else {
      Candidate* place = &found_.back();
      for (; place != found_.data() && is_nearer(candidate, place[-1]); --place) *place = place[-1];
      *place = candidate;
    }
    if (found_.size() == wanted_) reach_ = std::min(reach_, widened(farthest().high));
  }

  const Candidate& farthest() const { return keeps_heap() ? found_.front() : found_.back(); }

  /// Calls `take` with each point that may be within the reach, which may shrink meanwhile.
  template <class Take>
  CGAL_MARKLESS_INLINE void search(const Take& take) {
    std::array<Waiting, 32> waiting;
    std::size_t count = 0;
    Kd_node node = tree_.root();
    if constexpr (fits_doubles<Point>()) {
      // The way down to the query's own leaf needs only the cuts, and no branch.
      for (Xy<double> at = {at_.xmin(), at_.ymin()}; !tree_.is_leaf(node); std::swap(at.x, at.y)) {
        const double beyond = at.x - static_cast<double>(tree_.cuts[node.number]);
        waiting[count++] = {beyond * beyond, child(node, beyond < 0)};
        node = child(node, beyond >= 0);
      }
      search_leaf(node, take);
    } else {
      waiting[count++] = {0, node};
    }
    while (count > 0) {
      if (waiting[--count].measure > reach_) continue;
      node = waiting[count].node;
      double measure = least_measure(tree_.boxes[node.number]);
      while (measure <= reach_ && !tree_.is_leaf(node) && !tree_.is_one_place(node)) {
        const double left = least_measure(tree_.boxes[node.left().number]),
                     right = least_measure(tree_.boxes[node.right().number]);
        waiting[count++] = {std::max(left, right), child(node, left <= right)};
        node = child(node, left > right);
        measure = std::min(left, right);
      }
      if (measure > reach_) continue;
      // Of a point that is repeated, only the first few can be wanted.
      if (!tree_.is_leaf(node))
        node.last = node.first + static_cast<Index>(std::min<std::size_t>(node.last - node.first, wanted_));
      for (; node.first < node.last; node.first += leaf_size)
        search_leaf({node.number, node.first, std::min(node.last, node.first + leaf_size)}, take);
    }
  }

  CGAL_MARKLESS_INLINE static Kd_node child(const Kd_node& node, bool is_right) {
    return {2 * node.number + is_right, choose(is_right, node.middle(), node.first),
            choose(is_right, node.last, node.middle())};
  }

  template <class Take>
  void search_leaf(const Kd_node& leaf, const Take& take) {
    const Point* const points = &tree_.table.points[leaf.first];
    const Index count = leaf.last - leaf.first;
    work_ += count;
    if constexpr (fits_doubles<Point>()) {
      prefetch(&tree_.table.names[leaf.first]);
      prefetch(&tree_.table.names[leaf.last - 1]);
      std::array<double, leaf_size> measures;
      double least = HUGE_VAL;
      for (Index i = 0; i < count; ++i) {
        const Xy<double> step =
            coordinates_as<double, Kernel>(points[i]) - Xy<double>{at_.xmin(), at_.ymin()};
        least = std::min(least, measures[i] = dot(step, step));
      }
      if (wanted_ == 1) reach_ = std::min(reach_, widened(widened(least)));
      if (least > reach_) return;
      for (std::uint64_t nearby =
               mask_of(count, [&](std::size_t i) -> bool { return measures[i] <= reach_; });
           nearby != 0; nearby &= nearby - 1) {
        const Index i = lowest_bit(nearby);
        take(bounded(measures[i], measures[i], leaf.first + i));
      }
    } else {
      for (Index i = 0; i < count; ++i) {
        const Bbox_2 box = points[i].bbox();
        if (const double least = least_measure(box); least <= reach_)
          take(bounded(least, greatest_measure(box), leaf.first + i));
      }
    }
  }

  static constexpr Index leaf_size = Kd_arrays<Kernel>::leaf_size;
  static constexpr std::size_t most_in_order = 64;

  const Kd_arrays<Kernel>& tree_;
  const Point& query_;
  Bbox_2 at_;
  std::size_t wanted_ = 0, work_ = 0;
  /// Whatever has a greater measure is not wanted.
  double reach_ = HUGE_VAL;
  Small_vector<Candidate, most_in_order> found_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_NEAREST_SEARCH_H
