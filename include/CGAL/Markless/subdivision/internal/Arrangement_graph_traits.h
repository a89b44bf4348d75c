// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_ARRANGEMENT_GRAPH_TRAITS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_ARRANGEMENT_GRAPH_TRAITS_H

// The descriptors, iterators, property maps and Boost traits of Arrangement_graph.

#include <CGAL/Markless/subdivision/internal/Edge_length_map.h>

#include <CGAL/boost/graph/iterator.h>
#include <CGAL/boost/graph/properties.h>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/filter_iterator.hpp>
#include <boost/iterator/iterator_adaptor.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <unordered_map>

namespace CGAL::Markless {

template <class Arrangement>
class Arrangement_graph;

namespace internal {

/// An edge remembers the direction in which it was reached, as Boost's `out_edges` need, and equals its
/// reverse.
template <class Halfedge>
class Arrangement_edge {
public:
  Arrangement_edge() = default;
  explicit Arrangement_edge(const Halfedge& h) : halfedge_(h) {}

  Halfedge halfedge() const { return halfedge_; }

  friend bool operator==(const Arrangement_edge& a, const Arrangement_edge& b) { return a.key() == b.key(); }
  friend bool operator!=(const Arrangement_edge& a, const Arrangement_edge& b) { return a.key() != b.key(); }
  friend bool operator<(const Arrangement_edge& a, const Arrangement_edge& b) {
    return std::less<const void*>()(a.key(), b.key());
  }
  friend std::size_t hash_value(const Arrangement_edge& e) { return std::hash<const void*>()(e.key()); }

private:
  const void* key() const {
    if (halfedge_ == Halfedge()) return nullptr;
    return std::min<const void*>(&*halfedge_, &*halfedge_->twin(), std::less<const void*>());
  }

  Halfedge halfedge_{};
};

/// An arrangement's iterators are its handles; the BGL wants iterators whose values are handles.
template <class Iterator, class Descriptor>
class Descriptor_iterator
    : public boost::iterator_adaptor<Descriptor_iterator<Iterator, Descriptor>, Iterator, Descriptor,
                                     std::bidirectional_iterator_tag, Descriptor> {
public:
  Descriptor_iterator() = default;
  explicit Descriptor_iterator(const Iterator& position) : Descriptor_iterator::iterator_adaptor_(position) {}

private:
  friend class boost::iterator_core_access;
  Descriptor dereference() const { return Descriptor(this->base()); }
};

struct Is_bounded_face {
  template <class Face>
  bool operator()(const Face& f) const {
    return !f->is_unbounded();
  }
};

template <class Arrangement>
struct Arrangement_point_map {
  using key_type = typename Arrangement::Vertex_const_handle;
  using value_type = typename Arrangement::Point_2;
  using reference = const value_type&;
  using category = boost::readable_property_map_tag;

  friend reference get(const Arrangement_point_map&, const key_type& v) { return v->point(); }
};

template <class Vertex>
struct Arrangement_index_map {
  using key_type = Vertex;
  using value_type = std::size_t;
  using reference = std::size_t;
  using category = boost::readable_property_map_tag;

  reference operator[](const Vertex& v) const { return indices->at(v); }
  friend reference get(const Arrangement_index_map& map, const Vertex& v) { return map[v]; }

  const std::unordered_map<Vertex, std::size_t>* indices = nullptr;
};

template <class Arrangement>
struct Arrangement_graph_traits {
  using Graph = Arrangement_graph<Arrangement>;

  using vertex_descriptor = typename Arrangement::Vertex_const_handle;
  using halfedge_descriptor = typename Arrangement::Halfedge_const_handle;
  using edge_descriptor = Arrangement_edge<halfedge_descriptor>;
  using face_descriptor = typename Arrangement::Face_const_handle;

  using vertex_iterator = Descriptor_iterator<vertex_descriptor, vertex_descriptor>;
  using halfedge_iterator = Descriptor_iterator<halfedge_descriptor, halfedge_descriptor>;
  using edge_iterator = Descriptor_iterator<typename Arrangement::Edge_const_iterator, edge_descriptor>;
  using face_iterator =
      boost::filter_iterator<Is_bounded_face, Descriptor_iterator<face_descriptor, face_descriptor>>;
  using in_edge_iterator = In_edge_iterator<Graph>;
  using out_edge_iterator = Out_edge_iterator<Graph>;
  using adjacency_iterator = Vertex_around_target_iterator<Graph>;

  using vertices_size_type = std::size_t;
  using halfedges_size_type = std::size_t;
  using edges_size_type = std::size_t;
  using faces_size_type = std::size_t;
  using degree_size_type = std::size_t;

  using directed_category = boost::undirected_tag;
  /// Two curves may join the same vertices.
  using edge_parallel_category = boost::allow_parallel_edge_tag;
  struct traversal_category : virtual boost::bidirectional_graph_tag,
                              virtual boost::adjacency_graph_tag,
                              virtual boost::vertex_list_graph_tag,
                              virtual boost::edge_list_graph_tag {};

  static vertex_descriptor null_vertex() { return {}; }
  static halfedge_descriptor null_halfedge() { return {}; }
  static face_descriptor null_face() { return {}; }
};

}  // namespace internal
}  // namespace CGAL::Markless

namespace boost {

template <class Arrangement>
struct graph_traits<CGAL::Markless::Arrangement_graph<Arrangement>>
    : CGAL::Markless::internal::Arrangement_graph_traits<Arrangement> {};

template <class Arrangement>
struct graph_traits<const CGAL::Markless::Arrangement_graph<Arrangement>>
    : CGAL::Markless::internal::Arrangement_graph_traits<Arrangement> {};

}  // namespace boost

// NOLINTBEGIN(bugprone-macro-parentheses)
// Boost's algorithms ask for the maps of the const type.
#define CGAL_MARKLESS_ARRANGEMENT_PROPERTY(TAG, MAP)                          \
  template <class A>                                                          \
  struct boost::property_map<CGAL::Markless::Arrangement_graph<A>, TAG> {     \
    using type = CGAL::Markless::internal::MAP;                               \
    using const_type = type;                                                  \
  };                                                                          \
  template <class A>                                                          \
  struct boost::property_map<const CGAL::Markless::Arrangement_graph<A>, TAG> \
      : boost::property_map<CGAL::Markless::Arrangement_graph<A>, TAG> {};    \
  template <class A>                                                          \
  struct CGAL::graph_has_property<CGAL::Markless::Arrangement_graph<A>, TAG> : CGAL::Tag_true {};
// NOLINTEND(bugprone-macro-parentheses)

CGAL_MARKLESS_ARRANGEMENT_PROPERTY(CGAL::vertex_point_t, Arrangement_point_map<A>)
CGAL_MARKLESS_ARRANGEMENT_PROPERTY(boost::vertex_index_t,
                                   Arrangement_index_map<typename A::Vertex_const_handle>)
CGAL_MARKLESS_ARRANGEMENT_PROPERTY(boost::edge_weight_t,
                                   Edge_length_map<CGAL::Markless::Arrangement_graph<A>>)
#undef CGAL_MARKLESS_ARRANGEMENT_PROPERTY

template <class Halfedge>
struct std::hash<CGAL::Markless::internal::Arrangement_edge<Halfedge>> {
  std::size_t operator()(const CGAL::Markless::internal::Arrangement_edge<Halfedge>& e) const {
    return hash_value(e);
  }
};

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_ARRANGEMENT_GRAPH_TRAITS_H
