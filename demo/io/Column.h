// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_COLUMN_H
#define MARKLESS_IO_COLUMN_H

#include <io/feature.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace markless::io {

/// One value for each row, in nine bytes and those of its text. A row that was never set is null.
class Column {
public:
  /// The rows from this one on are null.
  std::size_t size() const { return m_kinds.size(); }
  void reserve(std::size_t rows);

  void set(std::size_t row, const Value& value);
  void set_text(std::size_t row, std::string_view text);
  void set_integer(std::size_t row, std::int64_t integer) {
    set_cell(row, Kind::integer, static_cast<std::uint64_t>(integer));
  }

  Value operator[](std::size_t row) const;
  /// The same, into the memory that `value` has already.
  void load(std::size_t row, Value& value) const;
  /// Nothing unless the row holds a string. The view lasts until the column changes.
  std::optional<std::string_view> text(std::size_t row) const;

private:
  enum class Kind : std::uint8_t { null, boolean, integer, real, text };

  void set_cell(std::size_t row, Kind kind, std::uint64_t bits) {
    if (row == size()) {
      m_kinds.push_back(kind);
      m_bits.push_back(bits);
    } else {
      set_other_cell(row, kind, bits);
    }
  }
  void set_other_cell(std::size_t row, Kind kind, std::uint64_t bits);

  std::vector<Kind> m_kinds;
  /// The value itself or, for a string, its offset in `m_texts`.
  std::vector<std::uint64_t> m_bits;
  /// Each string, after four bytes that give its size.
  std::string m_texts;
};

}  // namespace markless::io

#endif  // MARKLESS_IO_COLUMN_H
