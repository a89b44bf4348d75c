// SPDX-License-Identifier: GPL-3.0-or-later
#include "fuzz/packed_target.h"
#include "support/extent_oracles.h"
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
template <class Map>
std::multiset<std::string> description(const Map& map) {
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
  for (const auto v : map.vertices())
    facts.insert(name(v) + ": " + (map.is_isolated(v) ? face(map.face(v)) : path(map.halfedge(v))));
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

TEST(PackedMap, HoldsAllOfTheFlatOne) {
  for (std::uint64_t seed = 0; seed < scaled(200) && !HasFailure(); ++seed) {
    const Sketch sketch = hard_segments(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = labelled(sketch);
    const Packed packed = packed_of(flat);
    packed.verify();
    EXPECT_EQ(description(packed), description(flat));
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
  EXPECT_EQ(refusal(std::string(bytes).replace(8, 1, "\2")),
            "the packed map has format version 2, and this release reads only version 1");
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

// The file was written in version 1 of the format. Every release must pass this as it stands.
TEST(PackedMap, Version1StillOpens) {
  const Packed map = ML::open_packed_2<CGAL::Epick>(MARKLESS_SOURCE_DIR "/test/data/version_1.mkl", {true});
  using Points = std::vector<Flat::Point_2>;
  ML::Linework_2<CGAL::Epick> source;
  source.add_ring(Points{{0, 0}, {9, 0}, {9, 7}, {0, 7}}, 0);
  source.add_ring(Points{{1, 1}, {3, 1}, {2, 3}}, 0);
  source.add_ring(Points{{6, 2}, {13, 3}, {7, 11}}, 1);
  source.add_polyline(Points{{4, 5}, {5, 6}, {15, 9}}, 2);
  for (const auto& p : Points{{1, 5}, {2, 6}, {-3, -3}}) source.add_point(p);
  EXPECT_EQ(description(map), description(ML::make_subdivision_2(source)));
}

}  // namespace
}  // namespace markless::test::packed_test
