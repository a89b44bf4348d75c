// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_POLYGON_INDEX_2_H
#define CGAL_MARKLESS_POLYGON_POLYGON_INDEX_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/polygon/internal/Indexed_paths.h>

// Programs may rely on getting these through this header.
#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <CGAL/enum.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <utility>

namespace CGAL::Markless {

/// Finds which of many polygons hold a point, exactly.
///
/// The polygons may overlap, and may be invalid: each is read by the even-odd rule, or a `Shape_2` by its own
/// rule. The index copies the points and puts boxes over the polygons and their edges. It looks for no
/// crossings, so building it takes little more than linear time. A query looks at the polygons whose boxes
/// hold the point, and there at the edges near a ray from the point. The index never changes, so threads can
/// share it.
///
/// \tparam Kernel the kernel of the polygons
template <class Kernel>
class Polygon_index_2 {
  using Index = internal::Index;

public:
  /// The type of the points.
  using Point_2 = typename Kernel::Point_2;

  /// Builds the index.
  ///
  /// \tparam ShapeRange a range of `Polygon_2`, `Polygon_with_holes_2` or `Shape_2`, or of ranges of
  ///   polygons. The points and lines of a shape count as boundary.
  /// \throws Non_finite_error with the index of an item that is not finite
  /// \throws Invalid_input_error with the index of an item that is unbounded
  template <class ShapeRange, class = internal::Range_value<ShapeRange>>
  explicit Polygon_index_2(const ShapeRange& shapes)
      : paths_(internal::range_of(std::begin(shapes), std::end(shapes))) {}

  /// Builds the index over the shapes of a table, with the same errors.
  explicit Polygon_index_2(const Shapes_2<Kernel>& shapes) : paths_(internal::require_sound(shapes), false) {}

  CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Polygon_index_2)

  /// Returns the number of items in the range.
  std::size_t size() const { return paths_.item_count(); }

  /// Calls `report(index, side)` for each item that holds `p`, in ascending order.
  ///
  /// \param report takes a `std::uint32_t` and a `CGAL::Bounded_side`. The side is `ON_BOUNDED_SIDE` if `p`
  ///   is in a polygon of the item and on none of that polygon's rings, and otherwise `ON_BOUNDARY`.
  /// \throws Non_finite_error if `p` is not finite
  ///
  /// With coordinates of doubles it allocates nothing, unless more than 16 polygons hold `p`.
  template <class Report>
  void for_each(const Point_2& p, Report&& report) const {
    if (!internal::is_finite<Kernel>(p)) throw Non_finite_error("the query is not finite");
    internal::Small_vector<std::pair<Index, bool>, 16> holders;
    paths_.for_each_part_at(p, [&holders](Index item, Bounded_side side) -> void {
      holders.emplace_back(item, side == ON_BOUNDARY);
    });
    if (holders.size() > 1) std::sort(holders.begin(), holders.end());
    Index last = internal::no_index;
    for (const auto& [item, is_on_boundary] : holders) {
      if (std::exchange(last, item) != item) report(item, is_on_boundary ? ON_BOUNDARY : ON_BOUNDED_SIDE);
    }
  }

  /// Writes the indices of the items that hold `p`, inside or on their boundary, in ascending order.
  ///
  /// \tparam OutputIterator takes `std::uint32_t`
  /// \throws Non_finite_error if `p` is not finite
  template <class OutputIterator>
  OutputIterator report(const Point_2& p, OutputIterator out) const {
    for_each(p, [&out](Index item, Bounded_side) -> void { *out++ = item; });
    return out;
  }

  /// Returns the least index of an item that holds `p`, if there is one.
  ///
  /// \throws Non_finite_error if `p` is not finite
  std::optional<std::uint32_t> first(const Point_2& p) const {
    std::optional<std::uint32_t> least;
    for_each(p, [&least](Index item, Bounded_side) -> void { least = least.value_or(item); });
    return least;
  }

private:
  internal::Indexed_paths<Kernel> paths_;
};

/// The kernel of an index is that of its shapes.
template <class ShapeRange>
Polygon_index_2(const ShapeRange&) -> Polygon_index_2<internal::Shapes_kernel<ShapeRange>>;

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_POLYGON_INDEX_2_H
