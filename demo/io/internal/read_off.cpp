// SPDX-License-Identifier: GPL-3.0-or-later
// Our own parser: it names the line at fault, and takes wrapped lines and joined counts, which CGAL's does
// not.
#include <io/internal/assemble.h>
#include <io/internal/readers.h>
#include <io/internal/scan.h>

#include <algorithm>
#include <optional>
#include <utility>

namespace markless::io::internal {
namespace {

// Some programs write the first count right after the keyword, as in OFF490.
std::string_view take_keyword(std::string_view& line) {
  line = trim(line);
  std::string_view rest = line;
  const std::string_view word = take_word(rest);
  const std::size_t end = lower(word).find("off"),
                    size =
                        end != std::string::npos && parse_count(word.substr(end + 3)) ? end + 3 : word.size();
  line.remove_prefix(size);
  return word.substr(0, size);
}

// What the keyword [ST][C][N][4][n]OFF says about vertices. Texture, colour and normal follow the position,
// and need no attention.
struct Off_keyword {
  bool homogeneous = false;
  bool states_dimension = false;
};

std::optional<Off_keyword> parse_keyword(std::string_view word) {
  std::string rest = lower(word);
  const auto strip = [&](std::string_view prefix) {
    const bool found = starts_with(rest, prefix);
    if (found) rest.erase(0, prefix.size());
    return found;
  };
  // Only letter case tells NOFF, with normals, from nOFF, with a dimension.
  const bool states_dimension = word.size() >= 4 && word.substr(word.size() - 4) == "nOFF";
  for (const char* prefix : {"st", "c", "n"}) strip(prefix);
  const bool homogeneous = strip("4");
  strip("n");
  if (rest != "off") return std::nullopt;
  return Off_keyword{homogeneous, states_dimension};
}

class Off_parser {
public:
  // If it `ignores_lines`, a vertex is three numbers, and nothing has a colour.
  Off_parser(std::string_view text, Layer& layer, bool ignores_lines)
      : m_rest(text), m_layer(layer), m_ignores_lines(ignores_lines) {}

  void parse() {
    try {
      const auto [vertices, faces] = read_header();
      // Nothing is reserved from the header's counts, which may be anything.
      for (std::size_t i = 0; i < vertices; ++i) {
        require_line("vertices", i, vertices);
        read_vertex();
      }
      for (std::size_t i = 0; i < faces; ++i) {
        require_line("faces", i, faces);
        read_face();
      }
      if (goes_on() || next_line())
        throw Content_error("more lines than the header's counts of vertices and faces allow");
    } catch (const Content_error& error) {
      throw Input_error(line_place(m_layer.source, m_number), error.what());
    }
    for (const Vertex& vertex : m_vertices) {
      if (!vertex.used) add_face(m_layer, {vertex.point}, line_label(vertex.line));
    }
  }

private:
  struct Vertex {
    Point point;
    std::size_t line;
    bool used;
  };

  // Moves to the next line that is more than a comment.
  bool next_line() {
    while (!m_rest.empty()) {
      ++m_number;
      m_line = take_line(m_rest);
      m_line = trim(m_line.substr(0, m_line.find('#')));
      if (!m_line.empty()) return true;
    }
    return false;
  }

  bool goes_on() const { return m_ignores_lines && !trim(m_line).empty(); }

  void require_line(const char* items, std::size_t done, std::size_t count) {
    if (goes_on() || next_line()) return;
    throw Content_error("the file ends after " + std::to_string(done) + " of " + std::to_string(count) + ' ' +
                        items);
  }

  template <class Number>
  Number take(std::optional<Number> (*parse_word)(std::string_view), const std::string& what) {
    if (m_ignores_lines && !goes_on()) next_line();
    return take_number(m_line, parse_word, what);
  }

  std::size_t take_header_count(const std::string& what) {
    if (trim(m_line).empty()) next_line();
    return take(parse_count, what);
  }

  std::pair<std::size_t, std::size_t> read_header() {
    next_line();
    std::string_view after = m_line;
    // The keyword is optional.
    if (const auto keyword = parse_keyword(take_keyword(after))) {
      if (keyword->homogeneous) throw Content_error("homogeneous coordinates (4OFF) are not supported");
      if (lower(trim(after)) == "binary") throw Content_error("binary OFF is not supported");
      m_line = after;
      if (keyword->states_dimension) m_is_plane = take_header_count("the dimension") == 2;
    }
    const std::size_t vertices = take_header_count("the number of vertices");
    const std::size_t faces = take_header_count("the number of faces");
    if (m_ignores_lines) take_header_count("the number of edges");
    return {vertices, faces};
  }

  void read_vertex() {
    const double x = take(parse_double, "a coordinate");
    const double y = take(parse_double, "a coordinate");
    const bool has_z = m_ignores_lines || !trim(m_line).empty();
    const std::optional<double> z = has_z ? std::optional(take(parse_double, "a coordinate")) : std::nullopt;
    if (m_vertices.empty()) m_has_z = has_z;
    if (m_has_z && !has_z) throw Content_error("this vertex has fewer coordinates than the first");
    m_vertices.push_back({finite_point(x, y, m_is_plane ? std::nullopt : z), m_number, false});
  }

  // A colour may follow the indices.
  void read_face() {
    const std::size_t size = take(parse_count, "the size of a face");
    Path path;
    while (path.size() < size) {
      const std::size_t index = take(parse_count, "a vertex index");
      if (index >= m_vertices.size()) {
        throw Content_error("there is no vertex " + std::to_string(index) + "; the " +
                            std::to_string(m_vertices.size()) + " vertices are numbered from 0");
      }
      m_vertices[index].used = true;
      path.push_back(m_vertices[index].point);
    }
    add_face(m_layer, std::move(path), line_label(m_number));
  }

  std::string_view m_rest, m_line;
  std::size_t m_number = 0;
  Layer& m_layer;
  bool m_ignores_lines;
  std::vector<Vertex> m_vertices;
  bool m_has_z = false, m_is_plane = false;
};

}  // namespace

bool starts_off(std::string_view line) {
  line = line.substr(0, line.find('#'));
  if (!parse_keyword(take_keyword(line))) return false;
  const std::string_view next = take_word(line);
  return next.empty() || parse_count(next) || lower(next) == "binary";
}

void parse_off(std::string_view text, Layer& layer) {
  Layer wrapped = layer;
  try {
    Off_parser(text, layer, false).parse();
  } catch (const Input_error& by_lines) {
    try {
      Off_parser(text, wrapped, true).parse();
    } catch (const Input_error&) {
      throw Input_error(by_lines.what());
    }
    layer = std::move(wrapped);
  }
}

}  // namespace markless::io::internal
