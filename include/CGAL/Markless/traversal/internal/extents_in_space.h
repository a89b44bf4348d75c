// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_EXTENTS_IN_SPACE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_EXTENTS_IN_SPACE_H

// The extents (see extents.h) of the structures that are no drawings in the plane.

#include <CGAL/Markless/subdivision/subdivision_access.h>
#include <CGAL/Markless/traversal/internal/cells/Boxed_cell_tree.h>
#include <CGAL/Markless/traversal/internal/cells/Cell_walk.h>
#include <CGAL/Markless/traversal/internal/extents.h>
#include <CGAL/Markless/traversal/internal/parts/Share_walk.h>
#include <CGAL/Markless/traversal/internal/surface/Forest_walk.h>
#include <CGAL/Markless/traversal/internal/surface/Halfedge_pieces.h>
#include <CGAL/Markless/traversal/internal/surface/Plane_or_surface_walk.h>
#include <CGAL/Markless/traversal/internal/surface/Surface_rule.h>
#include <CGAL/Markless/traversal/internal/surface/Voronoi_rule.h>

#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

template <class Access>
using Rule_off_plane =
    std::conditional_t<habitat_of<Access>() == Habitat::voronoi, Voronoi_rule<Access>, Surface_rule<Access>>;

template <class Access, class Search>
struct Surface_extent {
  using Rule = Rule_off_plane<Access>;
  using Walk = std::conditional_t<Access::has_holes, Nested_walk<Whole_scope<Rule, Search>>,
                                  Forest_walk<Rule, Search>>;

  static Walk walk(const Access& access) { return Walk(std::in_place, Rule(access)); }
  static std::optional<typename Access::Halfedge> start(const Access&) { return std::nullopt; }
  static void sign(Fingerprint& print) { print.add(10); }

  static typename Access::Halfedge root_above(const Access& access, const typename Access::Halfedge& h) {
    return climb_to_root(Rule(access), h);
  }
};

template <class Access, class Pieces>
struct Share_extent {
  using Walk = Share_walk<Pieces>;

  Walk walk(const Access& access) const { return Walk(access, part); }
  static std::optional<typename Access::Halfedge> start(const Access&) { return std::nullopt; }
  void sign(Fingerprint& print) const { print.add(11).add(part.index()).add(part.count()); }

  Part part;
};

/// For a mesh in space. Its positions are signed as those of a terrain, whichever it is.
template <class Access, class PlaneExtent, class SurfaceExtent>
struct Plane_or_surface_extent : PlaneExtent {
  using Walk = Plane_or_surface_walk<Access, typename PlaneExtent::Walk, SurfaceExtent>;

  Walk walk(const Access& access) const { return Walk(PlaneExtent::walk(access), surface); }

  typename Access::Halfedge root_above(const Access& access, const typename Access::Halfedge& h) const {
    return is_closed(Drawing<Access>(access)) ? surface.root_above(access, h)
                                              : PlaneExtent::root_above(access, h);
  }

  SurfaceExtent surface;
};

template <class Access, bool by_distance>
struct Cell_extent {
  using Walk = Cell_walk<Cell_tree<Access, by_distance>>;

  static Walk walk(const Access& access) { return Walk(std::in_place, access); }
  static std::optional<typename Access::Halfedge> start(const Access&) { return std::nullopt; }
  static void sign(Fingerprint& print) { print.add(by_distance ? 12 : 13); }
};

template <class Access, bool by_distance>
struct Cuboid_extent {
  using Walk = Cell_walk<Boxed_cell_tree<Access, by_distance>>;

  template <class Point, class Start>
  Cuboid_extent(const Window_3<Point>& window, [[maybe_unused]] const Start& hint)
      : box({window.first[0], window.first[1], window.first[2]},
            {window.second[0], window.second[1], window.second[2]}) {
    if constexpr (std::is_same_v<Start, No_option>) {
    } else if constexpr (std::is_convertible_v<decltype(hint.handle), typename Access::Cell>) {
      cell = hint.handle;
    } else if (const typename Access::Vertex v = hint.handle; !is_null(v)) {
      cell = v->cell();
    }
  }

  Walk walk(const Access& access) const { return Walk(std::in_place, access, box, cell); }
  static std::optional<typename Access::Halfedge> start(const Access&) { return std::nullopt; }
  void sign(Fingerprint& print) const { box.sign(print.add(by_distance ? 14 : 15)); }

  Cuboid<Access> box;
  typename Access::Cell cell{};
};

/// For a type that cannot be walked.
struct No_extent {
  struct Walk {
    static Drawing<No_access> drawing() { return Drawing<No_access>(No_access()); }
    static void start(std::nullopt_t) {}
    static Walk_state<No_access> state() { return {}; }
    static void restore(const Walk_state<No_access>&) {}
    static bool is_done() { return true; }
    template <class Sink>
    static void run(Sink&) {}
  };

  static Walk walk(const No_access&) { return {}; }
  static std::nullopt_t start(const No_access&) { return std::nullopt; }
  static void sign(Fingerprint&) {}
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_EXTENTS_IN_SPACE_H
