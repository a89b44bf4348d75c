// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_PACKED_COPY_2_H
#define CGAL_MARKLESS_SUBDIVISION_PACKED_COPY_2_H

#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/subdivision/Packed_subdivision_2.h>
#include <CGAL/Markless/subdivision/internal/Packed_writer.h>
#include <CGAL/Markless/subdivision/subdivision_access.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/core/internal/instances.h>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Markless {

/// A packed map in memory, with the source's handle for each of its elements. Windows, points and zones are
/// far faster on it than on a source with long boundaries. See doc/packed.md.
///
/// `subdivision` owns its bytes. The three lists are valid until the source changes, and may be cleared.
///
/// \tparam Source a `Flat_subdivision_2` or an `Arrangement_2`
template <class Source>
struct Packed_copy_2 {
  /// The type of the packed map.
  using Subdivision = Packed_subdivision_2<Epick>;

  /// The packed map.
  Subdivision subdivision;
  /// The source's vertex for each vertex of the packed map, by its number.
  std::vector<typename Subdivision_access<Source>::Vertex> vertices;

  /// The source's halfedge for each halfedge of the packed map, by its number. For an edge `e`,
  /// take `halfedges[subdivision.halfedge(e)]`.
  std::vector<typename Subdivision_access<Source>::Halfedge> halfedges;
  /// The source's face for each face of the packed map, by its number.
  std::vector<typename Subdivision_access<Source>::Face> faces;
};

namespace internal {

template <class Traits>
Packed_copy_2<Flat_subdivision_2<Traits>> packed_copy(const Flat_subdivision_2<Traits>& flat,
                                                      const Packing& packing) {
  using Flat = Flat_subdivision_2<Traits>;
  Packed_writer<Flat> writer(flat, packing);
  const std::shared_ptr<std::string> bytes = std::make_shared<std::string>();
  writer.write({}, [&bytes](std::string_view more) -> void { bytes->append(more); });
  bytes->shrink_to_fit();
  const Packed_numbering<Flat>& order = writer.numbering();
  Packed_copy_2<Flat> copy = {
      Packed_subdivision_2<Epick>(*bytes, bytes),
      std::vector<typename Flat::Vertex>(order.vertices.old.begin(), order.vertices.old.end()),
      std::vector<typename Flat::Halfedge>(flat.number_of_halfedges()),
      std::vector<typename Flat::Face>(order.faces.old.begin(), order.faces.old.end())};
  for (Index h = 0; h < copy.halfedges.size(); ++h) copy.halfedges[h] = order.old_halfedge(h);
  return copy;
}

CGAL_MARKLESS_INSTANCE(packing,
                       Packed_copy_2<Flat_subdivision_2<Epick>> packed_copy(const Flat_subdivision_2<Epick>&,
                                                                            const Packing&));

}  // namespace internal

/// Returns a packed copy of a flat subdivision, with its features, in O(n log n) time. For an
/// `Arrangement_2`, see sweep/pack_arrangement_2.h.
///
/// \throws Invalid_input_error unless the points of the input are doubles. Crossings stay exact.
template <class Traits>
Packed_copy_2<Flat_subdivision_2<Traits>> make_packed_copy_2(const Flat_subdivision_2<Traits>& flat) {
  return internal::packed_copy(flat, {});
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SUBDIVISION_PACKED_COPY_2_H
