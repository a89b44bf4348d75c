// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_QT_SUBDIVISION_SHAPES_H
#define CGAL_MARKLESS_QT_SUBDIVISION_SHAPES_H

#include <CGAL/Markless/qt/Curve_points.h>
#include <CGAL/Markless/qt/Outline_painter.h>
#include <CGAL/Markless/subdivision/subdivision_access.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Markless {

/// The elements of a structure as Qt's points and polygons.
///
/// \tparam Structure anything that Subdivision_graphics_item draws
/// \tparam CurvePoints a model of CurvePoints, which is used only for an arrangement
template <class Structure, class CurvePoints = Curve_points>
class Subdivision_shapes {
public:
  /// The structure's model of SubdivisionAccess.
  using Access = Subdivision_access<Structure>;
  /// The handle of a halfedge.
  using Halfedge = typename Access::Halfedge;

  /// Makes a view of `structure`, which must outlive it.
  explicit Subdivision_shapes(const Structure& structure, const CurvePoints& curve_points = {})
      : structure_(structure), access_(subdivision_access(structure)), curve_points_(curve_points) {}

  /// Returns the model through which it reads the structure.
  const Access& access() const { return access_; }

  /// Returns the point of a vertex, in doubles.
  QPointF point(typename Access::Vertex v) const {
    if constexpr (is_arrangement) {
      return internal::qt_point(v->point());
    } else {
      return internal::qt_point(structure_.point(v));
    }
  }

  /// Returns the polyline of a halfedge, from its source to its target.
  QPolygonF polyline(Halfedge h) const {
    QPolygonF points;
    if constexpr (is_arrangement) {
      points = curve_points_(h->curve());
      if (!points.empty() && is_less(points.front(), points.back()) != access_.is_rightward(h))
        std::reverse(points.begin(), points.end());
    } else {
      points << point(access_.source(h)) << point(access_.target(h));
    }
    return points;
  }

  /// Returns the closed rings of a face. An unbounded face has no rings.
  std::vector<QPolygonF> rings(typename Access::Face f) const {
    std::vector<QPolygonF> found;
    if constexpr (Access::has_holes) {
      std::optional<Halfedge> start = access_.first_cycle(f);
      if (!start || access_.is_hole(*start)) return {};
      for (; start; start = access_.next_cycle(*start)) {
        if (found.emplace_back(ring(*start)).empty()) return {};
      }
    } else if (const QPolygonF only = ring(access_.face_halfedge(f)); is_counterclockwise(only)) {
      found.push_back(only);
    }
    return found;
  }

private:
  static constexpr bool is_arrangement = internal::is_detected<internal::Arrangement_probe, Structure>;

  static bool is_less(const QPointF& p, const QPointF& q) {
    return p.x() < q.x() || (p.x() == q.x() && p.y() < q.y());
  }

  static bool is_counterclockwise(const QPolygonF& ring) {
    double area = 0;
    for (int i = 2; i < ring.size(); ++i) {
      const QPointF u = ring[i - 1] - ring[0], v = ring[i] - ring[0];
      area += u.x() * v.y() - u.y() * v.x();
    }
    return area > 0;
  }

  /// Empty if it reaches infinity.
  QPolygonF ring(Halfedge start) const {
    QPolygonF points;
    Halfedge h = start;
    do {
      if (!access_.is_real_edge(h)) return {};
      if (!points.empty()) points.pop_back();
      points << polyline(h);
      h = access_.next(h);
    } while (h != start);
    return points;
  }

  const Structure& structure_;
  Access access_;
  CurvePoints curve_points_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_QT_SUBDIVISION_SHAPES_H
