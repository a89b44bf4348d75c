// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_TRAVERSAL_LARGE_MAPS_H
#define MARKLESS_BENCHMARK_TRAVERSAL_LARGE_MAPS_H

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/subdivision/Packed_subdivision_2.h>
#include <CGAL/Markless/traversal/traverse.h>

#include <cstddef>
#include <cstdint>
#include <string>

namespace markless::bench {

using Flat = CGAL::Markless::Flat_subdivision_2<CGAL::Epick>;
using Packed = CGAL::Markless::Packed_subdivision_2<CGAL::Epick>;

/// The Delaunay triangulation of points uniform in the unit disc: about twice as many faces, and three times
/// as many edges.
Flat delaunay_flat(std::size_t points);

/// A packed map in the folder for temporary files, which is removed again.
class Packed_file {
public:
  explicit Packed_file(const Flat& flat);
  Packed_file(const Packed_file&) = delete;
  Packed_file& operator=(const Packed_file&) = delete;
  ~Packed_file();

  Packed open(bool read_ahead = false) const;
  std::size_t size() const;
  /// The share of its pages that the system holds in memory.
  double resident_share() const;
  /// Throws unless the system lets go of all of them.
  void evict() const;

private:
  std::string path_;
};

/// Counts all three kinds, each with a weight of its own. Every thread gets a copy.
struct Element_count {
  template <class Vertex>
  void visit_vertex(const Vertex&) {
    sum += 1;
  }
  template <class Edge>
  void visit_edge(const Edge&) {
    sum += std::uint64_t{1} << 20;
  }
  template <class Face>
  void visit_face(const Face&) {
    sum += std::uint64_t{1} << 40;
  }

  static Element_count split() { return {}; }
  void join(const Element_count& other) { sum += other.sum; }

  std::uint64_t sum = 0;
};

template <class Map>
std::uint64_t count_all(const Map& map) {
  Element_count count;
  CGAL::Markless::traverse(map, count);
  return count.sum;
}

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_TRAVERSAL_LARGE_MAPS_H
