// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_SWEEP_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_SWEEP_H

#include <CGAL/Markless/core/internal/Event_queue.h>
#include <CGAL/Markless/core/internal/Node_pool.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Site_pool.h>
#include <CGAL/Markless/sweep/internal/Crossing_order.h>
#include <CGAL/Markless/sweep/internal/Sweep_input.h>

#include <CGAL/Bbox_2.h>

#include <boost/intrusive/set.hpp>

#include <algorithm>
#include <iterator>
#include <optional>
#include <vector>

namespace CGAL::Markless::internal {

/// What the sweep knows at one event point. Pieces are listed from the bottom up.
struct Event {
  /// The point's place among the ends, or `no_index` if it is only a crossing.
  Index end = no_index;
  Crossing crossing{};
  /// L(p) and C(p), in their order just before the point.
  std::vector<Index> arriving;
  /// U(p) and C(p), in their order just after it. Overlapping pieces are neighbours.
  std::vector<Index> leaving;
  /// The pieces of length zero at the point.
  std::vector<Index> resting;
  /// The piece straight below the point, if any.
  Index below = no_index;

  /// Two pieces cross here, and that is all.
  bool is_plain_crossing() const { return end == no_index && arriving.size() == 2; }
};

/// FindIntersections: the plane sweep of Bentley and Ottmann, in O((n + k) log n) time and O(n) space.
///
/// The events come in lexicographic order, so the sweep line is vertical but for an infinitesimal tilt, and a
/// vertical piece is the steepest. The ends are sorted beforehand, and only the crossings need a queue.
///
/// A handler has `bool handle(const Event&)`, which returns false to stop, and `void foresee(lower, upper)`.
template <class Traits>
class Sweep {
public:
  /// The pool may gain crossings while the sweep runs.
  explicit Sweep(const Sweep_input<Traits>& input)
      : input_(input),
        pool_(input.pool),
        queue_(Crossing_order<Traits, Node>(input.pool)),
        starting_at_(pieces_by_left_end(input)),
        ending_at_(input.ends.size(), nullptr) {}

  /// Returns false if the handler stopped it.
  template <class Handler>
  bool run(Handler& handler) {
    for (Index end = 0; end < input_.ends.size(); ++end) {
      const Index site = input_.ends[end];
      const Bbox_2 box = pool_.box(site);
      while (!queue_.empty() && precedes(*queue_.top().owner, site, box)) {
        if (!handle_event_point(no_index, handler)) return false;
      }
      if (!handle_event_point(end, handler)) return false;
    }
    return true;
  }

  /// For two pieces that leave the same point.
  Comparison_result compare_slopes(Index a, Index b) const {
    const Piece &first = input_.pieces[a], &second = input_.pieces[b];
    return first.right == second.right ? EQUAL : pool_.compare_slopes(first.support, second.support);
  }

  /// For a piece that arrives at the event point: whether it goes on.
  bool passes(Index piece) const { return input_.pieces[piece].right != event_.end; }

  /// The pieces that cross the sweep line, from the bottom up.
  std::vector<Index> status() const {
    std::vector<Index> pieces;
    for (const Node& node : status_) pieces.push_back(node.id);
    return pieces;
  }

private:
  struct Node : boost::intrusive::set_base_hook<boost::intrusive::link_mode<boost::intrusive::normal_link>> {
    Index id = no_index;
    Index right = no_index;
    Support support{};
    /// Where it will cross the node above, and its place in the queue, if it will.
    Index place = no_index;
    Crossing crossing{};
    Bbox_2 box;
    std::optional<Fine_number> fine_x;
  };

  /// Nodes are only ever inserted at a known place, so the tree has no order of its own.
  using Status = boost::intrusive::multiset<Node, boost::intrusive::constant_time_size<false>>;
  using Position = typename Status::iterator;

  static Index_lists pieces_by_left_end(const Sweep_input<Traits>& input) {
    return group_by_key(input.ends.size(), [&input](const auto& add) -> void {
      for (Index id = 0; id < input.pieces.size(); ++id) {
        if (input.pieces[id].left != no_index) add(input.pieces[id].left, id);
      }
    });
  }

  bool precedes(const Node& node, Index site, const Bbox_2& box) const {
    if (pool_.is_crossing(site))
      return pool_.compare_xy(node.crossing, node.box, pool_.crossing(site), box) == SMALLER;
    return pool_.compare_xy(node.crossing, node.box, pool_.points[site], box) == SMALLER;
  }

  /// HandleEventPoint, for an end, or for the first crossing of the queue.
  template <class Handler>
  bool handle_event_point(Index end, Handler& handler) {
    event_.end = end;
    const auto [first, last] = find_containing();
    const Position below = first == status_.begin() ? status_.end() : std::prev(first);
    event_.below = below == status_.end() ? no_index : below->id;
    list_pieces(first, last);

    if (below != status_.end()) queue_.erase(*below);
    replace(first, last);
    if (!handler.handle(event_)) return false;

    if (below != status_.end()) find_new_event(below, std::next(below), handler);
    if (!event_.leaving.empty()) find_new_event(std::prev(last), last, handler);
    return true;
  }

  /// Positive if the event point is above the node.
  Sign side_of_event(const Node& node) const {
    if (event_.end == no_index) return pool_.side(node.support, event_.crossing);
    return node.right == event_.end ? ZERO : pool_.side(node.support, input_.ends[event_.end]);
  }

  /// The nodes that contain the event point, which are adjacent. Only a point at which nothing ends takes a
  /// search.
  std::pair<Position, Position> find_containing() {
    Position first, last;
    if (event_.end == no_index) {
      event_.crossing = queue_.top().owner->crossing;
      first = status_.iterator_to(*queue_.top().owner);
      CGAL_assertion(std::next(first) != status_.end());
      last = std::next(first, 2);
    } else if (ending_at_[event_.end] != nullptr) {
      CGAL_assertion(ending_at_[event_.end]->right == event_.end);
      first = status_.iterator_to(*ending_at_[event_.end]);
      last = std::next(first);
    } else {
      const auto is_below = [this](const Node& node, Index) -> bool {
        return side_of_event(node) == POSITIVE;
      };
      first = last = status_.lower_bound(event_.end, is_below);
    }
    if (first != last) {
      while (first != status_.begin() && side_of_event(*std::prev(first)) == ZERO) --first;
    }
    while (last != status_.end() && side_of_event(*last) == ZERO) ++last;
    return {first, last};
  }

  void list_pieces(Position first, Position last) {
    event_.arriving.clear();
    event_.leaving.clear();
    event_.resting.clear();
    for (; first != last; ++first) {
      event_.arriving.push_back(first->id);
      if (first->right != event_.end) event_.leaving.push_back(first->id);
    }
    // Passing through the point reverses the order of C(p).
    std::reverse(event_.leaving.begin(), event_.leaving.end());
    if (event_.end == no_index) return;
    const std::size_t passing = event_.leaving.size();
    for (const Index id : starting_at_[event_.end])
      (input_.pieces[id].right == event_.end ? event_.resting : event_.leaving).push_back(id);
    if (event_.leaving.size() == passing) return;
    std::sort(event_.leaving.begin(), event_.leaving.end(), [this](Index a, Index b) -> bool {
      const Comparison_result order = a == b ? EQUAL : compare_slopes(a, b);
      return order != EQUAL ? order == SMALLER : a < b;
    });
  }

  /// Steps 5 and 6. The nodes are reused, so a crossing or a bend in a line leaves the tree as it is.
  void replace(Position first, Position last) {
    for (const Index id : event_.leaving) {
      Node& node = first != last ? *first++ : *status_.insert_before(last, nodes_.take());
      queue_.erase(node);
      node.id = id;
      node.right = input_.pieces[id].right;
      node.support = input_.pieces[id].support;
      ending_at_[node.right] = &node;
    }
    while (first != last) {
      queue_.erase(*first);
      nodes_.give_back(*first);
      first = status_.erase(first);
    }
  }

  /// FindNewEvent. Two neighbours cross ahead if they have changed places where the first of them ends. If
  /// they meet at an end, that is an event already.
  template <class Handler>
  void find_new_event(Position lower, Position upper, Handler& handler) {
    if (upper == status_.end() || lower->right == upper->right) return;
    const bool will_cross = lower->right < upper->right
                                ? pool_.side(upper->support, input_.ends[lower->right]) == POSITIVE
                                : pool_.side(lower->support, input_.ends[upper->right]) == NEGATIVE;
    if (!will_cross) return;
    lower->crossing = {upper->support, lower->support};
    lower->box = pool_.box(lower->crossing);
    lower->fine_x.reset();
    queue_.push({{lower->box.xmin(), lower->box.xmax()}, &*lower});
    handler.foresee(lower->id, upper->id);
  }

  const Sweep_input<Traits>& input_;
  const Site_pool<Traits>& pool_;
  Node_pool<Node> nodes_;
  Status status_;
  Event_queue<Node, Crossing_order<Traits, Node>> queue_;
  Index_lists starting_at_;
  /// For each end, the node of one piece that ends there.
  std::vector<Node*> ending_at_;
  Event event_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_SWEEP_H
