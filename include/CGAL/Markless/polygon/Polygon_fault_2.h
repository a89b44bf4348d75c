// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_POLYGON_FAULT_2_H
#define CGAL_MARKLESS_POLYGON_POLYGON_FAULT_2_H

#include <CGAL/Markless/core/internal/rounding.h>

#include <CGAL/Simple_cartesian.h>

#include <array>
#include <charconv>
#include <cstddef>
#include <string>

namespace CGAL::Markless {

/// The ways in which a polygon or a multipolygon can break the OGC Simple Features rules.
enum class Polygon_fault_kind {
  /// A hole has no points, or a polygon with holes has no outer ring. The fault has no point.
  empty_ring,
  /// A coordinate is infinite or not a number.
  not_finite,
  /// All the points of a ring are on one line.
  collapsed_ring,
  /// Two edges run along each other, from `at` to `to`.
  shared_stretch,
  /// An edge crosses the edge from `at` to `to`.
  crossing_edges,
  /// Two rings cross at a vertex.
  crossing_at_vertex,
  /// A ring comes twice to one point.
  ring_meets_itself,
  /// Rings of one polygon touch so that they cut off a part of its interior.
  disconnected_interior,
  /// One polygon lies in the interior of another.
  nested_polygons,
  /// A hole lies in another hole.
  nested_holes,
  /// A hole lies outside its outer ring.
  hole_outside
};

/// Names a ring of the input.
struct Ring_index {
  /// The index of the ring's polygon.
  std::size_t polygon = 0;
  /// 0 for the outer ring, or else the number of a hole, counted from 1.
  std::size_t ring = 0;

  /// Returns whether both name the same ring.
  friend bool operator==(const Ring_index& a, const Ring_index& b) {
    return a.polygon == b.polygon && a.ring == b.ring;
  }
  /// Returns whether they name different rings.
  friend bool operator!=(const Ring_index& a, const Ring_index& b) { return !(a == b); }
};

namespace internal {

/// "(x y)", with the shortest decimals that give the nearest doubles.
template <class Point>
std::string describe_point(const Point& p) {
  const Simple_cartesian<double>::Point_2 nearest = convert_point<Simple_cartesian<double>::Point_2>(p);
  const auto decimal = [](double x) -> std::string {
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), x).ptr};
  };
  return '(' + decimal(nearest.x()) + ' ' + decimal(nearest.y()) + ')';
}

}  // namespace internal

/// Why a polygon is not valid, as `validate_polygon_2` reports it.
template <class Point>
struct Polygon_fault_2 {
  /// The rule that is broken.
  Polygon_fault_kind kind;

  /// The ring at fault (`ring`), and the ring that it is in conflict with (`other_ring`). If there is no
  /// second ring, both are the same.
  Ring_index ring, other_ring;
  /// Where the fault is, as two vertices of the input. They are equal unless the kind says otherwise.
  Point at, to;

  /// Returns a phrase for people, such as "a ring crosses itself between (0 0) and (2 2)".
  std::string message() const {
    using Kind = Polygon_fault_kind;
    if (kind == Kind::empty_ring) return "a ring is empty";
    if (kind == Kind::not_finite) return "a coordinate is not finite";
    const std::string place = internal::describe_point(at),
                      both = ring.polygon == other_ring.polygon ? "two rings" : "the boundaries of two parts";
    switch (kind) {
      case Kind::collapsed_ring:
        return "a ring collapses to a line or a point at " + place;
      case Kind::shared_stretch:
        return (ring == other_ring ? "a ring runs along itself" : both + " share a stretch") + " from " +
               place + " to " + internal::describe_point(to);
      case Kind::crossing_edges:
        return (ring == other_ring ? "a ring crosses itself" : both + " cross") + " between " + place +
               " and " + internal::describe_point(to);
      case Kind::crossing_at_vertex:
        return both + " cross at " + place;
      case Kind::ring_meets_itself:
        return "a ring touches or crosses itself at " + place;
      case Kind::disconnected_interior:
        return "the interior is disconnected at " + place;
      case Kind::nested_polygons:
        return "one part lies inside another at " + place;
      case Kind::nested_holes:
        return "a hole lies inside another hole at " + place;
      default:
        return "a hole lies outside its outer ring at " + place;
    }
  }
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_POLYGON_FAULT_2_H
