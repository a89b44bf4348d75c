// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_CASCADE_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_CASCADE_H

#include <CGAL/Markless/core/internal/Workers.h>
#include <CGAL/Markless/core/internal/spatial_order.h>
#include <CGAL/Markless/sweep/internal/Loose_edges.h>

#include <cstddef>
#include <optional>
#include <vector>

namespace CGAL::Markless::internal {

/// Puts items with a `box` in an order that keeps neighbours together.
template <class Item>
void sort_by_place(std::vector<Item>& items) {
  if (items.size() <= 2) return;
  const auto centre = [&items](Index i) -> Xy<double> { return centre_of(items[i].box); };
  std::vector<Item> sorted;
  sorted.reserve(items.size());
  for (const Index i : Spatial_sorter<decltype(centre)>(centre).order(to_index(items.size(), "polygons")))
    sorted.push_back(items[i]);
  items = std::move(sorted);
}

/// So few items are swept together, however they lie.
inline constexpr std::size_t few_items = 6;

/// Whether the items lie on top of each other. They then cross far more often than their union has corners.
template <class Item>
bool is_crowded(const std::vector<Item>& items, Span span) {
  if (span.size() <= few_items) return false;
  Bbox_2 whole;
  double covered = 0;
  for (std::size_t i = span.first; i < span.last; ++i) {
    whole += items[i].box;
    covered += items[i].box.x_span() * items[i].box.y_span();
  }
  return covered > 3 * whole.x_span() * whole.y_span();
}

/// The union of some items, in a cascade: each half is united first, and only the two outlines are swept
/// together. So crossings that a union hides are mostly never found. Items that are not crowded get one
/// sweep, which gives up if they prove to cross often. The tree of the calls does not depend on the threads.
///
/// `Rule` has the `items`, sorted by place, each with a `box` and a `size`, and these members:
///
///     std::optional<Covered_map<Kernel>> sweep_items(Span span, std::size_t most_crossings);
///     void add_outline(const Covered_map<Kernel>& map, Loose_edges<Kernel>& edges);
///     Covered_map<Kernel> sweep_outlines(const Loose_edges<Kernel>& edges);
template <class Kernel, class Rule>
Covered_map<Kernel> cascade(const Rule& rule, Span span, const Workers& workers) {
  if (!is_crowded(rule.items, span)) {
    std::size_t size = 0;
    for (std::size_t i = span.first; i < span.last; ++i) size += rule.items[i].size;
    std::optional<Covered_map<Kernel>> map =
        rule.sweep_items(span, span.size() <= few_items ? any_number_of_crossings : 2 * size + 1000);
    if (map) return std::move(*map);
  }
  const std::pair<Span, Span> halves = Span_algorithm::divide(span);
  Loose_edges<Kernel> first, second;
  (span.size() > 64 ? workers : Workers())
      .run_both([&]() -> void { rule.add_outline(cascade<Kernel>(rule, halves.first, workers), first); },
                [&]() -> void { rule.add_outline(cascade<Kernel>(rule, halves.second, workers), second); });
  first.append(second);
  return rule.sweep_outlines(first);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_CASCADE_H
