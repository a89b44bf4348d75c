// SPDX-License-Identifier: GPL-3.0-or-later
// The visibility graph against brute force and CGAL, and routes at sea.
#include "support/race.h"
#include "support/shapes.h"
#include "topics.h"

#include <io/kernel_points.h>
#include <io/read.h>

#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Markless/motion/Route_planner_2.h>
#include <CGAL/Markless/motion/visibility_graph_2.h>
#include <CGAL/Rotational_sweep_visibility_2.h>

#include <filesystem>
#include <set>

namespace markless::bench {
namespace routes {

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;
using Ring = std::vector<Point>;
using Polygons = std::vector<CGAL::Polygon_2<CGAL::Epick>>;

/// Each pair of vertices against every edge, for disjoint rings in general position. It stops at the first
/// edge in the way, and tries that one first for the next pair.
std::uint64_t brute_force(const std::vector<Ring>& rings) {
  const ML::internal::Plane_predicates<CGAL::Epick> predicates;
  std::vector<std::array<Point, 3>> corners;
  for (const Ring& ring : rings) {
    for (std::size_t i = 0; i < ring.size(); ++i)
      corners.push_back({ring[i], ring[(i + 1) % ring.size()], ring[(i + 2) % ring.size()]});
  }
  const auto turns_left = [&](const Point& p, const Point& q, const Point& r) -> bool {
    return predicates.orientation(p, q, r) == CGAL::LEFT_TURN;
  };
  const auto enters = [&](const std::array<Point, 3>& c, const Point& p) -> bool {
    return turns_left(c[0], c[1], p) + turns_left(c[1], c[2], p) > turns_left(c[0], c[1], c[2]);
  };
  std::uint64_t edges = 0;
  auto last = corners.begin();
  for (std::size_t v = 0; v < corners.size(); ++v) {
    for (std::size_t w = 0; w < v; ++w) {
      const Point &p = corners[v][1], &q = corners[w][1];
      const CGAL::Bbox_2 box = p.bbox() + q.bbox();
      const auto blocks = [&](const std::array<Point, 3>& c) -> bool {
        return CGAL::do_overlap(box, c[0].bbox() + c[1].bbox()) &&
               predicates.orientation(p, q, c[0]) * predicates.orientation(p, q, c[1]) == CGAL::NEGATIVE &&
               turns_left(c[0], c[1], p) != turns_left(c[0], c[1], q);
      };
      if (enters(corners[v], q) || enters(corners[w], p) || blocks(*last)) continue;
      const auto blocker = std::find_if(corners.begin(), corners.end(), blocks);
      if (blocker == corners.end()) ++edges;
      if (blocker != corners.end()) last = blocker;
    }
  }
  return edges;
}

/// It gives a region for each vertex, within a frame; the vertices among its corners are the visible ones.
std::uint64_t by_cgal(const std::vector<Ring>& rings) {
  using Arrangement = CGAL::Arrangement_2<CGAL::Arr_segment_traits_2<CGAL::Epeck>>;
  std::vector<CGAL::Epeck::Segment_2> segments;
  std::set<std::pair<double, double>> vertices;
  const auto add = [&](const Ring& ring) -> void {
    for (std::size_t i = 0; i < ring.size(); ++i)
      segments.push_back(
          {{ring[i].x(), ring[i].y()}, {ring[(i + 1) % ring.size()].x(), ring[(i + 1) % ring.size()].y()}});
  };
  for (const Ring& ring : rings) {
    add(ring);
    for (const Point& p : ring) vertices.emplace(p.x(), p.y());
  }
  add({{-99, -99}, {99, -99}, {99, 99}, {-99, 99}});
  Arrangement scene, region;
  CGAL::insert_non_intersecting_curves(scene, segments.begin(), segments.end());
  const CGAL::Rotational_sweep_visibility_2<Arrangement, CGAL::Tag_false> sweep(scene);
  std::uint64_t ends = 0;
  for (const Arrangement::Halfedge_const_handle h : scene.halfedge_handles()) {
    if (!h->is_on_inner_ccb() || h->face()->is_unbounded()) continue;
    sweep.compute_visibility(h->target()->point(), h, region);
    for (const Arrangement::Vertex_const_handle v : region.vertex_handles())
      ends += vertices.count({v->point().bbox().xmin(), v->point().bbox().ymin()});
    --ends;
  }
  return ends / 2;
}

using Space = ML::Forbidden_space_2<CGAL::Epick>;
using Queries = std::vector<std::pair<Point, Point>>;

/// Between free points. `start` draws one end, and the other is at most `reach` away.
template <class Start>
Queries random_queries(const Space& space, std::size_t count, double reach, const Start& start) {
  test::Dice dice(1);
  Queries queries;
  while (queries.size() < count) {
    const double length = reach * dice.unit(), angle = 2 * CGAL_PI * dice.unit();
    const Point p = start(dice),
                q = reach > 0 ? Point(p.x() + length * std::cos(angle), p.y() + length * std::sin(angle))
                              : start(dice);
    if (!space.contains(p) && !space.contains(q)) queries.emplace_back(p, q);
  }
  return queries;
}

void time_route(const std::string& path) {
  std::vector<CGAL::Polygon_with_holes_2<CGAL::Epick>> land;
  for (const io::Feature& feature : io::read_layer(path).features) {
    for (const io::Polygon& polygon : feature.polygons)
      land.push_back(io::kernel_polygon<CGAL::Epick>(polygon));
  }
  const Space space = ML::make_forbidden_space_2(land);
  // From off Rotterdam to off Shanghai.
  const Queries voyage = {{{3.5, 52.2}, {122.6, 31}}};
  if (land.empty() || space.contains(voyage[0].first) || space.contains(voyage[0].second)) return;
  const auto time_of = [](std::size_t count, const std::function<std::uint64_t()>& work) -> std::string {
    return format_time(race({{"markless", work}}, 5).front().seconds / static_cast<double>(count));
  };
  const ML::Route_planner_2<CGAL::Epick> planner(space);
  const auto time_each = [&](const Queries& queries) -> std::string {
    return time_of(queries.size(), [&]() -> std::uint64_t {
      double sum = 0;
      for (const auto& [p, q] : queries) sum += planner.shortest_path(p, q).length;
      return std::hash<double>()(sum);
    });
  };
  const auto anywhere = [](test::Dice& dice) -> Point {
    const double x = 360 * dice.unit() - 180;
    return {x, 130 * dice.unit() - 60};
  };
  const auto offshore = [&space](test::Dice& dice) -> Point {
    const Point corner = space.vertex(dice.below(space.number_of_vertices()));
    const double x = corner.x() + dice.unit() - 0.5;
    return {x, corner.y() + dice.unit() - 0.5};
  };
  print_row(
      {std::filesystem::path(path).stem().string(), std::to_string(space.number_of_vertices()),
       time_of(1, [&]() -> std::uint64_t { return ML::make_forbidden_space_2(land).is_unbounded(); }),
       time_of(1,
               [&]() -> std::uint64_t {
                 return ML::Route_planner_2<CGAL::Epick>(space).shortest_path({0, 0}, {0, 0}).points.size();
               }),
       time_each(random_queries(space, 500, 5, anywhere)), time_each(random_queries(space, 500, 5, offshore)),
       time_each(random_queries(space, 50, 0, anywhere)), time_each(voyage)});
}

}  // namespace routes

void time_visibility(const Settings&) {
  using namespace routes;
  test::Dice dice(1);
  std::vector<Ring> rings;
  Polygons polygons;
  for (int x = 0; x < 20; ++x) {
    for (int y = 0; y < 10; ++y) {
      const Ring& ring =
          rings.emplace_back(star(dice, 10, {x + 0.3 * dice.unit(), y + 0.3 * dice.unit()}, 0.35, 0.6));
      polygons.emplace_back(ring.begin(), ring.end());
    }
  }
  const auto ours = [&]() -> std::uint64_t {
    return boost::num_edges(ML::make_visibility_graph_2(ML::make_forbidden_space_2(polygons)));
  };
  const std::vector<Result> r = race({{"markless", ours},
                                      {"brute force", [&]() -> std::uint64_t { return brute_force(rings); }},
                                      {"cgal", [&]() -> std::uint64_t { return by_cgal(rings); }}},
                                     3);
  print_row({"Vertices", "Edges", "Markless", "Brute force", "CGAL", "Times as fast as the better"}, true);
  print_row({"2000", std::to_string(ours()), format_time(r[0].seconds), format_time(r[1].seconds),
             format_time(r[2].seconds), format_ratio(fastest(r, 1).seconds / r[0].seconds)});
}

void time_routes(const Settings& settings) {
  print_row({"Map", "Vertices", "Merging", "The planner", "Short, at sea", "Short, at a coast", "Worldwide",
             "Rotterdam to Shanghai"},
            true);
  for (const std::string& path : settings.maps) routes::time_route(path);
}

}  // namespace markless::bench
