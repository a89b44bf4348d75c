// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_TABLE_TYPES_H
#define MARKLESS_IO_INTERNAL_TABLE_TYPES_H

#include <io/layer.h>

#include <cstddef>
#include <optional>
#include <string_view>

// Finding the types of the attributes of a table.
namespace markless::io::internal {

/// The cells of a column while they are read. Plain whole numbers, such as identifiers, are kept as integers
/// until a cell of another kind comes.
class Table_column {
public:
  void add(std::size_t row, std::string_view cell);
  Field_type type() const {
    return m_is_whole && values.size() > 0 ? Field_type::integer : Field_type::string;
  }

  Column values;

private:
  bool m_is_whole = true;
};

/// Turns a field of text into numbers if all its cells are plain numbers with this decimal mark.
void infer_type(Layer& layer, std::size_t field, char mark);

/// The same if all the cells are numbers, and some set their thousands apart or have a decimal comma. `mark`
/// is that of the coordinates, if they or an option leave no doubt. Warns if the cells can be read in two
/// ways.
void infer_separators(Layer& layer, std::size_t field, std::optional<char> mark, char delimiter);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_TABLE_TYPES_H
