// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_REPLACEMENT_FILE_H
#define CGAL_MARKLESS_CORE_REPLACEMENT_FILE_H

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

namespace CGAL::Markless {
namespace internal {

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
}  // namespace internal

/// A new file that takes the place of an old one only when it is complete and on the disk.
///
/// It is written under a hidden name beside the old file, and is removed again unless `commit` is called. It
/// gets the permissions of the old file. The packed maps are written in this way.
class Replacement_file {
public:
  /// Makes the new file, which is empty.
  ///
  /// \param path the file to replace, which need not exist. If it is a symbolic link, the link stays.
  /// \throws File_error if that is no regular file, or if it or its folder cannot be written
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
      require(internal::file_calls::is_writable(target_));
    }
    std::random_device random;
    do {
      temporary_ = target_.parent_path() / (".markless-" + std::to_string(random()) + ".tmp");
      file_ = internal::file_calls::create(temporary_);
    } while (file_ < 0 && errno == EEXIST);
    require(file_ >= 0);
    // A file system without permissions refuses this, which is no reason to fail.
    if (!missing)
      std::filesystem::permissions(temporary_, old.permissions() & std::filesystem::perms::all, ignored);
  }

  /// It cannot be copied.
  Replacement_file(const Replacement_file&) = delete;
  /// It cannot be assigned.
  Replacement_file& operator=(const Replacement_file&) = delete;

  /// Removes the new file, unless it was committed.
  ~Replacement_file() {
    if (file_ >= 0) internal::file_calls::close(file_);
    std::error_code ignored;
    if (!temporary_.empty()) std::filesystem::remove(temporary_, ignored);
  }

  /// Returns the file that is replaced, with symbolic links followed.
  const std::filesystem::path& target() const { return target_; }

  /// Appends bytes to the new file, without a buffer.
  ///
  /// \param bytes what to append
  /// \throws File_error if they cannot be written, or if the file is finished
  void write(std::string_view bytes) {
    while (!bytes.empty()) {
      const std::ptrdiff_t written = internal::file_calls::write(file_, bytes);
      require(written >= 0 || errno == EINTR);
      if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
    }
  }

  /// Waits until the new file is on the disk, and closes it. Finish each of several files that belong
  /// together before you commit the first.
  ///
  /// \throws File_error if the disk does not take the file
  void finish() {
    if (is_finished_) return;
    require(internal::file_calls::sync(file_));
    require(internal::file_calls::close(std::exchange(file_, -1)));
    is_finished_ = true;
  }

  /// Finishes the new file, and moves it into the place of the old one in one step.
  ///
  /// \throws File_error if that fails. The old file is then as it was.
  void commit() {
    finish();
    std::error_code error;
    std::filesystem::rename(temporary_, target_, error);
    if (error) fail(error);
    temporary_.clear();
    internal::file_calls::sync_folder(target_.parent_path());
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
  bool is_finished_ = false;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_CORE_REPLACEMENT_FILE_H
