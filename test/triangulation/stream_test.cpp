// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/constraints.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/proximity/make_voronoi_diagram_2.h>
#include <CGAL/Markless/proximity/voronoi_stream_2.h>
#include <CGAL/Markless/subdivision.h>
#include <CGAL/Markless/sweep.h>
#include <CGAL/Markless/triangulation/make_constrained_delaunay_2.h>
#include <CGAL/Markless/triangulation/triangulation_stream_2.h>
#include <gtest/gtest.h>

#include <sstream>

namespace markless::test::stream_test {
namespace {

namespace ML = CGAL::Markless;
using CGAL::Epick;

template <class Structure>
std::string written(const Structure& structure, CGAL::IO::Mode mode) {
  std::ostringstream stream;
  CGAL::IO::set_mode(stream, mode);
  stream.precision(2);
  stream << std::hex << structure;
  return stream.str();
}

template <class Structure>
bool reads(const std::string& text, CGAL::IO::Mode mode, Structure& structure) {
  std::istringstream stream(text);
  CGAL::IO::set_mode(stream, mode);
  return !(stream >> structure).fail();
}

template <class Structure>
void expect_same(const Structure& a, const Structure& b) {
  ASSERT_EQ(a.number_of_vertices(), b.number_of_vertices());
  ASSERT_EQ(a.number_of_halfedges(), b.number_of_halfedges());
  ASSERT_EQ(a.number_of_faces(), b.number_of_faces());
  using Point = CGAL::Epeck::Point_2;
  for (const auto v : a.vertices()) EXPECT_EQ(a.template point<Point>(v), b.template point<Point>(v));
  for (const auto h : a.halfedges())
    EXPECT_TRUE(a.next(h) == b.next(h) && a.target(h) == b.target(h) && a.face(h) == b.face(h));
}

/// A stream that is cut short is refused. One with a changed byte is refused, or holds a structure that reads
/// back.
template <class Structure>
void expect_round_trip(const Structure& structure, std::uint64_t seed) {
  Dice dice(seed);
  for (const CGAL::IO::Mode mode : {CGAL::IO::ASCII, CGAL::IO::BINARY}) {
    const std::string text = written(structure, mode);
    Structure copy;
    ASSERT_TRUE(reads(text, mode, copy));
    expect_same(structure, copy);
    EXPECT_FALSE(reads(text, mode == CGAL::IO::ASCII ? CGAL::IO::BINARY : CGAL::IO::ASCII, copy));
    EXPECT_FALSE(reads(text.substr(0, dice.below(text.size() - 2)), mode, copy));
    EXPECT_EQ(written(copy, mode), text);
    for (int i = 0; i < 20; ++i) {
      std::string damaged = text;
      damaged[dice.below(text.size())] =
          static_cast<char>((mode == CGAL::IO::ASCII ? '0' : 0) + dice.below(10));
      if (reads(damaged, mode, copy)) {
        EXPECT_TRUE(reads(written(copy, mode), mode, copy));
      }
    }
  }
}

template <class Kernel>
void expect_round_trips(std::uint64_t seed) {
  SCOPED_TRACE(seed);
  const Sketch sketch = random_constraints(seed);
  const auto linework = constraints_of<Kernel>(sketch);
  expect_round_trip(ML::make_subdivision_2(linework), seed);
  expect_round_trip(ML::make_constrained_delaunay_2(linework), seed);
  expect_round_trip(ML::make_voronoi_diagram_2(points_of<typename Kernel::Point_2>(sketch)), seed);
}

TEST(Streams, ReadBackExactlyAndRefuseDamage) {
  for (std::uint64_t seed = 0; seed < 30; ++seed) expect_round_trips<Epick>(seed);
  for (std::uint64_t seed = 1; seed < 6; ++seed) expect_round_trips<CGAL::Epeck>(seed);
}

TEST(Streams, HoldPackedMaps) {
  const auto flat = ML::make_subdivision_2(constraints_of<Epick>(random_constraints(4)));
  const auto packed = ML::make_packed_copy_2(flat);
  for (const CGAL::IO::Mode mode : {CGAL::IO::ASCII, CGAL::IO::BINARY}) {
    const std::string text = written(packed.subdivision, mode);
    std::optional<ML::Packed_subdivision_2<Epick>> copy;
    EXPECT_FALSE(reads(text.substr(0, text.size() / 2), mode, copy) || copy);
    ASSERT_TRUE(reads(text, mode, copy));
    EXPECT_EQ(copy->number_of_edges(), flat.number_of_edges());
    EXPECT_EQ(written(*copy, mode), text);
  }
}

}  // namespace
}  // namespace markless::test::stream_test
