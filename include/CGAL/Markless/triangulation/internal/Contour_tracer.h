// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_CONTOUR_TRACER_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_CONTOUR_TRACER_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/triangulation/Terrain_2.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

namespace CGAL::Markless::internal {

/// Follows the contours of a terrain from side to side of its triangles. It only compares heights. A vertex
/// at exactly a level counts as higher, so each triangle has one piece of a contour, or none.
template <class Traits>
class Contour_tracer {
public:
  /// The levels ascend.
  Contour_tracer(const Terrain_2<Traits>& terrain, const std::vector<double>& levels)
      : a_(Insider::arrays(terrain.triangulation())) {
    bands_.reserve(a_.sites.size());
    // Vertices that follow each other are mostly near each other, and in one band.
    std::size_t band = 0;
    for (const typename Terrain_2<Traits>::Vertex v : terrain.triangulation().vertices()) {
      const double height = terrain.height(v);
      if ((band > 0 && height < levels[band - 1]) || (band < levels.size() && height >= levels[band]))
        band =
            static_cast<std::size_t>(std::upper_bound(levels.begin(), levels.end(), height) - levels.begin());
      bands_.push_back(static_cast<Index>(band));
    }
    first_pieces_.reserve(a_.triangle_count());
    for (Index t = 0; t < a_.triangle_count(); ++t) {
      const auto [low, high] = bands_of(t);
      first_pieces_.push_back(static_cast<Index>(piece_count_) - low);
      piece_count_ += high - low;
      if (low < high) crossed_.push_back(t);
    }
  }

  std::size_t piece_count() const { return piece_count_; }

  /// Calls `take(level, sides)` for each contour, with the halfedges that it crosses. Each runs from the
  /// higher ground to the lower, and the contour goes on into its triangle. A closed contour ends with its
  /// first halfedge.
  template <class Take>
  void trace(const Take& take) {
    is_traced_.assign(piece_count_, false);
    for (Index h = a_.first_border(); h < a_.halfedge_count() && a_.triangle_count() > 0; ++h)
      trace_from(a_.opposite(h), take);
    for (const Index t : crossed_) {
      for (const Index h : {3 * t, 3 * t + 1, 3 * t + 2}) trace_from(h, take);
    }
  }

private:
  std::pair<Index, Index> bands_of(Index t) const {
    const auto [a, b, c] = a_.corners[t];
    return {std::min({bands_[a], bands_[b], bands_[c]}), std::max({bands_[a], bands_[b], bands_[c]})};
  }

  template <class Take>
  void trace_from(Index first, const Take& take) {
    for (Index level = bands_[a_.target(first)], end = bands_[a_.source(first)]; level < end; ++level) {
      if (is_traced_[first_pieces_[first / 3] + level]) continue;
      sides_.assign(1, first);
      do {
        const Index h = sides_.back();
        is_traced_[first_pieces_[h / 3] + level] = true;
        sides_.push_back(a_.opposite(bands_[a_.corners[h / 3][h % 3]] > level ? a_.next(h) : a_.prev(h)));
      } while (sides_.back() != first && !a_.is_border(sides_.back()));
      take(level, sides_);
    }
  }

  const Triangulation_arrays<Traits>& a_;
  /// For each vertex, how many levels are not above it.
  std::vector<Index> bands_;
  /// The piece of a triangle at a level has this number plus that of the level, modulo 2^32.
  std::vector<Index> first_pieces_;
  std::vector<Index> crossed_, sides_;
  std::vector<bool> is_traced_;
  std::size_t piece_count_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_CONTOUR_TRACER_H
