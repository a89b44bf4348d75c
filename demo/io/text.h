// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_TEXT_H
#define MARKLESS_IO_TEXT_H

#include <io/layer.h>

#include <string>
#include <string_view>

namespace markless::io {

/// The shortest decimal text that reads back as `value`, in any locale.
std::string format_double(double value);

/// An attribute as people read it: empty for null, and a string without quotes.
std::string format_value(const Value& value);

/// `bytes`, with U+FFFD in place of each byte that is not part of a well-formed UTF-8 sequence.
std::string valid_utf8(std::string_view bytes);

/// Users' text made fit for a one-line message: valid UTF-8, without control characters, and cut after `most`
/// bytes.
std::string printable(std::string_view bytes, std::size_t most = 60);

}  // namespace markless::io

#endif  // MARKLESS_IO_TEXT_H
