// SPDX-License-Identifier: GPL-3.0-or-later
// The filters with an error bound of their own, in the order of doc/arithmetic.md, against rationals.
#include <support/near_degenerate.h>

#include <CGAL/Markless/core/internal/rough_dot.h>
#include <CGAL/Markless/hull/convex_hull_2.h>
#include <CGAL/Markless/hull/internal/Hull_mesh.h>
#include <CGAL/Markless/motion/internal/Way_tree.h>
#include <CGAL/Markless/proximity.h>
#include <CGAL/Markless/search/internal/Halfplane.h>
#include <CGAL/Markless/triangulation/internal/Triangle_measures.h>

#include <gtest/gtest.h>

namespace markless::test::filters_test {
namespace {

using namespace CGAL::Markless::internal;
using CGAL::Markless::internal::cross;
using CGAL::Markless::internal::Xy;
using Rational = CGAL::Exact_rational;
using Exact = CGAL::Simple_cartesian<Rational>;
using Lazy = CGAL::Epeck;
using Point = Epick::Point_2;

Exact::Point_2 exact(const Point& p) { return {p.x(), p.y()}; }

/// `check` returns whether its case put the filter to the test, which at least `least` must.
void for_each_seed(int least, const std::function<bool(Near_degenerate&)>& check) {
  int telling = 0;
  for (std::size_t seed = 0; seed < 6000 && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Near_degenerate input(seed);
    telling += check(input);
  }
  EXPECT_GE(telling, least);
}

bool holds(const Bounds<double>& bounds, const Rational& x) {
  return (bounds.low == -HUGE_VAL || Rational(bounds.low) <= x) &&
         (bounds.high == HUGE_VAL || x <= Rational(bounds.high));
}

TEST(Filters, Orientation) {
  for_each_seed(300, [](Near_degenerate& input) {
    const Point p = input.at(0, 0), q = input.at(1, 2), r = input.at(12, 24);
    const CGAL::Orientation right = CGAL::orientation(exact(p), exact(q), exact(r));
    EXPECT_EQ(Plane_predicates<Epick>().orientation(p, q, r), right);
    return CGAL::sign(Cross_product::of<double>({p.x(), p.y()}, {q.x(), q.y()}, {r.x(), r.y()})) != right;
  });
}

TEST(Filters, InCircle) {
  for_each_seed(300, [](Near_degenerate& input) {
    const Point a = input.at(5, 0), b = input.at(3, 4), c = input.at(-4, 3), d = input.at(-3, -4);
    const CGAL::Sign right = CGAL::side_of_oriented_circle(exact(a), exact(b), exact(c), exact(d));
    EXPECT_EQ(Plane_predicates<Epick>().in_circle(a, b, c, d), right);
    return CGAL::sign(In_circle::of<double>({a.x(), a.y()}, {b.x(), b.y()}, {c.x(), c.y()},
                                            {d.x(), d.y()})) != right;
  });
}

TEST(Filters, BoundsOnACrossing) {
  for_each_seed(1000, [](Near_degenerate& input) {
    const double slope = std::ldexp(1, -input.pick(50));
    const Point a = input.at(0, 0), b = input.at(3, 0), c = input.at(0.5, -slope), d = input.at(2.5, slope);
    const auto turn = [](const Point& p, const Point& q, const Point& r) {
      return CGAL::orientation(exact(p), exact(q), exact(r));
    };
    if (turn(a, b, c) != CGAL::RIGHT_TURN || turn(a, b, d) != CGAL::LEFT_TURN ||
        turn(c, d, a) == turn(c, d, b))
      return false;
    const Xy<Rational> p = crossing_point(exact_coordinates(a), exact_coordinates(b), exact_coordinates(c),
                                          exact_coordinates(d));
    const CGAL::Bbox_2 box = crossing_box(a, b, c, d);
    EXPECT_TRUE(holds({box.xmin(), box.xmax()}, p.x) && holds({box.ymin(), box.ymax()}, p.y));
    if (const auto wide = crossing_bounds<long double>(a, b, c, d)) {
      const std::optional<double> x = nearest_coordinate<0, Epick>(wide->x, a, b, c, d);
      EXPECT_EQ(x.value_or(nearest_double(p.x)), nearest_double(p.x));
    }
    return crossing_bounds<double>(a, b, c, d).has_value();
  });
}

TEST(Filters, TimeOfACircleEvent) {
  for_each_seed(1000, [](Near_degenerate& input) {
    const Point a = input.at(0, 0), b = input.at(1, -std::ldexp(1, -input.pick(52))), c = input.at(3, 0);
    if (CGAL::orientation(exact(a), exact(b), exact(c)) != CGAL::LEFT_TURN) return false;
    const Bounds<double> time = Sweep_clock<Epick>::bounds(a, b, c);
    if (!std::isfinite(time.low) || !std::isfinite(time.high)) return false;
    const Exact::Circle_2 circle(exact(a), exact(b), exact(c));
    const Rational least = Rational(time.low) - circle.center().x(),
                   most = Rational(time.high) - circle.center().x();
    EXPECT_TRUE(least <= 0 || least * least <= circle.squared_radius());
    EXPECT_TRUE(most >= 0 && most * most >= circle.squared_radius());
    return true;
  });
}

TEST(Filters, SlabsOfAHull) {
  for_each_seed(1000, [](Near_degenerate& input) {
    const std::vector<Point> given = input.points(7);
    std::vector<Xy<double>> corners;
    for (const std::uint32_t i : CGAL::Markless::convex_hull_2(given))
      corners.push_back({given[i].x(), given[i].y()});
    const Slab_filter filter(corners, 32);
    bool has_discarded = false;
    for (int i = 0; i < 12; ++i) {
      const Point p = input.at(input.pick(9) / 4.0, input.pick(9) / 4.0);
      const bool is_inside = filter.is_inside({p.x(), p.y()});
      EXPECT_EQ(filter.are_inside({p.x(), p.y()}, {p.x(), p.y()}), is_inside);
      for (std::size_t k = 0; is_inside && k < corners.size(); ++k) {
        const Xy<double>&from = corners[k], &to = corners[(k + 1) % corners.size()];
        EXPECT_EQ(CGAL::orientation(exact({from.x, from.y}), exact({to.x, to.y}), exact(p)), CGAL::LEFT_TURN);
      }
      has_discarded |= is_inside;
    }
    return has_discarded;
  });
}

TEST(Filters, HeightOverAFacet) {
  for_each_seed(300, [](Near_degenerate& input) {
    std::vector<Epick::Point_3> points;
    for (const auto& [i, j] : {std::pair(0, 0), {3, 1}, {1, 2}, {5, 7}}) {
      const Point p = input.at(i, j);
      points.emplace_back(p.x(), p.y(), input.nudged(0.3 * i + 0.7 * j, 0));
    }
    const auto corner = [&](int i) { return Exact::Point_3(points[i].x(), points[i].y(), points[i].z()); };
    const CGAL::Orientation right = CGAL::orientation(corner(0), corner(1), corner(2), corner(3));
    const Hull_mesh<Epick> mesh(points, Epick(), {0, 1, 2, 3});
    EXPECT_EQ(mesh.side(mesh.facets()[0], 3), right);
    return CGAL::sign(mesh.height(mesh.facets()[0], 3)) != right;
  });
}

TEST(Filters, HalfplaneQuery) {
  for_each_seed(3000, [](Near_degenerate& input) {
    const std::vector<Point> points = input.points(5);
    const Point p = input.at(0, 0), q = input.at(1, 1);
    const CGAL::Bbox_2 b = CGAL::bbox_2(points.begin(), points.end());
    const Box<double> box = {{{{b.xmin(), b.xmax()}, {b.ymin(), b.ymax()}}}};
    const auto check = [&](const Halfplane<Epick>& halfplane, const Exact::Line_2& line) {
      for (std::size_t i = 0; i < points.size(); ++i) {
        const bool is_inside = !line.has_on_negative_side(exact(points[i]));
        EXPECT_EQ(halfplane.contains(points[i]), is_inside);
        EXPECT_EQ((halfplane.mask_of_points(points.data(), points.size()) >> i & 1) != 0, is_inside);
      }
    };
    if (p == q) return false;
    check({p, q, box}, {exact(p), exact(q)});
    if (const Epick::Line_2 line(p, q); std::isfinite(line.c()))
      check({line, false, box}, {line.a(), line.b(), line.c()});
    return true;
  });
}

TEST(Filters, DotProductOfRationals) {
  for_each_seed(300, [](Near_degenerate& input) {
    const Point p = input.point(), q = input.point();
    const std::array<Rational, 3> a = {Rational(p.x()) / 3, Rational(p.y()) * Rational(p.y()) / 7,
                                       Rational(1)};
    std::array<Rational, 3> b = {Rational(q.x()) / 11, Rational(q.y()) / 13, Rational(0)};
    b[2] = (a[0] * b[0] + a[1] * b[1]) * (Rational(std::ldexp(input.pick(3) - 1, -40 - input.pick(20))) - 1);
    const auto rough = [](const std::array<Rational, 3>& x) {
      return std::array<double, 3>{CGAL::to_interval(x[0]).first, CGAL::to_interval(x[1]).first,
                                   CGAL::to_interval(x[2]).first};
    };
    const CGAL::Sign sign = rough_sign_of_dot(rough(a), rough(b));
    EXPECT_TRUE(sign == CGAL::ZERO || sign == CGAL::sign(Rational(a[0] * b[0] + a[1] * b[1] + b[2])));
    return sign != CGAL::ZERO;
  });
}

TEST(Filters, AreaOfATriangle) {
  for_each_seed(3000, [](Near_degenerate& input) {
    const std::vector<Point> p = input.points(3);
    const Bounds<double> twice = Area_measure<Epick>(p).bounds({0, 1, 2});
    EXPECT_TRUE(holds(twice, Rational(2 * CGAL::area(exact(p[0]), exact(p[1]), exact(p[2])))));
    return std::isfinite(twice.low);
  });
}

TEST(Filters, SquaredLengths) {
  for_each_seed(1000, [](Near_degenerate& input) {
    const std::vector<Point> p = {input.at(0, 0), input.at(5, 0), input.at(-3, 4)};
    const CGAL::Comparison_result order =
        CGAL::compare_distance_to_point(exact(p[0]), exact(p[1]), exact(p[2]));
    EXPECT_EQ(CGAL::Markless::make_proximity_2(p).nearest_neighbors()[0], order == CGAL::LARGER ? 2U : 1U);
    return order == CGAL::LARGER;
  });
}

/// No doubles, so that a spot has an error.
Lazy::Point_2 third_of(const Point& p) { return {Lazy::FT(p.x()) / 3, Lazy::FT(p.y()) / 3}; }

TEST(Filters, TurnOfRoundedPoints) {
  for_each_seed(3000, [](Near_degenerate& input) {
    const Spot<Lazy> p(third_of(input.at(0, 0))), q(third_of(input.at(1, 2))), r(third_of(input.at(3, 6)));
    const CGAL::Orientation right = CGAL::orientation(p.point, q.point, r.point);
    EXPECT_EQ(turn(p, q, r), right);
    return right != CGAL::COLLINEAR;
  });
}

TEST(Filters, LengthsOfPaths) {
  for_each_seed(3000, [](Near_degenerate& input) {
    const std::vector<Spot<Lazy>> bends = {Spot<Lazy>(third_of(input.at(1, 1))),
                                           Spot<Lazy>(third_of(input.at(2, -1)))};
    const Spot<Lazy> start(third_of(input.at(0, 0))), goal(third_of(input.at(3, 0)));
    std::vector<Root_term<Rational>> difference;
    for (const int i : {0, 1}) {
      for (const Spot<Lazy>* end : {&start, &goal})
        difference.push_back(
            {Rational(1 - 2 * i), CGAL::squared_distance(end->point, bends[i].point).exact()});
    }
    const CGAL::Sign order = sign_of_roots(difference);
    Way_tree<Lazy> ways(bends, start, goal);
    const auto through = [&](Index bend) {
      return ways.extended(ways.add(ways.extended(0, bend)), ways.goal());
    };
    const Index second = ways.add(through(1));
    EXPECT_EQ(ways.is_shorter(through(0), second), order == CGAL::NEGATIVE);
    return order != CGAL::ZERO;
  });
}

}  // namespace
}  // namespace markless::test::filters_test
