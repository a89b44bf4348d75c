// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_BOXES_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_BOXES_H

#include <CGAL/Markless/core/internal/Float_box.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Box_tree.h>
#include <CGAL/Markless/subdivision/internal/Packed_links.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>

namespace CGAL::Markless::internal::packed {

/// The four trees of boxes in a packed map, and the lists that they shorten.
class Boxes : public Links {
public:
  explicit Boxes(std::string_view bytes) : Links(bytes) {
    if (!has_chains() && !has_batches()) return;
    frame_.origin = {load_real<double>(bytes.data() + origin_offset),
                     load_real<double>(bytes.data() + origin_offset + 8)};
    const auto tree = [this](Table table, Index items, unsigned bits) -> Box_tree {
      return {record(table, 0), count(table), (items + (Index{1} << bits) - 1) >> bits};
    };
    of_edges_ = tree(edge_boxes, edge_count(), batch_bits());
    if (!has_chains()) return;
    of_stretches_ = tree(stretch_boxes, count(stretches), 0);
    of_holes_ = tree(hole_boxes, count(holes), 0);
    of_isolated_ = tree(isolated_boxes, count(isolated), stretch_bits());
  }

  /// A map without chains has no other boxes, and need not have these.
  bool has_batches() const { return count(edge_boxes) > 0; }

  const Box_frame& frame() const { return frame_; }
  const Box_tree& boxes_of_stretches() const { return of_stretches_; }
  const Box_tree& boxes_of_holes() const { return of_holes_; }
  /// Each item is as many isolated vertices as a stretch has edges.
  const Box_tree& boxes_of_isolated() const { return of_isolated_; }
  /// Each item is a *batch*: a run of edges in the order of their numbers.
  const Box_tree& boxes_of_batches() const { return of_edges_; }

  /// The place after the last hole, or the last isolated vertex, of the same face.
  Index end_of_holes(Index hole) const {
    return checked(holes, value(hole_end, checked(holes, hole)) - 1) + 1;
  }
  Index end_of_isolated(Index place) const {
    return checked(isolated, value(isolated_end, checked(isolated, place)) - 1) + 1;
  }

  /// The first hole from `hole` on, in the same face, that may meet `query`.
  Index hole_near(Index hole, const Float_box& query) const {
    if (hole == no_index) return no_index;
    const Index end = end_of_holes(hole);
    const Index found = of_holes_.next(hole, end, query);
    return found < end ? found : no_index;
  }

  /// The same for isolated vertices, of which several share a box.
  Index isolated_near(Index place, const Float_box& query) const {
    if (place == no_index) return no_index;
    const Index last = end_of_isolated(place) - 1;
    const Index group = of_isolated_.next(place >> stretch_bits(), (last >> stretch_bits()) + 1, query);
    const Index found = std::max(place, group << stretch_bits());
    return found <= last ? found : no_index;
  }

  Index first_of_batch(Index batch) const { return batch << batch_bits(); }
  Index size_of_batch(Index batch) const {
    return std::min(edge_count() - first_of_batch(batch), Index{1} << batch_bits());
  }

  /// Starts to load the links and points that a window on a map without chains will read, unless they are
  /// many.
  void prefetch_window(const Float_box& window) const {
    constexpr Index line = 64 / plain_link_size;
    std::array<Index, 32> found{};
    std::size_t size = 0;
    of_edges_.all_meeting(window, [&](Index batch) -> bool {
      for (Index i = 0; i < 2 * size_of_batch(batch); i += line)
        prefetch(record(links, 2 * first_of_batch(batch) + i));
      found[size++] = batch;
      return size < found.size();
    });
    for (std::size_t i = 0; i < size; ++i) {
      const Index middle = 2 * first_of_batch(found[i]) + size_of_batch(found[i]) - 1;
      prefetch_lines_round<2>(record(points, target_of<Layout::plain>(odd_twin(middle))));
      prefetch(record(points, target_of<Layout::plain>(odd_twin(middle))));
    }
  }

private:
  Box_frame frame_;
  Box_tree of_stretches_, of_holes_, of_isolated_, of_edges_;
};

}  // namespace CGAL::Markless::internal::packed

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_BOXES_H
