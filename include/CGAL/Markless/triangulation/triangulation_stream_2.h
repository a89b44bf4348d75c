// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_TRIANGULATION_STREAM_2_H
#define CGAL_MARKLESS_TRIANGULATION_TRIANGULATION_STREAM_2_H

#include <CGAL/Markless/core/internal/Archive.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/subdivision/internal/pool_stream.h>
#include <CGAL/Markless/triangulation/Flat_triangulation_2.h>
#include <CGAL/Markless/triangulation/validate_constrained_delaunay_2.h>

#include <istream>

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <utility>

namespace CGAL::Markless {

namespace internal {

/// `Arrays` and `Pool` are const for writing.
template <class Archive, class Arrays, class Pool>
void transfer_triangulation(Archive& archive, std::ios& stream, Arrays& a, Pool& pool) {
  archive.heading(stream_heading<typename Pool::Point>(stream, "Flat_triangulation_2"));
  transfer_pool(archive, pool);
  archive(a.input.vertices);
  archive(a.input.firsts);
  archive(a.input.segments);
  archive(a.input.wound_rings);
  archive(a.input.pair_count);
  archive(a.input.feature_count);
  archive(a.constrained_count);
  archive(a.corners);
  archive(a.twins);
  archive(a.borders);
  archive(a.vertex_halfedges);
}

/// The indices that the validator relies on.
inline void check_input(const Triangulation_input& input, std::size_t point_count) {
  require_of_stream(input.firsts.size() == point_count && are_below(input.firsts, input.vertices.size()) &&
                    input.pair_count <= input.vertices.size() / 2 && input.feature_count < no_index / 2);
  for (Index v = 0; v < point_count; ++v) require_of_stream(input.vertices[input.firsts[v]] == v);
  for (const Index v : input.vertices) require_of_stream(v < point_count || v == no_index);
  for (Index i = 0; i < input.segment_count(); ++i) {
    const Triangulation_input::Segment s = input.segment(i);
    require_of_stream(std::max(s.from, s.to) < input.vertices.size() && s.feature < input.feature_count);
  }
  Index end = 0;
  for (const Wound_ring& ring : input.wound_rings) {
    require_of_stream(end <= ring.first_stroke && ring.first_stroke <= ring.end_stroke &&
                      ring.outer < input.wound_rings.size());
    end = ring.end_stroke;
  }
}

}  // namespace internal

/// Writes a triangulation exactly, with what it knows of its input, as text or in the stream's binary mode.
/// See doc/packed.md.
template <class Traits>
std::ostream& operator<<(std::ostream& stream, const Flat_triangulation_2<Traits>& triangulation) {
  internal::Archive_writer archive(stream);
  internal::transfer_triangulation(archive, stream, internal::Insider::arrays(triangulation),
                                   internal::Insider::arrays(triangulation).sites.pool());
  return stream;
}

/// Reads a triangulation that `operator<<` has written, with the same handles, and validates it. If the
/// stream holds anything else or is damaged, the stream gets its `failbit`, and `triangulation` stays as
/// it is.
template <class Traits>
std::istream& operator>>(std::istream& stream, Flat_triangulation_2<Traits>& triangulation) {
  return internal::read_archive(stream, [&](internal::Archive_reader& archive) -> void {
    internal::Triangulation_arrays<Traits> a;
    internal::Site_pool<Traits> pool{};
    internal::transfer_triangulation(archive, stream, a, pool);
    internal::check_input(a.input, pool.points.size());
    a.sites = internal::Triangulation_sites<Traits>(std::move(pool));
    internal::require_of_stream(a.twins.size() == a.corners.size() &&
                                a.vertex_halfedges.size() == a.sites.size());
    Flat_triangulation_2<Traits> read(std::move(a));
    internal::require_of_stream(!validate_constrained_delaunay_2(read));
    triangulation = std::move(read);
  });
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_TRIANGULATION_STREAM_2_H
