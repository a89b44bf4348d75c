// SPDX-License-Identifier: GPL-3.0-or-later
// The Triangulation_3 family.
#include "support/surfaces.h"
#include "support/walk_logs.h"

#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_rational.h>
#include <CGAL/Regular_triangulation_3.h>

#include <bitset>

namespace markless::test::cells_test {
namespace {

using Point = Epick::Point_3;
using Plain = CGAL::Triangulation_3<Epick>;
using Delaunay = CGAL::Delaunay_triangulation_3<Epick>;
using Regular = CGAL::Regular_triangulation_3<Epick>;

/// A vertex, an edge, a facet or a cell, by its points in ascending order.
using Simplex = std::vector<Point>;
using Simplices = std::vector<Simplex>;

template <class Cell>
Simplex simplex(const Cell& c, unsigned corners) {
  Simplex points;
  for (int i = 0; i < 4; ++i) {
    if ((corners >> i & 1) != 0) points.emplace_back(Epick::Construct_point_3()(c->vertex(i)->point()));
  }
  std::sort(points.begin(), points.end());
  return points;
}

Simplices sorted(Simplices list) {
  std::sort(list.begin(), list.end());
  return list;
}

template <class T>
struct Seen {
  void visit_vertex(typename T::Vertex_handle v) { all.push_back({Epick::Construct_point_3()(v->point())}); }
  void visit_edge(const typename T::Edge& e) {
    all.push_back(simplex(e.first, 1 << e.second | 1 << e.third));
  }
  void visit_facet(const typename T::Facet& f) { all.push_back(simplex(f.first, 15 ^ 1 << f.second)); }
  void visit_cell(typename T::Cell_handle c) { all.push_back(simplex(c, 15)); }

  Seen split() const { return {}; }
  void join(const Seen& other) { all.insert(all.end(), other.all.begin(), other.all.end()); }

  Simplices all;
};

template <class T>
struct Nested : Seen<T> {
  void enter_cell(typename T::Cell_handle c, const std::optional<typename T::Facet>& entry) {
    roots += entry ? 0 : 1;
    EXPECT_TRUE(!entry || (entry->first == c && !open.empty() && c->neighbor(entry->second) == open.back()));
    open.push_back(c);
  }
  void leave_cell(typename T::Cell_handle c, const std::optional<typename T::Facet>&) {
    ASSERT_TRUE(!open.empty() && open.back() == c);
    open.pop_back();
  }

  std::vector<typename T::Cell_handle> open;
  std::size_t roots = 0;
};

template <class T>
Simplices inventory(const T& t) {
  Seen<T> seen;
  for (const auto v : t.finite_vertex_handles()) seen.visit_vertex(v);
  for (const auto& e : t.finite_edges()) seen.visit_edge(e);
  for (const auto& f : t.finite_facets()) seen.visit_facet(f);
  for (const auto c : t.finite_cell_handles()) seen.visit_cell(c);
  return sorted(seen.all);
}

/// In one go and page by page. Returns the number of roots.
template <class T, class... Options>
std::size_t check_walk(const T& t, const Simplices& expected, std::size_t page, const Options&... options) {
  Nested<T> whole, paged;
  ML::traverse(t, whole, options...);
  EXPECT_EQ(sorted(whole.all), expected);
  EXPECT_TRUE(whole.open.empty());
  for (ML::Traversal_position<T> p; !p.is_end();) p = ML::traverse(t, paged, p, ML::Limit(page), options...);
  EXPECT_EQ(paged.all, whole.all);
  return whole.roots;
}

template <class T>
void check_whole(const T& t, std::uint32_t count) {
  const Simplices expected = inventory(t);
  EXPECT_EQ(check_walk(t, expected, count), t.dimension() == 3 ? 1U : 0U);
  Seen<T> ranges, parts;
  for (const auto v : ML::traverse_vertices(t)) ranges.visit_vertex(v);
  for (const auto& e : ML::traverse_edges(t)) ranges.visit_edge(e);
  for (const auto& f : ML::traverse_facets(t)) ranges.visit_facet(f);
  for (const auto c : ML::traverse_cells(t)) ranges.visit_cell(c);
  EXPECT_EQ(sorted(ranges.all), expected);
  for (std::uint32_t i = 0; i < count; ++i) {
    for (ML::Traversal_position<T> p; !p.is_end();)
      p = ML::traverse(t, parts, p, ML::Limit(3), ML::Part(i, count));
  }
  EXPECT_EQ(sorted(parts.all), expected);
}

/// Cuts the simplex by each side of the box in turn, and keeps all the points that can be corners of the
/// rest.
bool meets(const Simplex& simplex, const CGAL::Bbox_3& box) {
  using Exact = std::array<CGAL::Exact_rational, 3>;
  if (!CGAL::do_overlap(CGAL::bbox_3(simplex.begin(), simplex.end()), box)) return false;
  std::vector<std::pair<Exact, unsigned>> corners;
  for (const Point& p : simplex) corners.push_back({{p.x(), p.y(), p.z()}, 15 ^ 1U << corners.size()});
  for (int side = 0; side < 6; ++side) {
    const int axis = side / 2;
    const auto depth = [&](const Exact& p) -> CGAL::Exact_rational {
      if (side % 2 == 0) return p[axis] - box.min(axis);
      return box.max(axis) - p[axis];
    };
    // Each corner has a bit for each plane through it. The ends of an edge share at least two.
    std::vector<std::pair<Exact, unsigned>> rest;
    for (const auto& [p, planes] : corners) {
      if (depth(p) >= 0) rest.emplace_back(p, planes | (depth(p) == 0 ? 16U << side : 0));
      for (const auto& [q, others] : corners) {
        if (std::bitset<10>(planes & others).count() < 2 || depth(p) <= 0 || depth(q) >= 0) continue;
        const CGAL::Exact_rational t = depth(p) / (depth(p) - depth(q));
        rest.push_back({{p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1]), p[2] + t * (q[2] - p[2])},
                        (planes & others) | 16U << side});
      }
    }
    corners = rest;
  }
  return !corners.empty();
}

/// Returns the number of roots.
template <class T>
std::size_t check_box(const T& t, const std::vector<Point>& points, Dice& dice) {
  const CGAL::Bbox_3 all = CGAL::bbox_3(points.begin(), points.end());
  std::array<double, 6> sides{};
  for (int axis = 0; axis < 3; ++axis) {
    const auto draw = [&] { return all.max(axis) * (static_cast<double>(dice.below(11)) - 1) / 8; };
    const double a = draw(), b = dice.below(4) == 0 ? a : draw();
    std::tie(sides[axis], sides[axis + 3]) = std::minmax(a, b);
  }
  const CGAL::Bbox_3 box(sides[0], sides[1], sides[2], sides[3], sides[4], sides[5]);
  SCOPED_TRACE(box);
  Simplices expected = inventory(t);
  expected.erase(
      std::remove_if(expected.begin(), expected.end(), [&](const Simplex& s) { return !meets(s, box); }),
      expected.end());
  const auto start = std::next(t.all_vertices_begin(), dice.below(t.number_of_vertices() + 1));
  return check_walk(t, expected, 1 + dice.below(4), ML::Window_3(box), ML::Start_at(start));
}

/// Checks after every insertion, and so in every dimension.
template <class T, class Insert>
void check_while_growing(const Insert& insert) {
  std::set<int> dimensions;
  for (std::uint64_t seed = 0; seed < scaled(70) && !testing::Test::HasFailure(); ++seed) {
    Dice dice(seed);
    const std::vector<Point> points = points_in_space(seed, 22);
    T t;
    for (const Point& p : points) {
      SCOPED_TRACE(testing::Message() << "seed " << seed << ", " << t.number_of_vertices() << " vertices");
      dimensions.insert(t.dimension());
      check_whole(t, 1 + dice.below(4));
      if (dice.below(3) == 0) check_box(t, points, dice);
      insert(t, p, dice);
    }
  }
  EXPECT_EQ(dimensions, (std::set<int>{-1, 0, 1, 2, 3}));
}

TEST(Cells, Delaunay) {
  check_while_growing<Delaunay>([](Delaunay& t, const Point& p, Dice&) { t.insert(p); });
}

TEST(Cells, Regular) {
  check_while_growing<Regular>([](Regular& t, const Point& p, Dice& dice) {
    t.insert(Epick::Weighted_point_3(p, static_cast<double>(dice.below(4))));
  });
}

/// A Delaunay triangulation is then none.
template <class T>
void flip_at_random(T& t, Dice& dice, std::size_t count) {
  if (t.dimension() < 3 || t.number_of_vertices() < 5) return;
  const std::vector<typename T::Vertex_handle> vertices(t.finite_vertex_handles().begin(),
                                                        t.finite_vertex_handles().end());
  for (; count > 0; --count) {
    auto c = vertices[dice.below(vertices.size())]->cell();
    for (int step = 0; step < 6; ++step) c = c->neighbor(static_cast<int>(dice.below(4)));
    const int i = static_cast<int>(dice.below(4)), j = (i + 1 + static_cast<int>(dice.below(3))) % 4;
    if (!t.is_infinite(c)) dice.below(2) == 0 ? t.flip(c, i) : t.flip(c, i, j);
  }
}

TEST(Cells, Plain) {
  check_while_growing<Plain>([](Plain& t, const Point& p, Dice& dice) {
    t.insert(p);
    flip_at_random(t, dice, 10);
  });
}

/// Two triangles, one within the other and twisted against it, between two poles. The box has its middle
/// there.
TEST(Cells, WhereStepsTowardsAPointGoRoundInACycleTheDistanceOrderDoesNot) {
  const ML::Window_3 all(CGAL::Bbox_3(-99, -99, -99, 99, 99, 99));
  std::size_t cycles = 0;
  for (std::uint64_t seed = 0; seed < 200 && !HasFailure(); ++seed) {
    std::vector<Point> points = {{0, 0, -9}, {0, 0, 9}};
    for (const double angle : {0.0, 2.1, 4.2}) {
      points.emplace_back(8 * std::cos(angle), 8 * std::sin(angle), 0);
      points.emplace_back(2 * std::cos(angle + 0.3), 2 * std::sin(angle + 0.3), 0);
    }
    Dice(seed).shuffle(points);
    Delaunay t;
    for (const Point& p : points) t.insert(p);
    // Twisted the other way, the same cells are a valid triangulation that is not regular.
    for (const auto v : t.finite_vertex_handles()) {
      const double angle = std::atan2(v->point().y(), v->point().x()) - 0.6;
      if (CGAL::squared_distance(v->point(), Point(0, 0, 0)) < 9)
        v->set_point({2 * std::cos(angle), 2 * std::sin(angle), 0});
    }
    ASSERT_TRUE(t.Triangulation_3::is_valid());
    Seen<Delaunay> by_distance, by_steps;
    ML::traverse(t, by_distance, all, ML::Distance_order());
    EXPECT_EQ(sorted(by_distance.all), inventory(t)) << seed;
    ML::traverse(t, by_steps, all);
    cycles += by_steps.all.size() < by_distance.all.size() ? 1 : 0;
  }
  EXPECT_GT(cycles, 0U);
}

TEST(Cells, ABoxWithinTheHullIsOneTree) {
  Delaunay t;
  for (const Point& p : points_in_space(5, 2000)) t.insert(p);
  Nested<Delaunay> seen;
  ML::traverse(t, seen, ML::Window_3(Point(3, 1, 2), Point(2, 2, 2)));
  EXPECT_EQ(seen.roots, 1U);
  EXPECT_GT(seen.all.size(), 100U);
  EXPECT_THROW(ML::traverse(t, seen, ML::Window_3(Point(3, 1, 2), Point(2, NAN, 2))), ML::Non_finite_error);
}

}  // namespace
}  // namespace markless::test::cells_test
