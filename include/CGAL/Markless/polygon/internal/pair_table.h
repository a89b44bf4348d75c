// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_PAIR_TABLE_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_PAIR_TABLE_H

#include <CGAL/Markless/core/internal/Box_list.h>
#include <CGAL/Markless/polygon/internal/clip_table.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Which areas an overlay keeps.
struct Kept_areas {
  bool in_both, in_first_alone, in_second_alone;
};

/// Pieces of an overlay, with the places of their shapes. A missing place is `no_index`.
template <class Kernel>
struct Exact_pairs {
  /// Makes a piece of the polygons that were added since the last one, if there are any.
  void close(Index first, Index second) {
    if (pieces.layout.first_point(pairs.size()) == pieces.size()) return;
    pieces.layout.close_shape();
    pairs.emplace_back(first, second);
  }

  void append(const Exact_pairs& other) {
    pieces.append(other.pieces);
    pairs.insert(pairs.end(), other.pairs.begin(), other.pairs.end());
  }

  Exact_shapes<Kernel> pieces;
  std::vector<std::pair<Index, Index>> pairs;
};

/// The polygons of the shapes that `is_wanted(shape)`, made valid. The other shapes are empty.
template <class Kernel, class IsWanted>
Exact_shapes<Kernel> valid_polygons(const Shapes_2<Kernel>& shapes, const IsWanted& is_wanted,
                                    const Workers& workers) {
  return workers.filled<Exact_shapes<Kernel>>(
      shapes.size(), [&](Span span, Exact_shapes<Kernel>& out) -> void {
        Simple_rings<Kernel> rings;
        std::vector<Ring_set> sets;
        for (std::size_t shape = span.first; shape < span.last; ++shape) {
          sets.clear();
          if (is_wanted(shape)) list_ring_sets(shapes, shape, sets);
          add_union(shapes, sets, rings, out);
          out.layout.close_shape();
        }
      });
}

/// For each box of the first list, those of the second that may meet it, in ascending order.
inline Index_lists meeting_boxes(const std::vector<Bbox_2>& first, const std::vector<Bbox_2>& second) {
  const Box_list list(second);
  Index_lists meeting;
  for (const Bbox_2& box : first) {
    list.for_each_near(box, [&](Index i) -> bool {
      if (do_overlap(box, second[i])) meeting.items.push_back(i);
      return true;
    });
    meeting.close_set();
  }
  return meeting;
}

/// The pieces of an overlay by pairs, in the order of the places. Only shapes whose boxes meet are cut by
/// each other, and a shape is cut by the other layer's union for what it has outside.
template <class Kernel>
Exact_pairs<Kernel> pair_table(const Shapes_2<Kernel>& first, const Shapes_2<Kernel>& second, Kept_areas kept,
                               const Workers& workers) {
  const auto boxes_of = [](const Shapes_2<Kernel>& shapes) -> std::vector<Bbox_2> {
    std::vector<Bbox_2> boxes(shapes.size());
    for (std::size_t shape = 0; shape < boxes.size(); ++shape) boxes[shape] = box_of_shape(shapes, shape);
    return boxes;
  };
  const std::vector<Bbox_2> first_boxes = boxes_of(first), second_boxes = boxes_of(second);
  const Index_lists partners =
      meeting_boxes(first_boxes, kept.in_both ? second_boxes : std::vector<Bbox_2>());
  std::vector<bool> is_partner(second.size());
  for (const Index b : partners.items) is_partner[b] = true;

  const Shapes_2<Kernel> nothing;
  const Exact_shapes<Kernel>
      as = valid_polygons(
          first, [&](std::size_t a) -> bool { return kept.in_first_alone || !partners[a].empty(); }, workers),
      bs = valid_polygons(
          second, [&](std::size_t b) -> bool { return kept.in_second_alone || is_partner[b]; }, workers),
      all_as = local_union(kept.in_second_alone ? first : nothing, second, workers),
      all_bs = local_union(kept.in_first_alone ? second : nothing, first, workers);
  const Edge_index<Kernel> a_index(as), b_index(bs), all_as_index(all_as), all_bs_index(all_bs);

  return workers.filled<Exact_pairs<Kernel>>(
      first.size() + second.size(), [&](Span span, Exact_pairs<Kernel>& out) -> void {
        Polygon_cutter<Kernel> cutter(out.pieces);
        const auto cut_first = [&](Index a) -> void {
          for (const Index b : partners[a]) {
            if (bs.layout.is_empty(b)) continue;
            // The larger shape is the mask, since only its edges in the other's box are swept.
            const Bbox_2 &a_box = first_boxes[a], &b_box = second_boxes[b];
            const bool b_is_mask = a_box.x_span() + a_box.y_span() <= b_box.x_span() + b_box.y_span();
            cutter.set_mask(b_is_mask ? b_index : a_index, b_is_mask ? b : a, true);
            cutter.add(b_is_mask ? a_index : b_index, b_is_mask ? a : b, b_is_mask ? a_box : b_box);
            out.close(a, b);
          }
          cutter.set_mask(all_bs_index, 0, false);
          if (kept.in_first_alone) cutter.add(a_index, a, first_boxes[a]);
          out.close(a, no_index);
        };
        for (std::size_t place = span.first; place < span.last; ++place) {
          if (place < first.size()) {
            if (!as.layout.is_empty(place)) cut_first(static_cast<Index>(place));
          } else if (const Index b = static_cast<Index>(place - first.size());
                     kept.in_second_alone && !bs.layout.is_empty(b)) {
            cutter.set_mask(all_as_index, 0, false);
            cutter.add(b_index, b, second_boxes[b]);
            out.close(no_index, b);
          }
        }
      });
}

CGAL_MARKLESS_INSTANCE(shapes, Exact_pairs<Epick> pair_table(const Shapes_2<Epick>&, const Shapes_2<Epick>&,
                                                             Kept_areas, const Workers&));

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_PAIR_TABLE_H
