// SPDX-License-Identifier: GPL-3.0-or-later
// The trees of points and of intervals against CGAL's and Boost's.
#include "support/heap.h"
#include "support/maps.h"
#include "support/point_sets.h"
#include "support/race.h"
#include "topics.h"

#include <CGAL/Fuzzy_iso_box.h>
#include <CGAL/Interval_skip_list.h>
#include <CGAL/Interval_skip_list_interval.h>
#include <CGAL/Kd_tree.h>
#include <CGAL/Markless/search/Interval_tree.h>
#include <CGAL/Markless/search/Kd_tree_2.h>
#include <CGAL/Markless/search/Partition_tree_2.h>
#include <CGAL/Markless/search/Range_tree_2.h>
#include <CGAL/Markless/search/Segment_tree.h>
#include <CGAL/Range_segment_tree_traits.h>
#include <CGAL/Range_tree_k.h>
#include <CGAL/Search_traits_2.h>
#include <CGAL/Segment_tree_k.h>

#include <boost/geometry/algorithms/intersects.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

#include <memory>

namespace markless::bench {
namespace trees {

namespace ML = CGAL::Markless;
using Kernel = CGAL::Epick;
using Point = Kernel::Point_2;
using Rectangle = Kernel::Iso_rectangle_2;
constexpr std::size_t size = 1000000, query_count = 20000;

/// Each query fills a list that is used again.
template <class Item, class Query, class Ask>
Runner asking(const std::string& name, const std::vector<Query>& queries, const Ask& ask) {
  return {name, [&queries, ask]() -> std::uint64_t {
            std::vector<Item> found;
            std::uint64_t total = 0;
            for (const Query& query : queries) {
              found.clear();
              ask(query, std::back_inserter(found));
              total += found.size();
            }
            return total;
          }};
}

template <class Tree, class Query>
Runner ours(const std::string& name, const Tree& tree, const std::vector<Query>& queries) {
  return asking<std::uint32_t>(name, queries,
                               [&tree](const Query& query, auto out) -> void { tree.report(query, out); });
}

/// Squares at random within the unit square.
std::vector<Rectangle> windows(double side) {
  std::vector<Rectangle> all;
  for (const Point& p : points_in({0, 0, 1 - side, 1 - side}, query_count))
    all.emplace_back(p.x(), p.y(), p.x() + side, p.y() + side);
  return all;
}

/// Squares round random ones of some points.
std::vector<Rectangle> windows_round(const std::vector<Point>& points, double reach) {
  test::Dice dice(2);
  std::vector<Rectangle> all;
  while (all.size() < query_count) {
    const Point& p = points[dice.below(points.size())];
    all.emplace_back(p.x() - reach, p.y() - reach, p.x() + reach, p.y() + reach);
  }
  return all;
}

std::string each(const Result& result) { return format_time(result.seconds / query_count); }

using Boost_point = boost::geometry::model::point<double, 2, boost::geometry::cs::cartesian>;

/// The runners that build it and that ask it.
template <std::size_t fanout>
void add_r_tree(const std::vector<Boost_point>& points, const std::vector<Rectangle>& queries,
                std::vector<Runner>& builds, std::vector<Runner>& asks) {
  using Tree = boost::geometry::index::rtree<Boost_point, boost::geometry::index::linear<fanout>>;
  const std::string name = "packed R-tree, " + std::to_string(fanout) + " to a node";
  builds.push_back({name, [&points]() -> std::uint64_t { return Tree(points).size(); }});
  asks.push_back(asking<Boost_point>(
      name, queries, [tree = std::make_shared<Tree>(points)](const Rectangle& r, auto out) -> void {
        tree->query(boost::geometry::index::intersects(
                        boost::geometry::model::box<Boost_point>({r.xmin(), r.ymin()}, {r.xmax(), r.ymax()})),
                    out);
      }));
}

void time_windows_on(const std::string& input, const std::vector<Point>& points,
                     const std::vector<Rectangle>& queries) {
  using Traits = CGAL::Search_traits_2<Kernel>;
  std::vector<Boost_point> boost_points;
  boost_points.reserve(points.size());
  for (const Point& p : points) boost_points.emplace_back(p.x(), p.y());
  const auto build_cgal = [&]() -> std::unique_ptr<CGAL::Kd_tree<Traits>> {
    std::unique_ptr<CGAL::Kd_tree<Traits>> tree =
        std::make_unique<CGAL::Kd_tree<Traits>>(points.begin(), points.end());
    tree->build();
    return tree;
  };
  const ML::Kd_tree_2<Kernel> tree(points);
  const std::unique_ptr<CGAL::Kd_tree<Traits>> cgal = build_cgal();
  std::vector<Runner> builds = {
      {"Markless", [&]() -> std::uint64_t { return ML::Kd_tree_2<Kernel>(points).size(); }},
      {"`CGAL::Kd_tree`", [&]() -> std::uint64_t { return build_cgal()->size(); }}};
  std::vector<Runner> asks = {ours("Markless", tree, queries),
                              asking<Point>("cgal", queries, [&](const Rectangle& r, auto out) -> void {
                                cgal->search(out, CGAL::Fuzzy_iso_box<Traits>((r.min)(), (r.max)()));
                              })};
  add_r_tree<16>(boost_points, queries, builds, asks);
  add_r_tree<64>(boost_points, queries, builds, asks);
  const std::vector<Result> b = race(builds, 7), q = race(asks, 9);
  for (std::size_t i = 0; i < b.size(); ++i)
    print_row({input, b[i].name, format_time(b[i].seconds), format_ratio(b[i].seconds / b[0].seconds),
               each(q[i]), format_ratio(q[i].seconds / q[0].seconds), format_bytes(b[i].peak_bytes)});
}

struct Interval_traits {
  using Key = double;
  using Key_1 = double;
  using Interval = std::pair<double, double>;
  struct low_1 {
    double operator()(const Interval& i) const { return i.first; }
  };
  struct high_1 {
    double operator()(const Interval& i) const { return i.second; }
  };
  using key_1 = CGAL::Identity<double>;
  using compare_1 = std::less<double>;
};

}  // namespace trees

void time_kd_tree(const Settings& settings) {
  using namespace trees;
  print_row({"Input", "Tree", "Build", "Over ours", "Query", "Over ours", "Heap"}, true);
  time_windows_on("1,000 points", random_points("square", 1000), windows(0.1));
  time_windows_on("1e6 points", random_points("square", size), windows(0.01));
  const std::vector<Point> clusters = clustered_points();
  time_windows_on("1,000 clusters", clusters, windows_round(clusters, 1e-5));
  for (const std::string& path : settings.maps) {
    const std::vector<Point> points = vertices_of_map(path);
    time_windows_on(name_of_map(path), points,
                    windows_round(points, CGAL::bbox_2(points.begin(), points.end()).x_span() / 720));
  }
}

void time_range_tree(const Settings&) {
  using namespace trees;
  using Cgal_tree = CGAL::Range_tree_2<CGAL::Range_segment_tree_set_traits_2<Kernel>>;
  std::vector<Point> points = random_points("square", size);
  const std::vector<Rectangle> queries = windows(0.01);
  std::unique_ptr<ML::Range_tree_2<Kernel>> tree;
  std::unique_ptr<Cgal_tree> cgal;
  const std::size_t our_bytes = peak_heap_of(
                        [&]() -> void { tree = std::make_unique<ML::Range_tree_2<Kernel>>(points); }),
                    their_bytes = peak_heap_of(
                        [&]() -> void { cgal = std::make_unique<Cgal_tree>(points.begin(), points.end()); });
  const std::vector<Result> r =
      race({ours("markless", *tree, queries), asking<Point>("cgal", queries,
                                                            [&](const Rectangle& w, auto out) -> void {
                                                              cgal->window_query({(w.min)(), (w.max)()}, out);
                                                            })},
           9);
  print_row(
      {"Query: Markless", "`CGAL::Range_tree_2`", "Times as fast", "Most bytes a point: Markless", "CGAL"},
      true);
  print_row({each(r[0]), each(r[1]), format_ratio(r[1].seconds / r[0].seconds),
             std::to_string(our_bytes / size), std::to_string(their_bytes / size)});
}

void time_stabbing(const Settings&) {
  using namespace trees;
  using Pair = std::pair<double, double>;
  using Listed = CGAL::Interval_skip_list_interval<double>;
  print_row({"Found", "`Interval_tree`", "`Segment_tree`", "Skip list", "`Segment_tree_d`",
             "Times as fast as the better"},
            true);
  for (const double found : {10, 100}) {
    std::vector<Pair> intervals;
    std::vector<Listed> listed;
    std::vector<double> queries;
    for (const Point& p : random_points("square", size)) {
      const auto [low, high] = intervals.emplace_back(p.x(), p.x() + 2 * found / size * p.y());
      listed.emplace_back(low, high);
    }
    for (const Point& p : random_points("square", query_count)) queries.push_back(p.x());
    const ML::Interval_tree<double> by_middles(intervals);
    const ML::Segment_tree<double> by_slabs(intervals);
    CGAL::Interval_skip_list<Listed> list(listed.begin(), listed.end());
    CGAL::Segment_tree_1<Interval_traits> segments(intervals.begin(), intervals.end());
    // That one takes no query of length zero.
    const std::vector<Result> r = race(
        {ours("interval", by_middles, queries), ours("segment", by_slabs, queries),
         asking<Listed>("list", queries, [&](double q, auto out) -> void { list.find_intervals(q, out); }),
         asking<Pair>("cgal", queries,
                      [&](double q, auto out) -> void {
                        segments.enclosing_query({q, std::nextafter(q, 2)}, out);
                      })},
        9);
    const double best = fastest(r, 2).seconds;
    print_row({format_ratio(found), each(r[0]), each(r[1]), each(r[2]), each(r[3]),
               format_ratio(best / r[0].seconds) + ", " + format_ratio(best / r[1].seconds)});
  }
}

void time_partition_tree(const Settings&) {
  using namespace trees;
  constexpr std::size_t line_count = 500;
  print_row({"1e6 points", "Counting", "A scan in plain doubles", "Times as fast", "Building", "Heap"}, true);
  const std::vector<Point> through = random_points("square", 2 * line_count);
  std::vector<Kernel::Line_2> lines;
  for (std::size_t i = 0; i < line_count; ++i) lines.emplace_back(through[2 * i], through[2 * i + 1]);
  for (const char* shape : {"square", "circle"}) {
    const std::vector<Point> points = random_points(shape, size);
    const ML::Partition_tree_2<Kernel> tree(points);
    const auto count = [&]() -> std::uint64_t {
      std::uint64_t total = 0;
      for (const Kernel::Line_2& line : lines) total += tree.count(line);
      return total;
    };
    const auto scan = [&]() -> std::uint64_t {
      std::uint64_t total = 0;
      for (const Kernel::Line_2& line : lines) {
        for (const Point& p : points) total += line.a() * p.x() + line.b() * p.y() + line.c() >= 0;
      }
      return total;
    };
    const std::vector<Result> r = race({{"markless", count}, {"scan", scan}}, 7);
    const Result build =
        race({{"build", [&]() -> std::uint64_t { return ML::Partition_tree_2<Kernel>(points).size(); }}}, 2)
            .front();
    print_row({shape, format_time(r[0].seconds / line_count), format_time(r[1].seconds / line_count),
               format_ratio(r[1].seconds / r[0].seconds), format_time(build.seconds),
               format_bytes(build.peak_bytes)});
  }
}

}  // namespace markless::bench
