// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_TABLES_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_TABLES_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/packed_format.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

namespace CGAL::Markless::internal::packed {

/// One field of all the records of a table.
struct Column {
  CGAL_MARKLESS_INLINE Index operator[](Index record) const {
    const std::uint64_t bit = std::uint64_t{record} * stride + offset;
    return static_cast<Index>(load<std::uint64_t>(bytes + bit / 8) >> bit % 8) & mask;
  }

  const char* bytes = nullptr;
  /// In bits.
  std::uint16_t stride = 0, offset = 0;
  Index mask = 0;
};

/// The tables of a file in memory, of either version. Construction reads the header alone, so every index
/// that is read later must go through `checked`.
class Tables {
public:
  explicit Tables(std::string_view file) : file_(file) {
    const Widths widths = read_header();
    const std::array<std::uint64_t, table_count + 1> offsets = offsets_of(version_, counts_, widths);
    if (const std::uint64_t size = offsets.back() + checksum_size; file.size() != size)
      throw Format_error(
          std::string(file.size() < size ? "the packed map is truncated" : "the packed map is too long") +
          ": it has " + std::to_string(file.size()) + " bytes, and should have " + std::to_string(size));
    for (unsigned table = 0; table < table_count; ++table) {
      starts_[table] = file.data() + offsets[table];
      const std::uint16_t stride = static_cast<std::uint16_t>(bits_of_record(table, widths));
      for (unsigned field = first_field[table], offset = 0; field < first_field[table + 1];
           offset += widths[field++])
        columns_[field] = {starts_[table], stride, static_cast<std::uint16_t>(offset),
                           static_cast<Index>((std::uint64_t{1} << widths[field]) - 1)};
    }
  }

  std::string_view file() const { return file_; }
  std::uint32_t file_version() const { return version_; }
  Index feature_count() const { return load<Index>(file_.data() + features_offset); }
  Index count(Table table) const { return counts_[table]; }
  Index edge_count() const { return edge_count_; }

  /// Otherwise every vertex is a junction, and every halfedge is a link.
  bool has_chains() const { return count(chains) > 0; }

  CGAL_MARKLESS_INLINE Index checked(Table table, Index index) const {
    if (CGAL_MARKLESS_UNLIKELY(index >= counts_[table])) throw_damaged();
    return index;
  }

  const Column& column(Field field) const { return columns_[field]; }
  CGAL_MARKLESS_INLINE Index value(Field field, Index record) const { return columns_[field][record]; }

  /// `no_index` for none.
  CGAL_MARKLESS_INLINE Index optional_value(Field field, Index record) const {
    const Index found = value(field, record);
    return found == columns_[field].mask ? no_index : found;
  }

  /// In a table whose records have no fields, or among the links of a map without chains.
  CGAL_MARKLESS_INLINE const char* record(Table table, Index index) const {
    return starts_[table] + index * (table == links ? plain_link_size : record_size[table]);
  }

  CGAL_MARKLESS_INLINE Index word(Table table, Index index, std::size_t place) const {
    CGAL_assertion(record(table, index) + 4 * (place + 1) <= file_.data() + file_.size());
    return load<Index>(record(table, index) + 4 * place);
  }

  CGAL_MARKLESS_INLINE double number(Table table, Index index, std::size_t place) const {
    CGAL_assertion(record(table, index) + 8 * (place + 1) <= file_.data() + file_.size());
    return load_real<double>(record(table, index) + 8 * place);
  }

  /// The logarithms of the most edges in a stretch, and of the edges under one of the `edge_boxes`.
  unsigned stretch_bits() const { return stretch_bits_; }
  unsigned batch_bits() const { return batch_bits_; }

private:
  Widths read_header() {
    if (file_.empty() || file_.substr(0, magic.size()) != magic.substr(0, file_.size()))
      throw Format_error("this is not a packed map");
    const char* const cut = "the packed map is truncated within its header";
    if (file_.size() < features_offset) throw Format_error(cut);
    version_ = load<std::uint32_t>(file_.data() + version_offset);
    if (version_ < 1 || version_ > version)
      throw Format_error("the packed map has format version " + std::to_string(version_) +
                         ", and this release reads only versions 1 to " + std::to_string(version));
    if (file_.size() < header_size(version_)) throw Format_error(cut);
    if (!ends_with_checksum(file_.substr(0, header_size(version_))))
      throw_damaged("its header fails its checksum");

    const char* next_count = file_.data() + counts_offset;
    for (unsigned table = 0; table < table_count; ++table) {
      if (version_ == 1 && table >= chains && table != metadata) continue;
      counts_[table] = load<Index>(next_count);
      next_count += 4;
      if (counts_[table] >= flag) throw_damaged("a section is too large");
    }
    edge_count_ = count(points) - count(junctions) + count(links) / 2;
    if (!counts_agree()) throw_damaged("the sizes of its sections disagree");
    return version_ == 1 ? widths_of_version_1 : read_widths();
  }

  Widths read_widths() {
    Widths widths{};
    std::memcpy(widths.data(), file_.data() + widths_offset, widths.size());
    stretch_bits_ = static_cast<unsigned char>(file_[spans_offset]);
    batch_bits_ = static_cast<unsigned char>(file_[spans_offset + 1]);
    const bool has_plain_links =
        std::equal(&widths[link_next], &widths[face_start], &widths_of_version_1[link_next]);
    if (*std::max_element(widths.begin(), widths.end()) > 32 || stretch_bits_ > 16 ||
        batch_bits_ > block_bits || (!has_chains() && !has_plain_links))
      throw_damaged("a field has an impossible width");
    return widths;
  }

  bool counts_agree() const {
    const Index chain_count = count(links) / 2, inner_vertices = count(points) - count(junctions);
    const auto blocks = [](Index items) -> Index { return (items + block_size - 1) / block_size; };
    if (count(points) < count(junctions) || count(links) % 2 != 0 || edge_count_ >= flag / 2 ||
        count(faces) == 0 || count(supports) != (count(crossings) == 0 ? 0 : chain_count) ||
        count(face_label_starts) != (count(face_labels) == 0 ? 0 : count(faces) + 1))
      return false;
    if (!has_chains())
      return inner_vertices == 0 &&
             count(edge_label_starts) == (count(edge_labels) == 0 ? 0 : chain_count + 1);
    return count(chains) == chain_count + 1 && count(edge_blocks) == blocks(edge_count_) &&
           count(vertex_blocks) == blocks(inner_vertices) + 1;
  }

  Counts counts_{};
  Index edge_count_ = 0;
  std::array<const char*, table_count> starts_{};
  std::array<Column, field_count> columns_{};
  unsigned stretch_bits_ = 0, batch_bits_ = 0;
  std::uint32_t version_ = 0;
  std::string_view file_;
};

}  // namespace CGAL::Markless::internal::packed

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_TABLES_H
