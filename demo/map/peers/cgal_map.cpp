// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/Walking_map.h>
#include <map/internal/arrangement.h>

namespace markless::map {
namespace {

/// See visitors.h.
class Arrangement_source {
public:
  using Structure = Arrangement;

  explicit Arrangement_source(const io::Layer& layer) {
    const Linework linework = linework_of(layer);
    arrange(linework, arrangement_);
    features_ = features_of_faces(arrangement_, linework);
  }

  const Arrangement& structure() const { return arrangement_; }
  static io::Point point(Arrangement::Vertex_const_handle v) { return rounded(v->point()); }
  static std::optional<Kernel::Point_2> exact_point(Arrangement::Vertex_const_handle v) {
    const CGAL::Bbox_2 box = v->point().bbox();
    return box.x_span() == 0 && box.y_span() == 0 ? std::nullopt : std::optional(v->point());
  }
  [[noreturn]] static std::vector<std::size_t> features_along(Arrangement::Halfedge_const_handle) {
    throw std::logic_error("the edges of an arrangement do not know their features");
  }
  static Arrangement::Halfedge_const_handle halfedge(Arrangement::Halfedge_const_handle e) { return e; }
  const std::vector<std::size_t>& features(Arrangement::Face_const_handle f) const { return features_.at(f); }

  bool is_covered(Arrangement::Face_const_handle f, const std::vector<bool>& is_selected) const {
    return has_selected(features(f), is_selected);
  }

private:
  Arrangement arrangement_;
  Face_features features_;
};

}  // namespace

namespace provided {

std::unique_ptr<Map> cgal_map(const io::Layer& layer) {
  return std::make_unique<Walking_map<Arrangement_source>>(std::make_shared<const Arrangement_source>(layer));
}

}  // namespace provided

MARKLESS_PROVIDE(cgal_map);

}  // namespace markless::map
