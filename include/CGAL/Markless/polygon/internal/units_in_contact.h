// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_UNITS_IN_CONTACT_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_UNITS_IN_CONTACT_H

#include <CGAL/Markless/polygon/internal/Neighbor_test.h>
#include <CGAL/Markless/polygon/internal/Rounded_corners.h>

#include <vector>

namespace CGAL::Markless::internal {

/// For each unit of a table, whether a corner may lie exactly on one of its edges, or one of its corners on
/// an edge. An edge's own ends do not count. A unit without such a contact shares no border.
template <class Kernel>
std::vector<char> units_in_contact(const Exact_shapes<Kernel>& exact, const Neighbor_test<Kernel>& units,
                                   const Workers& workers) {
  const Rounded_corners fine(exact, nullptr, Type_tag<Rounded_corners::Point>(), workers);
  std::vector<char> has_contact(units.unit_count());
  for (Index start = 0; start < fine.spot_count(); ++start) {
    for (const Index edge : fine.corners_at(start)) {
      if (!exact.has_edge(edge)) continue;
      const Index unit = units.unit_of(edge);
      fine.for_each_spot_along(edge, [&](Index spot) -> bool {
        for (const Index corner : fine.corners_at(spot)) {
          const Index site = exact.corners[corner].site;
          const auto is_at = [&](Index end) -> bool {
            return exact.pool.compare_sites(site, exact.corners[end].site) == EQUAL;
          };
          if (units.unit_of(corner) != unit || !(is_at(edge) || is_at(edge + 1)))
            has_contact[unit] = has_contact[units.unit_of(corner)] = 1;
        }
        return true;
      });
    }
  }
  return has_contact;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_UNITS_IN_CONTACT_H
