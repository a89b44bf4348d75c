// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_TRIANGULATE_SHAPES_2_H
#define CGAL_MARKLESS_TRIANGULATION_TRIANGULATE_SHAPES_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/Workers.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/polygon/validate_polygon_2.h>
#include <CGAL/Markless/shape/internal/table_input.h>
#include <CGAL/Markless/sweep/face_polygons_2.h>
#include <CGAL/Markless/sweep/internal/Result_writer.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>
#include <CGAL/Markless/triangulation/triangulate_polygon_2.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// The triangles of the polygons of a table, as `triangulate_shapes_2` returns them.
template <class Kernel>
struct Shape_triangles_2 {
  /// One shape for each triangle, which runs counterclockwise. It is empty only if rounding left nothing of
  /// it.
  Shapes_2<Kernel> shapes;
  /// For each triangle, the index of the shape that it is part of.
  std::vector<std::uint32_t> places;
  /// For each triangle, the nearest double to its area. That is the area before rounding, unless rounding has
  /// divided the triangle.
  std::vector<double> areas;

  /// The number of triangles before rounding.
  std::size_t number_of_exact_triangles = 0;
  /// The nearest double to their total area.
  double area = 0;
  /// The nearest double to the area of the smallest, if there are any.
  std::optional<double> least_area;
};

/// The default method of `triangulate_shapes_2`, which calls `triangulate_polygon_2`.
struct Any_triangulation {
  /// Returns the triangles of a polygon.
  template <class Kernel>
  Index_triples operator()(const Polygon_with_holes_2<Kernel>& polygon) const {
    return triangulate_polygon_2(polygon);
  }
};

namespace internal {

/// The triangles of some consecutive shapes.
template <class Kernel>
class Triangle_rows {
  static constexpr bool rounds = has_floating_coordinates<typename Kernel::Point_2>();
  /// For the crossings of an invalid polygon, which become corners.
  using Exact = std::conditional_t<rounds, Epeck, Kernel>;
  using Polygons = std::vector<Polygon_with_holes_2<Kernel>>;

public:
  template <class Method>
  void add(const Shapes_2<Kernel>& shapes, Index shape, const Method& method) {
    const std::vector<Polygons> members = members_of(shapes, shape);
    const bool is_valid = std::none_of(members.begin(), members.end(), [](const Polygons& member) -> bool {
      return validate_polygon_2(member).has_value();
    });
    for (const Polygons& member : members) {
      if (!is_valid) {
        add_invalid(member, shapes.layout().fill_rule(shape), method);
        continue;
      }
      for (const Polygon_with_holes_2<Kernel>& polygon : member)
        cut(polygon, method, [this](const Polygon_2<Kernel>& t, double area) -> void { write(t, area); });
    }
    rows_.places.resize(rows_.areas.size(), shape);
  }

  void append(const Triangle_rows& other) {
    rows_.shapes.append(other.rows_.shapes);
    rows_.places.insert(rows_.places.end(), other.rows_.places.begin(), other.rows_.places.end());
    rows_.areas.insert(rows_.areas.end(), other.rows_.areas.begin(), other.rows_.areas.end());
    rows_.number_of_exact_triangles += other.rows_.number_of_exact_triangles;
    if (other.rows_.least_area) note_area(*other.rows_.least_area);
    area_.add(other.area_);
  }

  Shape_triangles_2<Kernel> finish() && {
    rows_.area = std::move(area_).rounded();
    return std::move(rows_);
  }

private:
  /// The polygons and multipolygons of a shape.
  static std::vector<Polygons> members_of(const Shapes_2<Kernel>& shapes, Index shape) {
    const Shape_layout& layout = shapes.layout();
    std::vector<Polygons> members;
    bool can_join = false;
    for (const Index part : layout.parts(shape)) {
      const Part_kind kind = layout.kind(part);
      const bool joins = std::exchange(can_join, is_polygon(kind)) && kind == Part_kind::further_polygon;
      if (!is_polygon(kind)) continue;
      if (!joins) members.emplace_back();
      members.back().push_back(
          polygon_of(shapes, layout.part_offsets()[part], layout.part_offsets()[part + 1]));
    }
    return members;
  }

  void note_area(double area) { rows_.least_area = std::min(rows_.least_area.value_or(area), area); }

  /// Counts and measures the triangles of a valid polygon, and calls `take(triangle, area)`.
  template <class Its_kernel, class Method, class Take>
  void cut(const Polygon_with_holes_2<Its_kernel>& polygon, const Method& method, const Take& take) {
    if (polygon.is_unbounded()) return;
    std::size_t unused = 0;
    add_polygon_areas(area_, polygon, unused);
    for_each_triangle(polygon, method(polygon),
                      [&](const Polygon_2<Its_kernel>& triangle, double area) -> void {
                        note_area(area);
                        ++rows_.number_of_exact_triangles;
                        take(triangle, area);
                      });
  }

  template <class Its_kernel, class Take>
  static void for_each_triangle(const Polygon_with_holes_2<Its_kernel>& polygon, const Index_triples& triples,
                                const Take& take) {
    const std::vector<typename Its_kernel::Point_2> points = polygon_points_2(polygon);
    Polygon_2<Its_kernel> triangle;
    for (const auto& [a, b, c] : triples) {
      triangle.container() = {points.at(a), points.at(b), points.at(c)};
      take(triangle, total_area_2(triangle));
    }
  }

  template <class Method>
  void add_invalid(const Polygons& member, Fill_rule rule, const Method& method) {
    using Flat = Flat_subdivision_2<Kernel>;
    Linework_2<Kernel> linework;
    for (const Polygon_with_holes_2<Kernel>& polygon : member) linework.add_polygon(polygon, 0, rule);
    const Flat flat = make_subdivision_2(linework);
    Linework_2<Exact> triangles;
    std::vector<double> areas;
    const auto take = [&](const Polygon_2<Exact>& triangle, double area) -> void {
      if constexpr (rounds) {
        triangles.add_polygon(triangle, areas.size());
        areas.push_back(area);
      } else {
        write(triangle, area);
      }
    };
    for (const Halfedge_polygon_2<Kernel>& rings :
         merge_faces_2(flat, [&flat](typename Flat::Face f) -> bool { return !flat.features(f).empty(); })) {
      Polygon_with_holes_2<Exact> polygon;
      for (const std::vector<typename Flat::Halfedge>& halfedges : rings) {
        Polygon_2<Exact>& ring =
            polygon.is_unbounded() ? polygon.outer_boundary() : polygon.holes().emplace_back();
        for (const typename Flat::Halfedge h : halfedges)
          ring.push_back(flat.template point<typename Exact::Point_2>(flat.source(h)));
      }
      cut(polygon, method, take);
    }
    if constexpr (rounds) write_rounded(make_subdivision_2(triangles), areas);
  }

  /// Each triangle is a feature. Rounding can give it more corners, or split it.
  void write_rounded(const Flat_subdivision_2<Exact>& flat, const std::vector<double>& areas) {
    Result_writer<Kernel, Exact> writer(flat, Insider::arrays(flat).face_features.lists(),
                                        Straight_vertices::given);
    writer.round();
    const std::vector<Polygons> rounded = writer.polygons_by_region(areas.size());
    for (std::size_t i = 0; i < areas.size(); ++i) {
      if (rounded[i].empty()) {
        write({}, areas[i]);
      } else if (rounded[i].size() == 1 && rounded[i][0].outer_boundary().size() == 3) {
        write(rounded[i][0].outer_boundary(), areas[i]);
      } else {
        for (const Polygon_with_holes_2<Kernel>& polygon : rounded[i])
          for_each_triangle(polygon, triangulate_polygon_2(polygon),
                            [this](const Polygon_2<Kernel>& t, double area) -> void { write(t, area); });
      }
    }
  }

  void write(const Polygon_2<Kernel>& triangle, double area) {
    if (!triangle.is_empty()) rows_.shapes.add_polygons(triangle);
    rows_.shapes.close_shape();
    rows_.areas.push_back(area);
  }

  Shape_triangles_2<Kernel> rows_;
  Area_sum<typename Exact_field<typename Kernel::Point_2>::type> area_;
};

}  // namespace internal

/// Triangulates each polygon or multipolygon of a table by itself. It may be invalid, and is then read by the
/// fill rule of its shape. Every distinct vertex on the boundary of its area is used, and only the crossings
/// on that boundary are added. Points and lines are left out.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \param method optional: takes a valid `Polygon_with_holes_2` and returns its `Index_triples`, as
///   `constrained_delaunay_triangulation_2` does. Where the kernel of the table rounds, an invalid shape
///   comes in Epeck.
/// \return the triangles, shape by shape. They are exact, unless they have a crossing that the kernel must
///   round. The triangles of that multipolygon are then rounded together, as doc/rounding.md says.
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded, or for which `method` throws this
///   error
/// \throws Size_error with the index of a shape for which `method` throws this error
///
/// With the default method, a shape takes O((n + k) log n) time for n edges with k crossings.
template <class ConcurrencyTag = Sequential_tag, class Kernel, class Method = Any_triangulation>
Shape_triangles_2<Kernel> triangulate_shapes_2(const Shapes_2<Kernel>& shapes, const Method& method = {}) {
  using Rows = internal::Triangle_rows<Kernel>;
  internal::require_sound(shapes);
  const auto fill = [&](internal::Span span, Rows& rows) -> void {
    for (std::size_t shape = span.first; shape < span.last; ++shape) {
      try {
        rows.add(shapes, static_cast<internal::Index>(shape), method);
      } catch (const Invalid_input_error& error) {
        throw Invalid_input_error(error.what(), {shape});
      } catch (const Size_error& error) {
        throw Size_error(error.what(), {shape});
      }
    }
  };
  return internal::Workers(ConcurrencyTag()).filled<Rows>(shapes.size(), fill).finish();
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_TRIANGULATE_SHAPES_2_H
