// SPDX-License-Identifier: GPL-3.0-or-later
// OBJ, PLY and STL, through CGAL::IO. Its readers pass over what they do not know, and trust the counts in a
// file. So each file is checked first, and put in the one spelling that they read whole.
#include <io/internal/assemble.h>
#include <io/internal/limits.h>
#include <io/internal/readers.h>
#include <io/internal/scan.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/IO/OBJ.h>
#include <CGAL/IO/PLY.h>
#include <CGAL/IO/STL.h>
#include <boost/endian/conversion.hpp>
#include <boost/math/special_functions/nonfinite_num_facets.hpp>

#include <algorithm>
#include <cmath>
#include <set>
#include <sstream>
#include <utility>

namespace markless::io::internal {
namespace {

struct Soup {
  std::vector<CGAL::Epick::Point_3> points;
  std::vector<std::vector<std::size_t>> faces;
  bool has_heights = true;

  /// The faces, and then the vertices that are in no face.
  void add_to(Layer& layer) const {
    std::vector<bool> is_used(points.size());
    std::string label;
    const auto position = [&](std::size_t index) -> Point {
      if (index >= points.size())
        throw Content_error("a corner is none of the " + std::to_string(points.size()) + " vertices");
      is_used[index] = true;
      const CGAL::Epick::Point_3& p = points[index];
      return finite_point(p.x(), p.y(), has_heights ? std::optional(p.z()) : std::nullopt);
    };
    try {
      for (std::size_t i = 0; i < faces.size(); ++i) {
        label = "face " + std::to_string(i + 1);
        Path corners(faces[i].size());
        std::transform(faces[i].begin(), faces[i].end(), corners.begin(), position);
        add_face(layer, std::move(corners), label);
      }
      for (std::size_t i = 0; i < points.size(); ++i) {
        if (is_used[i]) continue;
        label = "vertex " + std::to_string(i + 1);
        add_face(layer, {position(i)}, label);
      }
    } catch (const Content_error& error) {
      throw Input_error(layer.source + ": " + label, error.what());
    }
  }
};

std::vector<std::string_view> words_of(std::string_view line) {
  std::vector<std::string_view> words;
  while (!trim(line).empty()) words.push_back(take_word(line));
  return words;
}

/// Appends a statement of OBJ as CGAL takes it: with single spaces, and with lines and points as small faces.
void append_statement(std::vector<std::string_view> words, std::string& plain) {
  const std::string kind = lower(words.front());
  if (kind == "curv" || kind == "surf")
    throw Content_error("free-form curves and surfaces are not supported");
  if (kind == "v") {
    const auto is_number = [](std::string_view word) -> bool {
      return std::isfinite(parse_double(word).value_or(HUGE_VAL));
    };
    if (words.size() < 3 || !std::all_of(words.begin() + 1, words.end(), is_number))
      throw Content_error("a vertex needs two or three finite numbers");
    plain.append("v ").append(words[1]).append(" ").append(words[2]).append(" ");
    plain.append(words.size() > 3 ? words[3] : "0").append("\n");
  }
  if (kind != "f" && kind != "l" && kind != "p") return;
  for (std::size_t i = 1; i < words.size(); ++i) {
    words[i] = words[i].substr(0, words[i].find('/'));
    const std::size_t number = parse_count(words[i].substr(starts_with(words[i], "-") ? 1 : 0)).value_or(0);
    if (number == 0 || number > max_file_size)
      throw Content_error(in_quotes(words[i]) + " is no number of a vertex");
  }
  const std::size_t size = kind == "f" ? words.size() - 1 : kind == "l" ? 2 : 1;
  if (words.size() <= (kind == "f" ? 3 : size)) throw Content_error("an element has too few vertices");
  for (std::size_t first = 1; first + size <= words.size(); ++first) {
    plain += 'f';
    for (std::size_t i = first; i < first + size; ++i) plain.append(" ").append(words[i]);
    plain += '\n';
  }
}

/// Rewrites the header of a PLY file. In text, every coordinate becomes a double, so that no digit is lost.
class Ply_header {
public:
  /// Removes the header from `bytes`.
  Ply_header(std::string_view& bytes, Layer& layer) : m_size(bytes.size()), m_layer(layer) {
    if (trim(take_line(bytes)) != "ply") throw Content_error("not a PLY file");
    for (;;) {
      if (bytes.empty()) throw Content_error("the file ends within its header");
      std::vector<std::string_view> words = words_of(take_line(bytes));
      if (words.empty()) continue;
      if (words[0] == "end_header") break;
      if (!keeps(words)) continue;
      for (const std::string_view word : words) text.append(word).append(" ");
      text.back() = '\n';
    }
    if (m_has_vertices && (axes.count("x") == 0 || axes.count("y") == 0))
      throw Content_error("its vertices have no x and y");
    text += "end_header\n";
  }

  std::string text = "ply\n";
  std::set<std::string_view> axes;

private:
  bool keeps(std::vector<std::string_view>& words) {
    static const std::set<std::string_view> types = {
        "char", "uchar", "short", "ushort", "int",   "uint",   "float",   "double",
        "int8", "uint8", "int16", "uint16", "int32", "uint32", "float32", "float64"};
    if (words[0] == "format" && words.size() == 3) {
      m_is_text = words[1] == "ascii";
      return true;
    }
    if (words[0] == "element" && words.size() == 3) {
      m_element = words[1];
      m_count = parse_count(words[2]).value_or(m_size + 1);
      if (m_count > m_size)
        throw Content_error("the file is too short for " + in_quotes(words[2]) + " elements");
      m_has_vertices = m_has_vertices || (is_of_vertices() && m_count > 0);
      if (m_element == "edge" && m_count > 0) m_layer.warn("its edge elements are left out");
      if (m_element == "tristrips" && m_count > 0)
        throw Content_error("strips of triangles are not supported");
      return m_count > 0;
    }
    if (words[0] != "property") return false;
    const bool is_list = words.size() == 5 && words[1] == "list";
    if (is_list ? types.count(words[2]) + types.count(words[3]) < 2
                : words.size() != 3 || types.count(words[1]) == 0)
      throw Content_error("the property " + in_quotes(words.back()) + " has an unknown type");
    if (is_list && m_is_text && words[3].front() != 'f' && words[3] != "double") words[3] = "int";
    if (!is_list && is_of_vertices() && (words[2] == "x" || words[2] == "y" || words[2] == "z")) {
      axes.insert(words[2]);
      if (m_is_text) words[1] = "double";
      if (words[1] != "double" && !starts_with(words[1], "float"))
        throw Content_error("binary coordinates must be of the type float or double");
    }
    return m_count > 0;
  }

  bool is_of_vertices() const { return m_element == "vertex" || m_element == "vertices"; }

  std::size_t m_size, m_count = 0;
  Layer& m_layer;
  std::string_view m_element;
  bool m_is_text = false, m_has_vertices = false;
};

template <class Index>
bool take_face(CGAL::IO::internal::PLY_element& element, Soup& soup) {
  for (const char* name : {"vertex_indices", "vertex_index"}) {
    if (!element.has_property<std::vector<Index>>(name)) continue;
    std::vector<Index> face;
    element.assign(face, name);
    soup.faces.emplace_back(face.begin(), face.end());
    return true;
  }
  return false;
}

/// `CGAL::IO::read_PLY` is this loop for indices of 32 bits only.
void read_elements(std::istream& stream, Soup& soup) {
  CGAL::IO::internal::PLY_reader reader(false);
  if (!reader.init(stream)) throw std::ios::failure("");
  for (std::size_t kind = 0; kind < reader.number_of_elements(); ++kind) {
    CGAL::IO::internal::PLY_element& element = reader.element(kind);
    for (std::size_t item = 0; item < element.number_of_items(); ++item) {
      for (std::size_t i = 0; i < element.number_of_properties(); ++i) element.property(i)->get(stream);
      if (element.name() == "vertex" || element.name() == "vertices") {
        std::array<double, 3> p{};
        for (const auto& [axis, name] : {std::pair(0, "x"), {1, "y"}, {2, "z"}})
          element.assign(p[axis], name);
        soup.points.emplace_back(p[0], p[1], p[2]);
      } else if ((element.name() == "face" || element.name() == "faces") &&
                 !(take_face<std::int32_t>(element, soup) || take_face<std::uint32_t>(element, soup) ||
                   take_face<std::int16_t>(element, soup) || take_face<std::uint16_t>(element, soup) ||
                   take_face<std::uint8_t>(element, soup))) {
        throw Content_error("its faces have no list of indices");
      }
    }
  }
}

/// Throws unless the size is the one that the header states, and all corners are finite.
void check_binary_stl(std::string_view bytes, const std::string& source) {
  constexpr std::size_t header = 84, record = 50;
  const auto* const data = reinterpret_cast<const unsigned char*>(bytes.data());
  if (bytes.size() < header ||
      bytes.size() < header + std::uint64_t{record} * boost::endian::load_little_u32(data + 80))
    throw Input_error(source, "the binary STL file is truncated or damaged");
  for (std::size_t face = 0; face < boost::endian::load_little_u32(data + 80); ++face) {
    for (std::size_t offset = 12; offset < 48; offset += 4) {
      if (!std::isfinite(boost::endian::endian_load<float, 4, boost::endian::order::little>(
              data + header + record * face + offset)))
        throw Input_error(source + ": face " + std::to_string(face + 1), "a corner is not finite");
    }
  }
}

}  // namespace

namespace provided {

void parse_obj(std::string_view text, Layer& layer) {
  std::string plain, statement;
  for (std::size_t line = 1; !text.empty(); ++line) {
    const std::string_view part = take_line(text);
    statement += trim(part.substr(0, part.find('#')));
    if (statement.empty()) continue;
    if (statement.back() == '\\' && !text.empty()) {
      statement.back() = ' ';
      continue;
    }
    try {
      if (!trim(statement).empty()) append_statement(words_of(statement), plain);
    } catch (const Content_error& error) {
      throw Input_error(line_place(layer.source, line), error.what());
    }
    statement.clear();
  }
  if (plain.empty()) return layer.warn("there are no vertices");
  // CGAL refuses a file without faces, so it gets one more.
  std::istringstream stream(plain + "f 1\n");
  Soup soup;
  if (!CGAL::IO::read_OBJ(stream, soup.points, soup.faces))
    throw Input_error(layer.source, "an element has a corner that is none of the vertices");
  soup.faces.pop_back();
  soup.add_to(layer);
}

void parse_ply(std::string_view bytes, Layer& layer) {
  Soup soup;
  try {
    const Ply_header header(bytes, layer);
    soup.has_heights = header.axes.count("z") > 0;
    std::istringstream stream(header.text + std::string(bytes) + '\n', std::ios::binary);
    stream.imbue({std::locale::classic(), new boost::math::nonfinite_num_get<char>});
    stream.exceptions(std::ios::failbit | std::ios::badbit);
    read_elements(stream, soup);
    // The line feed that was added must be left.
    if (stream.peek() == std::char_traits<char>::eof()) throw std::ios::failure("");
  } catch (const Content_error& error) {
    throw Input_error(layer.source, error.what());
  } catch (const std::exception&) {
    throw Input_error(layer.source, "the PLY file is truncated or damaged; " +
                                        std::to_string(soup.points.size()) + " vertices and " +
                                        std::to_string(soup.faces.size()) + " faces could be read");
  }
  soup.add_to(layer);
}

void parse_stl(std::string bytes, Layer& layer) {
  if (bytes.find('\0') != std::string::npos) {
    check_binary_stl(bytes, layer.source);
    // The free text of the header may begin as a text file does.
    bytes.replace(0, 80, 80, 'x');
  } else {
    // So may the name of a solid.
    const std::string text = lower(std::exchange(bytes, {}));
    for (std::string_view rest = text; !rest.empty();) {
      const std::string_view line = trim(take_line(rest));
      bytes.append(starts_with(line, "solid")      ? "solid"
                   : starts_with(line, "endsolid") ? "endsolid"
                                                   : line) += '\n';
    }
    if (!starts_with(trim(bytes), "solid\n")) throw Input_error(layer.source, "not an STL file");
    bytes.erase(0, bytes.find('s'));
  }
  std::istringstream stream(bytes, std::ios::binary);
  Soup soup;
  if (!CGAL::IO::read_STL(stream, soup.points, soup.faces))
    throw Input_error(layer.source, "the STL file is truncated or damaged after " +
                                        std::to_string(soup.faces.size()) + " faces");
  soup.add_to(layer);
}

}  // namespace provided

MARKLESS_PROVIDE(parse_obj);
MARKLESS_PROVIDE(parse_ply);
MARKLESS_PROVIDE(parse_stl);

}  // namespace markless::io::internal
