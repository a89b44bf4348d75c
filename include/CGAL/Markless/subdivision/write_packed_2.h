// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_WRITE_PACKED_2_H
#define CGAL_MARKLESS_SUBDIVISION_WRITE_PACKED_2_H

#include <CGAL/Markless/core/errors.h>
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

}  // namespace internal

/// Writes a flat subdivision and its feature labels in the `.mkl` format, to a binary stream. `metadata` is
/// stored as it is. It takes O(n log n) time and O(n) memory.
///
/// Crossings stay exact. The points of the input must be doubles, or it throws before writing anything. A
/// stream that fails makes it throw `File_error`.
template <class Traits>
void write_packed_2(std::ostream& out, const Flat_subdivision_2<Traits>& flat,
                    std::string_view metadata = {}) {
  internal::write_packed(out, flat, metadata);
}

/// Writes a packed map of any version again, in the present one. Its elements may get other numbers. A
/// damaged map throws `Format_error` before anything is written.
template <class Traits>
void write_packed_2(std::ostream& out, const Packed_subdivision_2<Traits>& map, std::string_view metadata) {
  internal::write_packed(out, map, metadata);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SUBDIVISION_WRITE_PACKED_2_H
