// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_NEAREST_H
#define MARKLESS_MAP_NEAREST_H

#include <io/layer.h>
#include <map/sites.h>
#include <parts/Entry.h>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace markless::map {

/// The nearest sites of some points.
struct Neighbors {
  /// The place among the sites of one of a point's neighbours. Rank 0 is the nearest.
  std::uint32_t site(std::size_t point, std::size_t rank) const { return sites[point * count + rank]; }

  /// How many each point has.
  std::size_t count = 0;
  std::vector<std::uint32_t> sites;
  /// The nearest double to the distance of each.
  std::vector<double> distances;
};

/// The `k` nearest of each point, or all sites if there are fewer. Ties go to the earlier site.
Neighbors nearest_sites(const Sites& sites, const Sites& points, std::size_t k, int threads);
/// The same between whole features, where a site is the place of a feature.
Neighbors nearest_features(const io::Layer& sites, const io::Layer& queries, std::size_t k, int threads);

/// By `Orthogonal_k_neighbor_search`, which compares distances in doubles.
inline const parts::Entry<Neighbors(const Sites& sites, const Sites& points, std::size_t k)>
    cgal_nearest_sites{"compare-points", "cgal_nearest_sites"};

/// Each point once for each of its neighbours, with the fields `rank` (from 1), `site` (the number of the
/// site's feature) and `distance`, the fields of its own feature, and those of the site's, prefixed with
/// `site_`.
io::Layer neighbor_layer(const Neighbors& neighbors, const Sites& sites, const Sites& points);

/// The same for `nearest_features`, with the whole geometry of each query.
io::Layer neighbor_layer(const Neighbors& neighbors, const io::Layer& sites, const io::Layer& queries);

/// A line from each point to each of its neighbours, and the sites, for a picture.
io::Layer neighbor_links(const Neighbors& neighbors, const Sites& sites, const Sites& points);

/// For a picture of `nearest_features`: each site as one feature with the queries to which it is nearest.
io::Layer neighbor_groups(const Neighbors& neighbors, const io::Layer& sites, const io::Layer& queries);

}  // namespace markless::map

#endif  // MARKLESS_MAP_NEAREST_H
