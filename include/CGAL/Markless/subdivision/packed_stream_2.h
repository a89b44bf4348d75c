// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_PACKED_STREAM_2_H
#define CGAL_MARKLESS_SUBDIVISION_PACKED_STREAM_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Archive.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/subdivision/Packed_subdivision_2.h>

#include <istream>

#include <memory>
#include <optional>
#include <ostream>
#include <utility>

namespace CGAL::Markless {

/// Writes the bytes of a packed map: in hexadecimal, or as they are in the stream's binary mode.
/// See doc/packed.md.
template <class Traits>
std::ostream& operator<<(std::ostream& stream, const Packed_subdivision_2<Traits>& map) {
  internal::Archive_writer archive(stream);
  archive.heading(internal::stream_heading<typename Traits::Point_2>(stream, "Packed_subdivision_2"));
  archive.bytes(internal::Insider::sections(map).file());
  return stream;
}

/// Reads a packed map that `operator<<` has written, and verifies it. The map owns its bytes. If the stream
/// holds anything else or is damaged, the stream gets its `failbit`, and `map` stays as it is. The argument
/// is optional because a packed map has no default constructor.
template <class Traits>
std::istream& operator>>(std::istream& stream, std::optional<Packed_subdivision_2<Traits>>& map) {
  return internal::read_archive(stream, [&](internal::Archive_reader& archive) -> void {
    archive.heading(internal::stream_heading<typename Traits::Point_2>(stream, "Packed_subdivision_2"));
    const std::shared_ptr<std::string> bytes = std::make_shared<std::string>();
    archive.bytes(*bytes);
    try {
      Packed_subdivision_2<Traits> read(*bytes, bytes);
      read.verify();
      map = std::move(read);
    } catch (const Format_error&) {
      throw internal::Bad_stream();
    }
  });
}

/// Reads a packed map in the same way, into a map that exists already.
template <class Traits>
std::istream& operator>>(std::istream& stream, Packed_subdivision_2<Traits>& map) {
  std::optional<Packed_subdivision_2<Traits>> read;
  stream >> read;
  if (read) map = std::move(*read);
  return stream;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SUBDIVISION_PACKED_STREAM_2_H
