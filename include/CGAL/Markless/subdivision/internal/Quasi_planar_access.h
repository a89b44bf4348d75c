// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_QUASI_PLANAR_ACCESS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_QUASI_PLANAR_ACCESS_H

#include <CGAL/Markless/subdivision/Quasi_planar_graph_2.h>
#include <CGAL/Markless/subdivision/access_bases.h>

#include <boost/iterator/counting_iterator.hpp>

#include <cstddef>

namespace CGAL::Markless::internal {

template <class Traits>
void accept_quasi_planar_graph(const Quasi_planar_graph_2<Traits>*);
template <class T>
using Quasi_planar_probe = decltype(accept_quasi_planar_graph(std::declval<const T*>()));

/// The SubdivisionAccess model for `Quasi_planar_graph_2`.
template <class Graph>
class Quasi_planar_access : public Subdivision_access_base {
public:
  using Vertex = typename Graph::Vertex;
  using Halfedge = typename Graph::Halfedge;
  using Edge = typename Graph::Edge;
  using Face = typename Graph::Face;
  using Vertex_iterator = boost::counting_iterator<Vertex>;

  using Geom_traits = typename Graph::Geom_traits;

  static constexpr bool has_crossings = true;

  explicit Quasi_planar_access(const Graph& graph) : graph_(&graph) {}

  Halfedge next(Halfedge h) const { return graph_->next(h); }
  Halfedge prev(Halfedge h) const { return graph_->prev(h); }
  static Halfedge opposite(Halfedge h) { return Graph::opposite(h); }
  Vertex source(Halfedge h) const { return graph_->source(h); }
  Vertex target(Halfedge h) const { return graph_->target(h); }
  static Edge edge(Halfedge h) { return Graph::edge(h); }
  Face face(Halfedge h) const { return graph_->face(h); }
  Halfedge halfedge(Vertex v) const { return graph_->vertex_halfedge(v); }
  Halfedge face_halfedge(Face f) const { return graph_->face_halfedge(f); }
  const typename Graph::Point_2& point(Vertex v) const { return graph_->point(v); }
  std::size_t number_of_halfedges() const { return 2 * graph_->number_of_edges(); }
  bool has_halfedge(Halfedge h) const { return graph_->has_edge(edge(h)); }

  static Vertex_iterator vertices_begin() { return Vertex_iterator(0); }
  Vertex_iterator vertices_end() const {
    return Vertex_iterator(static_cast<Vertex>(graph_->number_of_vertices()));
  }
  bool is_isolated(Vertex v) const { return halfedge(v) == Graph::none; }

  bool is_rightward(Halfedge h) const { return graph_->is_rightward(h); }
  Comparison_result compare_xy(Vertex v, Vertex w) const { return graph_->compare_xy(v, w); }
  Comparison_result compare_slopes(Halfedge g, Halfedge h) const { return graph_->compare_slopes(g, h); }

private:
  const Graph* graph_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_QUASI_PLANAR_ACCESS_H
