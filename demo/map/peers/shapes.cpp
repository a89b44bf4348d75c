// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <io/validity.h>
#include <map/cgal_shape_peers.h>
#include <map/internal/arrangement.h>
#include <map/internal/attributes.h>

#include <CGAL/Markless/polygon/face_rings_2.h>
#include <CGAL/Markless/polygon/measures_2.h>

#include <functional>
#include <map>
#include <set>

namespace markless::map {
namespace {

using Places = std::vector<std::size_t>;

struct Labelled_arrangement {
  explicit Labelled_arrangement(const io::Layer& layer) : linework(linework_of(layer)) {
    arrange(linework, arrangement);
    features = features_of_faces(arrangement, linework);
  }

  /// Appends each face as often as `copies` says, given the features that cover it.
  void copy_faces(const std::function<std::size_t(const Places&)>& copies,
                  std::vector<Exact_polygon>& polygons) const {
    for (const auto& [face, places] : features) {
      const std::size_t count = copies(places);
      if (count == 0) continue;
      std::vector<std::vector<Kernel::Point_2>> rings;
      for (const std::vector<Arrangement::Halfedge_const_handle>& halfedges :
           CGAL::Markless::face_rings_2(arrangement, face)) {
        rings.emplace_back();
        for (const Arrangement::Halfedge_const_handle& h : halfedges)
          rings.back().push_back(h->source()->point());
      }
      polygons.insert(polygons.end(), count, io::polygon_of_rings<CGAL::Epeck>(rings));
    }
  }

  Linework linework;
  Arrangement arrangement;
  Face_features features;
};

}  // namespace

namespace provided {

Measures cgal_dissolve(const io::Layer& input, const std::vector<std::size_t>& by) {
  const auto groups = [&](const Places& places) -> std::size_t {
    std::set<Group_key> keys;
    for (const std::size_t place : places) keys.insert(group_key(input, place, by));
    return keys.size();
  };
  std::vector<Exact_polygon> faces;
  Labelled_arrangement(input).copy_faces(groups, faces);
  return {CGAL::Markless::total_area_2(faces), 0};
}

Measures cgal_repair(const io::Layer& input) {
  std::vector<Exact_polygon> faces;
  for (const io::Feature& feature : input.features) {
    if (!io::why_invalid(feature.polygons)) {
      for (const io::Polygon& polygon : feature.polygons)
        faces.push_back(io::kernel_polygon<CGAL::Epeck>(polygon));
      continue;
    }
    std::map<std::size_t, io::Feature> parts;
    for (const io::Polygon& polygon : feature.polygons) parts[polygon.member].polygons.push_back(polygon);
    io::Layer members;
    for (const auto& [member, part] : parts) members.features.push_back(part);
    Labelled_arrangement(members).copy_faces(
        [](const Places& places) -> std::size_t { return places.size(); }, faces);
  }
  return {CGAL::Markless::total_area_2(faces), 0};
}

Measures cgal_clip(const io::Layer& input, const io::Layer& mask, bool keeps_outside) {
  io::Layer both = input;
  for (const io::Feature& feature : mask.features)
    both.features.push_back(io::feature_of_polygons(feature.polygons));
  const Labelled_arrangement map(both);
  const auto is_masked = [&](const Places& places) -> bool {
    return !places.empty() && places.back() >= input.features.size();
  };
  const auto owners = [&](const Places& places) -> std::size_t {
    if (is_masked(places) == keeps_outside) return 0;
    return std::lower_bound(places.begin(), places.end(), input.features.size()) - places.begin();
  };
  std::vector<Exact_polygon> faces;
  map.copy_faces(owners, faces);
  std::vector<CGAL::Epeck::Segment_2> edges;
  for (Arrangement::Edge_const_iterator e = map.arrangement.edges_begin(); e != map.arrangement.edges_end();
       ++e) {
    if ((is_masked(map.features.at(e->face())) || is_masked(map.features.at(e->twin()->face()))) ==
        keeps_outside)
      continue;
    for (const std::size_t segment : e->curve().data())
      edges.insert(edges.end(), map.linework.segments[segment].count_of_lines,
                   {e->source()->point(), e->target()->point()});
  }
  return {CGAL::Markless::total_area_2(faces), CGAL::Markless::total_length_2(edges)};
}

}  // namespace provided

MARKLESS_PROVIDE(cgal_dissolve);
MARKLESS_PROVIDE(cgal_repair);
MARKLESS_PROVIDE(cgal_clip);

}  // namespace markless::map
