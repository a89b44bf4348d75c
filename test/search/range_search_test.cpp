// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/search_checks.h"

#include <CGAL/Markless/search/Kd_tree_2.h>
#include <CGAL/Markless/search/Priority_search_tree_2.h>
#include <CGAL/Markless/search/Quadtree_2.h>
#include <CGAL/Markless/search/Range_tree_1.h>
#include <CGAL/Markless/search/Range_tree_2.h>

#include <list>

namespace markless::test::range_search_test {
namespace {

using Point = Epick::Point_2;

TEST(RangeSearch, RandomAgainstAScan) {
  check_grid_cases(210, [](auto kernel, Grid_case grid) {
    using K = decltype(kernel);
    const auto p = grid.points<K>(grid.points(400));
    std::vector<typename K::FT> xs;
    xs.reserve(p.size());
    for (const auto& q : p) xs.push_back(q.x());
    const ML::Range_tree_1<typename K::FT> line(xs);
    const ML::Kd_tree_2<K> kd(p);
    const ML::Range_tree_2<K> range(p);
    const ML::Priority_search_tree_2<K> priority(p);
    const ML::Quadtree_2<K> quad(p);
    for (int query = 0; query < 20; ++query) {
      const typename K::Iso_rectangle_2 r(grid.point<K>(grid.probe()), grid.point<K>(grid.probe()));
      const auto is_inside = [&](std::size_t i) { return !r.has_on_unbounded_side(p[i]); };
      check_query(kd, r, is_inside);
      check_query(range, r, is_inside);
      check_query(quad, r, is_inside);
      check_query(line, std::pair<typename K::FT, typename K::FT>(r.xmin(), r.xmax()),
                  [&](std::size_t i) { return r.xmin() <= xs[i] && xs[i] <= r.xmax(); });
      check_query(
          priority, ML::Three_sided_range<typename K::FT>{r.xmax(), r.ymin(), r.ymax()},
          [&](std::size_t i) { return xs[i] <= r.xmax() && r.ymin() <= p[i].y() && p[i].y() <= r.ymax(); });
    }
  });
}

TEST(RangeSearch, VisitsKeepTheirBounds) {
  for (std::size_t kind = 0; kind < large_input_kinds; ++kind) {
    const auto most_visits = [kind](std::size_t n) {
      const std::vector<Point> p = large_input(kind, n);
      const ML::Kd_tree_2<Epick> kd(p);
      const ML::Range_tree_2<Epick> range(p);
      const ML::Priority_search_tree_2<Epick> priority(p);
      std::size_t most = 0;
      for (std::size_t i = 0; i < 200; ++i) {
        const Epick::Iso_rectangle_2 r(p[i], p[n - 1 - i]);
        const ML::Three_sided_range<double> open = {r.xmin(), r.ymin(), r.ymax()};
        most = std::max(most, kd.visited_nodes(r));
        EXPECT_EQ(kd.count(r), range.count(r));
        EXPECT_LE(range.visited_nodes(r), 2 * std::log2(n) + 2);
        EXPECT_LE(priority.visited_nodes(open), priority.count(open) + 2 * std::log2(n) + 2);
      }
      return most;
    };
    for (const std::size_t n : {4000, 40000}) EXPECT_LE(most_visits(n), 4.5 * std::sqrt(n)) << kind;
  }
}

TEST(RangeSearch, ManyCopiesOfOnePoint) {
  std::vector<Point> points(scaled(500000), Point(1, 1));
  points.emplace_back(2, 2);
  const Epick::Iso_rectangle_2 one(1, 1, 1, 1);
  EXPECT_EQ(ML::Kd_tree_2<Epick>(points).count(one), points.size() - 1);
  EXPECT_EQ(ML::Range_tree_2<Epick>(points).count(one), points.size() - 1);
  EXPECT_EQ(ML::Quadtree_2<Epick>(points).count(one), points.size() - 1);
  EXPECT_EQ(ML::Priority_search_tree_2<Epick>(points).count({1, 1, 1}), points.size() - 1);
}

TEST(RangeSearch, TakesMapsAndAnyOrderedValues) {
  using Item = std::pair<std::string, Point>;
  const std::list<Item> items = {{"oak", {0, 0}}, {"ash", {5, 5}}, {"elm", {9, 9}}};
  const ML::Kd_tree_2<Epick> places(items,
                                    CGAL::parameters::point_map(CGAL::Second_of_pair_property_map<Item>()));
  EXPECT_EQ(places.any({1, 1, 6, 6}), 1U);
  const ML::Range_tree_1<std::string> names(
      items, CGAL::parameters::point_map(CGAL::First_of_pair_property_map<Item>()));
  EXPECT_EQ(names.any({"b", "f"}), 2U);
  EXPECT_EQ(names.count({"z", "a"}), 0U);
}

TEST(RangeSearch, RefusesWhatIsNotFinite) {
  const std::vector<Point> bad = {{0, 0}, {NAN, 0}}, good = {{0, 0}};
  EXPECT_THROW(ML::Kd_tree_2<Epick>{bad}, ML::Non_finite_error);
  EXPECT_THROW(ML::Range_tree_2<Epick>{bad}, ML::Non_finite_error);
  EXPECT_THROW(ML::Quadtree_2<Epick>{bad}, ML::Non_finite_error);
  EXPECT_THROW(ML::Range_tree_1<double>{std::vector<double>{HUGE_VAL}}, ML::Non_finite_error);
  EXPECT_THROW(ML::Kd_tree_2<Epick>(good).count({0, 0, 1, HUGE_VAL}), ML::Non_finite_error);
  EXPECT_THROW(ML::Priority_search_tree_2<Epick>(good).count({NAN, 0, 1}), ML::Non_finite_error);
}

}  // namespace
}  // namespace markless::test::range_search_test
