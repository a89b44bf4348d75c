// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_ARRANGEMENT_GRAPH_H
#define CGAL_MARKLESS_SUBDIVISION_ARRANGEMENT_GRAPH_H

#include <CGAL/Markless/subdivision/internal/Arrangement_geometry.h>
#include <CGAL/Markless/subdivision/internal/Arrangement_graph_traits.h>

#include <CGAL/Iterator_range.h>
#include <CGAL/boost/graph/properties.h>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>

#include <cstddef>
#include <unordered_map>
#include <utility>

namespace CGAL::Markless {

/// Lets BGL code use a bounded arrangement as a `HalfedgeGraph` and a `FaceGraph`, with lists of all four
/// kinds of element, and as a Boost `BidirectionalGraph`.
///
/// The descriptors of vertices, halfedges and faces are the arrangement's const handles; `halfedge(e, graph)`
/// gives the handle of an edge. A face of a `FaceGraph` has one boundary cycle, so the faces here are the
/// bounded ones, each with its outer boundary, and the boundary of a hole is a border. In a copy made by
/// `copy_face_graph`, a face therefore covers its holes and the faces in them. For a mesh whose faces do not
/// overlap, call `subdivision_to_graph_2`.
///
/// The properties are `vertex_point`, `vertex_index` and `edge_weight`. The constructor numbers the vertices,
/// in O(n) time and space. The graph is valid until the arrangement changes.
///
/// \tparam Arrangement an `Arrangement_2` without unbounded edges
template <class Arrangement>
class Arrangement_graph {
  static_assert(!internal::is_detected<internal::Frame_probe, Arrangement>,
                "A HalfedgeGraph has no edges without end points: the arrangement must be bounded.");

  using Self = Arrangement_graph;
  using Traits = boost::graph_traits<Self>;
  using vertex_descriptor = typename Traits::vertex_descriptor;
  using halfedge_descriptor = typename Traits::halfedge_descriptor;
  using edge_descriptor = typename Traits::edge_descriptor;
  using face_descriptor = typename Traits::face_descriptor;
  using vertex_iterator = typename Traits::vertex_iterator;
  using halfedge_iterator = typename Traits::halfedge_iterator;
  using edge_iterator = typename Traits::edge_iterator;
  using face_iterator = typename Traits::face_iterator;
  using in_edge_iterator = typename Traits::in_edge_iterator;
  using out_edge_iterator = typename Traits::out_edge_iterator;
  using adjacency_iterator = typename Traits::adjacency_iterator;

  using Point_map = internal::Arrangement_point_map<Arrangement>;
  using Index_map = internal::Arrangement_index_map<vertex_descriptor>;

public:
  /// Makes a view of `arrangement`, which must outlive the graph.
  explicit Arrangement_graph(const Arrangement& arrangement) : arrangement_(&arrangement) {
    indices_.reserve(arrangement.number_of_vertices());
    for (const vertex_descriptor& v : vertices(*this)) indices_.emplace(v, indices_.size());
  }
  /// A temporary arrangement is refused.
  explicit Arrangement_graph(const Arrangement&&) = delete;

  /// Returns the arrangement.
  const Arrangement& arrangement() const { return *arrangement_; }

  /// Returns the halfedge after `h` on its boundary cycle.
  friend halfedge_descriptor next(halfedge_descriptor h, const Self&) { return h->next(); }
  /// Returns the halfedge before `h` on its boundary cycle.
  friend halfedge_descriptor prev(halfedge_descriptor h, const Self&) { return h->prev(); }
  /// Returns the other halfedge of the same edge.
  friend halfedge_descriptor opposite(halfedge_descriptor h, const Self&) { return h->twin(); }
  /// Returns the vertex at which `h` starts.
  friend vertex_descriptor source(halfedge_descriptor h, const Self&) { return h->source(); }
  /// Returns the vertex at which `h` ends.
  friend vertex_descriptor target(halfedge_descriptor h, const Self&) { return h->target(); }
  /// Returns the first end of `e`.
  friend vertex_descriptor source(edge_descriptor e, const Self&) { return e.halfedge()->source(); }
  /// Returns the second end of `e`.
  friend vertex_descriptor target(edge_descriptor e, const Self&) { return e.halfedge()->target(); }
  /// Returns the edge of `h`.
  friend edge_descriptor edge(halfedge_descriptor h, const Self&) { return edge_descriptor(h); }
  /// Returns the arrangement's handle for `e`.
  friend halfedge_descriptor halfedge(edge_descriptor e, const Self&) { return e.halfedge(); }
  /// Returns a halfedge of the outer boundary of `f`.
  friend halfedge_descriptor halfedge(face_descriptor f, const Self&) { return f->outer_ccb(); }

  /// Returns a halfedge that ends at `v`, or the null halfedge if `v` is isolated.
  friend halfedge_descriptor halfedge(vertex_descriptor v, const Self&) {
    return v->is_isolated() ? Traits::null_halfedge() : halfedge_descriptor(v->incident_halfedges());
  }

  /// Returns the face on the left of `h`, or the null face if `h` is on the boundary of a hole.
  friend face_descriptor face(halfedge_descriptor h, const Self&) {
    return h->is_on_inner_ccb() ? Traits::null_face() : h->face();
  }

  /// Returns a halfedge from `u` to `v`, and whether there is one. The time is linear in the degree of `u`.
  friend std::pair<halfedge_descriptor, bool> halfedge(vertex_descriptor u, vertex_descriptor v,
                                                       const Self& g) {
    for (const edge_descriptor& e : out_edges(u, g)) {
      if (target(e, g) == v) return {e.halfedge(), true};
    }
    return {Traits::null_halfedge(), false};
  }

  /// Returns an edge from `u` to `v`, and whether there is one. The time is linear in the degree of `u`.
  friend std::pair<edge_descriptor, bool> edge(vertex_descriptor u, vertex_descriptor v, const Self& g) {
    const std::pair<halfedge_descriptor, bool> found = halfedge(u, v, g);
    return {edge_descriptor(found.first), found.second};
  }

  /// Returns all vertices.
  friend Iterator_range<vertex_iterator> vertices(const Self& g) {
    return {vertex_iterator(g.arrangement().vertices_begin()),
            vertex_iterator(g.arrangement().vertices_end())};
  }

  /// Returns all halfedges.
  friend Iterator_range<halfedge_iterator> halfedges(const Self& g) {
    return {halfedge_iterator(g.arrangement().halfedges_begin()),
            halfedge_iterator(g.arrangement().halfedges_end())};
  }

  /// Returns all edges.
  friend Iterator_range<edge_iterator> edges(const Self& g) {
    return {edge_iterator(g.arrangement().edges_begin()), edge_iterator(g.arrangement().edges_end())};
  }

  /// Returns the bounded faces.
  friend Iterator_range<face_iterator> faces(const Self& g) {
    const typename face_iterator::base_type first(g.arrangement().faces_begin()),
        last(g.arrangement().faces_end());
    return {face_iterator(first, last), face_iterator(last, last)};
  }

  /// Returns the edges at `v`, each with `v` as its target.
  friend Iterator_range<in_edge_iterator> in_edges(vertex_descriptor v, const Self& g) {
    return around<in_edge_iterator>(v, g);
  }

  /// Returns the edges at `v`, each with `v` as its source.
  friend Iterator_range<out_edge_iterator> out_edges(vertex_descriptor v, const Self& g) {
    return around<out_edge_iterator>(v, g);
  }

  /// Returns the neighbours of `v`.
  friend Iterator_range<adjacency_iterator> adjacent_vertices(vertex_descriptor v, const Self& g) {
    return around<adjacency_iterator>(v, g);
  }

  /// Returns the number of vertices.
  friend std::size_t num_vertices(const Self& g) { return g.arrangement().number_of_vertices(); }
  /// Returns the number of halfedges.
  friend std::size_t num_halfedges(const Self& g) { return g.arrangement().number_of_halfedges(); }
  /// Returns the number of edges.
  friend std::size_t num_edges(const Self& g) { return g.arrangement().number_of_edges(); }
  /// Returns the number of bounded faces.
  friend std::size_t num_faces(const Self& g) { return g.arrangement().number_of_faces() - 1; }
  /// Returns the number of edges at `v`.
  friend std::size_t degree(vertex_descriptor v, const Self&) { return v->degree(); }
  /// Returns the degree of `v`.
  friend std::size_t in_degree(vertex_descriptor v, const Self&) { return v->degree(); }
  /// Returns the degree of `v`.
  friend std::size_t out_degree(vertex_descriptor v, const Self&) { return v->degree(); }
  /// Returns the number of halfedges on the outer boundary of `f`.
  friend std::size_t degree(face_descriptor f, const Self&) { return circulator_size(f->outer_ccb()); }

  /// Returns the property map from vertices to their points.
  friend Point_map get(vertex_point_t, const Self&) { return {}; }
  /// Returns the property map from vertices to their numbers, which run from 0.
  friend Index_map get(boost::vertex_index_t, const Self& g) { return Index_map{&g.indices_}; }
  /// Returns the property map from edges to the distances between their ends, in doubles.
  friend internal::Edge_length_map<Self> get(boost::edge_weight_t, const Self& g) { return {&g}; }
  /// Returns the distance between the ends of `e`.
  friend double get(boost::edge_weight_t tag, const Self& g, edge_descriptor e) { return get(tag, g)[e]; }
  /// Returns the point of `v`.
  friend typename Point_map::reference get(vertex_point_t, const Self&, vertex_descriptor v) {
    return v->point();
  }
  /// Returns the number of `v`.
  friend std::size_t get(boost::vertex_index_t, const Self& g, vertex_descriptor v) {
    return g.indices_.at(v);
  }

private:
  template <class Iterator>
  static Iterator_range<Iterator> around(vertex_descriptor v, const Self& g) {
    return {Iterator(halfedge(v, g), g), Iterator(halfedge(v, g), g, 1)};
  }

  const Arrangement* arrangement_;
  std::unordered_map<vertex_descriptor, std::size_t> indices_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SUBDIVISION_ARRANGEMENT_GRAPH_H
