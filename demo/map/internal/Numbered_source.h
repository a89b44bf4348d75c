// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_NUMBERED_SOURCE_H
#define MARKLESS_MAP_INTERNAL_NUMBERED_SOURCE_H

#include <io/layer.h>
#include <map/flat.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace markless::map {

/// A flat or a packed subdivision as a source (see visitors.h).
template <class Subdivision>
class Numbered_source {
public:
  using Structure = Subdivision;

  Numbered_source(Subdivision subdivision, std::vector<std::size_t> place_of_feature)
      : subdivision_(std::move(subdivision)), place_of_feature_(std::move(place_of_feature)) {}

  const Structure& structure() const { return subdivision_; }
  io::Point point(Flat::Vertex v) const { return point_of(subdivision_, v); }
  std::optional<CGAL::Epeck::Point_2> exact_point(Flat::Vertex v) const {
    if (!subdivision_.is_crossing(v)) return std::nullopt;
    return subdivision_.template point<CGAL::Epeck::Point_2>(v);
  }
  static Flat::Halfedge halfedge(Flat::Edge e) { return Structure::halfedge(e); }
  std::vector<std::size_t> features(Flat::Face f) const {
    return places_of(subdivision_.features(f), place_of_feature_);
  }
  std::vector<std::size_t> features_along(Flat::Halfedge h) const {
    return places_of(subdivision_.features(Structure::edge(h)), place_of_feature_);
  }

  bool is_covered(Flat::Face f, const std::vector<bool>& is_selected) const {
    const typename Structure::Feature_range all = subdivision_.features(f);
    return std::any_of(all.begin(), all.end(), [&](std::size_t feature) -> bool {
      return is_selected[place_of_feature_.at(feature)];
    });
  }

private:
  Subdivision subdivision_;
  std::vector<std::size_t> place_of_feature_;
};

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_NUMBERED_SOURCE_H
