// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_REPLACEMENT_FILE_H
#define CGAL_MARKLESS_CORE_INTERNAL_REPLACEMENT_FILE_H

#include <CGAL/Markless/core/errors.h>

#include <fcntl.h>
#include <sys/stat.h>
#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <filesystem>
#include <random>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

namespace CGAL::Markless::internal {

/// What the standard library cannot do with a file: make it only if it is new, and wait until it is on the
/// disk.
namespace file_calls {
#ifdef _WIN32
inline bool is_writable(const std::filesystem::path& path) { return ::_waccess(path.c_str(), 2) == 0; }
inline int create(const std::filesystem::path& path) {
  return ::_wopen(path.c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY | _O_NOINHERIT,
                  _S_IREAD | _S_IWRITE);
}
inline std::ptrdiff_t write(int file, std::string_view bytes) {
  return ::_write(file, bytes.data(), static_cast<unsigned>(std::min<std::size_t>(bytes.size(), 1U << 30)));
}
inline bool sync(int file) { return ::_commit(file) == 0; }
inline bool close(int file) { return ::_close(file) == 0; }
inline void sync_folder(const std::filesystem::path&) {}
#else
inline bool is_writable(const std::filesystem::path& path) { return ::access(path.c_str(), W_OK) == 0; }
/// Unlike mkstemp, this gives the permissions that the user's umask asks for.
inline int create(const std::filesystem::path& path) {
  return ::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
}
inline std::ptrdiff_t write(int file, std::string_view bytes) {
  return ::write(file, bytes.data(), bytes.size());
}
inline bool sync(int file) { return ::fsync(file) == 0; }
inline bool close(int file) { return ::close(file) == 0; }
/// Some file systems refuse this, and so does a folder that cannot be listed. The file is complete all the
/// same.
inline void sync_folder(const std::filesystem::path& path) {
  const int folder = ::open(path.empty() ? "." : path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (folder < 0) return;
  sync(folder);
  close(folder);
}
#endif
}  // namespace file_calls

/// A new file beside the one at `path`. It is removed again unless `commit` moves it into that one's place.
class Replacement_file {
public:
  explicit Replacement_file(std::string path) : name_(std::move(path)) {
    std::error_code missing, ignored;
    // Through a symbolic link, it is the file that is replaced and not the link.
    target_ = std::filesystem::canonical(name_, missing);
    const std::filesystem::file_status old = std::filesystem::status(target_, ignored);
    if (missing) {
      target_ = name_;
    } else if (!std::filesystem::is_regular_file(old)) {
      throw File_error(name_ + ": cannot write: not a regular file");
    } else {
      require(file_calls::is_writable(target_));
    }
    std::random_device random;
    do {
      temporary_ = target_.parent_path() / (".markless-" + std::to_string(random()) + ".tmp");
      file_ = file_calls::create(temporary_);
    } while (file_ < 0 && errno == EEXIST);
    require(file_ >= 0);
    // A file system without permissions refuses this, which is no reason to fail.
    if (!missing)
      std::filesystem::permissions(temporary_, old.permissions() & std::filesystem::perms::all, ignored);
  }

  Replacement_file(const Replacement_file&) = delete;
  Replacement_file& operator=(const Replacement_file&) = delete;

  ~Replacement_file() {
    if (file_ >= 0) file_calls::close(file_);
    std::error_code ignored;
    if (!temporary_.empty()) std::filesystem::remove(temporary_, ignored);
  }

  void write(std::string_view bytes) {
    while (!bytes.empty()) {
      const std::ptrdiff_t written = file_calls::write(file_, bytes);
      require(written >= 0 || errno == EINTR);
      if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
    }
  }

  void commit() {
    require(file_calls::sync(file_));
    require(file_calls::close(std::exchange(file_, -1)));
    std::error_code error;
    std::filesystem::rename(temporary_, target_, error);
    if (error) fail(error);
    temporary_.clear();
    file_calls::sync_folder(target_.parent_path());
  }

private:
  [[noreturn]] void fail(const std::error_code& error) const {
    throw File_error(name_ + ": cannot write: " + error.message());
  }

  void require(bool success) const {
    if (!success) fail({errno, std::generic_category()});
  }

  std::string name_;
  std::filesystem::path target_;
  std::filesystem::path temporary_;
  int file_ = -1;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_REPLACEMENT_FILE_H
