// SPDX-License-Identifier: GPL-3.0-or-later
#include "fuzz/packed_target.h"
#include "support/extent_oracles.h"
#include "support/long_chains.h"
#include "support/packed_maps.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/subdivision/packed_files_2.h>

#include <sys/resource.h>

#include <csignal>
#include <filesystem>
#include <fstream>

namespace markless::test::packed_test {
namespace {

namespace fs = std::filesystem;

/// The same text for two subdivisions if they differ only in their numbers.
/// A vertex inside a chain stores no halfedge and may name either of its two. So by default a vertex with
/// two edges only has to name one that ends at it.
template <class Map>
std::multiset<std::string> description(const Map& map, bool with_every_halfedge = false) {
  const auto name = [&](auto v) {
    std::ostringstream text;
    text << std::hexfloat << map.template point<Exact::Point_2>(v) << ' ' << map.point(v).x() + 0.0 << ' '
         << map.point(v).y() + 0.0 << ' ' << map.is_crossing(v);
    return text.str();
  };
  const auto path = [&](auto h) { return name(map.source(h)) + " to " + name(map.target(h)); };
  const auto face = [&](auto f) {
    return (f == Map::unbounded_face() ? "outside" : path(map.halfedge(f))) +
           testing::PrintToString(indices(map.features(f)));
  };
  std::multiset<std::string> facts;
  for (const auto h : map.halfedges()) {
    facts.insert(path(h) + ", then " + path(map.next(h)) + ", after " + path(map.prev(h)) + ", from " +
                 path(map.cycle_start(h)) + (map.is_hole(h) ? ", a hole in " : ", round ") +
                 face(map.face(h)) + (map.is_rightward(h) ? ", rightward" : "") +
                 testing::PrintToString(indices(map.features(map.edge(h)))));
  }
  const auto arrival = [&](auto h) {
    const auto other = map.opposite(map.next(h));
    const bool has_two_edges = other != h && map.opposite(map.next(other)) == h;
    return has_two_edges && !with_every_halfedge ? name(map.target(h)) : path(h);
  };
  for (const auto v : map.vertices())
    facts.insert(name(v) + ": " + (map.is_isolated(v) ? face(map.face(v)) : arrival(map.halfedge(v))));
  for (const auto f : map.faces()) {
    for (auto h = map.first_cycle(f); h; h = map.next_cycle(*h)) facts.insert(face(f) + " lists " + path(*h));
    for (auto v = map.first_isolated_vertex(f); v; v = map.next_isolated_vertex(*v))
      facts.insert(face(f) + " lists " + name(*v));
  }
  return facts;
}

/// The segments, and some triangles with labels.
Flat labelled(const Sketch& sketch) {
  const auto points = points_of<Flat::Point_2>(sketch);
  ML::Linework_2<CGAL::Epick> linework;
  for (const auto& p : points) linework.add_point(p);
  for (const auto& [u, v] : sketch.edges) linework.add_segment(points[u], points[v], u % 5);
  for (std::size_t i = 0; i + 2 < std::min<std::size_t>(points.size(), 6); i += 3)
    linework.add_ring(std::vector(points.begin() + i, points.begin() + i + 3), i);
  return ML::make_subdivision_2(linework);
}

std::string written_again(const Packed& map) {
  std::ostringstream out;
  ML::write_packed_2(out, map, map.metadata());
  return out.str();
}

TEST(PackedMap, HoldsAllOfTheFlatOne) {
  for (std::uint64_t seed = 0; seed < scaled(200) && !HasFailure(); ++seed) {
    const Sketch sketch = seed % 11 == 0 ? winding_map(seed) : hard_segments(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = seed % 3 == 0 ? unlabelled(sketch) : labelled(sketch);
    const Packed packed = packed_of(flat, seed);
    packed.verify();
    const bool is_plain = !ML::internal::Insider::sections(packed).has_chains();
    EXPECT_EQ(description(packed, is_plain), description(flat, is_plain));
    EXPECT_EQ(description(Packed(written_again(packed))), description(flat));
    EXPECT_EQ(packed.number_of_features(), flat.number_of_features());
    const Inventory<Packed::Edge> inventory{[](Packed::Edge e) { return key(e); }, keys(packed.vertices()),
                                            keys(packed.edges()), keys(packed.faces())};
    check_traversal(packed, inventory);
    check_traversal(packed, inventory, ML::Distance_order());
  }
}

TEST(PackedMap, TakesAnExactKernelIfItsPointsAreDoubles) {
  const Sketch sketch = random_segments(4);
  EXPECT_EQ(packed_bytes(flat_of<CGAL::Epeck>(sketch)), packed_bytes(flat_of(sketch)));
  ML::Linework_2<CGAL::Epeck> third;
  third.add_point({CGAL::Epeck::FT(1) / 3, 0});
  std::ostringstream out;
  EXPECT_THROW(ML::write_packed_2(out, ML::make_subdivision_2(third)), ML::Invalid_input_error);
  EXPECT_EQ(out.str(), "");
}

TEST(PackedMap, KeepsTheLabelsOfPolygonsThatShareChains) {
  ML::Linework_2<CGAL::Epick> linework;
  for (const double x : {0, 4, 8, 10}) {
    const std::vector<Flat::Point_2> ring = {{x, 0}, {x + 4, 0}, {x + 5, 1}, {x + 4, 2}, {x, 2}, {x + 1, 1}};
    linework.add_ring(ring, x == 4 ? 9 : static_cast<std::size_t>(x));
  }
  const Flat flat = ML::make_subdivision_2(linework);
  EXPECT_EQ(description(packed_of(flat)), description(flat));
}

TEST(PackedMap, OfTrianglesIsSmallerThanInVersion1) {
  for (const std::size_t size : {2, 3, 10, 40}) {
    Sketch sketch = square_grid(size);
    for (std::size_t v = 0; v + size < size * size; ++v) {
      if (v % size + 1 < size) sketch.edges.emplace_back(v, v + size + 1);
    }
    const Packed map = packed_of(flat_of(sketch));
    EXPECT_FALSE(ML::internal::Insider::sections(map).has_chains());
    EXPECT_LE(map.size_in_bytes(),
              256 + 24 * map.number_of_vertices() + 40 * map.number_of_edges() + 12 * map.number_of_faces());
  }
}

TEST(PackedMap, KeepsNeighboursTogether) {
  const Packed packed = packed_of(flat_of(square_grid(64)));
  std::set<std::size_t> pages;
  for (const Packed::Edge e : ML::traverse_edges(packed, ML::Window_2(CGAL::Bbox_2(20, 20, 30, 30))))
    pages.insert(e / 128);
  EXPECT_LE(pages.size(), 10U) << "of 63";
}

std::string refusal(const std::string& bytes) {
  try {
    Packed(bytes).verify();
  } catch (const ML::Format_error& error) {
    return error.what();
  }
  return "accepted";
}

TEST(PackedMap, RefusesTruncatedForeignAndNewerFiles) {
  const std::string bytes = packed_bytes(labelled(random_segments(4)), "notes");
  EXPECT_EQ(Packed(bytes).metadata(), "notes");
  for (std::size_t size = 1; size < bytes.size(); ++size) {
    const std::vector<char> cut(bytes.begin(), bytes.begin() + size);
    EXPECT_THROW(Packed({cut.data(), size}), ML::Format_error) << size;
    EXPECT_NE(refusal(bytes.substr(0, size)).find("truncated"), std::string::npos) << size;
  }
  EXPECT_NE(refusal(bytes + '\0').find("too long"), std::string::npos);
  EXPECT_EQ(refusal(""), "this is not a packed map");
  EXPECT_EQ(refusal("POINT (1 2)"), "this is not a packed map");
  EXPECT_EQ(refusal(std::string(bytes).replace(8, 1, "\3")),
            "the packed map has format version 3, and this release reads only versions 1 to 2");
}

TEST(PackedMap, EveryDamagedByteFailsVerificationAndHarmsNoWalk) {
  const std::string bytes = packed_bytes(labelled(random_segments(4)), "notes");
  ASSERT_EQ(fuzz::use_packed_map(bytes), 0U);
  std::size_t noticed = 0, tried = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    std::string damaged = bytes;
    damaged[i] = static_cast<char>(damaged[i] ^ 1 << i / 4 % 8);
    EXPECT_NE(refusal(damaged), "accepted") << i;
    if (i % (5 / scaled(5)) != 0) continue;
    ++tried;
    noticed += fuzz::use_packed_map(damaged) > 0;
  }
  EXPECT_GT(noticed, tried / 4);
}

class PackedFile : public testing::Test {
protected:
  PackedFile() { fs::create_directory(folder); }
  ~PackedFile() override { fs::remove_all(folder); }

  const fs::path folder =
      fs::temp_directory_path() / ("markless-packed-" + std::to_string(std::random_device()()));
  const std::string path = folder / "map.mkl";
};

TEST_F(PackedFile, IsReplacedWhileItsReadersGoOn) {
  ML::write_packed_2(path, flat_of(square_grid(3)));
  const Packed old = ML::open_packed_2<CGAL::Epick>(path);
  ML::write_packed_2(path, flat_of(square_grid(4)));
  EXPECT_EQ(description(old), description(flat_of(square_grid(3))));
  EXPECT_EQ(ML::open_packed_2<CGAL::Epick>(path, {true, true}).number_of_faces(), 10U);
}

TEST_F(PackedFile, StaysWholeIfAWriteFails) {
  ML::write_packed_2(path, flat_of(square_grid(3)));
  rlimit before{};
  ASSERT_EQ(getrlimit(RLIMIT_FSIZE, &before), 0);
  const rlimit small = {4096, before.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  ASSERT_EQ(setrlimit(RLIMIT_FSIZE, &small), 0);
  bool has_failed = false;
  try {
    ML::write_packed_2(path, flat_of(square_grid(30)));
  } catch (const ML::File_error&) {
    has_failed = true;
  }
  setrlimit(RLIMIT_FSIZE, &before);
  std::signal(SIGXFSZ, handler);
  EXPECT_TRUE(has_failed);
  EXPECT_EQ(ML::open_packed_2<CGAL::Epick>(path, {true}).number_of_faces(), 5U);
  EXPECT_EQ(std::distance(fs::directory_iterator(folder), {}), 1);
}

TEST_F(PackedFile, ThatIsMissingEmptyOrNoFileIsRefused) {
  EXPECT_THROW(ML::open_packed_2<CGAL::Epick>(path), ML::File_error);
  EXPECT_THROW(ML::open_packed_2<CGAL::Epick>(folder), ML::File_error);
  std::ofstream(path).close();
  EXPECT_THROW(ML::open_packed_2<CGAL::Epick>(path), ML::Format_error);
}

Packed stored_map(const std::string& name) {
  return ML::open_packed_2<CGAL::Epick>(MARKLESS_SOURCE_DIR "/test/data/" + name, {true});
}

// The files were written in versions 1 and 2 of the format. Every release must pass this as it stands.
TEST(PackedMap, EveryVersionStillOpens) {
  using Points = std::vector<Flat::Point_2>;
  ML::Linework_2<CGAL::Epick> source;
  source.add_ring(Points{{0, 0}, {9, 0}, {9, 7}, {0, 7}}, 0);
  source.add_ring(Points{{1, 1}, {3, 1}, {2, 3}}, 0);
  source.add_ring(Points{{6, 2}, {13, 3}, {7, 11}}, 1);
  source.add_polyline(Points{{4, 5}, {5, 6}, {15, 9}}, 2);
  for (const auto& p : Points{{1, 5}, {2, 6}, {-3, -3}}) source.add_point(p);
  for (const unsigned version : {1, 2}) {
    const Packed map = stored_map("version_" + std::to_string(version) + ".mkl");
    EXPECT_EQ(map.format_version(), version);
    EXPECT_EQ(description(map, version == 1), description(ML::make_subdivision_2(source), version == 1));
    const std::string again = written_again(map);
    EXPECT_EQ(description(Packed(again)), description(map));
    EXPECT_EQ(std::pair(Packed(again).format_version(), Packed(again).metadata()),
              std::pair(2U, map.metadata()));
  }
}

// This one has long chains, and trees of several levels.
TEST(PackedMap, TheBoxesOfVersion2StillLeadAWindow) {
  const Packed map = stored_map("version_2_coasts.mkl");
  const Census<Packed> all(map);
  EXPECT_EQ(description(map), description(unlabelled(winding_map(33))));
  Dice dice(1);
  for (int round = 0; round < 20; ++round) {
    const CGAL::Bbox_2 box = random_window(dice, 16);
    const Key_sets expected = in_window(
        all, box, [&](auto v) { return map.point<Exact::Point_2>(v); }, [](auto f) { return f == 0; });
    EXPECT_EQ(sorted(keys(ML::traverse_vertices(map, ML::Window_2(box)))),
              std::vector(expected[0].begin(), expected[0].end()));
    EXPECT_EQ(sorted(keys(ML::traverse_edges(map, ML::Window_2(box)))),
              std::vector(expected[1].begin(), expected[1].end()));
  }
}

// Each line has the kind of walk, a token that the first release gave for version_1.mkl, and what came after
// it.
TEST(PackedMap, TokensOfVersion1StillResume) {
  const Packed map = stored_map("version_1.mkl");
  std::ifstream lines(MARKLESS_SOURCE_DIR "/test/data/version_1_tokens.txt");
  std::size_t count = 0;
  for (std::string kind, token, rest; lines >> kind >> token >> rest; ++count) {
    const auto from = ML::Traversal_position<Packed>::from_token(token);
    const auto any_but_one = [](Packed::Face f) { return f != 2; };
    const Events events = kind == "window"   ? log_of(map, from, ML::Window_2(CGAL::Bbox_2(0.5, 2, 10, 8)))
                          : kind == "region" ? log_of(map, from, ML::Region(Packed::Face(0), any_but_one))
                          : kind == "part"   ? log_of(map, from, ML::Part(0, 2))
                                             : log_of(map, from);
    std::string seen = "-";
    for (const Event& event : events) {
      if (event.first <= a_face) seen += "vef"[event.first] + std::to_string(event.second.first);
    }
    EXPECT_EQ(seen, rest) << kind << ' ' << token;
  }
  EXPECT_GT(count, 30U);
}

}  // namespace
}  // namespace markless::test::packed_test
