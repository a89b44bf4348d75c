// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_MERGING_DELAUNAY_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_MERGING_DELAUNAY_H

#include <CGAL/Markless/core/divide_and_conquer.h>
#include <CGAL/Markless/core/internal/Named_point.h>
#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/triangulation/internal/Edge_mesh.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The Delaunay triangulation by divide and conquer, in O(n log n) time: two triangulations side by side are
/// sewn together from their lower common tangent up. The cuts alternate between the axes, which keeps the
/// seams short.
template <class Traits>
class Merging_delaunay {
  using Point = typename Traits::Point_2;
  using Entry = Named_point<Point>;

public:
  struct Part : Span {
    /// That of the cut which made it.
    int axis;
  };
  struct Piece {
    /// A halfedge of the outer face; none for a single point.
    Index outside;
    Edge_mesh::Spare spare;
    int axis;
  };

  explicit Merging_delaunay(const Traits& traits) : predicates(traits) {}

  template <class ConcurrencyTag>
  Part precompute(Named_points<Point> given, ConcurrencyTag) {
    points = std::move(given);
    sort_values<ConcurrencyTag>(points.data(), points.size(), along<0>());
    std::size_t kept = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (kept > 0 && predicates.compare_xy(points[kept - 1].point, points[i].point) == EQUAL) {
        repeats.push_back({points[i].name, points[kept - 1].name});
      } else if (kept++ != i) {
        points[kept - 1] = points[i];
      }
    }
    points.resize(kept);
    mesh.resize(kept);
    return {{0, kept}, 1};
  }

  static std::size_t size(const Part& part) { return part.size(); }
  static bool is_base_case(const Part& part) { return part.size() <= 3; }

  std::pair<Part, Part> divide(const Part& part) {
    Entry *const first = points.data() + part.first, *const last = points.data() + part.last;
    // The whole is in order along x already.
    Entry* const middle = part.size() == points.size() ? first + part.size() / 2
                          : part.axis == 1             ? split_near_median(first, last, along<0>())
                                                       : split_near_median(first, last, along<1>());
    const auto [left, right] = part.cut_at(static_cast<std::size_t>(middle - points.data()));
    return {{left, 1 - part.axis}, {right, 1 - part.axis}};
  }

  Piece solve_base_case(const Part& part) {
    if (part.size() < 2) return {no_index, {}, part.axis};
    const Index a = static_cast<Index>(part.first);
    Piece piece = {no_index, mesh.edges_of(part), part.axis};
    const Orientation turn = part.size() == 2 ? COLLINEAR : orientation(a, a + 1, a + 2);
    if (turn == COLLINEAR && part.size() == 3)
      std::sort(points.data() + a, points.data() + a + 3, along<0>());
    const Index ab = mesh.add_edge(a, a + 1, piece.spare);
    piece.outside = turn == LEFT_TURN ? mesh.twin(ab) : ab;
    if (part.size() == 2) return piece;
    const Index bc = mesh.add_edge(a + 1, a + 2, piece.spare);
    mesh.link(ab, bc);
    mesh.link(mesh.twin(bc), mesh.twin(ab));
    if (turn != COLLINEAR) mesh.connect(bc, ab, piece.spare);
    return piece;
  }

  Piece merge(const Piece& left, const Piece& right) {
    Piece whole = {no_index, mesh.join(left.spare, right.spare), 1 - left.axis};
    whole.outside = left.axis == 0 ? add_lower_tangent(left, right, along<0>(), whole.spare)
                                   : add_lower_tangent(left, right, along<1>(), whole.spare);
    sew(whole.outside, whole.spare);
    return whole;
  }

  Plane_predicates<Traits> predicates;
  /// The distinct points. The vertices of the mesh are places here.
  Named_points<Point> points;
  /// The name of each of the others, and of the point that it repeats.
  std::vector<Index_pair> repeats;
  Edge_mesh mesh;

private:
  template <int axis>
  Along<Traits, axis> along() const {
    return {predicates.traits()};
  }

  CGAL_MARKLESS_INLINE Orientation orientation(Index a, Index b, Index c) const {
    return predicates.orientation(points[a].point, points[b].point, points[c].point);
  }

  CGAL_MARKLESS_INLINE bool is_in_circle(Index a, Index b, Index c, Index d) const {
    const Point &p = points[a].point, &q = points[b].point, &r = points[c].point, &s = points[d].point;
    const Sign sign = predicates.in_circle(p, q, r, s);
    return CGAL_MARKLESS_LIKELY(sign != ZERO) ? sign == POSITIVE : predicates.is_inside_at_tie(p, q, r, s);
  }

  /// The outer halfedge from the first vertex in an order. Round a convex hull, the order rises and falls
  /// just once.
  template <class IsLess>
  Index first_of_hull(Index h, const IsLess& is_less) const {
    while (is_less(points[mesh.target(h)], points[mesh.source(h)])) h = mesh.next(h);
    while (is_less(points[mesh.source(mesh.prev(h))], points[mesh.source(h)])) h = mesh.prev(h);
    return h;
  }

  /// Returns it as it runs from right to left, on the outer face.
  template <class IsLess>
  Index add_lower_tangent(const Piece& left, const Piece& right, const IsLess& is_less,
                          Edge_mesh::Spare& spare) {
    Index from_left =
        first_of_hull(left.outside, [&](const Entry& a, const Entry& b) -> bool { return is_less(b, a); });
    Index into_right = mesh.prev(first_of_hull(right.outside, is_less));
    for (;;) {
      const Index l = mesh.source(from_left), r = mesh.target(into_right);
      if (orientation(l, mesh.target(from_left), r) == LEFT_TURN) {
        from_left = mesh.next(from_left);
      } else if (orientation(mesh.source(into_right), r, l) == LEFT_TURN) {
        into_right = mesh.prev(into_right);
      } else {
        return mesh.connect(into_right, from_left, spare);
      }
    }
  }

  /// `base` runs from right to left. On each side, the edges that a circle through it makes illegal are
  /// removed, and the first that is left offers its end for the next triangle.
  void sew(Index base, Edge_mesh::Spare& spare) {
    for (;;) {
      const Index l = mesh.target(base), r = mesh.source(base);
      Index on_left = mesh.counterclockwise(mesh.twin(base)), on_right = mesh.clockwise(base);
      const bool has_left = orientation(l, r, mesh.target(on_left)) == LEFT_TURN,
                 has_right = orientation(l, r, mesh.target(on_right)) == LEFT_TURN;
      if (!has_left && !has_right) return;
      const auto is_illegal = [&](Index candidate, Index following) -> bool {
        const Index rival = mesh.target(following);
        return rival != l && rival != r && is_in_circle(l, r, mesh.target(candidate), rival);
      };
      while (has_left && is_illegal(on_left, mesh.counterclockwise(on_left)))
        mesh.remove(std::exchange(on_left, mesh.counterclockwise(on_left)), spare);
      while (has_right && is_illegal(on_right, mesh.clockwise(on_right)))
        mesh.remove(std::exchange(on_right, mesh.clockwise(on_right)), spare);
      base = !has_left || (has_right && is_in_circle(l, r, mesh.target(on_left), mesh.target(on_right)))
                 ? mesh.connect(on_right, mesh.twin(base), spare)
                 : mesh.connect(mesh.twin(base), mesh.twin(on_left), spare);
    }
  }
};

/// Runs it. With twins, the corners are places among `algorithm.points`; without, they are the names of
/// those.
template <class Policy, class Traits, class Range, class NamedParameters>
Triangle_store merge_triangulations(Merging_delaunay<Traits>& algorithm, const Range& range,
                                    const NamedParameters& np, bool with_twins) {
  using Tag = Concurrency_of<Policy>;
  const Index outside =
      divide_and_conquer<Tag>(algorithm, named_points_of<Tag>(range, np), Policy::grain).outside;
  if (outside == no_index) return {};
  return std::move(algorithm.mesh).template triangles<Tag>(outside, with_twins, [&](Index v) -> Index {
    return with_twins ? v : algorithm.points[v].name;
  });
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_MERGING_DELAUNAY_H
