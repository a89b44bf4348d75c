// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_NUMBER_TYPES_H
#define CGAL_MARKLESS_CORE_INTERNAL_NUMBER_TYPES_H

// The number types in which the library is exact, and the refusal of all others. See doc/kernels.md.

#include <CGAL/Markless/core/internal/coordinates.h>

#include <CGAL/Dimension.h>
#include <CGAL/Fraction_traits.h>
#include <CGAL/number_type_basic.h>
#include <CGAL/tags.h>

#include <array>
#include <limits>
#include <type_traits>

namespace CGAL::Markless::internal {

/// Whether sums and products never round or overflow.
template <class Number>
constexpr bool is_exact_number() {
  if constexpr (std::is_arithmetic_v<Number>) {
    return false;
  } else if constexpr (Fraction_traits<Number>::Is_fraction::value) {
    return is_exact_number<typename Fraction_traits<Number>::Numerator_type>();
  } else {
    return std::is_same_v<typename Algebraic_structure_traits<Number>::Is_exact, Tag_true>;
  }
}

/// Instantiated once for each type, so that the user reads the sentence once.
template <class Number>
constexpr void require_usable_number() {
  static_assert(is_held_by_double<Number> || is_exact_number<Number>(),
                "Markless cannot decide exactly in this number type, which rounds or overflows and does not "
                "fit into a double. Use float, double, an integer of up to 32 bits, or an exact type.");
  static_assert(
      !is_held_by_double<Number> || Real_embeddable_traits<Number>::Is_real_embeddable::value,
      "CGAL cannot compare this kind of integer, so no kernel of it works. Use short, int or unsigned.");
}

/// A point of a kernel of floats or integers, with room for what that kernel cannot hold: the corner of a
/// window, a threshold, or the negative of the least integer. The predicates take it beside the kernel's.
class Double_point {
public:
  using Ambient_dimension = Dimension_tag<2>;

  Double_point(double x, double y, double z = 0) : coordinates_{x, y, z} {}
  template <class Point, class = Coordinate_of<Point>>
  Double_point(const Point& p) : Double_point(p.cartesian(0), p.cartesian(1)) {
    if constexpr (dimension_of<Point>() == 3) coordinates_[2] = p.cartesian(2);
  }

  double cartesian(int axis) const { return coordinates_[static_cast<unsigned>(axis)]; }

private:
  std::array<double, 3> coordinates_;
};

template <class Number>
inline constexpr bool is_narrower_than_double = is_held_by_double<Number> && !std::is_same_v<Number, double>;

/// The same type, unless it is narrower than a double.
template <class Number>
using Wide_number = std::conditional_t<is_narrower_than_double<Number>, double, Number>;

template <class Point, class = void>
struct Widened : Type_tag<Point> {};
template <class Point>
struct Widened<Point, std::enable_if_t<is_narrower_than_double<Coordinate_of<Point>>>>
    : Type_tag<Double_point> {};

template <class Point>
using Wide_point = typename Widened<Point>::type;

/// Whether every point of one type is a point of another.
template <class To, class From>
constexpr bool holds_all_points() {
  if constexpr (!fits_doubles<To>()) {
    return true;
  } else if constexpr (!fits_doubles<From>()) {
    return false;
  } else {
    using Source = std::numeric_limits<Coordinate_of<From>>;
    using Target = std::numeric_limits<Coordinate_of<To>>;
    return Source::digits <= Target::digits && (Source::is_integer || !Target::is_integer) &&
           (Target::is_signed || !Source::is_signed);
  }
}

/// For a call that makes new points. Floating-point numbers can at least come close to them.
template <class Number>
constexpr void require_room_for_new_points() {
  require_usable_number<Number>();
  static_assert(!std::is_integral_v<Number>,
                "This call constructs points, which a kernel of integers cannot hold. Ask for the points of "
                "another kernel, as in point<Epick::Point_2>(v), or convert the input to Epick.");
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_NUMBER_TYPES_H
