// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/search_checks.h"

#include <CGAL/Markless/search/Cutting_tree_2.h>
#include <CGAL/Markless/search/Partition_tree_2.h>
#include <CGAL/Markless/search/Segment_partition_tree_2.h>

namespace markless::test::simplex_search_test {
namespace {

using Point = Epick::Point_2;
using Line = Epick::Line_2;
using Row = std::array<double, 3>;

/// Through a point of the grid, with a small normal. The numbers are exact in every placement.
Row random_row(Grid_case& grid, std::size_t reach) {
  for (;;) {
    const Xy normal = grid.dice.grid_point(2 * reach + 1),
             p = placed(grid.dice.grid_point(grid.size), grid.seed);
    const double a = normal[0] - static_cast<double>(reach), b = normal[1] - static_cast<double>(reach);
    if (a != 0 || b != 0) return {a, b, -a * p[0] - b * p[1]};
  }
}

template <class Kernel>
typename Kernel::Line_2 line_of(const Row& row) {
  return {row[0], row[1], row[2]};
}

TEST(PartitionTree, RandomAgainstAScan) {
  check_grid_cases(140, [](auto kernel, Grid_case grid) {
    using K = decltype(kernel);
    const std::vector<Xy> plain = grid.points(700);
    const auto points = grid.points<K>(plain);
    const auto exact = grid.points<Exact>(plain);
    std::vector<typename K::Segment_2> segments;
    for (std::size_t i = 0; i < points.size(); ++i)
      segments.emplace_back(points[i], points[i * 7 % points.size()]);
    const ML::Partition_tree_2<K> tree(points,
                                       CGAL::parameters::random_seed(static_cast<unsigned>(grid.seed)));
    const ML::Segment_partition_tree_2<K> two_levels(segments);
    for (int query = 0; query < 8; ++query) {
      const Row row = random_row(grid, 2);
      std::vector<CGAL::Sign> sides;
      sides.reserve(exact.size());
      for (const auto& p : exact) sides.push_back(line_of<Exact>(row).oriented_side(p));
      check_query(tree, line_of<K>(row), [&](std::size_t i) { return sides[i] != CGAL::NEGATIVE; });
      check_query(two_levels, line_of<K>(row),
                  [&](std::size_t i) { return sides[i] * sides[i * 7 % sides.size()] != CGAL::POSITIVE; });

      const Xy a = grid.probe(), b = query == 0 ? a : grid.probe(), c = query < 3 ? b : grid.probe();
      check_query(
          tree, typename K::Triangle_2(grid.point<K>(a), grid.point<K>(b), grid.point<K>(c)),
          [&](std::size_t i) {
            const auto [least, most] =
                std::minmax({cross(a, b, plain[i]), cross(b, c, plain[i]), cross(c, a, plain[i])});
            return least * most >= 0 && std::min({a, b, c}) <= plain[i] && plain[i] <= std::max({a, b, c});
          });
    }
  });
}

/// Even, on a circle, on a slanted and a vertical line, and in a strip so thin that boxes tell nothing.
std::vector<Point> hard_points(std::size_t kind, std::size_t n) {
  Dice dice(kind);
  std::vector<Point> points;
  for (std::size_t i = 0; i < n; ++i) {
    const double u = std::floor(0x1p20 * dice.unit()), v = dice.unit();
    points.push_back(std::array<Point, 5>{
        {{u, 0x1p20 * v}, {std::cos(7 * v), std::sin(7 * v)}, {u, u}, {3, u}, {u, u + v}}}[kind]);
  }
  return points;
}

TEST(PartitionTree, VisitsGrowByTheProvenPower) {
  for (std::size_t kind = 0; kind < 5; ++kind) {
    for (const std::size_t n : {1800, 18000}) {
      const std::vector<Point> p = hard_points(kind, n);
      std::vector<Epick::Segment_2> segments;
      for (std::size_t i = 0; i < n; ++i) segments.emplace_back(p[i], p[(i + 1) % n]);
      const ML::Partition_tree_2<Epick> tree(p);
      const ML::Segment_partition_tree_2<Epick> two_levels(segments);
      std::array<double, 3> most = {1, 1, 1};
      for (std::size_t i = 0; i < 100; ++i) {
        // Through two of the points, and so along their line if they have one.
        const Line line = p[i] == p[n - 1 - i] ? Line(1, 0, 0) : Line(p[i], p[n - 1 - i]);
        most[0] = std::max<double>(most[0], tree.visited_nodes(line));
        most[1] =
            std::max<double>(most[1], tree.visited_nodes(Epick::Triangle_2(p[i], p[i + 100], p[i + 200])));
        most[2] = std::max<double>(most[2], two_levels.visited_nodes(line));
      }
      // 1 + 3 + 9 + ..., down to leaves of at least sixteen points. The thin strip comes close.
      const double bound = 1.5 * std::pow(n / 16.0, 0.793);
      EXPECT_LE(most[0], bound) << kind;
      EXPECT_LE(most[1], 2 * bound) << kind;
      EXPECT_LE(most[2], 5 * bound) << kind;
    }
  }
}

TEST(PartitionTree, RefusesLinesThatAreNone) {
  const ML::Partition_tree_2<Epick> tree(std::vector<Point>{});
  EXPECT_THROW(tree.count({0, 0, 1}), ML::Invalid_input_error);
  EXPECT_THROW(tree.count({1, 0, NAN}), ML::Non_finite_error);
}

TEST(CuttingTree, RandomAgainstAScan) {
  check_grid_cases(70, [](auto kernel, Grid_case grid) {
    using K = decltype(kernel);
    std::vector<typename K::Line_2> lines;
    std::vector<Exact::Line_2> upward;
    for (std::size_t count = grid.dice.below(grid.seed % 9 == 0         ? 4
                                             : std::is_same_v<K, Epick> ? 200
                                                                        : 90);
         count > 0; --count) {
      const Row row = random_row(grid, 1 + grid.seed % 3);
      lines.push_back(line_of<K>(row));
      upward.push_back(row[1] > 0 || (row[1] == 0 && row[0] < 0) ? line_of<Exact>(row)
                                                                 : line_of<Exact>(row).opposite());
    }
    const ML::Cutting_tree_2<K> tree(lines, CGAL::parameters::random_seed(static_cast<unsigned>(grid.seed)));
    const ML::Pair_cutting_tree_2<K> pairs(lines);
    for (int query = 0; query < 40; ++query) {
      const Xy p = grid.probe(), q = grid.probe();
      std::vector<int> below;
      below.reserve(upward.size());
      for (const auto& line : upward)
        below.push_back(!line.has_on_negative_side(grid.point<Exact>(p)) +
                        2 * !line.has_on_negative_side(grid.point<Exact>(q)));
      check_query(tree, grid.point<K>(p), [&](std::size_t i) { return below[i] % 2 == 1; });
      check_query(pairs, std::pair(grid.point<K>(p), grid.point<K>(q)),
                  [&](std::size_t i) { return below[i] == 3; });
    }
  });
}

/// The duals of points.
std::vector<Line> hard_lines(std::size_t kind, std::size_t n) {
  std::vector<Line> lines;
  for (const Point& p : hard_points(kind, n)) lines.emplace_back(-p.x(), 1, p.y());
  return lines;
}

TEST(CuttingTree, EachCuttingHasFewLinesAcrossACell) {
  using Forest = ML::internal::Cutting_forest<Epick>;
  const std::vector<Line> lines = hard_lines(0, 160);
  Forest forest(lines, CGAL::parameters::default_values());
  std::vector<Exact::Line_2> exact(forest.lines.size());
  for (std::size_t i = 0; i < lines.size(); ++i)
    exact[forest.lines.number_of(i)] = Exact::Line_2(lines[i].a(), lines[i].b(), lines[i].c());
  std::map<std::size_t, std::size_t> cells_by_count;
  forest.add_tree(ML::internal::indices_below(lines.size()), [&](const ML::internal::Line_cell& cell,
                                                                 const Corners& crossing, const Corners&) {
    std::array<Exact::FT, 2> x = {-1e30, 1e30};
    for (const std::size_t end : {0, 1}) {
      if (!is_wall(cell.walls[end])) continue;
      const Exact::Line_2 &l = exact[cell.walls[end].steeper], &m = exact[cell.walls[end].flatter];
      x[end] = (m.c() - l.c()) / (l.a() - m.a());
    }
    const auto is_over = [&](const Exact::Line_2& l, const Exact::Line_2& m) {
      return l.y_at_x(x[0]) > m.y_at_x(x[0]) || l.y_at_x(x[1]) > m.y_at_x(x[1]);
    };
    const auto crosses = [&](const Exact::Line_2& l) {
      return (cell.bottom == ML::internal::no_index || is_over(l, exact[cell.bottom])) &&
             (cell.top == ML::internal::no_index || is_over(exact[cell.top], l));
    };
    EXPECT_EQ(std::count_if(exact.begin(), exact.end(), crosses), crossing.size());
    ++cells_by_count[crossing.size()];
  });
  EXPECT_EQ(cells_by_count.rbegin()->second, 1U);
  EXPECT_LE(std::next(cells_by_count.rbegin())->first, lines.size() / Forest::r);
}

TEST(CuttingTree, VisitsGrowLogarithmicallyAndCellsQuadratically) {
  for (std::size_t kind = 0; kind < 4; ++kind) {
    for (const std::size_t n : {scaled(100), scaled(1000)}) {
      const std::vector<Line> lines = hard_lines(kind, n);
      const ML::Cutting_tree_2<Epick> tree(lines);
      const ML::Pair_cutting_tree_2<Epick> pairs(hard_lines(kind, n / 2));
      double visits = 0, pair_visits = 0;
      const auto on_line = [&](std::size_t i) {
        return Point(0.04 * static_cast<double>(i) - 2,
                     lines[i % n].y_at_x(0.04 * static_cast<double>(i) - 2));
      };
      for (std::size_t i = 0; i < 100; ++i) {
        visits += static_cast<double>(tree.visited_nodes(on_line(i))) / 100;
        pair_visits += static_cast<double>(pairs.visited_nodes({on_line(i), on_line(99 - i)})) / 100;
      }
      const double levels = std::max(std::log(n / 16.0), 1.0);
      EXPECT_LE(visits, 4 * levels) << kind;
      EXPECT_LE(pair_visits, 2 * levels * levels) << kind;
      EXPECT_LE(tree.number_of_cells(), n * n / 40) << kind;
      EXPECT_LE(pairs.number_of_cells(), levels * n * n / 10) << kind;
    }
  }
}

TEST(CuttingTree, OneThatCannotFitIsRefused) {
  EXPECT_THROW(ML::Cutting_tree_2<Epick>(hard_lines(0, 400000)), ML::Size_error);
  EXPECT_THROW(ML::Pair_cutting_tree_2<Epick>(hard_lines(1, 100000)), ML::Size_error);
  // As many parallel lines have no vertices.
  EXPECT_EQ(ML::Cutting_tree_2<Epick>(hard_lines(3, scaled(100000))).count({0, 1}), scaled(100000));
}

}  // namespace
}  // namespace markless::test::simplex_search_test
