// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/linework.h>

#include <algorithm>
#include <limits>
#include <map>
#include <tuple>

namespace markless::map {
namespace {

constexpr std::uint32_t no_region = std::numeric_limits<std::uint32_t>::max();

/// One use of a segment by a line or a ring.
struct Stroke {
  io::Point left, right;
  std::uint32_t region;

  friend bool operator<(const Stroke& a, const Stroke& b) {
    return std::tie(a.left, a.right, a.region) < std::tie(b.left, b.right, b.region);
  }
};

void add_path(const io::Path& path, std::uint32_t region, std::vector<Stroke>& strokes) {
  for (std::size_t i = 1; i < path.size(); ++i) {
    if (path[i - 1] == path[i]) continue;
    strokes.push_back({std::min(path[i - 1], path[i]), std::max(path[i - 1], path[i]), region});
  }
}

std::vector<Segment> merge_strokes(std::vector<Stroke> strokes) {
  std::sort(strokes.begin(), strokes.end());
  std::vector<Segment> segments;
  for (const Stroke& stroke : strokes) {
    if (segments.empty() || segments.back().left != stroke.left || segments.back().right != stroke.right)
      segments.push_back({stroke.left, stroke.right, {}});
    ++segments.back().count;
    if (stroke.region == no_region) ++segments.back().count_of_lines;
    std::vector<std::uint32_t>& regions = segments.back().regions;
    if (!regions.empty() && regions.back() == stroke.region) {
      regions.pop_back();
    } else if (stroke.region != no_region) {
      regions.push_back(stroke.region);
    }
  }
  return segments;
}

}  // namespace

Linework linework_of(const io::Layer& layer) {
  Linework linework;
  std::vector<Stroke> strokes;
  for (std::size_t index = 0; index < layer.features.size(); ++index) {
    const io::Feature feature = layer.features[index];
    linework.points.insert(linework.points.end(), feature.points.begin(), feature.points.end());
    for (const io::Path& line : feature.lines) add_path(line, no_region, strokes);
    std::map<std::size_t, std::uint32_t> region_of_member;
    for (const io::Polygon& polygon : feature.polygons) {
      const auto [region, is_new] = region_of_member.emplace(polygon.member, linework.regions.size());
      if (is_new) linework.regions.push_back({index, polygon.member});
      for (const io::Path& ring : polygon.rings) add_path(ring, region->second, strokes);
    }
  }
  linework.segments = merge_strokes(std::move(strokes));
  std::sort(linework.points.begin(), linework.points.end());
  linework.points.erase(std::unique(linework.points.begin(), linework.points.end()), linework.points.end());
  return linework;
}

}  // namespace markless::map
