// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/internal/Numbered_source.h>
#include <map/internal/Walking_map.h>
#include <map/internal/flat.h>

#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <map>

namespace markless::map {

Flat_layer::Flat_layer(const io::Layer& layer) {
  ML::Linework_2<CGAL::Epick> linework;
  for (std::size_t place = 0; place < layer.features.size(); ++place) {
    const io::Feature& feature = layer.features[place];
    std::map<std::size_t, std::size_t> of_member;
    const auto number_of = [&](std::size_t member) -> std::size_t {
      const auto [entry, is_new] = of_member.emplace(member, place_of_feature.size());
      if (is_new) place_of_feature.push_back(place);
      return entry->second;
    };
    for (const io::Point& p : feature.points) linework.add_point({p.x, p.y});
    for (const io::Path& line : feature.lines)
      linework.add_polyline(io::kernel_points<CGAL::Epick>(line), number_of(0));
    for (const io::Polygon& polygon : feature.polygons) {
      for (const io::Path& ring : polygon.rings)
        linework.add_ring(io::kernel_points<CGAL::Epick>(ring), number_of(polygon.member));
    }
  }
  flat = ML::make_subdivision_2(linework);
}

io::Polygon polygon_of(const Flat& flat, const ML::Halfedge_polygon_2<CGAL::Epick>& rings) {
  io::Polygon polygon;
  for (const std::vector<Flat::Halfedge>& halfedges : rings) {
    io::Path& ring = polygon.rings.emplace_back();
    for (const Flat::Halfedge h : halfedges) ring.push_back(point_of(flat, flat.source(h)));
    ring.push_back(ring.front());
  }
  return polygon;
}

std::unique_ptr<Map> flat_map(const io::Layer& layer) {
  Flat_layer built(layer);
  return std::make_unique<Walking_map<Numbered_source<Flat>>>(std::move(built.flat),
                                                              std::move(built.place_of_feature));
}

}  // namespace markless::map
