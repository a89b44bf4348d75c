// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_GRAPH_ACCESS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_GRAPH_ACCESS_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/subdivision/access_bases.h>
#include <CGAL/Markless/subdivision/internal/Habitat.h>

#include <CGAL/Kernel_traits.h>
#include <CGAL/Projection_traits_xy_3.h>
#include <CGAL/Surface_mesh/Surface_mesh_fwd.h>
#include <CGAL/boost/graph/properties.h>

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

template <class Graph>
using Graph_face = typename boost::graph_traits<Graph>::face_descriptor;

/// It does not ask `graph_traits`, which fails to compile for a type that is no graph.
template <class Graph>
using Halfedge_graph_probe = decltype(halfedges(std::declval<const Graph&>()));

/// A graph without faces has its boundary cycles for faces, each named by one of its halfedges.
template <class Graph, class = void>
struct Face_or_cycle : Type_tag<typename boost::graph_traits<Graph>::halfedge_descriptor> {};
template <class Graph>
struct Face_or_cycle<Graph, std::void_t<Graph_face<Graph>>> : Type_tag<Graph_face<Graph>> {};

template <class Point>
void accept_surface_mesh(const Surface_mesh<Point>*);
template <class Graph>
using Surface_mesh_probe = decltype(accept_surface_mesh(std::declval<const Graph*>()));
template <class Graph>
using Polyhedron_halfedge_count = decltype(std::declval<const Graph&>().size_of_halfedges());

/// The BGL's free functions. Inside a model its members of the same names would hide them.
template <class Graph>
struct Bgl {
  using Vertex = typename boost::graph_traits<Graph>::vertex_descriptor;
  using Halfedge = typename boost::graph_traits<Graph>::halfedge_descriptor;
  using Edge = typename boost::graph_traits<Graph>::edge_descriptor;
  using Face = typename Face_or_cycle<Graph>::type;
  using Vertex_iterator = typename boost::graph_traits<Graph>::vertex_iterator;

  static Halfedge next_of(Halfedge h, const Graph& g) { return next(h, g); }
  static Halfedge prev_of(Halfedge h, const Graph& g) { return prev(h, g); }
  static Halfedge opposite_of(Halfedge h, const Graph& g) { return opposite(h, g); }
  static Vertex target_of(Halfedge h, const Graph& g) { return target(h, g); }
  static Edge edge_of(Halfedge h, const Graph& g) { return edge(h, g); }
  static Face face_of(Halfedge h, const Graph& g) { return face(h, g); }
  template <class Element>
  static Halfedge halfedge_of(Element element, const Graph& g) {
    return halfedge(element, g);
  }
};

/// The SubdivisionAccess model for a `HalfedgeGraph` that can list its vertices and halfedges.
template <class Graph, class PointMap, class Traits>
class Graph_access : public Straight_edge_access_base<Graph_access<Graph, PointMap, Traits>, Traits> {
  using Base = Straight_edge_access_base<Graph_access, Traits>;
  using G = Bgl<Graph>;

  static constexpr bool has_faces = is_detected<Graph_face, Graph>;
  static constexpr bool is_surface_mesh = is_detected<Surface_mesh_probe, Graph>;

public:
  using Vertex = typename G::Vertex;
  using Halfedge = typename G::Halfedge;
  using Edge = typename G::Edge;
  using Face = typename G::Face;
  using Vertex_iterator = typename G::Vertex_iterator;

  static constexpr Habitat habitat =
      has_faces && dimension_of<std::decay_t<typename boost::property_traits<PointMap>::value_type>>() == 3
          ? Habitat::plane_or_surface
          : Habitat::plane;

  Graph_access(const Graph& graph, const PointMap& points, const Traits& traits)
      : Base(traits), graph_(&graph), points_(points) {}

  Halfedge next(Halfedge h) const { return G::next_of(h, *graph_); }
  Halfedge prev(Halfedge h) const { return G::prev_of(h, *graph_); }
  Halfedge opposite(Halfedge h) const {
    // The same as the mesh's own answer, which takes a conditional move to get.
    if constexpr (is_surface_mesh) {
      return Halfedge(twin_of(h.idx()));
    } else {
      return G::opposite_of(h, *graph_);
    }
  }
  Vertex source(Halfedge h) const { return target(opposite(h)); }
  Vertex target(Halfedge h) const { return G::target_of(h, *graph_); }
  Edge edge(Halfedge h) const { return G::edge_of(h, *graph_); }
  Halfedge halfedge(Vertex v) const { return G::halfedge_of(v, *graph_); }

  Face face(Halfedge h) const {
    if constexpr (has_faces) {
      return G::face_of(h, *graph_);
    } else {
      return h;
    }
  }

  Halfedge face_halfedge(Face f) const {
    if constexpr (has_faces) {
      return G::halfedge_of(f, *graph_);
    } else {
      return f;
    }
  }

  bool has_vertex(Vertex v) const { return has(v); }
  bool has_halfedge(Halfedge h) const { return has(h); }
  bool has_face(Face f) const { return has(f); }

  static bool is_real_face([[maybe_unused]] Face f) {
    if constexpr (has_faces) return f != boost::graph_traits<Graph>::null_face();
    return true;
  }

  typename boost::property_traits<PointMap>::reference point(Vertex v) const { return get(points_, v); }

  /// The last neighbour of a face is tested after all the other children, so there is time to fetch it.
  CGAL_MARKLESS_INLINE void prefetch_at_entry([[maybe_unused]] Halfedge entry) const {
    if constexpr (is_surface_mesh && std::is_lvalue_reference_v<decltype(point(Vertex()))>) {
      const Halfedge neighbor = opposite(prev(entry));
      prefetch(&point(source(prev(neighbor))));
      keep_load(next(next(neighbor)).idx());
    }
  }

  Vertex_iterator vertices_begin() const { return vertices(*graph_).first; }
  Vertex_iterator vertices_end() const { return vertices(*graph_).second; }
  bool is_isolated(Vertex v) const { return halfedge(v) == boost::graph_traits<Graph>::null_halfedge(); }

  /// Goes through the halfedges, up to the first on a border, unless triangles account for them all.
  bool has_border() const {
    if constexpr (is_surface_mesh) {
      if (number_of_halfedges() == 3 * std::size_t{graph_->number_of_faces()}) return false;
    }
    return std::any_of(halfedges(*graph_).first, halfedges(*graph_).second,
                       [this](Halfedge h) -> bool { return !is_real_face(face(h)); });
  }

  /// `num_halfedges` will not do: it may count removed ones.
  std::size_t number_of_halfedges() const {
    if constexpr (is_surface_mesh) {
      return graph_->number_of_halfedges();
    } else if constexpr (is_detected<Polyhedron_halfedge_count, Graph>) {
      return graph_->size_of_halfedges();
    } else {
      return static_cast<std::size_t>(std::distance(halfedges(*graph_).first, halfedges(*graph_).second));
    }
  }

private:
  template <class Element>
  bool has([[maybe_unused]] Element element) const {
    if constexpr (is_surface_mesh) return graph_->has_valid_index(element) && !graph_->is_removed(element);
    return true;
  }

  const Graph* graph_;
  PointMap points_;
};

/// The point map of the named parameters, or the graph's own, which it need not have otherwise.
template <class Graph, class NamedParameters,
          bool = has_parameter<internal_np::vertex_point_t, NamedParameters>>
struct Vertex_points {
  using type = Parameter_type<internal_np::vertex_point_t, NamedParameters, internal_np::Param_not_found>;
  static type of(const Graph&, const NamedParameters& np) {
    return parameter_of(np, internal_np::vertex_point);
  }
};
template <class Graph, class NamedParameters>
struct Vertex_points<Graph, NamedParameters, false> {
  using type = typename boost::property_map<Graph, vertex_point_t>::const_type;
  static type of(const Graph& graph, const NamedParameters&) { return get(vertex_point, graph); }
};

template <class Graph, class NamedParameters>
struct Graph_access_maker {
  using Points = Vertex_points<Graph, NamedParameters>;
  using Point = std::decay_t<typename boost::property_traits<typename Points::type>::value_type>;
  using Kernel = typename Kernel_traits<Point>::Kernel;
  // Points in space are a terrain, seen from above.
  using Default_traits =
      std::conditional_t<dimension_of<Point>() == 3, Projection_traits_xy_3<Kernel>, Kernel>;
  using Traits = Geom_traits_parameter<NamedParameters, Default_traits>;
  using type = Graph_access<Graph, typename Points::type, Traits>;

  static type make(const Graph& graph, const NamedParameters& np) {
    return type(graph, Points::of(graph, np), geom_traits_parameter<Traits>(np));
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_GRAPH_ACCESS_H
