// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_BSP_ARRAYS_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_BSP_ARRAYS_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/rough_dot.h>
#include <CGAL/Markless/core/internal/rounding.h>

#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// A point with a last coordinate of one, or a hyperplane: exact, and in doubles for the filter.
template <class Number, std::size_t d>
struct Bsp_vector {
  explicit Bsp_vector(std::array<Number, d + 1> numbers) : exact(std::move(numbers)) {
    for (std::size_t i = 0; i <= d; ++i) rough[i] = tight_interval(exact[i]).first;
  }

  template <class Point>
  static Bsp_vector of_point(const Point& p) {
    std::array<Number, d + 1> numbers;
    for (std::size_t i = 0; i < d; ++i) numbers[i] = exact_coordinate(p, static_cast<int>(i));
    numbers[d] = 1;
    return Bsp_vector(std::move(numbers));
  }

  Number dot(const Bsp_vector& other) const {
    Number sum(0);
    for (std::size_t i = 0; i <= d; ++i) sum += exact[i] * other.exact[i];
    return sum;
  }

  Sign side(const Bsp_vector& other) const {
    const Sign sign = rough_sign_of_dot(rough, other.rough);
    return sign != ZERO ? sign : CGAL::sign(dot(other));
  }

  Comparison_result compare(std::size_t axis, const Bsp_vector& other) const {
    return rough[axis] != other.rough[axis] ? CGAL::compare(rough[axis], other.rough[axis])
                                            : CGAL::compare(exact[axis], other.exact[axis]);
  }

  std::array<Number, d + 1> exact;
  std::array<double, d + 1> rough{};
};

template <class Number, std::size_t d>
struct Bsp_arrays {
  struct Node {
    Index parent;
    /// None for a leaf.
    Index plane;
    /// On the negative and the positive side. There is none for a side without fragments.
    std::array<Index, 2> children;
    /// Its fragments.
    Index first, last;
  };

  /// The root is the first.
  std::vector<Node> nodes;
  std::vector<Bsp_vector<Number, d>> vertices, planes;
  /// For each fragment.
  std::vector<Index> objects;
  Index_lists corners;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_BSP_ARRAYS_H
