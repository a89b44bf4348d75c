// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_ARRANGEMENT_ACCESS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_ARRANGEMENT_ACCESS_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/subdivision/access_bases.h>
#include <CGAL/Markless/subdivision/internal/Arrangement_geometry.h>
#include <CGAL/Markless/subdivision/internal/Habitat.h>
#include <CGAL/Markless/subdivision/internal/Sphere_geometry.h>

#include <CGAL/Markless/subdivision/internal/Ruler.h>

#include <CGAL/iterator.h>

#include <cstddef>
#include <iterator>
#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

template <class T>
using Arrangement_probe = std::void_t<typename T::Topology_traits, typename T::Halfedge_const_handle>;

template <class Arrangement, class Traits>
using Geometry_of =
    std::conditional_t<is_detected<Sphere_probe, Arrangement>, Sphere_geometry<Arrangement, Traits>,
                       Arrangement_geometry<Arrangement, Traits>>;

/// The SubdivisionAccess model for `Arrangement_on_surface_2` and all that derives from it.
///
/// The handles hide the DCEL records of boundary cycles and isolated vertices. Those records know their place
/// in their face's lists, which is what lets a walk go on to the next hole without a stack.
template <class Arrangement, class Traits>
class Arrangement_access : public Subdivision_access_base, public Geometry_of<Arrangement, Traits> {
  using Geometry = Geometry_of<Arrangement, Traits>;
  // Not `Arrangement::Dcel`: an arrangement with history rebinds the DCEL that it is given.
  using Dcel = std::decay_t<decltype(std::declval<const Arrangement&>().topology_traits()->dcel())>;
  using Vertex_record = typename Dcel::Vertex;
  using Halfedge_record = typename Dcel::Halfedge;
  using Face_record = typename Dcel::Face;

public:
  using Vertex = typename Arrangement::Vertex_const_handle;
  using Halfedge = typename Arrangement::Halfedge_const_handle;
  using Edge = Halfedge;
  using Face = typename Arrangement::Face_const_handle;
  using Geom_traits = Traits;

  static constexpr Habitat habitat =
      is_detected<Sphere_probe, Arrangement> ? Habitat::sphere : Habitat::plane;
  static constexpr bool has_holes = true;
  static constexpr bool has_straight_edges = Geometry::has_segments;
  static constexpr bool stores_directions = true;

  using Geometry::Geometry;

  static Halfedge next(Halfedge h) { return h->next(); }
  static Halfedge prev(Halfedge h) { return h->prev(); }
  static Halfedge opposite(Halfedge h) { return h->twin(); }
  static Vertex source(Halfedge h) { return h->source(); }
  static Vertex target(Halfedge h) { return h->target(); }
  static Edge edge(Halfedge h) { return h; }
  static Face face(Halfedge h) { return h->face(); }
  static Halfedge halfedge(Vertex v) { return Halfedge(record(v).halfedge()); }
  static const typename Arrangement::Point_2& point(Vertex v) { return v->point(); }

  static bool is_real_vertex(Vertex v) { return !Geometry::is_unbounded || !v->is_at_open_boundary(); }
  static bool is_real_edge(Halfedge h) { return !Geometry::is_unbounded || !h->is_fictitious(); }
  static bool is_real_face(Face f) { return !Geometry::is_unbounded || !f->is_fictitious(); }

  std::size_t number_of_halfedges() const {
    return this->arrangement().topology_traits()->dcel().size_of_halfedges();
  }

  /// The walk comes back along the twin, and following a list leaves the memory idle meanwhile.
  CGAL_MARKLESS_INLINE static void prefetch_at_edge(Halfedge h) {
    const char* twin = reinterpret_cast<const char*>(record(h).opposite());
    prefetch(twin);
    prefetch(twin + sizeof(typename Halfedge_record::Base) - 1);
  }

  using Vertex_iterator = Prevent_deref<typename Arrangement::Vertex_const_iterator>;
  Vertex_iterator vertices_begin() const { return this->arrangement().vertices_begin(); }
  Vertex_iterator vertices_end() const { return this->arrangement().vertices_end(); }
  static bool is_isolated(Vertex v) { return v->is_isolated(); }

  Face outer_face() const {
    if constexpr (habitat == Habitat::sphere) {
      return this->arrangement().reference_face();
    } else {
      return this->arrangement().fictitious_face();
    }
  }

  static bool is_hole(Halfedge h) { return record(h).is_on_inner_ccb(); }

  static Halfedge cycle_start(Halfedge h) {
    return Halfedge(is_hole(h) ? record(h).inner_ccb()->halfedge() : record(h).outer_ccb()->halfedge());
  }

  static std::optional<Halfedge> first_cycle(Face f) {
    if (record(f).number_of_outer_ccbs() == 0) return first_hole(f);
    return Halfedge(*record(f).outer_ccbs_begin());
  }

  static std::optional<Halfedge> next_cycle(Halfedge h) {
    if (!is_hole(h)) return first_hole(h->face());
    const typename Dcel::Inner_ccb& hole = *record(h).inner_ccb();
    const typename Face_record::Inner_ccb_const_iterator following = std::next(hole.iterator());
    if (following == hole.face()->inner_ccbs_end()) return std::nullopt;
    return Halfedge(*following);
  }

  static std::optional<Vertex> first_isolated_vertex(Face f) {
    if (record(f).number_of_isolated_vertices() == 0) return std::nullopt;
    return Vertex(&*record(f).isolated_vertices_begin());
  }

  static std::optional<Vertex> next_isolated_vertex(Vertex v) {
    const typename Dcel::Isolated_vertex& isolated = *record(v).isolated_vertex();
    const typename Face_record::Isolated_vertex_iterator following = std::next(isolated.iterator());
    // CGAL's conversion to the const iterator does not compile, so the list's own iterators are compared.
    if (following.current_iterator() == isolated.face()->isolated_vertices_end().current_iterator())
      return std::nullopt;
    return Vertex(&*following);
  }

private:
  static const Vertex_record& record(Vertex v) { return *v; }
  static const Halfedge_record& record(Halfedge h) { return *h; }
  static const Face_record& record(Face f) { return *f; }

  static std::optional<Halfedge> first_hole(Face f) {
    if (record(f).number_of_inner_ccbs() == 0) return std::nullopt;
    return Halfedge(*record(f).inner_ccbs_begin());
  }
};

/// For segments, rays and lines together.
template <class Arrangement, class Kernel>
struct Ruler<Arrangement_access<Arrangement, Kernel>,
             std::void_t<Linear_object_probe<typename Arrangement::X_monotone_curve_2>>>
    : Point_ruler<Arrangement_access<Arrangement, Kernel>> {
  using Access = Arrangement_access<Arrangement, Kernel>;
  using Point = typename Kernel::Point_2;
  using Form = By_coefficients;

  static Edge_line<Point> line(const Access&, typename Access::Halfedge h) {
    const typename Kernel::Line_2 l = h->curve().supporting_line();
    const bool is_rightward = l.b() > 0 || (l.b() == 0 && l.a() < 0);
    return {Point(l.a(), l.b()), Point(l.c(), 0),
            is_rightward == (h->direction() == ARR_LEFT_TO_RIGHT) ? POSITIVE : NEGATIVE};
  }

  static bool is_left_corner(const Access&, typename Access::Vertex v) {
    return v->parameter_space_in_x() == ARR_LEFT_BOUNDARY;
  }
};

template <class Arrangement, class NamedParameters>
struct Arrangement_access_maker {
  static_assert(!has_parameter<internal_np::vertex_point_t, NamedParameters>,
                "An arrangement is drawn by its own points: it takes no vertex_point_map.");
  struct No_kernel {};
  using Kernel = typename Kernel_of_plain_point<typename Arrangement::Point_2>::type;
  using Traits =
      Geom_traits_parameter<NamedParameters, std::conditional_t<std::is_void_v<Kernel>, No_kernel, Kernel>>;
  using type = Arrangement_access<Arrangement, Traits>;

  static type make(const Arrangement& arrangement, const NamedParameters& np) {
    return type(arrangement, geom_traits_parameter<Traits>(np));
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_ARRANGEMENT_ACCESS_H
