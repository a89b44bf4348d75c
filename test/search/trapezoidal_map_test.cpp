// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/flat_subdivisions.h"
#include "support/hard_shapes.h"

#include <CGAL/Markless/polygon/Polygon_index_2.h>
#include <CGAL/Markless/proximity/Proximity_2.h>
#include <CGAL/Markless/search/Trapezoidal_map_2.h>

#include <gtest/gtest.h>

#include <functional>
#include <thread>

namespace markless::test::trapezoidal_map_test {
namespace {

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;
using Map = ML::Trapezoidal_map_2<CGAL::Epick>;
using Segments = std::vector<CGAL::Epick::Segment_2>;

/// Answers queries by looking at everything.
class Oracle {
public:
  explicit Oracle(const Flat& flat) : flat_(flat) {
    for (const auto v : flat.vertices()) points_.push_back(flat.point<Exact::Point_2>(v));
  }

  void check(const Map& map, const Point& query) const {
    SCOPED_TRACE(testing::Message() << "at " << query);
    const Exact::Point_2 p(query.x(), query.y());
    const Map::Location found = map.locate(query);
    const auto vertex = std::find(points_.begin(), points_.end(), p);
    const auto edge = std::find_if(flat_.edges().begin(), flat_.edges().end(),
                                   [&](auto e) { return segment(e).has_on(p); });
    if (vertex != points_.end()) {
      EXPECT_TRUE(found.kind == ML::Location_kind::vertex && found.vertex == vertex - points_.begin());
    } else if (edge != flat_.edges().end()) {
      EXPECT_TRUE(found.kind == ML::Location_kind::edge && found.edge == *edge);
    } else {
      EXPECT_TRUE(found.kind == ML::Location_kind::face && is_in_face(flat_, found.face, p));
    }
    EXPECT_EQ(found.above, nearest_edge(p, 1));
    EXPECT_EQ(found.below, nearest_edge(p, -1));
    check_ray(map.shoot_up(query), p, 1);
    check_ray(map.shoot_down(query), p, -1);
  }

private:
  Exact::Segment_2 segment(Flat::Edge e) const {
    return {points_[flat_.source(flat_.halfedge(e))], points_[flat_.target(flat_.halfedge(e))]};
  }

  CGAL::Exact_rational height(Flat::Edge e, const Exact::Point_2& p) const {
    return segment(e).supporting_line().y_at_x(p.x());
  }

  Flat::Edge nearest_edge(const Exact::Point_2& p, int up) const {
    Flat::Edge nearest;
    for (const auto e : flat_.edges()) {
      const auto s = segment(e);
      const bool spans = up > 0 ? s.source() <= p && p < s.target() : s.source() < p && p <= s.target();
      if (!spans || CGAL::orientation(s.source(), s.target(), p) != -up) continue;
      if (nearest.is_null() || is_lower(e, nearest) == (up > 0)) nearest = e;
    }
    return nearest;
  }

  /// Of two edges that one leaning line crosses.
  bool is_lower(Flat::Edge e, Flat::Edge f) const {
    const auto s = segment(e), t = segment(f);
    if (t.source() < s.source()) return !is_lower(f, e);
    return CGAL::left_turn(s.source(), s.target(), s.source() == t.source() ? t.target() : t.source());
  }

  void check_ray(const Map::Element& found, const Exact::Point_2& p, int up) const {
    std::optional<CGAL::Exact_rational> least;
    Map::Element expected{ML::Location_kind::face, {}, {}, flat_.unbounded_face()};
    const auto offer = [&](const CGAL::Exact_rational& y, const Map::Element& element) {
      const CGAL::Exact_rational distance = (y - p.y()) * up;
      if (distance <= 0 || (least && *least <= distance)) return;
      least = distance;
      expected = element;
    };
    for (const auto v : flat_.vertices()) {
      if (points_[v].x() == p.x()) offer(points_[v].y(), {ML::Location_kind::vertex, v, {}, {}});
    }
    for (const auto e : flat_.edges()) {
      if (segment(e).source().x() < p.x() && p.x() < segment(e).target().x())
        offer(height(e, p), {ML::Location_kind::edge, {}, e, {}});
    }
    EXPECT_TRUE(found.kind == expected.kind && found.vertex == expected.vertex &&
                found.edge == expected.edge && found.face == expected.face)
        << up;
  }

  const Flat& flat_;
  std::vector<Exact::Point_2> points_;
};

TEST(TrapezoidalMap, RandomAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < scaled(700) && !HasFailure(); ++seed) {
    const Sketch sketch = seed % 5 == 0 ? placed(random_plane_graph(seed), seed) : hard_segments(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = flat_of(sketch);
    const Map map(flat, CGAL::parameters::random_seed(seed));
    const Oracle oracle(flat);
    Dice dice(seed);
    for (int round = 0; round < 12; ++round) {
      const Xy twice = dice.grid_point(19), p = placed(Xy{twice[0] / 2 - 0.5, twice[1] / 2 - 0.5}, seed);
      oracle.check(map, Point(p[0], p[1]));
      if (flat.number_of_vertices() > 0)
        oracle.check(map, flat.point(Flat::Vertex(dice.below(flat.number_of_vertices()))));
    }
  }
}

TEST(TrapezoidalMap, OfSegmentsThatTouchAndOverlap) {
  const auto map = ML::make_trapezoidal_map_2(
      Segments{{{0, 0}, {8, 0}}, {{4, 0}, {4, 3}}, {{2, 5}, {9, 5}}, {{6, 0}, {9, 0}}});
  const Map::Location location = map.locate(Point(8.5, 1));
  EXPECT_EQ(map.segment(location.above), 2U);
  EXPECT_EQ(map.segment(location.below), 3U);
  EXPECT_EQ(map.segment(map.locate(Point(4, 1)).edge), 1U);
  EXPECT_TRUE(map.locate(Point(1, 1)).above.is_null());
  EXPECT_THROW(map.locate(Point(std::nan(""), 0)), ML::Non_finite_error);
}

TEST(TrapezoidalMap, CrossingSegmentsAreRefusedAndNamed) {
  std::size_t refused = 0;
  for (std::uint64_t seed = 0; seed < scaled(600) && !HasFailure(); ++seed) {
    const Sketch sketch = random_segments(seed);
    SCOPED_TRACE(describe(seed, sketch));
    try {
      ML::make_trapezoidal_map_2(kernel_segments<CGAL::Epick>(sketch));
      for (const auto& e : sketch.edges) {
        for (const auto& f : sketch.edges) EXPECT_FALSE(edges_cross(sketch, e, f));
      }
    } catch (const ML::Invalid_input_error& error) {
      ++refused;
      EXPECT_TRUE(edges_cross(sketch, sketch.edges.at(error.indices().at(0)),
                              sketch.edges.at(error.indices().at(1))));
    }
  }
  EXPECT_GT(refused, scaled(100));
  EXPECT_LT(refused, 550U);
}

struct Tally {
  std::size_t constructions = 0, edges = 0;
  std::multiset<std::array<std::uint32_t, 4>> trapezoids;

  void start_construction() { *this = {constructions + 1, 0, {}}; }
  void insert_edge(Flat::Edge) { ++edges; }
  void add_trapezoid(const Map::Trapezoid& t) { trapezoids.insert({t.bottom, t.top, t.left, t.right}); }
  void remove_trapezoid(const Map::Trapezoid& t) {
    EXPECT_EQ(trapezoids.erase({t.bottom, t.top, t.left, t.right}), 1U);
  }
};

TEST(TrapezoidalMap, IsRebuiltWhenTooDeepAndEndsTheSame) {
  const Flat flat = flat_of(overlapping_grid(10));
  Tally usual, strict;
  const Map first(flat, CGAL::parameters::visitor(std::ref(usual)));
  const Map second(flat, CGAL::parameters::visitor(std::ref(strict)), ML::Depth_bound{1});
  EXPECT_EQ(usual.constructions, 1U);
  EXPECT_GT(strict.constructions, 5U);
  EXPECT_EQ(strict.edges, flat.number_of_edges());
  EXPECT_EQ(usual.trapezoids.size(), flat.number_of_vertices() + flat.number_of_edges() + 1);
  EXPECT_EQ(usual.trapezoids, strict.trapezoids);
}

/// From the nodes themselves, and not from what the builder says of them.
std::size_t longest_path(const Map& map) {
  const auto& nodes = ML::internal::Insider::search(map).structure().nodes;
  std::vector<std::size_t> below(nodes.size());
  const std::function<std::size_t(std::uint32_t)> height = [&](std::uint32_t i) {
    if (below[i] == 0 && !nodes[i].is_leaf())
      below[i] = 1 + std::max(height(nodes[i].low), height(nodes[i].high));
    return below[i];
  };
  return height(0);
}

TEST(TrapezoidalMap, HasLinearSizeAndLogarithmicDepth) {
  for (const auto& make :
       std::vector<Sketch (*)(std::size_t)>{spiral, sieve, [](std::size_t n) { return fan(n, true); }}) {
    for (const std::size_t n : {2000, 20000}) {
      const Flat flat = flat_of(make(n));
      const auto edges = static_cast<double>(flat.number_of_edges());
      // With no bound to enforce, the random order alone must keep it shallow.
      const Map map(flat, CGAL::parameters::default_values(), ML::Depth_bound{1e9});

      EXPECT_EQ(map.depth(), longest_path(map));
      EXPECT_LE(map.depth(), 9.5 * std::log(edges));
      EXPECT_LE(map.number_of_nodes(), 8 * edges);
    }
  }
}

TEST(TrapezoidalMap, KeepsABoundThatSomeOrdersBreak) {
  const Flat flat = flat_of(spiral(1000));
  const double logarithm = std::log(flat.number_of_edges() + 1);
  std::vector<std::size_t> depths;
  for (unsigned seed = 0; seed < 20; ++seed)
    depths.push_back(Map(flat, CGAL::parameters::random_seed(seed)).depth());
  const std::size_t least = *std::min_element(depths.begin(), depths.end());
  std::size_t restarts = 0;
  for (unsigned seed = 0; seed < 20; ++seed) {
    Tally tally;
    const double bound = static_cast<double>(least) + 0.5;
    const Map map(flat, CGAL::parameters::random_seed(seed).visitor(std::ref(tally)),
                  ML::Depth_bound{(bound - 3) / logarithm});
    EXPECT_EQ(tally.constructions == 1, depths[seed] == least);
    EXPECT_LE(longest_path(map), bound * std::pow(1.1, tally.constructions - 1));
    restarts += tally.constructions - 1;
  }
  EXPECT_GE(restarts, 10U);
}

TEST(Threads, PolygonIndexAndNearestSite) {
  const std::vector<Point> points = points_of<Point>(square_grid(12));
  std::vector<CGAL::Polygon_2<CGAL::Epick>> cells(points.size());
  for (std::size_t i = 0; i < points.size(); ++i)
    cells[i].container() = {
        points[i], {points[i].x() + 0.5, points[i].y()}, {points[i].x(), points[i].y() + 0.5}};
  const ML::Polygon_index_2 index(cells);
  // Both threads ask before its kd-tree is built.
  const auto proximity = ML::make_proximity_2(points);
  const auto ask = [&] {
    for (std::uint32_t i = 0; i < points.size(); ++i) {
      const Point p(points[i].x() + 0.1, points[i].y() + 0.1);
      EXPECT_EQ(proximity.nearest_site(p), i);
      EXPECT_EQ(index.first(p), i);
    }
  };
  std::thread other(ask);
  ask();
  other.join();
}

TEST(Threads, TrapezoidalMap) {
  const Map map(flat_of(overlapping_grid(10)));
  const auto count_vertices = [&](std::size_t& count) {
    for (const Xy& p : square_grid(19).points)
      count += map.locate(Point(p[0] / 2, p[1] / 2)).kind == ML::Location_kind::vertex;
  };
  std::size_t mine = 0, theirs = 0;
  std::thread other(count_vertices, std::ref(theirs));
  count_vertices(mine);
  other.join();
  EXPECT_EQ(mine, 100U + 81U);
  EXPECT_EQ(theirs, mine);
}

}  // namespace
}  // namespace markless::test::trapezoidal_map_test
