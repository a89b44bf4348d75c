// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_COVERAGE_INTERNAL_COVERAGE_MAP_H
#define CGAL_MARKLESS_COVERAGE_INTERNAL_COVERAGE_MAP_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/polygon/internal/Disc_search.h>
#include <CGAL/Markless/polygon/internal/ring_orientation.h>
#include <CGAL/Markless/polygon/validate_polygon_2.h>
#include <CGAL/Markless/sweep/internal/Polygon_union.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The subdivision by the boundaries of the areas of some shapes. An invalid shape is first read by its fill
/// rule. So each shape that runs along an edge lies on just one side of it, and no two gaps share an edge.
template <class Kernel>
class Coverage_map {
  using Point = typename Kernel::Point_2;

public:
  explicit Coverage_map(const Shapes_2<Kernel>& shapes)
      : shape_count_(static_cast<Index>(shapes.size())), swept_(sweep(shapes)) {
    depths_ = swept_.windings(0, static_cast<Index>(shape_of_piece_.size()));
  }

  const Flat_subdivision_2<Kernel>& flat() const { return swept_.flat; }
  const Flat_arrays<Kernel>& arrays() const { return Insider::arrays(swept_.flat); }
  Index shape_count() const { return shape_count_; }
  Index face_count() const { return static_cast<Index>(depths_.size()); }
  /// The invalid shapes, each with its first fault.
  const std::vector<std::pair<Index, Polygon_fault_2<Point>>>& invalid() const { return invalid_; }
  /// How many shapes cover a face.
  Index depth(Index face) const { return static_cast<Index>(depths_[face]); }

  /// Calls `take` with each shape that runs along an edge.
  template <class Take>
  void for_each_shape_along(Index edge, const Take& take) const {
    for (const Index piece : arrays().edge_features[edge]) take(shape_of_piece_[piece]);
  }

  /// Goes to each bounded face in turn, and calls `reach(face)` there. On the way, it calls `cross(shape,
  /// enters)` for each boundary that it crosses.
  template <class Cross, class Reach>
  void tour(const Cross& cross, const Reach& reach) const {
    tour_faces(
        face_count(), [this](Index face) -> Index { return arrays().parent_of(face); },
        [&](Index face, int step) -> void {
          for (const Index piece : arrays().edge_features[arrays().entry_of(face) / 2])
            cross(shape_of_piece_[piece], (swept_.is_rightward[piece] != 0) == (step > 0));
          if (step > 0) reach(face);
        });
  }

  /// Whether a face is a gap that is enclosed, and holds no disc with a greater diameter than `width`.
  bool is_narrow_gap(Index face, double width) const {
    if (face == 0 || depths_[face] != 0 || width == 0) return false;
    if (fits_in_strip(face, width)) return true;
    Loose_edges<Kernel> edges;
    arrays().for_each_halfedge_of(face, [&](Index h) -> void {
      edges.edges.push_back({edges.pool.copy(arrays().pool, arrays().site_at(twin_of(h))),
                             edges.pool.copy(arrays().pool, arrays().site_at(h)),
                             edges.pool.copy(arrays().pool, arrays().supports[h / 2])});
    });
    Swept_edges<Kernel> alone = edges.sweep();
    std::vector<char> is_gap = alone.wound_faces(0, edges.size());
    return !Disc_search(Covered_map<Kernel>{std::move(alone.flat), std::move(is_gap)})
                .holds_disc_wider_than(width);
  }

  /// The vertices of one shape that lie inside an edge of another, in ascending order.
  std::vector<Index> mismatched_vertices() const {
    // The edges of a piece come from left to right, so it passes through the left end of all but the first.
    std::vector<bool> is_begun(shape_of_piece_.size());
    std::vector<Index> vertices;
    for (Index edge = 0, last = no_index; edge < arrays().supports.size(); ++edge) {
      const Index vertex = arrays().halfedges[twin_of(2 * edge)].target;
      for (const Index piece : arrays().edge_features[edge]) {
        if (is_begun[piece] && std::exchange(last, vertex) != vertex && is_mismatched(vertex))
          vertices.push_back(vertex);
        is_begun[piece] = true;
      }
    }
    return vertices;
  }

  /// The shapes whose boundaries hold a vertex, in ascending order.
  std::vector<std::size_t> shapes_at(Index vertex) const {
    std::vector<std::size_t> shapes;
    arrays().for_each_halfedge_to(vertex, [&](Index h) -> void {
      for_each_shape_along(h / 2, [&shapes](Index shape) -> void { shapes.push_back(shape); });
    });
    std::sort(shapes.begin(), shapes.end());
    shapes.erase(std::unique(shapes.begin(), shapes.end()), shapes.end());
    return shapes;
  }

private:
  Swept_edges<Kernel> sweep(const Shapes_2<Kernel>& shapes) {
    Loose_edges<Kernel> edges;
    edges.edges.reserve(shapes.layout().number_of_points());
    edges.pool.points.reserve(shapes.layout().number_of_points());
    for (Index shape = 0; shape < shapes.size(); ++shape) {
      const std::vector<Polygon_with_holes_2<Kernel>> polygons = polygons_of_shape(shapes, shape);
      if (const std::optional<Polygon_fault_2<Point>> fault = validate_polygon_2(polygons)) {
        invalid_.emplace_back(shape, *fault);
        std::vector<Ring_set> sets;
        list_ring_sets(shapes, shape, sets);
        edges.add_boundary(Polygon_union<Kernel>(shapes, std::move(sets)).map());
      } else {
        for (const Polygon_with_holes_2<Kernel>& polygon : polygons)
          for_each_ring(polygon, [&edges](const Polygon_2<Kernel>& ring, bool is_outer) -> void {
            add_ring(ring.container(), is_outer, edges);
          });
      }
      shape_of_piece_.resize(edges.size(), shape);
    }
    return edges.sweep();
  }

  static void add_ring(const std::vector<Point>& ring, bool is_outer, Loose_edges<Kernel>& edges) {
    if (ring.empty()) return;
    std::vector<Point>& points = edges.pool.points;
    const Index first = static_cast<Index>(points.size());
    std::unique_copy(ring.begin(), ring.end(), std::back_inserter(points));
    if (points.back() == points[first]) points.pop_back();
    const bool is_forward = (ring_orientation<Kernel>(ring) == COUNTERCLOCKWISE) == is_outer;
    for (Index p = to_index(points.size(), "points") - 1, q = first; q < points.size(); p = q++)
      edges.edges.push_back({is_forward ? p : q, is_forward ? q : p, {p, q}});
  }

  bool is_mismatched(Index vertex) const {
    if (arrays().pool.is_crossing(arrays().vertex_sites[vertex])) return false;
    std::vector<Index> ending;
    arrays().for_each_halfedge_to(vertex, [&](Index h) -> void {
      ending.insert(ending.end(), arrays().edge_features[h / 2].begin(), arrays().edge_features[h / 2].end());
    });
    keep_odd(ending);
    // Some piece passes and some ends. Two such are of different shapes unless all pieces are of one.
    return !ending.empty() && shapes_at(vertex).size() > 1;
  }

  /// Most gaps are slivers, which fit between two lines along their longest edge. It may fail to tell.
  bool fits_in_strip(Index face, double width) const {
    Small_vector<Xy<double>, 16> corners;
    double blur = 0;
    arrays().for_each_halfedge_of(face, [&](Index h) -> void {
      const Bbox_2 box = arrays().pool.box(arrays().site_at(h));
      corners.push_back({box.xmin(), box.ymin()});
      blur = std::max(blur, box.x_span() + box.y_span());
    });
    Xy<double> along = {0, 0};
    for (std::size_t i = 1; i < corners.size(); ++i) {
      if (const Xy<double> step = corners[i] - corners[i - 1]; dot(step, step) > dot(along, along))
        along = step;
    }
    const double length = std::sqrt(dot(along, along));
    if (!(length > 0x1p-400 && length < 0x1p400)) return false;
    double low = 0, high = 0;
    for (const Xy<double>& corner : corners) {
      low = std::min(low, cross(along, corner - corners.front()));
      high = std::max(high, cross(along, corner - corners.front()));
    }
    return (high - low) / length + 2 * blur + 0x1p-48 * length * static_cast<double>(corners.size()) <= width;
  }

  Index shape_count_;
  std::vector<std::pair<Index, Polygon_fault_2<Point>>> invalid_;
  /// A *piece* is an edge of a shape, which has the shape on its left.
  std::vector<Index> shape_of_piece_;
  Swept_edges<Kernel> swept_;
  std::vector<int> depths_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_COVERAGE_INTERNAL_COVERAGE_MAP_H
