// SPDX-License-Identifier: GPL-3.0-or-later
// A chessboard of 100 by 100 squares as a packed map: a window, a region, and a walk in two goes.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/subdivision/Packed_subdivision_2.h>
#include <CGAL/Markless/subdivision/write_packed_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>
#include <CGAL/Markless/traversal.h>

#include <iostream>
#include <iterator>
#include <sstream>

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;
using Map = ML::Packed_subdivision_2<CGAL::Epick>;

template <class Range>
std::ptrdiff_t size_of(const Range& range) {
  return std::distance(range.begin(), range.end());
}

int main() {
  ML::Linework_2<CGAL::Epick> lines;
  for (int i = 0; i <= 100; ++i) {
    lines.add_segment(Point(i, 0), Point(i, 100), 0);
    lines.add_segment(Point(0, i), Point(100, i), 0);
  }
  std::ostringstream file;
  ML::write_packed_2(file, ML::make_subdivision_2(lines));
  const std::string bytes = file.str();
  const Map map(bytes);

  const auto window = ML::traverse_faces(map, ML::Window_2(Point(10.5, 10.5), Point(12.5, 13.5)));
  std::cout << size_of(window) << " squares meet the window\n";

  const ML::Region strip(*window.begin(), [&](Map::Face f) -> bool {
    return f != Map::unbounded_face() && map.point(map.source(map.halfedge(f))).y() == 10;
  });
  std::cout << size_of(ML::traverse_faces(map, strip)) << " squares in its lowest row, with "
            << size_of(ML::traverse_boundary(map, strip)) << " edges round them\n";

  const std::string token = std::next(ML::traverse_faces(map).begin(), 4000).position_after().token();
  std::cout << size_of(ML::traverse_faces(map, ML::Traversal_position<Map>::from_token(token)))
            << " faces are left\n";
}
