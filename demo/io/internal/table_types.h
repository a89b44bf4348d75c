// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_TABLE_TYPES_H
#define MARKLESS_IO_INTERNAL_TABLE_TYPES_H

#include <io/read.h>

// Finding the types of attributes that a file has only as text.
namespace markless::io::internal {

/// The cells of a column while they are read. Plain whole numbers, such as identifiers, are kept as integers
/// until a cell of another kind comes.
class Table_column {
public:
  void add(std::size_t row, std::string_view cell);
  Field_type type() const {
    return m_is_whole && values.size() > 0 ? Field_type::integer : Field_type::string;
  }

  void make_text();

  Column values;

private:
  bool m_is_whole = true;
};

/// What is known of the decimal mark of a file.
struct Decimal_mark {
  char likely;
  /// The coordinates or an option leave no doubt.
  bool is_certain;
  /// What parts the cells: `<` in XML.
  char delimiter;
  /// The comma is tried too, after the point.
  bool may_be_comma = false;
};

/// Turns a field of text into numbers if all its cells are numbers. It stays text, with a warning, if they
/// can be read in two ways or two different cells are one number. In XML, "true" and "false" are Booleans.
void infer_type(Layer& layer, std::size_t field, const Read_options& options, const Decimal_mark& mark);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_TABLE_TYPES_H
