// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_FORMAT_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_FORMAT_H

// Versions 1 and 2 of the .mkl format, which doc/packed-format.md describes. Files outlive releases, so
// nothing here may change; a new layout is a new version beside these.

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
#include <type_traits>

namespace CGAL::Markless::internal::packed {

inline constexpr std::string_view magic = "\x89MKL\r\n\x1A\n";
inline constexpr std::uint32_t version = 2;

/// In the order of the file. Version 1 lacks those from `chains` to `edge_boxes`.
enum Table : unsigned {
  points,
  junctions,
  links,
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
  chains,
  edge_blocks,
  vertex_blocks,
  stretches,
  stretch_boxes,
  hole_boxes,
  isolated_boxes,
  edge_boxes,
  metadata,
  table_count
};

/// The bytes of a record, in the tables whose records have no fields.
inline constexpr std::array<std::size_t, table_count> record_size = {
    16, 0, 0, 0, 0, 0, 0, 0, 32, 0, 0, 0, 0, 0, 12, 0, 0, 128, 128, 128, 128, 1};

/// The numbers of which the other records are made. The header gives each a width in bits.
enum Field : unsigned {
  junction_link,
  junction_is_isolated,
  junction_crossing,
  link_next,
  link_prev,
  link_has_contents,
  link_target,
  link_has_crossing,
  link_cycle,
  link_is_start,
  link_is_named,
  face_start,
  face_first_hole,
  face_first_isolated,
  hole_start,
  hole_face,
  hole_end,
  isolated_vertex,
  isolated_face,
  isolated_end,
  crossing_falling,
  crossing_rising,
  support_segment,
  edge_label_start,
  edge_label,
  face_label_start,
  face_label,
  chain_first_edge,
  chain_labels,
  vertex_block_chain,
  stretch_link,
  stretch_cycle,
  stretch_end,
  field_count
};

/// The fields of table t are those from `first_field[t]` up to `first_field[t + 1]`.
inline constexpr std::array<unsigned, table_count + 1> first_field = {
    junction_link,      junction_link,    link_next,       face_start,       hole_start,
    isolated_vertex,    crossing_falling, support_segment, edge_label_start, edge_label_start,
    edge_label,         face_label_start, face_label,      chain_first_edge, vertex_block_chain,
    vertex_block_chain, stretch_link,     field_count,     field_count,      field_count,
    field_count,        field_count,      field_count};

/// In these fields, a value with all bits set means none.
constexpr bool is_optional(unsigned field) {
  return field == junction_crossing || field == face_start || field == face_first_hole ||
         field == face_first_isolated || field == support_segment;
}

using Counts = std::array<Index, table_count>;
using Widths = std::array<unsigned char, field_count>;

/// Version 1 has these widths. So have the links of any map without chains, which are then four words.
inline constexpr Widths widths_of_version_1 = {31, 1,  32, 32, 31, 1, 31, 1,  31, 1,  0,  32, 32, 32,
                                               32, 32, 0,  32, 32, 0, 32, 32, 32, 32, 32, 32, 32};

/// Those words. The top bit of each but the first is the field that follows it.
enum Link_word : unsigned { next_word, prev_word, target_word, cycle_word };
inline constexpr std::size_t plain_link_size = 16;
inline constexpr Index flag = Index{1} << 31;

/// A record of `edge_blocks` or `vertex_blocks` stands for so many edges or vertices. No batch is larger.
inline constexpr Index block_bits = 5, block_size = 1 << block_bits;
/// Bit i of the first two words is about edge i of the block.
enum Block_word : unsigned { firsts_word, flips_word, chains_before_word };

inline constexpr std::size_t version_offset = 8, features_offset = 12, counts_offset = 16, checksum_size = 4;
/// In version 2.
inline constexpr std::size_t widths_offset = counts_offset + 4 * std::size_t{table_count},
                             spans_offset = widths_offset + field_count, origin_offset = spans_offset + 3;

constexpr std::size_t header_size(std::uint32_t of_version) {
  return (of_version == 1 ? counts_offset + 4 * (std::size_t{chains} + 1) : origin_offset + 16) +
         checksum_size;
}

constexpr std::size_t alignment(std::uint32_t of_version) { return of_version == 1 ? 64 : 16; }

/// Zeros before the metadata of version 2, so that any field can be read with one load of eight bytes.
inline constexpr std::size_t slack = 8;

[[noreturn]] CGAL_MARKLESS_COLD inline void throw_damaged(const char* fault = "an index is out of range") {
  throw Format_error(std::string("the packed map is damaged: ") + fault);
}

template <class Word>
CGAL_MARKLESS_INLINE Word load(const char* bytes) {
  Word word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return boost::endian::little_to_native(word);
}

/// The unsigned integer that is as wide as a float or a double.
template <class Real>
using Bits_of = std::conditional_t<sizeof(Real) == 4, std::uint32_t, std::uint64_t>;

template <class Real>
CGAL_MARKLESS_INLINE Real load_real(const char* bytes) {
  const Bits_of<Real> bits = load<Bits_of<Real>>(bytes);
  Real value = 0;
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

/// Never 0, so that a short file cannot claim to hold many records.
inline unsigned bits_of_record(unsigned table, const Widths& widths) {
  unsigned bits = static_cast<unsigned>(8 * record_size[table]);
  for (unsigned field = first_field[table]; field < first_field[table + 1]; ++field) bits += widths[field];
  return std::max(bits, 1U);
}

/// Where each table starts, and then where the last checksum stands.
inline std::array<std::uint64_t, table_count + 1> offsets_of(std::uint32_t of_version, const Counts& counts,
                                                             const Widths& widths) {
  std::array<std::uint64_t, table_count + 1> offsets{};
  const std::uint64_t unit = alignment(of_version);
  std::uint64_t end = header_size(of_version);
  for (unsigned table = 0; table < table_count; ++table) {
    if (table == metadata && of_version > 1) end += slack;
    offsets[table] = (end + unit - 1) / unit * unit;
    end = offsets[table] + (std::uint64_t{counts[table]} * bits_of_record(table, widths) + 7) / 8;
  }
  offsets.back() = end;
  return offsets;
}

}  // namespace CGAL::Markless::internal::packed

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_FORMAT_H
