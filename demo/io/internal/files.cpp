// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/files.h>

#include <io/Deferred_signals.h>
#include <io/internal/limits.h>
#include <io/internal/scan.h>
#include <io/write.h>

#include <CGAL/Markless/core/internal/Replacement_file.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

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

void internal::check_file_size(std::size_t size, const std::string& source) {
  if (size > max_file_size) {
    throw Input_error(source, "over the limit of " + std::to_string(max_file_size >> 30) + " GiB for a file");
  }
}

std::string internal::read_bytes(const std::string& path, const std::string& source, std::size_t most) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> opened(
      path == "-" ? nullptr : std::fopen(path.c_str(), "rb"), &std::fclose);
  std::FILE* const file = path == "-" ? stdin : opened.get();
  if (file == nullptr) throw_errno(source, "cannot open");
  std::string bytes;
  std::array<char, 1 << 16> buffer{};
  while (bytes.size() < most && std::feof(file) == 0) {
    const std::size_t size = std::fread(buffer.data(), 1, std::min(buffer.size(), most - bytes.size()), file);
    if (std::ferror(file) != 0) throw_errno(source, "cannot read");
    bytes.append(buffer.data(), size);
  }
  return bytes;
}

void write_text_file(const std::string& path, std::string_view text) {
  internal::require_local(path);
  const Deferred_signals deferred;
  try {
    CGAL::Markless::internal::Replacement_file file(path);
    constexpr std::size_t piece = std::size_t{1} << 24;
    for (std::size_t done = 0; done < text.size(); done += piece) {
      file.write(text.substr(done, piece));
      if (Deferred_signals::is_pending()) throw Input_error(path, "cannot write: interrupted");
    }
    file.commit();
  } catch (const CGAL::Markless::File_error& error) {
    throw Input_error(error.what());
  }
}

}  // namespace markless::io
