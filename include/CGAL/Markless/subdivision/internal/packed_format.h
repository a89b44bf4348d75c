// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_FORMAT_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_FORMAT_H

// Version 1 of the .mkl format, which doc/packed-format.md describes. Files outlive releases, so nothing here
// may change; a new layout is a new version beside this one.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>

#include <boost/crc.hpp>
#include <boost/endian/conversion.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

namespace CGAL::Markless::internal::packed {

inline constexpr std::string_view magic = "\x89MKL\r\n\x1A\n";
inline constexpr std::uint32_t version = 1;

/// The header is the magic number, the version, the number of features, that of the records of each section,
/// and a checksum of all that.
enum Section : unsigned {
  points,
  vertices,
  halfedges,
  faces,
  holes,
  isolated,
  crossings,
  supports,
  segments,
  edge_label_starts,
  edge_labels,
  face_label_starts,
  face_labels,
  metadata,
  section_count
};

inline constexpr std::array<std::size_t, section_count> record_size = {16, 8,  16, 12, 8, 8, 8,
                                                                       4,  32, 4,  4,  4, 4, 1};

inline constexpr std::size_t version_offset = 8, features_offset = 12, counts_offset = 16;
inline constexpr std::size_t checksum_size = 4,
                             header_size = counts_offset + 4 * std::size_t{section_count} + checksum_size;
inline constexpr std::size_t alignment = 64;

// The fields of the records, each a 32-bit word.
enum Vertex_field : unsigned { vertex_link, vertex_crossing };
enum Halfedge_field : unsigned { halfedge_next, halfedge_prev, halfedge_target, halfedge_cycle };
enum Face_field : unsigned { face_start, face_first_hole, face_first_isolated };
/// A hole and an isolated vertex name their first halfedge or their vertex, and their face.
enum Content_field : unsigned { content_element, content_face };

/// The top bit of some words. In a vertex's link: it is isolated. In a halfedge's `prev`: its face has a hole
/// or an isolated vertex; `target`: an end of its edge is a crossing; `cycle`: its cycle starts with it.
inline constexpr Index flag = Index{1} << 31;

[[noreturn]] CGAL_MARKLESS_COLD inline void throw_damaged(const char* fault = "an index is out of range") {
  throw Format_error(std::string("the packed map is damaged: ") + fault);
}

template <class Word>
CGAL_MARKLESS_INLINE Word load(const char* bytes) {
  Word word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return boost::endian::little_to_native(word);
}

CGAL_MARKLESS_INLINE double load_double(const char* bytes) {
  const std::uint64_t bits = load<std::uint64_t>(bytes);
  double value = 0;
  std::memcpy(&value, &bits, sizeof value);
  return value;
}

inline std::uint32_t checksum_of(std::string_view bytes) {
  boost::crc_32_type crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return crc.checksum();
}

/// Whether the bytes end with the checksum of those before it.
inline bool ends_with_checksum(std::string_view bytes) {
  const std::size_t size = bytes.size() - checksum_size;
  return checksum_of(bytes.substr(0, size)) == load<std::uint32_t>(bytes.data() + size);
}

using Counts = std::array<Index, section_count>;

/// Where each section starts, and then where the last checksum stands.
inline std::array<std::uint64_t, section_count + 1> offsets_of(const Counts& counts) {
  std::array<std::uint64_t, section_count + 1> offsets{};
  std::uint64_t end = header_size;
  for (unsigned section = 0; section < section_count; ++section) {
    offsets[section] = (end + alignment - 1) / alignment * alignment;
    end = offsets[section] + std::uint64_t{counts[section]} * record_size[section];
  }
  offsets.back() = end;
  return offsets;
}

/// The sections of a file in memory. Construction reads the header alone, so every index that is read later
/// must go through `checked`.
class Sections {
public:
  explicit Sections(std::string_view file) : file_(file) {
    read_header();
    const std::array<std::uint64_t, section_count + 1> offsets = offsets_of(counts_);
    if (const std::uint64_t size = offsets.back() + checksum_size; file.size() != size)
      throw Format_error(
          std::string(file.size() < size ? "the packed map is truncated" : "the packed map is too long") +
          ": it has " + std::to_string(file.size()) + " bytes, and should have " + std::to_string(size));
    for (unsigned section = 0; section < section_count; ++section)
      starts_[section] = file.data() + offsets[section];
  }

  std::string_view file() const { return file_; }
  Index feature_count() const { return load<Index>(file_.data() + features_offset); }
  Index count(Section section) const { return counts_[section]; }

  CGAL_MARKLESS_INLINE Index checked(Section section, Index index) const {
    if (CGAL_MARKLESS_UNLIKELY(index >= counts_[section])) throw_damaged();
    return index;
  }

  CGAL_MARKLESS_INLINE const char* record(Section section, Index index) const {
    return starts_[section] + index * record_size[section];
  }
  CGAL_MARKLESS_INLINE Index word(Section section, Index index, std::size_t field = 0) const {
    return load<Index>(record(section, index) + 4 * field);
  }
  CGAL_MARKLESS_INLINE double number(Section section, Index index, std::size_t field) const {
    return load_double(record(section, index) + 8 * field);
  }

  /// Starts to load the records within `reach` of one. Pages that are not in memory are left alone.
  CGAL_MARKLESS_INLINE void prefetch_round(Section section, Index index, Index reach) const {
    const Index last = std::min(index + reach, counts_[section]);
    for (Index i = index - std::min(index, reach); i < last; i += alignment / record_size[section])
      prefetch(record(section, i));
  }

private:
  void read_header() {
    if (file_.empty() || file_.substr(0, magic.size()) != magic.substr(0, file_.size()))
      throw Format_error("this is not a packed map");
    const char* const cut = "the packed map is truncated within its header";
    if (file_.size() < features_offset) throw Format_error(cut);
    if (const std::uint32_t found = load<std::uint32_t>(file_.data() + version_offset); found != version)
      throw Format_error("the packed map has format version " + std::to_string(found) +
                         ", and this release reads only version " + std::to_string(version));
    if (file_.size() < header_size) throw Format_error(cut);
    if (!ends_with_checksum(file_.substr(0, header_size))) throw_damaged("its header fails its checksum");
    for (std::size_t section = 0; section < section_count; ++section) {
      counts_[section] = load<Index>(file_.data() + counts_offset + 4 * section);
      if (counts_[section] >= flag) throw_damaged("a section is too large");
    }
    const Index edges = count(halfedges) / 2;
    if (count(points) != count(vertices) || count(halfedges) % 2 != 0 || count(faces) == 0 ||
        count(supports) != (count(crossings) == 0 ? 0 : edges) ||
        count(edge_label_starts) != (count(edge_labels) == 0 ? 0 : edges + 1) ||
        count(face_label_starts) != (count(face_labels) == 0 ? 0 : count(faces) + 1))
      throw_damaged("the sizes of its sections disagree");
  }

  std::string_view file_;
  Counts counts_{};
  std::array<const char*, section_count> starts_{};
};

}  // namespace CGAL::Markless::internal::packed

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_FORMAT_H
