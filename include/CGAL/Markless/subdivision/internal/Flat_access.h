// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_FLAT_ACCESS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_FLAT_ACCESS_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/access_bases.h>
#include <CGAL/Markless/subdivision/internal/Ruler.h>

#include <cstddef>
#include <limits>
#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::Markless {
template <class Traits>
class Flat_subdivision_2;
}

namespace CGAL::Markless::internal {

template <class Traits>
struct Site_pool;
template <class Pool>
struct Site_traits;

template <class Traits>
void accept_flat_subdivision(const Flat_subdivision_2<Traits>*);
template <class T>
using Flat_probe = decltype(accept_flat_subdivision(std::declval<const T*>()));

/// What the access models of flat and packed subdivisions share. Both number the edges from one vertex by
/// slope, and start each cycle at its least corner.
template <class Subdivision>
class Numbered_access : public Subdivision_access_base {
public:
  using Vertex = typename Subdivision::Vertex;
  using Halfedge = typename Subdivision::Halfedge;
  using Edge = typename Subdivision::Edge;
  using Face = typename Subdivision::Face;
  using Vertex_iterator = typename Subdivision::template Range<Vertex>::iterator;

  static constexpr bool has_holes = true;
  static constexpr bool has_straight_edges = true;
  static constexpr bool stores_directions = true;
  static constexpr bool stores_entries = true;

  explicit Numbered_access(const Subdivision& subdivision) : map_(&subdivision) {}

  const Subdivision& subdivision() const { return *map_; }

  CGAL_MARKLESS_INLINE Halfedge next(Halfedge h) const { return map_->next(h); }
  CGAL_MARKLESS_INLINE Halfedge prev(Halfedge h) const { return map_->prev(h); }
  static Halfedge opposite(Halfedge h) { return Subdivision::opposite(h); }
  CGAL_MARKLESS_INLINE Vertex source(Halfedge h) const { return map_->source(h); }
  CGAL_MARKLESS_INLINE Vertex target(Halfedge h) const { return map_->target(h); }
  static Edge edge(Halfedge h) { return Subdivision::edge(h); }
  CGAL_MARKLESS_INLINE Face face(Halfedge h) const { return map_->face(h); }
  std::size_t number_of_halfedges() const { return map_->number_of_halfedges(); }

  Vertex_iterator vertices_begin() const { return map_->vertices().begin(); }
  Vertex_iterator vertices_end() const { return map_->vertices().end(); }
  bool is_isolated(Vertex v) const { return map_->is_isolated(v); }

  static Face outer_face() { return Subdivision::unbounded_face(); }
  CGAL_MARKLESS_INLINE bool is_hole(Halfedge h) const { return map_->is_hole(h); }
  Halfedge cycle_start(Halfedge h) const { return map_->cycle_start(h); }
  std::optional<Halfedge> first_cycle(Face f) const { return map_->first_cycle(f); }
  std::optional<Halfedge> next_cycle(Halfedge h) const { return map_->next_cycle(h); }
  std::optional<Vertex> first_isolated_vertex(Face f) const { return map_->first_isolated_vertex(f); }
  std::optional<Vertex> next_isolated_vertex(Vertex v) const { return map_->next_isolated_vertex(v); }

  bool has_halfedge(Halfedge h) const { return h < map_->number_of_halfedges(); }
  bool has_face(Face f) const { return f < map_->number_of_faces(); }
  bool has_vertex(Vertex v) const { return v < map_->number_of_vertices(); }
  bool has_isolated_vertex(Vertex v) const { return has_vertex(v) && is_isolated(v); }

  static bool is_rightward(Halfedge h) { return Subdivision::is_rightward(h); }
  static Comparison_result compare_slopes(Halfedge g, Halfedge h) {
    return g < h ? SMALLER : g == h ? EQUAL : LARGER;
  }

private:
  const Subdivision* map_;
};

/// The SubdivisionAccess model for `Flat_subdivision_2`. Its numbering follows the geometry, so the
/// lexicographic order needs no coordinates at all.
template <class Subdivision>
class Flat_access : public Numbered_access<Subdivision> {
public:
  using Vertex = typename Subdivision::Vertex;
  using Halfedge = typename Subdivision::Halfedge;
  using Pool = Site_pool<typename Subdivision::Geom_traits>;
  using Geom_traits = Site_traits<Pool>;

  using Numbered_access<Subdivision>::Numbered_access;

  Halfedge halfedge(Vertex v) const { return Halfedge(Insider::arrays(this->subdivision()).vertex_links[v]); }

  /// The first test spares most halfedges the way to their cycle's record.
  CGAL_MARKLESS_INLINE bool is_entry(Halfedge h) const {
    return !this->is_rightward(this->prev(h)) && this->cycle_start(h) == h && !this->is_hole(h);
  }

  static Comparison_result compare_xy(Vertex v, Vertex w) {
    return v < w ? SMALLER : v == w ? EQUAL : LARGER;
  }

  const Pool& pool() const { return Insider::arrays(this->subdivision()).pool; }
  Index site(Vertex v) const { return Insider::arrays(this->subdivision()).vertex_sites[v]; }

  static Geom_traits geom_traits() { return {}; }
  typename Geom_traits::Point_2 point(Vertex v) const { return {pool(), site(v)}; }
};

/// An edge is measured by its support, so no crossing is ever constructed.
template <class Subdivision>
struct Ruler<Flat_access<Subdivision>> {
  using Access = Flat_access<Subdivision>;
  using Traits = typename Subdivision::Geom_traits;
  using Point = typename Traits::Point_2;
  using Form = Through_points;

  static constexpr bool has_doubles = has_floating_coordinates<Point>();

  static bool is_exact(const Access& access) { return access.pool().crossings.empty(); }

  CGAL_MARKLESS_INLINE static Xy<double> rounded(const Access& access, typename Access::Vertex v) {
    const Index site = access.site(v);
    if (Access::Pool::is_crossing(site)) return {std::numeric_limits<double>::quiet_NaN(), 0};
    return coordinates_as<double, Traits>(access.pool().points[site]);
  }

  template <int axis>
  static Comparison_result compare(const Access& access, typename Access::Vertex v,
                                   const Wide_point<Point>& p) {
    const typename Access::Pool& pool = access.pool();
    const Index site = access.site(v);
    if (pool.is_crossing(site)) return pool.template compare_with_wide<axis>(pool.crossing(site), p);
    return CGAL::compare(Wide_number<Coordinate_of<Point>>(pool.points[site].cartesian(axis)),
                         p.cartesian(axis));
  }

  template <class LineForm, class Pair>
  static Sign side(const Access& access, const Pair& p, const Pair& q, typename Access::Vertex v) {
    static_assert(std::is_same_v<LineForm, Through_points>);
    const typename Access::Pool& pool = access.pool();
    const Index site = access.site(v);
    if (!pool.is_crossing(site)) return exact_sign<Cross_product, Traits>(p, q, pool.points[site]);
    const auto [falling, rising] = pool.crossing(site);
    return exact_sign<Side_of_crossing, Traits>(p, q, pool.points[falling.left], pool.points[falling.right],
                                                pool.points[rising.left], pool.points[rising.right]);
  }

  static Edge_line<const Point&> line(const Access& access, typename Access::Halfedge h) {
    const auto [left, right] = Insider::arrays(access.subdivision()).supports[h / 2];
    return {access.pool().points[left], access.pool().points[right],
            access.is_rightward(h) ? POSITIVE : NEGATIVE};
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_FLAT_ACCESS_H
