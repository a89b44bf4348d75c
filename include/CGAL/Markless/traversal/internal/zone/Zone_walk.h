// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_ZONE_ZONE_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_ZONE_ZONE_WALK_H

#include <CGAL/Markless/core/Location_kind.h>
#include <CGAL/Markless/subdivision/internal/Packed_access.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/cycles.h>
#include <CGAL/Markless/traversal/internal/packed/Ray_along.h>
#include <CGAL/Markless/traversal/internal/roots.h>
#include <CGAL/Markless/traversal/internal/zone/Probe_segment.h>

#include <optional>

namespace CGAL::Markless::internal {

/// The element in which a zone walk stands.
template <class Access>
struct Zone_cell {
  Location_kind kind = Location_kind::face;
  typename Access::Vertex vertex{};
  /// The face, or the one round an isolated vertex. Nothing outside a mesh.
  std::optional<typename Access::Face> face;
  /// Of the edge; or, without holes, of the face or the border, if one is known.
  std::optional<typename Access::Halfedge> halfedge;
};

/// Follows a polyline from element to element. It keeps nothing but the element in which it stands: in a face
/// it goes round the boundary for the next thing that the segment hits.
///
/// Unless `is_local`, the structure is a graph that may have more components, and outside its faces the walk
/// looks at all of it.
template <class Access, bool is_local>
class Zone_walk {
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;
  using Segment = Probe_segment<Access>;
  using Hit = typename Segment::Hit;

public:
  Zone_walk(const Access& access, const Zone_cell<Access>& start) : d_(access), cell_(start) {
    learn_sense();
  }

  template <class Sink>
  void report([[maybe_unused]] Sink& sink) const {
    if (cell_.kind == Location_kind::vertex) sink.vertex(cell_.vertex);
    if (cell_.kind == Location_kind::face && cell_.face) sink.enter_face(*cell_.face, std::nullopt);
    if constexpr (Sink::wants_edges) {
      if (cell_.kind == Location_kind::edge) sink.edge(d_.edge(cell_.halfedge.value()));
    }
  }

  /// Goes from `a`, which lies in the present element, to `b`, and reports the elements after that one.
  template <class Sink>
  void follow(const typename Segment::Point& a, const typename Segment::Point& b, Sink& sink) {
    const Segment segment(d_, a, b);
    if (segment.is_point()) return;
    passed_.reset();
    Repeat_guard<Vertex> vertices;
    Repeat_guard<Halfedge> edges;
    for (;; report(sink)) {
      if (cell_.kind == Location_kind::vertex) {
        vertices.check(cell_.vertex);
        if (!leave_vertex(segment)) return;
      } else if (cell_.kind == Location_kind::edge) {
        edges.check(cell_.halfedge.value());
        if (!leave_edge(segment)) return;
      } else if (!leave_face(segment)) {
        return;
      }
    }
  }

private:
  // Each of the next three is false if the segment ends in the element.

  bool leave_vertex(const Segment& segment) {
    if (segment.compare(cell_.vertex, segment.end()) != SMALLER) return false;
    passed_ = Hit{cell_.vertex};
    cell_.kind = Location_kind::face;
    if (!d_.is_isolated(cell_.vertex)) cell_ = cell_after(segment, cell_.vertex);
    return true;
  }

  bool leave_edge(const Segment& segment) {
    const Halfedge h = cell_.halfedge.value();
    if (const Sign side = d_.unmirrored(segment.side_of_end(h)); side != ZERO) {
      cell_ = cell_beside(side == POSITIVE ? h : d_.opposite(h));
      return true;
    }
    if (segment.side_of_start(h) != ZERO) return false;
    const Vertex ahead = segment.runs_with(h) ? d_.target(h) : d_.source(h);
    if (!d_.is_real_vertex(ahead) || segment.compare(ahead, segment.end()) == LARGER) return false;
    cell_.kind = Location_kind::vertex;
    cell_.vertex = ahead;
    return true;
  }

  bool leave_face(const Segment& segment) {
    std::optional<Hit> next;
    const bool was_outside = !cell_.face;
    if (Access::has_holes && was_outside) throw_not_plane();
    find_next_hit(segment, next);
    if (!next) return false;
    passed_ = next;
    cell_.kind = next->vertex ? Location_kind::vertex : Location_kind::edge;
    if (next->vertex) cell_.vertex = *next->vertex;
    if (!next->vertex) cell_.halfedge = next->halfedge;
    if (!is_local && was_outside) learn_sense();
    return true;
  }

  /// Whether the present component has its faces on the right.
  void learn_sense() {
    if constexpr (may_be_mirrored<Access>) {
      if (cell_.kind == Location_kind::vertex && !d_.is_isolated(cell_.vertex))
        cell_.halfedge = d_.halfedge(cell_.vertex);
      if (cell_.halfedge) d_.is_mirrored = is_mirrored(d_, *cell_.halfedge);
    }
  }

  Zone_cell<Access> cell_beside(const Halfedge& h) const {
    return {Location_kind::face, Vertex(), d_.has_real_face(h) ? std::optional(d_.face(h)) : std::nullopt, h};
  }

  /// The edge or the face into which the segment runs from `v`. The borders at a pinched vertex may be linked
  /// in any order, so a border is only what is left.
  Zone_cell<Access> cell_after(const Segment& segment, const Vertex& v) const {
    const Halfedge first = d_.opposite(d_.halfedge(v));
    std::optional<Halfedge> border;
    Halfedge h = first;
    Step_limit limit = d_.step_limit();
    do {
      limit.spend();
      const Halfedge following = d_.opposite(d_.prev(h));
      if (segment.side_of_end(h) == ZERO && segment.runs_with(h))
        return {Location_kind::edge, Vertex(), std::nullopt, h};
      const bool is_ahead = is_between(segment, h, following);
      if (is_ahead && d_.has_real_face(h)) return cell_beside(h);
      if (!d_.has_real_face(h) && (is_ahead || !border)) border = h;
      h = following;
    } while (h != first);
    if (!border) throw_not_plane();
    return cell_beside(*border);
  }

  /// Whether the segment leaves their common source strictly within the corner from `g` to `h`.
  bool is_between(const Segment& segment, const Halfedge& g, const Halfedge& h) const {
    if (g == h) return true;
    const bool is_past_g = d_.unmirrored(segment.side_of_end(g)) == POSITIVE,
               is_before_h = d_.unmirrored(segment.side_of_end(h)) == NEGATIVE;
    if (is_past_g == is_before_h) return is_past_g;
    return d_.unmirrored(Perimeter<Access>::turn(d_, g, h)) == RIGHT_TURN;
  }

  void find_next_hit(const Segment& segment, std::optional<Hit>& next) {
    if constexpr (is_detected<Layout_probe, Access>) {
      if (!d_.is_plain()) return search_boxes(segment, next);
    }
    if constexpr (Access::has_holes) {
      if (const std::optional<Halfedge> first = d_.first_cycle(cell_.face.value()))
        for_each_cycle_of_face(d_, *first,
                               [&](const Halfedge& start) -> void { search_cycle(segment, start, next); });
      for (std::optional<Vertex> v = d_.first_isolated_vertex(*cell_.face); v;
           v = d_.next_isolated_vertex(*v))
        offer_vertex(segment, *v, next);
    } else if (cell_.halfedge && (is_local || cell_.face)) {
      search_cycle(segment, *cell_.halfedge, next);
    } else {
      search_graph(segment, next);
    }
  }

  /// True if the hit is the next so far.
  bool offer(const Segment& segment, const Hit& hit, std::optional<Hit>& next) const {
    if (!segment.reaches(hit) || (passed_ && segment.compare(hit, *passed_) != LARGER) ||
        (next && segment.compare(hit, *next) != SMALLER))
      return false;
    next = hit;
    return true;
  }

  bool offer_vertex(const Segment& segment, const Vertex& v, std::optional<Hit>& next) const {
    return segment.side_of(v) == ZERO && offer(segment, {v}, next);
  }

  /// The inside of the edge and its target, given the sides on which its ends lie.
  bool offer_halfedge(const Segment& segment, const Halfedge& h, Sign from, Sign to,
                      std::optional<Hit>& next) const {
    if (to != ZERO) return from == CGAL::opposite(to) && offer(segment, {std::nullopt, h}, next);
    return d_.is_real_vertex(d_.target(h)) && offer(segment, {d_.target(h)}, next);
  }

  bool offer_halfedge(const Segment& segment, const Halfedge& h, std::optional<Hit>& next) const {
    return offer_halfedge(segment, h, segment.side_of_target(d_.opposite(h)), segment.side_of_target(h),
                          next);
  }

  void search_cycle(const Segment& segment, const Halfedge& start, std::optional<Hit>& next) const {
    // The side of the last target, unless that was at infinity, where it depends on the edge.
    std::optional<Sign> last;
    for_each_of_cycle(d_, start, [&](const Halfedge& h) -> void {
      if (!d_.is_real_edge(h)) return;
      const Sign from = last ? *last : segment.side_of_target(d_.opposite(h)), to = segment.side_of_target(h);
      offer_halfedge(segment, h, from, to, next);
      last = d_.is_real_vertex(d_.target(h)) ? std::optional(to) : std::nullopt;
    });
  }

  void search_graph(const Segment& segment, std::optional<Hit>& next) {
    for (typename Access::Vertex_iterator it = d_.vertices_begin(); it != d_.vertices_end(); ++it) {
      const Vertex v = *it;
      if (d_.is_isolated(v)) {
        offer_vertex(segment, v, next);
        continue;
      }
      if (leads_on_from_same_place(segment, v)) {
        next = Hit{v};
        return;
      }
      Halfedge h = d_.halfedge(v);
      Step_limit limit = d_.step_limit();
      do {
        limit.spend();
        if (!d_.has_real_face(h) || !d_.has_real_face(d_.opposite(h))) offer_halfedge(segment, h, next);
        h = d_.opposite(d_.next(h));
      } while (h != d_.halfedge(v));
    }
  }

  /// A mesh may hold a vertex twice where it is pinched. The segment then goes on from the other copy.
  bool leads_on_from_same_place(const Segment& segment, const Vertex& v) {
    if (!passed_ || !passed_->vertex || *passed_->vertex == v || d_.compare_xy(v, *passed_->vertex) != EQUAL)
      return false;
    if constexpr (may_be_mirrored<Access>) d_.is_mirrored = is_mirrored(d_, d_.halfedge(v));
    const Zone_cell<Access> after = cell_after(segment, v);
    return after.kind == Location_kind::edge || after.face;
  }

  /// On a packed map with chains.
  void search_boxes(const Segment& segment, std::optional<Hit>& next) const {
    const typename Access::Sites& map = d_.sites();
    const auto box_of = [&](const Hit& hit) -> Float_box {
      return map.frame().box(map.doubles(hit.vertex ? *hit.vertex : d_.source(hit.halfedge)),
                             map.doubles(hit.vertex ? *hit.vertex : d_.target(hit.halfedge)));
    };
    Ray_along ray(map, {segment.start().x(), segment.start().y()}, {segment.end().x(), segment.end().y()});
    if (passed_) ray.start_at(box_of(*passed_));
    ray.for_each_in_face(
        cell_.face.value(),
        [&](const packed::Place& p) -> void {
          const Sign from = segment.side_of(Vertex(map.source(p))),
                     to = segment.side_of(Vertex(map.target(p)));
          if (offer_halfedge(segment, Halfedge(map.halfedge_at(p)), from, to, next))
            ray.end_at(box_of(next.value()));
        },
        [&](Index v) -> void {
          if (offer_vertex(segment, Vertex(v), next)) ray.end_at(box_of(next.value()));
        });
  }

  Drawing<Access> d_;
  Zone_cell<Access> cell_;
  /// The last thing that the present segment has hit.
  std::optional<Hit> passed_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_ZONE_ZONE_WALK_H
