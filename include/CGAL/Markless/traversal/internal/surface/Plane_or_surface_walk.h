// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_PLANE_OR_SURFACE_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_PLANE_OR_SURFACE_WALK_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Walk_state.h>
#include <CGAL/Markless/traversal/internal/start_halfedge.h>
#include <CGAL/Markless/traversal/policies.h>

#include <cstddef>
#include <optional>
#include <utility>

namespace CGAL::Markless::internal {

/// Whether a mesh has edges and no border. Going to ever lesser vertices mostly leads a terrain to its
/// border, which spares the search of all halfedges.
template <class Access>
bool is_closed(const Drawing<Access>& d) {
  const std::optional<typename Access::Halfedge> start = start_halfedge<Access>(d, Surface_order());
  if (!start) return false;
  typename Access::Halfedge h = *start, first = h;
  for (std::size_t left = d.halfedge_count; left > 0; --left) {
    if (!d.has_real_face(h) || !d.has_real_face(d.opposite(h))) return false;
    if (d.compare_xy(d.source(h), d.target(h)) == SMALLER) {
      first = h = d.opposite(h);
    } else if (h = d.opposite(d.next(h)); h == first) {
      break;
    }
  }
  return !d.has_border();
}

/// One of two walks of a mesh in space: that of a terrain, or that of a closed surface. A position tells
/// which walk it is from.
template <class Access, class PlaneWalk, class SurfaceExtent>
class Plane_or_surface_walk {
public:
  Plane_or_surface_walk(PlaneWalk plane, const SurfaceExtent& extent)
      : plane_(std::move(plane)), extent_(extent) {}

  const Drawing<Access>& drawing() const { return plane_.drawing(); }

  void start(const std::optional<typename Access::Halfedge>& h) {
    is_closed<Access>(drawing()) ? surface_.emplace(extent_.walk(drawing())).start(h) : plane_.start(h);
  }

  void restore(const Walk_state<Access>& s) {
    s.phase >= first_surface_phase ? surface_.emplace(extent_.walk(drawing())).restore(s) : plane_.restore(s);
  }

  Walk_state<Access> state() const { return surface_ ? surface_->state() : plane_.state(); }
  bool is_done() const { return surface_ ? surface_->is_done() : plane_.is_done(); }

  template <class Sink>
  CGAL_MARKLESS_INLINE void run(Sink& sink) {
    surface_ ? run_on_surface(sink) : plane_.run(sink);
  }

private:
  /// With both walks inlined in one loop, that of a terrain takes a quarter longer.
  template <class Sink>
  CGAL_MARKLESS_NOINLINE void run_on_surface(Sink& sink) {
    surface_->run(sink);
  }

  PlaneWalk plane_;
  SurfaceExtent extent_;
  std::optional<typename SurfaceExtent::Walk> surface_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_PLANE_OR_SURFACE_WALK_H
