// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_WALKING_H
#define MARKLESS_MAP_INTERNAL_WALKING_H

// What the two engines share: the choice of a walk, and the visitors.

#include <map/Map.h>

#include <CGAL/Markless/traversal.h>

#include <optional>
#include <unordered_map>

namespace markless::map {

namespace ML = CGAL::Markless;

template <class Point, class Structure, class Visitor>
void traverse(const Structure& structure, Visitor& visitor, const Walk_options& options) {
  const auto in_order = [&](const auto& order) -> void {
    if (options.one_way) return ML::traverse(structure, visitor, order, ML::One_way_search());
    ML::traverse(structure, visitor, order);
  };
  if (!options.by_distance) return in_order(ML::Lexicographic_order());
  if (!options.from) return in_order(ML::Distance_order());
  in_order(ML::Distance_order_from(Point(options.from->x, options.from->y)));
}

template <class Structure>
struct Counter {
  using Access = ML::Subdivision_access<Structure>;

  void visit_vertex(typename Access::Vertex) { ++counts.vertices; }
  void visit_edge(typename Access::Edge) { ++counts.edges; }
  void visit_face(typename Access::Face) { ++counts.faces; }
  void visit_component(typename Access::Vertex) { ++counts.components; }

  Counts counts;
};

template <class Point, class Structure>
Counts count_by_walking(const Structure& structure, const Walk_options& options) {
  Counter<Structure> counter;
  traverse<Point>(structure, counter, options);
  return counter.counts;
}

/// Fills a tour, but for the faces' features. `Shapes` has `point(v)`, `is_isolated(v)`, `halfedge(e)` and
/// `polygon(f)`.
template <class Structure, class Shapes>
struct Recorder {
  using Access = ML::Subdivision_access<Structure>;
  using Halfedge = typename Access::Halfedge;

  void visit_vertex(typename Access::Vertex v) {
    tour.order.push_back(Element::vertex);
    tour.vertices.push_back(shapes.point(v));
    if (shapes.is_isolated(v)) tour.isolated_vertices.push_back(tour.vertices.back());
  }

  void visit_edge(typename Access::Edge e) {
    const Halfedge h = shapes.halfedge(e);
    tour.order.push_back(Element::edge);
    tour.edges.push_back(segment(h));
    if (access.face(h) == access.face(access.opposite(h))) tour.loose_edges.push_back(tour.edges.back());
  }

  void enter_face(typename Access::Face f, const std::optional<Halfedge>& entry) {
    tour.order.push_back(Element::face);
    places.emplace(f, tour.faces.size());
    Face& face = tour.faces.emplace_back();
    face.polygon = shapes.polygon(f);
    if (!entry) return;
    face.parent = places.at(access.face(access.opposite(*entry)));
    face.entry = segment(*entry);
    face.depth = tour.faces[*face.parent].depth + 1;
  }

  Edge segment(Halfedge h) const { return {shapes.point(access.source(h)), shapes.point(access.target(h))}; }

  Access access;
  Shapes shapes;
  Tour tour = {};
  std::unordered_map<typename Access::Face, std::size_t> places = {};
};

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_WALKING_H
