// SPDX-License-Identifier: GPL-3.0-or-later
// Arrangements of polylines, and of lines and rays.
#include "support/arrangements.h"
#include "support/threads.h"
#include "support/zone_oracles.h"

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Arr_naive_point_location.h>
#include <CGAL/Arr_polyline_traits_2.h>

namespace markless::test::linear_curves_test {
namespace {

using Point = Epeck::Point_2;
using Polyline_traits = CGAL::Arr_polyline_traits_2<CGAL::Arr_segment_traits_2<Epeck>>;
using Linear_traits = CGAL::Arr_linear_traits_2<Epeck>;
using Unbounded = CGAL::Arrangement_2<Linear_traits>;

CGAL::Arrangement_2<Polyline_traits> random_polylines(std::uint64_t seed) {
  Dice dice(seed);
  const Polyline_traits traits;
  std::vector<Polyline_traits::Curve_2> curves;
  for (std::size_t count = 1 + dice.below(5); count > 0; --count) {
    auto points = points_of<Point>({distinct_grid_points(dice, 6, 7), {}});
    if (dice.below(2) == 0) std::sort(points.begin(), points.end());
    if (dice.below(2) == 0) std::reverse(points.begin(), points.end());
    curves.push_back(traits.construct_curve_2_object()(points.begin(), points.end()));
  }
  CGAL::Arrangement_2<Polyline_traits> arrangement;
  for (const auto& curve : curves) CGAL::insert(arrangement, curve);
  return arrangement;
}

Unbounded random_lines(std::uint64_t seed) {
  Dice dice(seed);
  std::vector<Linear_traits::Curve_2> curves;
  std::vector<Point> points;
  std::vector<Epeck::Line_2> lines;
  for (std::size_t count = 1 + dice.below(9); count > 0; --count) {
    const Xy a = placed(dice.grid_point(5), seed % 2), b = placed(dice.grid_point(5), seed % 2);
    const Point p(a[0], a[1]), q(seed % 3 == 0 && dice.below(2) == 0 ? a[0] : b[0], b[1]);
    const std::size_t kind = dice.below(5);
    if (p == q) {
      points.push_back(p);
      continue;
    }
    // CGAL can crash on unbounded curves that overlap.
    if (std::any_of(lines.begin(), lines.end(),
                    [&](const auto& line) { return line.has_on(p) && line.has_on(q); }))
      continue;
    lines.emplace_back(p, q);
    if (kind == 0) {
      curves.emplace_back(Epeck::Line_2(p, q));
    } else if (kind < 3) {
      curves.emplace_back(Epeck::Ray_2(p, q));
    } else {
      curves.emplace_back(Epeck::Segment_2(p, q));
    }
  }
  Unbounded arrangement;
  // One by one, because CGAL's sweep can crash on vertical rays.
  for (const auto& curve : curves) CGAL::insert(arrangement, curve);
  for (const Point& p : points) CGAL::insert_point(arrangement, p);
  return arrangement;
}

TEST(Polylines, Random) {
  for (std::uint64_t seed = 0; seed < scaled(400) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    check_arrangement(random_polylines(seed));
  }
}

TEST(Polylines, AreOrderedByTheirFirstSegmentsNotTheirEnds) {
  // The face is pinched at the origin, and its lowest edge there ends highest.
  const Polyline_traits traits;
  const std::vector<std::vector<Point>> chains = {{{0, 0}, {4, -4}, {8, -4}, {9, 20}},
                                                  {{9, 20}, {1, 20}, {0, 0}},
                                                  {{0, 0}, {2, 0}, {3, -1}},
                                                  {{3, -1}, {2, 1}, {0, 0}}};
  CGAL::Arrangement_2<Polyline_traits> arrangement;
  for (const auto& chain : chains)
    CGAL::insert(arrangement, traits.construct_curve_2_object()(chain.begin(), chain.end()));
  const auto record = check_arrangement(arrangement);
  ASSERT_EQ(record.faces.size(), 3U);
  EXPECT_EQ(record.tree_edges[1].value()->target()->point(), Point(9, 20));
}

TEST(Unbounded, EmptyHasOneFace) { EXPECT_EQ(check_arrangement(Unbounded()).faces.size(), 1U); }

TEST(Unbounded, ParallelLinesMakeOneChainOfFaces) {
  for (const auto& direction : {Epeck::Vector_2(1, 0), Epeck::Vector_2(0, 1), Epeck::Vector_2(1, -2)}) {
    Unbounded arrangement;
    for (int i : {2, 0, 4, 1, 3})
      CGAL::insert(arrangement, Linear_traits::Curve_2(Epeck::Line_2(Point(i, i), direction)));
    const auto record = check_arrangement(arrangement);
    EXPECT_EQ(record.faces.size(), 6U);
    EXPECT_EQ(record.edges.size(), 5U);
    EXPECT_TRUE(record.vertices.empty());
  }
}

TEST(Unbounded, RandomLinesRaysAndSegments) {
  for (std::uint64_t seed = 0; seed < scaled(1500) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Unbounded arrangement = random_lines(seed);
    const auto record = check_arrangement(arrangement);
    for (const auto& h : record.halfedges) EXPECT_FALSE(h->is_fictitious());
    for (const auto& v : record.components) EXPECT_FALSE(v->is_at_open_boundary());
    // Euler's formula on the sphere, where all that is unbounded joins one more vertex.
    EXPECT_EQ(record.vertices.size() + record.faces.size(),
              record.edges.size() + record.components.size() + 1);
  }
}

Exact_edge exact_edge(Unbounded::Halfedge_const_handle h) {
  const Epeck::Line_2 line = h->curve().supporting_line();
  Exact::Point_2 p = exact_point(line.point(0)), q = exact_point(line.point(1));
  if ((p < q) != (h->direction() == CGAL::ARR_LEFT_TO_RIGHT)) std::swap(p, q);
  Exact_edge e{p, q - p, !h->source()->is_at_open_boundary(), !h->target()->is_at_open_boundary()};
  if (e.has_start) e.from = exact_point(h->source()->point());
  if (e.has_start && e.has_end) e.step = exact_point(h->target()->point()) - e.from;
  if (e.has_end) e.from = exact_point(h->target()->point()) - e.step;
  return e;
}

TEST(Unbounded, WindowsZonesRegionsAndPositions) {
  for (std::uint64_t seed = 0; seed < scaled(600) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Unbounded arrangement = random_lines(seed);
    const Census<Unbounded> all(arrangement);
    Dice dice(seed);
    for (int round = 0; round < 4; ++round) {
      const CGAL::Bbox_2 box = random_window(dice, 5, seed % 2);
      const CGAL::Object found =
          CGAL::Arr_naive_point_location<Unbounded>(arrangement).locate(Point(box.xmin(), box.ymin()));
      const auto holds = [&](Unbounded::Face_const_handle f, const Exact::Point_2&) {
        Unbounded::Face_const_handle face;
        Unbounded::Vertex_const_handle v;
        return CGAL::assign(face, found) ? face == f
                                         : CGAL::assign(v, found) && v->is_isolated() && v->face() == f;
      };
      check_window(arrangement, all, box,
                   in_window(
                       all, box, [](auto v) { return exact_point(v->point()); }, exact_edge, holds),
                   dice);
    }
    const Exact_map exact = exact_map(
        all, [](auto v) { return exact_point(v->point()); }, exact_edge,
        [&](Unbounded::Face_const_handle f, const Exact::Point_2& p) {
          Unbounded::Face_const_handle face;
          const Point at{Epeck::FT(p.x()), Epeck::FT(p.y())};
          return CGAL::assign(face, CGAL::Arr_naive_point_location<Unbounded>(arrangement).locate(at)) &&
                 face == f;
        });
    check_zone<Point>(arrangement, exact, random_polyline(dice, 5, seed % 2));
    check_arrangement_regions(arrangement, dice);
    check_arrangement_regions<true>(arrangement, dice);
    check_resuming(arrangement, 1 + seed % 5);
  }
}

TEST(Threads, PolylinesAndLines) {
  for (std::uint64_t seed = 0; seed < scaled(60); ++seed) {
    check_shared_walks(random_polylines(seed));
    check_shared_walks(random_lines(seed));
    check_threads(random_lines(seed));
  }
}

}  // namespace
}  // namespace markless::test::linear_curves_test
