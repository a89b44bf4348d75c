// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/gdal/support.h>

#include <io/internal/assemble.h>
#include <io/internal/scan.h>
#include <io/text.h>

#include <cpl_http.h>
#include <cpl_vsi.h>
#include <gdal.h>
#include <boost/algorithm/string/case_conv.hpp>

#include <algorithm>
#include <atomic>
#include <filesystem>
#include <memory>
#include <mutex>

namespace markless::io::internal {

Gdal_messages::Gdal_messages() { CPLPushErrorHandlerEx(&receive, this); }

Gdal_messages::~Gdal_messages() { CPLPopErrorHandler(); }

void Gdal_messages::require(bool success, const char* cause) const {
  if (!m_failure.empty()) throw Content_error(cause + (" (" + m_failure + ')'));
  if (!success) throw Content_error(cause);
}

void CPL_STDCALL Gdal_messages::receive(CPLErr level, CPLErrorNum, const char* message) {
  constexpr std::size_t most_warnings = 5, most_bytes = 300;
  auto& self = *static_cast<Gdal_messages*>(CPLGetErrorHandlerUserData());
  // Messages quote the file's own text.
  std::string text = printable(message, most_bytes);
  // The folder in memory means nothing to the user.
  if (const std::size_t folder = text.find("/vsimem/"), file = text.find("/layer.", folder);
      file != std::string::npos)
    text.erase(folder, file + 1 - folder);
  // That GDAL may not look up a coordinate system elsewhere is no fault of the file.
  if (text.find("_ACCESS=NO") != std::string::npos) level = CE_Warning;
  // A database that was left in WAL mode is opened at the second try, if it is in memory or on a read-only
  // disk.
  if (level == CE_Warning && text.find("IMMUTABLE=YES") != std::string::npos) return;
  if (level >= CE_Failure && self.m_failure.empty()) {
    self.m_failure = std::move(text);
  } else if (level == CE_Warning && self.m_warnings.size() < most_warnings &&
             std::find(self.m_warnings.begin(), self.m_warnings.end(), text) == self.m_warnings.end()) {
    self.m_warnings.push_back(std::move(text));
  }
}

Closed_world::Closed_world() {
  static const std::vector<std::pair<const char*, const char*>> settings = {
      // SpatiaLite and VirtualOGR would give a database the means to read other files.
      {"SPATIALITE_LOAD", "NO"},
      {"OGR_SQLITE_STATIC_VIRTUAL_OGR", "NO"},
      {"OGR_SQLITE_LOAD_EXTENSIONS", ""},
      // Xerces would fetch a DTD. GDAL's default is to download the schema of a WFS answer.
      {"GML_PARSER", "EXPAT"},
      {"GML_DOWNLOAD_WFS_SCHEMA", "NO"},
      {"GML_SKIP_RESOLVE_ELEMS", "ALL"},
      {"LIBKML_EXTERNAL_STYLE", "NO"},
      {"LIBKML_RESOLVE_STYLE", "NO"},
      // The rest keep what a file holds. Newer versions of GeoPackage add nothing that is read.
      {"GPKG_WARN_UNRECOGNIZED_APPLICATION_ID", "NO"},
      {"LIBKML_READ_GROUND_OVERLAY", "NO"},
      {"LIBKML_LAUNDER_FIELD_NAMES", "NO"},
      {"GPX_ELE_AS_25D", "YES"},
      {"DXF_ENCODING", "UTF-8"},
      {"OGR_XLSX_HEADERS", "DISABLE"},
      {"OGR_XLSX_FIELD_TYPES", "STRING"},
      {"GML_FIELDTYPES", "ALWAYS_STRING"},
      {"GML_ATTRIBUTES_TO_OGR_FIELDS", "YES"}};
  for (const auto& [name, value] : settings) m_options.emplace_back(name, value, false);
  // With a prefix, the fields of KML itself stay apart from a file's data of the same names.
  for (const std::string name :
       {"Name", "description", "timestamp", "begin", "end", "altitudeMode", "tessellate", "extrude",
        "visibility", "drawOrder", "icon", "snippet", "heading", "tilt", "roll"})
    m_options.emplace_back(("LIBKML_" + boost::to_upper_copy(name) + "_FIELD").c_str(),
                           ("kml:" + name).c_str(), false);
  const auto refuse = [](const char*, CSLConstList, GDALProgressFunc, void*, CPLHTTPFetchWriteFunc, void*,
                         void*) -> CPLHTTPResult* {
    auto* const result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    result->pszErrBuf = CPLStrdup("links are not followed");
    return result;
  };
  CPLHTTPPushFetchCallback(refuse, nullptr);
}

Closed_world::~Closed_world() { CPLHTTPPopFetchCallback(); }

Memory_folder::Memory_folder() {
  static std::atomic<unsigned long> count{0};
  m_path = "/vsimem/markless-" + std::to_string(++count);
  VSIMkdir(m_path.c_str(), 0700);
}

Memory_folder::~Memory_folder() { VSIRmdirRecursive(m_path.c_str()); }

std::string Memory_folder::add(const std::string& extension, std::string_view bytes) const {
  auto* const data = reinterpret_cast<GByte*>(const_cast<char*>(bytes.data()));
  if (VSILFILE* file = VSIFileFromMemBuffer(path(extension).c_str(), data, bytes.size(), FALSE))
    VSIFCloseL(file);
  return path(extension);
}

std::optional<std::uint64_t> file_size(const std::string& path) {
  VSIStatBufL status{};
  if (VSIStatL(path.c_str(), &status) != 0 || !VSI_ISREG(status.st_mode)) return std::nullopt;
  return static_cast<std::uint64_t>(status.st_size);
}

std::optional<std::string> file_bytes(const std::string& path, std::size_t most) {
  const std::optional<std::uint64_t> size = file_size(path);
  const std::unique_ptr<VSILFILE, int (*)(VSILFILE*)> file(size ? VSIFOpenL(path.c_str(), "rb") : nullptr,
                                                           &VSIFCloseL);
  if (!file) return std::nullopt;
  std::string bytes(std::min<std::uint64_t>(*size, most), '\0');
  bytes.resize(VSIFReadL(bytes.data(), 1, bytes.size(), file.get()));
  return bytes;
}

std::optional<std::string> find_sibling(const std::string& path, const std::string& extension) {
  for (const std::string& suffix : {extension, boost::to_upper_copy(extension)}) {
    std::string sibling = std::filesystem::path(path).replace_extension(suffix).string();
    if (file_size(sibling)) return sibling;
  }
  return std::nullopt;
}

void register_drivers() {
  static std::once_flag once;
  std::call_once(once, [] {
    Gdal_messages plugins;  // A broken plug-in for some other format is no concern of ours.
    GDALAllRegister();
  });
}

}  // namespace markless::io::internal
