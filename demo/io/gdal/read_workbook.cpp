// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/gdal/datasets.h>
#include <io/internal/files.h>
#include <io/internal/table_numbers.h>
#include <io/text.h>

#include <cpl_time.h>
#include <boost/algorithm/string/erase.hpp>
#include <boost/algorithm/string/replace.hpp>

#include <cstdio>

namespace markless::io::internal {
namespace {

/// The driver does not tell which cells are text. So each text, and each formula's text, gets the mark.
std::string with_marks(std::string_view xml) {
  std::string marked;
  bool is_text = false;
  for (std::size_t end = 0; (end = xml.find('>')) != std::string_view::npos; xml.remove_prefix(end + 1)) {
    const std::size_t start = std::min(xml.find('<'), end);
    const std::string_view tag = xml.substr(start, end - start);
    const char name = starts_with(tag, "</") && (tag.size() == 3 || tag.end()[-2] == ':') ? tag.back() : ' ';
    is_text = name != 'c' && (is_text || tag.find(" t=\"str\"") != std::string_view::npos);
    marked.append(xml.substr(0, start)).append(name == 't' || (name == 'v' && is_text) ? text_mark : "");
    marked.append(tag) += '>';
  }
  return marked;
}

/// The driver writes "2020/02/28 12:00:00", and counts all days from 1900.
std::string in_iso_8601(std::string cell, bool counts_from_1904) {
  constexpr int days_to_1904 = 1462;
  std::tm day{};
  if (std::sscanf(cell.c_str(), "%4d/%2d/%2d", &day.tm_year, &day.tm_mon, &day.tm_mday) != 3) return cell;
  day.tm_year -= 1900;
  day.tm_mon -= 1;
  CPLUnixTimeToYMDHMS(CPLYMDHMSToUnixTime(&day) + (counts_from_1904 ? days_to_1904 * 86400 : 0), &day);
  std::replace(cell.begin(), cell.end(), ' ', 'T');
  return cell.replace(0, 10, CPLSPrintf("%04d-%02d-%02d", day.tm_year + 1900, day.tm_mon + 1, day.tm_mday));
}

/// With tabs between the cells, a line for each row, and quotation marks round all but the numbers.
std::string sheet_as_text(OGRLayer& sheet, bool counts_from_1904) {
  std::string text;
  GIntBig rows = 0;
  for (const auto& row : sheet) {
    // Messages are to give the numbers of the rows.
    while (++rows < row->GetFID()) text += '\n';
    for (int i = 0; i < row->GetFieldCount(); ++i) {
      std::string cell = valid_utf8(row->GetFieldAsString(i));
      if (!is_number(cell)) {
        if (cell.find(text_mark) == std::string::npos) cell = in_iso_8601(cell, counts_from_1904);
        cell = '"' + boost::replace_all_copy(boost::erase_all_copy(cell, text_mark), "\"", "\"\"") + '"';
      }
      text.append(i > 0 ? "\t" : "").append(cell);
    }
    check_file_size((text += '\n').size(), "the sheet", true);
  }
  return text;
}

}  // namespace

Layers parse_workbook(Files members, const Read_options& options, const std::string& source) {
  const Gdal_messages messages;
  const Closed_world closed;
  const Memory_folder folder;
  std::string& book = members["xl/workbook.xml"];
  const std::size_t at = book.find("date1904=");
  const bool counts_from_1904 = at != std::string::npos && book.find_first_of("1t", at + 10) == at + 10;
  // No driver is to shift the dates too.
  boost::replace_all(book, "date1904=", "date1900=");
  void* const zip = CPLCreateZip(folder.path("xlsx").c_str(), nullptr);
  CPLStringList stored;
  stored.AddString("COMPRESSED=NO");
  bool has_entities = false;
  for (auto& [name, bytes] : members) {
    has_entities = has_entities || bytes.find("<!ENTITY") != std::string::npos;
    const std::string marked = with_marks(std::exchange(bytes, {}));
    CPLCreateFileInZip(zip, name.c_str(), stored.List());
    CPLWriteFileInZip(zip, marked.data(), static_cast<int>(marked.size()));
    CPLCloseFileInZip(zip);
  }
  CPLCloseZip(zip);
  if (has_entities) throw Content_error("XML that declares entities is not read");
  const GDALDatasetUniquePtr dataset = open_dataset(folder.path("xlsx"), Input_format::xlsx, messages);
  Layers layers;
  for (const auto& [sheet, name] : choose_layers(*dataset, Input_format::xlsx, options)) {
    const std::string text = sheet_as_text(*sheet, counts_from_1904);
    messages.require(true, "the workbook is damaged");
    parse_table(text, options, add_layer(layers, source, name, options), true);
  }
  return layers;
}

}  // namespace markless::io::internal
