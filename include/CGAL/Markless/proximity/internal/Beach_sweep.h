// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_INTERNAL_BEACH_SWEEP_H
#define CGAL_MARKLESS_PROXIMITY_INTERNAL_BEACH_SWEEP_H

#include <CGAL/Markless/core/internal/Event_queue.h>
#include <CGAL/Markless/core/internal/Ordered_list.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/core/internal/sort_points.h>
#include <CGAL/Markless/proximity/internal/Site_triangles.h>
#include <CGAL/Markless/proximity/internal/circles.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// With the sweep line at p: positive if, straight behind p, the parabola of b is ahead of that of a.
/// Degree 3.
struct Lead_of_parabola {
  static constexpr const char* name = "compare_parabolas";

  template <class N>
  CGAL_MARKLESS_INLINE static N of(const Xy<N>& p, const Xy<N>& a, const Xy<N>& b) {
    const Xy<N> u = p - a, v = p - b;
    return dot(u, u) * v.x - dot(v, v) * u.x;
  }
};

struct Arc {
  Index site;
  /// The site of the next arc up, and the edge that the breakpoint between them traces.
  Index site_above = no_index;
  Index edge_above = no_index;
  /// Its circle event, if it has one.
  Index place = no_index;
  Index_triple circle = {};
};

/// The beach line, as a visitor sees it.
class Beach_line {
public:
  Beach_line(const Ordered_list<Arc>& arcs, const std::vector<Index>& names) : arcs_(arcs), names_(names) {}

  /// The site of each arc, from the bottom up.
  std::vector<std::size_t> sites() const {
    std::vector<std::size_t> list;
    for (const Ordered_list<Arc>::Node* arc = arcs_.lowest(); arc != nullptr; arc = arc->above)
      list.push_back(names_[arc->site]);
    return list;
  }

private:
  const Ordered_list<Arc>& arcs_;
  const std::vector<Index>& names_;
};

/// VoronoiDiagram: Fortune's sweep, from left to right. O(n log n).
///
/// A vertex is recorded as its three sites, and an edge as the link between two of those. Where more sites
/// share a circle, that gives edges of length zero, which are taken out afterwards.
template <class Traits, class Visitor>
class Beach_sweep {
  using Point = typename Traits::Point_2;
  using Clock = Sweep_clock<Traits>;
  using Node = Ordered_list<Arc>::Node;

public:
  Beach_sweep(Ranked_points<Point> ranked, const Traits& traits, Visitor& visitor)
      : result_{Plane_predicates<Traits>(traits),
                std::move(ranked.points),
                std::move(ranked.firsts),
                std::move(ranked.ranks),
                {}},
        queue_(Is_earlier{result_.sites}),
        visitor_(visitor) {}

  Site_triangles<Traits> run() && {
    const Index count = static_cast<Index>(result_.sites.size());
    result_.store.reserve(2 * std::size_t{count});
    for (Index site = 0; site < count; ++site) {
      while (!queue_.empty() && is_due(queue_.top().time, *queue_.top().owner, site))
        handle_circle_event(queue_.top().owner);
      handle_site_event(site);
      CGAL_MARKLESS_NOTIFY(visitor_, visit_site, std::size_t{result_.firsts[site]},
                           Beach_line(beach_, result_.firsts));
    }
    while (!queue_.empty()) handle_circle_event(queue_.top().owner);
    return std::move(result_);
  }

private:
  struct Is_earlier {
    CGAL_MARKLESS_NOINLINE bool operator()(const Arc& a, const Arc& b) const {
      return compare_times(time_of(a), time_of(b)) == SMALLER;
    }
    Sweep_time<typename Clock::Number> time_of(const Arc& arc) const {
      return Clock::exact(sites[arc.circle[0]], sites[arc.circle[1]], sites[arc.circle[2]]);
    }

    const std::vector<Point>& sites;
  };

  const Point& point(Index site) const { return result_.sites[site]; }

  /// At one x, circles come before sites.
  CGAL_MARKLESS_INLINE bool is_due(const Bounds<double>& time, const Arc& arc, Index site) const {
    const Bounds<double> x = Clock::bounds(point(site));
    if (time.high < x.low || time.low > x.high) return time.high < x.low;
    return compare_times(Is_earlier{result_.sites}.time_of(arc), Clock::exact(point(site))) != LARGER;
  }

  /// Whether a new site is above the upper breakpoint of an arc. Of two parabolas the later is the narrower,
  /// and their breakpoints lie on either side of its site.
  CGAL_MARKLESS_INLINE bool is_above(const Point& p, const Arc& arc) const {
    if (arc.site_above == no_index) return false;
    const bool is_lower_later = arc.site > arc.site_above;
    const Comparison_result side =
        result_.predicates.traits().compare_y_2_object()(p, point(std::max(arc.site, arc.site_above)));
    if (side != (is_lower_later ? LARGER : SMALLER)) return !is_lower_later;
    return exact_sign<Lead_of_parabola, Traits>(p, point(arc.site), point(arc.site_above)) == POSITIVE;
  }

  void handle_site_event(Index site) {
    // While all sites have one x, there is no arc behind a new one.
    if (site == 0 || result_.predicates.traits().compare_x_2_object()(point(0), point(site)) == EQUAL) {
      if (Node* const last = beach_.highest()) set_breakpoint(last, site, new_edge());
      beach_.insert_above(beach_.highest(), {site});
      return;
    }
    const Point& p = point(site);
    Node* const lower = beach_.first_not([&](const Arc& arc) -> bool { return is_above(p, arc); });
    CGAL_assertion(lower != nullptr);  // No site is above the highest arc.
    queue_.erase(*lower);
    const Index edge = new_edge();
    Node* const middle = beach_.insert_above(lower, {site, lower->site, edge});
    Node* const upper = beach_.insert_above(middle, {lower->site, lower->site_above, lower->edge_above});
    set_breakpoint(lower, site, edge);
    check_triple(lower);
    check_triple(upper);
  }

  void handle_circle_event(Node* arc) {
    Node *const lower = arc->below, *const upper = arc->above;
    CGAL_assertion(lower != nullptr && upper != nullptr);
    for (Node* const changed : {arc, lower, upper}) queue_.erase(*changed);
    const Index_triple circle = arc->circle;
    const Index vertex = result_.store.add(circle);
    finish_edge(arc->edge_above, side_of(vertex, 0));
    finish_edge(lower->edge_above, side_of(vertex, 1));
    set_breakpoint(lower, upper->site, new_edge());
    finish_edge(lower->edge_above, side_of(vertex, 2));
    beach_.erase(arc);
    check_triple(lower);
    check_triple(upper);
    if constexpr (is_visitor<Visitor>) {
      const std::vector<Index>& names = result_.firsts;
      CGAL_MARKLESS_NOTIFY(visitor_, visit_circle,
                           (Index_triple{names[circle[0]], names[circle[1]], names[circle[2]]}),
                           Beach_line(beach_, names));
    }
  }

  /// The breakpoints of an arc converge if its site is behind the line between its neighbours.
  CGAL_MARKLESS_INLINE void check_triple(Node* arc) {
    if (arc->below == nullptr || arc->above == nullptr || arc->below->site == arc->site_above) return;
    arc->circle = {arc->below->site, arc->site_above, arc->site};
    const Point &a = point(arc->circle[0]), &b = point(arc->circle[1]), &c = point(arc->circle[2]);
    if (result_.predicates.orientation(a, b, c) == LEFT_TURN) queue_.push({Clock::bounds(a, b, c), arc});
  }

  static void set_breakpoint(Node* arc, Index site_above, Index edge) {
    arc->site_above = site_above;
    arc->edge_above = edge;
  }

  Index new_edge() { return store_in_spare_place(first_ends_, spare_edges_, no_index, "edges"); }

  /// Gives an edge one of its two ends.
  void finish_edge(Index edge, Side end) {
    const Side other = std::exchange(first_ends_[edge], first_ends_[edge] == no_index ? end : no_index);
    if (other == no_index) return;
    result_.store.link(end, other);
    spare_edges_.push_back(edge);
  }

  Site_triangles<Traits> result_;
  Ordered_list<Arc> beach_;
  Event_queue<Node, Is_earlier> queue_;
  /// For each edge that is being traced, the end that it has so far.
  std::vector<Side> first_ends_;
  std::vector<Index> spare_edges_;
  Visitor& visitor_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_PROXIMITY_INTERNAL_BEACH_SWEEP_H
