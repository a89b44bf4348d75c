// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_FEATURE_H
#define MARKLESS_IO_FEATURE_H

#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace markless::io {

/// A position in the plane. Readers give finite coordinates only, and writers accept no others.
struct Point {
  double x, y;
  /// NaN if the file gives no height, and infinite if it gives one that is no finite number. It takes no part
  /// in comparisons.
  double z = std::numeric_limits<double>::quiet_NaN();

  friend bool operator==(const Point& p, const Point& q) { return p.x == q.x && p.y == q.y; }
  friend bool operator!=(const Point& p, const Point& q) { return !(p == q); }
  /// Lexicographic order.
  friend bool operator<(const Point& p, const Point& q) { return p.x < q.x || (p.x == q.x && p.y < q.y); }
};

/// A polyline or a ring. Readers give at least two points, which may be equal.
using Path = std::vector<Point>;

/// The outer ring, then the holes, in either orientation. Rings are stored closed: first == last.
struct Polygon {
  std::vector<Path> rings;
  /// Which member of the feature's geometry collection this is part of. Polygons with the same number are
  /// consecutive, form one multipolygon and must not overlap; those with different numbers may.
  std::size_t member = 0;
  /// The file left a ring open and the reader closed it, which makes the polygon invalid.
  bool was_open = false;

  friend bool operator==(const Polygon& a, const Polygon& b) {
    return a.rings == b.rings && a.member == b.member;
  }
};

/// What a field holds. The types from `string` on are held as strings: dates and times in ISO 8601, binary
/// data in hexadecimal, and lists, objects or values of mixed types as JSON text.
enum class Field_type { boolean, integer, real, string, date, time, date_time, binary, json };

/// A column of attributes.
struct Field {
  std::string name;
  Field_type type = Field_type::string;
};

/// An attribute: null, or the alternative that its field's type calls for. Strings are UTF-8.
using Value = std::variant<std::monostate, bool, std::int64_t, double, std::string>;

/// One geometry, flattened into its points, lines and polygons, with its attributes. This is the form in
/// which one feature is made or looked at. A layer keeps its features in `Features`.
struct Feature {
  std::vector<Point> points;
  std::vector<Path> lines;
  std::vector<Polygon> polygons;
  /// One value per field of the layer. Writers take missing ones as null.
  std::vector<Value> values;
  /// Where it came from, for messages: "line 3" or "feature 3 (Fiji)". Both count from 1.
  std::string label;
  /// The identifier that a GeoJSON feature has beside its properties, or null.
  Value id;
  /// Its place in the file from 1, counting the skipped null and empty geometries; 0 if it was not read.
  std::size_t number = 0;
  /// Its polygons are invalid, and where they overlap they are to be read as filled, not by the even-odd
  /// rule.
  bool is_filled = false;

  bool empty() const { return points.empty() && lines.empty() && polygons.empty(); }
};

inline Feature feature_of_points(std::vector<Point> points) {
  Feature feature;
  feature.points = std::move(points);
  return feature;
}

inline Feature feature_of_lines(std::vector<Path> lines) {
  Feature feature;
  feature.lines = std::move(lines);
  return feature;
}

inline Feature feature_of_polygons(std::vector<Polygon> polygons) {
  Feature feature;
  feature.polygons = std::move(polygons);
  return feature;
}

}  // namespace markless::io

#endif  // MARKLESS_IO_FEATURE_H
