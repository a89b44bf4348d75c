// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_RAY_DOWN_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_RAY_DOWN_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/subdivision/internal/Box_tree.h>
#include <CGAL/Markless/traversal/internal/Batch_codes.h>
#include <CGAL/Markless/traversal/internal/Chain_arcs.h>
#include <CGAL/Markless/traversal/internal/Chain_window.h>

#include <utility>

namespace CGAL::Markless::internal {

/// Finds the face of a packed map with chains that holds the origin of a window: the one above the nearest
/// edge below that point. It is a probe of the boxes round the batches of edges.
template <class Sites>
class Ray_down {
  using Float_box = packed::Float_box;
  using Window = Chain_window<Sites>;
  using Sides = typename Window::Sides;

public:
  static Index face_of_origin(const Window& window) {
    const Sites& map = window.map();
    Ray_down ray(window);
    map.boxes_of_batches().search(ray);
    return ray.nearest_.halfedge == no_index ? 0 : map.face_of_cycle(map.cycle_of_link(ray.link_));
  }

  CGAL_MARKLESS_INLINE unsigned hits(const packed::Box_node& node) const { return node.meeting(ray_); }
  static float distance(const packed::Box_node& node, unsigned slot) {
    return -node.bound(Float_box::y_max, slot);
  }

  void visit(Index batch) {
    Batch_codes(window_, batch).for_each_across_left([this](Index edge, unsigned source, unsigned) -> void {
      const packed::Place along = window_.map().place_along(edge);
      note((source & 1U << Sides::left) != 0 ? along : Sites::opposite(along));
    });
  }

private:
  explicit Ray_down(const Window& window) : window_(window), arcs_(window.arcs()), ray_(window.box()) {
    ray_.bounds[Float_box::x_max] = ray_.bounds[Float_box::x_min];
    ray_.bounds[Float_box::y_max] = std::exchange(ray_.bounds[Float_box::y_min], -Float_box::infinity);
  }

  /// For a halfedge that crosses the vertical line through the origin from the left.
  CGAL_MARKLESS_NOINLINE void note(const packed::Place& p) {
    const Chain_arc arc = arcs_.arc_at(p);
    if (!window_.perimeter().has_origin_on_left(arcs_, arc)) return;
    if (nearest_.halfedge != no_index && !window_.perimeter().precedes(arcs_, nearest_, arc, Sides::left))
      return;
    nearest_ = arc;
    link_ = p.link;
    const Sites& map = arcs_.sites;
    ray_.bounds[Float_box::y_min] =
        map.frame().box(map.doubles(arc.source), map.doubles(arc.target)).bounds[Float_box::y_min];
  }

  const Window& window_;
  Chain_arcs<Sites> arcs_;
  Float_box ray_;
  Chain_arc nearest_;
  Index link_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_RAY_DOWN_H
