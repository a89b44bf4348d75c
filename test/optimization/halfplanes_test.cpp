// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/effort.h"
#include "support/meshes.h"
#include "support/triangle_oracles.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/optimization/intersect_halfplanes_2.h>

namespace markless::test::halfplanes_test {
namespace {

using Row = std::array<double, 3>;
using Kind = ML::Region_kind;

template <class Kernel>
std::vector<typename Kernel::Line_2> lines_of(const std::vector<Row>& rows) {
  std::vector<typename Kernel::Line_2> lines;
  lines.reserve(rows.size());
  for (const auto& [a, b, c] : rows) lines.emplace_back(a, b, c);
  return lines;
}

/// Most of them hold one point, so that small regions are common.
std::vector<Row> random_rows(std::uint64_t seed) {
  Dice dice(seed);
  std::vector<Row> rows;
  const int reach = 1 + static_cast<int>(seed % 4);
  for (std::size_t count = dice.below(seed % 3 == 0 ? 24 : 7); rows.size() < count;) {
    const Xy normal = dice.grid_point(2 * reach + 1);
    const double a = normal[0] - reach, b = normal[1] - reach,
                 slack = static_cast<double>(dice.below(1 + seed % 7)) - (seed % 5 == 0 ? 1 : 0);
    if (a == 0 && b == 0) continue;
    rows.push_back({a, b, slack - a - 2 * b});
    if (dice.below(20) == 0) rows.push_back({-2 * a, -2 * b, -2 * rows.back()[2]});
  }
  dice.shuffle(rows);
  return rows;
}

/// What each half-plane's own line keeps of the region.
struct Piece {
  std::optional<Exact::Point_2> from, to;
  bool is_point() const { return from && from == to; }
};

std::optional<Piece> piece_of(const Exact::Line_2& line, const std::vector<Exact::Line_2>& lines) {
  const Exact::Point_2 origin = line.point(0);
  const Exact::Vector_2 step = line.to_vector();
  std::optional<Exact::FT> low, high;
  for (const Exact::Line_2& other : lines) {
    const Exact::FT slack = other.a() * origin.x() + other.b() * origin.y() + other.c(),
                    rate = other.a() * step.x() + other.b() * step.y();
    if (rate == 0 && slack < 0) return std::nullopt;
    if (rate > 0 && (!low || *low < -slack / rate)) low = -slack / rate;
    if (rate < 0 && (!high || *high > -slack / rate)) high = -slack / rate;
  }
  if (low && high && *low > *high) return std::nullopt;
  return Piece{low ? std::optional(origin + *low * step) : std::nullopt,
               high ? std::optional(origin + *high * step) : std::nullopt};
}

void expect_region(const std::vector<Exact::Line_2>& lines,
                   const ML::Halfplane_intersection_2<Exact>& region) {
  std::map<std::size_t, Piece> edges;
  std::optional<Exact::Point_2> point;
  bool is_flat = false, is_bounded = !lines.empty();
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::optional<Piece> piece = piece_of(lines[i], lines);
    if (!piece || std::count(lines.begin(), lines.begin() + static_cast<int>(i), lines[i]) > 0) continue;
    if (piece->is_point()) point = piece->from;
    if (!piece->is_point()) edges[i] = *piece;
    is_flat = is_flat || std::count(lines.begin(), lines.end(), lines[i].opposite()) > 0;
    is_bounded = is_bounded && piece->from && piece->to;
  }
  std::vector<Exact::Point_2> vertices;
  if (edges.empty() && !lines.empty()) {
    EXPECT_EQ(region.kind, point ? Kind::point : Kind::empty);
    if (point) vertices.push_back(*point);
  } else if (is_flat) {
    ASSERT_EQ(region.edges.size(), 1U);
    const Piece& piece = edges.at(region.edges[0]);
    EXPECT_EQ(region.kind, piece.to ? Kind::segment : piece.from ? Kind::ray : Kind::line);
    for (const auto& end : {piece.from, piece.to}) {
      if (end) vertices.push_back(*end);
    }
  } else {
    EXPECT_EQ(region.kind, is_bounded ? Kind::bounded : Kind::unbounded);
    ASSERT_EQ(std::set<std::size_t>(region.edges.begin(), region.edges.end()).size(), edges.size());
    for (std::size_t i = 0; i < region.edges.size(); ++i) {
      const Piece& piece = edges.at(region.edges[i]);
      EXPECT_EQ(piece.to, edges.at(region.edges[(i + 1) % edges.size()]).from);
      if (piece.to) vertices.push_back(*piece.to);
      EXPECT_TRUE(i > 0 || is_bounded || !piece.from);
    }
  }
  EXPECT_EQ(region.vertices, vertices);
}

TEST(Halfplanes, RandomAgainstClippingEachLine) {
  std::set<Kind> kinds;
  for (std::uint64_t seed = 0; seed < scaled(6000) && !HasFailure(); ++seed) {
    std::vector<Row> rows = random_rows(seed);
    // Exact ways to scale a row, and to round it.
    for (Row& row : rows) {
      for (double& x : row) x *= std::array{1.0, 0x1p600, 0x1p-1060, 1.0, 0.1}[seed / 7 % 5];
    }
    SCOPED_TRACE(testing::PrintToString(std::pair(seed, rows)));
    const auto region = ML::intersect_halfplanes_2(lines_of<Exact>(rows));
    expect_region(lines_of<Exact>(rows), region);
    kinds.insert(region.kind);
    const auto rounded = ML::intersect_halfplanes_2(lines_of<Epick>(rows));
    EXPECT_EQ(rounded.kind, region.kind);
    EXPECT_EQ(rounded.edges, region.edges);
    for (std::size_t i = 0; i < region.vertices.size(); ++i)
      EXPECT_EQ(rounded.vertices.at(i).y(), ML::internal::nearest_double(region.vertices[i].y()));
    if (seed % 10 == 0) {
      EXPECT_EQ(ML::intersect_halfplanes_2(lines_of<CGAL::Epeck>(rows)).edges, region.edges);
    }
  }
  EXPECT_EQ(kinds.size(), 7U);
}

TEST(Halfplanes, RefuseLinesThatAreNone) {
  EXPECT_EQ(refusal_of([] {
              ML::intersect_halfplanes_2(lines_of<Epick>({{1, 0, 0}, {0, 0, 1}}));
            }),
            Indices{1});
  EXPECT_THROW(ML::intersect_halfplanes_2(lines_of<Epick>({{1, 0, NAN}})), ML::Non_finite_error);
}

}  // namespace
}  // namespace markless::test::halfplanes_test
