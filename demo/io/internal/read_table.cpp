// SPDX-License-Identifier: GPL-3.0-or-later
// Our own parser: several times as fast as GDAL's, which also finds no titles, decimal marks or faulty lines.
#include <io/internal/assemble.h>
#include <io/internal/limits.h>
#include <io/internal/readers.h>
#include <io/internal/scan.h>
#include <io/internal/table_layout.h>
#include <io/internal/table_numbers.h>
#include <io/internal/table_rows.h>
#include <io/internal/table_types.h>
#include <io/text.h>

#include <algorithm>
#include <exception>
#include <utility>

namespace markless::io::internal {
namespace {

bool is_geometry(std::string_view cell) { return starts_wkt(cell) || !wkb_digits(cell).empty(); }

// Only a warning, because a place may have such a name.
void warn_of_totals(Layer& layer) {
  if (layer.features.size() < 2) return;
  const Feature last = layer.features.back();
  for (const Value& value : last.values) {
    const std::string text = lower(format_value(value));
    if (text != "total" && text != "totals" && text != "grand total" && text != "sum") continue;
    layer.warn(last.label + ": read as a point, but looks like a row of totals; if it is one, delete it");
    return;
  }
}

class Table_reader {
public:
  Table_reader(std::string_view text, const Read_options& options, Layer& layer, bool is_sheet)
      : m_text(text),
        m_is_sheet(is_sheet),
        m_layout(detect_layout(text, options, layer)),
        m_layer(layer),
        m_filled(m_layout.width) {
    for (std::size_t i = 0; i < m_layout.width; ++i) {
      if (m_layout.geometry ? i != *m_layout.geometry : i != m_layout.x && i != m_layout.y)
        m_attributes.push_back(i);
    }
  }

  // The decimal mark is known only at the end. So the rows are read by the likely one, and again if that was
  // wrong. A table that may be over the limit is only counted at first.
  void read(const Read_options& options) {
    const std::string decimal = lower(options.decimal);
    const bool guesses = decimal.empty() && !m_layout.geometry;
    m_mark = (guesses ? m_layout.delimiter == ';' : decimal == "comma" || decimal == ",") ? ',' : '.';
    m_most_rows = std::min(line_at(m_text, m_text.size()), m_text.size() / 4 + 1);
    const bool is_small = m_most_rows * m_attributes.size() <= max_values;
    read_rows(is_small);
    const char mark = guesses ? m_detector.decide(m_layout.delimiter, m_layer) : m_mark;
    if (std::exchange(m_mark, mark) != mark || !is_small) read_rows(true);
    if (m_fault) std::rethrow_exception(m_fault);
    // WKT has decimal points whatever the other columns have.
    const bool may_be_comma = m_layout.geometry && decimal.empty() && m_layout.delimiter == ';';
    add_fields(options,
               {m_mark, !decimal.empty() || m_detector.is_certain(), m_layout.delimiter, may_be_comma});
    if (m_remarks > 0)
      m_layer.warn(line_label(m_first_remark) +
                   ": rows that begin with # are comments; those that have coordinates, and are left out: " +
                   std::to_string(m_remarks));
    if (!m_layout.geometry) warn_of_totals(m_layer);
  }

private:
  // A fault in a geometry is kept in `m_fault`, since another mark may mend it and a fault of the whole table
  // says more.
  void read_rows(bool keeps_them) {
    m_fault = nullptr;
    m_layer.features = {};
    m_layer.skipped = m_remarks = 0;
    m_columns.assign(m_attributes.size(), {});
    if (keeps_them) m_layer.features.reserve(m_most_rows);
    if (keeps_them && !m_columns.empty()) m_columns.front().values.reserve(m_most_rows);
    std::size_t rows = 0;
    for_each_row([&](const Row& row) {
      check_width(row);
      if (++rows * m_attributes.size() > max_values) check_attribute_count(rows, m_attributes.size());
      if (keeps_them && !m_fault) {
        try {
          return add_row(row, rows);
        } catch (const Content_error& error) {
          m_fault = std::make_exception_ptr(Input_error(line_place(m_layer.source, row.line), error.what()));
        }
      }
      if (m_layout.geometry) return;
      for (const std::size_t column : {m_layout.x, m_layout.y})
        m_detector.observe(row.cell(column), row.line);
    });
    if (m_layout.stated_count && *m_layout.stated_count != rows) {
      throw Input_error(m_layer.source, "the line above the points announces " +
                                            std::to_string(*m_layout.stated_count) +
                                            " of them, but there are " + std::to_string(rows));
    }
  }

  template <class Visit>
  void for_each_row(Visit visit) {
    Row_reader reader(m_text, m_layout.delimiter);
    Row row;
    try {
      while (reader.next(row)) {
        // Files that were joined repeat the header.
        if (row.line >= m_layout.first_line && !is_remark(row) && row.cells != m_header.cells) {
          visit(row);
        } else if (row.is_comment && has_coordinates(row) && m_remarks++ == 0) {
          m_first_remark = row.line;
        }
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
             !(row.cell(*m_layout.geometry).empty() || is_geometry(row.cell(*m_layout.geometry)));
    }
    return row.is_comment && (m_layout.delimiter == ' ' || starts_with(row.cell(0), "# ") ||
                              row.cells.size() != m_layout.width || m_layout.x == 0 || m_layout.y == 0 ||
                              !(is_number(row.cell(m_layout.x)) || is_number(row.cell(m_layout.y))));
  }

  bool has_coordinates(Row comment) const {
    comment.cells[0] = trim(comment.cells[0].substr(1));
    if (m_layout.delimiter == ' ' && comment.cells[0].empty()) comment.cells.erase(comment.cells.begin());
    if (m_layout.geometry) return is_geometry(comment.cell(*m_layout.geometry));
    return is_number(comment.cell(m_layout.x)) && is_number(comment.cell(m_layout.y));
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
      m_layer.warn(line_label(row.line) + ": " + counts +
                   "; the missing cells are taken to be the last ones");
    }
  }

  // Spreadsheets pad a table with columns that have neither name nor content.
  void add_fields(const Read_options& options, const Decimal_mark& mark) {
    Unique_names names;
    for (std::size_t i = 0; i < m_attributes.size(); ++i) {
      const std::string name(trim(m_header.cell(m_attributes[i])));
      if (name.empty() && m_filled[i] == Filled::no) continue;
      if (m_filled[i] == Filled::with_text) m_columns[i].make_text();
      m_layer.fields.push_back(
          {names.claim(name.empty() ? "field_" + std::to_string(m_attributes[i] + 1) : name),
           m_columns[i].type()});
      m_layer.features.column(m_layer.fields.size() - 1) = std::move(m_columns[i].values);
      if (m_filled[i] != Filled::with_text)
        infer_type(m_layer, m_layer.fields.size() - 1, options,
                   m_is_sheet ? Decimal_mark{'.', true, '\t'} : mark);
    }
  }

  std::string column_name(std::size_t column) const {
    return "column " +
           (m_layout.header.empty() ? std::to_string(column + 1) : in_quotes(m_layout.header[column]));
  }

  double coordinate(const Row& row, std::size_t column) {
    const std::string_view cell = row.cell(column);
    if (m_mark == '.' && m_detector.has_seen_point()) {
      if (const auto value = parse_double(cell)) return *value;
    }
    m_detector.observe(cell, row.line);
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
    if (!is_geometry(cell))
      throw Content_error(in_quotes(cell) + " in " + column_name(column) +
                          " is not WKT, or WKB in hexadecimal");
    try {
      return parse_wkt_cell(cell, m_srid, m_layer);
    } catch (const Content_error& error) {
      throw Content_error(column_name(column) + ": " + error.what());
    }
  }

  void add_row(const Row& row, std::size_t number) {
    const std::size_t place = m_layer.features.size();
    if (m_layout.geometry) {
      Feature feature = geometry(row, *m_layout.geometry);
      feature.label = line_label(row.line);
      add_feature(m_layer, std::move(feature));
    } else if (row.cell(m_layout.x).empty() && row.cell(m_layout.y).empty()) {
      ++m_layer.skipped;
    } else {
      const double x = coordinate(row, m_layout.x);
      m_layer.features.push_point(finite_point(x, coordinate(row, m_layout.y), height(row)), number,
                                  row.line);
    }
    for (std::size_t i = 0; i < m_attributes.size(); ++i) {
      const std::string_view cell = row.cell(m_attributes[i]);
      if (cell.empty()) continue;
      // Only a cell that has quotation marks of its own is a copy, and that is no number.
      const bool is_text =
          m_is_sheet && (!is_number(cell) || cell.data() == m_text.data() || cell.data()[-1] == '"');
      m_filled[i] = std::max(m_filled[i], is_text ? Filled::with_text : Filled::yes);
      if (place < m_layer.features.size()) m_columns[i].add(place, cell);
    }
  }

  std::string_view m_text;
  const bool m_is_sheet;
  const Table_layout m_layout;
  const Row m_header = Row::of(m_layout.header);
  Layer& m_layer;
  // The columns of the table that are not its geometry, and their cells.
  std::vector<std::size_t> m_attributes;
  std::vector<Table_column> m_columns;
  enum class Filled : char { no, yes, with_text };
  std::vector<Filled> m_filled;
  // A row may leave out the unnamed columns at the end of a header.
  const std::size_t m_needed = m_layout.header.empty() ? m_layout.width : m_header.width();
  Mark_detector m_detector;
  std::exception_ptr m_fault;
  std::size_t m_most_rows = 0, m_srid = 0, m_remarks = 0, m_first_remark = 0;
  char m_mark = '.';
  bool m_warned = false;
};

}  // namespace

void parse_table(std::string_view text, const Read_options& options, Layer& layer, bool is_sheet) {
  Table_reader(text, options, layer, is_sheet).read(options);
}

}  // namespace markless::io::internal
