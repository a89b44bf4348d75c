// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_FIND_INTERSECTIONS_2_H
#define CGAL_MARKLESS_SWEEP_FIND_INTERSECTIONS_2_H

// The points where segments meet, by a plane sweep.

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/sweep/Linework_2.h>
#include <CGAL/Markless/sweep/internal/Sweep.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <vector>

namespace CGAL::Markless {

/// A point on two or more segments, with the indices of those segments in ascending order.
template <class Point>
struct Meeting_point_2 {
  /// The point. It is exact if the kernel constructs exactly; otherwise a crossing has the nearest doubles.
  Point point;

  /// The textbook's U(p), L(p) and C(p). `starting` has the segments whose lexicographically least end is
  /// here, `ending` has those whose other end is here, and `containing` has those with the point inside. A
  /// segment of length zero both starts and ends.
  std::vector<std::size_t> starting, ending, containing;
};

/// The sweep at one event point. It is valid only during the call that it is passed to.
template <class Traits>
class Sweep_event_2 {
public:
  /// The type of the points.
  using Point_2 = typename Traits::Point_2;

  /// Returns whether the point is only a crossing, and not the end of any segment.
  bool is_crossing() const { return event_.end == internal::no_index; }

  /// Returns whether the point lies inside at least one segment.
  bool is_interior() const {
    return std::any_of(event_.arriving.begin(), event_.arriving.end(),
                       [this](internal::Index id) -> bool { return sweep_.passes(id); });
  }

  /// Returns how many segments the point lies on.
  std::size_t number_of_segments() const {
    const auto starts_here = [this](internal::Index id) -> bool {
      return input_.pieces[id].left == event_.end;
    };
    return event_.arriving.size() + event_.resting.size() +
           static_cast<std::size_t>(std::count_if(event_.leaving.begin(), event_.leaving.end(), starts_here));
  }

  /// Returns the point: exact if the kernel constructs exactly, and the nearest doubles otherwise.
  Point_2 point() const { return point_as<Point_2>(); }

  /// Returns the point in another kernel.
  template <class Point>
  Point point_as() const {
    return is_crossing() ? input_.pool.template construct<Point>(event_.crossing)
                         : internal::convert_point<Point>(input_.pool.points[event_.end]);
  }

  /// Returns the point with its lists of segments, as a value that you can keep.
  Meeting_point_2<Point_2> meeting_point() const { return meeting_point_as<Point_2>(); }

  /// Returns the same as `meeting_point`, with a point of another kernel.
  template <class Point>
  Meeting_point_2<Point> meeting_point_as() const {
    Meeting_point_2<Point> result{point_as<Point>(), {event_.resting.begin(), event_.resting.end()}, {}, {}};
    result.ending = result.starting;
    for (const internal::Index id : event_.arriving)
      (sweep_.passes(id) ? result.containing : result.ending).push_back(id);
    for (const internal::Index id : event_.leaving) {
      if (input_.pieces[id].left == event_.end) result.starting.push_back(id);
    }
    for (std::vector<std::size_t>* list : {&result.starting, &result.ending, &result.containing})
      std::sort(list->begin(), list->end());
    return result;
  }

  /// Returns the segments that cross the sweep line just after the point, from the bottom up. Takes
  /// linear time.
  std::vector<std::size_t> status() const {
    const std::vector<internal::Index> pieces = sweep_.status();
    return {pieces.begin(), pieces.end()};
  }

  /// For the library's own use.
  Sweep_event_2(const internal::Sweep<Traits>& sweep, const internal::Sweep_input<Traits>& input,
                const internal::Event& event)
      : sweep_(sweep), input_(input), event_(event) {}

private:
  const internal::Sweep<Traits>& sweep_;
  const internal::Sweep_input<Traits>& input_;
  const internal::Event& event_;
};

namespace internal {

template <class Traits, class Report, class Visitor>
struct Intersection_handler {
  const Sweep<Traits>& sweep;
  const Sweep_input<Traits>& input;
  Report& report;
  Visitor& visitor;

  bool handle(const Event& event) {
    const Sweep_event_2<Traits> view(sweep, input, event);
    CGAL_MARKLESS_NOTIFY(visitor, visit_event, view);
    if (!view.is_crossing() && view.number_of_segments() < 2) return true;
    if constexpr (std::is_void_v<std::invoke_result_t<Report&, const Sweep_event_2<Traits>&>>) {
      report(view);
      return true;
    } else {
      return report(view);
    }
  }

  void foresee(Index lower, Index upper) {
    CGAL_MARKLESS_NOTIFY(visitor, visit_crossing_ahead, std::size_t{lower}, std::size_t{upper});
  }
};

}  // namespace internal

/// Calls `report` at each point on two or more segments, in lexicographic order.
///
/// The segments may be vertical, overlap, repeat or have length zero. The result is exact with every kernel.
/// No point is constructed unless `report` asks for it.
///
/// \tparam SegmentRange a range of objects with `source()` and `target()`, such as `Segment_2`
/// \param report takes a `Sweep_event_2`. It returns nothing, or a `bool` that is false to stop the sweep.
/// \param np optional: `geom_traits` (a kernel; default: the kernel of the input), `visitor` (a model of
///   SweepVisitor; default: none) with any of the members below
/// \return false if `report` stopped the sweep
/// \throws Non_finite_error with the index of the segment
///
///     void visit_event(const Sweep_event_2<Traits>& event);             // every event, the lone ends too
///     void visit_crossing_ahead(std::size_t lower, std::size_t upper);  // two neighbours will cross
///
/// Takes O((n + k) log n) time and O(n) working space, where k is the total length of the lists reported.
template <class SegmentRange, class Report, class NamedParameters = parameters::Default_named_parameters>
bool for_each_intersection_2(const SegmentRange& segments, Report&& report,
                             const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Segment_traits<SegmentRange, NamedParameters>;
  using Visitor = internal::Visitor_parameter<NamedParameters>;
  const internal::Sweep_input<Traits> input =
      internal::sweep_input(internal::linework_of_segments(segments, np), true);
  internal::Sweep<Traits> sweep(input);
  Visitor visitor = internal::visitor_parameter(np);
  internal::Intersection_handler<Traits, std::remove_reference_t<Report>, std::remove_reference_t<Visitor>>
      handler{sweep, input, report, visitor};
  return sweep.run(handler);
}

/// Writes each point on two or more segments, in lexicographic order. This is the
/// textbook's FindIntersections.
///
/// \tparam SegmentRange a range of objects with `source()` and `target()`, such as `Segment_2`. They may be
///   vertical, overlap, repeat or have length zero.
/// \tparam OutputIterator takes `Meeting_point_2`
/// \param np optional: `geom_traits` (a kernel; default: the kernel of the input), `visitor` (a model of
///   SweepVisitor; default: none)
/// \return the output iterator, past the last item written
/// \throws Non_finite_error with the index of the segment
///
/// Takes the time and the space of `for_each_intersection_2`.
template <class SegmentRange, class OutputIterator,
          class NamedParameters = parameters::Default_named_parameters>
OutputIterator find_intersections_2(const SegmentRange& segments, OutputIterator out,
                                    const NamedParameters& np = parameters::default_values()) {
  using Event = Sweep_event_2<internal::Segment_traits<SegmentRange, NamedParameters>>;
  constexpr bool fits = std::is_assignable_v<decltype(*out++), Meeting_point_2<typename Event::Point_2>>;
  static_assert(fits,
                "find_intersections_2 writes Meeting_point_2s. For bare points, call for_each_intersection_2 "
                "and take event.point().");
  if constexpr (fits)
    for_each_intersection_2(
        segments, [&out](const Event& event) -> void { *out++ = event.meeting_point(); }, np);
  return out;
}

/// Returns the lexicographically least point on two or more segments, if there is one.
///
/// \tparam SegmentRange a range of objects with `source()` and `target()`, such as `Segment_2`
/// \param np optional: `geom_traits` (a kernel; default: the kernel of the input), `visitor` (a model of
///   SweepVisitor; default: none)
/// \throws Non_finite_error with the index of the segment
///
/// Takes O(n log n) time.
template <class SegmentRange, class NamedParameters = parameters::Default_named_parameters>
std::optional<Meeting_point_2<typename internal::Segment_traits<SegmentRange, NamedParameters>::Point_2>>
find_first_intersection_2(const SegmentRange& segments,
                          const NamedParameters& np = parameters::default_values()) {
  using Event = Sweep_event_2<internal::Segment_traits<SegmentRange, NamedParameters>>;
  std::optional<Meeting_point_2<typename Event::Point_2>> first;
  const auto keep = [&first](const Event& event) -> bool {
    first = event.meeting_point();
    return false;
  };
  for_each_intersection_2(segments, keep, np);
  return first;
}

CGAL_MARKLESS_ACCEPT_ITERATORS(for_each_intersection_2)
CGAL_MARKLESS_ACCEPT_ITERATORS(find_intersections_2)
CGAL_MARKLESS_RETURNS_ITS_RESULT(find_first_intersection_2, "For all the points, call find_intersections_2.")

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_FIND_INTERSECTIONS_2_H
