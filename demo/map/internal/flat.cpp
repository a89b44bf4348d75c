// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/flat.h>
#include <map/internal/walking.h>

#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <map>

namespace markless::map {
namespace {

using Point = Flat::Point_2;

std::vector<Point> kernel_points(const io::Path& path) {
  std::vector<Point> points;
  points.reserve(path.size());
  for (const io::Point& p : path) points.emplace_back(p.x, p.y);
  return points;
}

struct Shapes {
  const Flat& flat;
  std::vector<ML::Halfedge_polygon_2<CGAL::Epick>> polygons;

  io::Point point(Flat::Vertex v) const { return point_of(flat, v); }
  bool is_isolated(Flat::Vertex v) const { return flat.is_isolated(v); }
  static Flat::Halfedge halfedge(Flat::Edge e) { return Flat::halfedge(e); }
  io::Polygon polygon(Flat::Face f) const { return polygon_of(flat, polygons[f]); }
};

class Flat_map : public Map {
public:
  explicit Flat_map(const io::Layer& layer) : layer_(layer) {}

  Counts walk(const Walk_options& options) const override {
    return count_by_walking<Point>(layer_.flat, options);
  }

  Tour record(const Walk_options& options) const override {
    const Flat& flat = layer_.flat;
    Recorder<Flat, Shapes> recorder{ML::subdivision_access(flat), {flat, ML::face_polygons_2(flat)}};
    traverse<Point>(flat, recorder, options);
    for (const auto& [face, place] : recorder.places)
      recorder.tour.faces[place].features = layer_.places(flat.features(face));
    return std::move(recorder.tour);
  }

private:
  Flat_layer layer_;
};

}  // namespace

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
    for (const io::Path& line : feature.lines) linework.add_polyline(kernel_points(line), number_of(0));
    for (const io::Polygon& polygon : feature.polygons) {
      for (const io::Path& ring : polygon.rings)
        linework.add_ring(kernel_points(ring), number_of(polygon.member));
    }
  }
  flat = ML::make_subdivision_2(linework);
}

std::vector<std::size_t> Flat_layer::places(Flat::Feature_range features) const {
  std::vector<std::size_t> result;
  for (const std::size_t feature : features) {
    if (result.empty() || result.back() != place_of_feature[feature])
      result.push_back(place_of_feature[feature]);
  }
  return result;
}

io::Point point_of(const Flat& flat, Flat::Vertex v) {
  const Point p = flat.point(v);
  return {p.x(), p.y()};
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

std::unique_ptr<Map> flat_map(const io::Layer& layer) { return std::make_unique<Flat_map>(layer); }

}  // namespace markless::map
