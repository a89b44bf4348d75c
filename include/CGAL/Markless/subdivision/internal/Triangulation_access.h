// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_TRIANGULATION_ACCESS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_TRIANGULATION_ACCESS_H

#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/subdivision/access_bases.h>

#include <CGAL/boost/graph/internal/graph_traits_2D_TDS_helper.h>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace CGAL {
template <class Gt, class Tds>
class Triangulation_2;
}  // namespace CGAL

namespace CGAL::Markless::internal {

template <class Gt, class Tds>
void accept_triangulation(const Triangulation_2<Gt, Tds>*);
template <class T>
using Triangulation_probe = decltype(accept_triangulation(std::declval<const T*>()));

/// The SubdivisionAccess model for the `Triangulation_2` family, with the descriptors of its graph traits.
///
/// Those traits work in dimension 2 alone, hence a model of its own. The halfedge (f, i) lies in f, opposite
/// vertex i; the finite edges of the infinite faces make up the border. In dimension 1 a "face" is an edge:
/// (f, 2) runs from its vertex 0 to its vertex 1, as in CGAL, and (f, 3) runs back.
template <class Triangulation, class Traits>
class Triangulation_access
    : public Straight_edge_access_base<Triangulation_access<Triangulation, Traits>, Traits> {
  using Base = Straight_edge_access_base<Triangulation_access, Traits>;
  using Stored_point = typename Triangulation::Vertex::Point;

  static constexpr bool is_weighted = !std::is_same_v<Stored_point, typename Traits::Point_2>;
  static constexpr int along = 2;
  static constexpr int back = 3;

public:
  using Vertex = typename Triangulation::Vertex_handle;
  using Halfedge = CGAL::internal::TDS2_halfedge_descriptor<Triangulation>;
  using Edge = CGAL::internal::TDS2_edge_descriptor<Triangulation>;
  using Face = typename Triangulation::Face_handle;
  using Vertex_iterator = typename Triangulation::Finite_vertex_handles::iterator;
  using Point_reference =
      std::conditional_t<is_weighted, typename Traits::Point_2, const typename Traits::Point_2&>;

  static constexpr bool is_connected = true;

  Triangulation_access(const Triangulation& triangulation, const Traits& traits)
      : Base(traits),
        triangulation_(&triangulation),
        infinite_(triangulation.infinite_vertex()),
        is_chain_(triangulation.dimension() == 1) {}

  Halfedge next(const Halfedge& h) const {
    if (is_chain_) return next_in_chain(h);
    return is_border(h) ? border_in(h.first->neighbor(ccw(h.second))) : Halfedge(h.first, ccw(h.second));
  }

  Halfedge prev(const Halfedge& h) const {
    if (is_chain_) return opposite(next_in_chain(opposite(h)));
    return is_border(h) ? border_in(h.first->neighbor(cw(h.second))) : Halfedge(h.first, cw(h.second));
  }

  Halfedge opposite(const Halfedge& h) const {
    if (is_chain_) return {h.first, along + back - h.second};
    const Face neighbor = h.first->neighbor(h.second);
    return {neighbor, ccw(neighbor->index(source(h)))};
  }

  Vertex source(const Halfedge& h) const { return h.first->vertex(h.second == back ? 1 : ccw(h.second)); }
  Vertex target(const Halfedge& h) const { return h.first->vertex(h.second == back ? 0 : cw(h.second)); }
  Edge edge(const Halfedge& h) const { return {h.first, is_chain_ ? along : h.second}; }
  Face face(const Halfedge& h) const { return is_chain_ || is_border(h) ? Face() : h.first; }
  static bool is_real_face(Face f) { return f != Face(); }

  Halfedge halfedge(Vertex v) const {
    Face f = v->face();
    if (is_chain_) {
      if (f->has_vertex(infinite_)) f = f->neighbor(f->index(infinite_));
      return {f, f->vertex(1) == v ? along : back};
    }
    if (!f->has_vertex(infinite_)) return {f, ccw(f->index(v))};
    const Halfedge border = border_in(f);
    return target(border) == v ? border : prev(border);
  }

  /// For an infinite face, its halfedge on the border. In dimension 1, a halfedge near the "face".
  Halfedge face_halfedge(Face f) const {
    if (is_chain_) return halfedge(f->vertex(f->vertex(0) == infinite_ ? 1 : 0));
    return f->has_vertex(infinite_) ? border_in(f) : Halfedge(f, 0);
  }

  bool has_vertex(Vertex v) const {
    if constexpr (is_weighted) {
      if (v->is_hidden()) return false;
    }
    return v != infinite_;
  }
  bool has_halfedge(const Halfedge& h) const { return source(h) != infinite_ && target(h) != infinite_; }

  Point_reference point(Vertex v) const {
    if constexpr (is_weighted) {
      return v->point().point();
    } else {
      return v->point();
    }
  }

  Vertex_iterator vertices_begin() const { return triangulation_->finite_vertex_handles().begin(); }
  Vertex_iterator vertices_end() const { return triangulation_->finite_vertex_handles().end(); }
  bool is_isolated(Vertex) const { return triangulation_->dimension() < 1; }

  std::size_t number_of_halfedges() const {
    if (triangulation_->dimension() < 1) return 0;
    // The data structure closes the triangulation to a cycle or a sphere with the infinite vertex.
    const std::size_t cells = triangulation_->tds().faces().size();
    if (is_chain_) return 2 * (cells - 2);
    return 3 * cells - 2 * triangulation_->degree(infinite_);
  }

private:
  static int ccw(int i) { return Triangulation::ccw(i); }
  static int cw(int i) { return Triangulation::cw(i); }

  bool is_border(const Halfedge& h) const { return h.first->vertex(h.second) == infinite_; }
  Halfedge border_in(Face infinite_face) const { return {infinite_face, infinite_face->index(infinite_)}; }

  Halfedge next_in_chain(const Halfedge& h) const {
    const Face ahead = h.first->neighbor(h.second == along ? 0 : 1);
    if (ahead->has_vertex(infinite_)) return opposite(h);
    return {ahead, ahead->vertex(0) == target(h) ? along : back};
  }

  const Triangulation* triangulation_;
  Vertex infinite_;
  bool is_chain_;
};

template <class Triangulation, class NamedParameters>
struct Triangulation_access_maker {
  static_assert(!has_parameter<internal_np::vertex_point_t, NamedParameters>,
                "A triangulation is drawn by its own points: it takes no vertex_point_map.");
  using Traits = Geom_traits_parameter<NamedParameters, typename Triangulation::Geom_traits>;
  using type = Triangulation_access<Triangulation, Traits>;

  static type make(const Triangulation& triangulation, const NamedParameters& np) {
    return type(triangulation, parameters::choose_parameter(parameter_of(np, internal_np::geom_traits),
                                                            triangulation.geom_traits()));
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_TRIANGULATION_ACCESS_H
