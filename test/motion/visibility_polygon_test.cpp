// SPDX-License-Identifier: GPL-3.0-or-later
#include <support/mesh_oracles.h>
#include <support/motion_oracles.h>

#include <CGAL/Markless/motion/Route_planner_2.h>
#include <gtest/gtest.h>

namespace markless::test::views {

namespace ML = CGAL::Markless;
using ML::Part_kind;
using Planner = ML::Route_planner_2<CGAL::Epick>;
using Box = CGAL::Epick::Iso_rectangle_2;

/// Cuts the plane round the eye at every vertex and crossing, and takes the nearest segment in each free
/// sector. One of the segments is always hit.
template <class IsFree>
Exact::FT brute_force(const Exact::Point_2& eye, const std::vector<Exact::Segment_2>& segments,
                      const IsFree& is_free) {
  std::vector<Exact::Direction_2> rays = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
  for (const auto& s : segments) {
    std::vector<Exact::Point_2> points = {s[0], s[1]};
    for (const auto& t : segments) {
      if (const Exact::FT whole = CGAL::determinant(s.to_vector(), t.to_vector());
          whole != 0 && CGAL::do_intersect(s, t))
        points.push_back(s[0] +
                         s.to_vector() * Exact::FT(CGAL::determinant(t[0] - s[0], t.to_vector()) / whole));
    }
    for (const auto& p : points) {
      if (p != eye) rays.emplace_back(p - eye);
    }
  }
  std::sort(rays.begin(), rays.end());
  rays.erase(std::unique(rays.begin(), rays.end()), rays.end());
  const auto reach = [&eye](const Exact::Vector_2& ray, const Exact::Segment_2& s) -> Exact::FT {
    return CGAL::determinant(s[0] - eye, s.to_vector()) / CGAL::determinant(ray, s.to_vector());
  };
  Exact::FT area = 0;
  for (std::size_t i = 0; i < rays.size(); ++i) {
    const Exact::Vector_2 right = rays[i].vector(), left = rays[(i + 1) % rays.size()].vector(),
                          middle = right + left;
    const Exact::Segment_2* nearest = nullptr;
    for (const auto& s : segments) {
      if (!CGAL::collinear(s[0], s[1], eye) && CGAL::do_intersect(Exact::Ray_2(eye, middle), s) &&
          (nearest == nullptr || reach(middle, s) < reach(middle, *nearest)))
        nearest = &s;
    }
    if (nearest != nullptr && is_free(eye + middle * Exact::FT(reach(middle, *nearest) / 2)))
      area += CGAL::area(eye, eye + right * reach(right, *nearest), eye + left * reach(left, *nearest));
  }
  return area;
}

TEST(VisibilityPolygon, APillarCastsAShadow) {
  Table room;
  add_shape(room, Part_kind::polygon,
            {{{0, 0}, {10, 0}, {10, 10}, {0, 10}}, {{4, 4}, {6, 4}, {6, 6}, {4, 6}}});
  const Planner planner(ML::make_forbidden_outside_2(room));
  const auto view = planner.visibility_polygon({5, 1});
  EXPECT_EQ(view.area(), 76);
  ASSERT_EQ(view.polygons().size(), 1U);
  EXPECT_EQ(view.polygons()[0].outer_boundary().size(), 8U);
  EXPECT_EQ(planner.visibility_polygon({5, 4}).area(), 40);
  EXPECT_EQ(planner.visibility_polygon({4, 4}).area(), 64);
  EXPECT_THROW(planner.visibility_polygon({5, 5}), ML::Invalid_input_error);
  EXPECT_THROW(planner.visibility_polygon({11, 5}), ML::Invalid_input_error);
  EXPECT_THROW(planner.visibility_polygon({NAN, 5}), ML::Non_finite_error);
  EXPECT_THROW(planner.visibility_polygon({1, 1}, Box(2, 2, 3, 3)), ML::Invalid_input_error);
}

TEST(VisibilityPolygon, AnOpenViewNeedsABoxAndATouchingPointSeesBothWays) {
  Table squares;
  add_shape(squares, Part_kind::polygon, {{{0, 0}, {1, 0}, {1, 1}, {0, 1}}});
  add_shape(squares, Part_kind::polygon, {{{1, 1}, {2, 1}, {2, 2}, {1, 2}}});
  const Planner planner(ML::make_forbidden_space_2(squares));
  EXPECT_THROW(planner.visibility_polygon({1, 1}), ML::Invalid_input_error);
  EXPECT_THROW(planner.visibility_polygon({100, 1}), ML::Invalid_input_error);
  const auto view = planner.visibility_polygon({1, 1}, Box(-9, -9, 11, 11));
  EXPECT_EQ(view.polygons().size(), 2U);
  EXPECT_EQ(view.area(), 200);
  EXPECT_EQ(Planner(ML::make_forbidden_space_2(Table())).visibility_polygon({7, 7}, Box(0, 0, 8, 9)).area(),
            72);
  EXPECT_TRUE(planner.visibility_polygon({3, 3}, Box(3, 0, 3, 9)).polygons().empty());
}

TEST(VisibilityPolygon, AgreesWithBruteForceAndIsValidInDoubles) {
  std::size_t views = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const Table table = random_table(seed, true, seed);
    const bool is_inside = seed % 3 == 0;
    const auto space = is_inside ? ML::make_forbidden_outside_2(table) : ML::make_forbidden_space_2(table);
    std::vector<std::vector<Rounded_point>> walls;
    std::vector<Exact::Segment_2> segments, sides;
    for (const auto& polygon : space.polygons<CGAL::Epeck>()) {
      const auto add = [&](const auto& ring) {
        for (auto e = ring.edges_begin(); e != ring.edges_end(); ++e)
          sides.emplace_back(unlazy(e->source()), unlazy(e->target()));
      };
      add(polygon.outer_boundary());
      std::for_each(polygon.holes_begin(), polygon.holes_end(), add);
    }
    for (std::size_t shape = 0; shape < table.size(); ++shape) {
      for (const auto& line : table[shape].lines) walls.push_back(line);
      if (!table[shape].lines.empty()) {
        for (const auto& s : segments_of(table, shape, false)) segments.push_back(s);
      }
    }
    segments.insert(segments.end(), sides.begin(), sides.end());
    const Planner planner(space, walls);
    Dice dice(seed);
    for (int query = 0; query < 4; ++query) {
      const auto at = [&](double x, double y) {
        return Rounded_point(placed(Xy{x, y}, seed)[0], placed(Xy{x, y}, seed)[1]);
      };
      const auto margin = [&]() { return static_cast<double>(dice.below(query == 0 ? 3 : 12)); };
      const double x = static_cast<double>(dice.below(19)) / 2 - 1.5,
                   y = static_cast<double>(dice.below(19)) / 2 - 1.5;
      const Rounded_point eye = query == 1 ? table.point(0) : at(x, y);
      const Box box = query == 1 ? Box(at(-2, -2), at(9, 9))
                                 : Box(at(x - margin(), y - margin()), at(x + margin(), y + margin()));
      SCOPED_TRACE(testing::Message() << "seed " << seed << ", eye " << eye << ", box " << box << '\n'
                                      << wkt_of(table));
      if (space.contains(eye)) {
        EXPECT_THROW(planner.visibility_polygon(eye, box), ML::Invalid_input_error);
        continue;
      }
      const Exact::Iso_rectangle_2 frame(exactly((box.min)()), exactly((box.max)()));
      std::vector<Exact::Segment_2> all = segments;
      for (int i = 0; i < 4 && !frame.is_degenerate(); ++i) all.emplace_back(frame[i], frame[i + 1]);
      const Exact::FT area = brute_force(exactly(eye), all, [&](const Exact::Point_2& p) {
        return frame.has_on_bounded_side(p) && is_enclosed(p, sides) == is_inside;
      });
      const auto view = planner.visibility_polygon(eye, box);
      const Multipolygon<Exact> exact = view.polygons<Exact>();
      Exact::FT found = 0;
      for (const auto& polygon : exact) found += polygon.outer_boundary().area();
      ASSERT_EQ(found, area);
      EXPECT_FALSE(ML::validate_polygon_2(exact));
      EXPECT_EQ(validity_fault(view.polygons()), "");
      expect_close(exact, view.polygons(), 0);
      ++views;
    }
  }
  EXPECT_GT(views, 300U);
}

}  // namespace markless::test::views
