// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/cgal_peers.h>
#include <map/internal/arrangement.h>
#include <map/internal/brute_extents.h>
#include <map/internal/visitors.h>
#include <map/marked_search.h>

#include <CGAL/Arr_overlay_2.h>
#include <CGAL/Arr_trapezoid_ric_point_location.h>

#include <set>

namespace markless::map {

namespace provided {

Counts cgal_traverse(const io::Layer& layer, const Walk_options& options) {
  const Linework linework = linework_of(layer);
  Arrangement arrangement;
  arrange(linework, arrangement);
  if (options.window) return filter_by_window(arrangement, *options.window);
  if (options.region)
    return flood_region(arrangement, features_of_faces(arrangement, linework), *options.region);
  Counter<Arrangement> counter;
  search_with_marks<true>(arrangement, counter);
  return counter.counts;
}

Meeting_counts cgal_intersect(const io::Layer& layer) {
  Linework linework = linework_of(layer);
  linework.points.clear();
  Arrangement arrangement;
  arrange(linework, arrangement);
  Meeting_counts counts;
  for (Arrangement::Vertex_const_handle v = arrangement.vertices_begin(); v != arrangement.vertices_end();
       ++v) {
    std::set<std::size_t> segments;
    std::size_t through = 0;
    bool is_interior = false;
    Arrangement::Halfedge_around_vertex_const_circulator h = v->incident_halfedges();
    do {
      for (const std::size_t segment : h->curve().data()) {
        const bool is_new = segments.insert(segment).second;
        through += is_new ? linework.segments[segment].count : 0;
        is_interior = is_interior || !is_new;
      }
    } while (++h != v->incident_halfedges());
    counts.meeting += through > 1 ? 1 : 0;
    counts.interior += is_interior ? 1 : 0;
  }
  return counts;
}

Counts cgal_overlay(const io::Layer& first, const io::Layer& second) {
  Arrangement a, b, result;
  arrange(linework_of(first), a);
  arrange(linework_of(second), b);
  CGAL::overlay(a, b, result);
  return {result.number_of_vertices(), result.number_of_edges(), result.number_of_faces(), 0};
}

std::vector<std::string> cgal_locate(const io::Layer& map, const std::vector<io::Point>& points) {
  Arrangement arrangement;
  arrange(linework_of(map), arrangement);
  const CGAL::Arr_trapezoid_ric_point_location<Arrangement> search(arrangement);
  std::vector<std::string> kinds;
  for (const io::Point& p : points) {
    const CGAL::Object found = search.locate(Kernel::Point_2(p.x, p.y));
    Arrangement::Face_const_handle face;
    if (CGAL::assign(face, found)) {
      kinds.emplace_back(face->is_unbounded() ? "unbounded" : "face");
    } else {
      kinds.emplace_back(found.is<Arrangement::Vertex_const_handle>() ? "vertex" : "edge");
    }
  }
  return kinds;
}

}  // namespace provided

MARKLESS_PROVIDE(cgal_traverse);
MARKLESS_PROVIDE(cgal_intersect);
MARKLESS_PROVIDE(cgal_overlay);
MARKLESS_PROVIDE(cgal_locate);

}  // namespace markless::map
