// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_TABLE_NUMBERS_H
#define MARKLESS_IO_INTERNAL_TABLE_NUMBERS_H

#include <io/layer.h>

#include <optional>
#include <string>
#include <string_view>

// Numbers as spreadsheets write them: with either decimal mark, and perhaps with thousands set apart.
namespace markless::io::internal {

/// The cell's value if `mark` ('.' or ',') is the decimal mark. Thousands may be set apart by the other mark,
/// spaces or apostrophes, in groups of exactly three digits.
std::optional<double> parse_cell(std::string_view cell, char mark);

/// Whether the cell is a number by either mark.
inline bool is_number(std::string_view cell) { return parse_cell(cell, '.') || parse_cell(cell, ','); }

/// Works out a table's decimal mark from its coordinate cells.
class Mark_detector {
public:
  void observe(std::string_view cell, std::size_t line);

  /// The mark. Throws `Input_error` if the cells disagree or leave it open; where the delimiter only makes
  /// one reading likely, adds a warning to `layer`.
  char decide(char delimiter, Layer& layer) const;

  /// Some cell has shown a decimal point beyond doubt, so a number such as 1.5 can add nothing.
  bool has_seen_point() const { return m_point.certain.has_value(); }

  /// Some cell has shown the mark beyond doubt.
  bool is_certain() const { return m_point.certain || m_comma.certain; }

private:
  struct Witness {
    std::string cell;
    std::size_t line;
  };
  // The first cell that needs the mark, such as 1.5, and the first that merely allows it, such as 1.500.
  struct Evidence {
    std::optional<Witness> certain, possible;
  };

  Evidence m_point, m_comma;
  bool m_saw_both_in_a_cell = false;
};

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_TABLE_NUMBERS_H
