// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_OUTPUT_FILE_H
#define MARKLESS_IO_INTERNAL_OUTPUT_FILE_H

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

// New files, which take the place of old ones only when they are complete. Whoever uses these classes holds a
// `Deferred_signals`, so that their destructors run. They throw `Input_error`.
namespace markless::io::internal {

/// Throws `Input_error` if a signal is waiting to end the program.
void check_not_interrupted(const std::string& path);

/// A file that is written piece by piece, or standard output for "-".
class Output_file {
public:
  explicit Output_file(std::string path);
  Output_file(const Output_file&) = delete;
  Output_file& operator=(const Output_file&) = delete;
  ~Output_file();

  /// The text to append the next piece to.
  std::string& text();
  void write(std::string_view bytes);
  /// Waits until all is on the disk, but leaves the old file in its place.
  void finish();
  void commit();
  /// The file that is replaced: the one that a symbolic link leads to.
  const std::filesystem::path& target() const;

private:
  class Replacement;

  std::string m_path, m_text;
  std::unique_ptr<Replacement> m_file;
};

/// A hidden folder beside an output file, for a library that makes its files by name. It is removed with this
/// object.
class Scratch_folder {
public:
  explicit Scratch_folder(std::string output);
  Scratch_folder(const Scratch_folder&) = delete;
  Scratch_folder& operator=(const Scratch_folder&) = delete;
  ~Scratch_folder();

  /// The absolute name under which to make the file that has the output's extension.
  std::string file() const;

  /// Makes that file the output. Its companions with these extensions, in lower case, replace those of the
  /// old output, and an old one without a successor is removed. Either all of this happens, or none of it.
  void commit(const std::vector<std::string>& companions = {});

private:
  void move_aside(const std::filesystem::path& old);
  void restore() noexcept;

  std::string m_output;
  std::filesystem::path m_target, m_folder;
  /// The old files that are now in the folder, under their places in this list.
  std::vector<std::filesystem::path> m_aside;
};

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_OUTPUT_FILE_H
