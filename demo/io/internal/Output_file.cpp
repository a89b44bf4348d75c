// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/Output_file.h>

#include <io/Deferred_signals.h>
#include <io/error.h>
#include <io/internal/scan.h>

#include <CGAL/Markless/core/Replacement_file.h>
#include <boost/algorithm/string/case_conv.hpp>

#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <list>
#include <system_error>
#include <utility>

namespace markless::io::internal {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t piece_size = std::size_t{1} << 18;

template <class Work>
void as_input_error(const Work& work) {
  try {
    work();
  } catch (const CGAL::Markless::File_error& error) {
    throw Input_error(error.what());
  }
}

void copy_whole(const fs::path& from, Output_file& to) {
  std::ifstream in(from, std::ios::binary);
  std::string piece(piece_size, '\0');
  while (in.read(piece.data(), piece_size).gcount() > 0)
    to.write({piece.data(), static_cast<std::size_t>(in.gcount())});
  if (!in.eof()) throw Input_error(to.target().string(), "cannot write: the new file cannot be read back");
  to.finish();
}

}  // namespace

void check_not_interrupted(const std::string& path) {
  if (Deferred_signals::is_pending()) throw Input_error(path, "cannot write: interrupted");
}

class Output_file::Replacement : public CGAL::Markless::Replacement_file {
  using Replacement_file::Replacement_file;
};

Output_file::Output_file(std::string path) : m_path(std::move(path)) {
  if (m_path != "-") as_input_error([this]() -> void { m_file = std::make_unique<Replacement>(m_path); });
}

Output_file::~Output_file() = default;

std::string& Output_file::text() {
  if (m_text.size() >= piece_size) write({});
  return m_text;
}

void Output_file::write(std::string_view bytes) {
  const auto put = [this](std::string_view piece) -> void {
    if (m_file) return as_input_error([&]() -> void { m_file->write(piece); });
    if (!(std::cout << piece).flush()) throw Input_error("cannot write to standard output");
  };
  put(m_text);
  m_text.clear();
  for (std::size_t done = 0; done <= bytes.size(); done += piece_size) {
    put(bytes.substr(done, piece_size));
    check_not_interrupted(m_path);
  }
}

void Output_file::finish() {
  write({});
  if (m_file) as_input_error([this]() -> void { m_file->finish(); });
  check_not_interrupted(m_path);
}

void Output_file::commit() {
  if (m_file) as_input_error([this]() -> void { m_file->commit(); });
}

const fs::path& Output_file::target() const { return m_file->target(); }

Scratch_folder::Scratch_folder(std::string output)
    : m_output(std::move(output)), m_target(Output_file(m_output).target()) {
  std::string name = (fs::absolute(m_target).parent_path() / ".markless-XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr)
    throw Input_error(m_output, "cannot write: " + std::generic_category().message(errno));
  m_folder = name;
}

Scratch_folder::~Scratch_folder() {
  // An old file that could not be put back must not be lost.
  if (std::error_code ignored; m_aside.empty()) fs::remove_all(m_folder, ignored);
}

std::string Scratch_folder::file() const { return (m_folder / ("new." + extension(m_output))).string(); }

void Scratch_folder::move_aside(const fs::path& old) {
  std::error_code error;
  if (!fs::is_regular_file(old, error)) return;
  fs::rename(old, m_folder / std::to_string(m_aside.size()), error);
  if (error) throw Input_error(old.string(), "cannot replace: " + error.message());
  m_aside.push_back(old);
}

void Scratch_folder::restore() noexcept {
  for (std::error_code error; !m_aside.empty(); m_aside.pop_back()) {
    fs::rename(m_folder / std::to_string(m_aside.size() - 1), m_aside.back(), error);
    if (error) return;
  }
}

void Scratch_folder::commit(const std::vector<std::string>& companions) {
  const auto sibling = [this](const std::string& suffix, bool is_capital) -> fs::path {
    return fs::path(m_target).replace_extension(is_capital ? boost::to_upper_copy(suffix) : suffix);
  };
  const bool is_capital = m_target == sibling(extension(m_output), true);
  std::list<Output_file> files;
  for (const std::string& suffix : companions) {
    if (const fs::path made = fs::path(file()).replace_extension(suffix); fs::exists(made))
      copy_whole(made, files.emplace_back(sibling(suffix, is_capital).string()));
  }
  copy_whole(file(), files.emplace_back(m_output));
  if (companions.empty()) return files.back().commit();

  // The main file goes first and comes last. So even after a crash, no program opens a mix of old and new.
  auto next = files.begin();
  try {
    move_aside(m_target);
    for (const Output_file& each : files) move_aside(each.target());
    for (const std::string& suffix : companions) {
      for (const bool capital : {false, true}) move_aside(sibling(suffix, capital));
    }
    for (; next != files.end(); ++next) next->commit();
  } catch (...) {
    std::error_code ignored;
    for (auto done = files.begin(); done != next; ++done) fs::remove(done->target(), ignored);
    restore();
    throw;
  }
  m_aside.clear();
}

}  // namespace markless::io::internal
