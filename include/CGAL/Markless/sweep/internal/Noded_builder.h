// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_NODED_BUILDER_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_NODED_BUILDER_H

#include <CGAL/Markless/core/internal/Node_pool.h>
#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/sweep/internal/Flat_assembler.h>

#include <CGAL/Markless/core/internal/instances.h>
#include <boost/intrusive/set.hpp>

#include <algorithm>
#include <iterator>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The sweep for segments that are known to meet only at their ends, or to be the same. It looks for no
/// crossing, so a vertex in the middle of a line takes no predicate, and leaves the status as it is.
template <class Traits>
class Noded_builder {
  using Point = typename Traits::Point_2;

public:
  /// The points are distinct and in lexicographic order, and each becomes a vertex. The pieces of the result
  /// are the segments.
  static Flat_arrays<Traits> build(std::vector<Point> points, const std::vector<Support>& segments);

private:
  struct Node : boost::intrusive::set_base_hook<boost::intrusive::link_mode<boost::intrusive::normal_link>> {
    Support segment{};
    Index edge = no_index;
  };
  using Status = boost::intrusive::multiset<Node, boost::intrusive::constant_time_size<false>>;
  using Position = typename Status::iterator;

  struct Arrivals {
    Index count = 0;
    /// The node of one of the edges.
    Node* node = nullptr;
  };

  Noded_builder(const std::vector<Point>& points, const std::vector<Support>& segments)
      : points_(points),
        segments_(segments),
        assembler_(points.size(), segments.size()),
        leaving_(group_by_key(points.size(),
                              [&segments](const auto& add) -> void {
                                for (Index i = 0; i < segments.size(); ++i) add(segments[i].left, i);
                              })),
        arriving_(points.size()) {}

  bool is_below(Support segment, Index vertex) const {
    return Plane_predicates<Traits>().orientation(points_[segment.left], points_[segment.right],
                                                  points_[vertex]) == LEFT_TURN;
  }

  void handle_vertex(Index vertex) {
    Index *const first = leaving_.items.data() + leaving_.starts[vertex], *const last =
                                                                              leaving_.items.data() +
                                                                              leaving_.starts[vertex + 1];
    if (arriving_[vertex].count == 1 && last - first == 1) {
      Node& node = *arriving_[vertex].node;
      assembler_.add_arriving(node.edge);
      start_edge(node, *first);
      assembler_.add_piece(*first);
      return assembler_.add_vertex(vertex, no_index);
    }
    const Position above = remove_arriving(vertex);
    const Index edge_below = above == status_.begin() ? no_index : std::prev(above)->edge;
    std::sort(first, last, [this](Index a, Index b) -> bool {
      return segments_[a].right == segments_[b].right ? a < b : is_below(segments_[a], segments_[b].right);
    });
    for (const Index* segment = first; segment != last; ++segment) {
      if (segment == first || segments_[segment[-1]].right != segments_[*segment].right)
        start_edge(*status_.insert_before(above, nodes_.take()), *segment);
      assembler_.add_piece(*segment);
    }
    assembler_.add_vertex(vertex, edge_below);
  }

  /// Returns the node above the vertex.
  Position remove_arriving(Index vertex) {
    if (arriving_[vertex].count == 0)
      return status_.lower_bound(
          vertex, [this](const Node& node, Index v) -> bool { return is_below(node.segment, v); });
    Position above = status_.iterator_to(*arriving_[vertex].node);
    while (above != status_.end() && above->segment.right == vertex) ++above;
    for (Index i = 0; i < arriving_[vertex].count; ++i) {
      const Position highest = std::prev(above);
      assembler_.add_arriving(highest->edge);
      nodes_.give_back(*highest);
      status_.erase(highest);
    }
    return above;
  }

  CGAL_MARKLESS_INLINE void start_edge(Node& node, Index segment) {
    node.segment = segments_[segment];
    node.edge = assembler_.add_leaving(node.segment);
    ++arriving_[node.segment.right].count;
    arriving_[node.segment.right].node = &node;
  }

  const std::vector<Point>& points_;
  const std::vector<Support>& segments_;
  Flat_assembler<Traits> assembler_;
  Index_lists leaving_;
  std::vector<Arrivals> arriving_;
  Node_pool<Node> nodes_;
  Status status_;
};

template <class Traits>
Flat_arrays<Traits> Noded_builder<Traits>::build(std::vector<Point> points,
                                                 const std::vector<Support>& segments) {
  Noded_builder builder(points, segments);
  for (Index vertex = 0; vertex < points.size(); ++vertex) builder.handle_vertex(vertex);
  return std::move(builder.assembler_).finish({std::move(points), {}, Traits()});
}

CGAL_MARKLESS_INSTANCE(rounding, Flat_arrays<Epick> Noded_builder<Epick>::build(std::vector<Point>,
                                                                                const std::vector<Support>&));

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_NODED_BUILDER_H
