// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_PLAIN_DOUBLE_TRAITS_2_H
#define CGAL_MARKLESS_CORE_PLAIN_DOUBLE_TRAITS_2_H

#include <CGAL/Markless/core/internal/Degree.h>
#include <CGAL/Markless/core/internal/Plane_predicates.h>

#include <CGAL/Simple_cartesian.h>

#include <cstdint>
#include <map>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// What a `Plain_double_traits_2` has seen of one predicate.
struct Plain_sign_counts {
  /// One of the names in doc/arithmetic.md.
  std::string name;
  /// The algebraic degree in the coordinates.
  int degree = 0;
  /// How often the predicate was called.
  std::uint64_t calls = 0;
  /// How many of those calls gave a wrong sign.
  std::uint64_t wrong = 0;
};

/// Traits that are not exact, for studying what goes wrong without exact arithmetic. They take the sign of
/// each polynomial as doubles compute it. With them an algorithm may give a wrong result, throw, crash or
/// never end.
///
/// Pass them as the named parameter `geom_traits`. doc/kernel-study.md shows what they do.
///
/// \tparam checks whether each sign is also computed exactly, and counted. All objects of the type share the
///   counts, so only one thread may use such traits.
template <bool checks = false>
class Plain_double_traits_2 : public Simple_cartesian<double> {
  using Rows = std::map<std::pair<int, std::string>, Plain_sign_counts>;

  static Rows& rows() {
    static Rows all;
    return all;
  }

  template <class Polynomial>
  struct Sign_of {
    template <class... Points>
    Sign operator()(const Points&... points) const {
      return Plain_double_traits_2::sign<Polynomial>(points...);
    }
  };

public:
  /// Returns the counts of the predicates that were called since the last call of this function, ordered
  /// by degree.
  static std::vector<Plain_sign_counts> take_counts() {
    std::vector<Plain_sign_counts> taken;
    for (auto& [key, row] : rows()) {
      std::tie(row.degree, row.name) = key;
      if (row.calls > 0) taken.push_back(std::exchange(row, {}));
    }
    return taken;
  }

  /// The kernel's predicate, in doubles.
  using Orientation_2 = Sign_of<internal::Cross_product>;
  /// The kernel's predicate, in doubles.
  using Side_of_oriented_circle_2 = Sign_of<internal::In_circle>;
  /// Returns that predicate.
  static Orientation_2 orientation_2_object() { return {}; }
  /// Returns that predicate.
  static Side_of_oriented_circle_2 side_of_oriented_circle_2_object() { return {}; }

  /// For the library's own use.
  using Markless_evaluator = Plain_double_traits_2;

  /// For the library's own use.
  template <class Polynomial, class... Points>
  static Sign sign(const Points&... points) {
    const double value = Polynomial::of(internal::Xy<double>{points.x(), points.y()}...);
    const Sign result = value > 0 ? POSITIVE : value < 0 ? NEGATIVE : ZERO;
    if constexpr (checks) {
      static Plain_sign_counts& row =
          rows()[{internal::degree_of<Polynomial, sizeof...(points)>(), Polynomial::name}];
      ++row.calls;
      row.wrong += result != internal::exact_sign<Polynomial, Simple_cartesian<double>>(points...) ? 1 : 0;
    }
    return result;
  }
};

namespace internal {
template <bool checks>
struct Adapted<Plain_double_traits_2<checks>> : Type_tag<Simple_cartesian<double>> {};
}  // namespace internal

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_CORE_PLAIN_DOUBLE_TRAITS_2_H
