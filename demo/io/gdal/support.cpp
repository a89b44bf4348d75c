// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/gdal/support.h>

#include <io/internal/assemble.h>
#include <io/internal/scan.h>
#include <io/text.h>

#include <cpl_vsi.h>
#include <gdal.h>

#include <algorithm>
#include <array>
#include <atomic>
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
  if (level >= CE_Failure && self.m_failure.empty()) {
    self.m_failure = std::move(text);
  } else if (level == CE_Warning && self.m_warnings.size() < most_warnings &&
             std::find(self.m_warnings.begin(), self.m_warnings.end(), text) == self.m_warnings.end()) {
    self.m_warnings.push_back(std::move(text));
  }
}

Memory_file::Memory_file(const std::string& extension) {
  static std::atomic<unsigned long> count{0};
  m_path = "/vsimem/markless-" + std::to_string(++count) + '.' + extension;
}

Memory_file::~Memory_file() { VSIUnlink(m_path.c_str()); }

void Memory_file::assign(std::string_view bytes) const {
  auto* const data = reinterpret_cast<GByte*>(const_cast<char*>(bytes.data()));
  if (VSILFILE* file = VSIFileFromMemBuffer(m_path.c_str(), data, bytes.size(), FALSE)) VSIFCloseL(file);
}

std::string_view Memory_file::bytes() const {
  vsi_l_offset size = 0;
  const GByte* const data = VSIGetMemFileBuffer(m_path.c_str(), &size, FALSE);
  return {reinterpret_cast<const char*>(data), static_cast<std::size_t>(size)};
}

void register_drivers() {
  static std::once_flag once;
  std::call_once(once, [] {
    Gdal_messages plugins;  // A broken plug-in for some other format is no concern of ours.
    GDALAllRegister();
  });
}

std::string export_crs(const OGRSpatialReference* crs) {
  if (crs == nullptr || crs->GetName() == nullptr) return {};
  const std::string name = lower(crs->GetName());
  if (name == "undefined geographic srs" || name == "undefined cartesian srs") return {};
  const std::array<const char*, 2> options = {"FORMAT=WKT2_2018", nullptr};
  char* text = nullptr;
  std::string wkt = crs->exportToWkt(&text, options.data()) == OGRERR_NONE ? text : "";
  CPLFree(text);
  return wkt;
}

OGRSpatialReference import_crs(const std::string& crs_wkt) {
  Gdal_messages quiet;
  OGRSpatialReference crs;
  if (crs.importFromWkt(crs_wkt.c_str()) != OGRERR_NONE) crs.Clear();
  crs.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
  return crs;
}

}  // namespace markless::io::internal
