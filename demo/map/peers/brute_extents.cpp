// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/brute_extents.h>

#include <CGAL/Arr_walk_along_line_point_location.h>

#include <functional>
#include <unordered_set>
#include <vector>

namespace markless::map {
namespace {

using Face_handle = Arrangement::Face_const_handle;
using Halfedge_handle = Arrangement::Halfedge_const_handle;
using Face_set = std::unordered_set<Face_handle>;

/// Adds the faces that meet the window to `faces`.
Counts meet_window(const Arrangement& arrangement, const Window& window, Face_set& faces) {
  const Kernel::Iso_rectangle_2 box(window.low.x, window.low.y, window.high.x, window.high.y);
  Counts counts;
  for (Arrangement::Vertex_const_handle v = arrangement.vertices_begin(); v != arrangement.vertices_end();
       ++v) {
    if (box.has_on_unbounded_side(v->point())) continue;
    ++counts.vertices;
    if (v->is_isolated()) faces.insert(v->face());
  }
  for (Arrangement::Edge_const_iterator e = arrangement.edges_begin(); e != arrangement.edges_end(); ++e) {
    const Kernel::Point_2 &p = e->source()->point(), &q = e->target()->point();
    if (!CGAL::do_overlap(p.bbox() + q.bbox(), box.bbox()) ||
        !CGAL::do_intersect(Kernel::Segment_2(p, q), box))
      continue;
    ++counts.edges;
    faces.insert({e->face(), e->twin()->face()});
  }
  if (Face_handle around;
      faces.empty() &&
      CGAL::assign(around, CGAL::Object(CGAL::Arr_walk_along_line_point_location<Arrangement>(arrangement)
                                            .locate((box.min)()))))
    faces.insert(around);
  counts.faces = faces.size();
  return counts;
}

void for_each_halfedge(Face_handle f, const std::function<void(Halfedge_handle)>& take) {
  const auto follow = [&](Halfedge_handle first) -> void {
    Halfedge_handle h = first;
    do {
      take(h);
      h = h->next();
    } while (h != first);
  };
  if (f->has_outer_ccb()) follow(f->outer_ccb());
  for (Arrangement::Inner_ccb_const_iterator hole = f->inner_ccbs_begin(); hole != f->inner_ccbs_end();
       ++hole)
    follow(*hole);
}

}  // namespace

Counts filter_by_window(const Arrangement& arrangement, const Window& window) {
  Face_set faces;
  return meet_window(arrangement, window, faces);
}

Counts flood_region(const Arrangement& arrangement, const Face_features& features,
                    const Feature_region& region) {
  const auto contains = [&](Face_handle f) -> bool {
    return has_selected(features.at(f), region.is_selected);
  };
  Face_set at_point;
  meet_window(arrangement, {region.at, region.at}, at_point);
  const Face_set::const_iterator seed = std::find_if(at_point.begin(), at_point.end(), contains);
  if (seed == at_point.end()) throw Empty_region();

  Counts counts;
  Face_set faces = {*seed};
  std::unordered_set<Arrangement::Vertex_const_handle> vertices;
  for (std::vector<Face_handle> stack = {*seed}; !stack.empty();) {
    const Face_handle f = stack.back();
    stack.pop_back();
    counts.vertices += f->number_of_isolated_vertices();
    for_each_halfedge(f, [&](Halfedge_handle h) -> void {
      const Face_handle neighbor = h->twin()->face();
      const bool is_boundary = !contains(neighbor);
      vertices.insert(h->target());
      counts.boundary_edges += is_boundary ? 1 : 0;
      counts.edges += is_boundary || h->direction() == CGAL::ARR_LEFT_TO_RIGHT ? 1 : 0;
      if (!is_boundary && faces.insert(neighbor).second) stack.push_back(neighbor);
    });
  }
  counts.vertices += vertices.size();
  counts.faces = faces.size();
  return counts;
}

}  // namespace markless::map
