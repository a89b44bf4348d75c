// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_DECODE_H
#define MARKLESS_IO_INTERNAL_DECODE_H

#include <io/layer.h>

namespace markless::io::internal {

inline constexpr const char* read_as_windows_1252 =
    "not UTF-8, so the text is read as Windows-1252; if it is not, give --encoding";

bool is_known_encoding(const std::string& encoding);

/// UTF-8, a form of UTF-16 or UTF-32, or WINDOWS-1252.
std::string guess_encoding(std::string_view bytes);

/// A text file as UTF-8, with line feeds for line ends and no byte-order mark. A byte-order mark and UTF-16
/// go before `encoding`, that before what XML or DXF declares, and that before the guess.
std::string decode_text(std::string bytes, const std::string& encoding, Layer_head& layer);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_DECODE_H
