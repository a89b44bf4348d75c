// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_FILES_H
#define MARKLESS_IO_INTERNAL_FILES_H

#include <cstddef>
#include <string>

namespace markless::io::internal {

/// Throws `Input_error` if `path` is a URL or one of GDAL's virtual paths.
void require_local(const std::string& path);

/// Throws `Input_error` if a file of `size` bytes is over the limit.
void check_file_size(std::size_t size, const std::string& source);

/// The first `most` bytes of a file, or of standard input for "-". Throws `Input_error` naming `source`.
std::string read_bytes(const std::string& path, const std::string& source, std::size_t most);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_FILES_H
