// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_MAKE_SUBDIVISION_2_H
#define CGAL_MARKLESS_SWEEP_MAKE_SUBDIVISION_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/Linework_2.h>
#include <CGAL/Markless/sweep/internal/Subdivision_builder.h>
#include <CGAL/Markless/sweep/internal/coverage.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Markless {
namespace internal {

/// Turns each list of strokes into the list of their distinct features, in place.
inline void label_edges(Index_lists& lists, const std::vector<Stroke>& strokes) {
  for (Index& item : lists.items) item = strokes[item].feature;
  auto kept = lists.items.begin(), first = kept;
  for (std::size_t list = 1; list < lists.starts.size(); ++list) {
    const auto last = lists.items.begin() + lists.starts[list];
    std::sort(first, last);
    const auto distinct = std::unique(first, last);
    for (; first != distinct; ++first) *kept++ = *first;
    lists.starts[list] = static_cast<Index>(kept - lists.items.begin());
    first = last;
  }
  lists.items.erase(kept, lists.items.end());
}

/// A subdivision for the library's own use. Its faces have no labels, and its edges list their strokes.
template <class Traits>
Flat_subdivision_2<Traits> subdivide_by_strokes(const Linework_2<Traits>& linework) {
  return Flat_subdivision_2<Traits>(Subdivision_builder<Traits>::build(sweep_input(linework, false)));
}

/// `watch` sees each event of the sweep, in which piece i is stroke i.
template <class Traits, class Watch>
Flat_subdivision_2<Traits> subdivide(const Linework_2<Traits>& linework, const Watch& watch) {
  Flat_arrays<Traits> arrays = Subdivision_builder<Traits>::build(sweep_input(linework, false), watch);
  arrays.face_features = covering_features(arrays, linework);
  label_edges(arrays.edge_features, Insider::strokes(linework));
  arrays.feature_count = static_cast<Index>(linework.number_of_features());
  arrays.shrink_to_fit();
  return Flat_subdivision_2<Traits>(std::move(arrays));
}

CGAL_MARKLESS_INSTANCE(sweep, Flat_subdivision_2<Epick> subdivide(const Linework_2<Epick>&, const No_watch&));
CGAL_MARKLESS_INSTANCE(epeck, Flat_subdivision_2<Epeck> subdivide(const Linework_2<Epeck>&, const No_watch&));

}  // namespace internal

/// Returns the subdivision that a linework makes of the plane. It keeps every vertex of the input, splits at
/// every crossing and counts overlaps once.
///
/// \throws Size_error if the result is too large for 32-bit indices
///
/// Takes O((n + k) log n) time, where k is the size of the result with its feature lists.
template <class Traits>
Flat_subdivision_2<Traits> make_subdivision_2(const Linework_2<Traits>& linework) {
  return internal::subdivide(linework, internal::No_watch());
}

/// Returns the subdivision that some segments make of the plane. Each segment is a feature, whose number is
/// its index. Segments of length zero are ignored.
///
/// \tparam SegmentRange a range of objects with `source()` and `target()`, such as `Segment_2`
/// \param np optional: `geom_traits` (a kernel; default: the kernel of the input)
/// \throws Non_finite_error with the index of the segment
template <class SegmentRange, class NamedParameters = parameters::Default_named_parameters>
Flat_subdivision_2<internal::Segment_traits<SegmentRange, NamedParameters>> make_subdivision_2(
    const SegmentRange& segments, const NamedParameters& np = parameters::default_values()) {
  return make_subdivision_2(internal::linework_of_segments(segments, np));
}

CGAL_MARKLESS_RETURNS_ITS_RESULT(make_subdivision_2,
                                 "For an Arrangement_2, pass it to copy_to_arrangement_2.")

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_MAKE_SUBDIVISION_2_H
