// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/table_layout.h>

#include <io/internal/assemble.h>
#include <io/internal/scan.h>
#include <io/internal/table_geometry.h>
#include <io/internal/table_numbers.h>
#include <io/internal/table_rows.h>

#include <algorithm>
#include <array>
#include <set>
#include <utility>

namespace markless::io::internal {
namespace {

using Columns = std::vector<std::size_t>;

// 2 if a column's name is one of `names`, apart from case, punctuation and a unit in brackets; 1 if one of
// its words is, as in stop_lon; otherwise 0.
int name_rank(std::string_view cell, const std::set<std::string>& names) {
  constexpr std::size_t longest_name = 1000;
  if (cell.size() > longest_name) return 0;
  std::string joined, word;
  bool has_word = false;
  for (const char c : lower(cell.substr(0, cell.find_first_of("([", 1))) + ' ') {
    if (is_letter(c) || is_digit(c) || static_cast<unsigned char>(c) >= 0x80) {
      word += c;
    } else {
      has_word = has_word || names.count(word) > 0;
      joined += word;
      word.clear();
    }
  }
  return names.count(joined) > 0 ? 2 : (has_word ? 1 : 0);
}

// Of x (axis 0) or of y (axis 1).
const std::set<std::string>& axis_names(int axis) {
  static const std::array<std::set<std::string>, 2> names = {
      {{"x", "lon", "lng", "long", "longitude", "easting", "east", "xcoord", "decimallongitude"},
       {"y", "lat", "latitude", "northing", "north", "ycoord", "decimallatitude"}}};
  return names[axis];
}

// The columns of a header that may hold an axis.
Columns named_columns(const Row& row, int axis, const Read_options& options) {
  const std::string wanted = lower(trim(axis == 0 ? options.x_column : options.y_column));
  Columns columns;
  int best = 1;
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    const int rank = wanted.empty() ? name_rank(row.cells[i], axis_names(axis))
                                    : static_cast<int>(lower(trim(row.cells[i])) == wanted);
    if (rank > best) columns.clear();
    if (rank >= best) columns.push_back(i);
    best = std::max(best, rank);
  }
  return columns;
}

bool chooses_by_number(const Read_options& options) {
  return parse_count(options.x_column) && parse_count(options.y_column);
}

bool names_both_axes(const Row& row, const Read_options& options) {
  if (chooses_by_number(options)) return false;
  const Columns x = named_columns(row, 0, options), y = named_columns(row, 1, options);
  return !x.empty() && !y.empty() && x != y;
}

Columns numeric_columns(const Row& row) {
  Columns columns;
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    if (is_number(row.cells[i])) columns.push_back(i);
  }
  return columns;
}

// The first rows as one delimiter splits them, and how much they look like points.
struct Sample {
  char delimiter;
  std::vector<Row> rows;
  std::size_t score = 0;
  bool only_numbers = true;
  std::string fault;
};

Sample take_sample(std::string_view text, char delimiter, const Read_options& options, const Layer& layer) {
  constexpr std::size_t most_rows = 200, most_comments = 1000;
  Sample sample{delimiter, {}, 0, true, {}};
  Row_reader reader(text, delimiter);
  Row row;
  std::size_t comments = 0;
  try {
    while (sample.rows.size() < most_rows + comments && reader.next(row)) {
      if (row.is_comment && comments == most_comments) continue;
      if (row.is_comment) {
        ++comments;
        // NumPy and gnuplot write the header as a comment.
        if (delimiter == ' ' && row.cells.front() == "#") row.cells.erase(row.cells.begin());
      } else if (const std::size_t numbers = numeric_columns(row).size(); numbers >= 2) {
        ++sample.score;
        sample.only_numbers = sample.only_numbers && numbers == row.cells.size();
      } else if (sample.score == 0 && names_both_axes(row, options)) {
        ++sample.score;
      }
      sample.rows.push_back(row);
    }
  } catch (const Content_error& error) {
    // Under the wrong delimiter this means nothing. Under the right one it recurs when the rows are read.
    sample.fault = line_place(layer.source, row.line) + ": " + error.what();
  }
  return sample;
}

// All that are possible, unless the first line states one in Excel's way.
std::string_view delimiters_of(std::string_view text) {
  const bool is_stated = lower(text.substr(0, 4)) == "sep=" && text.size() > 5 && text[5] == '\n';
  return is_stated ? text.substr(4, 1) : "\t;|, ";
}

Sample best_sample(std::string_view text, const Read_options& options, const Layer& layer) {
  const std::string_view delimiters = delimiters_of(text);
  if (delimiters.size() == 1) return take_sample(text, delimiters.front(), options, layer);
  std::vector<Sample> samples;
  std::size_t best = 0;
  for (const char delimiter : delimiters) {
    samples.push_back(take_sample(text, delimiter, options, layer));
    best = std::max(best, samples.back().score);
  }
  if (best == 0) return samples[3];
  // Commas and spaces occur within cells, so they often split rows into numbers by chance. The others do not.
  const Sample& chosen = *std::find_if(samples.begin(), samples.end(), [&](const Sample& sample) {
    return sample.score * (sample.delimiter == ',' || sample.delimiter == ' ' ? 1 : 2) >= best;
  });
  // "1,5 2,5" has decimal commas, and aligned columns mix spaces with tabs.
  const Sample& spaces = samples.back();
  const bool prefer_spaces = spaces.only_numbers && spaces.score == best &&
                             (chosen.delimiter == ',' || (chosen.delimiter == '\t' && chosen.score < best));
  return prefer_spaces ? spaces : chosen;
}

class Layout_finder {
public:
  Layout_finder(Sample sample, const Read_options& options, Layer& layer)
      : m_sample(std::move(sample)), m_options(options), m_layer(layer) {
    m_layout.delimiter = m_sample.delimiter;
  }

  Table_layout find(std::string_view text) {
    if (find_named_header()) return with_heights();
    if (const auto line = m_options.x_column.empty() ? find_line_with_wkt(text) : std::nullopt) {
      throw Input_error(line_place(m_layer.source, *line),
                        "WKT that does not fill one cell; it is incomplete, or needs quotation marks");
    }
    find_by_numbers();
    return with_heights();
  }

private:
  using Row_iterator = std::vector<Row>::const_iterator;

  [[noreturn]] void fail(const Row& row, const std::string& cause) const {
    throw Input_error(line_place(m_layer.source, row.line), cause);
  }

  // The column named z, or the third one of an .xyz file that has no header.
  Table_layout with_heights() {
    const std::vector<std::string>& header = m_layout.header;
    const auto is_z = [](const std::string& name) -> bool { return name_rank(name, {"z", "zcoord"}) == 2; };
    const std::size_t z =
        header.empty() ? 2 : std::find_if(header.begin(), header.end(), is_z) - header.begin();
    const bool is_xyz = content_extension(m_layer.source) == "xyz" || lower(m_options.format) == "xyz";
    if (z < m_layout.width && z != m_layout.x && z != m_layout.y && (is_xyz || !header.empty()))
      m_layout.z = z;
    return m_layout;
  }

  Row_iterator first_numeric_row(Row_iterator from) const {
    return std::find_if(from, m_sample.rows.end(),
                        [](const Row& row) { return !row.is_comment && numeric_columns(row).size() >= 2; });
  }

  void set_header(const Row& row) {
    m_layout.header = row.strings();
    m_layout.width = row.cells.size();
    m_layout.first_line = row.line + 1;
  }

  // A title may mention x and y too, so the header is the last such row above the points.
  bool find_named_header() {
    const Row* header = nullptr;
    Columns x, y;
    for (auto row = m_sample.rows.begin(); row != m_sample.rows.end(); ++row) {
      const auto has_point = [&](const Row& other) {
        return !other.is_comment && (is_number(other.cell(x.front())) || is_number(other.cell(y.front())));
      };
      if (header != nullptr && has_point(*row)) break;
      if (!names_both_axes(*row, m_options)) continue;
      const auto data = first_numeric_row(row + 1);
      if (row->is_comment && (data == m_sample.rows.end() || data->cells.size() != row->cells.size()))
        continue;
      // A row of points whose attributes happen to be "east" and "north".
      const Columns row_x = named_columns(*row, 0, m_options), row_y = named_columns(*row, 1, m_options);
      if (data != m_sample.rows.end() && numeric_columns(*row) == numeric_columns(*data)) break;
      if (header != nullptr && row->cells.size() < header->cells.size()) continue;
      x = row_x;
      y = row_y;
      if (std::any_of(m_sample.rows.begin(), row, [&](const Row& above) {
            return above.cells.size() == row->cells.size() && has_point(above);
          })) {
        return false;
      }
      header = &*row;
    }
    if (header == nullptr) return false;
    if (x.size() > 1 || y.size() > 1) {
      fail(*header, "several columns could hold the coordinates; choose two of " +
                        name_list(header->strings()) + " with --columns X,Y");
    }
    set_header(*header);
    m_layout.x = x.front();
    m_layout.y = y.front();
    m_layer.names_degrees = name_rank(header->cell(m_layout.y), {"lat", "latitude", "decimallatitude"}) > 0;
    return true;
  }

  void find_by_numbers() {
    const Row_iterator data = first_numeric_row(m_sample.rows.begin());
    if (data == m_sample.rows.end()) {
      if (!m_sample.fault.empty()) throw Input_error(m_sample.fault);
      throw Input_error(m_layer.source,
                        "no row has two numbers; if this is not a table of points, give its --format");
    }
    const Columns numbers = numeric_columns(*data);
    m_layout.x = numbers[0];
    m_layout.y = numbers[1];
    m_layout.width = data->cells.size();
    m_layout.first_line = data->line;
    for (auto row = m_sample.rows.begin(); row != data; ++row) {
      if (row->is_comment) continue;
      const bool is_full = row->cells.size() >= data->width();
      if (row->cells.size() == 1 && parse_count(row->cells.front())) {
        m_layout.stated_count = parse_count(row->cells.front());
      } else if (is_number(row->cell(numbers[0])) ||
                 (row->cells.size() == data->cells.size() && is_number(row->cell(numbers[1])))) {
        // A damaged point must not pass for a title.
        m_layout.first_line = row->line;
        break;
      } else if (is_full && row->width() >= 2 && row->cells.size() <= data->cells.size() + 1) {
        set_header(*row);
      }
    }
    if (m_options.x_column.empty()) return check_guess(data, numbers);
    m_layout.x = chosen_column(m_options.x_column, *data);
    m_layout.y = chosen_column(m_options.y_column, *data);
    if (m_layout.x == m_layout.y) throw Usage_error("--columns takes two different columns");
  }

  std::size_t chosen_column(const std::string& choice, const Row& data) const {
    const auto number = parse_count(choice);
    if (number && *number >= 1 && *number <= m_layout.width) return *number - 1;
    const std::vector<std::string>& header = m_layout.header;
    const auto named = std::find_if(header.begin(), header.end(),
                                    [&](const auto& name) { return lower(name) == lower(choice); });
    if (named != header.end()) return static_cast<std::size_t>(named - header.begin());
    fail(data, "no column " + in_quotes(choice) + "; --columns takes numbers from 1 to " +
                   std::to_string(m_layout.width) + (header.empty() ? "" : ", or " + name_list(header)));
  }

  // Without telling names, the first two numeric columns are x and y only if nothing speaks against it.
  void check_guess(Row_iterator data, const Columns& numbers) {
    const bool has_header = !m_layout.header.empty();
    if (numbers[1] != numbers[0] + 1 || (has_header && numbers.size() > 2)) {
      fail(*data, "cannot tell which columns hold the coordinates; give --columns X,Y with their numbers" +
                      (has_header ? " or two of " + name_list(m_layout.header) : ""));
    }
    if (has_header) {
      const Row header = Row::of(m_layout.header);
      if (named_columns(header, 0, m_options) == Columns{m_layout.y} ||
          named_columns(header, 1, m_options) == Columns{m_layout.x}) {
        std::swap(m_layout.x, m_layout.y);
      }
    } else if (numbers.size() > 2 && numbers_the_rows(data)) {
      m_layer.warn("column " + std::to_string(m_layout.x + 1) +
                   " is read as x but looks like a row number; if it is one, give --columns X,Y");
    } else if (numbers.size() > 3) {
      m_layer.warn("the first two of " + std::to_string(numbers.size()) +
                   " numeric columns are read as x and y; for others, give --columns X,Y");
    }
  }

  bool numbers_the_rows(Row_iterator data) const {
    const auto first = parse_count(data->cell(m_layout.x));
    std::size_t count = 0;
    for (auto row = data; first && row != m_sample.rows.end(); ++row) {
      if (!row->is_comment && parse_count(row->cell(m_layout.x)) != *first + count++) return false;
    }
    return count >= 3;
  }

  const Sample m_sample;
  const Read_options& m_options;
  Layer& m_layer;
  Table_layout m_layout;
};

}  // namespace

int coordinate_rank(std::string_view name) {
  return std::max(name_rank(name, axis_names(0)), name_rank(name, axis_names(1)));
}

Table_layout detect_layout(std::string_view text, const Read_options& options, Layer& layer) {
  const auto table = find_geometry_table(text, delimiters_of(text));
  if (!table) return Layout_finder(best_sample(text, options, layer), options, layer).find(text);
  const std::string column = "column " + std::to_string(table->layout.geometry.value_or(0) + 1);
  if (options.x_column.empty()) {
    const Row header = Row::of(table->layout.header);
    if (!names_both_axes(header, options) || header.cell(*table->layout.geometry) == sure_geometry_name) {
      if (table->wkt_columns > 1) {
        layer.warn("several columns hold WKT; " + column +
                   " is read as the geometry, and the others as attributes");
      }
      return table->layout;
    }
    if (table->has_shapes) {
      layer.warn("the x and y columns are read as points; to read the WKT in " + column +
                 " instead, rename them");
    }
  }
  return Layout_finder(take_sample(text, table->layout.delimiter, options, layer), options, layer).find(text);
}

}  // namespace markless::io::internal
