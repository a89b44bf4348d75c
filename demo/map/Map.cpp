// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/Map.h>
#include <map/internal/arrangement.h>
#include <map/marked_search.h>

#include <CGAL/Markless/traversal.h>

#include <set>
#include <unordered_map>

namespace markless::map {
namespace {

namespace ML = CGAL::Markless;
using Vertex_handle = Arrangement::Vertex_const_handle;
using Halfedge_handle = Arrangement::Halfedge_const_handle;
using Face_handle = Arrangement::Face_const_handle;
using Tree_edge = std::optional<Halfedge_handle>;

template <class Visitor>
void traverse(const Arrangement& arrangement, Visitor& visitor, const Walk_options& options) {
  const auto in_order = [&](const auto& order) -> void {
    if (options.one_way) return ML::traverse(arrangement, visitor, order, ML::One_way_search());
    ML::traverse(arrangement, visitor, order);
  };
  if (!options.by_distance) return in_order(ML::Lexicographic_order());
  if (!options.from) return in_order(ML::Distance_order());
  in_order(ML::Distance_order_from(Kernel::Point_2(options.from->x, options.from->y)));
}

struct Counter {
  Counts counts;

  void visit_vertex(Vertex_handle v) { count(counts.vertices, &*v); }
  void visit_edge(Halfedge_handle h) { count(counts.edges, &h->curve()); }
  void visit_face(Face_handle f) { count(counts.faces, &*f); }
  void visit_component(Vertex_handle) { ++counts.components; }

  void count(std::size_t& total, const void* element) {
    ++total;
    const std::size_t hash = std::hash<const void*>()(element);
    counts.fingerprint += hash * hash;
  }
};

Edge rounded_edge(Halfedge_handle h) {
  return {rounded(h->source()->point()), rounded(h->target()->point())};
}

struct Recorder {
  Tour tour;
  std::unordered_map<Face_handle, std::size_t> places;

  void visit_vertex(Vertex_handle v) {
    tour.order.push_back(Element::vertex);
    tour.vertices.push_back(rounded(v->point()));
    if (v->is_isolated()) tour.isolated_vertices.push_back(tour.vertices.back());
  }

  void visit_edge(Halfedge_handle h) {
    tour.order.push_back(Element::edge);
    tour.edges.push_back(rounded_edge(h));
    if (h->face() == h->twin()->face()) tour.loose_edges.push_back(tour.edges.back());
  }

  void enter_face(Face_handle f, const Tree_edge& entry) {
    tour.order.push_back(Element::face);
    places.emplace(f, tour.faces.size());
    Face& face = tour.faces.emplace_back();
    if (!f->is_unbounded()) face.polygon = polygon_of(f);
    if (!entry) return;
    face.parent = places.at((*entry)->twin()->face());
    face.entry = rounded_edge(*entry);
    face.depth = tour.faces[*face.parent].depth + 1;
  }
};

/// The even-odd rule, on a walk that starts outside everything: crossing a tree edge enters or leaves each
/// region that the edge bounds.
struct Labeller {
  const Linework& linework;
  Recorder& recorder;
  std::set<std::uint32_t> regions = {};

  void enter_face(Face_handle f, const Tree_edge& entry) {
    if (entry) cross(*entry);
    std::vector<std::size_t>& features = recorder.tour.faces[recorder.places.at(f)].features;
    for (const std::uint32_t region : regions) {
      const std::size_t feature = linework.regions[region].feature;
      if (features.empty() || features.back() != feature) features.push_back(feature);
    }
  }

  void leave_face(Face_handle, const Tree_edge& entry) {
    if (entry) cross(*entry);
  }

  void cross(Halfedge_handle h) {
    for (const std::size_t segment : h->curve().data()) {
      for (const std::uint32_t region : linework.segments[segment].regions) {
        if (regions.erase(region) == 0) regions.insert(region);
      }
    }
  }
};

}  // namespace

struct Map::Data {
  explicit Data(const io::Layer& layer) : linework(linework_of(layer)) { arrange(linework, arrangement); }

  Linework linework;
  Arrangement arrangement;
};

Map::Map(const io::Layer& layer) : data_(std::make_unique<Data>(layer)) {}
Map::~Map() = default;

Counts Map::walk(const Walk_options& options) const {
  Counter counter;
  traverse(data_->arrangement, counter, options);
  return counter.counts;
}

Tour Map::record(const Walk_options& options) const {
  Recorder recorder;
  traverse(data_->arrangement, recorder, options);
  ML::traverse(data_->arrangement, Labeller{data_->linework, recorder});
  return std::move(recorder.tour);
}

Counts Map::search_with_marks() const {
  Counter counter;
  map::search_with_marks<true>(data_->arrangement, counter);
  return counter.counts;
}

}  // namespace markless::map
