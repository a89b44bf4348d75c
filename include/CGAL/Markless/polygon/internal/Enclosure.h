// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_ENCLOSURE_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_ENCLOSURE_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/shape/internal/table_input.h>
#include <CGAL/Markless/sweep/internal/Simple_rings.h>
#include <CGAL/Markless/sweep/internal/cascade.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// What the lines and rings of a table enclose: all but the unbounded face of their subdivision. It is a rule
/// for `cascade`, since an edge that some paths enclose is enclosed by all of them too.
template <class Kernel>
class Enclosure {
public:
  /// A ring, or a stretch of a line.
  struct Item {
    Index path, first_point, size;
    bool is_ring;
    Bbox_2 box;
  };

  explicit Enclosure(const Shapes_2<Kernel>& shapes) : shapes_(shapes) {
    const Shape_layout& layout = shapes.layout();
    for (Index part = 0; part < layout.number_of_parts(); ++part) {
      if (layout.kind(part) == Part_kind::points) continue;
      const bool is_ring = is_polygon(layout.kind(part));
      for (const Index path : layout.paths(part)) {
        for (Index first = layout.path_offsets()[path], end = layout.path_offsets()[path + 1];
             first + 1 < end;) {
          const Index size = is_ring ? end - first : std::min(end - first, longest_stretch);
          items.push_back({path, first, size, is_ring, box_of_points(shapes, first, first + size)});
          first += size - 1;
        }
      }
    }
    sort_by_place(items);
  }

  std::optional<Covered_map<Kernel>> sweep_items(Span span, std::size_t budget) const {
    // A border between two simple rings is enclosed.
    Plain_edges<Point> of_simple_rings, others;
    Simple_rings<Kernel> rings;
    for (std::size_t i = span.first; i < span.last; ++i) {
      const Item& item = items[i];
      if (item.is_ring &&
          rings.assign(shapes_, {item.path, item.path + 1, item.size, Fill_rule::even_odd, item.box})) {
        rings.add_edges_to(of_simple_rings);
        continue;
      }
      for (Index step = item.is_ring ? 0 : 1; step < item.size; ++step) {
        const Point from = shapes_.point(item.first_point + (step == 0 ? item.size : step) - 1),
                    to = shapes_.point(item.first_point + step);
        if (from != to) others.push_back({from, to});
      }
    }
    cancel_shared_borders(of_simple_rings, 0);
    Loose_edges<Kernel> edges;
    edges.add(of_simple_rings);
    edges.add(others);
    return bounded_faces(edges, budget);
  }

  static void add_outline(const Covered_map<Kernel>& map, Loose_edges<Kernel>& edges) {
    // An edge that is outside on both sides comes twice.
    edges.add_halfedges(Insider::arrays(map.flat), [](Index, Index right) -> bool { return right == 0; });
  }

  static Covered_map<Kernel> sweep_outlines(const Loose_edges<Kernel>& edges) {
    return bounded_faces(edges, any_number_of_crossings).value();
  }

  std::vector<Item> items;

private:
  using Point = typename Kernel::Point_2;

  /// In points. A line is divided, because it may cross itself as often as any crowd.
  static constexpr Index longest_stretch = 32;

  static std::optional<Covered_map<Kernel>> bounded_faces(const Loose_edges<Kernel>& edges,
                                                          std::size_t budget) {
    std::optional<Swept_edges<Kernel>> swept = edges.sweep_within(budget);
    if (!swept) return std::nullopt;
    std::vector<char> is_bounded(swept->flat.number_of_faces(), 1);
    is_bounded.front() = 0;
    return Covered_map<Kernel>{std::move(swept->flat), std::move(is_bounded)};
  }

  const Shapes_2<Kernel>& shapes_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_ENCLOSURE_H
