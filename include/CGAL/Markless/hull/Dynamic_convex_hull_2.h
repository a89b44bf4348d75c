// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_DYNAMIC_CONVEX_HULL_2_H
#define CGAL_MARKLESS_HULL_DYNAMIC_CONVEX_HULL_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/core/internal/sort_points.h>
#include <CGAL/Markless/hull/internal/Bridge_tree.h>

#include <CGAL/enum.h>

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

namespace CGAL::Markless {
namespace internal {

/// (q - p) . d. Degree 2.
struct Gain_along {
  static constexpr const char* name = "compare_along_direction";

  template <class N>
  static N of(const Xy<N>& p, const Xy<N>& q, const Xy<N>& d) {
    return dot(q - p, d);
  }
};

}  // namespace internal

/// The convex hull of a changing set of points, after Overmars and van Leeuwen. An update takes O(log^2 n)
/// time and a query O(log n), in O(n) memory. The bound for updates is amortised, since an array may have to
/// grow; after `reserve` it holds for each. See doc/hulls.md.
///
/// Points may be repeated, and each copy must be erased. The *corners* are the hull's vertices without the
/// points on its edges. A member that gets a point that is not finite throws `Non_finite_error`, and changes
/// nothing. Threads can share the const members.
///
/// \tparam Traits a kernel
template <class Traits>
class Dynamic_convex_hull_2 {
  using Tree = internal::Bridge_tree<Traits>;
  using Cursor = typename Tree::Cursor;

public:
  /// The type of the points.
  using Point_2 = typename Traits::Point_2;

  /// Makes the hull of no points.
  explicit Dynamic_convex_hull_2(const Traits& traits = Traits()) : tree_({}, {}, traits) {}

  /// Makes the hull of a range of points, in O(n log n) time. That is much faster than inserting them one
  /// by one.
  ///
  /// \throws Non_finite_error with the index of the point
  template <class PointRange, class = internal::Range_value<PointRange>>
  explicit Dynamic_convex_hull_2(const PointRange& points, const Traits& traits = Traits())
      : Dynamic_convex_hull_2(
            internal::rank_points(internal::points_of(points, parameters::geom_traits(traits)), traits),
            traits) {}

  CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Dynamic_convex_hull_2)

  /// Returns the number of points, counting every copy.
  std::size_t size() const { return empty() ? 0 : size_; }
  /// Returns whether there are no points.
  bool empty() const { return tree_.empty(); }
  /// Returns how many copies of `p` there are.
  std::size_t count(const Point_2& p) const { return tree_.count(checked(p)); }

  /// Makes room for so many distinct points. While there are no more than that, no update allocates or copies
  /// an array.
  ///
  /// \throws Size_error if the number is too large for 32-bit indices
  void reserve(std::size_t points) { tree_.reserve(internal::to_index(points, "points")); }

  /// Inserts a point, or another copy of it.
  void insert(Point_2 p) {
    const std::size_t before = size();
    tree_.insert(checked(p));
    size_ = before + 1;
  }

  /// Erases one copy of `p`. Returns false if there is no such point.
  bool erase(Point_2 p) {
    const bool is_found = tree_.erase(checked(p));
    size_ -= is_found ? 1 : 0;
    return is_found;
  }

  /// Returns the h corners, counterclockwise from the lexicographically least, in O(h log n) time.
  std::vector<Point_2> corners() const {
    std::vector<Point_2> lower, upper;
    if (empty()) return lower;
    append_corners(tree_.root(0), nullptr, nullptr, lower);
    append_corners(tree_.root(1), nullptr, nullptr, upper);
    if (upper.size() > 2) lower.insert(lower.end(), upper.rbegin() + 1, upper.rend() - 1);
    return lower;
  }

  /// Returns whether `q` is inside the hull, on its boundary or outside. A hull without area is all boundary.
  Bounded_side bounded_side(const Point_2& q) const {
    checked(q);
    if (empty() || is_less(q, end(false)) || is_less(end(true), q)) return ON_UNBOUNDED_SIDE;
    const Sign lower = side_of_chain(0, q), upper = side_of_chain(1, q);
    return lower == POSITIVE || upper == POSITIVE ? ON_UNBOUNDED_SIDE
           : lower == ZERO || upper == ZERO       ? ON_BOUNDARY
                                                  : ON_BOUNDED_SIDE;
  }

  /// Returns the corner that is farthest in a direction; nothing if there are no points. A tie goes to the
  /// lexicographically lesser corner.
  std::optional<Point_2> extreme_point(const typename Traits::Vector_2& direction) const {
    const Point_2 d = checked(Point_2(direction.x(), direction.y()));
    if (empty()) return std::nullopt;
    // Straight to the left, the lower chain has the least point; straight to the right, it has the lesser of
    // two.
    return search(d.y() > 0 ? 1 : 0, [&d](const Point_2& a, const Point_2& b) -> bool {
      return internal::exact_sign<internal::Gain_along, Traits>(a, b, d) == POSITIVE;
    });
  }

  /// Returns the two corners at which the tangents from `q` touch the hull. They would come before and after
  /// `q`, counterclockwise, if `q` were inserted. A tangent along an edge gives the farther end. Returns
  /// nothing if the hull is empty or `q` is not outside it.
  std::optional<std::array<Point_2, 2>> tangents(const Point_2& q) const {
    if (bounded_side(q) != ON_UNBOUNDED_SIDE || empty()) return std::nullopt;
    const auto stays = [&](std::size_t side, const Point_2& a, const Point_2& b) -> bool {
      return tree_.predicates().orientation(a, b, q) == -Tree::outward(side);
    };
    const auto on_left = [&](std::size_t side) -> Point_2 {
      return search(side, [&](const Point_2& a, const Point_2& b) -> bool {
        return is_less(b, q) && stays(side, a, b);
      });
    };
    const auto on_right = [&](std::size_t side) -> Point_2 {
      return search(side, [&](const Point_2& a, const Point_2& b) -> bool {
        return !is_less(q, a) || !stays(side, a, b);
      });
    };
    if (is_less(q, end(false))) return {{on_right(1), on_right(0)}};
    if (is_less(end(true), q)) return {{on_left(0), on_left(1)}};
    if (side_of_chain(0, q) == POSITIVE) return {{on_left(0), on_right(0)}};
    return {{on_right(1), on_left(1)}};
  }

private:
  Dynamic_convex_hull_2(const internal::Ranked_points<Point_2>& ranked, const Traits& traits)
      : tree_(ranked.points, counts_of(ranked), traits), size_(ranked.ranks.size()) {}

  static std::vector<std::size_t> counts_of(const internal::Ranked_points<Point_2>& ranked) {
    std::vector<std::size_t> counts(ranked.points.size());
    for (const internal::Index rank : ranked.ranks) ++counts[rank];
    return counts;
  }

  static const Point_2& checked(const Point_2& p) {
    if (!internal::is_finite<Traits>(p)) throw Non_finite_error("a coordinate is not finite");
    return p;
  }

  bool is_less(const Point_2& p, const Point_2& q) const {
    return tree_.predicates().compare_xy(p, q) == SMALLER;
  }

  const Point_2& end(bool is_greatest) const {
    Cursor cursor = tree_.root(0);
    while (!cursor.is_leaf()) cursor = is_greatest ? cursor.right() : cursor.left();
    return cursor.before();
  }

  /// Goes down to the first node whose bridge is an edge of the whole chain: one that keeps within the
  /// corners `first` and `last`, where those are given.
  Cursor skip_hidden(Cursor cursor, const Point_2* first, const Point_2* last) const {
    while (!cursor.is_leaf()) {
      if (last != nullptr && is_less(*last, cursor.after())) {
        cursor = cursor.left();
      } else if (first != nullptr && is_less(cursor.before(), *first)) {
        cursor = cursor.right();
      } else {
        break;
      }
    }
    return cursor;
  }

  /// A binary search of one chain, for the corner after the last edge that `is_passed`.
  template <class IsPassed>
  const Point_2& search(std::size_t side, const IsPassed& is_passed) const {
    const Point_2 *first = nullptr, *last = nullptr;
    Cursor cursor = tree_.root(side);
    while (!cursor.is_leaf()) {
      const bool goes_right = is_passed(cursor.before(), cursor.after());
      (goes_right ? first : last) = goes_right ? &cursor.after() : &cursor.before();
      cursor = skip_hidden(goes_right ? cursor.right() : cursor.left(), first, last);
    }
    return cursor.before();
  }

  /// Positive outside. `q` is between the ends.
  Sign side_of_chain(std::size_t side, const Point_2& q) const {
    Sign result = ZERO;
    search(side, [&](const Point_2& a, const Point_2& b) -> bool {
      if (!is_less(q, a) && !is_less(b, q))
        result = tree_.predicates().orientation(a, b, q) * Tree::outward(side);
      return is_less(b, q);
    });
    return result;
  }

  void append_corners(Cursor cursor, const Point_2* first, const Point_2* last,
                      std::vector<Point_2>& corners) const {
    cursor = skip_hidden(cursor, first, last);
    if (cursor.is_leaf()) return corners.push_back(cursor.before());
    append_corners(cursor.left(), first, &cursor.before(), corners);
    append_corners(cursor.right(), &cursor.after(), last, corners);
  }

  Tree tree_;
  std::size_t size_ = 0;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_HULL_DYNAMIC_CONVEX_HULL_2_H
