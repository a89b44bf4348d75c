// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/decode.h>

#include <io/error.h>
#include <io/internal/scan.h>
#include <io/text.h>

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <utility>

namespace markless::io::internal {
namespace {

using namespace std::string_view_literals;
using Converter = std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)>;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

Converter open_converter(const std::string& encoding) {
  // After a slash iconv takes options, such as to drop what it cannot convert.
  if (encoding.find('/') == std::string::npos) {
    iconv_t handle = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(handle) != -1) return {handle, &iconv_close};
  }
  throw Usage_error("unknown encoding " + in_quotes(encoding) +
                    "; --encoding takes a name such as windows-1252");
}

std::string convert(std::string_view bytes, const std::string& encoding, const std::string& source) {
  const Converter converter = open_converter(encoding);
  std::string text;
  std::array<char, 1 << 14> buffer{};
  char* in = const_cast<char*>(bytes.data());
  std::size_t in_left = bytes.size();
  for (bool flushed = false; !flushed;) {
    char* out = buffer.data();
    std::size_t out_left = buffer.size();
    // Some code pages hold a letter back in case an accent follows; a last call without input releases it.
    flushed = in_left == 0;
    const std::size_t result = iconv(converter.get(), flushed ? nullptr : &in, &in_left, &out, &out_left);
    const bool failed = result == static_cast<std::size_t>(-1) && errno != E2BIG;
    text.append(buffer.data(), out);
    if (failed) {
      throw Input_error(line_place(source, line_at(text, text.size())),
                        "not valid " + encoding + " text; the file is damaged, or needs another --encoding");
    }
  }
  return text;
}

// The encoding that a byte-order mark shows or, without one, the zero bytes of ASCII characters.
std::string marked_encoding(std::string_view bytes) {
  if (starts_with(bytes, utf8_mark)) return "UTF-8";
  if (starts_with(bytes, "\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (starts_with(bytes, "\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (starts_with(bytes, "\xFF\xFE")) return "UTF-16LE";
  if (starts_with(bytes, "\xFE\xFF")) return "UTF-16BE";
  const std::size_t sample = std::min<std::size_t>(bytes.size(), 512);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < sample; ++i) zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
  if (zeros[1] > sample / 8 && zeros[1] > 8 * zeros[0]) return "UTF-16LE";
  if (zeros[0] > sample / 8 && zeros[0] > 8 * zeros[1]) return "UTF-16BE";
  return {};
}

// The code page that an XML declaration or the header of a DXF file names, if the system knows it.
std::string declared_encoding(std::string_view bytes) {
  std::string_view head = bytes.substr(0, 1 << 12);
  std::string name;
  if (const std::size_t at = head.find("encoding=");
      starts_with(trim(head), "<?xml") && at < head.find("?>")) {
    head.remove_prefix(std::min(head.size(), at + 10));
    name = lower(head.substr(0, head.find_first_of("\"'")));
  } else if (const std::size_t page = head.find("ANSI_", head.find("$DWGCODEPAGE"));
             page != std::string_view::npos) {
    head.remove_prefix(page + 5);
    // Newer drawings are UTF-8 whatever they declare.
    if (!is_mostly_utf8(bytes)) name = "CP" + std::string(take_word(head));
  }
  return !name.empty() && !starts_with(name, "utf") && is_known_encoding(name) ? name : "";
}

// Also drops byte-order marks from the start of any line, where joining files leaves them.
void normalize_lines(std::string& text, bool is_plain) {
  std::size_t size = std::min({text.find('\r'), is_plain ? text.size() : text.find(utf8_mark), text.size()});
  for (std::size_t i = size; i < text.size(); ++i) {
    if (text[i] == '\r') {
      if (text[i + 1] != '\n') text[size++] = '\n';
    } else if (text[i] == utf8_mark[0] && (size == 0 || text[size - 1] == '\n') &&
               text.compare(i, utf8_mark.size(), utf8_mark) == 0) {
      i += utf8_mark.size() - 1;
    } else {
      text[size++] = text[i];
    }
  }
  // DOS ends a text file with Ctrl-Z.
  text.resize(size > 0 && text[size - 1] == '\x1A' ? size - 1 : size);
}

void refuse_binary(std::string_view text, const std::string& source) {
  const std::size_t zero = text.find('\0');
  if (zero == std::string_view::npos) return;
  throw Input_error(line_place(source, line_at(text, zero)),
                    "a zero byte; the file is damaged, or in a binary format that is not supported");
}

}  // namespace

void check_encoding(const std::string& encoding) {
  if (!encoding.empty()) open_converter(encoding);
}

bool is_known_encoding(const std::string& encoding) {
  try {
    return open_converter(encoding) != nullptr;
  } catch (const Usage_error&) {
    return false;
  }
}

bool is_mostly_utf8(std::string_view bytes) {
  const std::string text = valid_utf8(bytes);
  // Each bad byte has grown by two.
  const std::ptrdiff_t bad = static_cast<std::ptrdiff_t>(text.size() - bytes.size()) / 2;
  return std::count_if(text.begin(), text.end(), [](char c) -> bool { return (c & 0xC0) == 0xC0; }) >=
         2 * bad;
}

std::string decode_text(std::string bytes, const std::string& source, const std::string& encoding,
                        std::vector<std::string>& warnings) {
  std::string known = marked_encoding(bytes);
  if (known.empty()) known = encoding;
  if (known.empty()) known = declared_encoding(bytes);
  const bool is_plain = known.empty() && is_ascii(bytes);
  std::string text = is_plain        ? std::exchange(bytes, {})
                     : known.empty() ? valid_utf8(bytes)
                                     : convert(bytes, known, source);
  refuse_binary(text, source);
  if (!is_plain && known.empty() && text.size() != bytes.size()) {
    const auto offset = std::mismatch(bytes.begin(), bytes.end(), text.begin()).first - bytes.begin();
    const std::string place = line_place(source, line_at(bytes, static_cast<std::size_t>(offset)));
    if (is_mostly_utf8(bytes)) {
      warnings.push_back(
          place + ": bytes that are not UTF-8 are read as U+FFFD; if the text is not UTF-8, give --encoding");
    } else {
      warnings.push_back(place +
                         ": not UTF-8, so the text is read as Windows-1252; if it is not, give --encoding");
      text = convert(bytes, "WINDOWS-1252", source);
    }
  }
  normalize_lines(text, is_plain);
  return text;
}

}  // namespace markless::io::internal
