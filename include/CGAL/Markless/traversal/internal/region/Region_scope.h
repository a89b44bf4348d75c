// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_REGION_REGION_SCOPE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_REGION_REGION_SCOPE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Lexicographic_rule.h>
#include <CGAL/Markless/traversal/internal/Scope.h>
#include <CGAL/Markless/traversal/internal/region/Border_memory.h>
#include <CGAL/Markless/traversal/internal/region/Outside_access.h>
#include <CGAL/Markless/traversal/internal/roots.h>

#include <optional>
#include <type_traits>

namespace CGAL::Markless::internal {

/// The tree of the faces of a region.
///
/// With all else cut away, a region is a connected subdivision whose borders are cycles like any other. The
/// lexicographic rule spans it: a face whose entry lies on the boundary hangs from that border, a hole hangs
/// from the face below it, and the root is the outer border or the unbounded face.
template <class AccessModel, class Search, class Predicate>
class Region_scope : public Scope_base<Region_scope<AccessModel, Search, Predicate>, AccessModel> {
  static_assert(!AccessModel::has_crossings, "A region needs a plane subdivision.");

  using Outside = Outside_access<AccessModel, Predicate>;
  using Vertex = typename AccessModel::Vertex;
  using Face = typename AccessModel::Face;

public:
  using Access = AccessModel;
  using Halfedge = typename Access::Halfedge;

  static constexpr bool has_boundary = true;

  Region_scope(const Access& access, const Face& seed, const Predicate& predicate)
      : inner_(access, {}), outer_(Outside(inner_.drawing(), predicate), {}), seed_(seed) {}

  Drawing<Access>& drawing() { return inner_.drawing(); }
  const Drawing<Access>& drawing() const { return inner_.drawing(); }

  void set_root(const Halfedge& root, bool is_mirrored) {
    drawing().root = root;
    drawing().is_mirrored = outer_.drawing().is_mirrored = is_mirrored;
  }

  /// `start` is a halfedge of the seed, if it has one.
  Opening<Access> open(const std::optional<Halfedge>& start) {
    const Drawing<Access>& d = drawing();
    if (!start && Access::has_holes && outside().contains(seed_)) return opening_outside(d);
    if (!start || !has_face_at(*start)) return {std::nullopt, Face(), true};
    if constexpr (may_be_mirrored<Access>) set_root(d.root, is_mirrored(d, *start));
    Halfedge h = *start;
    for (Repeat_guard<Halfedge> guard;; guard.check(h)) {
      const Role<Halfedge> role = has_face_at(h) ? this->role_of_face(h) : role_by(outer_, h);
      if (role.kind == role.root) return {has_face_at(h) ? start_of_root_face(d, role.least) : role.least};
      h = d.opposite(role.least);
    }
  }

  struct Cursor {
    Halfedge position;
  };
  static Cursor cursor_at(const Halfedge& h) { return {h}; }

  template <Detail>
  CGAL_MARKLESS_INLINE Sighting step(Cursor& cursor) {
    const Halfedge h = cursor.position, twin = drawing().opposite(h);
    steps_.check(h);
    const bool is_forward = inner_.is_forward(h);
    const Halfedge forward = is_forward ? h : twin;
    const bool is_entry = has_face_at(forward) ? inner_.is_entry(forward) : outer_.is_entry(forward);
    const Halfedge past = is_entry ? twin : h;
    cursor.position = has_face_at(past) ? drawing().next(past) : outside().next(past);
    return {is_forward, is_entry};
  }

  Role<Halfedge> role(const Halfedge& start) const {
    if constexpr (Access::has_holes) {
      if (drawing().is_hole(start)) return {Role<Halfedge>::root, start};
    }
    return role_by(inner_, start);
  }

  bool may_be_root(const Halfedge& h) const { return drawing().is_hole(h); }

  /// Whether a halfedge on a border is on one of this region. `own` is, and shares a vertex with it.
  bool is_own_border(const Halfedge& own, const Halfedge& other) {
    return borders_.is_own(outside(), own, other);
  }

  Halfedge prev_outside(const Halfedge& h) const { return outside().prev(h); }
  CGAL_MARKLESS_INLINE bool has_face_at(const Halfedge& h) const { return outside().is_in_region(h); }

  template <class Sink>
  CGAL_MARKLESS_INLINE void report_target(Sink& sink, const Cursor& cursor) {
    const Vertex v = drawing().target(cursor.position);
    if (drawing().is_real_vertex(v) && owns_target(cursor.position)) sink.vertex(v);
  }

private:
  /// A vertex belongs to the first halfedge into it that is in the region, going round from the one that it
  /// names.
  bool owns_target(const Halfedge& h) {
    const Drawing<Access>& d = drawing();
    const Halfedge first = d.halfedge(d.target(h));
    if (!has_face_at(h)) return false;
    if (h == first) return true;
    if (has_face_at(d.opposite(h))) return false;
    // Any earlier fan satisfies the predicate, but it may be of another region.
    Step_limit limit = d.step_limit();
    for (Halfedge later = h; later != first; later = d.prev(d.opposite(later))) {
      limit.spend();
      if (!has_face_at(later) && has_face_at(d.opposite(later)) && is_own_border(d.opposite(h), later))
        return false;
    }
    return true;
  }

  const Drawing<Outside>& outside() const { return outer_.drawing(); }

  template <class Rule>
  static Role<Halfedge> role_by(const Rule& rule, const Halfedge& start) {
    const Halfedge least = rule.least_of_cycle(start);
    return {rule.is_root(least) ? Role<Halfedge>::root : Role<Halfedge>::entered, least};
  }

  Lexicographic_rule<Access, Search> inner_;
  Lexicographic_rule<Outside,
                     std::conditional_t<std::is_same_v<Search, One_way_search>, Search, Two_way_search>>
      outer_;
  Face seed_;
  Border_memory<Halfedge> borders_;
  Repeat_guard<Halfedge> steps_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_REGION_REGION_SCOPE_H
