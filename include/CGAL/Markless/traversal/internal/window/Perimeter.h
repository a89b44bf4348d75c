// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_PERIMETER_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_PERIMETER_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/subdivision/internal/Ruler.h>
#include <CGAL/Markless/traversal/Window_2.h>
#include <CGAL/Markless/traversal/internal/token.h>
#include <CGAL/Markless/traversal/internal/window/Double_box.h>

#include <CGAL/enum.h>

#include <array>
#include <cmath>
#include <type_traits>

namespace CGAL::Markless::internal {

// Polynomials in lines, each of which is two pairs of numbers in the given `Form`.

/// Positive if the point with the x of p and the y of q is on the left of the line. Degree 2.
template <class Form>
struct Side_of_corner {
  static constexpr const char* name = "side_of_window_corner";

  template <class N>
  CGAL_MARKLESS_INLINE static N of(const Xy<N>& u, const Xy<N>& v, const Xy<N>& p, const Xy<N>& q) {
    return Form::value(u, v, Xy<N>{p.x, q.y});
  }
};

/// One coordinate of the direction of the line. Degree 1.
template <class Form, int axis>
struct Heading {
  static constexpr const char* name = "heading";

  template <class N>
  static N of(const Xy<N>& u, const Xy<N>& v) {
    return coordinate<axis>(Form::direction(u, v));
  }
};

/// Positive if the second line is turned left from the first. Degree 2.
template <class Form>
struct Turn_between {
  static constexpr const char* name = "compare_slopes";

  template <class N>
  CGAL_MARKLESS_INLINE static N of(const Xy<N>& u, const Xy<N>& v, const Xy<N>& s, const Xy<N>& t) {
    return cross(Form::direction(u, v), Form::direction(s, t));
  }
};

/// For two lines that head the positive way along an axis: positive if, where they pass the coordinate of p
/// on that axis, the first is on the left of the second. Degree 3.
template <class Form, int axis>
struct Offset_at {
  static constexpr const char* name = "compare_on_window_side";

  template <class N>
  static N of(const Xy<N>& u, const Xy<N>& v, const Xy<N>& s, const Xy<N>& t, const Xy<N>& p) {
    return Form::value(s, t, p) * coordinate<axis>(Form::direction(u, v)) -
           Form::value(u, v, p) * coordinate<axis>(Form::direction(s, t));
  }
};

/// The boundary of a window, and where the edges of a model cross it.
///
/// The window is grown by an infinitesimal in x, and by a far greater one in y. What met it before now meets
/// its interior, no vertex lies on its boundary, and no edge passes through a corner. The sides are numbered
/// clockwise from the lower left corner, the *origin*; corner i is where side i begins.
template <class Access>
class Perimeter {
  using Measure = Ruler<Access>;
  using Traits = typename Measure::Traits;
  using Form = typename Measure::Form;
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;
  using Line = decltype(Measure::line(std::declval<const Access&>(), std::declval<Halfedge>()));

public:
  /// A window is not rounded to the floats or the integers of a structure.
  using Point = Wide_point<typename Measure::Point>;

  enum Side : unsigned { left, top, right, bottom, no_side };

  /// The *code* of a vertex has bit i set if the vertex is beyond side i.
  struct Codes {
    unsigned source;
    unsigned target;

    bool are_inside() const { return (source | target) == 0; }
    bool are_beyond_one_side() const { return (source & target) != 0; }
    /// For ends that are neither of those: whether one is inside, and the other beyond just one side.
    bool pass_one_side() const { return ((source | target) & ((source | target) - 1)) == 0; }
  };

  /// The sides through which a halfedge comes in and goes out.
  struct Passage {
    unsigned in;
    unsigned out;
  };

  template <class Corner>
  explicit Perimeter(const Window_2<Corner>& window)
      : Perimeter(checked_point(window.first), checked_point(window.second)) {}

  /// A caller's point as one of the structure.
  template <class Given>
  static Point checked_point(const Given& given) {
    Point p = as_point(given);
    if (!is_finite<Traits>(p)) throw_not_finite();
    return p;
  }

  /// The same window, for another view of the same points.
  template <class Other>
  explicit Perimeter(const Perimeter<Other>& other) : bounds_(other.bounds_), box_(other.box_) {}

  /// The lower left and the upper right corner, and the code of a point, where the structure has doubles.
  Xy<double> low() const { return {x_of(left), y_of(bottom)}; }
  Xy<double> high() const { return {x_of(right), y_of(top)}; }
  CGAL_MARKLESS_INLINE unsigned code_of_doubles(const Xy<double>& p) const { return box_.beyond(p); }

  /// A point with the coordinate of a side.
  const Point& bound(unsigned side) const { return bounds_[side]; }

  void sign([[maybe_unused]] Fingerprint& print) const {
    if constexpr (Measure::has_doubles) {
      for (const double side : box_.sides()) print.add_double(side);
    }
  }

  CGAL_MARKLESS_INLINE unsigned code(const Access& access, const Vertex& v) const {
    if constexpr (Measure::has_doubles) {
      const Xy<double> p = Measure::rounded(access, v);
      const unsigned beyond = box_.beyond(p);
      if (CGAL_MARKLESS_LIKELY(Measure::is_exact(access) || beyond == box_.not_within(p))) return beyond;
    }
    return exact_code(access, v);
  }

  /// The frame at infinity is beyond every side.
  CGAL_MARKLESS_INLINE Codes codes(const Access& access, const Halfedge& h) const {
    if (!access.is_real_edge(h)) return {15, 15};
    return {code_of_target(access, access.opposite(h)), code_of_target(access, h)};
  }

  /// For a real edge.
  CGAL_MARKLESS_INLINE unsigned code_of_target(const Access& access, const Halfedge& h) const {
    const Vertex v = access.target(h);
    return access.is_real_vertex(v) ? code(access, v) : code_at_infinity(Measure::line(access, h));
  }

  /// For a halfedge that is neither inside nor beyond one side.
  CGAL_MARKLESS_INLINE Passage passage(const Access& access, const Halfedge& h, Codes ends) const {
    return ends.pass_one_side() ? passage_of_one_side(ends)
                                : passage_by_corners(Measure::line(access, h), ends);
  }

  CGAL_MARKLESS_INLINE static Passage passage_of_one_side(Codes ends) {
    const unsigned side = first_of(ends.source | ends.target);
    return ends.source != 0 ? Passage{side, no_side} : Passage{no_side, side};
  }

  bool meets(const Access& access, const Halfedge& h) const {
    const Codes ends = codes(access, h);
    if (ends.source == 0 || ends.target == 0) return true;
    return !ends.are_beyond_one_side() && passage(access, h, ends).in != no_side;
  }

  /// The order along a side, or along its whole line, of two halfedges that cross it inwards.
  CGAL_MARKLESS_INLINE bool precedes(const Access& access, const Halfedge& g, const Halfedge& h,
                                     unsigned side) const {
    // Of two that meet on the side or ahead of it, the one that is turned left comes from further back.
    if (access.source(g) == access.source(h)) return turn(access, g, h) == LEFT_TURN;
    const Sign offset = access.target(g) == access.target(h) ? ZERO : offset_at(access, g, h, side);
    return offset == ZERO ? turn(access, g, h) == RIGHT_TURN : offset == NEGATIVE;
  }

  bool has_origin_on_left(const Access& access, const Halfedge& h) const {
    return has_on_left(Measure::line(access, h), left);
  }

  /// From the direction of `g` to that of `h`.
  CGAL_MARKLESS_INLINE static Orientation turn(const Access& access, const Halfedge& g, const Halfedge& h) {
    const Line a = Measure::line(access, g), b = Measure::line(access, h);
    return a.sense * b.sense * exact_sign<Turn_between<Form>, Traits>(a.first, a.second, b.first, b.second);
  }

private:
  template <class>
  friend class Perimeter;

  Perimeter(const Point& p, const Point& q) : bounds_{p, q, q, p} {
    if (exact_sign<Difference_of_points<0>, Traits>(p, q) == LARGER) std::swap(bounds_[left], bounds_[right]);
    if (exact_sign<Difference_of_points<1>, Traits>(p, q) == LARGER) std::swap(bounds_[top], bounds_[bottom]);
    if constexpr (Measure::has_doubles) box_ = {x_of(left), y_of(top), x_of(right), y_of(bottom)};
  }

  [[noreturn]] static void throw_not_finite() {
    throw Non_finite_error(
        "a corner of the window, or a point of the query, has a coordinate that is not finite");
  }

  static Point as_point(const typename Measure::Point& p) { return p; }
  template <class Kernel,
            class = std::enable_if_t<!std::is_same_v<CGAL::Point_2<Kernel>, typename Measure::Point>>>
  static Point as_point(const CGAL::Point_2<Kernel>& p) {
    static_assert(holds_all_points<Point, CGAL::Point_2<Kernel>>(),
                  "The kernel of the structure would round the corners of this window.");
    if constexpr (dimension_of<typename Measure::Point>() == 2 &&
                  std::is_convertible_v<CGAL::Point_2<Kernel>, Point>) {
      return p;
    } else {
      return lifted(p.x(), p.y());
    }
  }
  static Point as_point(const Xy<double>& p) {
    // An exact number cannot even be made of such a double.
    if (!std::isfinite(p.x) || !std::isfinite(p.y)) throw_not_finite();
    return lifted(p.x, p.y);
  }

  /// The point of the structure that is drawn at this place.
  template <class Number>
  static Point lifted(const Number& x, const Number& y) {
    if constexpr (dimension_of<typename Measure::Point>() == 3) {
      std::array<Wide_number<Number>, 3> c = {0, 0, 0};
      c[Axes_of<Traits>::x] = x;
      c[Axes_of<Traits>::y] = y;
      return {c[0], c[1], c[2]};
    } else {
      return Point(Wide_number<Number>(x), Wide_number<Number>(y));
    }
  }

  double x_of(Side side) const { return bounds_[side].cartesian(Axes_of<Traits>::x); }
  double y_of(Side side) const { return bounds_[side].cartesian(Axes_of<Traits>::y); }

  CGAL_MARKLESS_NOINLINE unsigned exact_code(const Access& access, Vertex v) const {
    return unsigned{Measure::template compare<0>(access, v, bounds_[left]) == SMALLER} |
           unsigned{Measure::template compare<1>(access, v, bounds_[top]) == LARGER} << top |
           unsigned{Measure::template compare<0>(access, v, bounds_[right]) == LARGER} << right |
           unsigned{Measure::template compare<1>(access, v, bounds_[bottom]) == SMALLER} << bottom;
  }

  template <int axis>
  CGAL_MARKLESS_NOINLINE static Sign heading(const Line& l) {
    return l.sense * exact_sign<Heading<Form, axis>, Traits>(l.first, l.second);
  }

  CGAL_MARKLESS_INLINE bool has_on_left(const Line& l, unsigned corner) const {
    const bool is_right = corner >= right, is_high = corner == top || corner == right;
    const Sign side = exact_sign<Side_of_corner<Form>, Traits>(
        l.first, l.second, bounds_[is_right ? right : left], bounds_[is_high ? top : bottom]);
    if (side != ZERO) return side == l.sense;
    const Sign dx = heading<0>(l);
    return dx != ZERO ? (dx == POSITIVE) == is_high : (heading<1>(l) == POSITIVE) != is_right;
  }

  /// A halfedge comes in through a side if it has the corner where that side begins on its right, and the
  /// next on its left. A corner is in doubt only if the ends are beyond both its sides.
  CGAL_MARKLESS_NOINLINE Passage passage_by_corners(const Line& l, Codes ends) const {
    const unsigned both = ends.source | ends.target, in_doubt = both & (both << 1 | both >> 3);
    unsigned on_left = 0;
    for (unsigned rest = in_doubt; rest != 0; rest &= rest - 1)
      on_left |= unsigned{has_on_left(l, first_of(rest))} << first_of(rest);
    const unsigned on_right = in_doubt & ~on_left;
    return {first_of(ends.source & ~(on_left | on_right >> 1 | on_right << 3)),
            first_of(ends.target & ~(on_right | on_left >> 1 | on_left << 3))};
  }

  /// The lowest bit of a code, from a table of four bits for each code.
  static unsigned first_of(unsigned code) { return 0x0102010301020104ULL >> 4 * code & 7; }

  CGAL_MARKLESS_NOINLINE unsigned code_at_infinity(const Line& l) const {
    const Sign dx = heading<0>(l), dy = heading<1>(l);
    const bool has_low = has_on_left(l, left), has_high = has_on_left(l, right);
    const bool is_up = dy == POSITIVE, is_rightward = dx == POSITIVE;
    return unsigned{dx == ZERO ? has_low != is_up : !is_rightward} |
           unsigned{dy == ZERO ? has_high != is_rightward : is_up} << top |
           unsigned{dx == ZERO ? has_high == is_up : is_rightward} << right |
           unsigned{dy == ZERO ? has_low == is_rightward : !is_up} << bottom;
  }

  /// Positive if `g` crosses the side on the left of `h`.
  CGAL_MARKLESS_NOINLINE Sign offset_at(const Access& access, Halfedge g, Halfedge h, unsigned side) const {
    const Line a = Measure::line(access, g), b = Measure::line(access, h);
    const Sign sign =
        a.sense * b.sense *
        (side % 2 == 0
             ? exact_sign<Offset_at<Form, 0>, Traits>(a.first, a.second, b.first, b.second, bounds_[side])
             : exact_sign<Offset_at<Form, 1>, Traits>(a.first, a.second, b.first, b.second, bounds_[side]));
    return side == left || side == bottom ? sign : CGAL::opposite(sign);
  }

  std::array<Point, 4> bounds_;
  Double_box box_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_PERIMETER_H
