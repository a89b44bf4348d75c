// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_VORONOI_STREAM_2_H
#define CGAL_MARKLESS_PROXIMITY_VORONOI_STREAM_2_H

#include <CGAL/Markless/core/internal/Archive.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/orientation.h>
#include <CGAL/Markless/proximity/Voronoi_diagram_2.h>
#include <CGAL/Markless/proximity/validate_voronoi_diagram_2.h>

#include <istream>

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <utility>

namespace CGAL::Markless {

namespace internal {

/// `Arrays` is const for writing.
template <class Archive, class Arrays>
void transfer_diagram(Archive& archive, std::ios& stream, Arrays& a) {
  archive.heading(stream_heading<typename Arrays::Point>(stream, "Voronoi_diagram_2"));
  archive(a.sites);
  archive(a.firsts);
  archive(a.ranks);
  archive(a.circles);
  archive.list(a.box_points, [&archive](auto& p) -> void { archive.rationals(p); });
  archive.rationals(a.box_low);
  archive.rationals(a.box_high);
  archive(a.voronoi_edge_count);
  archive(a.halfedges);
  archive(a.vertex_halfedges);
  archive(a.face_halfedges);
}

/// What the validator relies on, or does not look at.
template <class Traits>
void check_diagram(const Voronoi_arrays<Traits>& a) {
  require_of_stream(a.firsts.size() == a.sites.size() && are_below(a.firsts, a.ranks.size()) &&
                    are_below(a.ranks, a.sites.size()) && a.halfedges.size() % 2 == 0 &&
                    a.face_halfedges.size() == a.sites.size() + 1 &&
                    a.vertex_halfedges.size() == a.circles.size() + a.box_points.size() &&
                    are_below(a.vertex_halfedges, a.halfedges.size()) &&
                    a.voronoi_edge_count <= a.halfedges.size() / 2 &&
                    (!a.sites.empty() || a.face_halfedges[0] == no_index));
  for (Index site = 0; site < a.sites.size(); ++site) require_of_stream(a.ranks[a.firsts[site]] == site);
  for (const auto& [p, q, r] : a.circles)
    require_of_stream(std::max({p, q, r}) < a.sites.size() &&
                      orient(a.traits, a.sites[p], a.sites[q], a.sites[r]) == LEFT_TURN);
  for (Index v = 0; v < a.vertex_halfedges.size(); ++v)
    require_of_stream(a.halfedges[a.vertex_halfedges[v]].target == v);
  for (std::size_t e = 0; e < a.halfedges.size() / 2; ++e)
    require_of_stream((a.halfedges[2 * e].face == 0 || a.halfedges[2 * e + 1].face == 0) ==
                      (e >= a.voronoi_edge_count));
}

}  // namespace internal

/// Writes a diagram exactly, as text or in the stream's binary mode. See doc/packed.md.
template <class Traits>
std::ostream& operator<<(std::ostream& stream, const Voronoi_diagram_2<Traits>& diagram) {
  internal::Archive_writer archive(stream);
  internal::transfer_diagram(archive, stream, internal::Insider::arrays(diagram));
  return stream;
}

/// Reads a diagram that `operator<<` has written, with the same handles, and validates it. If the stream
/// holds anything else or is damaged, the stream gets its `failbit`, and `diagram` stays as it is.
template <class Traits>
std::istream& operator>>(std::istream& stream, Voronoi_diagram_2<Traits>& diagram) {
  return internal::read_archive(stream, [&](internal::Archive_reader& archive) -> void {
    internal::Voronoi_arrays<Traits> a{diagram.geom_traits(), {}, {}, {}, {}};
    internal::transfer_diagram(archive, stream, a);
    internal::check_diagram(a);
    Voronoi_diagram_2<Traits> read(std::move(a));
    internal::require_of_stream(!validate_voronoi_diagram_2(read));
    diagram = std::move(read);
  });
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_PROXIMITY_VORONOI_STREAM_2_H
