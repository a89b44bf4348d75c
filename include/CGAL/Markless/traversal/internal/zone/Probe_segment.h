// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_ZONE_PROBE_SEGMENT_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_ZONE_PROBE_SEGMENT_H

#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/subdivision/internal/Ruler.h>
#include <CGAL/Markless/traversal/internal/window/Perimeter.h>

#include <CGAL/enum.h>

#include <optional>
#include <utility>

namespace CGAL::Markless::internal {

/// Where two lines cross the segment from a to b: the parameter of the first less that of the second, times a
/// factor with the signs of both their values at a. Degree 4.
template <class Form>
struct Order_along_segment {
  static constexpr const char* name = "compare_along_segment";

  template <class N>
  static N of(const Xy<N>& u, const Xy<N>& v, const Xy<N>& s, const Xy<N>& t, const Xy<N>& a,
              const Xy<N>& b) {
    return Form::value(s, t, a) * Form::value(u, v, b) - Form::value(u, v, a) * Form::value(s, t, b);
  }
};

/// Positive if the line is turned left from the segment ab. Degree 2.
template <class Form>
struct Turn_from_segment {
  static constexpr const char* name = "compare_slopes";

  template <class N>
  static N of(const Xy<N>& u, const Xy<N>& v, const Xy<N>& a, const Xy<N>& b) {
    return cross(b - a, Form::direction(u, v));
  }
};

/// A segment from a to b that is laid over a structure, and the exact predicates between the two.
template <class Access>
class Probe_segment {
  using Measure = Ruler<Access>;
  using Traits = typename Measure::Traits;
  using Form = typename Measure::Form;
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;
  using Line = decltype(Measure::line(std::declval<const Access&>(), std::declval<Halfedge>()));

public:
  using Point = typename Perimeter<Access>::Point;

  /// A vertex on the segment, or else an edge that crosses it.
  struct Hit {
    std::optional<Vertex> vertex;
    Halfedge halfedge{};
  };

  Probe_segment(const Access& access, const Point& a, const Point& b)
      : d_(access),
        a_(a),
        b_(b),
        sense_(exact_sign<Difference_of_points<0>, Traits>(b, a)),
        is_vertical_(sense_ == ZERO) {
    if (is_vertical_) sense_ = exact_sign<Difference_of_points<1>, Traits>(b, a);
  }

  const Point& start() const { return a_; }
  const Point& end() const { return b_; }
  bool is_point() const { return sense_ == ZERO; }

  /// Positive on the left of `h`.
  Sign side_of_start(const Halfedge& h) const { return side_of(a_, h); }
  Sign side_of_end(const Halfedge& h) const { return side_of(b_, h); }

  /// Positive on the left of the segment. An edge that is parallel to it has its ends at infinity on its
  /// line.
  Sign side_of_target(const Halfedge& h) const {
    if (d_.is_real_vertex(d_.target(h))) return side_of(d_.target(h));
    const Line l = Measure::line(d_, h);
    return l.sense * exact_sign<Turn_from_segment<Form>, Traits>(l.first, l.second, a_, b_);
  }

  Sign side_of(const Vertex& v) const { return Measure::template side<Through_points>(d_, a_, b_, v); }

  /// For a halfedge on the line of the segment: whether they run the same way.
  bool runs_with(const Halfedge& h) const {
    const Line l = Measure::line(d_, h);
    return sense_ == l.sense * (is_vertical_ ? exact_sign<Heading<Form, 1>, Traits>(l.first, l.second)
                                             : exact_sign<Heading<Form, 0>, Traits>(l.first, l.second));
  }

  /// For a vertex on that line. `SMALLER` if it comes before the point.
  Comparison_result compare(const Vertex& v, const Point& p) const {
    return sense_ *
           (is_vertical_ ? Measure::template compare<1>(d_, v, p) : Measure::template compare<0>(d_, v, p));
  }

  /// Whether a vertex on that line, or an edge that crosses it, does so after a and not after b.
  bool reaches(const Hit& hit) const {
    if (hit.vertex) return compare(*hit.vertex, a_) == LARGER && compare(*hit.vertex, b_) != LARGER;
    const Sign before = side_of_start(hit.halfedge);
    return before != ZERO && before != side_of_end(hit.halfedge);
  }

  /// The order of two such hits along the segment.
  Comparison_result compare(const Hit& p, const Hit& q) const {
    if (p.vertex && q.vertex)
      return *p.vertex == *q.vertex ? EQUAL : sense_ * d_.compare_xy(*p.vertex, *q.vertex);
    if (q.vertex) return CGAL::opposite(compare(q, p));
    const Line l = Measure::line(d_, q.halfedge);
    const Sign before = raw_side(a_, l);
    if (p.vertex)
      return CGAL::opposite(before * Measure::template side<Form>(d_, l.first, l.second, *p.vertex));
    if (p.halfedge == q.halfedge || p.halfedge == d_.opposite(q.halfedge)) return EQUAL;
    const Line k = Measure::line(d_, p.halfedge);
    return before * raw_side(a_, k) *
           exact_sign<Order_along_segment<Form>, Traits>(k.first, k.second, l.first, l.second, a_, b_);
  }

private:
  static Sign raw_side(const Point& p, const Line& l) {
    return exact_sign<Side_of_line<Form>, Traits>(l.first, l.second, p);
  }

  Sign side_of(const Point& p, const Halfedge& h) const {
    const Line l = Measure::line(d_, h);
    return l.sense * raw_side(p, l);
  }

  const Access& d_;
  const Point &a_, &b_;
  /// Positive if a is lexicographically less than b.
  Sign sense_;
  bool is_vertical_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_ZONE_PROBE_SEGMENT_H
