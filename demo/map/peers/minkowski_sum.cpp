// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/kernel_points.h>
#include <io/validity.h>
#include <map/internal/sum_summary.h>
#include <map/motion.h>

#include <CGAL/Markless/sweep/boolean_operations_2.h>
#include <CGAL/minkowski_sum_2.h>

#include <iterator>

namespace markless::map {
namespace {

/// With the orientations that CGAL asks for.
Exact_polygon only_polygon(const io::Layer& layer) {
  const io::Layer valid = io::valid_polygons(layer);
  if (layer.features.size() != 1 || !layer.features.front().points.empty() ||
      !layer.features.front().lines.empty() || valid.features.size() != 1 ||
      valid.features.front().polygons.size() != 1)
    throw io::Input_error(layer.source +
                          ": --compare needs one valid polygon, which is all that CGAL's sum takes");
  std::vector<Exact_polygon> oriented;
  CGAL::Markless::repair_even_odd_2(io::kernel_polygon<CGAL::Epeck>(valid.features.front().polygons.front()),
                                    std::back_inserter(oriented));
  return oriented.at(0);
}

}  // namespace

namespace provided {

Sum_summary cgal_minkowski_sum(const io::Layer& a, const io::Layer& b) {
  // Its rings may touch themselves, so they are split as ours are.
  std::vector<Exact_polygon> sum;
  CGAL::Markless::repair_even_odd_2(CGAL::minkowski_sum_2(only_polygon(a), only_polygon(b)),
                                    std::back_inserter(sum));
  return summary_of(sum);
}

}  // namespace provided

MARKLESS_PROVIDE(cgal_minkowski_sum);

}  // namespace markless::map
