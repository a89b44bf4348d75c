// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_DECODE_H
#define MARKLESS_IO_INTERNAL_DECODE_H

#include <string>
#include <string_view>
#include <vector>

namespace markless::io::internal {

/// Throws `Usage_error` unless `encoding` is empty or names an encoding that the system knows.
void check_encoding(const std::string& encoding);

bool is_known_encoding(const std::string& encoding);

/// A legacy code page seldom forms a valid sequence by chance.
bool is_mostly_utf8(std::string_view bytes);

/// A text file as UTF-8, with line feeds for line ends and no byte-order mark. What the file marks goes
/// before `encoding`, and that before what XML or DXF declares. Other text that is mostly not UTF-8 is taken
/// as Windows-1252, with a warning.
std::string decode_text(std::string bytes, const std::string& source, const std::string& encoding,
                        std::vector<std::string>& warnings);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_DECODE_H
