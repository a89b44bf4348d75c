// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/files.h>

#include <io/error.h>
#include <io/internal/limits.h>
#include <io/internal/scan.h>

#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>
#include <utility>
#include <vector>

namespace markless::io {
namespace {

[[noreturn]] void throw_errno(const std::string& name, const char* action) {
  const int code = errno;
  throw Input_error(name, action + (": " + std::generic_category().message(code)));
}

}  // namespace

void internal::require_local(const std::string& path) {
  const std::size_t scheme_end = path.find("://");
  const bool is_url = scheme_end != std::string::npos && path.find('/') > scheme_end;
  if (is_url || starts_with(path, "/vsi")) {
    throw Input_error(path, "only local files are supported, not URLs or virtual paths");
  }
}

void internal::check_file_size(std::uint64_t size, const std::string& source, bool is_unpacked) {
  if (size > max_file_size) {
    throw Input_error(source, "over the limit of " + std::to_string(max_file_size >> 30) + " GiB for a file" +
                                  (is_unpacked ? ", once it is unpacked" : ""));
  }
}

std::string internal::read_bytes(const std::string& path, const std::string& source, std::size_t most) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> opened(
      path == "-" ? nullptr : std::fopen(path.c_str(), "rb"), &std::fclose);
  std::FILE* const file = path == "-" ? stdin : opened.get();
  if (file == nullptr) throw_errno(source, "cannot open");
  // A regular file comes in one piece. A pipe comes in many, which are joined only if they are within the
  // limit.
  struct stat status {};
  const bool is_regular = fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode);
  std::size_t next = is_regular ? static_cast<std::size_t>(status.st_size) + 1 : 0, total = 0;
  if (most > max_file_size && is_regular) check_file_size(next - 1, source);
  std::vector<std::string> pieces;
  while (total < most && std::feof(file) == 0) {
    std::string& piece =
        pieces.emplace_back(std::min(std::max<std::size_t>(next, 1 << 16), most - total), '\0');
    piece.resize(std::fread(piece.data(), 1, piece.size(), file));
    if (std::ferror(file) != 0) throw_errno(source, "cannot read");
    check_file_size(total += piece.size(), source);
    next = std::size_t{1} << 20;
  }
  if (pieces.size() == 1) return std::move(pieces.front());
  std::string bytes;
  bytes.reserve(total);
  for (std::string& piece : pieces) bytes += std::exchange(piece, {});
  return bytes;
}

}  // namespace markless::io
