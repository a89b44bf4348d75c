// SPDX-License-Identifier: GPL-3.0-or-later
// Our own parser: GDAL has none for Triangle's .poly files, and CGAL's gives only a triangulation, and no
// message.
#include <io/internal/assemble.h>
#include <io/internal/readers.h>
#include <io/internal/scan.h>

#include <algorithm>
#include <utility>

namespace markless::io::internal {
namespace {

class Poly_parser {
public:
  Poly_parser(std::string_view text, Layer& layer) : m_rest(text), m_layer(layer) {}

  void parse() {
    try {
      read_vertices();
      read_segments();
      pass_over("holes");
      pass_over("regions");
      if (next_line()) throw Content_error("more lines than the counts allow");
    } catch (const Content_error& error) {
      throw Input_error(line_place(m_layer.source, m_number), error.what());
    }
    for (const Vertex& vertex : m_vertices) {
      if (!vertex.is_used) add({vertex.point}, vertex.line, vertex.marker);
    }
  }

private:
  struct Vertex {
    Point point;
    std::size_t line;
    Value marker;
    bool is_used;
  };

  bool next_line() {
    for (m_line = {}; m_line.empty() && !m_rest.empty(); ++m_number) {
      m_line = take_line(m_rest);
      m_line = trim(m_line.substr(0, m_line.find('#')));
    }
    return !m_line.empty();
  }

  void require_line(const std::string& what) {
    if (!next_line()) throw Content_error("the file ends before all its " + what + " are given");
  }

  std::size_t take_count(const char* what) { return take_number(m_line, parse_count, what); }
  std::size_t take_optional_count() { return trim(m_line).empty() ? 0 : take_count("a count"); }
  double take_real() { return take_number(m_line, parse_double, "a number"); }

  Value take_marker(bool has_markers) {
    if (!has_markers) return {};
    m_layer.fields = {{"marker", Field_type::integer}};
    if (trim(m_line).empty()) return {};
    const bool is_negative = starts_with(m_line = trim(m_line), "-");
    m_line.remove_prefix(is_negative ? 1 : 0);
    const auto size = static_cast<std::int64_t>(std::min<std::size_t>(take_count("a marker"), INT32_MAX));
    return is_negative ? -size : size;
  }

  void read_vertices() {
    require_line("vertices");
    const std::size_t count = take_count("the number of vertices of a Triangle .poly file");
    if (!trim(m_line).empty() && take_count("the dimension") != 2)
      throw Content_error("the dimension must be 2");
    if (count == 0)
      throw Content_error(
          "the vertices are in a .node file, which is not opened; put them in the place of this line");
    const std::size_t attributes = take_optional_count();
    const bool has_markers = take_optional_count() > 0;
    for (std::size_t i = 0; i < count; ++i) {
      require_line("vertices");
      const std::size_t number = take_count("the number of a vertex");
      if (i == 0) m_first = number;
      if (m_first > 1 || number != m_first + i)
        throw Content_error("vertices must be numbered in order, from 0 or 1");
      const double x = take_real(), y = take_real();
      // Terrains have their heights in the first attribute.
      const std::optional<double> z = attributes > 0 ? std::optional(take_real()) : std::nullopt;
      for (std::size_t other = 1; other < attributes; ++other) take_real();
      m_vertices.push_back({finite_point(x, y, z), m_number, take_marker(has_markers), false});
    }
  }

  Point take_end() {
    const std::size_t number = take_count("the number of a vertex");
    if (number < m_first || number - m_first >= m_vertices.size())
      throw Content_error("there is no vertex " + std::to_string(number));
    m_vertices[number - m_first].is_used = true;
    return m_vertices[number - m_first].point;
  }

  void read_segments() {
    require_line("segments");
    const std::size_t count = take_count("the number of segments");
    const bool has_markers = take_optional_count() > 0;
    for (std::size_t i = 0; i < count; ++i) {
      require_line("segments");
      take_count("the number of a segment");
      const Path ends = {take_end(), take_end()};
      add(ends, m_number, take_marker(has_markers));
    }
  }

  void pass_over(const std::string& what) {
    const std::size_t count = next_line() ? take_count("a count") : 0;
    for (std::size_t i = 0; i < count; ++i) require_line(what);
    if (count > 0) m_layer.warn("points that mark " + what + " are left out: " + std::to_string(count));
  }

  void add(const Path& corners, std::size_t line, const Value& marker) {
    add_face(m_layer, corners, line_label(line));
    if (!m_layer.fields.empty()) m_layer.features.column(0).set(m_layer.features.size() - 1, marker);
  }

  std::string_view m_rest, m_line;
  std::size_t m_number = 0, m_first = 0;
  Layer& m_layer;
  std::vector<Vertex> m_vertices;
};

}  // namespace

void parse_poly(std::string_view text, Layer& layer) { Poly_parser(text, layer).parse(); }

}  // namespace markless::io::internal
