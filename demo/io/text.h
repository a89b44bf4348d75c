// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_TEXT_H
#define MARKLESS_IO_TEXT_H

#include <io/feature.h>

#include <string>
#include <string_view>

namespace markless::io {

/// The shortest decimal text that reads back as `value`, in any locale.
std::string format_double(double value);

/// "(X Y)".
std::string format_point(const Point& p);

/// Appends the text of a double.
void append_double(double value, std::string& text);

/// Appends a finite double as a JSON number that reads back the same, and that no reader takes for an
/// integer.
void append_json_real(double value, std::string& json);

/// Whether all the bytes are below 128.
bool is_ascii(std::string_view bytes);

/// An attribute as people read it: empty for null, and a string without quotes.
std::string format_value(const Value& value);

/// `bytes`, with U+FFFD in place of each byte that is not part of a well-formed UTF-8 sequence.
std::string valid_utf8(std::string_view bytes);

/// At most the first `most` bytes, without a cut within a character.
std::string_view utf8_prefix(std::string_view bytes, std::size_t most);

/// Users' text made fit for a one-line message: valid UTF-8, without control characters, and cut after `most`
/// bytes.
std::string printable(std::string_view bytes, std::size_t most = 60);

}  // namespace markless::io

#endif  // MARKLESS_IO_TEXT_H
