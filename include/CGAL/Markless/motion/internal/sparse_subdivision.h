// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_SPARSE_SUBDIVISION_H
#define CGAL_MARKLESS_MOTION_INTERNAL_SPARSE_SUBDIVISION_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/Work_limit.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <cstddef>
#include <optional>

namespace CGAL::Markless::internal {

/// `subdivide_by_strokes`, unless the strokes cut each other into more than so many pieces each, on average.
/// Giving up costs no more than that.
template <class Traits>
std::optional<Flat_subdivision_2<Traits>> sparse_subdivision(const Linework_2<Traits>& linework,
                                                             std::size_t pieces_per_stroke) {
  struct Too_many_crossings {};
  Work_limit limit(pieces_per_stroke * Insider::strokes(linework).size() + 1000);
  const auto watch = [&limit](const Event& event, const Sweep<Traits>&) -> void {
    if (!limit.spend(event.leaving.size())) throw Too_many_crossings();
  };
  try {
    return Flat_subdivision_2<Traits>(
        Subdivision_builder<Traits>::build(sweep_input(linework, false), watch));
  } catch (const Too_many_crossings&) {
    return std::nullopt;
  }
}

/// A limit that no sweep reaches.
inline constexpr std::size_t any_number_of_pieces = std::size_t{1} << 28;

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_SPARSE_SUBDIVISION_H
