// SPDX-License-Identifier: GPL-3.0-or-later
// Zip archives are unpacked in memory, so no name in one can lead anywhere.
#include <io/gdal/datasets.h>
#include <io/internal/files.h>
#include <io/text.h>

#include <zip.h>

#include <filesystem>

namespace markless::io::internal {
namespace {

using Member_names = std::vector<std::string>;

std::string file_name(const std::string& member) { return member.substr(member.rfind('/') + 1); }
std::string without_extension(const std::string& name) {
  return std::filesystem::path(name).replace_extension().string();
}

class Zip_reader {
public:
  Zip_reader(std::string_view bytes, const Read_options& options, const std::string& source)
      : m_options(options), m_source(source) {
    zip_source_t* const memory = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    m_zip.reset(zip_open_from_source(memory, ZIP_RDONLY, nullptr));
    if (!m_zip) zip_source_free(memory);
    for (zip_stat_t entry{}; m_zip && zip_stat_index(m_zip.get(), m_count, 0, &entry) == 0; ++m_count) {
      std::string name = entry.name;
      std::replace(name.begin(), name.end(), '\\', '/');
      if (extension(name) == "gdbtable") throw Content_error(unsupported_format("File Geodatabase"));
      if (!file_name(name).empty()) m_members.emplace(name, entry);
    }
    if (m_members.empty()) throw Content_error("the zip archive is empty, truncated or damaged");
  }

  Layers read(bool is_nested) {
    Member_names all;
    for (const auto& member : m_members) all.push_back(member.first);
    if (m_members.count("xl/workbook.xml") > 0) return parse_workbook(unpack(all), m_options, m_source);
    if (is_nested) throw Content_error("the file is damaged, or is no XLSX workbook");
    const Member_names files = candidates();
    if (files.empty())
      throw Content_error("the archive has no file in a format that can be read; it holds " + name_list(all));
    if (m_options.layer.empty()) return files.size() == 1 ? read_member(files[0], "") : read_all(files);
    // It is a file, or a file and a layer with a colon between, or a layer of the only file.
    const std::string wanted = lower(m_options.layer);
    Member_names similar;
    for (const std::string& file : all) {
      const std::string path = lower(file), name = file_name(path);
      if (wanted == path) return read_member(file, "");
      if (starts_with(wanted, path + ':')) return read_member(file, m_options.layer.substr(path.size() + 1));
      const bool is_listed = std::count(files.begin(), files.end(), file) > 0;
      if (wanted == name || (is_listed && wanted == without_extension(name))) similar.push_back(file);
    }
    const bool has_layers = !has_one_layer(named_format(extension(files[0])).value_or(Input_format::gml));
    const bool is_inner =
        files.size() == 1 && has_layers && (similar.empty() || extension(wanted) != extension(similar[0]));
    if (similar.size() == 1 && !is_inner) return read_member(similar[0], "");
    if (files.size() == 1 && similar.empty() && m_options.shares_layer)
      return read_member(files[0], m_options.layer);
    if (is_inner) {
      Layers layers = read_member(files[0], m_options.layer);
      // Only the content of some files tells that they have no layers.
      if (!similar.empty() || lower(layers[0].name) == wanted) return layers;
    }
    throw Content_error("no single layer " + in_quotes(m_options.layer) + "; --layer takes one of " +
                        name_list(files));
  }

private:
  /// The files in the format of `--format`, or else in any known one, or else those that may be text.
  Member_names candidates() const {
    static const std::set<std::string> unclear = {"txt", "dat", "xml", "db", "zip", "gz", ""},
                                       notes = {"readme", "license", "licence", "licenses", "licences"};
    std::array<Member_names, 3> ranks;
    for (const auto& [path, entry] : m_members) {
      const std::string name = lower(file_name(path)), suffix = extension(name);
      const std::optional<Input_format> format = named_format(suffix);
      const std::string word(name.begin(), std::find_if_not(name.begin(), name.end(), is_letter));
      const bool is_note = format ? without_extension(name) == "readme" : notes.count(word) > 0;
      if (name.front() == '.' || path.find("__MACOSX") != std::string::npos || is_note) continue;
      if (format || unclear.count(suffix) > 0)
        ranks[!format ? 2 : format == named_format(m_options.format) ? 0 : 1].push_back(path);
    }
    return !ranks[0].empty() ? ranks[0] : !ranks[1].empty() ? ranks[1] : ranks[2];
  }

  /// All that is unpacked counts towards the limit, and is counted first.
  Files unpack(const Member_names& names) {
    for (const std::string& name : names) {
      check_file_size(m_members.at(name).size, m_source, true);
      check_file_size(m_unpacked += m_members.at(name).size, m_source, true);
    }
    Files files;
    for (const std::string& name : names) {
      const zip_stat_t& entry = m_members.at(name);
      const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
          zip_fopen_index(m_zip.get(), entry.index, 0), &zip_fclose);
      std::string& bytes = files[name] = std::string(entry.size, '\0');
      // The checksum is compared when the end is met.
      if (char more = 0;
          file && zip_fread(file.get(), bytes.data(), entry.size) == static_cast<zip_int64_t>(entry.size) &&
          zip_fread(file.get(), &more, 1) == 0)
        continue;
      const bool has_wrong_sum = file && zip_error_code_zip(zip_file_get_error(file.get())) == ZIP_ER_CRC;
      throw Input_error(
          m_source,
          in_quotes(name) +
              (has_wrong_sum
                   ? " is damaged: its checksum is wrong"
                   : " cannot be unpacked: it is damaged or encrypted, or its compression is unknown"));
    }
    return files;
  }

  Layers read_member(const std::string& file, const std::string& inner_layer) {
    Layer head;
    head.source = m_source + ": " + printable(file, 300);
    Read_options options = m_options;
    options.layer = inner_layer;
    if (extension(file) != "shp") {
      std::string bytes = std::move(unpack({file})[file]);
      if (extension(file) != "xlsx") return parse_plain(std::move(bytes), options, std::move(head));
      return with_source(head.source,
                         [&]() -> Layers { return Zip_reader(bytes, options, head.source).read(true); });
    }
    Member_names names;
    for (const auto& [name, entry] : m_members) {
      if (lower(without_extension(name)) == lower(without_extension(file)) &&
          std::count(shapefile_parts.begin(), shapefile_parts.end(), extension(name)) > 0)
        names.push_back(name);
    }
    Files parts;
    for (auto& [name, bytes] : unpack(names)) {
      if (without_extension(name) == without_extension(file) || parts.count(extension(name)) == 0)
        parts[extension(name)] = std::move(bytes);
    }
    return parse_shapefile(parts, options, std::move(head));
  }

  /// The layers that hold anything. A table or JSON that cannot be read is taken for a description of the
  /// data, as portals add one.
  Layers read_all(const Member_names& files) {
    Layers found, empty;
    Warnings passed_over;
    std::string fault;
    for (const std::string& file : files) {
      try {
        for (Layer& layer : read_member(file, "")) {
          layer.name = file + (layer.name.empty() ? "" : ':' + layer.name);
          (layer.features.empty() ? empty : found).push_back(std::move(layer));
        }
      } catch (const Input_error& error) {
        const std::optional<Input_format> format = named_format(extension(file));
        const bool may_describe = !format || format == Input_format::table || format == Input_format::xlsx ||
                                  extension(file) == "json";
        if (m_unpacked > max_file_size || (!may_describe && m_options.all_layers)) throw;
        if (may_describe)
          passed_over.emplace_back(error.what() + std::string("; so this file is passed over"),
                                   "passed over");
        if (!may_describe && !std::exchange(fault, error.what()).empty()) refuse_layers(files);
      }
      if (found.size() + (fault.empty() ? 0 : 1) > 1 && !m_options.all_layers) refuse_layers(files);
    }
    if (!fault.empty()) throw Input_error(fault);
    if (found.empty() && !passed_over.empty()) refuse_layers(files);
    if (found.empty()) return one_layer(std::move(empty.front()));
    found[0].warnings.insert(found[0].warnings.end(), passed_over.begin(), passed_over.end());
    return found;
  }

  const Read_options& m_options;
  const std::string& m_source;
  std::unique_ptr<zip_t, void (*)(zip_t*)> m_zip{nullptr, &zip_discard};
  std::map<std::string, zip_stat_t> m_members;
  std::size_t m_count = 0, m_unpacked = 0;
};

}  // namespace

Layers parse_zip(std::string_view bytes, const Read_options& options, const std::string& source) {
  return with_source(source, [&]() -> Layers { return Zip_reader(bytes, options, source).read(false); });
}

}  // namespace markless::io::internal
