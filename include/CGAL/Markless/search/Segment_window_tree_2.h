// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_SEGMENT_WINDOW_TREE_2_H
#define CGAL_MARKLESS_SEARCH_SEGMENT_WINDOW_TREE_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/search/Range_tree_2.h>
#include <CGAL/Markless/search/internal/Crossing_tree.h>
#include <CGAL/Markless/search/internal/refuse_crossing.h>
#include <CGAL/Markless/search/internal/segments.h>

#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Markless {

/// Finds the segments that meet a closed `Iso_rectangle_2`, as O(log n) canonical subsets in O(log^2 n) time.
/// It is a model of SearchTree, which lists the queries. Building takes O(n log^2 n) time and O(n log n)
/// memory. See doc/search.md.
///
/// Followed from its left end, a segment starts in the window, or enters it on the left, from below or from
/// above. Each case has a tree of its own, so no segment is found twice.
///
/// \tparam Kernel a kernel
template <class Kernel>
class Segment_window_tree_2
    : public internal::Search_interface<Segment_window_tree_2<Kernel>, typename Kernel::Iso_rectangle_2> {
  using Point = typename Kernel::Point_2;
  using Segments = std::vector<std::array<Point, 2>>;

public:
  /// Builds the tree. The segments may touch, overlap, repeat and have length zero.
  ///
  /// \tparam Range a range of `Segment_2`, or of keys for `point_map`
  /// \param np optional: `point_map` (a readable property map to the segments; default: identity)
  /// \throws Non_finite_error with the index of the segment
  /// \throws Invalid_input_error with the indices of two segments that cross
  template <class Range, class NamedParameters = parameters::Default_named_parameters,
            class = internal::Range_value<Range>>
  explicit Segment_window_tree_2(const Range& range, const NamedParameters& np = parameters::default_values())
      : Segment_window_tree_2(uncrossed(internal::segment_ends_of<Kernel>(range, np)), nullptr) {}

  CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Segment_window_tree_2)

  /// Returns the number of segments.
  std::size_t size() const { return starts_.size(); }

private:
  friend typename Segment_window_tree_2::Search_interface;

  Segment_window_tree_2(const Segments& segments, std::nullptr_t)
      : starts_(internal::first_ends_of(segments)),
        from_left_(segments),
        from_below_(turned(segments, true)),
        from_above_(turned(segments, false)) {}

  static Segments uncrossed(Segments segments) {
    Linework_2<Kernel> linework;
    for (std::size_t i = 0; i < segments.size(); ++i) linework.add_segment(segments[i][0], segments[i][1], i);
    internal::refuse_crossings(linework);
    return segments;
  }

  /// The least integer has no negative, so integers are reflected at -1/2.
  static typename Kernel::FT reflected(const typename Kernel::FT& y) {
    if constexpr (std::is_integral_v<typename Kernel::FT>) {
      return static_cast<typename Kernel::FT>(~y);
    } else {
      return -y;
    }
  }

  /// So that those which rise, or else those which fall, run to the right.
  static Segments turned(Segments segments, bool rising) {
    for (std::array<Point, 2>& segment : segments) {
      for (Point& p : segment) p = Point(rising ? p.y() : reflected(p.y()), p.x());
    }
    return segments;
  }

  template <class Sink>
  bool search(const typename Kernel::Iso_rectangle_2& r, Sink& sink) const {
    // A segment that comes to a left corner from the left has entered on that side.
    return starts_.search(r, sink) && from_left_.search(r.xmin(), r.ymin(), r.ymax(), false, sink) &&
           from_below_.search(r.ymin(), r.xmin(), r.xmax(), true, sink) &&
           from_above_.search(reflected(r.ymax()), r.xmin(), r.xmax(), true, sink);
  }

  Range_tree_2<Kernel> starts_;
  internal::Crossing_tree<Kernel> from_left_, from_below_, from_above_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_SEGMENT_WINDOW_TREE_2_H
