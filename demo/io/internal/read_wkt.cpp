// SPDX-License-Identifier: GPL-3.0-or-later
// Our own parser: it names the line and the cause, such as a lost comma, where GDAL's says only "corrupt
// data".
#include <io/crs.h>
#include <io/internal/Gdal.h>
#include <io/internal/assemble.h>
#include <io/internal/scan.h>

#include <boost/endian/conversion.hpp>

#include <cmath>

namespace markless::io::internal {
namespace {

enum class Wkt_kind { point, line, polygon, points, lines, polygons, patches, collection, curved };

// A geometry keyword, and the dimension tag that some writers join to it, as in POINTZ.
struct Keyword {
  Wkt_kind kind;
  std::string tag;
};

bool is_tag(std::string_view word) { return word == "z" || word == "m" || word == "zm"; }

std::optional<Keyword> find_keyword(std::string_view word) {
  using K = Wkt_kind;
  static const std::vector<std::pair<std::string_view, K>> kinds = {
      {"point", K::point},
      {"linestring", K::line},
      {"linearring", K::line},
      {"polygon", K::polygon},
      {"triangle", K::polygon},
      {"multipoint", K::points},
      {"multilinestring", K::lines},
      {"multipolygon", K::polygons},
      {"tin", K::patches},
      {"polyhedralsurface", K::patches},
      {"geometrycollection", K::collection},
      {"circularstring", K::curved},
      {"compoundcurve", K::curved},
      {"curvepolygon", K::curved},
      {"multicurve", K::curved},
      {"multisurface", K::curved},
  };
  const std::string key = lower(word);
  for (const auto& [name, kind] : kinds) {
    if (!starts_with(key, name)) continue;
    std::string tag = key.substr(name.size());
    if (tag.empty() || is_tag(tag)) return Keyword{kind, std::move(tag)};
  }
  return std::nullopt;
}

// Splits text into punctuation marks and the words between them. The token at the end is empty.
class Tokens {
public:
  explicit Tokens(std::string_view text) : m_rest(text) { advance(); }

  std::string_view peek() const { return m_token; }
  std::size_t line() const { return m_line; }
  bool at_word() const { return !m_token.empty() && !is_mark(m_token.front()); }

  std::string_view take() {
    const std::string_view token = m_token;
    advance();
    return token;
  }

  bool accept(std::string_view word) {
    if (m_token.size() != word.size() || lower(m_token) != word) return false;
    advance();
    return true;
  }

private:
  static bool is_mark(char c) { return c == '(' || c == ')' || c == ',' || c == ';' || c == '=' || c == '"'; }

  std::size_t space_at(std::size_t i) const {
    if (is_space(m_rest[i])) return 1;
    return starts_with(m_rest.substr(i), "\u00A0") ? 2 : 0;
  }

  void advance() {
    std::size_t line = m_line;
    while (!m_rest.empty() && (space_at(0) > 0 || m_rest.front() == '#')) {
      if (m_rest.front() == '\n' || m_rest.front() == '#') {
        take_line(m_rest);
        ++line;
      } else {
        m_rest.remove_prefix(space_at(0));
      }
    }
    if (!m_rest.empty()) m_line = line;
    std::size_t size = 0;
    while (size < m_rest.size() && space_at(size) == 0 && !is_mark(m_rest[size])) ++size;
    m_token = m_rest.substr(0, std::max<std::size_t>(size, 1));
    m_rest.remove_prefix(m_token.size());
  }

  std::string_view m_rest, m_token;
  std::size_t m_line = 1;
};

class Wkt_parser {
public:
  Wkt_parser(std::string_view text, Layer& layer, std::size_t& srid)
      : m_tokens(text), m_layer(layer), m_srid(srid) {}

  void parse() {
    try {
      while (!m_tokens.peek().empty()) {
        // Lists that come from a spreadsheet or a database have these between the geometries.
        if (m_tokens.accept(",") || m_tokens.accept(";") || m_tokens.accept("\"")) continue;
        m_feature = {};
        m_feature.label = line_label(m_tokens.line());
        m_member = 0;
        if (m_tokens.accept("srid")) read_srid();
        read_geometry(1);
        add_feature(m_layer, std::move(m_feature));
      }
    } catch (const Content_error& error) {
      throw Input_error(line_place(m_layer.source, m_tokens.line()), error.what());
    }
  }

  Feature parse_cell(std::string_view wkb) {
    if (!wkb.empty()) {
      set_srid(std::max(0, gdal().parse_geometry(std::string(wkb), m_feature, m_layer)));
      return std::move(m_feature);
    }
    if (m_tokens.accept("srid")) read_srid();
    read_geometry(1);
    if (!m_tokens.peek().empty()) expected("the end of the cell");
    return std::move(m_feature);
  }

private:
  [[noreturn]] void expected(const std::string& what) const {
    throw Content_error("expected " + what + ", found " +
                        (m_tokens.peek().empty() ? "the end of the input" : in_quotes(m_tokens.peek())));
  }

  void require(std::string_view mark) {
    if (!m_tokens.accept(mark)) expected(in_quotes(mark));
  }

  void read_srid() {
    require("=");
    // PostGIS has used both 0 and -1 for an unknown system.
    const auto srid = m_tokens.peek() == "-1" ? 0 : parse_count(m_tokens.peek());
    if (!srid) expected("an SRID number");
    m_tokens.take();
    require(";");
    set_srid(*srid);
  }

  void set_srid(std::size_t srid) {
    if (srid == 0 || srid == m_srid) return;
    if (m_srid != 0)
      throw Content_error("SRID " + std::to_string(srid) + " differs from the earlier SRID " +
                          std::to_string(m_srid) + "; a file has one coordinate system");
    set_named_crs(m_layer, "EPSG:" + std::to_string(m_srid = srid));
  }

  // GDAL makes the chords. It would take any word for a number.
  void read_curved(std::string text) {
    for (std::size_t open = 0; !m_tokens.peek().empty();) {
      const bool is_word = m_tokens.at_word();
      const std::string token = lower(m_tokens.peek());
      if (is_word && token != "empty" && !is_tag(token) && !find_keyword(token) &&
          !std::isfinite(parse_double(token).value_or(HUGE_VAL)))
        expected("a finite number");
      text.append(" ").append(m_tokens.take());
      check_nesting(open += token == "(" ? 1 : 0);
      if ((token == "empty" && open == 0) || (token == ")" && (open == 0 || --open == 0))) break;
    }
    gdal().parse_geometry(text, m_feature, m_layer);
    if (!m_feature.polygons.empty()) m_member = m_feature.polygons.back().member + 1;
  }

  // EMPTY, or items in brackets with commas between them.
  template <class Read_item>
  void read_list(Read_item read_item) {
    if (m_tokens.accept("empty")) return;
    require("(");
    do {
      read_item();
    } while (m_tokens.accept(","));
    if (!m_tokens.accept(")")) expected("\",\" or \")\"");
  }

  Point read_position() {
    std::array<double, 4> values{};
    std::size_t count = 0;
    while (count < 2 || (count < values.size() && m_tokens.at_word())) {
      const auto value = parse_double(m_tokens.peek());
      if (!value) expected(count < 2 ? "a number" : "a number, \",\" or \")\"");
      values[count++] = *value;
      m_tokens.take();
    }
    // Without this check a lost comma would turn a vertex into the Z and M of the one before.
    if (m_dimension != 0 && count != m_dimension) {
      throw Content_error("a position has " + std::to_string(count) + " numbers in a geometry that has " +
                          std::to_string(m_dimension) + " for each; is a comma missing?");
    }
    m_dimension = count;
    return finite_point(values[0], values[1],
                        count > 2 && !m_has_only_m ? std::optional(values[2]) : std::nullopt);
  }

  void read_point() {
    if (m_tokens.accept("empty")) return;
    require("(");
    m_feature.points.push_back(read_position());
    require(")");
  }

  // A MULTIPOINT may leave out the brackets around its members.
  void read_member_point() {
    if (m_tokens.peek() == "(") return read_point();
    if (!m_tokens.accept("empty")) m_feature.points.push_back(read_position());
  }

  Path read_path() {
    Path path;
    read_list([&] { path.push_back(read_position()); });
    return path;
  }

  void read_polygon(std::size_t member) {
    std::vector<Path> rings;
    read_list([&] { rings.push_back(read_path()); });
    add_polygon(m_feature, std::move(rings), member);
  }

  void read_geometry(std::size_t depth) {
    check_nesting(depth);
    if (!m_tokens.at_word()) expected("a geometry type");
    auto keyword = find_keyword(m_tokens.peek());
    if (!keyword) refuse_geometry_type(m_tokens.peek());
    if (keyword->kind == Wkt_kind::curved) return read_curved(std::string(m_tokens.take()));
    m_tokens.take();
    if (keyword->tag.empty() && is_tag(lower(m_tokens.peek()))) keyword->tag = m_tokens.take();
    m_dimension = keyword->tag.empty() ? 0 : 2 + keyword->tag.size();
    m_has_only_m = lower(keyword->tag) == "m";
    switch (keyword->kind) {
      case Wkt_kind::point:
        return read_point();
      case Wkt_kind::points:
        return read_list([&] { read_member_point(); });
      case Wkt_kind::line:
        return add_line(m_feature, read_path());
      case Wkt_kind::lines:
        return read_list([&] { add_line(m_feature, read_path()); });
      case Wkt_kind::polygon:
        return read_polygon(m_member++);
      case Wkt_kind::polygons:
        return read_list([&, member = m_member++] { read_polygon(member); });
      case Wkt_kind::patches:  // They share edges, which the parts of one multipolygon may not.
        return read_list([&] { read_polygon(m_member++); });
      default:
        return read_list([&] { read_geometry(depth + 1); });
    }
  }

  Tokens m_tokens;
  Layer& m_layer;
  std::size_t& m_srid;
  Feature m_feature;
  std::size_t m_member = 0, m_dimension = 0;
  bool m_has_only_m = false;
};

}  // namespace

bool starts_wkt(std::string_view text) {
  Tokens tokens(text);
  tokens.accept("\"");
  if (tokens.accept("srid")) return tokens.accept("=");
  if (!find_keyword(tokens.take())) return false;
  if (is_tag(lower(tokens.peek()))) tokens.take();
  return tokens.accept("(") || tokens.accept("empty");
}

std::string_view wkb_digits(std::string_view cell) {
  cell = trim(cell);
  if (starts_with(cell, "\\x") || starts_with(cell, "0x")) cell.remove_prefix(2);
  if (cell.size() < 18 || !(starts_with(cell, "00") || starts_with(cell, "01"))) return {};
  if (cell.find_first_not_of("0123456789ABCDEFabcdef") != std::string_view::npos) return {};
  // After the byte order comes the type. Its dimensions are in its thousands, or in its highest bits.
  const std::uint32_t word = std::stoul(std::string(cell.substr(2, 8)), nullptr, 16),
                      type = (cell[1] == '1' ? boost::endian::endian_reverse(word) : word) & 0x1FFFFFFF;
  return type < 4000 && type % 1000 >= 1 && type % 1000 <= 17 ? cell : "";
}

bool starts_wkt_data(std::string_view text) {
  // Anything shorter than a point is empty, and could as well be a code.
  if (!starts_wkt(text)) return wkb_digits(text).size() >= 42;
  Tokens tokens(text);
  if (tokens.accept("srid")) {
    tokens.take();
    tokens.take();
    if (!tokens.accept(";")) return false;
  }
  while (tokens.peek() == "(" || find_keyword(tokens.peek()) || is_tag(lower(tokens.peek()))) tokens.take();
  return tokens.accept("empty") || (parse_double(tokens.take()) && parse_double(tokens.take()));
}

void parse_wkt(std::string_view text, Layer& layer) {
  std::size_t srid = 0;
  Wkt_parser(text, layer, srid).parse();
}

Feature parse_wkt_cell(std::string_view cell, std::size_t& srid, Layer& layer) {
  return Wkt_parser(cell, layer, srid).parse_cell(wkb_digits(cell));
}

}  // namespace markless::io::internal
