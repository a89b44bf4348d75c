// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_FILES_H
#define CGAL_MARKLESS_CORE_INTERNAL_FILES_H

// Files on a POSIX system: mapping one, and replacing one atomically.

#include <CGAL/Markless/core/errors.h>

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <random>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

namespace CGAL::Markless::internal {

inline void require_success(bool success, const std::string& path, const char* action) {
  if (success) return;
  const int code = errno;
  throw File_error(path + ": " + action + ": " + std::generic_category().message(code));
}

/// Closes a file when it goes.
class Descriptor {
public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { reset(); }

  int get() const { return number_; }

  /// Returns whether the old file was closed without an error.
  bool reset(int number = -1) {
    const int old = std::exchange(number_, number);
    return old < 0 || ::close(old) == 0;
  }

private:
  int number_;
};

struct Mapped_file {
  /// Unmaps them with its last copy. Null for an empty file.
  std::shared_ptr<const void> bytes;
  std::size_t size;
};

inline Mapped_file map_file(const std::string& path, bool reads_ahead) {
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
  struct stat status {};
  require_success(file.get() >= 0 && ::fstat(file.get(), &status) == 0, path, "cannot open");
  if (!S_ISREG(status.st_mode)) throw File_error(path + ": cannot map: not a regular file");
  const std::size_t size = static_cast<std::size_t>(status.st_size);
  if (size == 0) return {nullptr, 0};
  void* const address = ::mmap(nullptr, size, PROT_READ, MAP_SHARED, file.get(), 0);
  require_success(address != MAP_FAILED, path, "cannot map");  // NOLINT(performance-no-int-to-ptr)
  if (!reads_ahead) ::posix_madvise(address, size, POSIX_MADV_RANDOM);
  return {std::shared_ptr<void>(address, [size](void* bytes) -> void { ::munmap(bytes, size); }), size};
}

/// A new file beside the one at `path`. It is removed again unless `commit` moves it into that one's place.
class Replacement_file {
public:
  explicit Replacement_file(std::string path) : name_(std::move(path)) {
    std::error_code missing;
    // Through a symbolic link, it is the file that is replaced and not the link.
    target_ = std::filesystem::canonical(name_, missing);
    if (missing) {
      target_ = name_;
    } else if (!std::filesystem::is_regular_file(target_, missing)) {
      throw File_error(name_ + ": cannot write: not a regular file");
    } else {
      require(::access(target_.c_str(), W_OK) == 0);
    }
    std::random_device random;
    // Unlike mkstemp, open() gives the permissions that the user's umask asks for.
    do {
      temporary_ = target_.parent_path() / (".markless-" + std::to_string(random()) + ".tmp");
      file_.reset(::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    } while (file_.get() < 0 && errno == EEXIST);
    require(file_.get() >= 0);
    // A file system without permissions refuses this, which is no reason to fail.
    if (struct stat old{}; ::stat(target_.c_str(), &old) == 0) ::fchmod(file_.get(), old.st_mode & 0777);
  }
  Replacement_file(const Replacement_file&) = delete;
  Replacement_file& operator=(const Replacement_file&) = delete;
  ~Replacement_file() {
    if (!temporary_.empty()) ::unlink(temporary_.c_str());
  }

  void write(std::string_view bytes) {
    while (!bytes.empty()) {
      const ssize_t written = ::write(file_.get(), bytes.data(), bytes.size());
      require(written >= 0 || errno == EINTR);
      if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
    }
  }

  void commit() {
    require(::fsync(file_.get()) == 0);
    require(file_.reset());
    require(std::rename(temporary_.c_str(), target_.c_str()) == 0);
    temporary_.clear();
  }

private:
  void require(bool success) const { require_success(success, name_, "cannot write"); }

  std::string name_;
  std::filesystem::path target_;
  std::filesystem::path temporary_;
  Descriptor file_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_FILES_H
