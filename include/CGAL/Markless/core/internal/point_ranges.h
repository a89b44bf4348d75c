// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_POINT_RANGES_H
#define CGAL_MARKLESS_CORE_INTERNAL_POINT_RANGES_H

// Takes the caller's points in, whatever holds them.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/core/internal/named_parameters.h>

#include <CGAL/Kernel_traits.h>
#include <CGAL/property_map.h>

#include <cstddef>
#include <iterator>
#include <string>
#include <type_traits>
#include <vector>

namespace CGAL::Markless::internal {

template <class Range>
using Range_value = std::decay_t<decltype(*std::begin(std::declval<const Range&>()))>;

template <class Polygon>
using Holes_probe = decltype(std::declval<const Polygon&>().outer_boundary());

template <class Range, class NamedParameters>
using Point_map_parameter =
    Parameter_type<internal_np::point_t, NamedParameters, Identity_property_map<const Range_value<Range>>>;

/// The named parameter `geom_traits`, or else the kernel of the points.
template <class Range, class NamedParameters>
using Point_traits =
    Geom_traits_parameter<NamedParameters,
                          typename Kernel_traits<std::decay_t<typename boost::property_traits<
                              Point_map_parameter<Range, NamedParameters>>::value_type>>::Kernel>;

[[noreturn]] CGAL_MARKLESS_COLD inline void throw_non_finite_point(std::size_t index,
                                                                   const char* kind = "point") {
  throw Non_finite_error(kind + (' ' + std::to_string(index)) + " has a coordinate that is not finite",
                         {index});
}

template <class Traits>
void require_finite_point(const typename Traits::Point_2& p, std::size_t index) {
  if (!is_finite<Traits>(p)) throw_non_finite_point(index);
}

/// The same for a point of something larger, such as a polygon, which has the index.
template <class Traits>
void require_finite_item(const typename Traits::Point_2& p, const char* kind, std::size_t index) {
  if (!is_finite<Traits>(p)) throw_non_finite_point(index, kind);
}

template <class Range, class NamedParameters>
Point_map_parameter<Range, NamedParameters> point_map_parameter(const NamedParameters& np) {
  return parameters::choose_parameter<Point_map_parameter<Range, NamedParameters>>(
      parameter_of(np, internal_np::point_map));
}

/// The caller's points by their indices, unchecked. It copies none, but lists the places of a range that
/// cannot jump.
template <class Range, class NamedParameters>
class Point_reader {
  using Iterator = std::decay_t<decltype(std::begin(std::declval<const Range&>()))>;
  static constexpr bool can_jump =
      std::is_convertible_v<typename std::iterator_traits<Iterator>::iterator_category,
                            std::random_access_iterator_tag>;

public:
  using Item =
      std::decay_t<typename boost::property_traits<Point_map_parameter<Range, NamedParameters>>::value_type>;

  Point_reader(const Range& range, const NamedParameters& np)
      : first_(std::begin(range)),
        size_(to_index(static_cast<std::size_t>(std::distance(first_, std::end(range))), "points")),
        map_(point_map_parameter<Range>(np)) {
    for (Iterator place = first_; !can_jump && places_.size() < size_; ++place) places_.push_back(place);
  }

  Index size() const { return size_; }

  CGAL_MARKLESS_INLINE
  Item operator[](std::size_t i) const {
    if constexpr (can_jump) {
      return get(map_, *(first_ + static_cast<std::ptrdiff_t>(i)));
    } else {
      return get(map_, *places_[i]);
    }
  }

  std::vector<Item> all() const {
    std::vector<Item> items;
    items.reserve(size_);
    for (std::size_t i = 0; i < size_; ++i) items.push_back((*this)[i]);
    return items;
  }

private:
  Iterator first_;
  Index size_;
  Point_map_parameter<Range, NamedParameters> map_;
  std::vector<Iterator> places_;
};

/// Appends the points of a range, through the named parameter `point_map`. Throws at one that is not finite.
template <class Traits, class Range, class NamedParameters>
void append_points(const Range& range, const NamedParameters& np,
                   std::vector<typename Traits::Point_2>& points) {
  const Point_map_parameter<Range, NamedParameters> map = point_map_parameter<Range>(np);
  if (points.empty())
    reserve_large(
        points,
        to_index(static_cast<std::size_t>(std::distance(std::begin(range), std::end(range))), "points"));
  for (const auto& item : range) {
    points.push_back(get(map, item));
    require_finite_point<Traits>(points.back(), points.size() - 1);
  }
}

template <class Range, class NamedParameters>
std::vector<typename Point_traits<Range, NamedParameters>::Point_2> points_of(const Range& range,
                                                                              const NamedParameters& np) {
  std::vector<typename Point_traits<Range, NamedParameters>::Point_2> points;
  append_points<Point_traits<Range, NamedParameters>>(range, np, points);
  return points;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_POINT_RANGES_H
