// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_BOXES_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_BOXES_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Box_tree.h>
#include <CGAL/Markless/subdivision/internal/Float_box.h>
#include <CGAL/Markless/subdivision/internal/Packed_links.h>

#include <algorithm>
#include <string_view>

namespace CGAL::Markless::internal::packed {

/// The four trees of boxes in a map with chains, and the lists that they shorten.
class Boxes : public Links {
public:
  explicit Boxes(std::string_view bytes) : Links(bytes) {
    if (!has_chains()) return;
    frame_.origin = {load_real<double>(bytes.data() + origin_offset),
                     load_real<double>(bytes.data() + origin_offset + 8)};
    const auto tree = [this](Table table, Index items, unsigned bits) -> Box_tree {
      return {record(table, 0), count(table), (items + (Index{1} << bits) - 1) >> bits};
    };
    of_stretches_ = tree(stretch_boxes, count(stretches), 0);
    of_holes_ = tree(hole_boxes, count(holes), 0);
    of_isolated_ = tree(isolated_boxes, count(isolated), stretch_bits());
    of_edges_ = tree(edge_boxes, edge_count(), batch_bits());
  }

  const Box_frame& frame() const { return frame_; }
  const Box_tree& boxes_of_stretches() const { return of_stretches_; }
  /// Each item is a *batch*: a run of edges in the order of their numbers.
  const Box_tree& boxes_of_batches() const { return of_edges_; }

  /// The first hole from `hole` on, in the same face, that may meet `query`.
  Index hole_near(Index hole, const Float_box& query) const {
    if (hole == no_index) return no_index;
    const Index end = checked(holes, value(hole_end, checked(holes, hole)) - 1) + 1;
    const Index found = of_holes_.next(hole, end, query);
    return found < end ? found : no_index;
  }

  /// The same for isolated vertices, of which several share a box.
  Index isolated_near(Index place, const Float_box& query) const {
    if (place == no_index) return no_index;
    const Index last = checked(isolated, value(isolated_end, checked(isolated, place)) - 1);
    const Index group = of_isolated_.next(place >> stretch_bits(), (last >> stretch_bits()) + 1, query);
    const Index found = std::max(place, group << stretch_bits());
    return found <= last ? found : no_index;
  }

  Index first_of_batch(Index batch) const { return batch << batch_bits(); }
  Index size_of_batch(Index batch) const {
    return std::min(edge_count() - first_of_batch(batch), Index{1} << batch_bits());
  }

private:
  Box_frame frame_;
  Box_tree of_stretches_, of_holes_, of_isolated_, of_edges_;
};

}  // namespace CGAL::Markless::internal::packed

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_BOXES_H
