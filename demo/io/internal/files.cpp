// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/files.h>

#include <io/internal/limits.h>
#include <io/internal/scan.h>
#include <io/write.h>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <random>
#include <system_error>
#include <utility>

namespace markless::io {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void throw_errno(const std::string& name, const char* action) {
  const int code = errno;
  throw Input_error(name, action + (": " + std::generic_category().message(code)));
}

// A new file beside the target, removed again unless it is moved into the target's place.
class Replacement {
public:
  Replacement(fs::path target, std::string name) : m_target(std::move(target)), m_name(std::move(name)) {
    std::random_device random;
    // Unlike mkstemp, open() gives the permissions that the user's umask asks for.
    do {
      m_path = m_target.parent_path() / (".markless-" + std::to_string(random()) + ".tmp");
      m_file = open(m_path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    } while (m_file < 0 && errno == EEXIST);
    require(m_file >= 0);
  }
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;
  ~Replacement() {
    if (m_file >= 0) close(m_file);
    if (!m_path.empty()) unlink(m_path.c_str());
  }

  void commit(std::string_view bytes) {
    struct stat old {};
    // A file system without permissions refuses this, which is no reason to fail.
    if (stat(m_target.c_str(), &old) == 0) fchmod(m_file, old.st_mode & 0777);
    while (!bytes.empty()) {
      const ssize_t written = write(m_file, bytes.data(), bytes.size());
      require(written >= 0 || errno == EINTR);
      if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
    }
    require(fsync(m_file) == 0);
    require(close(std::exchange(m_file, -1)) == 0);
    require(std::rename(m_path.c_str(), m_target.c_str()) == 0);
    m_path.clear();
  }

private:
  void require(bool success) const {
    if (!success) throw_errno(m_name, "cannot write");
  }

  fs::path m_target, m_path;
  std::string m_name;
  int m_file = -1;
};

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
  std::error_code error;
  // Through a symbolic link, it is the file that is replaced and not the link.
  fs::path target = fs::canonical(path, error);
  if (error) {
    target = path;
  } else if (!fs::is_regular_file(target, error)) {
    throw Input_error(path, "cannot write: not a regular file");
  } else if (access(target.c_str(), W_OK) != 0) {
    throw_errno(path, "cannot write");
  }
  Replacement(target, path).commit(text);
}

}  // namespace markless::io
