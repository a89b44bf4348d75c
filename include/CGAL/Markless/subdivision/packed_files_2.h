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

/// The same as to a stream, but atomically: a file at `path` stays as it is until the new one is complete,
/// and whoever has it open goes on reading the old one. Throws `File_error`; on Windows also if the file is
/// open.
template <class Traits>
void write_packed_2(const std::string& path, const Flat_subdivision_2<Traits>& flat,
                    std::string_view metadata = {}) {
  internal::write_packed(path, flat, metadata);
}

/// The same for a packed map of any version, which may be the one at `path`.
template <class Traits>
void write_packed_2(const std::string& path, const Packed_subdivision_2<Traits>& map,
                    std::string_view metadata) {
  internal::write_packed(path, map, metadata);
}

struct Packed_options {
  /// Check every byte against the checksum first.
  bool verify = false;
  /// Let the system read pages before they are asked for. That suits a walk of the whole map; a window is
  /// better off without.
  bool read_ahead = false;
};

/// Maps a `.mkl` file read-only. It takes constant time and reads one page, unless it is to verify. Throws
/// `File_error`, or `Format_error` if the file is foreign, truncated or of a later version.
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
