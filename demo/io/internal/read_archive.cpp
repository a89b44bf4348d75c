// SPDX-License-Identifier: GPL-3.0-or-later
// Zip archives and gzip. They are unpacked in memory, so no name in an archive can lead anywhere.
#include <io/internal/Gdal.h>
#include <io/internal/assemble.h>
#include <io/internal/files.h>
#include <io/internal/readers.h>
#include <io/text.h>

#include <zlib.h>
#include <boost/endian/conversion.hpp>

#include <algorithm>
#include <array>
#include <filesystem>
#include <memory>
#include <utility>

namespace markless::io::internal {
namespace {

/// Calls `take(piece)` for all that the members of a gzip file hold.
template <class Take>
void inflate_all(std::string_view bytes, const std::string& source, const Take& take) {
  constexpr int gzip_window = MAX_WBITS + 16;
  z_stream stream{};
  if (inflateInit2(&stream, gzip_window) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> ending(&stream, &inflateEnd);
  stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data()));
  stream.avail_in = static_cast<uInt>(bytes.size());
  std::string piece(1 << 18, '\0');
  for (;;) {
    stream.next_out = reinterpret_cast<Bytef*>(piece.data());
    stream.avail_out = static_cast<uInt>(piece.size());
    const int status = inflate(&stream, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END)
      throw Input_error(source, "the gzip file is truncated or damaged");
    take(std::string_view(piece.data(), piece.size() - stream.avail_out));
    if (status == Z_OK) continue;
    if (bytes.find_first_not_of('\0', bytes.size() - stream.avail_in) == std::string_view::npos) return;
    inflateReset(&stream);
  }
}

/// Whether the directory of a zip archive has the checksum of these bytes. GDAL checks only what is
/// compressed.
bool has_checksum(std::string_view archive, std::string_view bytes) {
  constexpr std::string_view entry = "PK\1\2";
  constexpr std::size_t offset = 16;
  std::array<char, 4> sum{};
  boost::endian::store_little_u32(
      reinterpret_cast<unsigned char*>(sum.data()),
      crc32(0, reinterpret_cast<const Bytef*>(bytes.data()), static_cast<uInt>(bytes.size())));
  for (std::size_t at = archive.rfind(entry); at != 0 && at != std::string_view::npos;
       at = archive.rfind(entry, at - 1)) {
    if (at + offset < archive.size() && starts_with(archive.substr(at + offset), {sum.data(), sum.size()}))
      return true;
  }
  return false;
}

std::string file_name(const std::string& member) { return member.substr(member.find_last_of("/\\") + 1); }
std::string without_extension(const std::string& name) {
  return std::filesystem::path(name).replace_extension().string();
}

bool is_litter(const std::string& member) {
  const std::string name = lower(file_name(member));
  return name.empty() || name.front() == '.' || starts_with(name, "readme") || starts_with(name, "licen") ||
         member.find("__MACOSX") != std::string::npos;
}

class Zip_reader {
public:
  Zip_reader(std::string_view bytes, const Read_options& options, const std::string& source)
      : m_bytes(bytes), m_options(options), m_source(source), m_members(gdal().list_zip(bytes)) {}

  Layer read() {
    const bool is_workbook = std::any_of(m_members.begin(), m_members.end(), [](const Zip_member& m) -> bool {
      return m.name == "xl/workbook.xml";
    });
    if (is_workbook) return read_workbook();
    const std::vector<const Zip_member*> files = candidates();
    if (files.empty()) {
      std::vector<std::string> names;
      for (const Zip_member& member : m_members) names.push_back(member.name);
      throw Content_error("the archive has no file in a format that can be read" +
                          (names.empty() ? "" : "; it holds " + name_list(names)));
    }
    if (m_options.layer.empty()) return files.size() == 1 ? read_member(*files[0], "") : read_only_one(files);
    // It is a file, or a file and a layer with a colon between, or a layer of the only file.
    const std::string wanted = lower(m_options.layer);
    std::vector<const Zip_member*> similar;
    for (const Zip_member* file : files) {
      const std::string path = lower(file->name), name = file_name(path);
      if (wanted == path) return read_member(*file, "");
      if (starts_with(wanted, path + ':')) return read_member(*file, m_options.layer.substr(path.size() + 1));
      if (wanted == name || (files.size() > 1 && wanted == without_extension(name))) similar.push_back(file);
    }
    if (similar.size() == 1) return read_member(*similar[0], "");
    if (files.size() == 1) return read_member(*files[0], m_options.layer);
    throw Content_error("no single layer " + in_quotes(m_options.layer) + "; --layer takes one of " +
                        list_of(files));
  }

private:
  static std::string list_of(const std::vector<const Zip_member*>& files) {
    std::vector<std::string> names;
    names.reserve(files.size());
    for (const Zip_member* file : files) names.push_back(file->name);
    return name_list(names);
  }

  /// The files in the format of `--format`, or else in any known one, or else those that may be text.
  std::vector<const Zip_member*> candidates() const {
    std::array<std::vector<const Zip_member*>, 3> ranks;
    for (const Zip_member& member : m_members) {
      if (is_litter(member.name)) continue;
      const std::string suffix = extension(member.name);
      if (const std::optional<Input_format> format = named_format(suffix)) {
        ranks[format == named_format(m_options.format) ? 0 : 1].push_back(&member);
      } else if (suffix == "txt" || suffix == "dat" || suffix == "xml" || suffix == "db" || suffix == "zip" ||
                 suffix == "gz" || suffix.empty()) {
        ranks[2].push_back(&member);
      }
    }
    return !ranks[0].empty() ? ranks[0] : !ranks[1].empty() ? ranks[1] : ranks[2];
  }

  /// All that is unpacked counts towards the limit, and is counted first.
  std::vector<std::string> unpack(const std::vector<const Zip_member*>& files) {
    for (const Zip_member* file : files) {
      check_file_size(file->size, m_source, true);
      check_file_size(m_unpacked += file->size, m_source, true);
    }
    std::vector<std::string> contents;
    contents.reserve(files.size());
    for (const Zip_member* file : files) {
      if (!has_checksum(m_bytes, contents.emplace_back(gdal().unzip(m_bytes, *file))))
        throw Input_error(m_source, in_quotes(file->name) + " is damaged: its checksum is wrong");
    }
    return contents;
  }

  Layer read_workbook() {
    std::vector<const Zip_member*> parts;
    for (const Zip_member& member : m_members) parts.push_back(&member);
    for (const std::string& part : unpack(parts)) {
      if (part.find("<!ENTITY") != std::string::npos)
        throw Content_error("XML that declares entities is not read");
    }
    Layer layer;
    layer.source = m_source;
    parse_table(gdal().sheet(m_bytes, m_options.layer), m_options, layer);
    return layer;
  }

  Layer read_member(const Zip_member& file, const std::string& inner_layer) {
    Layer layer;
    layer.source = m_source + ": " + printable(file.name, 300);
    Read_options options = m_options;
    options.layer = inner_layer;
    if (extension(file.name) != "shp") {
      std::string bytes = std::move(unpack({&file}).front());
      if (extension(file.name) == "xlsx")
        return with_source(layer.source, [&]() -> Layer {
          return Zip_reader(bytes, options, layer.source).read_workbook();
        });
      parse_plain(std::move(bytes), options, layer);
      return layer;
    }
    std::vector<const Zip_member*> parts = {&file};
    for (const char* suffix : shapefile_companions) {
      const std::string name = lower(without_extension(file.name)) + '.' + suffix;
      const auto part = std::find_if(m_members.begin(), m_members.end(),
                                     [&](const Zip_member& m) -> bool { return lower(m.name) == name; });
      if (part != m_members.end()) parts.push_back(&*part);
    }
    const std::vector<std::string> contents = unpack(parts);
    std::vector<File_in_memory> files;
    for (std::size_t i = 0; i < parts.size(); ++i) files.push_back({extension(parts[i]->name), contents[i]});
    gdal().parse(files, Input_format::shapefile, options, layer);
    return layer;
  }

  /// A table or JSON that cannot be read is taken for a description of the data, as portals add one.
  Layer read_only_one(const std::vector<const Zip_member*>& files) {
    std::optional<Layer> found;
    std::vector<std::string> passed_over;
    std::size_t count = 0;
    std::string fault;
    for (auto file = files.begin(); file != files.end() && count < 2; ++file) {
      try {
        Layer layer = read_member(**file, "");
        count += layer.features.empty() ? 0 : 1;
        if (!found || found->features.empty()) found = std::move(layer);
      } catch (const Input_error& error) {
        if (m_unpacked > max_file_size) throw;
        const std::string suffix = extension((*file)->name);
        const std::optional<Input_format> format = named_format(suffix);
        if (!format || format == Input_format::table || format == Input_format::xlsx || suffix == "json") {
          passed_over.push_back(error.what() + std::string("; so this file is passed over"));
        } else {
          fault = error.what();
          ++count;
        }
      }
    }
    if (count == 1 && !fault.empty()) throw Input_error(fault);
    if (count > 1 || !found || (count == 0 && !passed_over.empty()))
      throw Content_error("there are " + std::to_string(files.size()) + " layers; choose one of " +
                          list_of(files) + " with --layer");
    found->warnings.insert(found->warnings.end(), passed_over.begin(), passed_over.end());
    return std::move(*found);
  }

  std::string_view m_bytes;
  const Read_options& m_options;
  const std::string& m_source;
  const std::vector<Zip_member> m_members;
  std::size_t m_unpacked = 0;
};

}  // namespace

void parse_zip(std::string_view bytes, const Read_options& options, Layer& layer) {
  layer =
      with_source(layer.source, [&]() -> Layer { return Zip_reader(bytes, options, layer.source).read(); });
}

// Large data is counted before any memory is taken for it.
std::string gunzip(std::string_view bytes, const std::string& source) {
  constexpr std::size_t most_uncounted = std::size_t{1} << 26;
  std::string whole;
  std::size_t size = 0;
  inflate_all(bytes, source, [&](std::string_view piece) -> void {
    check_file_size(size += piece.size(), source, true);
    if (size <= most_uncounted) whole += piece;
  });
  if (size <= most_uncounted) return whole;
  whole.clear();
  whole.reserve(size);
  inflate_all(bytes, source, [&whole](std::string_view piece) -> void { whole += piece; });
  return whole;
}

}  // namespace markless::io::internal
