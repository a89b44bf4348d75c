// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_FOREIGN_FORMATS_H
#define MARKLESS_IO_INTERNAL_FOREIGN_FORMATS_H

#include <string>
#include <string_view>

// Formats that we do not read. Many have rows of numbers, and would pass for a table of points.
namespace markless::io::internal {

/// The cause to give for refusing a format.
std::string unsupported_format(std::string_view name);

/// Throws `Input_error` for binary data whose first bytes or extension show such a format.
void refuse_foreign_binary(std::string_view bytes, const std::string& source);

/// Throws `Input_error` for decoded text whose content or extension shows such a format.
void refuse_foreign_text(std::string_view text, const std::string& source);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_FOREIGN_FORMATS_H
