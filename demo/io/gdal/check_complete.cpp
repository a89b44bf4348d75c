// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/gdal/datasets.h>

#include <boost/endian/conversion.hpp>

#include <cassert>

namespace markless::io::internal {
namespace {

namespace endian = boost::endian;

// The size and the first hundred bytes of a file, on disk or in GDAL's memory.
struct File_head {
  std::uint64_t size;
  std::string bytes;

  const unsigned char* at(std::size_t i) const { return reinterpret_cast<const unsigned char*>(&bytes[i]); }
};

std::optional<File_head> read_head(const std::optional<std::string>& path) {
  std::optional<std::string> bytes = file_bytes(path.value_or(""), 100);
  if (!path || !bytes) return std::nullopt;
  bytes->resize(100);
  return File_head{file_size(*path).value_or(0), *bytes};
}

void require_size(const File_head& head, std::uint64_t size, const std::string& what) {
  if (head.size >= size) return;
  throw Content_error(what + " is truncated or damaged: it has " + std::to_string(head.size) +
                      " bytes and needs " + std::to_string(size));
}

// The .shp and .shx files begin alike, with their length in 16-bit words.
std::uint64_t checked_length(const File_head& head, const std::string& what) {
  require_size(head, head.bytes.size(), what);
  const std::uint64_t length = 2 * std::uint64_t{endian::load_big_u32(head.at(24))};
  if (endian::load_big_u32(head.at(0)) != 9994 || length < head.bytes.size()) {
    throw Content_error(what + " has no Shapefile header");
  }
  require_size(head, length, what);
  return length;
}

// GDAL writes the index beside the file, which is therefore a copy in memory.
void restore_index(const std::string& path) {
  assert(starts_with(path, "/vsimem/"));
  const Gdal_messages messages;
  const CPLConfigOptionSetter restoring("SHAPE_RESTORE_SHX", "YES", false);
  open_dataset(path, Input_format::shapefile, messages);
}

void check_shapefile(const std::string& path, const File_head& shapes, Layer& layer) {
  checked_length(shapes, "the file");
  if (!find_sibling(path, "shx")) restore_index(path);
  const auto index = read_head(find_sibling(path, "shx"));
  if (!index) throw Content_error("the .shx file that belongs beside it is unreadable");
  const std::uint64_t count = (checked_length(*index, "its .shx file") - index->bytes.size()) / 8;
  const auto table = read_head(find_sibling(path, "dbf"));
  if (!table) return layer.warn("no readable .dbf file beside it, so there are no attributes");
  require_size(*table, 32, "its .dbf file");
  const std::uint64_t records = endian::load_little_u32(table->at(4));
  require_size(*table,
               endian::load_little_u16(table->at(8)) + records * endian::load_little_u16(table->at(10)),
               "its .dbf file");
  if (records != count) {
    throw Content_error("it has " + std::to_string(count) + " shapes but its .dbf file has " +
                        std::to_string(records) + " records");
  }
}

// SQLite fills the missing end of a page with zeros.
void check_database(const File_head& head) {
  require_size(head, head.bytes.size(), "the file");
  if (!starts_with(head.bytes, "SQLite format 3")) {
    throw Content_error("not a GeoPackage or a SpatiaLite database");
  }
  const std::uint64_t stated = endian::load_big_u16(head.at(16));
  const std::uint64_t page_size = stated == 1 ? 65536 : stated;
  // The page count holds only if the two change counters agree.
  if (endian::load_big_u32(head.at(24)) == endian::load_big_u32(head.at(92))) {
    require_size(head, page_size * endian::load_big_u32(head.at(28)), "the file");
  }
}

// Eight magic bytes and the header's size. The header's feature count is checked after reading.
void check_flatgeobuf(const File_head& head) {
  require_size(head, 12, "the file");
  if (!starts_with(head.bytes, "fgb")) {
    throw Content_error("not a FlatGeobuf file");
  }
  require_size(head, 12 + std::uint64_t{endian::load_little_u32(head.at(8))}, "the file");
}

}  // namespace

void check_complete(const std::string& path, Input_format format, Layer& layer) {
  const auto head = read_head(path);
  if (!head) throw Content_error("cannot read the file");
  if (format == Input_format::shapefile) return check_shapefile(path, *head, layer);
  if (format == Input_format::geopackage || format == Input_format::spatialite) return check_database(*head);
  if (format == Input_format::flatgeobuf) check_flatgeobuf(*head);
}

}  // namespace markless::io::internal
