// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/input.h>
#include <map/internal/shapes.h>

#include <CGAL/Markless/polygon/join_shapes_2.h>

namespace markless::map {
namespace provided {

std::vector<bool> meet_box(const io::Layer& layer, const io::Box& box) {
  const auto [x0, y0, x1, y1] = box;
  const io::Path ring = {{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}, {x0, y0}};
  io::Layer window;
  window.features.push_back(x0 < x1 && y0 < y1   ? io::feature_of_polygons({{{ring}}})
                            : x0 < x1 || y0 < y1 ? io::feature_of_lines({{ring[0], ring[2]}})
                                                 : io::feature_of_points({ring[0]}));
  std::vector<bool> meets(layer.features.size());
  for (const CGAL::Markless::Index_pair pair : CGAL::Markless::join_shapes_2<CGAL::Sequential_tag>(
           shapes_of(layer), shapes_of(window), CGAL::Markless::Join_relation::meets))
    meets[pair[0]] = true;
  return meets;
}

}  // namespace provided

MARKLESS_PROVIDE(meet_box);

}  // namespace markless::map
