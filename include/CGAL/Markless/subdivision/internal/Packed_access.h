// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_ACCESS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_ACCESS_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Flat_access.h>
#include <CGAL/Markless/subdivision/internal/Packed_links.h>
#include <CGAL/Markless/subdivision/internal/Ruler.h>
#include <CGAL/Markless/subdivision/internal/flat_handles.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <type_traits>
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

/// The vertices of a map with chains, with its junctions spread evenly among the others. Both kinds follow a
/// Hilbert curve, so a run of this list lies mostly in one area.
struct Interleaved_vertex {
  Interleaved_vertex() = default;
  explicit Interleaved_vertex(const packed::Tables& map)
      : junctions(map.count(packed::junctions)),
        share(junctions == 0 ? 0 : ((std::uint64_t{junctions} << 32) - 1) / map.count(packed::points) + 1) {}

  Typed_index<Flat_vertex> operator()(Index place) const {
    const Index before = static_cast<Index>(place * share >> 32);
    return Typed_index<Flat_vertex>((place + 1) * share >> 32 > before ? before : junctions + place - before);
  }

  Index junctions = 0;
  /// Of the junctions among all vertices, in units of 2^-32 and rounded up.
  std::uint64_t share = 0;
};

/// The SubdivisionAccess model for `Packed_subdivision_2`. The walks that must be fast ask for the layout
/// once, and go on with `Plain` or `Chained`.
template <class Subdivision, packed::Layout layout = packed::Layout::either>
class Packed_access : public Numbered_access<Subdivision> {
public:
  using Vertex = typename Subdivision::Vertex;
  using Halfedge = typename Subdivision::Halfedge;
  using Face = typename Subdivision::Face;
  using Sites = Packed_sites<typename Subdivision::Geom_traits>;
  using Geom_traits = Site_traits<Sites>;
  using Plain = Packed_access<Subdivision, packed::Layout::plain>;
  using Chained = Packed_access<Subdivision, packed::Layout::chained>;

  static constexpr packed::Layout known_layout = layout;

  using Numbered_access<Subdivision>::Numbered_access;

  const Sites& sites() const { return Insider::sections(this->subdivision()); }
  CGAL_MARKLESS_INLINE bool is_plain() const { return sites().template is_plain<layout>(); }

  CGAL_MARKLESS_INLINE Halfedge next(Halfedge h) const {
    return Halfedge(sites().template next_of<layout>(h));
  }
  CGAL_MARKLESS_INLINE Halfedge prev(Halfedge h) const {
    return Halfedge(sites().template prev_of<layout>(h));
  }
  CGAL_MARKLESS_INLINE Vertex source(Halfedge h) const { return target(this->opposite(h)); }
  CGAL_MARKLESS_INLINE Vertex target(Halfedge h) const {
    return Vertex(sites().template target_of<layout>(h));
  }
  CGAL_MARKLESS_INLINE Face face(Halfedge h) const { return Face(sites().face_of_cycle(cycle(h))); }
  CGAL_MARKLESS_INLINE bool is_hole(Halfedge h) const { return sites().is_hole(cycle(h)); }

  CGAL_MARKLESS_INLINE Halfedge halfedge(Vertex v) const {
    return Halfedge(sites().template halfedge_into<layout>(v));
  }

  CGAL_MARKLESS_INLINE bool is_entry(Halfedge h) const {
    return sites().template is_start<layout>(h) && !is_hole(h);
  }

  CGAL_MARKLESS_INLINE bool has_contents(Halfedge h) const {
    return sites().template has_contents_beside<layout>(h);
  }

  using Vertex_order =
      std::conditional_t<layout == packed::Layout::chained, Interleaved_vertex, Make_handle<Vertex>>;
  using Vertex_iterator = Number_iterator<Vertex, Vertex_order>;

  Vertex_iterator vertices_begin() const {
    if constexpr (layout == packed::Layout::chained) {
      return Vertex_iterator(0, Interleaved_vertex(sites()));
    } else {
      return Vertex_iterator(0);
    }
  }
  Vertex_iterator vertices_end() const { return vertices_begin() + sites().count(packed::points); }

  /// Most of a small window lies beside its start in the file too.
  void prefetch_round([[maybe_unused]] Halfedge h) const {
    if constexpr (layout == packed::Layout::plain) {
      prefetch_lines_round<32>(sites().record(packed::links, h));
      prefetch_lines_round<8>(sites().record(packed::points, target(h)));
    }
  }

  CGAL_MARKLESS_INLINE void prefetch_beside([[maybe_unused]] Halfedge h) const {
    if constexpr (layout == packed::Layout::plain) {
      prefetch_lines_round<7>(sites().record(packed::links, h));
      prefetch_lines_round<3>(sites().record(packed::points, target(h)));
    }
  }

  /// Only a map without chains numbers the edges from one vertex by slope.
  Comparison_result compare_slopes(Halfedge g, Halfedge h) const {
    if (is_plain()) return Numbered_access<Subdivision>::compare_slopes(g, h);
    const Edge_line<typename Sites::Point> a = Ruler<Packed_access>::line(*this, g),
                                           b = Ruler<Packed_access>::line(*this, h);
    return a.sense * b.sense *
           exact_sign<Turn_of_directions, typename Sites::Geom_traits>(b.first, b.second, a.first, a.second);
  }

  Comparison_result compare_xy(Vertex v, Vertex w) const {
    const Comparison_result by_x = sites().template compare_vertices<0>(v, w);
    return by_x != EQUAL ? by_x : sites().template compare_vertices<1>(v, w);
  }

  static Geom_traits geom_traits() { return {}; }
  typename Geom_traits::Point_2 point(Vertex v) const { return {sites(), v}; }

private:
  CGAL_MARKLESS_INLINE Index cycle(Halfedge h) const { return sites().template cycle_of<layout>(h); }
};

template <class Access>
using Layout_probe = decltype(Access::known_layout);

template <class Access>
constexpr bool has_layout([[maybe_unused]] packed::Layout layout) {
  if constexpr (is_detected<Layout_probe, Access>) return Access::known_layout == layout;
  return false;
}

/// Calls `use` with the model that knows the layout of a packed map, or with any other model as it is.
template <class Access, class Use>
CGAL_MARKLESS_INLINE void with_known_layout(const Access& access, const Use& use) {
  if constexpr (!has_layout<Access>(packed::Layout::either)) {
    use(access);
  } else if (access.is_plain()) {
    use(typename Access::Plain(access.subdivision()));
  } else {
    use(typename Access::Chained(access.subdivision()));
  }
}

template <class Subdivision, packed::Layout layout>
struct Ruler<Packed_access<Subdivision, layout>> {
  using Access = Packed_access<Subdivision, layout>;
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
    const typename Access::Sites& sites = access.sites();
    if (!access.is_plain() || sites.word(packed::links, h, packed::target_word) >= packed::flag) {
      const Index support = sites.support_of((access.is_plain() ? Index{h} : sites.link_of(h)) / 2);
      if (support != no_index) return sites.line_of_support(support, h);
    }
    const Xy<double> p = rounded(access, access.source(h)), q = rounded(access, access.target(h));
    return {{p.x, p.y}, {q.x, q.y}, POSITIVE};
  }

  template <class LineForm>
  static Sign side(const Access& access, const Point& p, const Point& q, typename Access::Vertex v) {
    static_assert(std::is_same_v<LineForm, Through_points>);
    return access.sites().side(p, q, v);
  }

  /// A halfedge near the point with the x of `x` and the y of `y`. The vertices lie along a Hilbert curve, so
  /// it narrows their range round the nearest of a few samples, and reads some dozens of pages in all.
  static std::optional<typename Access::Halfedge> guess(const Access& access, const Point& x,
                                                        const Point& y) {
    constexpr Index samples = 32;
    Index first = 0, last = access.sites().count(packed::points), best = 0;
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
      last = std::min(access.sites().count(packed::points), best + step);
    }
    const typename Access::Vertex v(best);
    return access.is_isolated(v) ? access.first_cycle(access.subdivision().face(v)) : access.halfedge(v);
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_ACCESS_H
