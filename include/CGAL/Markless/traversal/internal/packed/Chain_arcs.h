// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_CHAIN_ARCS_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_CHAIN_ARCS_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/subdivision/access_bases.h>
#include <CGAL/Markless/subdivision/internal/Packed_chains.h>
#include <CGAL/Markless/subdivision/internal/Ruler.h>

namespace CGAL::Markless::internal {

/// A halfedge of a packed map with chains, with its ends looked up once and for all.
struct Chain_arc {
  friend bool operator==(const Chain_arc& a, const Chain_arc& b) { return a.halfedge == b.halfedge; }

  Index halfedge = no_index;
  Index source = 0, target = 0;
  /// The segment on which it lies, if an end is a crossing.
  Index support = no_index;
};

/// As much of an access model as `Perimeter` needs, with arcs for halfedges. `Sites` is the map.
template <class Sites>
struct Chain_arcs : Subdivision_access_base {
  using Vertex = Index;
  using Halfedge = Chain_arc;

  explicit Chain_arcs(const Sites& of_map) : sites(of_map) {}

  CGAL_MARKLESS_INLINE Chain_arc arc_at(const packed::Place& p) const {
    return {sites.halfedge_at(p), sites.source(p), sites.target(p), sites.support_of(p.chain())};
  }

  static Index source(const Chain_arc& a) { return a.source; }
  static Index target(const Chain_arc& a) { return a.target; }
  static Chain_arc opposite(const Chain_arc& a) {
    return {Sites::other_halfedge(a.halfedge), a.target, a.source, a.support};
  }

  const Sites& sites;
};

template <class Sites>
struct Ruler<Chain_arcs<Sites>> {
  using Traits = typename Sites::Geom_traits;
  using Point = typename Traits::Point_2;
  using Form = Through_points;

  static constexpr bool has_doubles = true;
  static bool is_exact(const Chain_arcs<Sites>& arcs) { return arcs.sites.count(packed::crossings) == 0; }
  CGAL_MARKLESS_INLINE static Xy<double> rounded(const Chain_arcs<Sites>& arcs, Index v) {
    return arcs.sites.doubles(v);
  }

  template <int axis>
  static Comparison_result compare(const Chain_arcs<Sites>& arcs, Index v, const Point& p) {
    return arcs.sites.template compare_with_point<axis>(v, p);
  }

  CGAL_MARKLESS_INLINE static Edge_line<Point> line(const Chain_arcs<Sites>& arcs, const Chain_arc& a) {
    if (CGAL_MARKLESS_UNLIKELY(a.support != no_index))
      return arcs.sites.line_of_support(a.support, a.halfedge);
    const Xy<double> p = rounded(arcs, a.source), q = rounded(arcs, a.target);
    return {{p.x, p.y}, {q.x, q.y}, POSITIVE};
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_CHAIN_ARCS_H
