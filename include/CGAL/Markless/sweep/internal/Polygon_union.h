// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_POLYGON_UNION_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_POLYGON_UNION_H

#include <CGAL/Markless/shape/internal/table_input.h>
#include <CGAL/Markless/sweep/internal/Shared_borders.h>
#include <CGAL/Markless/sweep/internal/Simple_rings.h>
#include <CGAL/Markless/sweep/internal/Sweep_input.h>
#include <CGAL/Markless/sweep/internal/cascade.h>
#include <CGAL/Markless/sweep/internal/coverage.h>

#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The exact union of some ring sets of a table. Every union of features is made here.
///
/// Simple rings are turned to have their area on their left, so together they wind round just the points of
/// their union. The borders that they share then cancel before the sweep. Any other ring set is read by its
/// rule in a sweep of its own.
template <class Kernel>
class Polygon_union {
public:
  /// Thrown if there is a `limit`, and a few ring sets cross more often than that.
  struct Too_many_crossings {};

  Polygon_union(const Shapes_2<Kernel>& shapes, std::vector<Ring_set> sets, const Workers& workers = {},
                std::size_t limit = any_number_of_crossings)
      : items(std::move(sets)), shapes_(shapes), workers_(workers), limit_(limit) {
    if (items.size() > few_items) sort_by_place(items);
  }

  Covered_map<Kernel> map() const;

  // For `cascade`.
  std::optional<Covered_map<Kernel>> sweep_items(Span span, std::size_t budget) const {
    Sorted_items sorted = sort_out(span);
    const std::size_t allowed = budget == any_number_of_crossings ? limit_ : budget;
    std::optional<Covered_map<Kernel>> map;
    if (!sorted.others.empty()) map = sweep_by_rules(sorted.others, allowed);
    if (sorted.others.empty() || (map && !sorted.edges.empty())) {
      Loose_edges<Kernel> edges;
      edges.add(std::exchange(sorted.edges, {}));
      if (map) edges.add_outline(*map);
      map = wound_map(edges, allowed);
    }
    if (!map && budget == any_number_of_crossings) throw Too_many_crossings();
    return map;
  }
  static void add_outline(const Covered_map<Kernel>& map, Loose_edges<Kernel>& edges) {
    edges.add_outline(map);
  }
  static Covered_map<Kernel> sweep_outlines(const Loose_edges<Kernel>& edges) {
    return wound_map(edges, any_number_of_crossings).value();
  }

  std::vector<Ring_set> items;

private:
  using Point = typename Kernel::Point_2;

  /// The edges of the simple rings, and the places of the other items.
  struct Sorted_items {
    void append(const Sorted_items& more) {
      edges.insert(edges.end(), more.edges.begin(), more.edges.end());
      others.insert(others.end(), more.others.begin(), more.others.end());
    }
    Plain_edges<Point> edges;
    std::vector<std::size_t> others;
  };

  /// The borders within a batch of neighbours cancel while they are in the cache.
  static constexpr std::size_t batch_size = 1024;

  Sorted_items sort_out(Span span) const {
    const std::size_t batches = (span.size() + batch_size - 1) / batch_size;
    Sorted_items all =
        workers_.template filled<Sorted_items>(batches, [&](Span some, Sorted_items& sorted) -> void {
          Simple_rings<Kernel> rings;
          for (std::size_t batch = some.first; batch < some.last; ++batch) {
            const std::size_t first = span.first + batch * batch_size, start = sorted.edges.size();
            for (std::size_t i = first; i < std::min(first + batch_size, span.last); ++i) {
              if (!rings.assign(shapes_, items[i])) {
                sorted.others.push_back(i);
                continue;
              }
              rings.add_edges_to(sorted.edges);
            }
            if (span.size() > few_items) cancel_shared_borders(sorted.edges, start);
          }
        });
    if (batches > 1) cancel_shared_borders(all.edges, 0);
    return all;
  }

  static std::optional<Covered_map<Kernel>> wound_map(const Loose_edges<Kernel>& edges, std::size_t budget) {
    std::optional<Swept_edges<Kernel>> swept = edges.sweep_within(budget);
    if (!swept) return std::nullopt;
    std::vector<char> is_covered = swept->wound_faces(0, edges.size());
    return Covered_map<Kernel>{std::move(swept->flat), std::move(is_covered)};
  }

  std::optional<Covered_map<Kernel>> sweep_by_rules(const std::vector<std::size_t>& places,
                                                    std::size_t budget) const {
    Linework_2<Kernel> linework;
    for (const std::size_t i : places)
      linework.add_polygon(polygon_of(shapes_, items[i].first_path, items[i].end_path),
                           linework.number_of_features(), items[i].rule);
    std::optional<Flat_arrays<Kernel>> arrays = build_within_budget(sweep_input(linework, false), budget);
    if (!arrays) return std::nullopt;
    const Index_lists labels = covering_labels(*arrays, linework, 1, [](Index) -> Index { return 0; });
    std::vector<char> is_covered(labels.size());
    for (std::size_t face = 0; face < labels.size(); ++face) is_covered[face] = labels[face].empty() ? 0 : 1;
    return Covered_map<Kernel>{Flat_subdivision_2<Kernel>(std::move(*arrays)), std::move(is_covered)};
  }

  const Shapes_2<Kernel>& shapes_;
  Workers workers_;
  std::size_t limit_;
};

template <class Kernel>
Covered_map<Kernel> Polygon_union<Kernel>::map() const {
  return cascade<Kernel>(*this, {0, items.size()}, workers_);
}

CGAL_MARKLESS_INSTANCE(shapes, Covered_map<Epick> Polygon_union<Epick>::map() const);
CGAL_MARKLESS_INSTANCE(unions, Covered_map<Epeck> Polygon_union<Epeck>::map() const);

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_POLYGON_UNION_H
