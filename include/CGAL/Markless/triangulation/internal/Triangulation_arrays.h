// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGULATION_ARRAYS_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGULATION_ARRAYS_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/sweep/Linework_2.h>
#include <CGAL/Markless/triangulation/Index_triple.h>
#include <CGAL/Markless/triangulation/internal/Constraint_inserter.h>
#include <CGAL/Markless/triangulation/internal/Triangulation_sites.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// What a triangulation remembers of its input, besides the points.
struct Triangulation_input {
  /// A `Stroke`, in words.
  struct Segment {
    Index from, to, feature, is_of_ring;
  };

  Index segment_count() const { return static_cast<Index>(segments.empty() ? pair_count : segments.size()); }
  Segment segment(Index i) const { return segments.empty() ? Segment{2 * i, 2 * i + 1, i, 0} : segments[i]; }

  /// For each point of the input, its vertex, or `no_index`.
  std::vector<Index> vertices;
  /// For each vertex that is no crossing, the first point of the input there.
  std::vector<Index> firsts;
  /// Empty if the input is `pair_count` plain segments, each of which is a feature.
  std::vector<Segment> segments;
  Index pair_count = 0;
  std::vector<Wound_ring> wound_rings;
  Index feature_count = 0;
};

/// What a `Flat_triangulation_2` is made of.
///
/// Halfedge 3t + i is side i of triangle t, which is opposite its corner i. The halfedges of the unbounded
/// face come after those, in their order round it.
template <class Traits>
struct Triangulation_arrays {
  struct Border {
    Index target, twin;
  };

  Index triangle_count() const { return static_cast<Index>(corners.size()); }
  Index first_border() const { return 3 * triangle_count(); }
  Index halfedge_count() const { return first_border() + static_cast<Index>(borders.size()); }
  bool is_border(Index h) const { return h >= first_border(); }

  Index next(Index h) const {
    if (CGAL_MARKLESS_LIKELY(!is_border(h))) return h % 3 == 2 ? h - 2 : h + 1;
    return h + 1 == halfedge_count() ? first_border() : h + 1;
  }
  Index prev(Index h) const {
    if (CGAL_MARKLESS_LIKELY(!is_border(h))) return h % 3 == 0 ? h + 2 : h - 1;
    return (h == first_border() ? halfedge_count() : h) - 1;
  }
  Index target(Index h) const {
    return is_border(h) ? borders[h - first_border()].target : corners[h / 3][before(h % 3)];
  }
  Index source(Index h) const { return target(prev(h)); }
  Index opposite(Index h) const { return marked_twin(h) & ~constrained_bit; }
  bool is_constrained(Index h) const { return marked_twin(h) >= constrained_bit; }
  /// The unbounded face comes after the triangles.
  Index face(Index h) const { return std::min(h / 3, triangle_count()); }

  /// From a to b, or `no_index`. It takes the time of going round the one of lesser degree.
  Index find_halfedge(Index a, Index b) const {
    if (borders.empty()) return no_index;
    for (Index into_a = vertex_halfedges[a], into_b = vertex_halfedges[b];;) {
      if (source(into_a) == b) return opposite(into_a);
      if (source(into_b) == a) return into_b;
      into_a = opposite(next(into_a));
      into_b = opposite(next(into_b));
      if (into_a == vertex_halfedges[a] || into_b == vertex_halfedges[b]) return no_index;
    }
  }

  /// A linework with the same subdivision and the same strokes as the input. Its points are the vertices that
  /// are no crossings.
  Linework_2<Traits> linework() const {
    std::vector<Stroke> strokes;
    for (Index i = 0; sites.size() > 0 && i < input.segment_count(); ++i) {
      const Triangulation_input::Segment s = input.segment(i);
      const Index from = input.vertices[s.from], to = input.vertices[s.to];
      const bool has_ends = from != no_index && to != no_index;
      strokes.push_back({has_ends ? from : 0, has_ends ? to : 0, s.feature, s.is_of_ring != 0});
    }
    return {sites.pool().points, std::move(strokes),
            sites.size() > 0 ? input.wound_rings : std::vector<Wound_ring>(), input.feature_count,
            sites.pool().traits};
  }

  Triangulation_sites<Traits> sites;
  Triangulation_input input;
  Index_triples corners;
  /// The opposite halfedges, with `constrained_bit`.
  Index_triples twins;
  std::vector<Border> borders;
  /// One that ends at each vertex; `no_index` if there is no edge.
  std::vector<Index> vertex_halfedges;
  Index constrained_count = 0;

private:
  Index marked_twin(Index h) const {
    return is_border(h) ? borders[h - first_border()].twin : twins[h / 3][h % 3];
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGULATION_ARRAYS_H
