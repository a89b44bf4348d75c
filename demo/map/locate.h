// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_LOCATE_H
#define MARKLESS_MAP_LOCATE_H

#include <io/layer.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace markless::map {

/// The distinct vertices of a layer, in the order in which they first appear.
std::vector<io::Point> distinct_vertices(const io::Layer& layer);

struct Location {
  enum Kind : std::uint8_t { face, unbounded, edge, vertex };
  static constexpr std::array<const char*, 4> names = {"face", "unbounded", "edge", "vertex"};

  Kind kind;
  /// The places in the map of the features that hold the point, on their boundaries too, in ascending order.
  std::vector<std::size_t> features;
};

/// The locations of many points, in flat arrays.
class Locations {
public:
  explicit Locations(std::size_t size = 0) : entries_(size) {}

  std::size_t size() const { return entries_.size(); }
  Location::Kind kind(std::size_t point) const { return entries_[point].kind; }
  /// How many features hold a point.
  std::size_t holder_count(std::size_t point) const { return entries_[point].size; }
  std::size_t count(Location::Kind kind) const;
  Location operator[](std::size_t point) const;
  void set(std::size_t point, const Location& location);

private:
  struct Entry {
    std::size_t first;
    std::uint32_t size;
    Location::Kind kind;
  };

  std::vector<Entry> entries_;
  std::vector<std::size_t> features_;
};

Locations locate(const io::Layer& map, const std::vector<io::Point>& points, int threads = 1);

struct Packed_locations {
  /// The attributes of the map, with a warning if its point features are not known and may matter.
  io::Layer map;
  Locations locations;
};

/// As `locate`, on a packed map, which is opened for it.
Packed_locations locate_in_packed(const std::string& path, const std::vector<io::Point>& points);

/// One feature with a line for each edge of a packed map, to draw behind something else.
io::Layer edges_of_packed(const std::string& path);

/// One point for each distinct vertex of each feature of `queries`, with the fields `location` and
/// `features`, the feature's own fields, and those of the first feature that holds it, prefixed with `map_`.
/// `locations` are those of `distinct_vertices(queries)`. All three must outlive the result.
io::Streamed_layer location_layer(const io::Layer& map, const io::Layer& queries, const Locations& locations);

}  // namespace markless::map

#endif  // MARKLESS_MAP_LOCATE_H
