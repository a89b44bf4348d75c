// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_BUFFER_BUILDER_H
#define CGAL_MARKLESS_MOTION_INTERNAL_BUFFER_BUILDER_H

#include <CGAL/Markless/motion/internal/Offset_curve.h>
#include <CGAL/Markless/polygon/repair_2.h>
#include <CGAL/Markless/search/Kd_tree_2.h>

#include <iterator>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The buffer of one shape. Shrinking is growing the outside.
class Buffer_builder {
  using Point = Epick::Point_2;
  using Ring = std::vector<Point>;
  using Flat = Flat_subdivision_2<Epick>;

public:
  /// The distance is not zero. `index` names the shape in errors.
  Buffer_builder(const Shape_2<Epick>& shape, Index index, double distance, double tolerance)
      : index_(index),
        shrinks_(distance < 0),
        rings_(rings_of(shape)),
        plan_(std::fabs(distance), tolerance, extent()) {}

  /// A bound on `arc_vertices` that needs no angles.
  double most_arc_vertices() const {
    double corners = 0;
    for (const Ring& ring : rings_) corners += static_cast<double>(ring.size());
    return corners > 0 ? corners * 2 * CGAL_PI / plan_.widest_mitre : 0;
  }

  /// About how many vertices the arcs have, beyond one for each corner.
  double arc_vertices() const {
    double angle = 0, count = 0;
    for (const Ring& ring : rings_) {
      if (ring.size() == 1) count += 2 * CGAL_PI / plan_.widest_mitre;
      for (std::size_t i = 0; ring.size() > 1 && i < ring.size(); ++i) {
        const Point &p = ring[i], &q = ring[(i + 1) % ring.size()], &r = ring[(i + 2) % ring.size()];
        if (orient(Epick(), p, q, r) != RIGHT_TURN)
          angle += std::fabs(std::remainder(
              std::atan2(r.y() - q.y(), r.x() - q.x()) - std::atan2(q.y() - p.y(), q.x() - p.x()),
              2 * CGAL_PI));
      }
    }
    return angle > 0 ? count + angle / plan_.widest_chord : count;
  }

  std::vector<Polygon_with_holes_2<Epick>> build() const {
    Linework_2<Epick> linework;
    for (const Ring& ring : rings_) {
      const Ring curve = Offset_curve::of(ring, plan_);
      if (!std::all_of(curve.begin(), curve.end(), is_finite<Epick, Point>))
        throw Non_finite_error(
            "the buffer of shape " + std::to_string(index_) + " is beyond the range of doubles", {index_});
      linework.add_ring(curve, 0);
    }
    const Flat flat = subdivide_by_strokes(linework);
    const std::vector<int> windings = windings_of(flat.internal_arrays(), linework);
    std::optional<Vertex_index> vertices;
    const auto is_in_result = [&](Index face) -> bool {
      if (face == 0) return false;
      if (windings[face] + (shrinks_ ? 1 : 0) > 0) return !shrinks_;
      if (!vertices) vertices.emplace(rings_);
      return is_covered(flat, Flat::Face(face), *vertices) != shrinks_;
    };
    std::vector<Polygon_with_holes_2<Epick>> polygons;
    write_merged_faces<Epick>(flat, is_in_result, Straight_vertices::none, std::back_inserter(polygons));
    return polygons;
  }

private:
  struct Vertex_index {
    explicit Vertex_index(const std::vector<Ring>& rings) : points(joined_points(rings)), tree(points) {}

    static Ring joined_points(const std::vector<Ring>& rings) {
      Ring all;
      for (const Ring& ring : rings) all.insert(all.end(), ring.begin(), ring.end());
      return all;
    }

    Ring points;
    Kd_tree_2<Epick> tree;
  };

  /// What is to grow lies on their left.
  std::vector<Ring> rings_of(const Shape_2<Epick>& shape) const {
    std::vector<Ring> rings;
    const auto add = [&rings](Ring ring) -> void {
      ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
      if (ring.size() > 1 && ring.front() == ring.back()) ring.pop_back();
      if (!ring.empty()) rings.push_back(std::move(ring));
    };
    for (const Polygon_with_holes_2<Epick>& polygon : repaired_polygons<Epick>(shape, index_, nullptr)) {
      for_each_ring(polygon, [&](const Polygon_2<Epick>& ring, bool) -> void {
        add(shrinks_ ? Ring(ring.container().rbegin(), ring.container().rend()) : ring.container());
      });
    }
    if (shrinks_) return rings;
    for (const Point& p : shape.points) add({p});
    for (const Ring& line : shape.lines) {
      Ring there_and_back = line;
      there_and_back.insert(there_and_back.end(), line.rbegin(), line.rend());
      add(std::move(there_and_back));
    }
    return rings;
  }

  double extent() const {
    double most = 0;
    for (const Ring& ring : rings_) {
      for (const Point& p : ring) most = std::max({most, std::fabs(p.x()), std::fabs(p.y())});
    }
    return most;
  }

  /// For a face round which the curves do not wind. Either it is a true gap, and no corner of it is covered;
  /// or the chords have made it, and all are. Rounding can also leave a crack that reaches from a gap's rim
  /// into the deep, and has few corners.
  bool is_covered(const Flat& flat, Flat::Face face, const Vertex_index& vertices) const {
    Flat::Halfedge h = flat.halfedge(face);
    for (int corner = 0; corner < 6 && plan_.covered > 0; ++corner, h = flat.next(h)) {
      const Point p = flat.point(flat.target(h));
      if (plan_.squared_gap(p, vertices.points[vertices.tree.nearest(p).value_or(0)]) <
          plan_.covered * plan_.covered)
        return true;
    }
    return false;
  }

  Index index_;
  bool shrinks_;
  std::vector<Ring> rings_;
  Offset_plan plan_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_BUFFER_BUILDER_H
