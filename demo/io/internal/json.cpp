// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/json.h>

#include <io/internal/assemble.h>
#include <io/internal/scan.h>
#include <io/text.h>

#include <boost/iostreams/device/array.hpp>
#include <boost/iostreams/stream.hpp>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

namespace markless::io::internal {

namespace {

// Python writes NaN, Infinity and -Infinity, which JSON lacks. This turns each into null, and lists what each
// null of the result stands for.
std::string with_nulls(std::string_view text, std::vector<std::optional<double>>& meanings) {
  static constexpr std::array<std::string_view, 4> words = {"null", "NaN", "Infinity", "-Infinity"};
  std::string result;
  while (!text.empty()) {
    std::size_t size = 1;
    if (text.front() == '"') {
      while (size < text.size() && text[size] != '"') size += text[size] == '\\' ? 2 : 1;
      ++size;
    } else if (starts_with(text, "//") || starts_with(text, "/*")) {
      size = text.find(text[1] == '/' ? "\n" : "*/", 2);
      if (size != std::string_view::npos && text[1] == '*') size += 2;
    } else if (const auto word =
                   std::find_if(words.begin(), words.end(),
                                [text](std::string_view w) -> bool { return starts_with(text, w); });
               word != words.end()) {
      meanings.push_back(parse_double(*word));
      result += words.front();
      text.remove_prefix(word->size());
      continue;
    }
    result += text.substr(0, size);
    text.remove_prefix(std::min(size, text.size()));
  }
  return result;
}

}  // namespace

// Receives the events of nlohmann's parser, which does not recurse.
class Json_document::Builder final : public nlohmann::json::json_sax_t {
public:
  Builder(Json_document& document, std::vector<std::optional<double>> meanings_of_nulls)
      : m_document(document), m_meanings(std::move(meanings_of_nulls)) {}

  bool null() override {
    const std::optional<double> number = m_nulls < m_meanings.size() ? m_meanings[m_nulls++] : std::nullopt;
    return number ? add_real(*number) : add(Kind::null);
  }
  bool boolean(bool value) override { return add(Kind::boolean, value ? 1 : 0); }
  // Only a number with a minus sign comes here, so zero is the double -0.
  bool number_integer(std::int64_t value) override {
    return value == 0 ? add_real(-0.0) : add(Kind::integer, value);
  }
  bool number_unsigned(std::uint64_t value) override {
    if (value > std::numeric_limits<std::int64_t>::max()) {
      return add_text(Kind::long_integer, std::to_string(value));
    }
    return add(Kind::integer, static_cast<std::int64_t>(value));
  }
  bool number_float(double value, const std::string& text) override {
    const bool is_whole = text.find_first_not_of("-0123456789") == std::string::npos;
    return is_whole ? add_text(Kind::long_integer, text) : add_real(value);
  }
  bool string(std::string& text) override { return add_text(Kind::string, text); }
  bool key(std::string& text) override { return string(text); }
  bool binary(nlohmann::json::binary_t&) override { return false; }
  bool start_object(std::size_t) override { return open(Kind::object); }
  bool start_array(std::size_t) override { return open(Kind::array); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool parse_error(std::size_t, const std::string& token, const nlohmann::json::exception& error) override {
    constexpr int number_overflow = 406;
    if (error.id == number_overflow) throw Content_error("the number " + in_quotes(token) + " is not finite");
    // The library's message has its own idea of the position before the cause, and raw input after it.
    std::string cause = error.what();
    cause = cause.substr(0, cause.find("; last read"));
    const std::size_t dash = cause.find(" - ");
    throw Content_error("not valid JSON: " + cause.substr(dash == std::string::npos ? 0 : dash + 3));
  }

private:
  bool add(Kind kind, std::int64_t integer = 0) {
    m_document.m_entries.push_back({kind, m_document.size() + 1, {integer}});
    return true;
  }
  bool add_real(double value) {
    add(Kind::real);
    m_document.m_entries.back().real = value;
    return true;
  }
  bool add_text(Kind kind, const std::string& text) {
    m_document.m_texts.push_back(text);
    return add(kind, static_cast<std::int64_t>(m_document.m_texts.size() - 1));
  }
  bool open(Kind kind) {
    m_open.push_back(m_document.size());
    check_nesting(m_open.size());
    return add(kind);
  }
  bool close() {
    m_document.m_entries[m_open.back()].end = m_document.size();
    m_open.pop_back();
    return true;
  }

  Json_document& m_document;
  std::vector<std::optional<double>> m_meanings;
  std::size_t m_nulls = 0;
  std::vector<Node> m_open;
};

Json_document::Json_document(std::string_view text, const std::string& source) {
  std::vector<std::optional<double>> meanings;
  std::string plain;
  if (text.find("NaN") != std::string_view::npos || text.find("Infinity") != std::string_view::npos) {
    plain = with_nulls(text, meanings);
    text = plain;
  }
  // A stream, because it remembers where one value of a sequence ends.
  boost::iostreams::stream<boost::iostreams::array_source> stream(text.data(), text.size());
  Builder builder(*this, std::move(meanings));
  try {
    for (int next = stream.peek(); next != std::char_traits<char>::eof(); next = stream.peek()) {
      if (next == '\x1E' || is_space(static_cast<char>(next))) {
        stream.ignore();
      } else {
        nlohmann::json::sax_parse(stream, &builder, nlohmann::json::input_format_t::json, /*strict=*/false,
                                  /*ignore_comments=*/true);
      }
    }
  } catch (const Content_error& error) {
    stream.clear();
    const std::size_t last = static_cast<std::size_t>(stream.tellg()) - 1;
    // A whole file is often one line.
    const std::string_view near = text.substr(last - std::min<std::size_t>(last, 20), 40);
    throw Input_error(line_place(source, line_at(text, last)),
                      error.what() + (", near " + in_quotes(trim(near))));
  }
}

std::optional<double> Json_document::number(Node node) const {
  if (kind(node) == Kind::real) return m_entries[node].real;
  if (kind(node) == Kind::integer) return static_cast<double>(integer(node));
  return kind(node) == Kind::long_integer ? parse_double(text(node)) : std::nullopt;
}

std::string_view Json_document::text(Node node) const {
  if (kind(node) != Kind::string && kind(node) != Kind::long_integer) return {};
  return m_texts[static_cast<std::size_t>(integer(node))];
}

std::optional<Json_document::Node> Json_document::find(Node node, std::string_view key) const {
  std::optional<Node> found;
  if (kind(node) != Kind::object) return found;
  for (Node name = node + 1; name != end(node); name = end(name + 1)) {
    if (text(name).size() != key.size() || lower(text(name)) != key) continue;
    if (found) throw Content_error("the member " + in_quotes(key) + " occurs twice");
    found = name + 1;
  }
  return found;
}

std::string Json_document::dump(Node node) const {
  switch (kind(node)) {
    case Kind::null:
      return "null";
    case Kind::boolean:
      return format_value(integer(node) != 0);
    case Kind::integer:
      return std::to_string(integer(node));
    case Kind::real: {
      std::string json;
      append_json_real(m_entries[node].real, json);
      return std::isfinite(m_entries[node].real) ? json : "null";
    }
    case Kind::long_integer:
      return std::string(text(node));
    case Kind::string:
      return json_string(text(node));
    default:
      break;
  }
  const bool is_object = kind(node) == Kind::object;
  std::string result = is_object ? "{" : "[";
  std::size_t count = 0;
  for (Node child = node + 1; child != end(node); child = end(child), ++count) {
    if (count > 0) result += is_object && count % 2 == 1 ? ':' : ',';
    result += dump(child);
  }
  result += is_object ? '}' : ']';
  return result;
}

void append_json_string(std::string_view text, std::string& json) {
  const auto is_plain = [](char c) -> bool { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  if (std::all_of(text.begin(), text.end(), is_plain)) {
    json.append(1, '"').append(text).append(1, '"');
  } else {
    json += nlohmann::json(valid_utf8(text)).dump();
  }
}

std::string json_string(std::string_view text) {
  std::string json;
  append_json_string(text, json);
  return json;
}

bool is_json(std::string_view text) {
  // The parser stops at a zero byte and skips a byte-order mark; neither may be pasted into a document.
  return text.find('\0') == std::string_view::npos && !starts_with(text, "\xEF") &&
         nlohmann::json::accept(text.begin(), text.end());
}

}  // namespace markless::io::internal
