// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_VALIDATE_SUBDIVISION_2_H
#define CGAL_MARKLESS_SWEEP_VALIDATE_SUBDIVISION_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/internal/Subdivision_builder.h>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <tuple>

namespace CGAL::Markless {
namespace internal {

using Fault = std::optional<std::string>;

/// Names the first of `count` elements that `is_right` rejects.
inline Fault first_fault(const char* kind, std::size_t count, const char* fault,
                         const std::function<bool(Index)>& is_right) {
  for (Index i = 0; i < count; ++i) {
    if (!is_right(i)) return std::string(kind) + ' ' + std::to_string(i) + ' ' + fault;
  }
  return std::nullopt;
}

inline bool are_feature_lists(const Index_lists& lists, std::size_t count, Index features) {
  if (lists.starts.size() != count + 1 || lists.starts.back() != lists.items.size() ||
      !std::is_sorted(lists.starts.begin(), lists.starts.end()))
    return false;
  for (std::size_t i = 0; i < count; ++i) {
    if (std::adjacent_find(lists[i].begin(), lists[i].end(), std::greater_equal<>()) != lists[i].end())
      return false;
  }
  return std::all_of(lists.items.begin(), lists.items.end(),
                     [&](Index item) -> bool { return item < features; });
}

/// Whether the vertices and edges are fit to be swept.
template <class Traits>
Fault geometric_fault(const Flat_arrays<Traits>& a) {
  const Site_pool<Traits>& pool = a.pool;
  const auto is_support = [&](Support s) -> bool {
    return std::max(s.left, s.right) < pool.points.size() && pool.compare_sites(s.left, s.right) == SMALLER;
  };
  const auto is_crossing = [&](Index i) -> bool {
    const auto [falling, rising] = pool.crossings[i];
    return is_support(falling) && is_support(rising) && pool.side(falling, rising.left) == NEGATIVE &&
           pool.side(falling, rising.right) == POSITIVE && pool.side(rising, falling.left) == POSITIVE &&
           pool.side(rising, falling.right) == NEGATIVE;
  };
  const auto is_in_order = [&](Index v) -> bool {
    const Index site = a.vertex_sites[v];
    return (pool.is_crossing(site) ? site - pool.crossing_bit < pool.crossings.size()
                                   : site < pool.points.size()) &&
           (v == 0 || pool.compare_sites(a.vertex_sites[v - 1], site) == SMALLER);
  };
  const auto is_on_support = [&](Index e) -> bool {
    const Index left = a.halfedges[2 * e + 1].target, right = a.halfedges[2 * e].target;
    const Support s = a.supports[e];
    return left < right && right < a.vertex_sites.size() && is_support(s) &&
           pool.side(s, a.vertex_sites[left]) == ZERO && pool.side(s, a.vertex_sites[right]) == ZERO &&
           pool.compare_sites(s.left, a.vertex_sites[left]) != LARGER &&
           pool.compare_sites(a.vertex_sites[right], s.right) != LARGER;
  };
  Fault fault = first_fault("point", pool.points.size(), "is not finite",
                            [&](Index p) -> bool { return is_finite<Traits>(pool.points[p]); });
  if (!fault)
    fault =
        first_fault("crossing", pool.crossings.size(), "is not one of two segments that cross", is_crossing);
  if (!fault)
    fault = first_fault("vertex", a.vertex_sites.size(), "is out of lexicographic order", is_in_order);
  if (!fault)
    fault = first_fault("edge", a.supports.size(), "does not run rightward along its segment", is_on_support);
  return fault;
}

/// The vertices and edges decide all the rest, so they are swept again and the results compared.
template <class Traits>
Fault topological_fault(const Flat_arrays<Traits>& a) {
  Sweep_input<Traits> input{a.pool, a.vertex_sites, {}};
  for (std::size_t e = 0; e < a.supports.size(); ++e)
    input.pieces.push_back({a.halfedges[2 * e + 1].target, a.halfedges[2 * e].target, a.supports[e]});
  const Flat_arrays<Traits> b = Subdivision_builder<Traits>::build(std::move(input));
  if (a.vertex_sites.size() != b.vertex_sites.size() || a.supports.size() != b.supports.size())
    return "edges cross, overlap or pass through a vertex";

  const auto same = [](const auto& ours, const auto& theirs,
                       const auto& fields) -> std::function<bool(Index)> {
    return [&ours, &theirs, fields](Index i) -> bool {
      return ours.size() == theirs.size() && fields(ours[i]) == fields(theirs[i]);
    };
  };
  using Fields = std::tuple<Index, Index, Index, Index>;
  Fault fault = first_fault("halfedge", a.halfedges.size(), "is linked wrongly",
                            same(a.halfedges, b.halfedges, [](const Halfedge_record& h) -> Fields {
                              return {h.next, h.prev, h.target, h.cycle};
                            }));
  if (!fault)
    fault = first_fault("vertex", b.vertex_links.size(), "names the wrong halfedge",
                        same(a.vertex_links, b.vertex_links, [](Index link) -> Index { return link; }));
  if (!fault)
    fault = first_fault("cycle", b.cycles.size(), "is in the wrong face",
                        same(a.cycles, b.cycles, [](const Cycle_record& c) -> Fields {
                          return {c.start, c.face, c.next, 0};
                        }));
  if (!fault)
    fault = first_fault("isolated vertex", b.isolated.size(), "is in the wrong face",
                        same(a.isolated, b.isolated, [](const Isolated_record& v) -> Fields {
                          return {v.vertex, v.face, v.next, 0};
                        }));
  if (!fault)
    fault = first_fault("face", b.faces.size(), "lists the wrong contents",
                        same(a.faces, b.faces, [](const Face_record& f) -> Fields {
                          return {f.first_cycle, f.first_isolated, 0, 0};
                        }));
  if (!fault)
    fault = first_fault(
        "local minimum", b.edges_below_minima.size(), "names the wrong edge below it",
        same(a.edges_below_minima, b.edges_below_minima, [](Index edge) -> Index { return edge; }));
  return fault;
}

}  // namespace internal

/// Returns what is wrong with a subdivision, in a phrase that names the element; nothing if it is valid. It
/// checks the geometry exactly, and checks every link and hole against the geometry.
///
/// Takes O(n log n) time.
template <class Traits>
std::optional<std::string> validate_subdivision_2(const Flat_subdivision_2<Traits>& flat) {
  const internal::Flat_arrays<Traits>& a = internal::Insider::arrays(flat);
  if (a.halfedges.size() != 2 * a.supports.size()) return "the edges and halfedges differ in number";
  if (!internal::are_feature_lists(a.edge_features, a.supports.size(), a.feature_count) ||
      !internal::are_feature_lists(a.face_features.lists(), a.faces.size(), a.feature_count))
    return "a list of features is malformed";
  if (internal::Fault fault = internal::geometric_fault(a)) return fault;
  return internal::topological_fault(a);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_VALIDATE_SUBDIVISION_2_H
