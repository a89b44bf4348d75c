// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_FILES_H
#define MARKLESS_IO_INTERNAL_FILES_H

#include <io/internal/limits.h>

#include <cstddef>
#include <cstdint>
#include <string>

namespace markless::io::internal {

/// Throws `Input_error` if `path` is a URL or one of GDAL's virtual paths.
void require_local(const std::string& path);

/// Throws `Input_error` if a file of `size` bytes is over the limit.
void check_file_size(std::uint64_t size, const std::string& source, bool is_unpacked = false);

/// The first `most` bytes of a file, or of standard input for "-". Throws `Input_error` naming `source`, also
/// if those bytes are over the limit for a file.
std::string read_bytes(const std::string& path, const std::string& source,
                       std::size_t most = max_file_size + 1);

/// Throws `Input_error` if the data is damaged, or over the limit for a file once it is unpacked.
std::string gunzip(std::string_view bytes, const std::string& source);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_FILES_H
