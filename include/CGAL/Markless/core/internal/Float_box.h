// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_FLOAT_BOX_H
#define CGAL_MARKLESS_CORE_INTERNAL_FLOAT_BOX_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/exact_sign.h>

#include <CGAL/Bbox_2.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace CGAL::Markless::internal {

/// A closed rectangle of floats. By default it is empty.
struct Float_box {
  enum Bound : unsigned { x_min, y_min, x_max, y_max };
  static constexpr float infinity = std::numeric_limits<float>::infinity();

  void add(const Float_box& other) {
    for (const Bound low : {x_min, y_min}) bounds[low] = std::min(bounds[low], other.bounds[low]);
    for (const Bound high : {x_max, y_max}) bounds[high] = std::max(bounds[high], other.bounds[high]);
  }

  bool meets(const Float_box& other) const {
    return bounds[x_min] <= other.bounds[x_max] && bounds[y_min] <= other.bounds[y_max] &&
           bounds[x_max] >= other.bounds[x_min] && bounds[y_max] >= other.bounds[y_min];
  }

  bool holds(const Float_box& other) const {
    return bounds[x_min] <= other.bounds[x_min] && bounds[y_min] <= other.bounds[y_min] &&
           bounds[x_max] >= other.bounds[x_max] && bounds[y_max] >= other.bounds[y_max];
  }

  /// Another box meets it just if that box meets both of these. Its bounds may therefore be in the wrong
  /// order.
  Float_box within(const Float_box& other) const {
    return {{std::max(bounds[x_min], other.bounds[x_min]), std::max(bounds[y_min], other.bounds[y_min]),
             std::min(bounds[x_max], other.bounds[x_max]), std::min(bounds[y_max], other.bounds[y_max])}};
  }

  /// Larger by one float on every side. The boxes in a file are, so that they also hold their points as
  /// another processor would round them. Of a crossing they hold the nearest doubles.
  Float_box widened() const {
    return {{std::nextafter(bounds[x_min], -infinity), std::nextafter(bounds[y_min], -infinity),
             std::nextafter(bounds[x_max], infinity), std::nextafter(bounds[y_max], infinity)}};
  }

  std::array<float, 4> bounds = {infinity, infinity, -infinity, -infinity};
};

/// The points of a box at which `run * y - rise * x` is from `low` to `high`. By default that is all of them.
/// The run is not negative.
struct Float_strip {
  Float_box box;
  float run = 0, rise = 0, low = -1, high = 1;
};

/// Turns doubles into floats, relative to a point in the middle of a map. That never reverses an order, so
/// what lies apart in floats lies apart in truth.
struct Box_frame {
  static float narrowed(double value) {
    constexpr double greatest = std::numeric_limits<float>::max();
    return static_cast<float>(std::min(std::max(value, -greatest), greatest));
  }

  CGAL_MARKLESS_INLINE Float_box box(const Xy<double>& p, const Xy<double>& q) const {
    return {{narrowed(std::min(p.x, q.x) - origin.x), narrowed(std::min(p.y, q.y) - origin.y),
             narrowed(std::max(p.x, q.x) - origin.x), narrowed(std::max(p.y, q.y) - origin.y)}};
  }

  CGAL_MARKLESS_INLINE Float_box box(const Xy<double>& p) const { return box(p, p); }
  CGAL_MARKLESS_INLINE Float_box box(const Bbox_2& b) const {
    return b.xmin() <= b.xmax() ? box({b.xmin(), b.ymin()}, {b.xmax(), b.ymax()}) : Float_box();
  }

  Xy<double> origin = {0, 0};
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_FLOAT_BOX_H
