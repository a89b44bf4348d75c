// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/table_types.h>

#include <io/internal/assemble.h>
#include <io/internal/scan.h>
#include <io/internal/table_numbers.h>
#include <io/text.h>

#include <charconv>
#include <cmath>
#include <unordered_map>

namespace markless::io::internal {
namespace {

// A column as numbers.
struct Numbers {
  Column values;
  bool has_real = false, has_fraction = false, fits_double = true, are_plain = true;
  // The first row that has a separator of thousands, or a decimal comma.
  std::optional<std::size_t> with_separator;

  // A plain 1.0 is real. In 1,000 the comma is not a sign of that.
  bool are_real() const { return are_plain ? has_real : has_fraction; }
};

// Nothing unless each cell is a number by this mark, and loses nothing as one: 007 and +49 are codes, and so
// are more digits than a double holds.
std::optional<Numbers> numbers_by_mark(const Column& column, char mark) {
  Numbers numbers;
  const std::string plain = std::string("0123456789eE+-") + mark;
  for (std::size_t row = 0; row < column.size(); ++row) {
    const std::string_view cell = column.text(row).value_or(""),
                           digits = cell.substr(starts_with(cell, "-") ? 1 : 0);
    if (!column.text(row)) continue;
    if (digits.empty() || digits[0] == '+' || (digits.size() > 1 && digits[0] == '0' && is_digit(digits[1])))
      return {};
    std::int64_t integer = 0;
    if (const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), integer);
        end == cell.data() + cell.size()) {
      if (error != std::errc()) return {};
      numbers.fits_double = numbers.fits_double && is_exact_as_double(integer);
      numbers.values.set_integer(row, integer);
      continue;
    }
    const double real = parse_cell(cell, mark).value_or(HUGE_VAL);
    const bool is_plain = is_digit(digits[0]) && cell.find_first_not_of(plain) == std::string_view::npos;
    if (!(std::fabs(real) < (is_plain ? HUGE_VAL : 0x1p53))) return {};
    if (!numbers.with_separator && (!is_plain || mark == ',') && parse_double(trim(cell)) != real)
      numbers.with_separator = row;
    numbers.has_real = true;
    numbers.has_fraction = numbers.has_fraction || real != std::floor(real) || std::fabs(real) >= 0x1p53;
    numbers.are_plain = numbers.are_plain && is_plain;
    numbers.values.set(row, real);
  }
  if (numbers.values.size() == 0 || (numbers.has_real && !numbers.fits_double) ||
      !(numbers.are_plain || numbers.with_separator))
    return {};
  for (std::size_t row = 0; numbers.has_real && row < column.size(); ++row) {
    const Value value = numbers.values[row];
    if (const auto* whole = std::get_if<std::int64_t>(&value); whole != nullptr && numbers.are_real())
      numbers.values.set(row, *parse_cell(*column.text(row), mark));
    if (const auto* real = std::get_if<double>(&value); real != nullptr && !numbers.are_real())
      numbers.values.set_integer(row, static_cast<std::int64_t>(*real));
  }
  return numbers;
}

// Two cells that differ as text and not as numbers. One of them is not in its shortest form.
std::optional<std::string> two_spellings(const Column& column, const Numbers& numbers) {
  std::unordered_map<Value, std::string_view> long_forms;
  for (std::size_t row = 0; numbers.has_real && row < column.size(); ++row) {
    const std::string_view cell = column.text(row).value_or("");
    if (!cell.empty() && (!numbers.are_plain || cell.back() == '0' || cell.size() > 20 ||
                          !is_digit(cell.back()) || cell.find('e') != cell.find('E')))
      long_forms.emplace(numbers.values[row], cell);
  }
  for (std::size_t row = 0; !long_forms.empty() && row < column.size(); ++row) {
    const auto other = long_forms.find(numbers.values[row]);
    if (other != long_forms.end() && other->second != column.text(row))
      return in_quotes(other->second) + " and " + in_quotes(*column.text(row));
  }
  return std::nullopt;
}

bool make_booleans(Column& column) {
  for (std::size_t row = 0; row < column.size(); ++row) {
    if (column.text(row).value_or("true") != "true" && column.text(row) != "false") return false;
  }
  for (std::size_t row = 0; row < column.size(); ++row) {
    if (column.text(row)) column.set(row, column.text(row) == "true");
  }
  return column.size() > 0;
}

}  // namespace

void Table_column::add(std::size_t row, std::string_view cell) {
  if (m_is_whole) {
    // Only a cell that can be made again from its value.
    std::int64_t integer = 0;
    const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), integer);
    if (error == std::errc() && end == cell.data() + cell.size() &&
        (cell == "0" || cell[cell[0] == '-' ? 1 : 0] != '0'))
      return values.set_integer(row, integer);
    make_text();
  }
  values.set_text(row, cell);
}

void Table_column::make_text() {
  for (std::size_t row = 0; m_is_whole && row < values.size(); ++row) {
    if (const Value value = values[row]; value != Value()) values.set_text(row, format_value(value));
  }
  m_is_whole = false;
}

void infer_type(Layer& layer, std::size_t place, const Read_options& options, const Decimal_mark& mark) {
  Field& field = layer.fields[place];
  Column& column = layer.features.column(place);
  const auto is_named = [&](const std::string& name) -> bool { return layer.find_field(name) == place; };
  if (field.type != Field_type::string ||
      std::any_of(options.text_fields.begin(), options.text_fields.end(), is_named))
    return;
  const bool is_xml = mark.delimiter == '<';
  if (is_xml && make_booleans(column)) field.type = Field_type::boolean;
  const std::string stays = ", so the column " + in_quotes(field.name) + " stays text";
  std::optional<Numbers> numbers = numbers_by_mark(column, mark.likely);
  if (!numbers || !numbers->are_plain) {
    if (is_xml) return;
    // Cells that are not plain by the likely mark may tell it themselves.
    const std::optional<Numbers> by_comma =
        !mark.is_certain || mark.may_be_comma ? numbers_by_mark(column, ',') : std::nullopt;
    if (!mark.is_certain && mark.likely == ',') numbers = numbers_by_mark(column, '.');
    if (by_comma && mark.delimiter == ';') numbers = by_comma;
    for (std::size_t row = 0; numbers && by_comma && row < column.size(); ++row) {
      if (numbers->values[row] == by_comma->values[row]) continue;
      row = numbers->with_separator.value_or(row);
      return layer.warn(layer.features.label(row) + ": " + in_quotes(*column.text(row)) +
                        " may have a decimal comma or a thousands separator" + stays +
                        "; give --decimal point or --decimal comma");
    }
  }
  if (!numbers) return;
  if (const std::optional<std::string> cells = two_spellings(column, *numbers))
    return layer.warn(*cells + " would be one number" + stays + "; --text says so without this warning",
                      "spelling");
  if (!mark.is_certain && mark.delimiter == ';' && numbers->are_plain && !numbers->with_separator &&
      numbers->has_real && numbers_by_mark(column, ','))
    layer.warn("the column " + in_quotes(field.name) +
                   " is read with decimal points; if they separate thousands, give --decimal comma",
               "points");
  field.type = numbers->are_real() ? Field_type::real : Field_type::integer;
  column = std::move(numbers->values);
}

}  // namespace markless::io::internal
