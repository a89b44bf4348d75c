// SPDX-License-Identifier: GPL-3.0-or-later
// Two maps are overlaid, searched, and walked from a file.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/search/Trapezoidal_map_2.h>
#include <CGAL/Markless/subdivision.h>
#include <CGAL/Markless/sweep.h>
#include <CGAL/Markless/traversal.h>

#include <cstdio>
#include <iostream>

namespace ML = CGAL::Markless;
using K = CGAL::Epick;
using Map = ML::Flat_subdivision_2<K>;

Map map_of(const std::vector<K::Point_2>& ring) {
  ML::Linework_2<K> linework;
  linework.add_ring(ring, 0);
  return ML::make_subdivision_2(linework);
}

int main() {
  const Map both =
      ML::map_overlay_2(map_of({{0, 0}, {4, 0}, {4, 4}, {0, 4}}), map_of({{2, 2}, {8, 2}, {2, 8}}))
          .subdivision;
  std::cout << "the common area is "
            << ML::area_2(both, [&](Map::Face f) -> bool { return both.features(f).size() == 2; }) << '\n';

  const ML::Trapezoidal_map_2<K> search(both);
  for (const std::size_t feature : both.features(search.locate({5, 3}).face))
    std::cout << "5 3 is in feature " << feature << '\n';

  ML::write_packed_2("example_overlay.mkl", both);
  const ML::Packed_subdivision_2<K> packed = ML::open_packed_2<K>("example_overlay.mkl");
  const auto faces = ML::traverse_faces(packed);
  std::cout << "the file has " << std::distance(faces.begin(), faces.end()) << " faces\n";
  return std::remove("example_overlay.mkl");
}
