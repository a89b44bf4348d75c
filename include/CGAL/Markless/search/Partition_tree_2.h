// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_PARTITION_TREE_2_H
#define CGAL_MARKLESS_SEARCH_PARTITION_TREE_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/search/internal/Partition_forest.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

namespace CGAL::Markless {

/// Finds the points in the closed half-plane on the left of a `Line_2`, or in a closed `Triangle_2`, which
/// may be flat. It is a model of SearchTree, which lists the queries. A line without a direction
/// throws `Invalid_input_error`.
///
/// \tparam Kernel a kernel
///
/// A query gives O(n^0.793) canonical subsets in O(n^0.793) time on every input, and about sqrt(n) subsets if
/// the points are spread evenly. Building takes expected O(n log^2 n) time and O(n) memory.
/// See doc/search.md.
template <class Kernel>
class Partition_tree_2
    : public internal::Search_interface<Partition_tree_2<Kernel>, typename Kernel::Line_2> {
  using Point = typename Kernel::Point_2;
  using Halfplane = internal::Halfplane<Kernel>;

public:
  /// Builds the tree.
  ///
  /// \tparam Range a range of `Point_2`, or of keys for `point_map`
  /// \param np optional: `point_map` (a readable property map to the points; default: identity),
  ///   `random_seed` (an unsigned integer; default: 0)
  /// \throws Non_finite_error with the index of the point
  template <class Range, class NamedParameters = parameters::Default_named_parameters,
            class = internal::Range_value<Range>>
  explicit Partition_tree_2(const Range& range, const NamedParameters& np = parameters::default_values())
      : forest_(internal::seed_parameter(np)) {
    internal::Named_points<Point> entries = internal::named_points_of<Sequential_tag>(range, np);
    if (entries.empty()) return;
    internal::reserve_large(forest_.nodes, entries.size() / 8);
    forest_.add_tree(std::move(entries));
    bounds_ = forest_.nodes[0].box;
  }

  CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Partition_tree_2)

  /// Returns the number of points.
  std::size_t size() const { return forest_.table.names.size(); }

private:
  friend typename Partition_tree_2::Search_interface;

  template <class Sink>
  bool search(const typename Kernel::Line_2& line, Sink& sink) const {
    const std::array<Halfplane, 1> halfplane = {Halfplane(line, false, bounds_)};
    return size() == 0 || forest_.select_in_halfplanes(0, halfplane, 1, sink);
  }

  template <class Sink>
  bool search(const typename Kernel::Triangle_2& triangle, Sink& sink) const {
    Point p = triangle[0], q = triangle[1], r = triangle[2];
    internal::require_finite_query(p.x(), p.y(), q.x(), q.y(), r.x(), r.y());
    if (size() == 0) return true;
    const Orientation turn = internal::Plane_predicates<Kernel>().orientation(p, q, r);
    if (turn == COLLINEAR)
      return forest_.select_in_halfplanes(0, round_segment(std::min({p, q, r}), std::max({p, q, r})), 15,
                                          sink);
    if (turn == RIGHT_TURN) std::swap(p, q);
    return forest_.select_in_halfplanes(
        0, std::array<Halfplane, 4>{{{p, q, bounds_}, {q, r, bounds_}, {r, p, bounds_}, {r, p, bounds_}}}, 7,
        sink);
  }

  /// `p` is not greater than `q`.
  std::array<Halfplane, 4> round_segment(const Point& p, const Point& q) const {
    // Lines through two points need no coordinate to be negated.
    const Halfplane after(Point(p.x(), 1), Point(p.x(), 0), bounds_),
        before(Point(q.x(), 0), Point(q.x(), 1), bounds_);
    if (p.x() != q.x()) return {{after, before, {p, q, bounds_}, {q, p, bounds_}}};
    return {{after,
             before,
             {Point(0, p.y()), Point(1, p.y()), bounds_},
             {Point(1, q.y()), Point(0, q.y()), bounds_}}};
  }

  internal::Partition_forest<Kernel> forest_;
  internal::Box<typename Kernel::FT> bounds_{};
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_PARTITION_TREE_2_H
