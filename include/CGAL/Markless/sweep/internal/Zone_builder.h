// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_ZONE_BUILDER_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_ZONE_BUILDER_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/sweep/internal/Line_set.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// An arrangement of lines inside a frame at infinity, which stands in for the textbook's bounding box.
///
/// The vertices of the frame come first, clockwise: vertex 0, the left ends of the lines, one more, and their
/// right ends. The halfedge 2e runs along its line, or clockwise along the frame. Face 0 is outside the
/// frame.
template <class Traits>
struct Line_arrays {
  struct Halfedge {
    Index next, prev, target, face;
  };

  bool is_on_frame(Index vertex) const { return vertex < frame_size(); }
  Index frame_size() const { return 2 * lines.size() + 2; }
  Meeting meeting(Index vertex) const { return meetings[vertex - frame_size()]; }

  Line_set<Traits> lines;
  std::vector<Halfedge> halfedges = {};
  /// The line of each edge, or `no_index` on the frame.
  std::vector<Index> edge_lines = {};
  std::vector<Meeting> meetings = {};
  std::vector<Index> vertex_halfedges = {};
  std::vector<Index> face_halfedges = {};
};

/// ConstructArrangement. Each line is inserted by a walk through its zone, which takes O(n) time.
///
/// The lines are sorted by slope first, so all their ends can be put on the frame at once, and no search for
/// the first face is needed.
template <class Traits>
class Zone_builder {
public:
  explicit Zone_builder(Line_arrays<Traits>& arrays) : a_(arrays) {}

  /// Calls `inserted` with each line.
  template <class Inserted>
  void build(const Inserted& inserted) {
    const std::vector<Index> right_ends = place_right_ends();
    make_frame();
    for (Index line = 0; line < a_.lines.size(); ++line) {
      insert(line, line + 1, right_ends[line]);
      inserted(line);
    }
    number_faces();
  }

private:
  /// The right ends are in the order of the left ones, but parallel lines change places.
  std::vector<Index> place_right_ends() {
    const Index count = a_.lines.size();
    std::vector<Index> ends(count);
    std::size_t pairs = 0;
    for (Index first = 0, last = 0; first < count; first = last) {
      while (last < count && a_.lines.are_parallel(first, last)) ++last;
      for (Index line = first; line < last; ++line) ends[line] = count + 2 + first + (last - 1 - line);
      pairs += std::size_t{first} * (last - first);
    }
    to_index(4 * pairs + 6 * std::size_t{count} + 4, "edges");
    return ends;
  }

  void make_frame() {
    const Index size = a_.frame_size();
    for (Index v = 0; v < size; ++v) {
      add_edge(v, (v + 1) % size, no_index);
      a_.vertex_halfedges.push_back(2 * v + 1);
    }
    for (Index v = 0; v < size; ++v) {
      link(2 * v, 2 * ((v + 1) % size));
      link(2 * ((v + 1) % size) + 1, 2 * v + 1);
    }
  }

  /// Lines 4 to 7 of the listing.
  void insert(Index line, Index left_end, Index right_end) {
    const auto side = [&](Index v) -> Sign {
      if (!a_.is_on_frame(v)) return a_.lines.side(line, a_.meeting(v));
      return v == left_end || v == right_end ? ZERO : left_end < v && v < right_end ? POSITIVE : NEGATIVE;
    };
    // The halfedge by which the boundary of the current face reaches the point where the line enters it.
    Index entry = 2 * left_end + 1;
    for (;;) {
      // The face is convex, so its boundary runs below the line until the line leaves.
      Index exit = next(entry);
      Sign reached = side(target(exit));
      for (; reached == NEGATIVE; reached = side(target(exit))) exit = next(exit);
      if (reached == POSITIVE) split_edge(exit, line);
      split_face(entry, exit, line);
      if (target(exit) == right_end) return;
      // Turn round that vertex to the face that the line enters next.
      entry = prev(twin_of(exit));
      while (reached == ZERO && side(target(twin_of(entry))) == NEGATIVE) entry = prev(twin_of(entry));
    }
  }

  /// Afterwards `h` ends at the new vertex.
  void split_edge(Index h, Index line) {
    CGAL_assertion(next(prev(h)) == h && a_.edge_lines[h / 2] != line);
    const Index vertex = static_cast<Index>(a_.vertex_halfedges.size()), old_end = target(h);
    a_.meetings.push_back({a_.edge_lines[h / 2], line});
    a_.vertex_halfedges.push_back(h);
    const Index rest = h % 2 == 0 ? add_edge(vertex, old_end, a_.edge_lines[h / 2])
                                  : add_edge(old_end, vertex, a_.edge_lines[h / 2]) + 1;
    a_.halfedges[h].target = vertex;
    a_.vertex_halfedges[old_end] = rest;
    link(rest, next(h));
    link(prev(twin_of(h)), twin_of(rest));
    link(h, rest);
    link(twin_of(rest), twin_of(h));
  }

  void split_face(Index entry, Index exit, Index line) {
    const Index h = add_edge(target(entry), target(exit), line);
    link(h, next(exit));
    link(h + 1, next(entry));
    link(entry, h);
    link(exit, h + 1);
  }

  void number_faces() {
    for (Index start = 0; start < a_.halfedges.size(); ++start) {
      if (a_.halfedges[start].face != no_index) continue;
      for (Index h = start; a_.halfedges[h].face == no_index; h = next(h))
        a_.halfedges[h].face = static_cast<Index>(a_.face_halfedges.size());
      a_.face_halfedges.push_back(start);
    }
  }

  Index add_edge(Index from, Index to, Index line) {
    a_.halfedges.push_back({no_index, no_index, to, no_index});
    a_.halfedges.push_back({no_index, no_index, from, no_index});
    a_.edge_lines.push_back(line);
    return static_cast<Index>(a_.halfedges.size() - 2);
  }

  void link(Index h, Index following) {
    a_.halfedges[h].next = following;
    a_.halfedges[following].prev = h;
  }

  Index next(Index h) const { return a_.halfedges[h].next; }
  Index prev(Index h) const { return a_.halfedges[h].prev; }
  Index target(Index h) const { return a_.halfedges[h].target; }

  Line_arrays<Traits>& a_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_ZONE_BUILDER_H
