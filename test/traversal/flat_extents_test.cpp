// SPDX-License-Identifier: GPL-3.0-or-later
// Windows, regions, positions and parts on flat and packed subdivisions, and on arrangements of lines.
#include "support/extent_oracles.h"
#include "support/hard_shapes.h"
#include "support/packed_maps.h"
#include "support/zone_oracles.h"

#include <CGAL/Markless/sweep/Line_arrangement_2.h>

namespace markless::test::flat_extents_test {

/// Counts the links that a walk follows.
struct Counting_access : ML::Subdivision_access<Flat> {
  using Base = ML::Subdivision_access<Flat>;

  Counting_access(const Flat& flat, std::size_t& count) : Base(flat), links(&count) {}
  Halfedge next(Halfedge h) const { return ++*links, h == broken ? leads_to : Base::next(h); }
  Halfedge prev(Halfedge h) const { return ++*links, Base::prev(h); }

  std::size_t* links;
  Halfedge broken = {}, leads_to = {};
};

}  // namespace markless::test::flat_extents_test

template <>
struct CGAL::Markless::internal::Ruler<markless::test::flat_extents_test::Counting_access>
    : Ruler<Subdivision_access<markless::test::Flat>> {};

namespace markless::test::flat_extents_test {
namespace {

using Point = Flat::Point_2;
using Position = ML::Traversal_position<Flat>;

Sketch random_input(std::uint64_t seed) {
  return seed % 2 == 0 ? random_segments(seed / 2) : random_plane_graph(seed / 2);
}

template <class Map>
Key_sets brute_window(const Map& map, const Census<Map>& all, const CGAL::Bbox_2& box) {
  return in_window(
      all, box, [&](auto v) { return map.template point<Exact::Point_2>(v); },
      [](auto f) { return f == Map::unbounded_face(); });
}

template <class Map>
void check_windows(const Map& map, std::uint64_t seed) {
  Dice dice(seed);
  const Census<Map> all(map);
  for (int round = 0; round < 6; ++round) {
    const CGAL::Bbox_2 box = random_window(dice, seed % 6 == 0 ? 16 : 8, seed);
    check_window(map, all, box, brute_window(map, all, box), dice);
    if (round > 0) continue;
    Record<ML::Subdivision_access<Map>> record;
    ML::traverse(map, record, ML::Window_2(box));
    check_tree(all.access, record);
    EXPECT_EQ(record.roots(), 1U);
    check_resuming(map, 1 + seed % 5, ML::Window_2(box));
  }
}

TEST(Window, FlatAndPackedAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < scaled(1500) && !HasFailure(); ++seed) {
    const Sketch sketch = placed(random_input(seed), seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = flat_of(sketch);
    check_windows(flat, seed);
    check_windows(packed_of(flat, seed), seed);
  }
}

TEST(Window, SidesAtTheRoundedPlaceOfACrossing) {
  for (std::uint64_t seed = 3; seed < scaled(1200) && !HasFailure(); seed += 4) {
    const Sketch sketch = hard_segments(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = flat_of(sketch);
    const Packed packed = packed_of(flat, seed);
    if (flat.number_of_vertices() == 0) continue;
    Dice dice(seed);
    const auto corner = [&] {
      return flat.point(Flat::Vertex(dice.below(flat.number_of_vertices()))).bbox();
    };
    const Census<Flat> of_flat(flat);
    const Census<Packed> of_packed(packed);
    for (const CGAL::Bbox_2& box : {corner(), corner() + corner()}) {
      check_window(flat, of_flat, box, brute_window(flat, of_flat, box), dice);
      check_window(packed, of_packed, box, brute_window(packed, of_packed, box), dice);
    }
  }
}

std::array<std::size_t, 3> counts(const Events& events) {
  return {keys_of(events, a_vertex).size(), keys_of(events, an_edge).size(), keys_of(events, a_face).size()};
}

TEST(Window, NamedCases) {
  using Counts = std::array<std::size_t, 3>;
  const Flat grid = flat_of(square_grid(5)), teeth = flat_of(comb(20, false));
  const auto in = [](const Flat& flat, Point p, Point q) { return counts(log_of(flat, ML::Window_2(p, q))); };
  EXPECT_EQ(in(grid, {1.25, 1.25}, {1.75, 1.75}), (Counts{0, 0, 1})) << "inside one face";
  EXPECT_EQ(in(grid, {2, 2}, {2, 2}), (Counts{1, 4, 4})) << "a vertex";
  EXPECT_EQ(in(grid, {2, 2.5}, {2, 2.5}), (Counts{0, 1, 2})) << "a point on an edge";
  EXPECT_EQ(in(grid, {3, 2}, {1, 2}), (Counts{3, 10, 8})) << "a segment along edges";
  EXPECT_EQ(in(grid, {1, 2}, {2, 1}), (Counts{4, 12, 9})) << "exactly one face";
  EXPECT_EQ(in(grid, {-1, -1}, {9, 9}), (Counts{25, 40, 17})) << "everything";
  EXPECT_EQ(in(grid, {7, 7}, {9, 9}), (Counts{0, 0, 1})) << "outside";
  EXPECT_EQ(in(teeth, {-1, -30}, {-0.5, 1}), (Counts{0, 20, 2})) << "two faces in many pieces";
  EXPECT_EQ(in(Flat(), {0, 0}, {1, 1}), (Counts{0, 0, 1}));
  EXPECT_EQ(log_of(grid, ML::Window_2(CGAL::Epick::Iso_rectangle_2(1, 1, 2, 3))),
            log_of(grid, ML::Window_2(Point(2, 1), Point(1, 3))));
  EXPECT_THROW(in(grid, {0, 0}, {1, NAN}), ML::Non_finite_error);
  EXPECT_THROW(log_of(grid, ML::Window_2(CGAL::Bbox_2())), ML::Non_finite_error);
}

template <class... Options>
std::size_t links_followed(const Flat& flat, const Options&... options) {
  std::size_t links = 0;
  log_of(Counting_access(flat, links), options...);
  return links;
}

Flat::Face face_at(const Flat& flat, double x, double y) {
  return *ML::traverse_faces(flat, ML::Window_2(Point(x, y), Point(x, y))).begin();
}

TEST(Window, CostsTheSameOnALargerMap) {
  const auto work = [](std::size_t size) {
    const Flat flat = flat_of(square_grid(size));
    const double c = 0.5 * static_cast<double>(size);
    return links_followed(flat, ML::Window_2(CGAL::Bbox_2(c - 4.5, c - 4.5, c + 4.5, c + 4.5)),
                          ML::Start_at(face_at(flat, c + 3.5, c + 2.5)));
  };
  EXPECT_EQ(work(20), work(100));
}

TEST(Window, AFaceInManyPiecesCostsNearlyLinearTime) {
  for (const bool is_bit_reversed : {false, true}) {
    const auto work = [&](std::size_t n) {
      return links_followed(flat_of(comb(n, is_bit_reversed)),
                            ML::Window_2(CGAL::Bbox_2(-0.75, -1e9, -0.25, 1e9)));
    };
    EXPECT_LE(work(scaled(10000)), 15 * work(scaled(1000)));
  }
}

TEST(Window, ADamagedMapCostsNoQuadraticTime) {
  const Flat flat = flat_of(sieve(300));
  Dice dice(1);
  std::size_t refused = 0;
  for (std::size_t round = 0; round < scaled(500); ++round) {
    std::size_t links = 0;
    Counting_access access(flat, links);
    access.broken = Flat::Halfedge(dice.below(flat.number_of_halfedges()));
    access.leads_to = Flat::Halfedge(dice.below(flat.number_of_halfedges()));
    const double x = static_cast<double>(dice.below(900));
    try {
      log_of(access, ML::Window_2(CGAL::Bbox_2(x, 0.5, x + 300, 1.5)));
    } catch (const ML::Error&) {
      ++refused;
    }
    ASSERT_LE(links, 60 * flat.number_of_halfedges()) << round;
  }
  EXPECT_GT(refused, 0U);
}

template <class Map>
void check_map_regions(const Map& map, std::uint64_t seed) {
  Dice dice(seed);
  const auto isolated_face = [&](auto v) {
    return map.is_isolated(v) ? std::optional(map.face(v)) : std::nullopt;
  };
  check_regions(map, dice, isolated_face);
  check_regions<true>(map, dice, isolated_face);
}

TEST(Region, FlatAndPackedAgainstAFloodFill) {
  for (std::uint64_t seed = 0; seed < scaled(2000) && !HasFailure(); ++seed) {
    const Sketch sketch = placed(seed % 5 == 0 ? square_grid(3 + seed % 7) : random_input(seed), seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = flat_of(sketch);
    check_map_regions(flat, seed);
    check_map_regions(packed_of(flat, seed / 5), seed);
  }
}

/// The squares of a grid that are marked in the rows, which are given from the top.
auto region_of(const Flat& grid, const std::vector<std::string>& rows, double x, double y) {
  return ML::Region(face_at(grid, x, y), [&grid, rows](Flat::Face f) {
    if (f == Flat::unbounded_face()) return false;
    const Point corner = grid.point(grid.source(grid.halfedge(f)));
    return rows[rows.size() - 1 - static_cast<std::size_t>(corner.y())]
               [static_cast<std::size_t>(corner.x())] == '#';
  });
}

TEST(Region, DoesNotLeakThroughAVertex) {
  const Flat grid = flat_of(square_grid(4));
  const std::vector<std::string> board = {"#.#", ".#.", "#.#"};
  EXPECT_EQ(counts(log_of(grid, region_of(grid, board, 1.5, 1.5))), (std::array<std::size_t, 3>{4, 4, 1}));
  EXPECT_TRUE(log_of(grid, region_of(grid, board, 0.5, 1.5)).empty());
}

TEST(Region, BoundaryComesCycleByCycleWithTheOuterOneFirst) {
  const Flat grid = flat_of(square_grid(6));
  // Two holes that touch at a vertex have one boundary.
  const auto boundary =
      ML::traverse_boundary(grid, region_of(grid, {"#####", "#.###", "##.##", "#####", "#####"}, 4.5, 0.5));
  const std::vector<Flat::Halfedge> halfedges(boundary.begin(), boundary.end());
  ASSERT_EQ(halfedges.size(), 28U);
  for (std::size_t i = 0; i < 28; ++i) {
    EXPECT_EQ(grid.target(halfedges[i]), grid.source(halfedges[i == 19 ? 0 : i == 27 ? 20 : i + 1])) << i;
    EXPECT_EQ(grid.face(grid.opposite(halfedges[i])) == Flat::unbounded_face(), i < 20) << i;
  }
}

TEST(Region, CostsTheSameOnALargerMap) {
  const auto work = [](std::size_t size) {
    const Flat flat = flat_of(square_grid(size));
    return links_followed(flat, ML::Region(face_at(flat, 7.5, 7.5), [&](Flat::Face f) {
                            return f != Flat::unbounded_face() &&
                                   CGAL::squared_distance(flat.point(flat.source(flat.halfedge(f))),
                                                          Point(7, 7)) < 30;
                          }));
  };
  EXPECT_EQ(work(20), work(100));
}

TEST(Resuming, FlatAndPacked) {
  for (std::uint64_t seed = 0; seed < scaled(400) && !HasFailure(); ++seed) {
    const Sketch sketch = random_input(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = flat_of(sketch);
    const Packed packed = packed_of(flat, seed);
    check_resuming(flat, 1 + seed % 7);
    check_resumed_faces(flat);
    check_resumed_faces(flat, ML::Window_2(CGAL::Bbox_2(1, 1, 4, 3)));
    check_resuming(packed, 1 + seed % 7, ML::Distance_order_from(Point(2, 2.5)));
    check_resuming<Log>(packed, 1 + seed % 7, ML::Part(seed % 3, 3));
  }
}

TEST(Resuming, RefusesAPositionOfAnotherWalk) {
  const Flat flat = flat_of(square_grid(5)), other = flat_of(square_grid(6));
  const ML::Window_2 window(CGAL::Bbox_2(0, 0, 3, 3));
  const Position whole = std::next(ML::traverse_faces(flat).begin(), 3).position_after();
  const Position in_window = ML::traverse_faces(flat, window).begin().position_after();
  EXPECT_LE(sizeof(Position), 64U);
  EXPECT_THROW(ML::traverse_faces(other, whole).begin(), ML::Invalid_input_error);
  EXPECT_THROW(ML::traverse_edges(flat, whole).begin(), ML::Invalid_input_error);
  EXPECT_THROW(ML::traverse_faces(flat, in_window).begin(), ML::Invalid_input_error);
  EXPECT_THROW(ML::traverse_faces(flat, in_window, ML::Window_2(CGAL::Bbox_2(0, 0, 3, 2))).begin(),
               ML::Invalid_input_error);
  const Packed packed = packed_of(flat);
  EXPECT_THROW(ML::traverse_faces(packed, whole).begin(), ML::Invalid_input_error);
}

TEST(Resuming, RefusesADamagedToken) {
  const Flat flat = flat_of(square_grid(5));
  const std::string token = std::next(ML::traverse_faces(flat).begin(), 3).position_after().token();
  for (std::size_t i = 0; i < token.size(); ++i) {
    std::string changed = token;
    changed[i] = changed[i] == '3' ? '4' : '3';
    EXPECT_THROW(Position::from_token(changed), ML::Format_error) << changed;
    EXPECT_THROW(Position::from_token(token.substr(0, i)), ML::Format_error) << i;
  }
  EXPECT_THROW(Position::from_token(token + ".0"), ML::Format_error);
}

TEST(Resuming, AForgedTokenEndsOrThrows) {
  const Flat flat = flat_of(random_segments(3));
  const auto access = ML::subdivision_access(flat);
  Dice dice(1);
  std::size_t refused = 0;
  const auto try_forgeries = [&](const auto&... options) {
    Log<ML::Subdivision_access<Flat>> log{&access};
    for (std::size_t round = 0; round < scaled(3000); ++round) {
      auto fields = ML::internal::read_token<9>(
          ML::traverse(flat, log, Position(), ML::Limit(dice.below(30)), options...).token());
      const std::size_t field = dice.below(9);
      fields[field] = field == 0 ? 1 + 32 * dice.below(10) : dice.below(3 * flat.number_of_halfedges());
      try {
        ML::traverse(flat, log, Position::from_token(ML::internal::write_token(fields)), ML::Limit(1000),
                     options...);
      } catch (const ML::Invalid_input_error&) {
        ++refused;
      }
    }
  };
  try_forgeries();
  try_forgeries(ML::Window_2(CGAL::Bbox_2(1, 1, 12, 12)));
  EXPECT_GT(refused, scaled(1000));
}

TEST(Parts, FlatAndPacked) {
  for (std::uint64_t seed = 0; seed < scaled(400) && !HasFailure(); ++seed) {
    const Sketch sketch = seed % 50 == 0 ? sieve(1000 + seed) : random_input(seed);
    SCOPED_TRACE(seed);
    const Flat flat = flat_of(sketch);
    check_parts(flat, 1 + seed % 9);
    check_parts(packed_of(flat, seed), seed % 11 == 1 ? 100 : 1 + seed % 9);
  }
  EXPECT_THROW(ML::Part(3, 3), ML::Invalid_input_error);
  EXPECT_THROW(ML::Part(0, 0), ML::Invalid_input_error);
}

TEST(Parts, AreOfSimilarSize) {
  const Packed packed = packed_of(flat_of(square_grid(100)));
  for (std::uint32_t index = 0; index < 8; ++index)
    EXPECT_NEAR(counts(log_of(packed, ML::Part(index, 8)))[an_edge], packed.number_of_edges() / 8.0,
                packed.number_of_edges() / 32.0);
}

TEST(Lines, WindowsZonesRegionsAndParts) {
  using Lines = ML::Line_arrangement_2<Exact>;
  for (std::uint64_t seed = 0; seed < scaled(300) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    std::vector<Exact::Line_2> lines;
    for (std::size_t count = dice.below(7); count > 0; --count) {
      const Xy p = dice.grid_point(4), q = dice.grid_point(4);
      const Exact::Point_2 a(p[0], p[1]), b(seed % 4 == 0 ? p[0] : q[0], q[1]);
      if (a != b) lines.emplace_back(std::min(a, b), std::max(a, b));
    }
    const Lines arrangement = ML::make_line_arrangement_2(lines);
    const Census<Lines> all(arrangement);
    const auto edge = [&](Lines::Halfedge h) {
      const Exact::Line_2 line =
          h % 2 == 0 ? lines[arrangement.line(h)] : lines[arrangement.line(h)].opposite();
      const Lines::Vertex u = arrangement.source(h), v = arrangement.target(h);
      Exact_edge e{line.point(), line.to_vector(), arrangement.is_real_vertex(u),
                   arrangement.is_real_vertex(v)};
      if (e.has_start) e.from = arrangement.point(u);
      if (e.has_start && e.has_end) e.step = arrangement.point(v) - e.from;
      if (e.has_end) e.from = arrangement.point(v) - e.step;
      return e;
    };
    const auto holds = [&](Lines::Face f, const Exact::Point_2& p) {
      return std::all_of(all.halfedges.begin(), all.halfedges.end(), [&](Lines::Halfedge h) {
        return arrangement.face(h) != f || CGAL::left_turn(edge(h).from, edge(h).from + edge(h).step, p);
      });
    };
    for (int round = 0; round < 4; ++round) {
      const CGAL::Bbox_2 box = random_window(dice, 4);
      check_window(arrangement, all, box,
                   in_window(
                       all, box, [&](auto v) { return arrangement.point(v); }, edge, holds),
                   dice);
    }
    const Exact_map exact = exact_map(
        all, [&](auto v) { return arrangement.point(v); }, edge, holds);
    for (int round = 0; round < 3; ++round)
      check_zone<Exact::Point_2>(arrangement, exact, random_polyline(dice, 4));
    check_regions(arrangement, dice);
    check_parts(arrangement, 3);
  }
}

}  // namespace
}  // namespace markless::test::flat_extents_test
