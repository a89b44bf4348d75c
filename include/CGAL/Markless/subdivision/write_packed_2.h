// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_WRITE_PACKED_2_H
#define CGAL_MARKLESS_SUBDIVISION_WRITE_PACKED_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/subdivision/Packed_subdivision_2.h>
#include <CGAL/Markless/subdivision/internal/Packed_writer.h>

#include <ostream>
#include <string_view>

namespace CGAL::Markless {
namespace internal {

template <class Map>
void write_packed(std::ostream& out, const Map& map, std::string_view metadata) {
  Packed_writer<Map>(map).write(metadata, [&out](std::string_view bytes) -> void {
    if (!out.write(bytes.data(), static_cast<std::streamsize>(bytes.size())).flush())
      throw File_error("cannot write the packed map");
  });
}

CGAL_MARKLESS_INSTANCE(packing,
                       void write_packed(std::ostream&, const Flat_subdivision_2<Epick>&, std::string_view));

}  // namespace internal

/// Writes a flat subdivision and its feature labels to a stream, in the `.mkl` format. Crossings stay exact.
///
/// \param out a binary stream
/// \param metadata optional: any bytes, which are stored as they are
/// \throws Invalid_input_error before anything is written, unless the points of the input are doubles
/// \throws File_error if the stream fails
///
/// Takes O(n log n) time and O(n) memory.
template <class Traits>
void write_packed_2(std::ostream& out, const Flat_subdivision_2<Traits>& flat,
                    std::string_view metadata = {}) {
  internal::write_packed(out, flat, metadata);
}

/// Writes a packed map of any version to a stream, in the present version. Its elements may get
/// other numbers.
///
/// \param out a binary stream
/// \param metadata any bytes, which take the place of the map's own metadata
/// \throws Format_error before anything is written, if the map is damaged
/// \throws File_error if the stream fails
template <class Traits>
void write_packed_2(std::ostream& out, const Packed_subdivision_2<Traits>& map, std::string_view metadata) {
  internal::write_packed(out, map, metadata);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SUBDIVISION_WRITE_PACKED_2_H
