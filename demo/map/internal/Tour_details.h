// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_TOUR_DETAILS_H
#define MARKLESS_MAP_INTERNAL_TOUR_DETAILS_H

#include <io/layer.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace markless::map {

/// What it takes to write the faces or the edges of a tour. Its *corners* are the points of all rings,
/// without those that close them, or the two ends of all edges, in the order of the tour.
struct Tour_details {
  void add_corner(std::optional<CGAL::Epeck::Point_2> crossing) {
    if (crossing) crossings.emplace_back(corner_count, std::move(*crossing));
    ++corner_count;
  }

  std::size_t corner_count = 0;
  /// The corners that the tour's doubles may not hold exactly, with their numbers.
  std::vector<std::pair<std::size_t, CGAL::Epeck::Point_2>> crossings;
  /// For each edge, the places in the layer of the features that run along it.
  std::vector<std::vector<std::size_t>> edge_features;
};

/// Gives the exact corners one after another.
class Corner_reader {
public:
  explicit Corner_reader(const Tour_details& details) : details_(details) {}

  CGAL::Epeck::Point_2 next(const io::Point& in_tour) {
    const bool is_crossing =
        crossing_ < details_.crossings.size() && details_.crossings[crossing_].first == corner_;
    ++corner_;
    return is_crossing ? details_.crossings[crossing_++].second : CGAL::Epeck::Point_2(in_tour.x, in_tour.y);
  }

private:
  const Tour_details& details_;
  std::size_t corner_ = 0, crossing_ = 0;
};

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_TOUR_DETAILS_H
