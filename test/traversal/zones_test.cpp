// SPDX-License-Identifier: GPL-3.0-or-later
// Point location and zones on flat and packed subdivisions, and on arrangements.
#include "support/arrangements.h"
#include "support/long_chains.h"
#include "support/packed_maps.h"
#include "support/zone_oracles.h"

#include <CGAL/Markless/core/Counting_traits_2.h>

namespace markless::test::zones_test {
namespace {

using Point = Flat::Point_2;

template <class Map>
void check_zones(const Map& map, std::uint64_t seed, std::size_t size, std::size_t placement) {
  const Census<Map> all(map);
  const Exact_map exact = exact_map(
      all, [&](auto v) { return map.template point<Exact::Point_2>(v); },
      [](auto f) { return f == Map::unbounded_face(); });
  Dice dice(seed);
  for (int round = 0; round < 3; ++round) {
    const typename Map::Face start(round == 0 ? ML::internal::no_index : dice.below(map.number_of_faces()));
    std::vector<Xy> polyline = random_polyline(dice, size, placement);
    for (Xy& p : polyline) {
      if (round < 2 || all.vertices.empty()) break;
      // A crossing is then a rounding error away from the polyline.
      const Point at = map.point(all.vertices[dice.below(all.vertices.size())]);
      p = {at.x(), at.y()};
    }
    check_zone<Point>(map, exact, polyline, ML::Start_at(start));
  }
}

TEST(Zone, FlatAndPackedAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < scaled(700) && !HasFailure(); ++seed) {
    const Sketch sketch =
        placed(seed % 2 == 0 ? random_segments(seed / 2) : random_plane_graph(seed / 2), seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = unlabelled(sketch);
    check_zones(flat, seed, 8, seed);
    check_zones(packed_of(flat, seed), seed, 8, seed);
  }
}

TEST(Zone, LongChainsAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < scaled(100) && !HasFailure(); ++seed) {
    const Sketch sketch = placed(winding_map(seed), seed);
    SCOPED_TRACE(describe(seed, sketch));
    check_zones(packed_of(unlabelled(sketch), seed), seed, 16, seed);
  }
}

TEST(Zone, ArrangementsAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < scaled(200) && !HasFailure(); ++seed) {
    const Sketch sketch = placed(random_segments(seed), safe_placement(seed));
    SCOPED_TRACE(describe(seed, sketch));
    const Segment_arrangement arrangement = arrangement_of(sketch);
    const Census<Segment_arrangement> all(arrangement);
    const Exact_map exact = exact_map(
        all, [](auto v) { return exact_point(v->point()); }, [](auto f) { return f->is_unbounded(); });
    Dice dice(seed);
    for (int round = 0; round < 3; ++round)
      check_zone<Epeck::Point_2>(arrangement, exact, random_polyline(dice, 8, safe_placement(seed)));
  }
}

// The crossings are rounded by half a unit here, which is far more than their boxes are.
TEST(Zone, FindsACrossingThatIsOutsideItsBox) {
  Sketch sketch;
  for (const auto& [a, b, c, d] : std::vector<std::array<double, 4>>{{0, 6, 14, 6},
                                                                     {9, 1, 8, 12},
                                                                     {2, 0, 13, 12},
                                                                     {10, 10, 8, 8},
                                                                     {15, 15, 5, 10},
                                                                     {7, 11, 14, 8},
                                                                     {8, 6, 9, 14}})
    add_path(sketch, {{0x1p52 + a, 0x1p52 + b}, {0x1p52 + c, 0x1p52 + d}});
  for (std::uint64_t kind = 0; kind < 5; ++kind) {
    const Packed map = packed_of(unlabelled(sketch), kind);
    const Census<Packed> all(map);
    const Exact_map exact = exact_map(
        all, [&](auto v) { return map.point<Exact::Point_2>(v); }, [](auto f) { return f == 0; });
    Dice dice(kind);
    for (std::size_t round = 0; round < scaled(300) && !HasFailure(); ++round) {
      std::vector<Xy> polyline = round == 0 ? std::vector<Xy>{{9, 13}, {7, 3}}
                                            : std::vector<Xy>{dice.grid_point(16), dice.grid_point(16)};
      for (Xy& p : polyline) p = {0x1p52 + p[0], 0x1p52 + p[1]};
      check_zone<Point>(map, exact, polyline, ML::Start_at(Packed::Face()));
    }
  }
}

TEST(Zone, OnAPackedMapCostsNearlyLinearTime) {
  using Traits = ML::Counting_traits_2<CGAL::Epick>;
  using Map = ML::Packed_subdivision_2<Traits>;
  // Rings round one another, whose boxes all overlap; and a row of points, against their order in the file
  // too.
  for (const int kind : {0, 1, 2}) {
    const auto work = [&](std::size_t n) {
      Sketch sketch;
      for (std::size_t i = 1; i <= n; ++i) {
        const double r = static_cast<double>(i);
        kind == 0 ? add_ring(sketch, {{r, 0}, {0, r}, {-r, 0}, {0, -r}}) : sketch.points.push_back({r, r});
      }
      const std::string bytes = packed_bytes(unlabelled(sketch));
      const Map map(bytes);
      const auto access = ML::subdivision_access(map);
      Zone_log<ML::Subdivision_access<Map>> log{&access};
      const Point far(static_cast<double>(n) + 1, static_cast<double>(n) + 1);
      Traits::reset();
      ML::traverse_along(map, kind == 2 ? std::array{far, Point(0, 0)} : std::array{Point(0, 0), far}, log);
      EXPECT_EQ(log.events.size(), 2 * n + 1);
      std::uint64_t calls = 0;
      for (const ML::Predicate_counts& row : Traits::counts()) calls += row.calls();
      return calls;
    };
    EXPECT_LE(work(scaled(5000)), 15 * work(scaled(500))) << kind;
  }
}

template <class Polyline>
std::string kinds_along(const Flat& flat, const Polyline& polyline) {
  const auto access = ML::subdivision_access(flat);
  Zone_log<ML::Subdivision_access<Flat>> log{&access};
  ML::traverse_along(flat, polyline, log, ML::Start_at(Flat::Face()));
  std::string letters;
  for (const Event& event : log.events) letters += "vef"[event.first];
  return letters;
}

TEST(Zone, NamedCases) {
  using Points = std::vector<Point>;
  const Flat grid = flat_of(square_grid(4));
  EXPECT_EQ(kinds_along(grid, CGAL::Epick::Segment_2({-1, 0.5}, {1.5, 0.5})), "fefef") << "across edges";
  EXPECT_EQ(kinds_along(grid, Points{{0.5, 0.5}, {2, 2}}), "fvfv") << "through a vertex";
  EXPECT_EQ(kinds_along(grid, Points{{2.5, 1}, {0.5, 1}}), "eveve") << "along edges";
  EXPECT_EQ(kinds_along(grid, Points{{0.5, 0.5}, {1, 0.5}, {1, 0.5}, {0.5, 0.25}}), "fef")
      << "to an edge and back";
  EXPECT_EQ(kinds_along(grid, Points{{0.25, 0.5}, {0.5, 0.5}, {0.5, 0.75}}), "f") << "within one face";
  EXPECT_EQ(kinds_along(grid, Points{{1, 1}}), "v");
  EXPECT_EQ(kinds_along(grid, Points{}), "");
  EXPECT_EQ(kinds_along(Flat(), Points{{0, 0}, {1, 1}}), "f");
  EXPECT_THROW(kinds_along(grid, Points{{0, 0}, {1, 1}, {NAN, 1}}), ML::Non_finite_error);
  EXPECT_THROW(ML::locate_2(grid, Point(0, HUGE_VAL), ML::Start_at(Flat::Face())), ML::Non_finite_error);
}

}  // namespace
}  // namespace markless::test::zones_test
