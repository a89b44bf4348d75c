// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_FUZZ_PACKED_TARGET_H
#define MARKLESS_TEST_FUZZ_PACKED_TARGET_H

// Uses all that a packed map offers, on any bytes. It may throw the library's errors, and do nothing worse.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Exact_rational.h>
#include <CGAL/Markless/subdivision/Packed_subdivision_2.h>
#include <CGAL/Markless/subdivision/write_packed_2.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/Simple_cartesian.h>

#include <numeric>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

namespace markless::test::fuzz {

namespace ML = CGAL::Markless;
using Map = ML::Packed_subdivision_2<CGAL::Epick>;

struct Element_reader {
  void visit_vertex(Map::Vertex v) {
    map.point<CGAL::Simple_cartesian<CGAL::Exact_rational>::Point_2>(v);
    sum += map.is_isolated(v) ? std::size_t{map.face(v)} : map.halfedge(v);
  }
  void visit_edge(Map::Edge e) { sum = std::accumulate(map.features(e).begin(), map.features(e).end(), sum); }
  void visit_face(Map::Face f) { sum = std::accumulate(map.features(f).begin(), map.features(f).end(), sum); }

  const Map& map;
  std::size_t sum = 0;
};

struct Reader : Element_reader {
  void visit_boundary(Map::Halfedge h) { sum += h; }
};

template <class Action>
std::size_t errors_of(const Action& action) {
  try {
    action();
  } catch (const ML::Error&) {
    return 1;
  }
  return 0;
}

/// Returns the number of uses that threw. The header's checksum is mended first, so that changes to the
/// header get past it.
inline std::size_t use_packed_map(std::string_view input) {
  namespace packed = ML::internal::packed;
  // In a block of exactly this size, ASan sees any read past the end.
  std::vector<char> bytes(input.begin(), input.end());
  const std::uint32_t version =
      bytes.size() > packed::version_offset && bytes[packed::version_offset] == 1 ? 1 : 2;
  if (const std::size_t size = packed::header_size(version) - packed::checksum_size;
      bytes.size() >= packed::header_size(version)) {
    const std::uint32_t checksum = packed::checksum_of({bytes.data(), size});
    for (std::size_t i = 0; i < packed::checksum_size; ++i)
      bytes[size + i] = static_cast<char>(checksum >> 8 * i);
  }
  std::size_t errors = 0;
  errors += errors_of([&] {
    const Map map(std::string_view(bytes.data(), bytes.size()));
    Reader reader{{map}};
    const auto walk = [&](const auto&... options) {
      errors += errors_of([&] { ML::traverse(map, reader, options...); });
    };
    walk();
    walk(ML::Distance_order_from(Map::Point_2(2.5, 3)));
    walk(ML::Part(1, 2));
    for (const CGAL::Bbox_2& box : {CGAL::Bbox_2(1, 1, 7, 4), CGAL::Bbox_2(8, 2, 8, 2)}) {
      walk(ML::Window_2(box));
      walk(ML::Window_2(box), ML::Start_at(Map::Face(map.number_of_faces() / 2)));
    }
    errors += errors_of([&] {
      for (const Map::Face f : ML::traverse_faces(map, ML::Window_2(CGAL::Bbox_2(-1, 3, 14, 20))))
        reader.visit_face(f);
      for (const Map::Face f : ML::traverse_faces(map)) reader.visit_face(f);
    });
    errors += errors_of([&] {
      std::vector<Map::Point_2> polyline = {{9, 7}, {0, 0}, {15, 0}, {2.5, 13}, {1, 5}};
      // Along some edges, and on beyond their ends.
      for (std::size_t i = 0; i < map.number_of_halfedges(); i += map.number_of_halfedges() / 8 + 1) {
        const Map::Point_2 p = map.point(map.source(Map::Halfedge(i))),
                           q = map.point(map.target(Map::Halfedge(i)));
        polyline.insert(polyline.end(), {p, q + (q - p)});
      }
      ML::traverse_along(map, polyline, static_cast<Element_reader&>(reader));
    });
    errors += errors_of([&] {
      std::ostringstream out;
      ML::write_packed_2(out, map, "");
    });
    for (const std::size_t seed : {std::size_t{0}, map.number_of_faces() - 1})
      walk(ML::Region(Map::Face(seed), [seed](Map::Face f) { return f == seed || f % 3 != 1; }));
  });
  return errors;
}

}  // namespace markless::test::fuzz

#endif  // MARKLESS_TEST_FUZZ_PACKED_TARGET_H
