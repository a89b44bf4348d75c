// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_VORONOI_RULE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_VORONOI_RULE_H

#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/subdivision/internal/Habitat.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/cycle_search.h>
#include <CGAL/Markless/traversal/internal/cycles.h>

#include <algorithm>
#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

template <class Site>
using Segment_site_probe = decltype(std::declval<const Site&>().is_segment());
template <class Site>
using Weight_probe = decltype(std::declval<const Site&>().weight());
template <class Site>
using X_probe = decltype(std::declval<const Site&>().x());

/// A point by which a site is ordered: a point itself, with or without a weight; or the least point of a
/// circle or a segment.
template <class Site>
auto place_of_site(const Site& site) {
  if constexpr (is_detected<Segment_site_probe, Site>) {
    return site.is_segment() ? std::min(site.source(), site.target()) : site.point();
  } else if constexpr (!is_detected<Weight_probe, Site>) {
    return site;
  } else if constexpr (is_detected<X_probe, Site>) {
    return site.point();
  } else {
    return std::decay_t<decltype(site.point())>(site.point().x() - site.weight(), site.point().y());
  }
}

/// Which halfedges of CGAL's Voronoi diagram are entries. The vertices have no exact coordinates, so the
/// sites are ordered, and a cell is entered from its least neighbour. Among points, every site but the least
/// has a lesser neighbour. Among circles and segments, there can be several roots.
template <class AccessModel>
class Voronoi_rule {
public:
  using Access = AccessModel;
  using Halfedge = typename Access::Halfedge;
  using Site = typename Access::Site;

  static constexpr bool counts_halfedges = false;

  explicit Voronoi_rule(const Access& access) : drawing_(access) {}

  Drawing<Access>& drawing() { return drawing_; }
  const Drawing<Access>& drawing() const { return drawing_; }

  static constexpr bool glides_through_triangles() { return false; }

  bool is_forward(const Halfedge& h) const { return is_less(site_across(h), h->up()); }
  static bool follows_forward(const Halfedge&) { return false; }
  static Verdict screen(const Halfedge&, bool) { return Verdict::open; }

  template <class Search>
  bool is_least(Search search, const Halfedge& h) const {
    return !find_lesser(search, drawing_, h, h, [&](const Halfedge& g) -> bool { return precedes(g, h); });
  }

  Halfedge least_of_cycle(const Halfedge& start) const {
    Halfedge least = start;
    for_each_of_cycle(drawing_, start,
                      [&](const Halfedge& h) -> void { least = precedes(h, least) ? h : least; });
    return least;
  }

  bool is_root(const Halfedge& least) const { return !is_forward(least); }

  // The halfedges of a cell belong to its site, as an item of the list.

  static Site item_at(const Item_iterator<Access>& place) { return place; }
  static void prefetch_item(Site) {}
  bool is_lone(Site site) const { return !drawing_.has_cell(site) || !drawing_.has_edges(site); }
  Halfedge first_of(Site site) const { return drawing_.face_halfedge(drawing_.cell_of(site)); }
  Halfedge following(const Halfedge& h) const { return drawing_.next(h); }
  bool is_first(const Halfedge& h) const { return h == first_of(h->up()); }

  template <class Sink>
  static constexpr bool wants_lone = Sink::wants_faces;

  template <class Sink>
  void report_lone(Sink& sink, Site site) const {
    if (!drawing_.has_cell(site)) return;
    sink.enter_face(drawing_.cell_of(site), std::optional<Halfedge>());
    sink.leave_face(drawing_.cell_of(site), std::optional<Halfedge>());
  }

  std::optional<Halfedge> root_at(Site site) const {
    const Halfedge first = first_of(site);
    if (any_of_cycle(drawing_, first, [this](const Halfedge& h) -> bool { return is_forward(h); }))
      return std::nullopt;
    return first;
  }

  static std::optional<Halfedge> first_root() { return std::nullopt; }

private:
  Site site_across(const Halfedge& h) const { return drawing_.opposite(h)->up(); }

  bool is_less(Site a, Site b) const {
    const auto p = place_of_site(drawing_.site(a)), q = place_of_site(drawing_.site(b));
    return p != q ? p < q : a < b;
  }

  /// Two cells of circles can share several edges.
  bool precedes(const Halfedge& g, const Halfedge& h) const {
    const Site a = site_across(g), b = site_across(h);
    return a != b ? is_less(a, b) : g < h;
  }

  Drawing<Access> drawing_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_SURFACE_VORONOI_RULE_H
