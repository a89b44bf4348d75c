// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PARTS_PART_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PARTS_PART_WALK_H

#include <CGAL/Markless/traversal/internal/Graph_walk.h>
#include <CGAL/Markless/traversal/internal/Tally.h>
#include <CGAL/Markless/traversal/internal/Walk_state.h>
#include <CGAL/Markless/traversal/internal/parts/Segment_walks.h>
#include <CGAL/Markless/traversal/internal/sinks.h>
#include <CGAL/Markless/traversal/policies.h>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

/// A run of the list of vertices.
template <class Access>
struct Share {
  typename Access::Vertex_iterator first;
  std::size_t size;
};

/// The place in the list of vertices at which a part begins.
inline std::size_t first_of_part(std::uint64_t index, std::uint64_t parts, std::uint64_t vertices) {
  return static_cast<std::size_t>(vertices / parts * index + vertices % parts * index / parts);
}

/// Walks the pieces of the tour that belong to a share of the vertices. Where the list of vertices follows
/// the geometry, as in a packed map, those pieces lie close together.
template <class Access, class Search>
class Part_walk {
public:
  Part_walk(const Access& access, const Part& part)
      : segments_(access),
        stops_(Stops::for_parts(segments_.drawing().halfedge_count, part.count())),
        is_first_(part.index() == 0),
        is_unchecked_whole_(part.count() == 1) {
    const std::size_t vertices = count_vertices(access),
                      first = first_of_part(part.index(), part.count(), vertices);
    const std::size_t end = first_of_part(std::uint64_t{part.index()} + 1, part.count(), vertices);
    share_ = {std::next(access.vertices_begin(), static_cast<std::ptrdiff_t>(first)), end - first};
  }

  /// For one of several threads, which is then given shares one at a time.
  Part_walk(const Access& access, Stops stops)
      : segments_(access), stops_(stops), share_{access.vertices_begin(), 0} {}

  const Drawing<Access>& drawing() const { return segments_.drawing(); }
  Segments<Access, Search>& segments() { return segments_; }
  Stops stops() const { return stops_; }
  const Share<Access>& share() const { return share_; }

  void start(const std::optional<typename Access::Halfedge>&) {
    if (is_first_) segments_.start_head();
  }

  void take(const Share<Access>& share, Seek seek) {
    share_ = share;
    seek_ = seek;
  }

  Walk_state<Access> state() const {
    Walk_state<Access> s = segments_.state();
    s.scan = share_.size;
    s.other = stop_.value_or(typename Access::Halfedge());
    s.is_second_pass = stop_.has_value();
    return s;
  }

  void restore(const Walk_state<Access>& s) {
    require_fit(s.scan <= share_.size && (!s.is_second_pass || drawing().has_halfedge(s.other)));
    if (s.is_second_pass) stop_ = s.other;
    std::advance(share_.first, static_cast<std::ptrdiff_t>(share_.size - s.scan));
    share_.size = s.scan;
    segments_.restore(s);
  }

  bool is_done() const { return share_.size == 0 && segments_.is_done(); }

  /// Goes on until the sink is full or the walk is done.
  template <class Sink>
  void run(Sink& sink) {
    while (!sink.is_full() && !is_done()) {
      if (!segments_.is_done()) {
        segments_.run(sink, stops_);
      } else {
        find_piece(sink);
      }
    }
    if constexpr (may_be_mirrored<Access> && can_be_tallied<Access> && !std::is_same_v<Sink, Tally_sink>) {
      if (is_done() && std::exchange(is_unchecked_whole_, false) &&
          (segments_.unvisited() > 0 || segments_.senses() == 3))
        walk_again_and_tally();
    }
  }

private:
  using Tally_sink = Visitor_sink<Tally<Access>, Access>;

  /// Parts of a closed surface need not add up to it. Only a single part can find that out.
  CGAL_MARKLESS_COLD void walk_again_and_tally() const {
    Tally<Access> tally(drawing());
    Tally_sink sink(tally);
    Part_walk again(drawing(), Part(0, 1));
    again.start(std::nullopt);
    again.run(sink);
    tally.require_each_once();
  }

  template <class Sink>
  void find_piece(Sink& sink) {
    Share<Access> rest = share_;
    for (; rest.size > 0 && !sink.is_full() && !starts_piece_at(sink, *rest.first); --rest.size) ++rest.first;
    share_ = rest;
  }

  /// The pieces from the roots at a vertex come first, then those from its stops. False once there are no
  /// more.
  template <class Sink>
  CGAL_MARKLESS_INLINE bool starts_piece_at([[maybe_unused]] Sink& sink, const typename Access::Vertex& v) {
    const Drawing<Access>& d = drawing();
    if constexpr (!Access::has_holes) {
      if (d.is_isolated(v)) {
        if (seek_ != Seek::roots && Sink::wants_isolated_vertices) report_isolated(sink, d, v);
        return false;
      }
      if (seek_ != Seek::stops && !stop_ && segments_.starts_root_at(v)) return true;
    }
    if (seek_ == Seek::roots || !stops_.picks(v) || !d.is_real_vertex(v) || d.is_isolated(v)) return false;
    const typename Access::Halfedge h = stop_ ? d.opposite(d.next(*stop_)) : d.halfedge(v);
    if (std::exchange(stop_, h) && h == d.halfedge(v)) {
      stop_.reset();
      return false;
    }
    segments_.join_at(h);
    return true;
  }

  Segments<Access, Search> segments_;
  /// The last stop that was taken at the first vertex of the share.
  std::optional<typename Access::Halfedge> stop_;
  Stops stops_;
  Share<Access> share_;
  Seek seek_ = Seek::both;
  bool is_first_ = false;
  bool is_unchecked_whole_ = false;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PARTS_PART_WALK_H
