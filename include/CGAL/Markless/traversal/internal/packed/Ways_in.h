// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_WAYS_IN_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_WAYS_IN_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/subdivision/internal/Packed_links.h>

#include <array>
#include <optional>

namespace CGAL::Markless::internal {

/// The halfedges at which the long cycles of a packed map come into a window, if they are few. With them, a
/// tour that has left the window goes straight to where it comes back.
class Ways_in {
public:
  /// Until this is called, and again once there are too many, nothing is known.
  void start() { size_ = 0; }
  void forget() { size_ = unknown; }

  CGAL_MARKLESS_INLINE void add(const packed::Links& map, const packed::Place& p) {
    const Index stretch = map.stretch_of(p);
    if (stretch == no_index || size_ == unknown) return;
    if (size_ == ways_.size()) return forget();
    ways_[size_++] = {p, stretch};
  }

  /// For a halfedge outside the window: the next that comes in, or else the start of its cycle. It gives
  /// nothing if it would have to order two links within one stretch.
  CGAL_MARKLESS_INLINE std::optional<packed::Place> after(const packed::Links& map,
                                                          const packed::Place& p) const {
    const Index own = map.stretch_of(p);
    if (own == no_index || size_ == unknown) return std::nullopt;
    const Index end = map.end_of_stretches(own);
    Way next = {p, end};
    bool is_in_doubt = false;
    for (Index i = 0; i < size_; ++i) {
      const Way& way = ways_[i];
      if (way.stretch < own || way.stretch >= end || way.stretch > next.stretch) continue;
      if (way.stretch == own && way.place.link != p.link) return std::nullopt;
      if (way.stretch == own && way.place.before <= p.before) continue;
      is_in_doubt = way.stretch == next.stretch && (is_in_doubt || way.place.link != next.place.link);
      if (way.stretch < next.stretch || way.place.before < next.place.before) next = way;
    }
    if (is_in_doubt) return std::nullopt;
    return next.stretch < end ? next.place : map.first_of_cycle(map.cycle_of_link(p.link));
  }

private:
  static constexpr Index unknown = no_index;

  struct Way {
    packed::Place place;
    Index stretch = 0;
  };

  Index size_ = unknown;
  std::array<Way, 16> ways_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_WAYS_IN_H
