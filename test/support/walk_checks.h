// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_WALK_CHECKS_H
#define MARKLESS_TEST_SUPPORT_WALK_CHECKS_H

// Checks a traversal against an inventory taken from the structure's own containers.

#include <CGAL/Markless/traversal.h>
#include <CGAL/boost/graph/graph_traits_HalfedgeDS.h>

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <type_traits>
#include <utility>
#include <vector>

namespace markless::test {

namespace ML = CGAL::Markless;

using Key = std::pair<std::uintptr_t, std::uintptr_t>;

/// An index or the address behind a handle.
template <class Handle>
Key key(const Handle& handle) {
  if constexpr (std::is_convertible_v<Handle, std::uint32_t>) {
    return {static_cast<std::uint32_t>(handle), 0};
  } else {
    return {reinterpret_cast<std::uintptr_t>(&*handle), 0};
  }
}

template <class Halfedge>
Key key(const CGAL::internal::HDS_edge<Halfedge>& edge) {
  return std::min(key(edge.halfedge()), key(edge.halfedge()->opposite()));
}

template <class Triangulation>
Key key(const CGAL::internal::TDS2_halfedge_descriptor<Triangulation>& h) {
  return {key(h.first).first, h.second};
}

template <class Handle>
Key unordered_key(const Handle& a, const Handle& b) {
  return {std::min(key(a), key(b)).first, std::max(key(a), key(b)).first};
}

template <class Edge>
struct Inventory {
  std::function<Key(const Edge&)> edge_key;
  std::vector<Key> vertices = {}, edges = {}, faces = {};
  /// A component may be several trees.
  bool is_surface = false;
};

/// All that a visitor saw.
template <class Access>
struct Record {
  using Face = typename Access::Face;
  using Halfedge = typename Access::Halfedge;

  std::vector<typename Access::Vertex> vertices, components;
  std::vector<typename Access::Edge> edges;
  std::vector<Halfedge> halfedges;
  std::vector<Face> faces, open_faces;
  /// For each face: its tree edge, and the innermost face that was open when it was entered.
  std::vector<std::optional<Halfedge>> tree_edges;
  std::vector<std::optional<Face>> enclosing;
  std::vector<std::optional<Halfedge>> open_edges;
  bool is_nested = true;

  void visit_vertex(typename Access::Vertex v) { vertices.push_back(v); }
  void visit_edge(typename Access::Edge e) { edges.push_back(e); }
  void visit_halfedge(Halfedge h) { halfedges.push_back(h); }
  void visit_component(typename Access::Vertex v) { components.push_back(v); }

  void visit_face(Face f) {
    is_nested = is_nested && !open_faces.empty() && open_faces.back() == f;
    faces.push_back(f);
  }

  void enter_face(Face f, std::optional<Halfedge> tree_edge) {
    enclosing.push_back(open_faces.empty() ? std::nullopt : std::optional<Face>(open_faces.back()));
    tree_edges.push_back(tree_edge);
    open_faces.push_back(f);
    open_edges.push_back(tree_edge);
  }

  void leave_face(Face f, std::optional<Halfedge> tree_edge) {
    is_nested = is_nested && !open_faces.empty() && open_faces.back() == f && open_edges.back() == tree_edge;
    if (!is_nested) return;
    open_faces.pop_back();
    open_edges.pop_back();
  }

  std::size_t roots() const { return std::count(tree_edges.begin(), tree_edges.end(), std::nullopt); }
};

template <class Range, class ToKey>
std::vector<Key> keys(const Range& range, const ToKey& to_key) {
  std::vector<Key> result;
  std::transform(range.begin(), range.end(), std::back_inserter(result), to_key);
  return result;
}

template <class Range>
std::vector<Key> keys(const Range& range) {
  return keys(range, [](const auto& element) { return key(element); });
}

inline std::vector<Key> sorted(std::vector<Key> list) {
  std::sort(list.begin(), list.end());
  return list;
}

/// One vertex of each component must have been named, or on a surface at least one. Components are found by
/// union-find.
template <class Access>
void check_components(const Access& access, const Record<Access>& record, bool is_surface) {
  std::map<Key, Key> parent;
  const auto find = [&](Key v) {
    for (parent.emplace(v, v); parent[v] != v; v = parent[v]) parent[v] = parent[parent[v]];
    return v;
  };
  for (const auto& h : record.halfedges) {
    if (!access.is_real_vertex(access.source(h)) || !access.is_real_vertex(access.target(h))) return;
    const Key root = find(key(access.source(h)));
    parent[find(key(access.target(h)))] = root;
  }
  std::set<Key> expected;
  for (const auto& v : record.vertices) expected.insert(find(key(v)));
  std::vector<Key> named = sorted(keys(record.components, [&](const auto& v) { return find(key(v)); }));
  if (is_surface) named.erase(std::unique(named.begin(), named.end()), named.end());
  EXPECT_EQ(named, std::vector<Key>(expected.begin(), expected.end()));
}

template <class Access>
void check_tree(const Access& access, const Record<Access>& record) {
  EXPECT_TRUE(record.is_nested && record.open_faces.empty()) << "enter_face and leave_face do not nest";
  ASSERT_EQ(record.tree_edges.size(), record.faces.size());
  for (std::size_t i = 0; i < record.faces.size(); ++i) {
    if (!record.tree_edges[i]) continue;
    EXPECT_TRUE(access.face(*record.tree_edges[i]) == record.faces[i]) << "face " << i;
    EXPECT_TRUE(record.enclosing[i] == access.face(access.opposite(*record.tree_edges[i]))) << "face " << i;
  }
}

/// The plain tour is quadratic, so it is not asked about more halfedges than this.
inline constexpr std::size_t size_for_plain_tour = 3000;

/// Everything once, in a tree; the three ranges, the one-way search and the plain tour in the same order as
/// the visitor.
template <class Structure, class Edge, class... Options>
auto check_traversal(const Structure& structure, const Inventory<Edge>& inventory,
                     const Options&... options) {
  using Access = typename ML::internal::Plan<Structure, Options...>::Access;
  const Access access = ML::internal::Plan<Structure, Options...>(structure, options...).access();
  Record<Access> record;
  ML::traverse(structure, record, options...);

  EXPECT_EQ(sorted(keys(record.vertices)), sorted(inventory.vertices));
  EXPECT_EQ(sorted(keys(record.edges, inventory.edge_key)), sorted(inventory.edges));
  EXPECT_EQ(sorted(keys(record.faces)), sorted(inventory.faces));
  const std::vector<Key> halfedges = keys(record.halfedges);
  EXPECT_EQ(halfedges.size(), 2 * inventory.edges.size());
  EXPECT_EQ(std::set<Key>(halfedges.begin(), halfedges.end()).size(), halfedges.size());
  check_tree(access, record);
  check_components(access, record, inventory.is_surface);

  EXPECT_EQ(keys(ML::traverse_vertices(structure, options...)), keys(record.vertices));
  EXPECT_EQ(keys(ML::traverse_edges(structure, options...), inventory.edge_key),
            keys(record.edges, inventory.edge_key));
  EXPECT_EQ(keys(ML::traverse_faces(structure, ML::One_way_search(), options...)), keys(record.faces));
  if (halfedges.size() > size_for_plain_tour) return record;
  Record<Access> plain;
  ML::traverse(structure, plain, ML::Plain_tour(), options...);
  EXPECT_EQ(keys(plain.halfedges), halfedges);
  EXPECT_TRUE(plain.faces == record.faces && plain.tree_edges == record.tree_edges &&
              plain.vertices == record.vertices && plain.is_nested);
  return record;
}

template <class Arrangement>
Inventory<typename Arrangement::Halfedge_const_handle> arrangement_inventory(const Arrangement& arrangement) {
  using Halfedge = typename Arrangement::Halfedge_const_handle;
  Inventory<Halfedge> inventory{[](const Halfedge& h) { return unordered_key(h, h->twin()); }};
  for (auto v = arrangement.vertices_begin(); v != arrangement.vertices_end(); ++v)
    inventory.vertices.push_back(key(v));
  for (auto e = arrangement.edges_begin(); e != arrangement.edges_end(); ++e)
    inventory.edges.push_back(inventory.edge_key(e));
  for (auto f = arrangement.faces_begin(); f != arrangement.faces_end(); ++f)
    inventory.faces.push_back(key(f));
  return inventory;
}

/// An arrangement is one tree, whatever it holds.
template <class Arrangement, class... Options>
auto check_arrangement(const Arrangement& arrangement, const Options&... options) {
  auto record = check_traversal(arrangement, arrangement_inventory(arrangement), options...);
  EXPECT_EQ(record.roots(), 1U);
  return record;
}

template <class Graph>
auto graph_inventory(const Graph& graph) {
  using Edge = typename boost::graph_traits<Graph>::edge_descriptor;
  Inventory<Edge> inventory{
      [&](const Edge& e) { return unordered_key(halfedge(e, graph), opposite(halfedge(e, graph), graph)); }};
  inventory.vertices = keys(vertices(graph));
  inventory.edges = keys(edges(graph), inventory.edge_key);
  inventory.faces = keys(faces(graph));
  return inventory;
}

template <class Graph, class... Options>
auto check_face_graph(const Graph& graph, const Options&... options) {
  return check_traversal(graph, graph_inventory(graph), options...);
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_WALK_CHECKS_H
