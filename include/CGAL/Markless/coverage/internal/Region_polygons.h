// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_COVERAGE_INTERNAL_REGION_POLYGONS_H
#define CGAL_MARKLESS_COVERAGE_INTERNAL_REGION_POLYGONS_H

#include <CGAL/Markless/shape/internal/table_input.h>
#include <CGAL/Markless/sweep/internal/Result_writer.h>

#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// Regions of a subdivision, rounded together, to be added to a table in any order.
template <class Kernel>
class Region_polygons {
public:
  /// `regions` lists the regions of each face, whose numbers are below `count`.
  template <class Traits>
  Region_polygons(const Flat_subdivision_2<Traits>& flat, const Index_lists& regions, std::size_t count,
                  Straight_vertices straight) {
    std::vector<Index> region_of_part;
    Result_writer<Kernel, Traits> writer(flat, regions, straight);
    exact_count_ = writer.exact_polygons().size();
    writer.round();
    writer.for_each_polygon([&](Index region, Polygon_with_holes_2<Kernel>& polygon) -> void {
      region_of_part.push_back(region);
      polygons_.add_polygons(polygon);
    });
    parts_ = group_by_key(count, [&region_of_part](const auto& add) -> void {
      for (Index part = 0; part < region_of_part.size(); ++part) add(region_of_part[part], part);
    });
  }

  /// How many polygons there were before the rounding.
  std::size_t exact_count() const { return exact_count_; }

  /// Adds to the shape in hand. Returns false if the region has no polygon.
  bool add(std::size_t region, Shapes_2<Kernel>& out) const {
    for (const Index part : parts_[region]) copy_part(polygons_, part, out);
    return !parts_[region].empty();
  }

private:
  Shapes_2<Kernel> polygons_;
  Index_lists parts_;
  std::size_t exact_count_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_COVERAGE_INTERNAL_REGION_POLYGONS_H
