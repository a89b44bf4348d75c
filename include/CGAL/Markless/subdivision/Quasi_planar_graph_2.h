// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_QUASI_PLANAR_GRAPH_2_H
#define CGAL_MARKLESS_SUBDIVISION_QUASI_PLANAR_GRAPH_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/orientation.h>

#include <CGAL/enum.h>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <numeric>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace CGAL::Markless {
namespace internal {

/// The edges of a Boost graph, as pairs of vertex indices.
template <class Graph>
std::vector<std::pair<std::size_t, std::size_t>> index_pairs(const Graph& graph) {
  const auto index = get(boost::vertex_index, graph);
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  for (const auto& e : boost::make_iterator_range(edges(graph)))
    pairs.emplace_back(get(index, source(e, graph)), get(index, target(e, graph)));
  return pairs;
}

}  // namespace internal

/// A straight-line graph whose edges may cross, with the quasi-faces of Chávez et al.
///
/// The edges at each vertex are sorted by direction, and `next` turns as far left as it can. A quasi-face is
/// a cycle of `next`. If no edges cross, these are the boundary cycles of the plane graph.
///
/// Vertices and edges are the indices of the caller's points and edges. The halfedge `2 * e` runs along edge
/// `e` as it was given, and `2 * e + 1` runs back. A loop, or a repeat of an earlier edge in either
/// direction, keeps its index but is not part of the graph. Where edges overlap, the longer one counts as
/// passing above.
///
/// Building takes O((n + m) log(n + m)) time. The graph never changes, so threads can share it.
///
/// \tparam Traits a model of PlaneTraits_2
template <class Traits>
class Quasi_planar_graph_2 {
public:
  /// The traits class.
  using Geom_traits = Traits;
  /// The type of the points.
  using Point_2 = typename Traits::Point_2;
  /// The type of all indices.
  using Index = std::uint32_t;
  /// The index of a point.
  using Vertex = Index;
  /// The index of an edge.
  using Edge = Index;
  /// The index of a halfedge.
  using Halfedge = Index;
  /// The index of a quasi-face.
  using Face = Index;

  /// Stands for no halfedge, as at an isolated vertex.
  static constexpr Index none = std::numeric_limits<Index>::max();

  /// Makes the empty graph.
  Quasi_planar_graph_2() = default;

  /// Builds the graph of some points and the edges between them.
  ///
  /// \tparam PointRange a range of `Point_2`
  /// \tparam EdgeRange a range of index pairs: `std::pair`, `std::tuple` or `std::array`
  /// \throws Non_finite_error with the index of the point
  /// \throws Invalid_input_error with two points that are equal, or with an edge that names no point
  /// \throws Size_error if there are too many points or edges for 32-bit indices
  template <class PointRange, class EdgeRange>
  Quasi_planar_graph_2(const PointRange& points, const EdgeRange& edges, const Traits& traits = Traits())
      : points_(std::begin(points), std::end(points)), traits_(traits) {
    check_points();
    for (const auto& edge : edges) add_edge(std::get<0>(edge), std::get<1>(edge));
    link_halfedges();
    number_faces();
  }

  /// Returns the quasi-planar graph of a Boost graph. Vertices keep their index, and edges are numbered in
  /// the order of `edges(graph)`.
  ///
  /// \tparam Graph a graph with lists of its vertices and edges, and the property `vertex_index`
  /// \tparam PointMap a readable property map from its vertices to points
  ///
  /// It throws as the constructor does.
  template <class Graph, class PointMap>
  static Quasi_planar_graph_2 from_graph(const Graph& graph, const PointMap& point_map,
                                         const Traits& traits = Traits()) {
    std::vector<Point_2> points(num_vertices(graph));
    const auto index = get(boost::vertex_index, graph);
    for (const auto& v : boost::make_iterator_range(vertices(graph)))
      points.at(get(index, v)) = get(point_map, v);
    return Quasi_planar_graph_2(points, internal::index_pairs(graph), traits);
  }

  /// Returns the number of vertices.
  std::size_t number_of_vertices() const { return points_.size(); }
  /// Returns the number of edges, without loops and repeats.
  std::size_t number_of_edges() const { return number_of_edges_; }
  /// Returns the number of quasi-faces.
  std::size_t number_of_faces() const { return face_halfedges_.size(); }
  /// Returns whether `e` is the index of an edge that is neither a loop nor a repeat.
  bool has_edge(Edge e) const { return e < next_.size() / 2 && next_[2 * std::size_t{e}] != none; }

  /// Returns the point of `v`.
  const Point_2& point(Vertex v) const { return points_[v]; }
  /// Returns the traits object.
  const Traits& geom_traits() const { return traits_; }

  /// Returns the halfedge after `h` on its boundary cycle.
  Halfedge next(Halfedge h) const { return next_[h]; }
  /// Returns the halfedge before `h` on its boundary cycle.
  Halfedge prev(Halfedge h) const { return prev_[h]; }
  /// Returns the other halfedge of the same edge.
  static Halfedge opposite(Halfedge h) { return internal::twin_of(h); }
  /// Returns the vertex at which `h` starts.
  Vertex source(Halfedge h) const { return targets_[opposite(h)]; }
  /// Returns the vertex at which `h` ends.
  Vertex target(Halfedge h) const { return targets_[h]; }
  /// Returns the edge of `h`.
  static Edge edge(Halfedge h) { return h / 2; }
  /// Returns the quasi-face on the left of `h`.
  Face face(Halfedge h) const { return faces_[h]; }

  /// Returns a halfedge that ends at `v`, or `none` if `v` is isolated.
  Halfedge vertex_halfedge(Vertex v) const { return vertex_halfedges_[v]; }
  /// Returns the halfedge that runs along `e` as the edge was given.
  static Halfedge edge_halfedge(Edge e) { return 2 * e; }
  /// Returns a halfedge of the quasi-face `f`.
  Halfedge face_halfedge(Face f) const { return face_halfedges_[f]; }

  /// Compares two vertices lexicographically.
  Comparison_result compare_xy(Vertex v, Vertex w) const {
    return internal::compare_points(traits_, points_[v], points_[w]);
  }
  /// Returns whether the source of `h` is lexicographically less than its target.
  bool is_rightward(Halfedge h) const { return compare_xy(source(h), target(h)) == SMALLER; }

  /// Compares two halfedges that leave one vertex, in counterclockwise order. Both must be rightward, or
  /// both leftward.
  Comparison_result compare_slopes(Halfedge g, Halfedge h) const {
    const Orientation turn = internal::orient(traits_, point(source(g)), point(target(h)), point(target(g)));
    return turn != COLLINEAR ? turn : compare_xy(target(g), target(h));
  }

private:
  void check_points() const {
    if (points_.size() >= none) throw Size_error("a quasi-planar graph holds fewer than 2^32 - 1 points");
    std::vector<Vertex> order(points_.size());
    std::iota(order.begin(), order.end(), 0);
    for (const Vertex v : order) {
      if (!internal::is_finite<Traits>(points_[v]))
        throw Non_finite_error("point " + std::to_string(v) + " has a coordinate that is not finite", {v});
    }
    std::stable_sort(order.begin(), order.end(),
                     [this](Vertex v, Vertex w) -> bool { return compare_xy(v, w) == SMALLER; });
    for (std::size_t i = 1; i < order.size(); ++i) {
      const Vertex v = order[i - 1], w = order[i];
      if (compare_xy(v, w) == EQUAL)
        throw Invalid_input_error("points " + std::to_string(v) + " and " + std::to_string(w) + " are equal",
                                  {v, w});
    }
  }

  /// A negative index arrives here as a huge one.
  void add_edge(std::uint64_t from, std::uint64_t to) {
    const std::size_t e = targets_.size() / 2;
    if (e >= none / 2) throw Size_error("a quasi-planar graph holds fewer than 2^31 - 1 edges");
    if (from >= points_.size() || to >= points_.size())
      throw Invalid_input_error("edge " + std::to_string(e) + " names a point that does not exist", {e});
    targets_.push_back(static_cast<Vertex>(to));
    targets_.push_back(static_cast<Vertex>(from));
  }

  /// By source, then counterclockwise from straight down. Only the first of equal edges is kept.
  std::vector<Halfedge> sorted_halfedges() const {
    std::vector<Halfedge> order;
    for (Halfedge h = 0; h < targets_.size(); ++h) {
      if (source(h) != target(h)) order.push_back(h);
    }
    std::sort(order.begin(), order.end(), [this](Halfedge g, Halfedge h) -> bool {
      if (source(g) != source(h)) return source(g) < source(h);
      if (target(g) == target(h)) return g < h;
      const bool rightward = is_rightward(g);
      return rightward != is_rightward(h) ? rightward : compare_slopes(g, h) == SMALLER;
    });
    const auto is_repeat = [this](Halfedge g, Halfedge h) -> bool {
      return source(g) == source(h) && target(g) == target(h);
    };
    order.erase(std::unique(order.begin(), order.end(), is_repeat), order.end());
    return order;
  }

  void link_halfedges() {
    const std::vector<Halfedge> order = sorted_halfedges();
    number_of_edges_ = order.size() / 2;
    next_.assign(targets_.size(), none);
    prev_.assign(targets_.size(), none);
    vertex_halfedges_.assign(points_.size(), none);
    for (std::size_t first = 0, i = 0; i < order.size(); ++i) {
      const Halfedge out = order[i];
      const bool is_last = i + 1 == order.size() || source(order[i + 1]) != source(out);
      const Halfedge in = opposite(order[is_last ? first : i + 1]);
      next_[in] = out;
      prev_[out] = in;
      vertex_halfedges_[source(out)] = in;
      if (is_last) first = i + 1;
    }
  }

  void number_faces() {
    faces_.assign(targets_.size(), none);
    for (Halfedge first = 0; first < targets_.size(); ++first) {
      if (next_[first] == none || faces_[first] != none) continue;
      const Face f = static_cast<Face>(face_halfedges_.size());
      for (Halfedge h = first; faces_[h] == none; h = next_[h]) faces_[h] = f;
      face_halfedges_.push_back(first);
    }
  }

  std::vector<Point_2> points_;
  std::vector<Vertex> targets_;
  std::vector<Halfedge> next_;
  std::vector<Halfedge> prev_;
  std::vector<Face> faces_;
  std::vector<Halfedge> vertex_halfedges_;
  std::vector<Halfedge> face_halfedges_;
  std::size_t number_of_edges_ = 0;
  Traits traits_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SUBDIVISION_QUASI_PLANAR_GRAPH_2_H
