// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_VORONOI_WALKS_H
#define MARKLESS_TEST_SUPPORT_VORONOI_WALKS_H

// Checks the walks of CGAL's Voronoi adaptor against its own lists.

#include "grid_inputs.h"
#include "walk_logs.h"

#include <CGAL/Voronoi_diagram_2.h>

namespace markless::test {

/// The adaptor's handles have no addresses, so they are named by their duals.
template <class Diagram>
struct Voronoi_log {
  using Halfedge = typename Diagram::Halfedge_handle;

  static Key name(const Halfedge& h) {
    if (!h->has_source() && !h->has_target()) return {key(h->up()).first, key(h->down()).first};
    return {key(h->dual().first).first, h->dual().second};
  }

  void visit_vertex(const typename Diagram::Vertex_handle& v) {
    events.emplace_back(a_vertex, key(v->dual()));
  }
  void visit_edge(const Halfedge& h) { edges.push_back(h); }
  void visit_halfedge(const Halfedge& h) { events.emplace_back(a_halfedge, name(h)); }
  void visit_face(const typename Diagram::Face_handle& f) { events.emplace_back(a_face, key(f->dual())); }

  Voronoi_log split() const { return {}; }
  void join(const Voronoi_log& other) {
    events.insert(events.end(), other.events.begin(), other.events.end());
    edges.insert(edges.end(), other.edges.begin(), other.edges.end());
  }

  Events all() const {
    Events result = events;
    for (const Halfedge& h : edges) result.emplace_back(an_edge, std::min(name(h), name(h->opposite())));
    return sorted(result);
  }

  Events events;
  std::vector<Halfedge> edges;
};

/// Returns the number of trees.
template <class Diagram>
std::size_t check_voronoi(const Diagram& diagram, std::uint32_t count) {
  Voronoi_log<Diagram> listed, walked, paged, parts;
  ML::traverse(diagram, walked);
  for (auto v = diagram.vertices_begin(); v != diagram.vertices_end(); ++v) listed.visit_vertex(*v);
  for (auto e = diagram.edges_begin(); e != diagram.edges_end(); ++e) listed.visit_edge(*e);
  for (auto h = diagram.halfedges_begin(); h != diagram.halfedges_end(); ++h) listed.visit_halfedge(*h);
  for (auto f = diagram.faces_begin(); f != diagram.faces_end(); ++f) listed.visit_face(*f);
  EXPECT_EQ(walked.all(), listed.all());
  for (ML::Traversal_position<Diagram> p; !p.is_end();) p = ML::traverse(diagram, paged, p, ML::Limit(count));
  EXPECT_EQ(paged.events, walked.events);
  for (std::uint32_t i = 0; i < count; ++i) ML::traverse(diagram, parts, ML::Part(i, count));
  EXPECT_EQ(parts.all(), listed.all());
  EXPECT_EQ(keys(ML::traverse_faces(diagram), [](const auto& f) { return key(f->dual()); }),
            keys_of(walked.events, a_face));

  Record<ML::Subdivision_access<Diagram>> record;
  ML::traverse(diagram, record, ML::Plain_tour());
  EXPECT_EQ(keys(record.halfedges, listed.name), keys_of(walked.events, a_halfedge));
  check_tree(ML::subdivision_access(diagram), record);
  return record.roots();
}

/// Checks after every insertion. `draw(graph, dice, p)` inserts a site near p.
template <class Graph, template <class> class Traits, class Policy, class Draw>
std::size_t most_voronoi_trees(std::size_t seeds, const Draw& draw) {
  std::size_t most = 0;
  for (std::uint64_t seed = 0; seed < scaled(seeds) && !testing::Test::HasFailure(); ++seed) {
    Dice dice(seed);
    Graph graph;
    for (std::size_t i = 0; i < 14; ++i) {
      SCOPED_TRACE(testing::Message() << "seed " << seed << ", " << i << " sites");
      most = std::max(most,
                      check_voronoi(CGAL::Voronoi_diagram_2<Graph, Traits<Graph>, Policy>(graph), 1 + i % 3));
      Xy p = dice.grid_point(5);
      if (i < seed % 6) p[1] = seed % 2 == 0 ? p[0] : 3;
      draw(graph, dice, p);
    }
  }
  return most;
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_VORONOI_WALKS_H
