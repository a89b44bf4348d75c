// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/sweep_oracles.h"
#include "support/walk_checks.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/sweep/Line_arrangement_2.h>

namespace markless::test::lines_test {
namespace {

using Coefficients = std::vector<std::array<double, 3>>;

template <class Kernel>
std::vector<typename Kernel::Line_2> lines_of(const Coefficients& coefficients) {
  std::vector<typename Kernel::Line_2> lines;
  for (const auto& [a, b, c] : coefficients) lines.emplace_back(a, b, c);
  return lines;
}

template <class Kernel>
void check_lines(const Coefficients& coefficients) {
  const auto lines = lines_of<Exact>(coefficients);
  Indices distinct;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const auto is_same = [&](std::size_t j) {
      return lines[i] == lines[j] || lines[i] == lines[j].opposite();
    };
    if (std::none_of(distinct.begin(), distinct.end(), is_same)) distinct.push_back(i);
  }
  std::map<Exact::Point_2, std::set<std::size_t>> lines_at;
  for (const std::size_t i : distinct) {
    for (const std::size_t j : distinct) {
      Exact::Point_2 p;
      if (CGAL::assign(p, CGAL::Object(CGAL::intersection(lines[i], lines[j])))) lines_at[p].insert({i, j});
    }
  }
  std::set<std::set<std::size_t>> expected, found;
  std::size_t edges = distinct.size();
  for (const auto& [p, through] : lines_at) edges += expected.insert(through).first->size();

  const auto arrangement = ML::make_line_arrangement_2(lines_of<Kernel>(coefficients));
  Record<std::decay_t<decltype(arrangement)>> record;
  ML::traverse(arrangement, record);
  check_tree(arrangement, record);
  EXPECT_EQ(record.roots(), 1U);
  EXPECT_EQ(arrangement.number_of_lines(), distinct.size());
  EXPECT_EQ(Indices({record.vertices.size(), record.edges.size(), record.faces.size()}),
            Indices({expected.size(), edges, edges + 1 - expected.size()}));
  EXPECT_EQ(Indices({arrangement.number_of_vertices(), arrangement.number_of_edges(),
                     arrangement.number_of_faces()}),
            Indices({record.vertices.size(), record.edges.size(), record.faces.size()}));
  std::map<std::size_t, std::set<std::size_t>> around;
  for (const auto h : record.halfedges) around[arrangement.target(h)].insert(arrangement.line(h));
  for (const auto v : record.vertices) found.insert(around[v]);
  EXPECT_EQ(found, expected);

  if constexpr (std::is_same_v<Kernel, Exact>) {
    for (const auto v : record.vertices) EXPECT_EQ(lines_at[arrangement.point(v)], around[v]);
    for (const auto h : record.halfedges) {
      const auto u = arrangement.source(h), v = arrangement.target(h),
                 w = arrangement.target(arrangement.next(h));
      if (!arrangement.is_real_vertex(u) || !arrangement.is_real_vertex(v) || !arrangement.is_real_vertex(w))
        continue;
      EXPECT_TRUE(CGAL::left_turn(arrangement.point(u), arrangement.point(v), arrangement.point(w)));
    }
  }
}

TEST(Lines, None) { check_lines<CGAL::Epick>({}); }
TEST(Lines, ParallelAndVertical) { check_lines<Exact>({{1, 0, 0}, {-2, 0, 2}, {3, 0, 6}, {-1, 0, 0}}); }
TEST(Lines, Concurrent) { check_lines<Exact>({{3, 0, -1}, {0, 3, -1}, {1, -1, 0}, {3, 3, -2}, {2, 1, -1}}); }

TEST(Lines, RandomAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < scaled(1000) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const std::array<double, 5> scales = {1, 1, 0.1, 0x1p500, 0x1p-600};
    const auto any = [&] { return (static_cast<double>(dice.below(7)) - 3) * scales[seed % scales.size()]; };
    Coefficients coefficients;
    for (std::size_t count = dice.below(14); count > 0; --count) {
      const std::array<double, 3> line = {any(), any(), any()};
      if (line[0] != 0 || line[1] != 0) coefficients.push_back(line);
    }
    check_lines<CGAL::Epick>(coefficients);
    if (seed % 5 == 0) check_lines<Exact>(coefficients);
  }
}

TEST(Lines, BadOnesAreNamed) {
  for (const double b : {0.0, HUGE_VAL}) {
    try {
      ML::make_line_arrangement_2(lines_of<CGAL::Epick>({{1, 1, 1}, {0, b, 1}}));
      ADD_FAILURE() << "no error";
    } catch (const ML::Error& error) {
      EXPECT_EQ(error.indices(), Indices{1});
    }
  }
}

TEST(Lines, TooManyAreRefusedAtOnce) {
  Coefficients coefficients;
  for (int i = 0; i < 40000; ++i) coefficients.push_back({1.0 * i, 1, 1.0 * i * i});
  EXPECT_THROW(ML::make_line_arrangement_2(lines_of<CGAL::Epick>(coefficients)), ML::Size_error);
}

/// Counts the reads of its coordinates, which every predicate on it makes.
struct Counting_traits : CGAL::Epick {
  struct Point_2 : CGAL::Epick::Point_2 {
    using CGAL::Epick::Point_2::Point_2;
    static inline std::size_t reads = 0;
    double cartesian(int axis) const { return ++reads, CGAL::Epick::Point_2::cartesian(axis); }
  };
};

TEST(Lines, TakeQuadraticTime) {
  struct Visitor {
    std::size_t lines = 0;
    void visit_line(std::size_t) { ++lines; }
  } visitor;
  const auto reads = [&](std::size_t count) {
    Dice dice(1);
    Coefficients coefficients(count);
    for (auto& line : coefficients) line = {dice.unit() - 0.5, dice.unit() - 0.5, dice.unit()};
    Counting_traits::Point_2::reads = 0;
    ML::make_line_arrangement_2(lines_of<CGAL::Epick>(coefficients),
                                CGAL::parameters::geom_traits(Counting_traits()).visitor(std::ref(visitor)));
    return Counting_traits::Point_2::reads;
  };
  const std::size_t small = reads(60), large = reads(600);
  EXPECT_GT(small, 3600U);
  EXPECT_LT(large, 110 * small);
  EXPECT_EQ(visitor.lines, 660U);
}

}  // namespace
}  // namespace markless::test::lines_test
