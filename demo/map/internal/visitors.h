// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_VISITORS_H
#define MARKLESS_MAP_INTERNAL_VISITORS_H

// What the walks of every engine report to.
//
// A *source* is a subdivision with its labels. It has `structure()`, `point(v)`, `exact_point(v)`,
// which gives nothing for a point of the input, `halfedge(e)`, `features(f)` and `features_along(h)`, which
// give the places in the layer of those that cover a face or run along an edge, and `is_covered(f,
// is_selected)`.

#include <map/Map.h>
#include <map/internal/Tour_details.h>

#include <CGAL/Markless/polygon/face_rings_2.h>
#include <CGAL/Markless/traversal.h>

#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

namespace markless::map {

namespace ML = CGAL::Markless;

template <class Structure>
struct Counter {
  using Access = ML::Subdivision_access<Structure>;

  void visit_vertex(typename Access::Vertex) { ++counts.vertices; }
  void visit_edge(typename Access::Edge) { ++counts.edges; }
  void visit_face(typename Access::Face) { ++counts.faces; }
  void visit_component(typename Access::Vertex) { ++counts.components; }

  static Counter split() { return {}; }
  void join(const Counter& other) {
    counts.vertices += other.counts.vertices;
    counts.edges += other.counts.edges;
    counts.faces += other.counts.faces;
    counts.components += other.counts.components;
  }

  Counts counts;
};

/// Counts, and fills a tour if it has one. One type for both halves the number of walks to compile.
template <class Source>
class Recorder {
  using Access = ML::Subdivision_access<typename Source::Structure>;
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;

public:
  Recorder(const Source& source, Tour* tour, const Walk_options& options)
      : source_(source),
        access_(ML::subdivision_access(source.structure())),
        tour_(tour),
        written_(options.written),
        has_polygons_(options.has_polygons) {
    if (tour != nullptr && written_ != Written::nothing)
      tour->details = details_ = std::make_shared<Tour_details>();
  }

  void visit_component(Vertex) { ++counts.components; }

  void visit_vertex(Vertex v) {
    ++counts.vertices;
    if (tour_ != nullptr) record_vertex(v);
  }

  void visit_edge(typename Access::Edge e) {
    ++counts.edges;
    if (tour_ != nullptr) record_edge(source_.halfedge(e));
  }

  void enter_face(typename Access::Face f, const std::optional<Halfedge>& entry) {
    ++counts.faces;
    if (tour_ != nullptr) record_face(f, entry);
  }

  void record_boundary(Halfedge h) { tour_->boundary.push_back(segment(h)); }

  Counts counts;

private:
  CGAL_MARKLESS_NOINLINE void record_vertex(Vertex v) {
    tour_->order.push_back(Element::vertex);
    tour_->vertices.push_back(source_.point(v));
    if (access_.is_isolated(v)) tour_->isolated_vertices.push_back(tour_->vertices.back());
  }

  CGAL_MARKLESS_NOINLINE void record_edge(Halfedge h) {
    tour_->order.push_back(Element::edge);
    tour_->edges.push_back(segment(h));
    if (written_ == Written::edges) {
      details_->add_corner(source_.exact_point(access_.source(h)));
      details_->add_corner(source_.exact_point(access_.target(h)));
      details_->edge_features.push_back(source_.features_along(h));
    }
    if (access_.face(h) == access_.face(access_.opposite(h)))
      tour_->loose_edges.push_back(tour_->edges.back());
  }

  CGAL_MARKLESS_NOINLINE void record_face(typename Access::Face f, std::optional<Halfedge> entry) {
    Face face;
    face.features = source_.features(f);
    face.is_unbounded = f == source_.structure().unbounded_face();
    if (has_polygons_) face.polygon = polygon_of(f);
    if (entry) {
      face.entry = segment(*entry);
      if (const auto parent = places_.find(access_.face(access_.opposite(*entry))); parent != places_.end()) {
        face.parent = parent->second;
        face.depth = tour_->faces[parent->second].depth + 1;
      }
    }
    tour_->order.push_back(Element::face);
    places_.emplace(f, tour_->faces.size());
    tour_->faces.push_back(std::move(face));
  }

  io::Polygon polygon_of(typename Access::Face f) {
    io::Polygon polygon;
    for (const std::vector<Halfedge>& halfedges : ML::face_rings_2(source_.structure(), f)) {
      io::Path& ring = polygon.rings.emplace_back();
      for (const Halfedge h : halfedges) {
        ring.push_back(source_.point(access_.source(h)));
        if (written_ == Written::faces) details_->add_corner(source_.exact_point(access_.source(h)));
      }
      ring.push_back(ring.front());
    }
    return polygon;
  }

  Edge segment(Halfedge h) const {
    return {source_.point(access_.source(h)), source_.point(access_.target(h))};
  }

  const Source& source_;
  Access access_;
  Tour* tour_;
  Written written_;
  bool has_polygons_;
  std::shared_ptr<Tour_details> details_;
  std::unordered_map<typename Access::Face, std::size_t> places_;
};

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_VISITORS_H
