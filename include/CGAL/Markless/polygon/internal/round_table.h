// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_ROUND_TABLE_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_ROUND_TABLE_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/polygon/internal/Taut_edges.h>
#include <CGAL/Markless/shape/Shapes_2.h>
#include <CGAL/Markless/sweep/internal/Result_writer.h>
#include <CGAL/Markless/sweep/internal/Simple_rings.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// Writes the shapes of an exact table with their rounded corners and their pins.
template <class Result, class Kernel>
class Table_writer {
  using Point = typename Result::Point_2;

public:
  Table_writer(const Exact_shapes<Kernel>& exact, const Rounded_corners& rounded,
               const Taut_edges<Kernel>& edges, Shapes_2<Result>& out)
      : exact_(exact), rounded_(rounded), edges_(edges), out_(out) {}

  void add_shape(std::size_t shape) {
    const Shape_layout& layout = exact_.layout;
    // The polygons come last.
    Index part = layout.shape_offsets()[shape];
    const Index end = layout.shape_offsets()[shape + 1];
    for (; part < end && !is_polygon(layout.kind(part)); ++part) {
      CGAL_assertion(layout.paths(part).size() == 1);
      follow(layout.paths(part).front(), false);
      if (layout.kind(part) == Part_kind::lines)
        points_.erase(std::unique(points_.begin(), points_.end()), points_.end());
      if (layout.kind(part) == Part_kind::lines && points_.size() < 2) continue;
      out_.add_part(layout.kind(part));
      out_.add_path(points_);
    }
    if (part < end) add_polygons({part, end});
    out_.close_shape();
  }

private:
  static constexpr bool rounds = has_floating_coordinates<Point>();

  /// Calls `take` with each corner and each pin of a path.
  template <class Take>
  void for_each_corner(Index path, bool is_ring, const Take& take) const {
    for (const Index corner : exact_.layout.points(path)) {
      if (is_ring && !exact_.has_edge(corner)) return;
      take(corner);
      for (const Index pin : edges_.pins(corner)) take(pin);
    }
  }

  void follow(Index path, bool is_ring) {
    points_.clear();
    for_each_corner(path, is_ring, [this](Index corner) -> void {
      if constexpr (rounds) {
        points_.push_back(convert_point<Point>(rounded_.place(corner)));
      } else {
        points_.push_back(exact_.pool.template construct<Point>(exact_.corners[corner].site));
      }
    });
  }

  void add_polygons(Shape_layout::Numbers parts) {
    const Shape_layout& layout = exact_.layout;
    const Shape_layout::Numbers paths(layout.part_offsets()[parts.front()],
                                      layout.part_offsets()[parts.back() + 1]);
    if constexpr (rounds) {
      bool has_changed = false;
      for (const Index corner : Shape_layout::Numbers(layout.path_offsets()[paths.front()],
                                                      layout.path_offsets()[paths.back() + 1]))
        has_changed |= rounded_.has_moved(corner) || !edges_.pins(corner).empty();
      if (has_changed) return add_changed_polygons(parts, paths);
    }
    for (const Index part : parts) {
      out_.add_part(Part_kind::polygon);
      for (const Index path : layout.paths(part)) {
        follow(path, true);
        out_.add_path(points_);
      }
    }
  }

  /// No edge has passed a corner of the shape. So rings that are still simple and apart are as valid as
  /// before. Otherwise they have come to touch, and a sweep cancels the stretches that lie on each other.
  void add_changed_polygons(Shape_layout::Numbers parts, Shape_layout::Numbers paths) {
    rings_.clear();
    for (const Index path : paths) {
      places_.clear();
      for_each_corner(path, true,
                      [this](Index corner) -> void { places_.push_back(rounded_.place(corner)); });
      rings_.add_ring(places_);
    }
    const auto add_ring = [this](const auto& ring) -> void {
      points_.clear();
      for (const Epick::Point_2& p : ring) points_.push_back(convert_point<Point>(p));
      out_.add_path(points_);
    };
    if (rings_.orient_rings()) {
      for (const Index part : parts) {
        out_.add_part(Part_kind::polygon);
        for (const Index path : exact_.layout.paths(part)) add_ring(rings_.ring(path - paths.front()));
      }
      return;
    }
    Linework_2<Epick> linework;
    for (Index ring = 0; ring < rings_.ring_count(); ++ring) linework.add_ring(rings_.ring(ring), 0);
    const Flat_subdivision_2<Epick> flat = subdivide_by_strokes(linework);
    const Index_lists regions = odd_faces(Insider::arrays(flat));
    Result_writer<Epick, Epick> writer(flat, regions, Straight_vertices::given);
    writer.round();
    writer.for_each_polygon([&](Index, Polygon_with_holes_2<Epick>& polygon) -> void {
      out_.add_part(Part_kind::polygon);
      for_each_ring(polygon, [&](const Polygon_2<Epick>& ring, bool) -> void { add_ring(ring.container()); });
    });
  }

  const Exact_shapes<Kernel>& exact_;
  const Rounded_corners& rounded_;
  const Taut_edges<Kernel>& edges_;
  Shapes_2<Result>& out_;
  std::vector<Point> points_;
  std::vector<Epick::Point_2> places_;
  Simple_rings<Epick> rings_;
};

/// The way out of the library for a table. It goes to the grid, if there is one. A kernel that constructs
/// exactly takes none, and nothing is rounded for it. `has_overlaps`, if it is given, learns whether any
/// corner is near an edge of a shape that it overlaps.
template <class Result, class Kernel>
Shapes_2<Result> round_table(const Exact_shapes<Kernel>& exact, const Rounding_grid* grid,
                             const Workers& workers, bool* has_overlaps = nullptr) {
  using Point = typename Result::Point_2;
  if (exact.size() == 0) return Shapes_2<Result>(static_cast<const Point*>(nullptr), exact.layout);
  const Rounded_corners rounded(exact, grid, Type_tag<Point>(), workers);
  const Taut_edges<Kernel> edges(exact, rounded, has_floating_coordinates<Point>(), workers);
  if (has_overlaps != nullptr) *has_overlaps = edges.has_overlaps();
  return workers.filled<Shapes_2<Result>>(exact.layout.size(), [&](Span span, Shapes_2<Result>& out) -> void {
    Table_writer<Result, Kernel> writer(exact, rounded, edges, out);
    for (std::size_t shape = span.first; shape < span.last; ++shape) writer.add_shape(shape);
  });
}

CGAL_MARKLESS_INSTANCE(shapes,
                       Shapes_2<Epick> round_table<Epick>(const Exact_shapes<Epick>&, const Rounding_grid*,
                                                          const Workers&, bool*));

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_ROUND_TABLE_H
