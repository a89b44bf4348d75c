// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/files.h>

#include <io/error.h>
#include <io/internal/limits.h>
#include <io/internal/scan.h>

#include <sys/stat.h>
#include <zlib.h>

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

/// Calls `take(piece)` for all that the members of a gzip file hold.
template <class Take>
void inflate_all(std::string_view bytes, const std::string& source, const Take& take) {
  constexpr int gzip_window = MAX_WBITS + 16;
  z_stream stream{};
  if (inflateInit2(&stream, gzip_window) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> ending(&stream, &inflateEnd);
  stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data()));
  stream.avail_in = static_cast<uInt>(bytes.size());
  std::string piece(1 << 18, '\0');
  for (;;) {
    stream.next_out = reinterpret_cast<Bytef*>(piece.data());
    stream.avail_out = static_cast<uInt>(piece.size());
    const int status = inflate(&stream, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END)
      throw Input_error(source, "the gzip file is truncated or damaged");
    take(std::string_view(piece.data(), piece.size() - stream.avail_out));
    if (status == Z_OK) continue;
    if (bytes.find_first_not_of('\0', bytes.size() - stream.avail_in) == std::string_view::npos) return;
    inflateReset(&stream);
  }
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

// Large data is counted before any memory is taken for it.
std::string internal::gunzip(std::string_view bytes, const std::string& source) {
  constexpr std::size_t most_uncounted = std::size_t{1} << 26;
  std::string whole;
  std::size_t size = 0;
  inflate_all(bytes, source, [&](std::string_view piece) -> void {
    check_file_size(size += piece.size(), source, true);
    if (size <= most_uncounted) whole += piece;
  });
  if (size <= most_uncounted) return whole;
  whole.clear();
  whole.reserve(size);
  inflate_all(bytes, source, [&whole](std::string_view piece) -> void { whole += piece; });
  return whole;
}

}  // namespace markless::io
