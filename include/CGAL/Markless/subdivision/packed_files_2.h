// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_PACKED_FILES_2_H
#define CGAL_MARKLESS_SUBDIVISION_PACKED_FILES_2_H

// Packed maps as files. See doc/packed.md.

#include <CGAL/Markless/core/Replacement_file.h>
#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Mapped_file.h>
#include <CGAL/Markless/subdivision/Packed_subdivision_2.h>
#include <CGAL/Markless/subdivision/write_packed_2.h>

#include <string>
#include <string_view>

namespace CGAL::Markless {
namespace internal {

template <class Map>
void write_packed(const std::string& path, const Map& map, std::string_view metadata) {
  Replacement_file file(path);
  Packed_writer<Map>(map).write(metadata, [&file](std::string_view bytes) -> void { file.write(bytes); });
  file.commit();
}

}  // namespace internal

/// Writes a flat subdivision and its feature labels to a `.mkl` file, atomically.
///
/// \param path the file. An old file stays as it is until the new file is complete, and whoever has the old
///   file open goes on reading it.
/// \param flat the subdivision. Its crossings stay exact.
/// \param metadata optional: any bytes, which are stored as they are
/// \throws Invalid_input_error unless the points of the input are doubles
/// \throws File_error if the file cannot be written; on Windows also if it is open
///
/// Takes O(n log n) time and O(n) memory.
template <class Traits>
void write_packed_2(const std::string& path, const Flat_subdivision_2<Traits>& flat,
                    std::string_view metadata = {}) {
  internal::write_packed(path, flat, metadata);
}

/// Writes a packed map of any version to a file in the present version, atomically. Its elements may get
/// other numbers.
///
/// \param path the file, which may be the one that `map` reads
/// \param metadata any bytes, which take the place of the map's own metadata
/// \throws Format_error if the map is damaged
/// \throws File_error if the file cannot be written; on Windows also if it is open
template <class Traits>
void write_packed_2(const std::string& path, const Packed_subdivision_2<Traits>& map,
                    std::string_view metadata) {
  internal::write_packed(path, map, metadata);
}

/// How `open_packed_2` opens a file.
struct Packed_options {
  /// Whether to check every byte against the checksum first.
  bool verify = false;

  /// Whether the system may read pages before they are asked for. That suits a walk of the whole map, but not
  /// a window.
  bool read_ahead = false;
};

/// Maps a `.mkl` file read-only, and returns the subdivision in it.
///
/// \tparam Traits a kernel whose coordinates are doubles
/// \throws File_error if the file cannot be opened or mapped
/// \throws Format_error if the file is foreign, truncated or of a later version, or fails to verify
///
/// Takes constant time and reads one page, unless the options ask to verify the file.
template <class Traits>
Packed_subdivision_2<Traits> open_packed_2(const std::string& path, const Packed_options& options = {}) {
  const internal::Mapped_file file = internal::map_file(path, options.read_ahead || options.verify);
  try {
    Packed_subdivision_2<Traits> map({static_cast<const char*>(file.bytes.get()), file.size}, file.bytes);
    if (options.verify) map.verify();
    return map;
  } catch (const Format_error& error) {
    throw Format_error(path + ": " + error.what());
  }
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SUBDIVISION_PACKED_FILES_2_H
