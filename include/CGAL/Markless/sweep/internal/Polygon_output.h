// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_POLYGON_OUTPUT_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_POLYGON_OUTPUT_H

#include <CGAL/Polygon_with_holes_2.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Even moving one of CGAL's polygons allocates, and this does not.
template <class Kernel>
void swap_rings(Polygon_with_holes_2<Kernel>& a, Polygon_with_holes_2<Kernel>& b) {
  a.outer_boundary().container().swap(b.outer_boundary().container());
  a.holes().swap(b.holes());
}

/// Writes polygons to an output iterator. A vector of CGAL's polygons copies them all when it grows. So for a
/// `std::back_inserter` of a vector, this makes room once and builds each in place.
template <class Kernel, class OutputIterator>
class Polygon_output {
  using Polygon = Polygon_with_holes_2<Kernel>;
  using Inserter = std::back_insert_iterator<std::vector<Polygon>>;
  static constexpr bool is_inserter = std::is_same_v<OutputIterator, Inserter>;

  /// The standard makes the container a protected member.
  struct Opened : Inserter {
    explicit Opened(Inserter inserter) : Inserter(inserter) {}
    using Inserter::container;
  };

public:
  Polygon_output(OutputIterator out, [[maybe_unused]] std::size_t count) : out_(std::move(out)) {
    if constexpr (is_inserter) {
      std::vector<Polygon>& all = *Opened(out_).container;
      if (all.size() + count > all.capacity()) all.reserve(all.size() + std::max(count, all.size()));
    }
  }

  /// `fill` gets an empty polygon.
  template <class Fill>
  void add(const Fill& fill) {
    if constexpr (is_inserter) {
      fill(Opened(out_).container->emplace_back());
    } else {
      Polygon polygon;
      fill(polygon);
      *out_++ = std::move(polygon);
    }
  }

  OutputIterator end() && { return std::move(out_); }

private:
  OutputIterator out_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_POLYGON_OUTPUT_H
