// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/text.h>

#include <boost/locale/utf.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace markless::io {

void append_double(double value, std::string& text) {
  std::array<char, 32> buffer{};
  const char* const end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value).ptr;
  text.append(buffer.data(), static_cast<std::size_t>(end - buffer.data()));
}

std::string format_double(double value) {
  std::string text;
  append_double(value, text);
  return text;
}

std::string format_point(const Point& p) { return '(' + format_double(p.x) + ' ' + format_double(p.y) + ')'; }

void append_json_real(double value, std::string& json) {
  const std::size_t start = json.size();
  append_double(value, json);
  if (value == std::trunc(value) && json.find('e', start) == std::string::npos) json += ".0";
}

bool is_ascii(std::string_view bytes) {
  // Without an early exit, the compiler reads many bytes at once.
  char bits = 0;
  for (const char byte : bytes) bits |= byte;
  return (bits & 0x80) == 0;
}

std::string format_value(const Value& value) {
  if (const auto* flag = std::get_if<bool>(&value)) return *flag ? "true" : "false";
  if (const auto* integer = std::get_if<std::int64_t>(&value)) return std::to_string(*integer);
  if (const auto* real = std::get_if<double>(&value)) return format_double(*real);
  if (const auto* text = std::get_if<std::string>(&value)) return *text;
  return {};
}

std::string valid_utf8(std::string_view bytes) {
  namespace utf = boost::locale::utf;
  if (is_ascii(bytes)) return std::string(bytes);
  std::string text;
  text.reserve(bytes.size());
  auto copied = bytes.begin();
  for (auto next = bytes.begin(); next != bytes.end();) {
    const auto start = next;
    const utf::code_point code = utf::utf_traits<char>::decode(next, bytes.end());
    if (code != utf::illegal && code != utf::incomplete) continue;
    text.append(copied, start).append("\uFFFD");
    copied = next = start + 1;
  }
  return text.append(copied, bytes.end());
}

std::string_view utf8_prefix(std::string_view bytes, std::size_t most) {
  std::size_t size = std::min(bytes.size(), most);
  // Continuation bytes are 10xxxxxx.
  while (size < bytes.size() && size > 0 && (bytes[size] & 0xC0) == 0x80) --size;
  return bytes.substr(0, size);
}

std::string printable(std::string_view bytes, std::size_t most) {
  const std::size_t size = utf8_prefix(bytes, most).size();
  std::string text = valid_utf8(bytes.substr(0, size));
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    if (byte < 0x20 || byte == 0x7F) text[i] = ' ';
    // Terminals also obey U+0080 to U+009F.
    if (byte == 0xC2 && static_cast<unsigned char>(text[i + 1]) < 0xA0) text.replace(i, 2, " ");
  }
  return size < bytes.size() ? text + "..." : text;
}

}  // namespace markless::io
