// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_PLAIN_DOUBLES_H
#define MARKLESS_MAP_INTERNAL_PLAIN_DOUBLES_H

#include <map/Engine.h>

#include <CGAL/Markless/core/internal/Degree.h>
#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Simple_cartesian.h>

#include <map>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace markless::map {

/// Traits that take the sign of each polynomial as doubles compute it. If `checks`, they also tally how often
/// that is wrong, on one thread.
template <bool checks>
struct Plain_doubles : CGAL::Simple_cartesian<double> {
  using Markless_evaluator = Plain_doubles;
  using Rows = std::map<std::pair<int, std::string>, Predicate_row>;

  static Rows& rows() {
    static Rows all;
    return all;
  }

  template <class Polynomial, class... Points>
  static CGAL::Sign sign(const Points&... points) {
    namespace internal = CGAL::Markless::internal;
    const double value = Polynomial::of(internal::Xy<double>{points.x(), points.y()}...);
    const CGAL::Sign result = value > 0 ? CGAL::POSITIVE : value < 0 ? CGAL::NEGATIVE : CGAL::ZERO;
    if constexpr (checks) {
      static Predicate_row& row =
          rows()[{internal::degree_of<Polynomial, sizeof...(points)>(), Polynomial::name}];
      ++row.unfiltered;
      row.wrong +=
          result != internal::exact_sign<Polynomial, CGAL::Simple_cartesian<double>>(points...) ? 1 : 0;
    }
    return result;
  }

  template <class Polynomial>
  struct Sign_of {
    template <class... Points>
    CGAL::Sign operator()(const Points&... points) const {
      return Plain_doubles::sign<Polynomial>(points...);
    }
  };

  using Orientation_2 = Sign_of<CGAL::Markless::internal::Cross_product>;
  using Side_of_oriented_circle_2 = Sign_of<CGAL::Markless::internal::In_circle>;
  static Orientation_2 orientation_2_object() { return {}; }
  static Side_of_oriented_circle_2 side_of_oriented_circle_2_object() { return {}; }

  static std::vector<Predicate_row> take_rows() {
    std::vector<Predicate_row> taken;
    for (auto& [key, row] : rows()) {
      std::tie(row.degree, row.name) = key;
      if (row.unfiltered > 0) taken.push_back(std::exchange(row, {}));
    }
    return taken;
  }
};

}  // namespace markless::map

template <bool checks>
struct CGAL::Markless::internal::Adapted<markless::map::Plain_doubles<checks>>
    : Type_tag<Simple_cartesian<double>> {};

#endif  // MARKLESS_MAP_INTERNAL_PLAIN_DOUBLES_H
