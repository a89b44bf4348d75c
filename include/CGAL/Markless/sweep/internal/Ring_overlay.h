// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_RING_OVERLAY_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_RING_OVERLAY_H

#include <CGAL/Markless/core/internal/Work_limit.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/sweep/internal/Junction_graph.h>
#include <CGAL/Markless/sweep/internal/Operand_rings.h>
#include <CGAL/Markless/sweep/internal/Result_rings.h>
#include <CGAL/Markless/sweep/internal/link_by_sweep.h>
#include <CGAL/Markless/sweep/internal/link_crossings.h>

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Which points a Boolean operation keeps.
using Boolean_rule = bool (*)(bool is_in_first, bool is_in_second);

/// A Boolean operation that follows the rings of its operands, and builds no subdivision.
///
/// Boxes find the edges that meet. If those only cross, nothing is swept; otherwise they alone are. The
/// result is that of the full sweep. This gives up where that sweep is quicker, or where the result needs
/// more than the nearest doubles, and it does so after a number of steps that is linear in the edges and
/// their crossings.
template <class Kernel>
class Ring_overlay {
  using Graph = Junction_graph<Kernel>;

public:
  /// False if it gives up.
  template <class First, class Second>
  bool compute(const First& first, const Second& second, Boolean_rule keeps) {
    if (!rings_.assign(first, second)) return false;
    limit_.extend(units_of_edge * rings_.size());
    return make_graph() && label_darts(keeps) && trace_boundary() && result_.survive_rounding(limit_) &&
           result_.nest(limit_);
  }

  /// Once `compute` has succeeded.
  template <class OutputIterator>
  OutputIterator write(OutputIterator out) const {
    return result_.write(out);
  }

  /// With fewer points, rings that touch are left to the full sweep.
  static constexpr Index least_size_to_sweep = 64;

private:
  /// For each edge and each crossing, about a quarter of what the sweep takes for it.
  static constexpr std::size_t units_of_edge = 24, units_of_crossing = 48;

  static constexpr std::size_t most_crossings_of_edge = 8;

  struct Side {
    Cover cover;
    /// The region is on the left of the dart, and not on its right.
    bool is_boundary;
    bool is_traced;
  };

  struct Visit {
    /// Its place on the path that is being traced.
    Index place = no_index;
    /// How often the boundary passes it.
    Index passes = 0;
    bool is_labelled = false;
  };

  bool make_graph() {
    Edge_pairs crossings, touches;
    std::size_t slanted = 0;
    const auto note = [&](Index e, Index f, Contact contact) -> bool {
      if (contact == Contact::crossing) {
        crossings.push_back({e, f});
        limit_.extend(units_of_crossing);
        // Many edges through one point are a single event to the sweep. Level and upright ones would touch.
        return rings_.are_along_axes(e, f) || ++slanted < most_crossings_of_edge * rings_.size();
      }
      touches.push_back({e, f});
      return rings_.size() >= least_size_to_sweep && touches.size() < 64 + rings_.size() / 4;
    };
    if (!rings_.for_each_contact(limit_, note)) return false;
    return (touches.empty() && link_crossings(rings_, crossings, graph_)) ||
           sweep_contacts(crossings, touches);
  }

  CGAL_MARKLESS_NOINLINE bool sweep_contacts(const Edge_pairs& crossings, const Edge_pairs& touches) {
    std::vector<bool> is_swept(rings_.size());
    for (Index ring = 0; ring < rings_.ring_count(); ++ring) is_swept[rings_.first(ring)] = true;
    for (const auto& [e, f] : crossings) is_swept[e] = is_swept[f] = true;
    for (const Edge_pair& edges : touches) {
      for (const Index e : edges) {
        // A neighbour may fold back on it.
        const Index ring = rings_.ring_of(e);
        is_swept[e] = is_swept[rings_.before(ring, e)] = true;
        if (e + 1 < rings_.last(ring)) is_swept[e + 1] = true;
      }
    }
    if (static_cast<std::size_t>(std::count(is_swept.begin(), is_swept.end(), true)) > is_swept.size() / 2)
      return false;
    graph_.junctions.clear();
    link_by_sweep(rings_, is_swept, graph_);
    return true;
  }

  /// Finds what covers the left of each dart. One ray is cast for each component, and the rest follows from
  /// the polygons that each arc bounds.
  bool label_darts(Boolean_rule keeps) {
    unsigned truth_table = 0;
    for (unsigned row = 0; row < 4; ++row) truth_table |= unsigned{keeps(row % 2 != 0, row / 2 != 0)} << row;
    const auto is_kept = [truth_table](Cover cover) -> unsigned {
      return truth_table >> (unsigned{(cover & first_operand) != 0} + 2 * unsigned{cover > first_operand}) &
             1;
    };
    resize_raw(sides_, graph_.darts.size());
    visits_.resize(graph_.junctions.size());
    // Each junction waits once, and there is room to write one more. With a queue, unlike a stack, the next
    // junction does not depend on this one, and the processor fetches both at once.
    Small_vector<Index, 72> waiting;
    resize_raw(waiting, graph_.junctions.size() + 1);
    for (Index ring = 0; ring < rings_.ring_count(); ++ring) {
      if (std::exchange(visit_of(graph_.ring_darts[ring]).is_labelled, true)) continue;
      const std::optional<Cover> beside = rings_.cover_beside(rings_.first(ring), limit_);
      if (!beside) return false;
      waiting[0] = dart_before_the_ray(graph_.ring_darts[ring], rings_.first(ring));
      sides_[waiting[0]].cover = *beside;
      for (std::size_t done = 0, count = 1; done < count;) {
        const Index first = waiting[done++];
        Cover left = sides_[first].cover;
        Index dart = first;
        do {
          const Cover right = left ^ graph_.arc_of(dart).bounded;
          sides_[dart] = {left, is_kept(left) > is_kept(right), false};
          visit_of(first).passes += sides_[dart].is_boundary;
          sides_[Graph::twin(dart)].cover = left = right;
          waiting[count] = Graph::twin(dart);
          count += !std::exchange(visit_of(Graph::twin(dart)).is_labelled, true);
          dart = graph_.darts[dart].clockwise;
        } while (dart != first);
      }
    }
    return true;
  }

  /// Of the darts at the input point p, the one on whose left `cover_beside` looks: the last one up to
  /// straight down, counterclockwise.
  Index dart_before_the_ray(Index any, Index p) const {
    const auto is_leftward = [&](Index dart) -> bool { return rings_.is_less(graph_.darts[dart].to, p); };
    Index best = any;
    for (Index dart = graph_.darts[any].clockwise; dart != any; dart = graph_.darts[dart].clockwise) {
      if (is_leftward(dart) != is_leftward(best)
              ? is_leftward(dart)
              : rings_.turn(p, graph_.darts[best].to, graph_.darts[dart].to) == LEFT_TURN)
        best = dart;
    }
    return best;
  }

  /// Turns as far left as it can, and cuts off a ring wherever it returns to a junction, as `Ring_tracer`
  /// does.
  bool trace_boundary() {
    if (rings_.size() > least_size_to_sweep) reserve_result();
    Small_vector<Index, 64> path;
    for (Index start = 0; start < sides_.size(); ++start) {
      for (Index dart = start; sides_[dart].is_boundary > sides_[dart].is_traced;) {
        sides_[dart].is_traced = true;
        visit_of(dart).place = static_cast<Index>(path.size());
        path.push_back(dart);
        dart = Graph::twin(dart);
        if (const Index place = visit_of(dart).place; place != no_index) {
          if (!add_ring(path.data() + place, path.data() + path.size())) return false;
          resize_raw(path, place);
        }
        do {
          dart = graph_.darts[dart].clockwise;
        } while (!sides_[dart].is_boundary);
      }
    }
    return true;
  }

  void reserve_result() {
    std::size_t count = 0;
    for (Index dart = 0; dart < sides_.size(); ++dart)
      count += sides_[dart].is_boundary ? graph_.arc_of(dart).end - graph_.arc_of(dart).first + 2 : 0;
    result_.reserve(count);
  }

  bool add_ring(const Index* first, const Index* last) {
    for (Index before = last[-1]; first != last; before = *first++) {
      const Index dart = *first, number = graph_.darts[dart].junction;
      const typename Graph::Junction& junction = graph_.junctions[number];
      visits_[number].place = no_index;
      if (!junction.is_crossing || visits_[number].passes > 1 || !goes_straight(before, dart))
        result_.add(junction.point, number, junction.moves);
      const typename Graph::Arc& arc = graph_.arc_of(dart);
      for (Index i = arc.first; i < arc.end; ++i)
        result_.add(rings_.point(dart % 2 == 0 ? i : arc.first + arc.end - 1 - i));
    }
    return result_.close_ring();
  }

  bool goes_straight(Index before, Index dart) const {
    const typename Graph::Dart &in = graph_.darts[Graph::twin(before)], &out = graph_.darts[dart];
    return (in.to == out.from && in.from == out.to) ||
           exact_sign<Turn_of_directions, Kernel>(rings_.point(in.from), rings_.point(in.to),
                                                  rings_.point(out.from), rings_.point(out.to)) == ZERO;
  }

  Visit& visit_of(Index dart) { return visits_[graph_.darts[dart].junction]; }

  Work_limit limit_{2048};
  Operand_rings<Kernel> rings_;
  Graph graph_;
  /// For each dart, and for each junction.
  Small_vector<Side, 256> sides_;
  Small_vector<Visit, 64> visits_;
  Result_rings<Kernel> result_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_RING_OVERLAY_H
