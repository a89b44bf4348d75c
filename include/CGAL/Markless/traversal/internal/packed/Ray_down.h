// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_RAY_DOWN_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_RAY_DOWN_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/subdivision/internal/Box_tree.h>
#include <CGAL/Markless/subdivision/internal/Packed_links.h>
#include <CGAL/Markless/traversal/internal/packed/Batch_codes.h>
#include <CGAL/Markless/traversal/internal/packed/Chain_arcs.h>
#include <CGAL/Markless/traversal/internal/packed/Chain_window.h>

#include <utility>

namespace CGAL::Markless::internal {

/// Finds the face of a packed map that holds the origin of a window: the one above the nearest
/// edge below that point. It is a probe of the boxes round the batches of edges.
template <class Sites>
class Ray_down {
  using Window = Chain_window<Sites>;
  using Sides = typename Window::Sides;

public:
  static Index face_of_origin(const Window& window) {
    const Sites& map = window.map();
    Ray_down ray(window);
    map.boxes_of_batches().search(ray, 0, map.boxes_of_batches().size(),
                                  [&ray](Index batch) -> void { ray.visit(batch); });
    return ray.nearest_.halfedge == no_index ? 0 : map.face_of_cycle(map.cycle_of(ray.nearest_.halfedge));
  }

  CGAL_MARKLESS_INLINE unsigned hits(const packed::Box_node& node) const { return node.meeting(ray_); }
  static float distance(const packed::Box_node& node, unsigned slot) {
    return -node.bound(Float_box::y_max, slot);
  }

  void visit(Index batch) {
    if (!window_.map().has_chains()) return visit_without_chains(batch);
    Batch_codes(window_, batch).for_each_across_left([this](Index edge, unsigned source, unsigned) -> void {
      const packed::Place along = window_.map().place_along(edge);
      note(arcs_.arc_at(is_left(source) ? along : Sites::opposite(along)));
    });
  }

private:
  explicit Ray_down(const Window& window) : window_(window), arcs_(window.arcs()), ray_(window.box()) {
    ray_.bounds[Float_box::x_max] = ray_.bounds[Float_box::x_min];
    ray_.bounds[Float_box::y_max] = std::exchange(ray_.bounds[Float_box::y_min], -Float_box::infinity);
  }

  static bool is_left(unsigned code) { return (code & 1U << Sides::left) != 0; }

  void visit_without_chains(Index batch) {
    const Sites& map = window_.map();
    const auto target = [&map](Index h) -> Index { return map.template target_of<packed::Layout::plain>(h); };
    const Index first = map.first_of_batch(batch);
    Index crossing = 0;
    for (Index i = 0; i < map.size_of_batch(batch); ++i)
      crossing |=
          Index{is_left(window_.code(target(2 * (first + i))) ^ window_.code(target(2 * (first + i) + 1)))}
          << i;
    for (; crossing != 0; crossing &= crossing - 1) {
      const Index edge = first + lowest_bit(crossing);
      note({2 * edge, target(2 * edge + 1), target(2 * edge), map.support_of(edge)});
    }
  }

  /// For a halfedge that crosses the vertical line through the origin from the left.
  CGAL_MARKLESS_NOINLINE void note(const Chain_arc& arc) {
    if (!window_.perimeter().has_origin_on_left(arcs_, arc)) return;
    if (nearest_.halfedge != no_index && !window_.perimeter().precedes(arcs_, nearest_, arc, Sides::left))
      return;
    nearest_ = arc;
    const Sites& map = arcs_.sites;
    ray_.bounds[Float_box::y_min] =
        map.frame().box(map.doubles(arc.source), map.doubles(arc.target)).bounds[Float_box::y_min];
  }

  const Window& window_;
  Chain_arcs<Sites> arcs_;
  Float_box ray_;
  Chain_arc nearest_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_RAY_DOWN_H
