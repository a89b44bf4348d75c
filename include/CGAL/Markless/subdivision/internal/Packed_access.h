// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_ACCESS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_ACCESS_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Flat_access.h>
#include <CGAL/Markless/subdivision/internal/Ruler.h>
#include <CGAL/Markless/subdivision/internal/packed_format.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace CGAL::Markless {
template <class Traits>
class Packed_subdivision_2;
}

namespace CGAL::Markless::internal {

template <class Traits>
class Packed_sites;

template <class Traits>
void accept_packed_subdivision(const Packed_subdivision_2<Traits>*);
template <class T>
using Packed_probe = decltype(accept_packed_subdivision(std::declval<const T*>()));

/// The SubdivisionAccess model for `Packed_subdivision_2`. The flags of a halfedge spare the walk all other
/// records.
template <class Subdivision>
class Packed_access : public Numbered_access<Subdivision> {
public:
  using Vertex = typename Subdivision::Vertex;
  using Halfedge = typename Subdivision::Halfedge;
  using Sites = Packed_sites<typename Subdivision::Geom_traits>;
  using Geom_traits = Site_traits<Sites>;

  using Numbered_access<Subdivision>::Numbered_access;

  const Sites& sites() const { return this->subdivision().internal_sections(); }

  CGAL_MARKLESS_INLINE Halfedge halfedge(Vertex v) const {
    return Halfedge(
        sites().checked(packed::halfedges, sites().word(packed::vertices, v, packed::vertex_link)));
  }

  CGAL_MARKLESS_INLINE bool has_flag(Halfedge h, packed::Halfedge_field field) const {
    return sites().word(packed::halfedges, h, field) >= packed::flag;
  }
  CGAL_MARKLESS_INLINE bool is_entry(Halfedge h) const {
    return has_flag(h, packed::halfedge_cycle) && !this->is_hole(h);
  }
  CGAL_MARKLESS_INLINE bool has_contents(Halfedge h) const { return has_flag(h, packed::halfedge_prev); }

  /// Most of a small window lies beside its start in the file too.
  void prefetch_round(Halfedge h) const {
    sites().prefetch_round(packed::halfedges, h, 128);
    sites().prefetch_round(packed::points, this->target(h), 32);
  }

  CGAL_MARKLESS_INLINE void prefetch_beside(Halfedge h) const {
    prefetch_lines_round<7>(sites().record(packed::halfedges, h));
    prefetch_lines_round<3>(sites().record(packed::points, this->target(h)));
  }

  Comparison_result compare_xy(Vertex v, Vertex w) const {
    const Comparison_result by_x = sites().template compare_vertices<0>(v, w);
    return by_x != EQUAL ? by_x : sites().template compare_vertices<1>(v, w);
  }

  static Geom_traits geom_traits() { return {}; }
  typename Geom_traits::Point_2 point(Vertex v) const { return {sites(), v}; }
};

template <class Subdivision>
struct Ruler<Packed_access<Subdivision>> {
  using Access = Packed_access<Subdivision>;
  using Traits = typename Subdivision::Geom_traits;
  using Point = typename Traits::Point_2;
  using Form = Through_points;

  static constexpr bool has_doubles = true;

  static bool is_exact(const Access& access) { return access.sites().count(packed::crossings) == 0; }

  CGAL_MARKLESS_INLINE static Xy<double> rounded(const Access& access, typename Access::Vertex v) {
    return access.sites().doubles(v);
  }

  template <int axis>
  static Comparison_result compare(const Access& access, typename Access::Vertex v, const Point& p) {
    return access.sites().template compare_with_point<axis>(v, p);
  }

  CGAL_MARKLESS_INLINE static Edge_line<Point> line(const Access& access, typename Access::Halfedge h) {
    if (access.has_flag(h, packed::halfedge_target)) return support(access, h);
    const Xy<double> p = rounded(access, access.source(h)), q = rounded(access, access.target(h));
    return {{p.x, p.y}, {q.x, q.y}, POSITIVE};
  }

  /// A halfedge near the point with the x of `x` and the y of `y`. The vertices lie along a Hilbert curve, so
  /// it narrows their range round the nearest of a few samples, and reads some dozens of pages in all.
  static std::optional<typename Access::Halfedge> guess(const Access& access, const Point& x,
                                                        const Point& y) {
    constexpr Index samples = 32;
    Index first = 0, last = access.sites().count(packed::vertices), best = 0;
    if (last == 0) return std::nullopt;
    double least = HUGE_VAL;
    for (Index step = no_index; step > 1;) {
      step = (last - first) / samples + 1;
      for (Index v = first; v < last; v += step) {
        const Xy<double> p = access.sites().doubles(v);
        if (const double distance = std::fabs(p.x - x.x()) + std::fabs(p.y - y.y()); distance < least) {
          least = distance;
          best = v;
        }
      }
      first = best - std::min(best, step);
      last = std::min(access.sites().count(packed::vertices), best + step);
    }
    const typename Access::Vertex v(best);
    return access.is_isolated(v) ? access.first_cycle(access.subdivision().face(v)) : access.halfedge(v);
  }

private:
  CGAL_MARKLESS_NOINLINE static Edge_line<Point> support(const Access& access, typename Access::Halfedge h) {
    const typename Access::Sites& sites = access.sites();
    const auto [left, right] =
        sites.segment(sites.word(packed::supports, sites.checked(packed::supports, h / 2)));
    return {left, right, access.is_rightward(h) ? POSITIVE : NEGATIVE};
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_ACCESS_H
