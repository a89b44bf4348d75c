// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_SCAN_H
#define MARKLESS_IO_INTERNAL_SCAN_H

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Pieces of text that several formats share. Nothing here depends on the locale.
namespace markless::io::internal {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
inline bool starts_with(std::string_view text, std::string_view prefix) {
  return text.substr(0, prefix.size()) == prefix;
}

/// `text` with its ASCII letters in lower case.
std::string lower(std::string_view text);

/// `text` without the white space, no-break spaces included, at either end.
std::string_view trim_slowly(std::string_view text);
inline std::string_view trim(std::string_view text) {
  const auto is_visible = [](char c) -> bool { return c > ' ' && c <= '~'; };
  return text.empty() || (is_visible(text.front()) && is_visible(text.back())) ? text : trim_slowly(text);
}

/// Removes the first word from `line`, with the white space before it, and returns that word.
std::string_view take_word(std::string_view& line);

/// Removes the first line from `text`, and returns it without its line feed.
std::string_view take_line(std::string_view& text);

/// The extension of a path, in lower case and without the dot.
std::string extension(const std::string& path);

/// The same for a file that is read, which may be compressed: "csv" for "a.csv.gz".
std::string content_extension(const std::string& source);

/// The double nearest to a decimal number, infinite on overflow; nothing unless all of `text` is a number.
/// "nan" and "inf" are numbers, so that callers can say what is wrong with them.
std::optional<double> parse_double(std::string_view text);

/// A whole number without a sign; nothing unless all of `text` is one.
std::optional<std::size_t> parse_count(std::string_view text);

/// Users' text in quotation marks, for a message.
std::string in_quotes(std::string_view text);

/// The first few of `names` in quotation marks, for a message.
std::string name_list(const std::vector<std::string>& names);

/// "line N".
std::string line_label(std::size_t line);

/// "SOURCE: line N".
std::string line_place(const std::string& source, std::size_t line);

/// The number, from 1, of the line that holds `text[offset]`.
std::size_t line_at(std::string_view text, std::size_t offset);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_SCAN_H
