// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_POINT_LOCATIONS_H
#define CGAL_MARKLESS_POLYGON_POINT_LOCATIONS_H

#include <CGAL/Markless/core/Location_kind.h>
#include <CGAL/Markless/core/internal/indices.h>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::Markless {

namespace internal {

/// The locations of some points, in the order in which they were looked at.
struct Location_rows {
  struct Row {
    Location_kind kind;
    bool is_unbounded;
  };

  void append(const Location_rows& other) {
    rows.insert(rows.end(), other.rows.begin(), other.rows.end());
    for (std::size_t row = 0; row < other.rows.size(); ++row) {
      holders.append(other.holders[row]);
      holders.close_list();
    }
  }

  std::vector<Row> rows;
  Index_lists holders;
};

}  // namespace internal

/// Where some points are in a map, as `locate_points_2` returns it. Each member takes the number of a point,
/// which must be less than `size()`.
class Point_locations {
public:
  /// Makes the locations of no points.
  Point_locations() = default;

  /// Returns the number of points.
  std::size_t size() const { return row_of_.size(); }

  /// Returns whether a point is at a vertex, on an edge or in a face of the subdivision of the map.
  Location_kind kind(std::size_t point) const { return rows_.rows[row_of_[point]].kind; }

  /// Returns whether a point is in the unbounded face.
  bool is_unbounded(std::size_t point) const { return rows_.rows[row_of_[point]].is_unbounded; }

  /// Returns the indices of the shapes that hold a point, inside or on their boundary, in ascending order.
  Iterator_range<const std::uint32_t*> shapes(std::size_t point) const {
    return rows_.holders[row_of_[point]];
  }

  /// For the library's own use.
  Point_locations(internal::Location_rows rows, std::vector<internal::Index> row_of)
      : rows_(std::move(rows)), row_of_(std::move(row_of)) {}

private:
  internal::Location_rows rows_;
  std::vector<internal::Index> row_of_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_POINT_LOCATIONS_H
