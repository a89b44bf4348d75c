// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_GRAPH_TRAITS_FLAT_SUBDIVISION_2_H
#define CGAL_MARKLESS_SUBDIVISION_GRAPH_TRAITS_FLAT_SUBDIVISION_2_H

// Makes a Flat_subdivision_2 a `HalfedgeListGraph`, a `FaceListGraph` and a Boost `BidirectionalGraph`, with
// the properties `vertex_point`, `vertex_index`, `halfedge_index`, `edge_index`, `face_index` and
// `edge_weight`.
//
// A face of a `FaceGraph` has one boundary cycle. So here, unlike in the member functions, the faces are the
// bounded ones, and the boundary of a hole is a border. In a copy made by `copy_face_graph`, a face therefore
// covers its holes. For a mesh whose faces do not overlap, call `subdivision_to_graph_2`.

#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/subdivision/internal/Edge_length_map.h>

#include <CGAL/boost/graph/iterator.h>
#include <CGAL/boost/graph/properties.h>

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <type_traits>

namespace CGAL::Markless {
namespace internal {

template <class Traits>
struct Flat_graph_traits {
  using Graph = Flat_subdivision_2<Traits>;
  using vertex_descriptor = typename Graph::Vertex;
  using halfedge_descriptor = typename Graph::Halfedge;
  using edge_descriptor = typename Graph::Edge;
  using face_descriptor = typename Graph::Face;
  using vertex_iterator = Handle_iterator<vertex_descriptor>;
  using halfedge_iterator = Handle_iterator<halfedge_descriptor>;
  using edge_iterator = Handle_iterator<edge_descriptor>;
  using face_iterator = Handle_iterator<face_descriptor>;
  using in_edge_iterator = In_edge_iterator<Graph>;
  using out_edge_iterator = Out_edge_iterator<Graph>;
  using adjacency_iterator = Vertex_around_target_iterator<Graph>;
  using vertices_size_type = std::size_t;
  using halfedges_size_type = std::size_t;
  using edges_size_type = std::size_t;
  using faces_size_type = std::size_t;
  using degree_size_type = std::size_t;
  using directed_category = boost::undirected_tag;
  using edge_parallel_category = boost::disallow_parallel_edge_tag;
  struct traversal_category : virtual boost::bidirectional_graph_tag,
                              virtual boost::adjacency_graph_tag,
                              virtual boost::vertex_list_graph_tag,
                              virtual boost::edge_list_graph_tag {};

  static vertex_descriptor null_vertex() { return {}; }
  static halfedge_descriptor null_halfedge() { return {}; }
  static face_descriptor null_face() { return {}; }
};

using Flat_v = Typed_index<Flat_vertex>;
using Flat_h = Typed_index<Flat_halfedge>;
using Flat_e = Flat_edge;
using Flat_f = Typed_index<Flat_face>;

template <class Traits>
struct Flat_point_map {
  using key_type = Flat_v;
  using value_type = typename Traits::Point_2;
  using reference = value_type;
  using category = boost::readable_property_map_tag;

  friend value_type get(const Flat_point_map& map, key_type v) { return map.subdivision->point(v); }

  const Flat_subdivision_2<Traits>* subdivision = nullptr;
};

/// The index of a face skips the unbounded one.
template <class Handle>
struct Flat_index_map {
  using key_type = Handle;
  using value_type = std::size_t;
  using reference = value_type;
  using category = boost::readable_property_map_tag;

  value_type operator[](Handle handle) const { return handle - (std::is_same_v<Handle, Flat_f> ? 1U : 0U); }
  friend value_type get(const Flat_index_map& map, Handle handle) { return map[handle]; }
};

/// Has a `type` for the property tags that exist.
template <class Traits, class Tag>
struct Flat_property {};
template <class Traits>
struct Flat_property<Traits, vertex_point_t> : Type_tag<Flat_point_map<Traits>> {};
template <class Traits>
struct Flat_property<Traits, boost::vertex_index_t> : Type_tag<Flat_index_map<Flat_v>> {};
template <class Traits>
struct Flat_property<Traits, boost::halfedge_index_t> : Type_tag<Flat_index_map<Flat_h>> {};
template <class Traits>
struct Flat_property<Traits, boost::edge_index_t> : Type_tag<Flat_index_map<Flat_e>> {};
template <class Traits>
struct Flat_property<Traits, boost::face_index_t> : Type_tag<Flat_index_map<Flat_f>> {};
template <class Traits>
struct Flat_property<Traits, boost::edge_weight_t> : Type_tag<Edge_length_map<Flat_subdivision_2<Traits>>> {};

template <class Traits, class Tag>
struct Flat_property_map : Flat_property<Traits, Tag> {
  using const_type = typename Flat_property<Traits, Tag>::type;
};

template <class Iterator, class Graph>
Iterator_range<Iterator> around_vertex(Flat_v v, const Graph& g) {
  return {Iterator(g.halfedge(v), g), Iterator(g.halfedge(v), g, 1)};
}

}  // namespace internal

// clang-format off
/// Returns the halfedge after `h` on its boundary cycle.
template <class T> internal::Flat_h next(internal::Flat_h h, const Flat_subdivision_2<T>& g) { return g.next(h); }
/// Returns the halfedge before `h` on its boundary cycle.
template <class T> internal::Flat_h prev(internal::Flat_h h, const Flat_subdivision_2<T>& g) { return g.prev(h); }
/// Returns the other halfedge of the same edge.
template <class T> internal::Flat_h opposite(internal::Flat_h h, const Flat_subdivision_2<T>& g) { return g.opposite(h); }
/// Returns the vertex at which `h` starts.
template <class T> internal::Flat_v source(internal::Flat_h h, const Flat_subdivision_2<T>& g) { return g.source(h); }
/// Returns the vertex at which `h` ends.
template <class T> internal::Flat_v target(internal::Flat_h h, const Flat_subdivision_2<T>& g) { return g.target(h); }
/// Returns the edge of `h`, directed as `h` is.
template <class T> internal::Flat_e edge(internal::Flat_h h, const Flat_subdivision_2<T>& g) { return g.edge(h); }
/// Returns the number of vertices.
template <class T> std::size_t num_vertices(const Flat_subdivision_2<T>& g) { return g.number_of_vertices(); }
/// Returns the number of halfedges.
template <class T> std::size_t num_halfedges(const Flat_subdivision_2<T>& g) { return g.number_of_halfedges(); }
/// Returns the number of edges.
template <class T> std::size_t num_edges(const Flat_subdivision_2<T>& g) { return g.number_of_edges(); }
/// Returns the number of bounded faces.
template <class T> std::size_t num_faces(const Flat_subdivision_2<T>& g) { return g.number_of_faces() - 1; }
// clang-format on

/// Returns the first end of `e`.
template <class T>
internal::Flat_v source(internal::Flat_e e, const Flat_subdivision_2<T>& g) {
  return g.source(e.directed());
}

/// Returns the second end of `e`.
template <class T>
internal::Flat_v target(internal::Flat_e e, const Flat_subdivision_2<T>& g) {
  return g.target(e.directed());
}

/// Returns the halfedge that runs from the source of `e` to its target.
template <class T>
internal::Flat_h halfedge(internal::Flat_e e, const Flat_subdivision_2<T>&) {
  return e.directed();
}

/// Returns a halfedge that ends at a vertex, or a halfedge of the outer boundary of a face.
template <class Kind, class T>
internal::Flat_h halfedge(internal::Typed_index<Kind> element, const Flat_subdivision_2<T>& g) {
  return g.halfedge(element);
}

/// Returns the halfedge from `u` to `v`, and whether there is one. The time is linear in the degree of `v`.
template <class T>
std::pair<internal::Flat_h, bool> halfedge(internal::Flat_v u, internal::Flat_v v,
                                           const Flat_subdivision_2<T>& g) {
  for (const internal::Flat_h h : halfedges_around_target(g.halfedge(v), g)) {
    if (g.source(h) == u) return {h, true};
  }
  return {{}, false};
}

/// Returns the face on the left of `h`, or the null face if `h` is on the boundary of a hole.
template <class T>
internal::Flat_f face(internal::Flat_h h, const Flat_subdivision_2<T>& g) {
  return g.is_hole(h) ? internal::Flat_f() : g.face(h);
}

/// Returns the number of edges at `v`, by going round it.
template <class T>
std::size_t degree(internal::Flat_v v, const Flat_subdivision_2<T>& g) {
  return halfedges_around_target(g.halfedge(v), g).size();
}

/// Returns the degree of `v`.
template <class T>
std::size_t in_degree(internal::Flat_v v, const Flat_subdivision_2<T>& g) {
  return degree(v, g);
}

/// Returns the degree of `v`.
template <class T>
std::size_t out_degree(internal::Flat_v v, const Flat_subdivision_2<T>& g) {
  return degree(v, g);
}

/// Returns the edges at `v`, each with `v` as its target.
template <class T>
Iterator_range<In_edge_iterator<Flat_subdivision_2<T>>> in_edges(internal::Flat_v v,
                                                                 const Flat_subdivision_2<T>& g) {
  return internal::around_vertex<In_edge_iterator<Flat_subdivision_2<T>>>(v, g);
}

/// Returns the edges at `v`, each with `v` as its source.
template <class T>
Iterator_range<Out_edge_iterator<Flat_subdivision_2<T>>> out_edges(internal::Flat_v v,
                                                                   const Flat_subdivision_2<T>& g) {
  return internal::around_vertex<Out_edge_iterator<Flat_subdivision_2<T>>>(v, g);
}

/// Returns the neighbours of `v`.
template <class T>
Iterator_range<Vertex_around_target_iterator<Flat_subdivision_2<T>>> adjacent_vertices(
    internal::Flat_v v, const Flat_subdivision_2<T>& g) {
  return internal::around_vertex<Vertex_around_target_iterator<Flat_subdivision_2<T>>>(v, g);
}

/// Returns the edge from `u` to `v`, and whether there is one. The time is linear in the degree of `v`.
template <class T>
std::pair<internal::Flat_e, bool> edge(internal::Flat_v u, internal::Flat_v v,
                                       const Flat_subdivision_2<T>& g) {
  const auto [h, exists] = halfedge(u, v, g);
  return {exists ? g.edge(h) : internal::Flat_e(), exists};
}

/// Returns the number of halfedges on the outer boundary of `f`, by going round it.
template <class T>
std::size_t degree(internal::Flat_f f, const Flat_subdivision_2<T>& g) {
  return halfedges_around_face(g.halfedge(f), g).size();
}

/// Returns all vertices.
template <class T>
Iterator_range<internal::Handle_iterator<internal::Flat_v>> vertices(const Flat_subdivision_2<T>& g) {
  return g.vertices();
}

/// Returns all halfedges.
template <class T>
Iterator_range<internal::Handle_iterator<internal::Flat_h>> halfedges(const Flat_subdivision_2<T>& g) {
  return g.halfedges();
}

/// Returns all edges.
template <class T>
Iterator_range<internal::Handle_iterator<internal::Flat_e>> edges(const Flat_subdivision_2<T>& g) {
  return g.edges();
}

/// Returns the bounded faces.
template <class T>
Iterator_range<internal::Handle_iterator<internal::Flat_f>> faces(const Flat_subdivision_2<T>& g) {
  return internal::handle_range<internal::Flat_f>(1, g.number_of_faces());
}

/// Returns a property map: `vertex_point`, `vertex_index`, `halfedge_index`, `edge_index`, `face_index`, or
/// `edge_weight`, which is the length in doubles. The index of a face is one less than its number, since the
/// unbounded face is left out.
template <class Tag, class T>
typename internal::Flat_property<T, Tag>::type get(Tag, [[maybe_unused]] const Flat_subdivision_2<T>& g) {
  if constexpr (std::is_same_v<Tag, vertex_point_t> || std::is_same_v<Tag, boost::edge_weight_t>) {
    return {&g};
  } else {
    return {};
  }
}

/// Returns the value of such a property for one element.
template <class Tag, class T, class Map = typename internal::Flat_property<T, Tag>::type>
typename Map::value_type get(Tag tag, const Flat_subdivision_2<T>& g, typename Map::key_type key) {
  return get(get(tag, g), key);
}

}  // namespace CGAL::Markless

template <class T>
struct boost::graph_traits<CGAL::Markless::Flat_subdivision_2<T>>
    : CGAL::Markless::internal::Flat_graph_traits<T> {};
template <class T>
struct boost::graph_traits<const CGAL::Markless::Flat_subdivision_2<T>>
    : CGAL::Markless::internal::Flat_graph_traits<T> {};

// One for each tag, since CGAL has its own partial specialisations for the dynamic ones.
#define CGAL_MARKLESS_FLAT_PROPERTY(TAG)                                       \
  template <class T>                                                           \
  struct boost::property_map<CGAL::Markless::Flat_subdivision_2<T>, TAG>       \
      : CGAL::Markless::internal::Flat_property_map<T, TAG> {};                \
  template <class T>                                                           \
  struct boost::property_map<const CGAL::Markless::Flat_subdivision_2<T>, TAG> \
      : CGAL::Markless::internal::Flat_property_map<T, TAG> {};                \
  template <class T>                                                           \
  struct CGAL::graph_has_property<CGAL::Markless::Flat_subdivision_2<T>, TAG> : CGAL::Tag_true {};

CGAL_MARKLESS_FLAT_PROPERTY(CGAL::vertex_point_t)
CGAL_MARKLESS_FLAT_PROPERTY(boost::vertex_index_t)
CGAL_MARKLESS_FLAT_PROPERTY(boost::halfedge_index_t)
CGAL_MARKLESS_FLAT_PROPERTY(boost::edge_index_t)
CGAL_MARKLESS_FLAT_PROPERTY(boost::face_index_t)
CGAL_MARKLESS_FLAT_PROPERTY(boost::edge_weight_t)
#undef CGAL_MARKLESS_FLAT_PROPERTY

#endif  // CGAL_MARKLESS_SUBDIVISION_GRAPH_TRAITS_FLAT_SUBDIVISION_2_H
