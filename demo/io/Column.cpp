// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/Column.h>

#include <boost/numeric/conversion/cast.hpp>

#include <cstring>

namespace markless::io {

void Column::reserve(std::size_t rows) {
  m_kinds.reserve(rows);
  m_bits.reserve(rows);
}

void Column::set_other_cell(std::size_t row, Kind kind, std::uint64_t bits) {
  if (row > size()) {
    m_kinds.resize(row + 1);
    m_bits.resize(row + 1);
  }
  m_kinds[row] = kind;
  m_bits[row] = bits;
}

void Column::set_text(std::size_t row, std::string_view text) {
  const std::uint32_t size = boost::numeric_cast<std::uint32_t>(text.size());
  set_cell(row, Kind::text, m_texts.size());
  m_texts.append(reinterpret_cast<const char*>(&size), sizeof size).append(text);
}

void Column::set(std::size_t row, const Value& value) {
  if (const auto* text = std::get_if<std::string>(&value)) return set_text(row, *text);
  if (const auto* integer = std::get_if<std::int64_t>(&value)) return set_integer(row, *integer);
  if (const auto* flag = std::get_if<bool>(&value)) return set_cell(row, Kind::boolean, *flag ? 1 : 0);
  if (const auto* real = std::get_if<double>(&value)) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, real, sizeof bits);
    return set_cell(row, Kind::real, bits);
  }
  if (row < size()) m_kinds[row] = Kind::null;
}

std::optional<std::string_view> Column::text(std::size_t row) const {
  if (row >= size() || m_kinds[row] != Kind::text) return std::nullopt;
  const char* const start = m_texts.data() + m_bits[row];
  std::uint32_t size = 0;
  std::memcpy(&size, start, sizeof size);
  return std::string_view(start + sizeof size, size);
}

void Column::load(std::size_t row, Value& value) const {
  switch (row < size() ? m_kinds[row] : Kind::null) {
    case Kind::null:
      value = std::monostate();
      return;
    case Kind::boolean:
      value = m_bits[row] != 0;
      return;
    case Kind::integer:
      value = static_cast<std::int64_t>(m_bits[row]);
      return;
    case Kind::real:
      std::memcpy(&value.emplace<double>(), &m_bits[row], sizeof(double));
      return;
    case Kind::text:
      if (!std::holds_alternative<std::string>(value)) value.emplace<std::string>();
      std::get<std::string>(value) = *text(row);
  }
}

Value Column::operator[](std::size_t row) const {
  Value value;
  load(row, value);
  return value;
}

}  // namespace markless::io
