// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/assemble.h>
#include <io/internal/readers.h>
#include <io/internal/scan.h>
#include <io/internal/table_layout.h>
#include <io/internal/table_numbers.h>
#include <io/internal/table_rows.h>
#include <io/text.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

namespace markless::io::internal {
namespace {

// A cell as a number where that loses nothing, or else null: 007 and +49 are codes, and so are more digits
// than a double holds.
Value attribute_number(std::string_view cell, char mark) {
  const std::string_view digits = cell.substr(starts_with(cell, "-") ? 1 : 0);
  if (digits.empty() || !is_digit(digits[0]) ||
      (digits.size() > 1 && digits[0] == '0' && is_digit(digits[1]))) {
    return {};
  }
  std::int64_t integer = 0;
  const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), integer);
  if (end == cell.data() + cell.size()) return error == std::errc() ? Value(integer) : Value();
  if (cell.find_first_not_of(std::string("0123456789eE+-") + mark) != std::string_view::npos) return {};
  const auto real = parse_cell(cell, mark);
  return real && std::isfinite(*real) ? Value(*real) : Value();
}

// Turns a column of strings into numbers, if all of them are.
void infer_type(Layer& layer, std::size_t column, char mark) {
  bool has_integer = false, has_real = false, fits_double = true;
  for (const Feature& feature : layer.features) {
    const auto* const cell = std::get_if<std::string>(&feature.values[column]);
    if (cell == nullptr) continue;
    const Value number = attribute_number(*cell, mark);
    if (const auto* integer = std::get_if<std::int64_t>(&number)) {
      has_integer = true;
      fits_double = fits_double && is_exact_as_double(*integer);
    } else if (std::holds_alternative<double>(number)) {
      has_real = true;
    } else {
      return;
    }
  }
  if (has_real ? !fits_double : !has_integer) return;
  layer.fields[column].type = has_real ? Field_type::real : Field_type::integer;
  for (Feature& feature : layer.features) {
    Value& value = feature.values[column];
    if (const auto* cell = std::get_if<std::string>(&value)) {
      value = has_real ? Value(*parse_cell(*cell, mark)) : attribute_number(*cell, mark);
    }
  }
}

// All the cells of a column of text by one mark, if they are numbers then. Codes such as 007 and +49 are not.
std::optional<std::vector<double>> numbers_by_mark(const Layer& layer, std::size_t column, char mark) {
  std::vector<double> numbers;
  for (const Feature& feature : layer.features) {
    const auto* const cell = std::get_if<std::string>(&feature.values[column]);
    if (cell == nullptr) continue;
    const std::optional<double> number = parse_cell(*cell, mark);
    const bool is_code =
        starts_with(*cell, "+") || (cell->size() > 1 && cell->front() == '0' && is_digit((*cell)[1]));
    if (!number || is_code || !(std::fabs(*number) < 0x1p53)) return std::nullopt;
    numbers.push_back(*number);
  }
  return numbers;
}

// Turns a column of text into numbers, if all its cells are numbers and some set their thousands apart or
// have a decimal comma. `mark` is that of the coordinates, if they or an option leave no doubt.
void infer_separators(Layer& layer, std::size_t column, std::optional<char> mark, char delimiter) {
  const auto has_separator = [column, mark](const Feature& feature) -> bool {
    const auto* const cell = std::get_if<std::string>(&feature.values[column]);
    return cell != nullptr &&
           (!parse_double(trim(*cell)) || (mark == ',' && cell->find('.') != std::string::npos));
  };
  if (layer.fields[column].type != Field_type::string) return;
  std::optional<std::vector<double>> numbers = numbers_by_mark(layer, column, mark.value_or('.'));
  const std::optional<std::vector<double>> by_comma =
      mark ? std::nullopt : numbers_by_mark(layer, column, ',');
  if (by_comma && delimiter == ';') numbers = by_comma;
  const auto example = numbers ? std::find_if(layer.features.begin(), layer.features.end(), has_separator)
                               : layer.features.end();
  if (!numbers || example == layer.features.end()) return;
  if (by_comma && *by_comma != *numbers) {
    layer.warnings.push_back(
        layer.source + ": " + example->label + ": " + in_quotes(format_value(example->values[column])) +
        " may have a decimal comma or a thousands separator, so the column " +
        in_quotes(layer.fields[column].name) + " stays text; give --decimal point or --decimal comma");
    return;
  }
  const bool are_whole =
      std::all_of(numbers->begin(), numbers->end(), [](double x) -> bool { return x == std::floor(x); });
  layer.fields[column].type = are_whole ? Field_type::integer : Field_type::real;
  auto number = numbers->begin();
  for (Feature& feature : layer.features) {
    if (std::holds_alternative<std::string>(feature.values[column]))
      feature.values[column] = are_whole ? Value(static_cast<std::int64_t>(*number++)) : Value(*number++);
  }
}

// Only a warning, because a place may have such a name.
void warn_of_totals(Layer& layer) {
  if (layer.features.size() < 2) return;
  const Feature& last = layer.features.back();
  for (const Value& value : last.values) {
    const std::string text = lower(format_value(value));
    if (text != "total" && text != "totals" && text != "grand total" && text != "sum") continue;
    layer.warnings.push_back(layer.source + ": " + last.label +
                             ": read as a point, but looks like a row of totals; if it is one, delete it");
    return;
  }
}

class Table_reader {
public:
  Table_reader(std::string_view text, const Read_options& options, Layer& layer)
      : m_text(text), m_layout(detect_layout(text, options, layer)), m_layer(layer) {}

  void read(const std::string& decimal) {
    Mark_detector detector;
    std::vector<bool> filled(m_layout.width);
    std::size_t rows = 0;
    for_each_row([&](const Row& row) {
      check_width(row);
      check_attribute_count(++rows, m_layout.width - (m_layout.geometry ? 1 : 2));
      if (!m_layout.geometry) {
        for (const std::size_t column : {m_layout.x, m_layout.y})
          detector.observe(row.cell(column), row.line);
      }
      for (std::size_t i = 0; i < m_layout.width; ++i) filled[i] = filled[i] || !row.cell(i).empty();
    });
    if (m_layout.stated_count && *m_layout.stated_count != rows) {
      throw Input_error(m_layer.source, "the line above the points announces " +
                                            std::to_string(*m_layout.stated_count) +
                                            " of them, but there are " + std::to_string(rows));
    }
    if (decimal.empty()) {
      if (!m_layout.geometry) m_mark = detector.decide(m_layout.delimiter, m_layer);
    } else {
      m_mark = decimal == "comma" || decimal == "," ? ',' : '.';
    }
    add_fields(filled);
    m_layer.features.reserve(rows);
    for_each_row([&](const Row& row) { add_row(row); });
    for (std::size_t i = 0; i < m_layer.fields.size(); ++i) {
      infer_type(m_layer, i, m_mark);
      // WKT has decimal points whatever the other columns have.
      if (m_layout.geometry && decimal.empty() && m_layout.delimiter == ';') infer_type(m_layer, i, ',');
      infer_separators(m_layer, i,
                       decimal.empty() && !detector.is_certain() ? std::nullopt : std::optional(m_mark),
                       m_layout.delimiter);
    }
    if (!m_layout.geometry) warn_of_totals(m_layer);
  }

private:
  template <class Visit>
  void for_each_row(Visit visit) const {
    Row_reader reader(m_text, m_layout.delimiter);
    Row row;
    try {
      while (reader.next(row)) {
        // Files that were joined repeat the header.
        if (row.line >= m_layout.first_line && !is_remark(row) && row.cells != m_layout.header) visit(row);
      }
    } catch (const Content_error& error) {
      throw Input_error(line_place(m_layer.source, row.line), error.what());
    }
  }

  // A first cell such as #12 or #ff0000, in a row that is otherwise a feature, is an attribute.
  bool is_remark(const Row& row) const {
    if (row.is_comment && m_layout.geometry) {
      return row.cell(0) == "#" || starts_with(row.cell(0), "# ") || row.cells.size() != m_layout.width ||
             *m_layout.geometry == 0 ||
             !(row.cell(*m_layout.geometry).empty() || starts_wkt(row.cell(*m_layout.geometry)));
    }
    return row.is_comment && (m_layout.delimiter == ' ' || starts_with(row.cell(0), "# ") ||
                              row.cells.size() != m_layout.width || m_layout.x == 0 || m_layout.y == 0 ||
                              !(is_number(row.cell(m_layout.x)) || is_number(row.cell(m_layout.y))));
  }

  void check_width(const Row& row) {
    if (row.width() <= m_layout.width && row.cells.size() >= m_needed) return;
    const std::string counts = std::to_string(row.cells.size()) + " cells in a table of " +
                               std::to_string(m_layout.width) + " columns";
    if (row.width() > m_layout.width) {
      throw Content_error(counts + "; a cell that holds the delimiter needs quotation marks");
    }
    if (!row.is_terminated) throw Content_error(counts + "; the file seems to be truncated");
    if (!std::exchange(m_warned, true)) {
      m_layer.warnings.push_back(line_place(m_layer.source, row.line) + ": " + counts +
                                 "; the missing cells are taken to be the last ones");
    }
  }

  // Spreadsheets pad a table with columns that have neither name nor content.
  void add_fields(const std::vector<bool>& filled) {
    Unique_names names;
    for (std::size_t i = 0; i < m_layout.width; ++i) {
      const std::string name(m_layout.header.empty() ? "" : trim(m_layout.header[i]));
      const bool is_geometry =
          m_layout.geometry ? i == *m_layout.geometry : i == m_layout.x || i == m_layout.y;
      if (is_geometry || (name.empty() && !filled[i])) continue;
      m_attributes.push_back(i);
      m_layer.fields.push_back({names.claim(name.empty() ? "field_" + std::to_string(i + 1) : name)});
    }
  }

  std::string column_name(std::size_t column) const {
    return "column " +
           (m_layout.header.empty() ? std::to_string(column + 1) : in_quotes(m_layout.header[column]));
  }

  double coordinate(const Row& row, std::size_t column) const {
    const std::string_view cell = row.cell(column);
    if (const auto value = parse_cell(cell, m_mark)) return *value;
    const std::string name = column_name(column);
    if (cell.empty()) throw Content_error(name + " is empty");
    throw Content_error(in_quotes(cell) + " in " + name + " is not a number" +
                        (is_number(cell) ? " with that --decimal mark" : ""));
  }

  // Whole numbers for x and y say nothing of the decimal mark, but semicolons do.
  std::optional<double> height(const Row& row) const {
    if (!m_layout.z) return std::nullopt;
    const std::optional<double> z = parse_cell(row.cell(*m_layout.z), m_mark);
    return z || m_layout.delimiter != ';' ? z : parse_cell(row.cell(*m_layout.z), ',');
  }

  Feature geometry(const Row& row, std::size_t column) {
    const std::string_view cell = trim(row.cell(column));
    if (cell.empty()) return {};
    if (!starts_wkt(cell))
      throw Content_error(in_quotes(cell) + " in " + column_name(column) + " is not WKT");
    try {
      return parse_wkt_cell(cell, m_srid, m_layer);
    } catch (const Content_error& error) {
      throw Content_error(column_name(column) + ": " + error.what());
    }
  }

  void add_row(const Row& row) {
    Feature feature;
    if (m_layout.geometry) {
      feature = geometry(row, *m_layout.geometry);
    } else if (!row.cell(m_layout.x).empty() || !row.cell(m_layout.y).empty()) {
      const double x = coordinate(row, m_layout.x);
      feature.points = {finite_point(x, coordinate(row, m_layout.y), height(row))};
    }
    feature.label = line_label(row.line);
    feature.values.reserve(m_attributes.size());
    for (const std::size_t column : m_attributes) {
      feature.values.push_back(row.cell(column).empty() ? Value() : Value(row.cells[column]));
    }
    add_feature(m_layer, std::move(feature));
  }

  std::string_view m_text;
  const Table_layout m_layout;
  Layer& m_layer;
  std::vector<std::size_t> m_attributes;
  // A row may leave out the unnamed columns at the end of a header.
  const std::size_t m_needed = m_layout.header.empty() ? m_layout.width : Row{m_layout.header}.width();
  std::size_t m_srid = 0;
  char m_mark = '.';
  bool m_warned = false;
};

}  // namespace

void parse_table(std::string_view text, const Read_options& options, Layer& layer) {
  Table_reader(text, options, layer).read(lower(options.decimal));
}

}  // namespace markless::io::internal
