// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_NUMBERING_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_NUMBERING_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Spatial_sort_traits_adapter_2.h>
#include <CGAL/hilbert_sort.h>
#include <CGAL/property_map.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <string>
#include <vector>

namespace CGAL::Markless::internal {

/// A new order of some elements, and the way back.
struct Renumbering {
  /// By the new numbers.
  std::vector<Index> old;
  /// By the old numbers.
  std::vector<Index> fresh;

  void invert(std::size_t count) {
    fresh.assign(count, no_index);
    for (std::size_t i = 0; i < old.size(); ++i) fresh[old[i]] = static_cast<Index>(i);
  }
};

/// The order in which a packed map holds the elements of a flat one. The vertices follow a Hilbert curve,
/// each edge its left end, and each face its entry; so what lies close in the plane lies close in the file.
template <class Traits>
class Packed_numbering {
  using Flat = Flat_subdivision_2<Traits>;
  using Doubles = Simple_cartesian<double>;

public:
  explicit Packed_numbering(const Flat& flat) : a_(flat.internal_arrays()) {
    order_vertices();
    order_edges();
    order_cycles();
    order_isolated();
  }

  /// Throws unless a point of the input is a pair of doubles.
  Doubles::Point_2 doubles_of(Index site) const {
    const Doubles::Point_2 p = a_.pool.template construct<Doubles::Point_2>(site);
    if constexpr (!has_floating_coordinates<typename Traits::Point_2>()) {
      if (a_.pool.is_crossing(site)) return p;
      using Number = typename Site_pool<Traits>::Exact_number;
      const Xy<Number> exact = a_.pool.exact(site);
      if (!std::isfinite(p.x()) || !std::isfinite(p.y()) || exact.x != Number(p.x()) ||
          exact.y != Number(p.y()))
        throw Invalid_input_error("a packed map holds doubles, and the input point near (" +
                                  std::to_string(p.x()) + ", " + std::to_string(p.y()) +
                                  ") has other coordinates");
    }
    return p;
  }

  Index halfedge(Index old) const { return 2 * edges.fresh[old / 2] + old % 2; }

  /// By the old numbers.
  std::vector<Doubles::Point_2> points;
  Renumbering vertices, edges, faces;
  /// Among the old cycles, and the old records of isolated vertices.
  Renumbering holes, isolated;

private:
  void order_vertices() {
    points.reserve(a_.vertex_sites.size());
    for (const Index site : a_.vertex_sites) points.push_back(doubles_of(site));
    std::vector<std::size_t> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    using Point_map = Pointer_property_map<Doubles::Point_2>::type;
    CGAL::hilbert_sort(order.begin(), order.end(),
                       Spatial_sort_traits_adapter_2<Doubles, Point_map>(Point_map(points.data())));
    for (const std::size_t v : order) vertices.old.push_back(static_cast<Index>(v));
    vertices.invert(points.size());
  }

  /// The edges from one vertex stay together, in the order of their slopes.
  void order_edges() {
    std::vector<Index> first_edge(points.size() + 1);
    for (std::size_t e = 0; e < a_.supports.size(); ++e) ++first_edge[a_.halfedges[2 * e + 1].target + 1];
    std::partial_sum(first_edge.begin(), first_edge.end(), first_edge.begin());
    edges.old.reserve(a_.supports.size());
    for (const Index v : vertices.old) {
      for (Index e = first_edge[v]; e < first_edge[v + 1]; ++e) edges.old.push_back(e);
    }
    edges.invert(a_.supports.size());
  }

  void order_cycles() {
    faces.old = {0};
    for (const Index e : edges.old) {
      for (const Index h : {2 * e, 2 * e + 1}) {
        const Index cycle = a_.halfedges[h].cycle, face = a_.cycles[cycle].face;
        if (a_.cycles[cycle].start != h) continue;
        if (face != 0 && a_.faces[face].first_cycle == cycle) {
          faces.old.push_back(face);
        } else {
          holes.old.push_back(cycle);
        }
      }
    }
    faces.invert(a_.faces.size());
    group_by_face(holes, a_.cycles);
  }

  void order_isolated() {
    for (const Index v : vertices.old) {
      if (a_.vertex_links[v] >= a_.isolated_bit) isolated.old.push_back(a_.vertex_links[v] - a_.isolated_bit);
    }
    group_by_face(isolated, a_.isolated);
  }

  template <class Records>
  void group_by_face(Renumbering& order, const Records& records) const {
    std::stable_sort(order.old.begin(), order.old.end(), [&](Index i, Index j) -> bool {
      return faces.fresh[records[i].face] < faces.fresh[records[j].face];
    });
    order.invert(records.size());
  }

  const Flat_arrays<Traits>& a_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_NUMBERING_H
