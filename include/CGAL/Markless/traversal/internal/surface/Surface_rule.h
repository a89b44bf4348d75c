// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_SURFACE_RULE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_SURFACE_RULE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/Graph_walk.h>
#include <CGAL/Markless/traversal/internal/cycle_search.h>
#include <CGAL/Markless/traversal/internal/cycles.h>
#include <CGAL/Markless/traversal/internal/roots.h>
#include <CGAL/Markless/traversal/internal/start_halfedge.h>
#include <CGAL/Markless/traversal/internal/surface/Surface_access.h>

#include <algorithm>
#include <optional>

namespace CGAL::Markless::internal {

/// Which halfedges are entries on any surface. It needs a total order of the vertices, and no other geometry.
///
/// A cycle is entered by the halfedge that leaves its least vertex. The cycle across that entry is the next
/// round the same vertex. So the parents turn round the vertex until one has a lesser vertex. If none has,
/// the vertex is a *pit*, and one of its cycles is a root.
///
/// With holes, the root cycles are the holes, and the order must make each pit lie on one.
template <class Given>
class Surface_rule {
public:
  using Access = Surface_model<Given>;
  using Halfedge = typename Access::Halfedge;
  using Vertex = typename Access::Vertex;

  /// A walk knows from the number of its steps when it has been everywhere.
  static constexpr bool counts_halfedges = true;

  explicit Surface_rule(const Given& access) : drawing_(Access(access)) {}

  Drawing<Access>& drawing() { return drawing_; }
  const Drawing<Access>& drawing() const { return drawing_; }

  static constexpr bool glides_through_triangles() {
    if constexpr (Access::has_straight_edges) return Access::orders_by_x;
    return false;
  }

  CGAL_MARKLESS_INLINE bool is_forward(const Halfedge& h) const { return drawing_.is_rightward(h); }
  CGAL_MARKLESS_INLINE bool follows_forward(const Halfedge& h) const {
    return drawing_.compare_xy(drawing_.source(drawing_.prev(h)), drawing_.source(h)) == SMALLER;
  }

  /// All cycles round a pit are in its tree, so a tour meets no root but its own.
  CGAL_MARKLESS_INLINE Verdict screen(const Halfedge& h, bool after_forward) const {
    if (after_forward) return Verdict::no;
    if constexpr (Access::has_holes) {
      if (drawing_.is_hole(h)) return Verdict::no;
    } else if (CGAL_MARKLESS_UNLIKELY(h == drawing_.root)) {
      return Verdict::no;
    }
    return CGAL_MARKLESS_LIKELY(drawing_.is_triangle(h) && drawing_.has_real_face(h)) ? Verdict::yes
                                                                                      : Verdict::open;
  }

  template <class Search>
  CGAL_MARKLESS_NOINLINE bool is_least(Search search, Halfedge h) const {
    return !finds_lesser(search, h, [&](const Halfedge& g) -> bool { return precedes(g, h); });
  }

  Halfedge least_of_cycle(const Halfedge& start) const {
    Halfedge least = start;
    for_each_of_cycle(drawing_, start, [&](const Halfedge& h) -> void {
      if (h != least && precedes(h, least)) least = h;
    });
    return least;
  }

  bool is_root(const Halfedge& least) const {
    if constexpr (Access::has_holes) {
      return drawing_.is_hole(least);
    } else {
      return root_at(drawing_.source(least)) == least;
    }
  }

  bool starts_root_cycle(const Halfedge& h) const {
    return drawing_.is_hole(h) && drawing_.cycle_start(h) == h;
  }

  // The halfedges that leave a vertex belong to it, as an item of the list.

  static Vertex item_at(const typename Access::Vertex_iterator& place) { return *place; }
  CGAL_MARKLESS_INLINE void prefetch_item([[maybe_unused]] const Vertex& v) const {
    if constexpr (is_numbered<Halfedge>) {
      if (!is_lone(v)) keep_load(static_cast<unsigned>(following(following(following(first_of(v))))));
    }
  }
  bool is_lone(const Vertex& v) const { return drawing_.is_isolated(v); }
  Halfedge first_of(const Vertex& v) const { return drawing_.opposite(drawing_.halfedge(v)); }
  Halfedge following(const Halfedge& h) const { return drawing_.next(drawing_.opposite(h)); }
  bool is_first(const Halfedge& h) const { return h == first_of(drawing_.source(h)); }

  template <class Sink>
  static constexpr bool wants_lone = Sink::wants_isolated_vertices;

  template <class Sink>
  void report_lone(Sink& sink, const Vertex& v) const {
    report_isolated(sink, drawing_, v);
  }

  /// Nothing unless the vertex is a pit.
  CGAL_MARKLESS_INLINE std::optional<Halfedge> root_at(const Vertex& v) const {
    return is_on_slope(v) || way_down(v) ? std::nullopt : std::optional(root_of_pit(v));
  }

  std::optional<Halfedge> first_root() const {
    const std::optional<Halfedge> start = start_halfedge<Access>(drawing_, Surface_order());
    return start ? std::optional(climb_to_root(*this, *start)) : std::nullopt;
  }

private:
  /// A quick test that most vertices pass. It has no branch, so the processor runs it for many at once.
  CGAL_MARKLESS_INLINE bool is_on_slope([[maybe_unused]] const Vertex& v) const {
    if constexpr (glides_through_triangles()) {
      const auto x_at = [this](const Halfedge& h) -> double {
        return drawing_.point(drawing_.target(h)).x();
      };
      const Halfedge first = first_of(v), second = following(first), third = following(second);
      return std::min(std::min(x_at(first), x_at(second)),
                      std::min(x_at(third), x_at(drawing_.next(first)))) < drawing_.point(v).x();
    }
    return false;
  }

  Halfedge root_of_pit(const Vertex& v) const {
    const auto is_border = [this](const Halfedge& h) -> bool { return !drawing_.has_real_face(h); };
    return find_round(v, is_border).value_or(first_of(v));
  }

  template <class Test>
  CGAL_MARKLESS_INLINE std::optional<Halfedge> find_round(const Vertex& v, const Test& test) const {
    const Halfedge first = first_of(v);
    Halfedge h = first;
    for (Step_limit limit = drawing_.step_limit(); !test(h); limit.spend()) {
      h = following(h);
      if (h == first) return std::nullopt;
    }
    return h;
  }

  template <class Search, class IsLesser>
  bool finds_lesser(Search search, const Halfedge& corner, const IsLesser& is_lesser) const {
    const Halfedge first = drawing_.prev(corner), last = drawing_.next(corner);
    return first != last && find_lesser(search, drawing_, first, last, is_lesser).has_value();
  }

  bool starts_before(const Halfedge& g, const Vertex& v) const {
    return drawing_.source(g) != v && drawing_.compare_xy(drawing_.source(g), v) == SMALLER;
  }

  /// A halfedge from `v` at which the parents stop turning, since its cycle is a hole or has a lesser vertex.
  CGAL_MARKLESS_INLINE std::optional<Halfedge> way_down(const Vertex& v) const {
    const std::optional<Halfedge> edge =
        find_round(v, [this](const Halfedge& h) -> bool { return !is_forward(h); });
    return CGAL_MARKLESS_LIKELY(edge.has_value()) ? edge : way_down_from_minimum(v);
  }

  CGAL_MARKLESS_NOINLINE std::optional<Halfedge> way_down_from_minimum(Vertex v) const {
    return find_round(v, [&](const Halfedge& h) -> bool {
      if constexpr (Access::has_holes) {
        if (drawing_.is_hole(h)) return true;
      }
      return finds_lesser(Two_way_search(), h,
                          [&](const Halfedge& g) -> bool { return starts_before(g, v); });
    });
  }

  /// Of two halfedges that leave one vertex, the lesser is the nearer to where the parents stop turning.
  bool precedes(const Halfedge& g, const Halfedge& h) const {
    const Vertex v = drawing_.source(h);
    if (drawing_.source(g) != v) return starts_before(g, v);
    const std::optional<Halfedge> down = way_down(v);
    const Halfedge end = down ? *down : root_of_pit(v);
    Halfedge turned = h;
    for (Step_limit limit = drawing_.step_limit(); turned != g && turned != end; limit.spend())
      turned = following(turned);
    return turned == g;
  }

  Drawing<Access> drawing_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_SURFACE_RULE_H
