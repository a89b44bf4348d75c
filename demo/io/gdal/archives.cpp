// SPDX-License-Identifier: GPL-3.0-or-later
// Zip archives, and the workbooks that are such archives.
#include <io/gdal/datasets.h>
#include <io/internal/assemble.h>
#include <io/internal/files.h>
#include <io/text.h>

#include <cpl_vsi.h>

namespace markless::io::internal {
namespace {

std::string inside(const Memory_folder& folder, std::string_view archive) {
  return "/vsizip/{" + folder.add("zip", archive) + '}';
}

}  // namespace

std::vector<Zip_member> zip_members(std::string_view archive) {
  const Gdal_messages messages;
  const Memory_folder folder;
  const std::string root = inside(folder, archive);
  const CPLStringList names(VSIReadDirRecursive(root.c_str()));
  messages.require(!names.empty(), "the zip archive is empty, truncated or damaged");
  std::vector<Zip_member> members;
  for (int i = 0; i < names.size(); ++i) {
    if (const std::optional<std::uint64_t> size = file_size(root + '/' + names[i]))
      members.push_back({names[i], *size});
  }
  return members;
}

std::string unzip_member(std::string_view archive, const Zip_member& member) {
  const Gdal_messages messages;
  const Memory_folder folder;
  std::optional<std::string> bytes = file_bytes(inside(folder, archive) + '/' + member.name, member.size);
  const std::string cause =
      in_quotes(member.name) +
      " cannot be unpacked: it is damaged or encrypted, or its compression is not deflate";
  messages.require(bytes && bytes->size() == member.size, cause.c_str());
  return std::move(*bytes);
}

std::string sheet_as_text(std::string_view workbook, const std::string& name) {
  constexpr const char* damaged = "the workbook is damaged";
  const Gdal_messages messages;
  const Closed_world closed;
  const Memory_folder folder;
  const GDALDatasetUniquePtr dataset =
      open_dataset(folder.add("xlsx", workbook), Input_format::xlsx, messages);
  std::string text;
  GIntBig rows = 0;
  for (const auto& row : choose_layer(*dataset, Input_format::xlsx, name)) {
    // Messages are to give the numbers of the rows.
    while (++rows < row->GetFID()) text += '\n';
    for (int i = 0; i < row->GetFieldCount(); ++i) {
      text += i > 0 ? "\t\"" : "\"";
      for (const char c : valid_utf8(row->GetFieldAsString(i))) text.append(c == '"' ? 2 : 1, c);
      text += '"';
    }
    text += '\n';
    check_file_size(text.size(), "the sheet", true);
  }
  messages.require(true, damaged);
  return text;
}

}  // namespace markless::io::internal
