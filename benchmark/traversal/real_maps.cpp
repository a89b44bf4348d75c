// SPDX-License-Identifier: GPL-3.0-or-later
// Packed real maps: their size, windows against an R-tree of the edges, and whole walks.
#include "large_maps.h"
#include "support/maps.h"
#include "support/race.h"
#include "topics.h"

#include <io/read.h>
#include <map/flat.h>
#include <map/packed.h>
#include <support/crowds.h>
#include <support/grid_inputs.h>

#include <CGAL/Markless/subdivision/packed_files_2.h>
#include <CGAL/Markless/sweep/make_linework_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>
#include <CGAL/Markless/traversal.h>

#include <unistd.h>
#include <boost/geometry/algorithms/covered_by.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

#include <algorithm>
#include <filesystem>

namespace markless::bench {
namespace real_map {

namespace ML = CGAL::Markless;
namespace BG = boost::geometry;
using Windows = std::vector<CGAL::Bbox_2>;

constexpr std::size_t query_count = 5000;

/// A bulk-loaded R-tree of the edges' boxes, each with its segment and its two faces at hand.
class Edge_tree {
  using Corner = BG::model::point<double, 2, BG::cs::cartesian>;
  using Box = BG::model::box<Corner>;
  using Entry = std::pair<Box, std::uint32_t>;

public:
  explicit Edge_tree(const Packed& map) : tree_(entries(map)) {}

  /// Calls `take(edge)`. An edge whose box is not within the window is checked exactly, unless `boxes_only`.
  template <bool boxes_only, class Take>
  void query(const CGAL::Bbox_2& window, const Take& take) const {
    const Box box = box_of(window);
    const auto check = [&](const Entry& entry) -> void {
      if (boxes_only || BG::covered_by(entry.first, box) || meets(segments_[entry.second], window))
        take(entry.second);
    };
    tree_.query(BG::index::intersects(box), boost::make_function_output_iterator(check));
  }

  template <bool boxes_only>
  std::uint64_t edges(const Windows& windows) const {
    std::uint64_t sum = 0;
    for (const CGAL::Bbox_2& w : windows) query<boxes_only>(w, [&sum](std::uint32_t e) -> void { sum += e; });
    return sum;
  }

  /// It marks each face with the last window that met it. A window that meets no edge would need more.
  std::uint64_t faces(const Windows& windows, std::size_t face_count) const {
    std::uint64_t sum = 0;
    std::vector<const CGAL::Bbox_2*> marks(face_count);
    for (const CGAL::Bbox_2& w : windows) {
      query<false>(w, [&](std::uint32_t e) -> void {
        for (const std::uint32_t f : faces_[e]) sum += std::exchange(marks[f], &w) == &w ? 0 : f;
      });
    }
    return sum;
  }

private:
  static Box box_of(const CGAL::Bbox_2& b) { return {{b.xmin(), b.ymin()}, {b.xmax(), b.ymax()}}; }

  /// The boxes overlap, so only the line of the segment can separate the two.
  static bool meets(const CGAL::Epick::Segment_2& s, const CGAL::Bbox_2& w) {
    if (CGAL::do_overlap(s.source().bbox(), w) || CGAL::do_overlap(s.target().bbox(), w)) return true;
    const bool rises = s.source().y() < s.target().y();
    return CGAL::orientation(s.source(), s.target(), {w.xmin(), rises ? w.ymax() : w.ymin()}) *
               CGAL::orientation(s.source(), s.target(), {w.xmax(), rises ? w.ymin() : w.ymax()}) !=
           CGAL::POSITIVE;
  }

  std::vector<Entry> entries(const Packed& map) {
    std::vector<Entry> list;
    for (const Packed::Edge e : map.edges()) {
      const Packed::Halfedge h = Packed::halfedge(e);
      segments_.emplace_back(map.point(map.source(h)), map.point(map.target(h)));
      faces_.push_back({map.face(h), map.face(Packed::opposite(h))});
      list.emplace_back(box_of(segments_.back().bbox()), e);
    }
    return list;
  }

  std::vector<CGAL::Epick::Segment_2> segments_;
  std::vector<std::array<std::uint32_t, 2>> faces_;
  BG::index::rtree<Entry, BG::index::quadratic<16>> tree_;
};

/// As `markless pack` writes it, with its attributes.
Packed packed_from(const io::Layer& layer) {
  const std::string path =
      std::filesystem::temp_directory_path() / ("markless-" + std::to_string(getpid()) + ".mkl");
  map::pack(layer, path, std::nullopt);
  Packed packed = ML::open_packed_2<CGAL::Epick>(path);
  std::filesystem::remove(path);
  return packed;
}

/// Squares of side 1 round random vertices.
Windows windows_on(const Packed& map) {
  test::Dice dice(7);
  Windows windows;
  while (windows.size() < query_count) {
    const Packed::Point_2 p =
        map.point(Packed::Vertex(static_cast<std::uint32_t>(dice.below(map.number_of_vertices()))));
    windows.emplace_back(p.x() - 0.5, p.y() - 0.5, p.x() + 0.5, p.y() + 0.5);
  }
  return windows;
}

template <class Range>
std::uint64_t sum_of(const Range& range) {
  std::uint64_t sum = 0;
  for (const std::uint32_t number : range) sum += number;
  return sum;
}

std::vector<std::string> time_windows(const Packed& map) {
  const Windows windows = windows_on(map);
  const Result build =
      race({{"build", [&]() -> std::uint64_t { return Edge_tree(map).edges<true>({}); }}}, 3).front();
  const Edge_tree tree(map);
  const auto walk = [&](bool wants_faces) -> std::uint64_t {
    std::uint64_t sum = 0;
    for (const CGAL::Bbox_2& box : windows)
      sum += wants_faces ? sum_of(ML::traverse_faces(map, ML::Window_2(box)))
                         : sum_of(ML::traverse_edges(map, ML::Window_2(box)));
    return sum;
  };
  // Boxes alone give a few edges too many, so that runner is checked against a run of its own.
  const std::uint64_t surplus = tree.edges<true>(windows) - tree.edges<false>(windows);
  const std::vector<Result> edges =
      race({{"walk", [&]() -> std::uint64_t { return walk(false); }},
            {"tree", [&]() -> std::uint64_t { return tree.edges<false>(windows); }},
            {"boxes", [&]() -> std::uint64_t { return tree.edges<true>(windows) - surplus; }}});
  const std::vector<Result> faces =
      race({{"walk", [&]() -> std::uint64_t { return walk(true); }},
            {"tree", [&]() -> std::uint64_t { return tree.faces(windows, map.number_of_faces()); }}});
  const auto each = [](const Result& r) -> std::string { return format_time(r.seconds / query_count); };
  return {each(edges[0]),
          each(edges[1]),
          format_ratio(edges[1].seconds / edges[0].seconds),
          each(faces[0]),
          each(faces[1]),
          format_ratio(faces[1].seconds / faces[0].seconds),
          each(edges[2]),
          format_time(build.seconds) + ", " + format_bytes(build.peak_bytes)};
}

/// The packed map against the flat subdivision, which stores every edge as the first format did.
std::vector<std::string> time_whole_walks(const Packed& map, const Flat& flat) {
  const std::vector<Result> faces =
      race({{"packed", [&]() -> std::uint64_t { return sum_of(ML::traverse_faces(map)); }},
            {"flat", [&]() -> std::uint64_t { return sum_of(ML::traverse_faces(flat)); }}});
  const std::vector<Result> all = race({{"packed", [&]() -> std::uint64_t { return count_all(map); }},
                                        {"flat", [&]() -> std::uint64_t { return count_all(flat); }}});
  const Windows windows = windows_on(map);
  const Result points = race({{"locate",
                               [&]() -> std::uint64_t {
                                 std::uint64_t sum = 0;
                                 for (const CGAL::Bbox_2& w : windows)
                                   sum += ML::locate_2(map, Packed::Point_2(w.xmin(), w.ymin())).face;
                                 return sum;
                               }}})
                            .front();
  return {std::to_string(map.number_of_edges()),
          format_bytes(map.size_in_bytes()),
          format_ratio(static_cast<double>(map.size_in_bytes()) / static_cast<double>(map.number_of_edges())),
          format_time(faces[0].seconds),
          format_time(faces[1].seconds),
          format_time(all[0].seconds),
          format_time(all[1].seconds),
          format_time(points.seconds / query_count)};
}

}  // namespace real_map

void time_real_maps(const Settings& settings) {
  std::vector<std::vector<std::string>> windows, walks;
  const auto time_map = [&](const std::string& name, const Packed& map, const Flat& flat) -> void {
    windows.push_back(real_map::time_windows(map));
    walks.push_back(real_map::time_whole_walks(map, flat));
    for (std::vector<std::string>* row : {&windows.back(), &walks.back()}) row->insert(row->begin(), name);
  };
  for (const std::string& path : settings.maps) {
    const io::Layer layer = io::read_layer(path);
    time_map(name_of_map(path), real_map::packed_from(layer), map::Flat_layer(layer).flat);
  }
  const Flat discs = CGAL::Markless::make_subdivision_2(
      CGAL::Markless::make_linework_2(map::Shapes(test::make_discs(500, 10, 32))).linework);
  time_map("500 discs", Packed_file(discs).open(), discs);
  print_row({"Map", "Edges", "R-tree", "Times as fast", "Faces", "R-tree", "Times as fast",
             "R-tree, boxes only", "Building the R-tree"},
            true);
  for (const std::vector<std::string>& row : windows) print_row(row);
  print_row({"Map", "Edges", "File", "Bytes an edge", "Faces: packed", "Faces: flat", "All: packed",
             "All: flat", "One point"},
            true);
  for (const std::vector<std::string>& row : walks) print_row(row);
}

}  // namespace markless::bench
