// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_BOX_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_BOX_H

#include <CGAL/Markless/core/internal/Named_point.h>
#include <CGAL/Markless/search/internal/Search_interface.h>
#include <CGAL/Markless/traversal/internal/window/Double_box.h>

#include <CGAL/Bbox_2.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

namespace CGAL::Markless::internal {

/// A closed rectangle.
template <class FT>
struct Box {
  template <class Rectangle>
  static Box of_query(const Rectangle& r) {
    require_finite_query(r.xmin(), r.xmax(), r.ymin(), r.ymax());
    return {{{{r.xmin(), r.xmax()}, {r.ymin(), r.ymax()}}}};
  }

  /// Of at least one point.
  template <class Point>
  static Box round(const Named_point<Point>* first, const Named_point<Point>* last) {
    Box box = {{{{first->point.x(), first->point.x()}, {first->point.y(), first->point.y()}}}};
    for (; first != last; ++first) {
      for (const int axis : {0, 1}) {
        const FT value = first->point.cartesian(axis);
        box.bounds[axis] = {std::min(box.bounds[axis][0], value), std::max(box.bounds[axis][1], value)};
      }
    }
    return box;
  }

  void add(const Box& other) {
    for (const int axis : {0, 1})
      bounds[axis] = {std::min(low(axis), other.low(axis)), std::max(high(axis), other.high(axis))};
  }

  Bbox_2 bbox() const {
    // No distance is measured in this type, whose range doubles do not cover.
    if constexpr (std::is_same_v<FT, long double>) return {};
    return {CGAL::to_interval(low(0)).first, CGAL::to_interval(low(1)).first,
            CGAL::to_interval(high(0)).second, CGAL::to_interval(high(1)).second};
  }

  const FT& low(int axis) const { return bounds[axis][0]; }
  const FT& high(int axis) const { return bounds[axis][1]; }

  /// Which of up to 64 points it holds.
  template <class Point>
  CGAL_MARKLESS_INLINE std::uint64_t mask_of_points(const Point* p, std::size_t count) const {
    if constexpr (std::is_floating_point_v<FT>) {
      const Double_box box(low(0), high(1), high(0), low(1));
      return mask_of(count, [&](std::size_t i) -> bool { return box.beyond({p[i].x(), p[i].y()}) == 0; });
    } else {
      return mask_of(count, [&](std::size_t i) -> bool {
        return low(0) <= p[i].x() && p[i].x() <= high(0) && low(1) <= p[i].y() && p[i].y() <= high(1);
      });
    }
  }

  /// For each axis, the lower and the upper.
  std::array<std::array<FT, 2>, 2> bounds;
};

/// Points in the order of a tree, with their indices in an array of their own.
template <class Point>
struct Point_table {
  void append(const Named_points<Point>& entries) {
    if (names.empty()) {
      reserve_large(points, entries.size());
      reserve_large(names, entries.size());
    }
    for (const Named_point<Point>& entry : entries) {
      points.push_back(entry.point);
      names.push_back(entry.name);
    }
  }

  template <class Sink>
  bool take(std::size_t first, std::size_t last, Sink& sink) const {
    return sink.take(names.data() + first, names.data() + last);
  }

  void prefetch_points(std::size_t first, std::size_t last) const {
    for (std::size_t i = first; i < last; i += std::max<std::size_t>(64 / sizeof(Point), 1))
      prefetch(&points[i]);
  }

  std::vector<Point> points;
  std::vector<Index> names;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_BOX_H
