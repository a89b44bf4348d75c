// SPDX-License-Identifier: GPL-3.0-or-later
// Windows of about a hundred faces, against an R-tree; and what a packed map costs.
#include "large_maps.h"
#include "support/race.h"
#include "topics.h"

#include <support/grid_inputs.h>

#include <CGAL/Markless/traversal.h>

#include <boost/geometry/algorithms/covered_by.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

#include <array>
#include <cmath>

namespace markless::bench {
namespace window {

namespace ML = CGAL::Markless;
namespace BG = boost::geometry;
using Point = Flat::Point_2;

constexpr std::size_t query_count = 20000;

struct Face_sum {
  void visit_face(Flat::Face f) { sum += f; }
  std::uint64_t sum = 0;
};

/// Squares at random places within a map of the unit disc, each with the face at its centre.
template <class Map>
struct Queries {
  explicit Queries(const Map& searched) : map(searched) {
    // Edges are about as long as this spacing, and the faces across the sides count too.
    const double side = 6.05 * std::sqrt(M_PI / map.number_of_vertices());
    test::Dice dice(7);
    std::size_t faces = 0;
    for (std::size_t i = 0; i < query_count; ++i) {
      const Point center(1.2 * dice.unit() - 0.6, 1.2 * dice.unit() - 0.6);
      boxes.emplace_back(center.x() - side / 2, center.y() - side / 2, center.x() + side / 2,
                         center.y() + side / 2);
      starts.push_back(*ML::traverse_faces(map, ML::Window_2(center, center)).begin());
      const auto range = ML::traverse_faces(map, ML::Window_2(boxes.back()), ML::Start_at(starts.back()));
      faces += std::distance(range.begin(), range.end());
    }
    mean_faces = static_cast<double>(faces) / query_count;
  }

  std::uint64_t walk() const {
    Face_sum faces;
    for (std::size_t i = 0; i < query_count; ++i)
      ML::traverse(map, faces, ML::Window_2(boxes[i]), ML::Start_at(starts[i]));
    return faces.sum;
  }

  std::uint64_t walk_without_start() const {
    Face_sum faces;
    for (const CGAL::Bbox_2& box : boxes) ML::traverse(map, faces, ML::Window_2(box));
    return faces.sum;
  }

  const Map& map;
  std::vector<CGAL::Bbox_2> boxes;
  std::vector<Flat::Face> starts;
  double mean_faces;
};

/// A bulk-loaded R-tree of the faces' boxes. A face whose box is not within the window is checked exactly.
template <class Map>
class Face_tree {
  using Corner = BG::model::point<double, 2, BG::cs::cartesian>;
  using Box = BG::model::box<Corner>;
  using Entry = std::pair<Box, Flat::Face>;

public:
  explicit Face_tree(const Map& map) : map_(map), tree_(entries()) {}

  std::uint64_t query(const std::vector<CGAL::Bbox_2>& windows) const {
    std::uint64_t sum = 0;
    for (const CGAL::Bbox_2& w : windows) {
      const Box box = box_of(w);
      const auto check = [&](const Entry& entry) -> void {
        if (BG::covered_by(entry.first, box) || meets(entry.second, w)) sum += entry.second;
      };
      tree_.query(BG::index::intersects(box), boost::make_function_output_iterator(check));
    }
    return sum;
  }

private:
  static Box box_of(const CGAL::Bbox_2& b) { return {{b.xmin(), b.ymin()}, {b.xmax(), b.ymax()}}; }

  std::array<Point, 3> corners(Flat::Face f) const {
    const Flat::Halfedge h = map_.halfedge(f);
    return {map_.point(map_.source(h)), map_.point(map_.target(h)), map_.point(map_.target(map_.next(h)))};
  }

  /// The boxes overlap, so only the line of an edge can separate the two.
  bool meets(Flat::Face f, const CGAL::Bbox_2& w) const {
    const std::array<Point, 3> p = corners(f);
    for (const Point& q : p) {
      if (CGAL::do_overlap(q.bbox(), w)) return true;
    }
    for (std::size_t i = 0; i < 3; ++i) {
      const Point &a = p[i], &b = p[(i + 1) % 3];
      const Point leftmost(b.y() > a.y() ? w.xmin() : w.xmax(), b.x() > a.x() ? w.ymax() : w.ymin());
      if (CGAL::right_turn(a, b, leftmost)) return false;
    }
    return true;
  }

  std::vector<Entry> entries() const {
    std::vector<Entry> list;
    for (const Flat::Face f : map_.faces()) {
      if (f == Map::unbounded_face()) continue;
      const std::array<Point, 3> p = corners(f);
      list.emplace_back(box_of(CGAL::bbox_2(p.begin(), p.end())), f);
    }
    return list;
  }

  const Map& map_;
  BG::index::rtree<Entry, BG::index::quadratic<16>> tree_;
};

template <class Map>
void time_against_tree(const std::string& name, const Map& map) {
  const Queries<Map> queries(map);
  const Result build =
      race({{"build", [&]() -> std::uint64_t { return Face_tree<Map>(map).query({}); }}}, 3).front();
  const Face_tree<Map> tree(map);
  std::vector<Runner> runners = {{"walk", [&]() -> std::uint64_t { return queries.walk(); }},
                                 {"tree", [&]() -> std::uint64_t { return tree.query(queries.boxes); }}};
  if (std::is_same_v<Map, Packed>)
    runners.push_back({"no start", [&]() -> std::uint64_t { return queries.walk_without_start(); }});
  const std::vector<Result> r = race(runners);
  print_row({name, format_ratio(queries.mean_faces), format_time(r[0].seconds / query_count),
             format_time(r[1].seconds / query_count), format_ratio(r[1].seconds / r[0].seconds),
             r.size() > 2 ? format_time(r[2].seconds / query_count) : "",
             format_time(build.seconds) + ", " + format_bytes(build.peak_bytes)});
}

template <class Map>
void time_two_sizes(const std::string& name, const Map& small, const Map& large) {
  const Queries<Map> a(small), b(large);
  // The sums differ between the maps, so each is checked against a run of its own.
  const std::uint64_t of_a = a.walk(), of_b = b.walk();
  const std::vector<Result> r = race({{"small", [&]() -> std::uint64_t { return a.walk() - of_a; }},
                                      {"large", [&]() -> std::uint64_t { return b.walk() - of_b; }}});
  print_row({name, format_time(r[0].seconds / query_count), format_time(r[1].seconds / query_count),
             format_ratio(r[1].seconds / r[0].seconds)});
}

}  // namespace window

void time_windows(const Settings&) {
  const Flat flat = delaunay_flat(500000);
  print_row({"Map of 1e6 faces", "Faces met", "Markless", "R-tree", "Times as fast", "Without a start",
             "Building the R-tree"},
            true);
  window::time_against_tree("packed", Packed_file(flat).open());
  window::time_against_tree("flat", flat);
}

void time_window_growth(const Settings&) {
  const Flat small = delaunay_flat(50000), large = delaunay_flat(5000000);
  print_row({"Map", "1e5 faces", "1e7 faces", "Growth"}, true);
  window::time_two_sizes("packed", Packed_file(small).open(), Packed_file(large).open());
  window::time_two_sizes("flat", small, large);
}

void time_packed_map(const Settings&) {
  const Flat flat = delaunay_flat(3333500);
  const Packed_file file(flat);
  const std::vector<Result> r =
      race({{"packed", [&]() -> std::uint64_t { return count_all(file.open(true)); }},
            {"flat", [&]() -> std::uint64_t { return count_all(flat); }}},
           5);
  double most_read = 0;
  test::Dice dice(3);
  for (int round = 0; round < 20; ++round) {
    file.evict();
    const double x = 1.2 * dice.unit() - 0.6, y = 1.2 * dice.unit() - 0.6;
    const Packed map = file.open();
    Element_count count;
    CGAL::Markless::traverse(map, count,
                             CGAL::Markless::Window_2(CGAL::Bbox_2(x, y, x + 0.0055, y + 0.0055)));
    most_read = std::max(most_read, count.sum > 0 ? file.resident_share() : 1);
  }
  print_row({"Edges", "File", "Opening and walking", "In memory", "Times as fast", "Heap",
             "Pages read for a window, at most"},
            true);
  print_row({std::to_string(flat.number_of_edges()), format_bytes(file.size()), format_time(r[0].seconds),
             format_time(r[1].seconds), format_ratio(r[1].seconds / r[0].seconds),
             format_bytes(r[0].peak_bytes), format_ratio(100 * most_read) + "%"});
}

}  // namespace markless::bench
