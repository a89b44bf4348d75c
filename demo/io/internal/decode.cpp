// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/decode.h>

#include <io/error.h>
#include <io/internal/scan.h>
#include <io/text.h>

#include <iconv.h>

#include <array>
#include <memory>

namespace markless::io::internal {
namespace {

using namespace std::string_view_literals;
using Converter = std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)>;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

// Null for an unknown name. After a slash iconv takes options, such as to drop what it cannot convert.
Converter open_converter(const std::string& encoding) {
  iconv_t handle = iconv_open("UTF-8", encoding.find('/') == std::string::npos ? encoding.c_str() : "?");
  return {reinterpret_cast<std::intptr_t>(handle) == -1 ? nullptr : handle, &iconv_close};
}

std::string convert(std::string bytes, const std::string& encoding, const std::string& source) {
  const Converter converter = open_converter(encoding);
  std::size_t in_left = bytes.size(), out_left = 4 * in_left + 4;
  const std::unique_ptr<char[]> room(new char[out_left]);
  char *in = bytes.data(), *out = room.get();
  iconv(converter.get(), &in, &in_left, &out, &out_left);
  // Some code pages hold the last letter back, in case an accent follows.
  iconv(converter.get(), nullptr, nullptr, &out, &out_left);
  bytes.assign(room.get(), out);
  if (in_left == 0) return bytes;
  throw Input_error(line_place(source, line_at(bytes, bytes.size())),
                    "not valid " + encoding + " text; the file is damaged, or needs another --encoding");
}

// The code page that an XML declaration or the header of a DXF file names, if the system knows it.
std::string declared_encoding(std::string_view bytes, const std::string& guess) {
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
    if (guess != "UTF-8") name = "CP" + std::string(take_word(head));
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

}  // namespace

bool is_known_encoding(const std::string& encoding) { return open_converter(encoding) != nullptr; }

// This is the only guess. No library makes it, because detectors judge by the letters of prose, and tables
// have few: ICU's took 43 of 579 one-row tables of place names in Windows-1252 for another code page.
std::string guess_encoding(std::string_view bytes) {
  if (starts_with(bytes, utf8_mark)) return "UTF-8";
  if (starts_with(bytes, "\xFF\xFE\0\0"sv) || starts_with(bytes, "\0\0\xFE\xFF"sv)) return "UTF-32";
  if (starts_with(bytes, "\xFF\xFE") || starts_with(bytes, "\xFE\xFF")) return "UTF-16";
  // In UTF-16, every other byte of ASCII is zero.
  const std::size_t sample = std::min<std::size_t>(bytes.size(), 512);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < sample; ++i) zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
  if (zeros[1] > sample / 8 && zeros[1] > 8 * zeros[0]) return "UTF-16LE";
  if (zeros[0] > sample / 8 && zeros[0] > 8 * zeros[1]) return "UTF-16BE";
  if (is_ascii(bytes)) return "UTF-8";
  // A code page seldom forms a valid sequence by chance. Each bad byte grows by two, and begins a sequence.
  const std::string text = valid_utf8(bytes);
  const std::size_t sequences =
      std::count_if(text.begin(), text.end(), [](char c) -> bool { return (c & 0xC0) == 0xC0; });
  return sequences >= text.size() - bytes.size() ? "UTF-8" : "WINDOWS-1252";
}

std::string decode_text(std::string bytes, const std::string& encoding, Layer_head& layer) {
  const std::string guess = guess_encoding(bytes);
  const bool is_marked = starts_with(bytes, utf8_mark) || (guess != "UTF-8" && starts_with(guess, "UTF"));
  const std::string known = is_marked           ? guess
                            : !encoding.empty() ? encoding
                                                : declared_encoding(bytes, guess);
  const bool is_plain = known.empty() && is_ascii(bytes);
  std::string text = is_plain        ? std::exchange(bytes, {})
                     : known.empty() ? valid_utf8(bytes)
                                     : convert(std::exchange(bytes, {}), known, layer.source);
  if (const std::size_t zero = text.find('\0'); zero != std::string::npos)
    throw Input_error(line_place(layer.source, line_at(text, zero)),
                      "a zero byte; the file is damaged, or in a binary format that is not supported");
  if (!bytes.empty() && text.size() != bytes.size()) {
    const std::size_t offset = std::mismatch(bytes.begin(), bytes.end(), text.begin()).first - bytes.begin();
    layer.warn(
        line_label(line_at(bytes, offset)) + ": " +
        (guess != "UTF-8"
             ? read_as_windows_1252
             : "bytes that are not UTF-8 are read as U+FFFD; if the text is not UTF-8, give --encoding"));
    if (guess != "UTF-8") text = convert(std::move(bytes), guess, layer.source);
  }
  normalize_lines(text, is_plain);
  return text;
}

}  // namespace markless::io::internal
