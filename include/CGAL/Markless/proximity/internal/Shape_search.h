// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_INTERNAL_SHAPE_SEARCH_H
#define CGAL_MARKLESS_PROXIMITY_INTERNAL_SHAPE_SEARCH_H

#include <CGAL/Markless/core/internal/nearest_boxes.h>
#include <CGAL/Markless/polygon/internal/relations.h>
#include <CGAL/Markless/proximity/internal/Link.h>

#include <cmath>
#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <vector>

namespace CGAL::Markless::internal {

/// Finds the shapes of an index that are nearest to a shape of another index with the same frame. It can be
/// used again.
template <class Kernel>
class Shape_search {
  using Part = Indexed_part<Kernel>;
  using Branch = Box_branch<Path_index::Pyramid>;

public:
  struct Found {
    /// A tie goes to the earlier shape.
    bool operator<(const Found& other) const {
      const Comparison_result order = compare_lengths(link, other.link);
      return order != EQUAL ? order == SMALLER : shape < other.shape;
    }

    Link<Kernel> link;
    Index shape;
  };

  /// The index has at least `count` shapes with parts, and that is at least one.
  Shape_search(const Indexed_paths<Kernel>& sites, const Indexed_paths<Kernel>& queries, std::size_t count)
      : sites_(sites), queries_(queries), count_(count) {}

  /// Takes the places of the parts of a shape.
  const std::set<Found>& nearest(Index_range parts) {
    found_.clear();
    found_of_shape_.clear();
    reach_ = HUGE_VAL;
    const Box_branch all(sites_.index().runs, 0, static_cast<Index>(sites_.parts().size() - 1), {});
    for (const Index place : parts) {
      const Part query(queries_, place);
      for_each_near_item(all, Box_gaps(query.box()), reach_, [&](Index site) -> void {
        measure(query, {sites_, site});
      });
    }
    CGAL_assertion(found_.size() == count_);
    return found_;
  }

private:
  static Branch edges_of(const Part& part) {
    return {part.edges(), part.first_edge(), part.last_edge(), part.box()};
  }

  void measure(const Part& query, const Part& site) {
    if (found_.size() == count_ && found_.rbegin()->link.is_plainly_zero() &&
        site.shape() >= found_.rbegin()->shape)
      return;
    if (query.box().meets(site.box()) && have_common_point(query, site)) return offer({{}, site.shape()});
    // Paths that do not meet are nearest at a vertex of one of them, and each vertex starts an edge.
    std::optional<Link<Kernel>> best;
    double reach = reach_;
    const auto try_link = [&](const Part& from, Index vertex, const Part& to, Index edge) -> void {
      const Link<Kernel> link(from.point(vertex), to.point(edge), to.point(edge + 1));
      if (link.exceeds(reach) || (best && compare_lengths(link, *best) != SMALLER)) return;
      best = link;
      reach = std::min(reach, link.reach());
    };
    for_each_near_pair(edges_of(query), edges_of(site), reach, [&](Index i, Index j) -> void {
      try_link(query, i, site, j);
      if (!query.is_point()) try_link(site, j, query, i);
    });
    if (best) offer({*best, site.shape()});
  }

  void offer(const Found& found) {
    if (found_.size() == count_ && !(found < *found_.rbegin())) return;
    const auto [entry, is_new] = found_of_shape_.try_emplace(found.shape);
    if (!is_new) {
      if (!(found < *entry->second)) return;
      found_.erase(entry->second);
    }
    entry->second = found_.insert(found).first;
    if (found_.size() > count_) {
      found_of_shape_.erase(found_.rbegin()->shape);
      found_.erase(std::prev(found_.end()));
    }
    if (found_.size() == count_) reach_ = found_.rbegin()->link.reach();
  }

  const Indexed_paths<Kernel>&sites_, &queries_;
  std::size_t count_;
  std::set<Found> found_;
  std::map<Index, typename std::set<Found>::const_iterator> found_of_shape_;
  double reach_ = HUGE_VAL;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_PROXIMITY_INTERNAL_SHAPE_SEARCH_H
