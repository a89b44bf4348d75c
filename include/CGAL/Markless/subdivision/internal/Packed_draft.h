// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_DRAFT_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_DRAFT_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Box_tree.h>
#include <CGAL/Markless/subdivision/internal/Packed_stream.h>
#include <CGAL/Markless/subdivision/internal/packed_format.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// A file whose tables are known, and which is yet to be written. It makes each field as narrow as its values
/// allow.
class Packed_draft {
public:
  /// The fields of a record, with `no_index` for none.
  using Record = std::array<Index, packed::face_start - packed::link_next>;

  /// `record_at(i)` is kept, and is called twice for each record.
  void set_records(packed::Table table, std::size_t count, std::function<Record(Index)> record_at) {
    const unsigned first = packed::first_field[table], size = packed::first_field[table + 1] - first;
    Record all_bits{};
    for (Index i = 0; i < to_index(count, "records"); ++i) {
      const Record record = record_at(i);
      for (unsigned k = 0; k < size; ++k) all_bits[k] |= record[k] + (packed::is_optional(first + k) ? 1 : 0);
    }
    for (unsigned k = 0; k < size; ++k)
      widths_[first + k] = static_cast<unsigned char>(all_bits[k] == 0 ? 0 : highest_bit(all_bits[k]) + 1);
    set_raw(table, count,
            [this, first, size, record_at = std::move(record_at)](Packed_stream& out, Index i) -> void {
              const Record record = record_at(i);
              for (unsigned k = 0; k < size; ++k) out.bits(record[k], widths_[first + k]);
            });
  }

  void set_list(packed::Table table, std::vector<Index> values) {
    const std::size_t count = values.size();
    set_records(table, count, [values = std::move(values)](Index i) -> Record { return {values[i]}; });
  }

  /// `starts` is followed by the table of the items. Both stay empty if there are no items.
  void set_lists(packed::Table starts, Index_lists lists) {
    if (lists.items.empty()) return;
    set_list(starts, std::move(lists.starts));
    set_list(static_cast<packed::Table>(starts + 1), std::move(lists.items));
  }

  /// For a table whose records have no fields.
  void set_raw(packed::Table table, std::size_t count,
               std::function<void(Packed_stream&, Index)> write_record) {
    counts_[table] = to_index(count, "records");
    writers_[table] = std::move(write_record);
  }

  void set_boxes(packed::Table table, std::vector<Float_box> leaves) {
    constexpr std::size_t width = packed::Box_node::width;
    for (Float_box& box : leaves) box = box.widened();
    std::vector<Float_box> boxes = packed::Box_tree::all_levels(std::move(leaves));
    const std::size_t nodes = boxes.size() / width;
    set_raw(table, nodes, [boxes = std::move(boxes)](Packed_stream& out, Index node) -> void {
      for (std::size_t i = 0; i < 4 * width; ++i) out.real(boxes[node * width + i % width].bounds[i / width]);
    });
  }

  void make_links_plain() {
    for (unsigned field = packed::link_next; field < packed::face_start; ++field)
      widths_[field] = packed::widths_of_version_1[field];
  }

  void write(std::string_view metadata, Byte_sink sink) {
    counts_[packed::metadata] = to_index(metadata.size(), "bytes of metadata");
    Packed_stream out(std::move(sink));
    out.bytes(packed::magic);
    out.word(packed::version);
    out.word(feature_count);
    for (const Index count : counts_) out.word(count);
    out.bytes({reinterpret_cast<const char*>(widths_.data()), widths_.size()});
    out.bits(stretch_bits | batch_bits << 8, 16);
    out.skip_to(packed::origin_offset);
    out.real(frame.origin.x);
    out.real(frame.origin.y);
    out.checksum();
    const std::array<std::uint64_t, packed::table_count + 1> offsets =
        packed::offsets_of(packed::version, counts_, widths_);
    for (unsigned table = 0; table < packed::metadata; ++table) {
      out.skip_to(offsets[table]);
      for (Index i = 0; i < counts_[table]; ++i) writers_[table](out, i);
    }
    out.skip_to(offsets[packed::metadata]);
    out.bytes(metadata);
    out.checksum();
  }

  Index feature_count = 0;
  Index stretch_bits = 0, batch_bits = 0;
  Box_frame frame;

private:
  packed::Counts counts_{};
  packed::Widths widths_{};
  std::array<std::function<void(Packed_stream&, Index)>, packed::table_count> writers_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_DRAFT_H
