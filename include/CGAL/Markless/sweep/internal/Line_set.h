// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_LINE_SET_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_LINE_SET_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/subdivision/internal/Ruler.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <string>
#include <vector>

namespace CGAL::Markless::internal {

// A line ax + by + c = 0 enters a polynomial as the two pairs (a, b) and (c, 0).

/// The weight of the point where two lines meet: positive if the second is the steeper. Degree 2.
struct Turn_of_lines {
  static constexpr const char* name = "compare_line_slopes";

  template <class N>
  static N of(const Xy<N>& l, const Xy<N>& m) {
    return cross(l, m);
  }
};

/// That point's coordinates, times its weight.
template <class N>
Xy<N> weighted_meeting(const Xy<N>& l, const Xy<N>& lc, const Xy<N>& m, const Xy<N>& mc) {
  return {l.y * mc.x - m.y * lc.x, m.x * lc.x - l.x * mc.x};
}

/// Positive if that point is above the line k. Degree 3.
struct Side_of_meeting {
  static constexpr const char* name = "side_of_line_vertex";

  template <class N>
  static N of(const Xy<N>& k, const Xy<N>& kc, const Xy<N>& l, const Xy<N>& lc, const Xy<N>& m,
              const Xy<N>& mc) {
    return dot(k, weighted_meeting(l, lc, m, mc)) + kc.x * cross(l, m);
  }
};

/// Positive if that point is on the left of a line in one of the forms of Ruler.h. Degree 4.
template <class Form>
struct Meeting_beside_line {
  static constexpr const char* name = "line_vertex_beside_line";

  template <class N>
  static N of(const Xy<N>& u, const Xy<N>& v, const Xy<N>& l, const Xy<N>& lc, const Xy<N>& m,
              const Xy<N>& mc) {
    return Form::weighted_value(u, v, weighted_meeting(l, lc, m, mc), cross(l, m));
  }
};

/// For parallel lines: positive if the first is the higher. Degree 3.
struct Offset_of_parallels {
  static constexpr const char* name = "compare_parallels";

  template <class N>
  static N of(const Xy<N>& l, const Xy<N>& lc, const Xy<N>& m, const Xy<N>& mc) {
    return mc.x * dot(l, l) - lc.x * dot(l, m);
  }
};

/// One coordinate of the meeting of l and m, less that of j and k. Degree 4.
template <int axis>
struct Difference_of_meetings {
  static constexpr const char* name = "compare_line_vertices";

  template <class N>
  static N of(const Xy<N>& l, const Xy<N>& lc, const Xy<N>& m, const Xy<N>& mc, const Xy<N>& j,
              const Xy<N>& jc, const Xy<N>& k, const Xy<N>& kc) {
    const Xy<N> p = weighted_meeting(l, lc, m, mc), q = weighted_meeting(j, jc, k, kc);
    return (axis == 0 ? p.x : p.y) * cross(j, k) - (axis == 0 ? q.x : q.y) * cross(l, m);
  }
};

/// One coordinate of the meeting of l and m, less that of the point p. Degree 3.
template <int axis>
struct Meeting_less_point {
  static constexpr const char* name = "compare_line_vertices";

  template <class N>
  static N of(const Xy<N>& l, const Xy<N>& lc, const Xy<N>& m, const Xy<N>& mc, const Xy<N>& p) {
    return coordinate<axis>(weighted_meeting(l, lc, m, mc)) - coordinate<axis>(p) * cross(l, m);
  }
};

/// Two lines of a Line_set that meet, the steeper one first.
struct Meeting {
  static Meeting of(Index l, Index m) { return {std::min(l, m), std::max(l, m)}; }

  Index steeper;
  Index flatter;
};

/// The distinct ones of some lines, each directed rightward or straight up. They are numbered from the
/// steepest down, and parallel ones from the lowest up: the clockwise order of their left ends.
template <class Traits>
class Line_set {
  using Point = typename Traits::Point_2;

public:
  /// Two coefficients. Turning a line round negates them, for which an integer may have no room.
  using Pair = Wide_point<Point>;

  template <class LineRange>
  explicit Line_set(const LineRange& lines) {
    std::vector<Line> given;
    given.reserve(static_cast<std::size_t>(std::distance(std::begin(lines), std::end(lines))));
    for (const typename Traits::Line_2& line : lines)
      given.push_back(directed(line, to_index(given.size(), "lines")));
    std::stable_sort(given.begin(), given.end(),
                     [](const Line& l, const Line& m) -> bool { return compare(l, m) == SMALLER; });
    numbers_.resize(given.size());
    for (const Line& line : given) {
      if (lines_.empty() || compare(lines_.back(), line) != EQUAL) lines_.push_back(line);
      numbers_[line.index] = size() - 1;
    }
    slopes_.resize(size());
    for (Index l = 1; l < size(); ++l)
      slopes_[l] = exact_sign<Turn_of_lines, Traits>(lines_[l - 1].normal, lines_[l].normal) == ZERO
                       ? slopes_[l - 1]
                       : l;
  }

  Index size() const { return static_cast<Index>(lines_.size()); }
  /// The first line of the input that is this one.
  Index input_index(Index line) const { return lines_[line].index; }

  /// The line that one of the input is.
  Index number_of(std::size_t input) const { return numbers_[input]; }

  static bool runs_rightward(const typename Traits::Line_2& line) {
    return line.b() > 0 || (line.b() == 0 && line.a() < 0);
  }

  bool are_parallel(Index l, Index m) const { return slopes_[l] == slopes_[m]; }

  Sign side(Index line, Meeting p) const {
    const Line &k = lines_[line], &l = lines_[p.flatter], &m = lines_[p.steeper];
    return exact_sign<Side_of_meeting, Traits>(k.normal, k.constant, l.normal, l.constant, m.normal,
                                               m.constant);
  }

  template <class Form>
  Sign side(const Pair& first, const Pair& second, Meeting p) const {
    const Line &l = lines_[p.flatter], &m = lines_[p.steeper];
    return exact_sign<Meeting_beside_line<Form>, Traits>(first, second, l.normal, l.constant, m.normal,
                                                         m.constant);
  }

  Comparison_result compare_xy(Meeting p, Meeting q) const {
    const Comparison_result by_x = compare_on<0>(p, q);
    return by_x != EQUAL ? by_x : compare_on<1>(p, q);
  }

  Sign side_of_point(Index line, const Point& p) const {
    return exact_sign<Side_of_line<By_coefficients>, Traits>(lines_[line].normal, lines_[line].constant, p);
  }

  Comparison_result compare_xy(Meeting p, const Point& q) const {
    const Comparison_result by_x = compare_with_point<0>(p, q);
    return by_x != EQUAL ? by_x : compare_with_point<1>(p, q);
  }

  template <int axis>
  Comparison_result compare_with_point(Meeting p, const Wide_point<Point>& q) const {
    const Line &l = lines_[p.flatter], &m = lines_[p.steeper];
    return exact_sign<Meeting_less_point<axis>, Traits>(l.normal, l.constant, m.normal, m.constant, q);
  }

  const Pair& normal(Index line) const { return lines_[line].normal; }
  const Pair& constant(Index line) const { return lines_[line].constant; }

  template <class Result = Point>
  Result construct(Meeting p) const {
    using Number = typename Exact_field<Point>::type;
    const Xy<Number> l = exact_coordinates(lines_[p.flatter].normal),
                     m = exact_coordinates(lines_[p.steeper].normal);
    const Xy<Number> scaled = weighted_meeting(l, exact_coordinates(lines_[p.flatter].constant), m,
                                               exact_coordinates(lines_[p.steeper].constant));
    const Number weight = cross(l, m);
    return point_from<Result>(Xy<Number>{scaled.x / weight, scaled.y / weight});
  }

private:
  struct Line {
    Pair normal;
    Pair constant;
    Index index;
  };

  static Line directed(const typename Traits::Line_2& line, Index index) {
    const Wide_number<Coordinate_of<Point>> a = line.a(), b = line.b(), c = line.c();
    const Pair normal(a, b), constant(c, 0);
    if (!is_finite<Traits>(normal) || !is_finite<Traits>(constant))
      throw Non_finite_error("line " + std::to_string(index) + " has a coefficient that is not finite",
                             {index});
    if (line.a() == 0 && line.b() == 0)
      throw Invalid_input_error("line " + std::to_string(index) + " has no direction", {index});
    if (runs_rightward(line)) return {normal, constant, index};
    return {Pair(-a, -b), Pair(-c, 0), index};
  }

  static Comparison_result compare(const Line& l, const Line& m) {
    const Sign turn = exact_sign<Turn_of_lines, Traits>(l.normal, m.normal);
    return turn != ZERO ? turn
                        : exact_sign<Offset_of_parallels, Traits>(l.normal, l.constant, m.normal, m.constant);
  }

  template <int axis>
  Comparison_result compare_on(Meeting p, Meeting q) const {
    const Line &l = lines_[p.flatter], &m = lines_[p.steeper], &j = lines_[q.flatter], &k = lines_[q.steeper];
    return exact_sign<Difference_of_meetings<axis>, Traits>(l.normal, l.constant, m.normal, m.constant,
                                                            j.normal, j.constant, k.normal, k.constant);
  }

  std::vector<Line> lines_;
  std::vector<Index> numbers_;
  /// For each line, the first that is parallel to it.
  std::vector<Index> slopes_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_LINE_SET_H
