// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_GDAL_SUPPORT_H
#define MARKLESS_IO_GDAL_SUPPORT_H

#include <cpl_conv.h>
#include <cpl_error.h>

#include <cstdint>
#include <list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace markless::io::internal {

/// Copies and frees a text that GDAL has allocated. Null is empty.
inline std::string taken_text(char* text) {
  const std::unique_ptr<char, void (*)(void*)> owned(text, &VSIFree);
  return owned ? text : "";
}

/// While it lives, this thread's GDAL messages are collected instead of printed.
class Gdal_messages {
public:
  Gdal_messages();
  Gdal_messages(const Gdal_messages&) = delete;
  Gdal_messages& operator=(const Gdal_messages&) = delete;
  ~Gdal_messages();

  /// Throws `Content_error` with `cause` and GDAL's own words, if `success` is false or GDAL has failed.
  void require(bool success, const char* cause) const;

  bool failed() const { return !m_failure.empty(); }

  /// The first few distinct warnings.
  const std::vector<std::string>& warnings() const { return m_warnings; }

private:
  static void CPL_STDCALL receive(CPLErr level, CPLErrorNum number, const char* message);

  std::string m_failure;
  std::vector<std::string> m_warnings;
};

/// While it lives, GDAL on this thread opens nothing that a file points to, whatever the environment asks
/// for.
class Closed_world {
public:
  Closed_world();
  Closed_world(const Closed_world&) = delete;
  Closed_world& operator=(const Closed_world&) = delete;
  ~Closed_world();

private:
  std::list<CPLConfigOptionSetter> m_options;
};

/// A folder in GDAL's memory, removed with this object. A driver finds nothing else beside a file in it.
class Memory_folder {
public:
  Memory_folder();
  Memory_folder(const Memory_folder&) = delete;
  Memory_folder& operator=(const Memory_folder&) = delete;
  ~Memory_folder();

  std::string path(const std::string& extension) const { return m_path + "/layer." + extension; }
  /// Adds a file, and returns its path. It is a view of `bytes`, which must outlive the folder.
  std::string add(const std::string& extension, std::string_view bytes) const;

private:
  std::string m_path;
};

/// The first `most` bytes of a regular file, on the disk or in GDAL's memory; nothing if it cannot be opened.
std::optional<std::string> file_bytes(const std::string& path, std::size_t most);

/// The size of a regular file there; nothing if there is none.
std::optional<std::uint64_t> file_size(const std::string& path);

/// The path of the file that has this extension in either letter case, and is otherwise named like `path`.
std::optional<std::string> find_sibling(const std::string& path, const std::string& extension);

/// Loads GDAL's drivers, once. Our own parsers never need them.
void register_drivers();

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_GDAL_SUPPORT_H
