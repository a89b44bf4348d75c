// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_VORONOI_ADAPTOR_ACCESS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_VORONOI_ADAPTOR_ACCESS_H

#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/subdivision/access_bases.h>
#include <CGAL/Markless/subdivision/internal/Habitat.h>
#include <CGAL/Markless/subdivision/internal/curve_kinds.h>

#include <CGAL/Triangulation_utils_2.h>
#include <CGAL/assertions.h>

#include <algorithm>
#include <cstddef>
#include <mutex>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

template <class T>
using Voronoi_adaptor_probe = std::void_t<typename T::Delaunay_graph, typename T::Adaptation_policy>;

template <class Rejector>
using Inner_edge_rejector = typename Rejector::Edge_rejector;
template <class Rejector>
using Inner_face_rejector = typename Rejector::Face_rejector;

/// The rejector that a caching one wraps, or any other one as it is.
template <class Rejector>
auto uncached_rejector() {
  if constexpr (is_detected<Inner_edge_rejector, Rejector>) {
    return Inner_edge_rejector<Rejector>();
  } else if constexpr (is_detected<Inner_face_rejector, Rejector>) {
    return Inner_face_rejector<Rejector>();
  } else {
    return Rejector();
  }
}

/// The links of a `CGAL::Voronoi_diagram_2`, over any Delaunay graph and with any policy.
///
/// The adaptor's own handles allocate to find a vertex, and with a caching policy they write to the diagram.
/// So this follows the Delaunay graph itself. The halfedge (f, i) is dual to the edge i of the triangle f,
/// ends at the vertex of f, and belongs to the cell of the site `ccw(i)`.
template <class Diagram>
class Voronoi_adaptor_access : public Subdivision_access_base {
  using Graph = typename Diagram::Delaunay_graph;
  using Dart = typename Graph::Edge;
  using Cached_rejector = typename Diagram::Adaptation_policy::Edge_rejector;
  using Turn = Triangulation_cw_ccw_2;

public:
  using Vertex = typename Diagram::Vertex_handle;
  using Halfedge = typename Diagram::Halfedge_handle;
  using Edge = Halfedge;
  using Face = typename Diagram::Face_handle;
  using Site = typename Graph::Vertex_handle;

  static constexpr Habitat habitat = Habitat::voronoi;

  explicit Voronoi_adaptor_access(const Diagram& diagram) : diagram_(&diagram) {}

  // With sites on a line, the adaptor asks no rejector.
  Halfedge next(const Halfedge& h) const {
    return is_flat() ? h->next() : handle(first_from(turned(h->dual())));
  }

  Halfedge prev(const Halfedge& h) const {
    if (is_flat()) return h->previous();
    Dart dart = h->dual();
    do {
      dart = mirrored(dart);
      dart.second = Turn::ccw(dart.second);
    } while (is_left_out(dart));
    return handle(dart);
  }

  /// A cell without area lies between two cells, and is passed over.
  Halfedge opposite(const Halfedge& h) const {
    if (is_flat()) return h->opposite();
    const Dart twin = mirrored(h->dual());
    return handle(is_rejected(site_of(twin)) ? mirrored(following(twin)) : twin);
  }

  static Edge edge(const Halfedge& h) { return h; }
  static Face face(const Halfedge& h) { return h->face(); }

  /// Whether `h` has a target, and is the one halfedge that reports it.
  bool names_target(const Halfedge& h) const {
    if (!h->has_target()) return false;
    const Dart first = h->dual();
    for (Dart dart = mirrored(following(first)); dart != first; dart = mirrored(following(dart))) {
      if (dart < first && !is_rejected(site_of(dart))) return false;
    }
    return true;
  }

  /// As in the adaptor, the least of the triangles with one circle stands for them all.
  Vertex target(const Halfedge& h) const {
    const Dart first = h->dual();
    typename Graph::Face_handle least = first.first;
    for (Dart dart = mirrored(following(first)); dart != first; dart = mirrored(following(dart)))
      least = std::min(least, dart.first);
    return diagram_->dual(least);
  }

  Iterator_range<typename Graph::Finite_vertices_iterator> items() const {
    return {graph().finite_vertices_begin(), graph().finite_vertices_end()};
  }

  bool has_cell(Site site) const { return is_flat() || !is_rejected(site); }
  Face cell_of(Site site) const { return diagram_->dual(site); }
  /// The cell of a weighted point may be a single point, which no policy of CGAL's rejects.
  bool has_edges(Site site) const {
    if (is_flat()) return graph().dimension() > 0;
    const Dart first = dart_of(site);
    for (Dart dart = first; is_left_out(dart);) {
      dart = turned(dart);
      if (dart == first) return false;
    }
    return true;
  }

  Halfedge face_halfedge(const Face& f) const {
    return is_flat() ? f->halfedge() : handle(first_from(dart_of(f->dual())));
  }

  typename Diagram::Site_2 site(Site v) const {
    return diagram_->adaptation_traits().access_site_2_object()(v);
  }

  /// Only a bound, which is never reached.
  std::size_t number_of_halfedges() const { return 6 * graph().number_of_vertices() + 1; }

private:
  const Graph& graph() const { return diagram_->dual(); }
  bool is_flat() const { return graph().dimension() < 2; }

  static Site site_of(const Dart& dart) { return dart.first->vertex(Turn::ccw(dart.second)); }
  static Dart dart_of(Site site) { return {site->face(), Turn::cw(site->face()->index(site))}; }
  bool is_left_out(const Dart& dart) const { return graph().is_infinite(dart) || is_rejected(dart); }
  Dart mirrored(const Dart& dart) const {
    return {dart.first->neighbor(dart.second), graph().tds().mirror_index(dart.first, dart.second)};
  }
  Dart turned(const Dart& dart) const { return mirrored({dart.first, Turn::cw(dart.second)}); }

  /// The next round the same site that has a length, even if it is at infinity.
  Dart following(Dart dart) const {
    do {
      dart = turned(dart);
    } while (is_rejected(dart));
    return dart;
  }

  Dart first_from(Dart dart) const {
    while (is_left_out(dart)) dart = turned(dart);
    return dart;
  }

  bool is_rejected(const Dart& dart) const {
    return uncached_rejector<Cached_rejector>()(graph(), dart.first, dart.second);
  }
  bool is_rejected(Site site) const {
    return uncached_rejector<typename Diagram::Adaptation_policy::Face_rejector>()(graph(), site);
  }

  Halfedge handle(const Dart& dart) const {
    // A precondition of the adaptor asks the cache.
    CGAL_precondition_code(const std::unique_lock<std::mutex> guard = lock_of_cache());
    return diagram_->dual(dart);
  }

  static std::unique_lock<std::mutex> lock_of_cache() {
    if constexpr (!is_detected<Inner_edge_rejector, Cached_rejector>) return {};
    return std::unique_lock<std::mutex>(curve_cache_lock());
  }

  const Diagram* diagram_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_VORONOI_ADAPTOR_ACCESS_H
