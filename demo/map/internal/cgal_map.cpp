// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/arrangement.h>
#include <map/internal/walking.h>

#include <set>

namespace markless::map {
namespace {

using Vertex_handle = Arrangement::Vertex_const_handle;
using Halfedge_handle = Arrangement::Halfedge_const_handle;
using Face_handle = Arrangement::Face_const_handle;
using Tree_edge = std::optional<Halfedge_handle>;

struct Arrangement_shapes {
  static io::Point point(Vertex_handle v) { return rounded(v->point()); }
  static bool is_isolated(Vertex_handle v) { return v->is_isolated(); }
  static Halfedge_handle halfedge(Halfedge_handle e) { return e; }
  static io::Polygon polygon(Face_handle f) { return f->is_unbounded() ? io::Polygon() : polygon_of(f); }
};

/// The even-odd rule, on a walk that starts outside everything: crossing a tree edge enters or leaves each
/// region that the edge bounds.
struct Labeller {
  const Linework& linework;
  Recorder<Arrangement, Arrangement_shapes>& recorder;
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

class Cgal_map : public Map {
public:
  explicit Cgal_map(const io::Layer& layer) : linework_(linework_of(layer)) {
    arrange(linework_, arrangement_);
  }

  Counts walk(const Walk_options& options) const override {
    return count_by_walking<Kernel::Point_2>(arrangement_, options);
  }

  Tour record(const Walk_options& options) const override {
    Recorder<Arrangement, Arrangement_shapes> recorder{ML::subdivision_access(arrangement_), {}};
    traverse<Kernel::Point_2>(arrangement_, recorder, options);
    ML::traverse(arrangement_, Labeller{linework_, recorder});
    return std::move(recorder.tour);
  }

private:
  Linework linework_;
  Arrangement arrangement_;
};

}  // namespace

std::unique_ptr<Map> cgal_map(const io::Layer& layer) { return std::make_unique<Cgal_map>(layer); }

}  // namespace markless::map
