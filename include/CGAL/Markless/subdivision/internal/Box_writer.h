// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_BOX_WRITER_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_BOX_WRITER_H

#include <CGAL/Markless/core/internal/Float_box.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Packed_draft.h>
#include <CGAL/Markless/subdivision/internal/Packed_numbering.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Cuts the long cycles of a map with chains into stretches, and gives a draft its four trees of boxes.
template <class Map>
class Box_writer {
  using Halfedge = typename Map::Halfedge;

public:
  /// All that a map without chains has.
  static void add_batches(const Map& map, const Packed_numbering<Map>& order, Packed_draft& draft) {
    draft.frame.origin = middle_of(order.points);
    draft.set_boxes(packed::edge_boxes,
                    Box_writer(map, order, draft, 0).grouped(order.along, draft.batch_bits));
  }

  /// `starts` has the first halfedge of each cycle, and null for the outer one of the unbounded face. Returns
  /// what each link records: its cycle if that has at most `longest_short_cycle` edges, else its first
  /// stretch.
  static std::vector<Index> add_boxes(const Map& map, const Packed_numbering<Map>& order,
                                      const std::vector<Halfedge>& starts, Index longest_short_cycle,
                                      Packed_draft& draft) {
    add_batches(map, order, draft);
    Box_writer writer(map, order, draft, starts.size());
    writer.link_cycles_.resize(2 * std::size_t{order.chain_count()});
    std::vector<Float_box> of_holes;
    for (Index cycle = 1; cycle < starts.size(); ++cycle) {
      const Float_box box = writer.add_cycle(cycle, starts[cycle], longest_short_cycle);
      if (cycle >= order.faces.size()) of_holes.push_back(box);
    }
    const std::size_t stretch_count = writer.stretches_.size();
    draft.set_records(packed::stretches, stretch_count,
                      [all = std::move(writer.stretches_)](Index i) -> Packed_draft::Record {
                        return {all[i].link, all[i].cycle, all[i].end};
                      });
    draft.set_boxes(packed::stretch_boxes, std::move(writer.boxes_));
    draft.set_boxes(packed::hole_boxes, std::move(of_holes));
    draft.set_boxes(packed::isolated_boxes, writer.grouped(order.isolated.old, draft.stretch_bits));
    return std::move(writer.link_cycles_);
  }

private:
  struct Stretch {
    Index link, cycle, end;
  };

  Box_writer(const Map& map, const Packed_numbering<Map>& order, const Packed_draft& draft,
             std::size_t cycles)
      : map_(map),
        order_(order),
        frame_(draft.frame),
        most_(Index{1} << draft.stretch_bits),
        cycle_count_(static_cast<Index>(cycles)) {}

  /// The medians, which a few stray points do not move.
  static Xy<double> middle_of(std::vector<Xy<double>> points) {
    if (points.empty()) return {0, 0};
    const auto median = [&points](double Xy<double>::*axis) -> double {
      const auto middle = points.begin() + static_cast<std::ptrdiff_t>(points.size() / 2);
      std::nth_element(
          points.begin(), middle, points.end(),
          [axis](const Xy<double>& p, const Xy<double>& q) -> bool { return p.*axis < q.*axis; });
      return (*middle).*axis + 0.0;  // Never a negative zero, whichever of two equal points it is.
    };
    return {median(&Xy<double>::x), median(&Xy<double>::y)};
  }

  Float_box box_of(Index vertex) const { return frame_.box(order_.points[vertex], order_.points[vertex]); }
  Float_box box_of(Halfedge h) const {
    return frame_.box(order_.points[map_.source(h)], order_.points[map_.target(h)]);
  }

  template <class Item>
  std::vector<Float_box> grouped(const std::vector<Item>& items, unsigned bits) const {
    std::vector<Float_box> boxes((items.size() + (std::size_t{1} << bits) - 1) >> bits);
    for (std::size_t i = 0; i < items.size(); ++i) boxes[i >> bits].add(box_of(items[i]));
    return boxes;
  }

  /// Returns the box of the whole cycle.
  Float_box add_cycle(Index cycle, Halfedge start, Index longest_short_cycle) {
    const Index first_link = order_.link_of(start), first_stretch = static_cast<Index>(stretches_.size());
    Index length = 0, link = first_link;
    for (Index filled = most_; length == 0 || link != first_link; link = order_.next_of(link)) {
      add_link(link, cycle, filled);
      length += order_.length_of(link);
    }
    Float_box whole;
    for (std::size_t i = first_stretch; i < stretches_.size(); ++i) {
      whole.add(boxes_[i]);
      stretches_[i].end = static_cast<Index>(stretches_.size());
    }
    if (length > longest_short_cycle) return whole;
    stretches_.resize(first_stretch);
    boxes_.resize(first_stretch);
    do {
      link_cycles_[link] = cycle;
      link = order_.next_of(link);
    } while (link != first_link);
    return whole;
  }

  /// A link joins the last stretch, which has `filled` edges, only if all of it fits.
  void add_link(Index link, Index cycle, Index& filled) {
    const Index length = order_.length_of(link);
    if (filled + length > most_) filled = most_;
    Halfedge h = order_.first_of(link);
    for (Index i = 0; i < length; ++i, ++filled, h = map_.next(h)) {
      if (filled == most_) {
        stretches_.push_back({link, cycle, 0});
        boxes_.emplace_back();
        filled = 0;
      }
      if (i == 0) link_cycles_[link] = to_index(cycle_count_ + stretches_.size() - 1, "stretches");
      boxes_.back().add(box_of(h));
    }
  }

  const Map& map_;
  const Packed_numbering<Map>& order_;
  Box_frame frame_;
  /// Of the edges in a stretch.
  Index most_;
  Index cycle_count_;
  std::vector<Index> link_cycles_;
  std::vector<Stretch> stretches_;
  std::vector<Float_box> boxes_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_BOX_WRITER_H
