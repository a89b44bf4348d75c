// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_REGION_SLIT_ACCESS_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_REGION_SLIT_ACCESS_H

#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/region/Outside_access.h>
#include <CGAL/Markless/traversal/internal/roots.h>

#include <cstddef>
#include <optional>

namespace CGAL::Markless::internal {

template <class Halfedge>
struct Slit_halfedge {
  friend bool operator==(const Slit_halfedge& a, const Slit_halfedge& b) {
    return a.real == b.real && a.is_in_slit == b.is_in_slit;
  }
  friend bool operator!=(const Slit_halfedge& a, const Slit_halfedge& b) { return !(a == b); }

  /// The halfedge of the structure that has the same ends.
  Halfedge real = Halfedge();
  bool is_in_slit = false;
};

/// A structure that is cut open along the edges at which a region stops. Each such edge becomes two *banks*,
/// with a *slit* between them: a face without area that is in no region. So a region needs to know only of
/// faces.
template <class Access, class EdgePredicate>
class Slit_access : public Drawing<Access> {
public:
  using Uncut = Drawing<Access>;
  using Halfedge = Slit_halfedge<typename Access::Halfedge>;
  using Edge = Halfedge;
  using Vertex = typename Access::Vertex;
  using Face = typename Access::Face;

  static constexpr bool stores_entries = false;

  Slit_access(const Access& access, const EdgePredicate& stops_at) : Uncut(access), stops_at_(stops_at) {}

  const Uncut& uncut() const { return *this; }

  Halfedge next(const Halfedge& h) const {
    return {h.is_in_slit ? uncut().opposite(h.real) : uncut().next(h.real), h.is_in_slit};
  }
  Halfedge prev(const Halfedge& h) const {
    return {h.is_in_slit ? uncut().opposite(h.real) : uncut().prev(h.real), h.is_in_slit};
  }
  Halfedge opposite(const Halfedge& h) const {
    return {uncut().opposite(h.real), !h.is_in_slit && is_real_edge(h) && (*stops_at_)(uncut().edge(h.real))};
  }

  Vertex source(const Halfedge& h) const { return uncut().source(h.real); }
  Vertex target(const Halfedge& h) const { return uncut().target(h.real); }
  Face face(const Halfedge& h) const { return uncut().face(h.real); }
  static Edge edge(const Halfedge& h) { return h; }
  Halfedge halfedge(const Vertex& v) const { return {uncut().halfedge(v)}; }

  bool is_rightward(const Halfedge& h) const { return uncut().is_rightward(h.real); }
  Comparison_result compare_slopes(const Halfedge& g, const Halfedge& h) const {
    return uncut().compare_slopes(g.real, h.real);
  }
  bool is_real_edge(const Halfedge& h) const { return uncut().is_real_edge(h.real); }
  bool has_halfedge(const Halfedge& h) const { return uncut().has_halfedge(h.real); }
  bool has_contents(const Halfedge& h) const { return uncut().face_has_contents(h.real); }
  /// Only a bound.
  std::size_t number_of_halfedges() const { return 2 * uncut().halfedge_count; }

  static void prefetch_at_edge(const Halfedge&) {}
  static void prefetch_at_entry(const Halfedge&) {}
  static void prefetch_beside(const Halfedge&) {}

  bool is_hole(const Halfedge& h) const { return !h.is_in_slit && uncut().is_hole(h.real); }
  Halfedge cycle_start(const Halfedge& h) const { return {uncut().cycle_start(h.real)}; }
  std::optional<Halfedge> first_cycle(const Face& f) const { return outside_slits(uncut().first_cycle(f)); }
  std::optional<Halfedge> next_cycle(const Halfedge& start) const {
    return outside_slits(uncut().next_cycle(start.real));
  }

  static std::optional<Halfedge> outside_slits(const std::optional<typename Access::Halfedge>& h) {
    return h ? std::optional(Halfedge{*h}) : std::nullopt;
  }

private:
  Assignable<EdgePredicate> stops_at_;
};

/// Two banks in one place do not tell which way round the faces run.
template <class Access, class EdgePredicate>
bool is_mirrored(const Drawing<Slit_access<Access, EdgePredicate>>& drawing,
                 const Slit_halfedge<typename Access::Halfedge>& start) {
  return is_mirrored(drawing.uncut(), start.real);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_REGION_SLIT_ACCESS_H
