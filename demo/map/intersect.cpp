// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/meetings.h>
#include <map/intersect.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

namespace markless::map {

Meeting_counts intersect(const io::Layer& layer, io::Layer* points) {
  return find_meetings<CGAL::Epick>(layer, points);
}

}  // namespace markless::map
