// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_CGAL_VISIBILITY_H
#define MARKLESS_MAP_CGAL_VISIBILITY_H

// The peer of the visibility polygon.

#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Polygon_with_holes_2.h>
#include <CGAL/Triangular_expansion_visibility_2.h>

#include <vector>

namespace markless::map {

using Visibility_scene = CGAL::Arrangement_2<CGAL::Arr_segment_traits_2<CGAL::Epeck>>;
using Cgal_expansion = CGAL::Triangular_expansion_visibility_2<Visibility_scene, CGAL::Tag_true>;

inline std::vector<CGAL::Epeck::Segment_2> scene_edges(
    const std::vector<CGAL::Polygon_with_holes_2<CGAL::Epeck>>& polygons) {
  std::vector<CGAL::Epeck::Segment_2> edges;
  for (const CGAL::Polygon_with_holes_2<CGAL::Epeck>& polygon : polygons) {
    edges.insert(edges.end(), polygon.outer_boundary().edges_begin(), polygon.outer_boundary().edges_end());
    for (const CGAL::Polygon_2<CGAL::Epeck>& hole : polygon.holes())
      edges.insert(edges.end(), hole.edges_begin(), hole.edges_end());
  }
  return edges;
}

inline void add_box(const CGAL::Bbox_2& box, std::vector<CGAL::Epeck::Segment_2>& edges) {
  const CGAL::Epeck::Iso_rectangle_2 frame(box);
  for (int i = 0; i < 4; ++i) edges.emplace_back(frame.vertex(i), frame.vertex(i + 1));
}

/// The boundary of the face that `compute_visibility` returns.
inline CGAL::Polygon_2<CGAL::Epeck> seen_ring(Visibility_scene::Face_const_handle face) {
  CGAL::Polygon_2<CGAL::Epeck> ring;
  Visibility_scene::Ccb_halfedge_const_circulator h = face->outer_ccb();
  do {
    ring.push_back(h->target()->point());
  } while (++h != face->outer_ccb());
  return ring;
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_CGAL_VISIBILITY_H
