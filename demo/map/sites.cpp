// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/paths.h>
#include <map/sites.h>

namespace markless::map {

Sites::Sites(const io::Layer& input) : Sites(input, 0, input.features.size()) {}

Sites Sites::of_feature(const io::Layer& input, std::size_t place) { return {input, place, place + 1}; }

Sites Sites::distinct_in_each_feature(const io::Layer& input) {
  Sites sites(input, 0, 0);
  for (std::size_t place = 0; place < input.features.size(); ++place) {
    for (const io::Point& p : io::distinct_points(of_feature(input, place).points)) sites.points.push_back(p);
    sites.owners.resize(sites.points.size(), place);
  }
  return sites;
}

Sites::Sites(const io::Layer& input, std::size_t first, std::size_t last)
    : layer(input),
      points(input.features.vertices().data() + input.features.first_vertex(first),
             input.features.vertices().data() + input.features.first_vertex(last)) {
  owners.reserve(points.size());
  for (std::size_t place = first; place < last; ++place) {
    while (owners.size() < input.features.first_vertex(place + 1) - input.features.first_vertex(first))
      owners.push_back(place);
  }
}

}  // namespace markless::map
