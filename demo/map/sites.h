// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_SITES_H
#define MARKLESS_MAP_SITES_H

#include <io/layer.h>

#include <cstddef>
#include <vector>

namespace markless::map {

/// Every vertex of every geometry, repeated ones too.
struct Sites {
  explicit Sites(const io::Layer& input);
  /// Only the distinct vertices of each feature. Two features may still have the same one.
  static Sites distinct_in_each_feature(const io::Layer& input);
  /// Only those of one feature.
  static Sites of_feature(const io::Layer& input, std::size_t place);

  const io::Layer& layer;
  std::vector<io::Point> points;
  /// The place in the layer of the feature of each.
  std::vector<std::size_t> owners;
  /// Each point has a finite height, which results are to keep.
  bool has_heights = false;

private:
  /// Of the features from `first` to before `last`.
  Sites(const io::Layer& input, std::size_t first, std::size_t last);
};

/// `work(sites)` for the sites of each feature in turn.
template <class Result, class Work>
std::vector<Result> for_each_feature(const io::Layer& input, const Work& work) {
  std::vector<Result> results;
  results.reserve(input.features.size());
  for (std::size_t place = 0; place < input.features.size(); ++place)
    results.push_back(work(Sites::of_feature(input, place)));
  return results;
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_SITES_H
