// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_WINDOW_SCOPE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_WINDOW_SCOPE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/subdivision/internal/Packed_access.h>
#include <CGAL/Markless/traversal/internal/Lexicographic_rule.h>
#include <CGAL/Markless/traversal/internal/Scope.h>
#include <CGAL/Markless/traversal/internal/cycle_search.h>
#include <CGAL/Markless/traversal/internal/cycles.h>
#include <CGAL/Markless/traversal/internal/packed/Ray_down.h>
#include <CGAL/Markless/traversal/internal/roots.h>
#include <CGAL/Markless/traversal/internal/start_halfedge.h>
#include <CGAL/Markless/traversal/internal/window/Origin_search.h>
#include <CGAL/Markless/traversal/internal/window/Perimeter.h>
#include <CGAL/Markless/traversal/internal/window/Perimeter_crossing.h>

#include <optional>
#include <utility>

namespace CGAL::Markless::internal {

template <class Access>
using Guess_probe = decltype(&Ruler<Access>::guess);

/// The tree of the faces that meet a window.
///
/// The edges that cross the perimeter come first, in the order in which a clockwise walk from the origin
/// meets them. So a face on the perimeter has one entry, in however many pieces it reaches into the window,
/// and its parent is the face before it. The edges inside follow in lexicographic order. The root is the face
/// that holds the origin.
template <class AccessModel, class Search>
class Window_scope : public Scope_base<Window_scope<AccessModel, Search>, AccessModel> {
  using Sides = Perimeter<AccessModel>;
  using Codes = typename Sides::Codes;
  using Crossing = Perimeter_crossing<AccessModel>;

public:
  using Access = AccessModel;
  using Halfedge = typename Access::Halfedge;

  template <class AnyAccess>
  Window_scope(const Access& access, const Perimeter<AnyAccess>& perimeter)
      : rule_(access, {}), perimeter_(perimeter) {}

  Drawing<Access>& drawing() { return rule_.drawing(); }
  const Drawing<Access>& drawing() const { return rule_.drawing(); }

  Opening<Access> open(std::optional<Halfedge> start) {
    const Drawing<Access>& d = drawing();
    if constexpr (has_layout<Access>(packed::Layout::plain)) {
      if (d.sites().has_batches()) {
        const Chain_window<typename Access::Sites> window(d.sites(), perimeter_);
        d.sites().prefetch_window(window.box());
        const typename Access::Face root(Ray_down<typename Access::Sites>::face_of_origin(window));
        return {d.first_cycle(root), root};
      }
    }
    if constexpr (is_detected<Guess_probe, Access>) {
      if (!start)
        start = Ruler<Access>::guess(d, perimeter_.bound(Sides::left), perimeter_.bound(Sides::bottom));
    }
    if (!start) start = start_halfedge<Access>(d, Lexicographic_order());
    if (!start) return opening_outside(d);
    d.prefetch_round(*start);
    if constexpr (may_be_mirrored<Access>) drawing().is_mirrored = is_mirrored(d, *start);
    // From a face of the window, the way to the root stays among its faces.
    Role<Halfedge> role = this->role_of_face(*start);
    if (role.kind == role.left_out)
      role = this->role_of_face(Origin_search<Access>(d, perimeter_).from(*start));
    for (Repeat_guard<Halfedge> guard; role.kind == role.entered;
         role = this->role_of_face(d.opposite(role.least)))
      guard.check(role.least);
    return {start_of_root_face(d, role.least)};
  }

  struct Cursor {
    Halfedge position;
    Codes ends;
  };
  Cursor cursor_at(const Halfedge& h) const { return {h, perimeter_.codes(drawing(), h)}; }

  /// Between triangles that reach beyond at most one side, the codes decide everything. Those of both far
  /// corners are worked out at once, and the choices are selections, since branches here cannot be predicted.
  template <Detail>
  CGAL_MARKLESS_INLINE Sighting step(Cursor& cursor) {
    const Drawing<Access>& d = drawing();
    const Halfedge h = cursor.position, twin = d.opposite(h);
    const Codes ends = cursor.ends;
    const Halfedge ahead = d.next(h);
    if (has_frame || !is_inner_triangle(h, ahead)) return step_in_general(cursor);
    const Halfedge across = d.next(twin);
    const unsigned of_ahead = perimeter_.code(d, d.target(ahead)),
                   of_across = perimeter_.code(d, d.target(across));

    const unsigned beyond = ends.source | ends.target;
    const bool is_inside = beyond == 0, may_meet = !ends.are_beyond_one_side();
    const bool is_forward = choose(is_inside, rule_.is_forward(h), (ends.source != 0) != is_from_behind());
    const Halfedge forward = choose(is_forward, h, twin);
    const unsigned of_third = choose(is_forward, of_ahead, of_across), all = beyond | of_third;
    if (CGAL_MARKLESS_UNLIKELY(!is_inner_triangle(twin, across) || ((may_meet > is_inside) > is_single(all))))
      return step_in_general(cursor);
    // The perimeter goes into a triangle once, and it has one corner.
    const bool is_at_corner = is_corner(forward);
    const bool is_entry = may_meet & choose(is_inside, (of_third == 0) && is_at_corner, true);
    cursor = {choose(is_entry, across, ahead),
              {choose(is_entry, ends.source, ends.target), choose(is_entry, of_across, of_ahead)}};
    return {static_cast<bool>(may_meet & is_forward), is_entry};
  }

  CGAL_MARKLESS_INLINE Role<Halfedge> role(const Halfedge& h) const {
    const Drawing<Access>& d = drawing();
    const Halfedge second = d.next(h), third = d.prev(h);
    d.prefetch_beside(second);
    d.prefetch_beside(third);
    // A graph's root is not known yet, and it may be a triangle seen from outside.
    if (has_frame || !(Access::has_holes || Access::is_connected) || !is_inner_triangle(h, second))
      return role_in_general(h);
    const unsigned a = perimeter_.code(d, d.source(h)), b = perimeter_.code(d, d.target(h)),
                   c = perimeter_.code(d, d.target(second));
    if (!is_single(a | b | c) || (a & b & c) != 0) return role_in_general(h);
    const bool is_inside = (a | b | c) == 0;
    const auto is_entry = [&](const Halfedge& g, unsigned from, unsigned to) -> bool {
      return choose(is_inside, rule_.is_forward(g) && is_corner(g), is_from_behind() ? to > from : from > to);
    };
    return {Role<Halfedge>::entered,
            choose(is_entry(h, a, b), h, choose(is_entry(second, b, c), second, third))};
  }

  /// The outer boundary of a face is a root too, if the origin lies inside it.
  CGAL_MARKLESS_INLINE bool may_be_root([[maybe_unused]] const Halfedge& h) const {
    if constexpr (is_detected<Contents_probe, Access>) return drawing().has_contents(h);
    return true;
  }

  CGAL_MARKLESS_INLINE bool has_face_at(const Halfedge& h) const {
    return Access::has_holes || drawing().has_real_face(h);
  }
  bool holds(const typename Access::Vertex& v) const { return perimeter_.code(drawing(), v) == 0; }

private:
  static constexpr bool has_frame = is_detected<Frame_corner_probe, Access>;

  static bool is_single(unsigned code) { return (code & (code - 1)) == 0; }
  bool is_from_behind() const { return may_be_mirrored<Access> && drawing().is_mirrored; }

  CGAL_MARKLESS_INLINE bool is_inner_triangle(const Halfedge& h, const Halfedge& second) const {
    const Drawing<Access>& d = drawing();
    const Halfedge third = d.prev(h);
    if (d.next(second) != third) return false;
    if constexpr (Access::has_holes) return !d.is_hole(h);
    return d.has_real_face(h) &&
           (Access::is_connected || (h != d.root && second != d.root && third != d.root));
  }

  /// For a forward halfedge of an inner triangle.
  CGAL_MARKLESS_INLINE bool is_corner(const Halfedge& h) const {
    if constexpr (is_detected<Contents_probe, Access>) return drawing().is_entry(h);
    return !rule_.is_forward(drawing().prev(h));
  }

  CGAL_MARKLESS_INLINE Sighting step_in_general(Cursor& cursor) {
    const Sighting edge =
        cursor.ends.are_beyond_one_side() ? Sighting{false, false} : look(cursor.position, cursor.ends);
    const Halfedge h = drawing().next(edge.is_entry ? drawing().opposite(cursor.position) : cursor.position);
    if constexpr (has_frame) {
      cursor = cursor_at(h);
    } else {
      cursor = {
          h,
          {edge.is_entry ? cursor.ends.source : cursor.ends.target, perimeter_.code_of_target(drawing(), h)}};
    }
    return edge;
  }

  CGAL_MARKLESS_NOINLINE Sighting look(Halfedge h, Codes ends) {
    searches_.check(h);
    if (ends.are_inside()) {
      const bool is_forward = rule_.is_forward(h);
      const Halfedge forward = is_forward ? h : drawing().opposite(h);
      return {is_forward, rule_.is_entry(forward) && lies_inside(forward)};
    }
    Crossing crossing = first_crossing(h, ends);
    if (!crossing.exists()) return {false, false};
    const bool is_forward = std::exchange(crossing.enters_face, true);
    return {is_forward, is_first_of_cycle(is_forward ? h : drawing().opposite(h), crossing)};
  }

  CGAL_MARKLESS_NOINLINE Role<Halfedge> role_in_general(Halfedge start) const {
    Crossing first;
    Halfedge least = start;
    for_each_of_cycle(drawing(), start, [&](const Halfedge& h) -> void {
      if (const Crossing crossing = first_crossing(h); precedes(crossing, first)) {
        first = crossing;
        least = h;
      }
    });
    if (first.exists()) return {first.enters_face ? Role<Halfedge>::entered : Role<Halfedge>::root, least};
    if (!perimeter_.codes(drawing(), start).are_inside()) return {Role<Halfedge>::left_out, start};
    least = rule_.least_of_cycle(start);
    return {rule_.is_root(least) ? Role<Halfedge>::root : Role<Halfedge>::entered, least};
  }

  CGAL_MARKLESS_INLINE Crossing first_crossing(const Halfedge& h, Codes ends) const {
    return Crossing::of(drawing(), perimeter_, h, ends, is_from_behind());
  }

  CGAL_MARKLESS_INLINE Crossing first_crossing(const Halfedge& h) const {
    const Codes ends = perimeter_.codes(drawing(), h);
    return ends.are_inside() || ends.are_beyond_one_side() ? Crossing() : first_crossing(h, ends);
  }

  CGAL_MARKLESS_INLINE bool precedes(const Crossing& a, const Crossing& b) const {
    return a.precedes(b, drawing(), perimeter_);
  }

  CGAL_MARKLESS_NOINLINE bool is_first_of_cycle(Halfedge h, const Crossing& crossing) const {
    return !find_lesser(Search(), drawing(), h, h,
                        [&](const Halfedge& g) -> bool { return precedes(first_crossing(g), crossing); });
  }

  /// For the cycle of a halfedge that lies inside.
  CGAL_MARKLESS_INLINE bool lies_inside(const Halfedge& h) const {
    const Drawing<Access>& d = drawing();
    const Halfedge last = d.prev(h);
    Step_limit limit = d.step_limit();
    for (Halfedge g = d.next(h); g != last; g = d.next(g)) {
      limit.spend();
      if (perimeter_.code_of_target(d, g) != 0) return false;
    }
    return true;
  }

  Lexicographic_rule<Access, Search> rule_;
  Perimeter<Access> perimeter_;
  Repeat_guard<Halfedge> searches_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_WINDOW_SCOPE_H
