// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/cgal_visibility.h>
#include <map/internal/routes.h>

#include <CGAL/Arr_walk_along_line_point_location.h>
#include <CGAL/Markless/polygon/measures_2.h>

#include <algorithm>

namespace markless::map {
namespace provided {

using Exact_point = CGAL::Epeck::Point_2;
using Exact_ring = CGAL::Polygon_2<CGAL::Epeck>;

/// From a point on the boundary, CGAL looks into one face at a time.
std::vector<Exact_ring> rings_seen(const Visibility_scene& scene, const Exact_point& eye) {
  const Cgal_expansion expansion(scene);
  std::vector<Exact_ring> rings;
  const auto look = [&](const auto& where) -> void {
    Visibility_scene region;
    rings.push_back(seen_ring(expansion.compute_visibility(eye, where, region)));
  };
  Visibility_scene::Face_const_handle face;
  if (CGAL::assign(
          face,
          CGAL::Object(CGAL::Arr_walk_along_line_point_location<Visibility_scene>(scene).locate(eye)))) {
    look(face);
    return rings;
  }
  for (Visibility_scene::Halfedge_const_handle h = scene.halfedges_begin(); h != scene.halfedges_end(); ++h) {
    if (!h->face()->is_unbounded() && h->source()->point() != eye &&
        CGAL::Epeck::Segment_2(h->source()->point(), h->target()->point()).has_on(eye))
      look(h);
  }
  return rings;
}

double cgal_view(const std::vector<Exact_polygon>& polygons, bool is_inside,
                 const std::vector<std::vector<Place>>& lines, const Place& eye,
                 const std::optional<Window>& box) {
  std::vector<Wall> edges = scene_edges(polygons);
  for (const std::vector<Place>& line : lines) {
    for (std::size_t i = 1; i < line.size(); ++i) {
      if (line[i - 1] != line[i])
        edges.emplace_back(Exact_point(line[i - 1].x(), line[i - 1].y()),
                           Exact_point(line[i].x(), line[i].y()));
    }
  }
  const CGAL::Bbox_2 frame = box ? CGAL::Bbox_2(box->low.x, box->low.y, box->high.x, box->high.y)
                                 : CGAL::bbox_2(edges.begin(), edges.end());
  if (frame.x_span() == 0 || frame.y_span() == 0) return 0;
  add_box(frame, edges);
  Visibility_scene scene;
  CGAL::insert(scene, edges.begin(), edges.end());

  const Exact_point from(eye.x(), eye.y());
  const auto is_free = [&](const Exact_ring& ring) -> bool {
    const Wall side = *std::find_if(ring.edges_begin(), ring.edges_end(), [&from](const Wall& e) -> bool {
      return CGAL::left_turn(from, e[0], e[1]);
    });
    const Exact_point p = CGAL::centroid(from, side[0], side[1]);
    const auto holds = [&p](const Exact_ring& r) -> bool {
      return CGAL::bounded_side_2(r.begin(), r.end(), p) == CGAL::ON_BOUNDED_SIDE;
    };
    return CGAL::Epeck::Iso_rectangle_2(frame).has_on_bounded_side(p) &&
           is_inside ==
               std::any_of(polygons.begin(), polygons.end(), [&holds](const Exact_polygon& polygon) -> bool {
                 return holds(polygon.outer_boundary()) &&
                        std::none_of(polygon.holes_begin(), polygon.holes_end(), holds);
               });
  };
  std::vector<Exact_ring> seen;
  for (const Exact_ring& ring : rings_seen(scene, from)) {
    if (is_free(ring)) seen.push_back(ring);
  }
  return ML::total_area_2(seen);
}

}  // namespace provided

MARKLESS_PROVIDE(cgal_view);

}  // namespace markless::map
