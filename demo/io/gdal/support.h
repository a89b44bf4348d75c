// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_GDAL_SUPPORT_H
#define MARKLESS_IO_GDAL_SUPPORT_H

#include <cpl_conv.h>
#include <cpl_error.h>
#include <ogr_spatialref.h>

#include <string>
#include <string_view>
#include <vector>

namespace markless::io::internal {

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

/// A file in GDAL's memory, removed with this object.
class Memory_file {
public:
  explicit Memory_file(const std::string& extension);
  Memory_file(const Memory_file&) = delete;
  Memory_file& operator=(const Memory_file&) = delete;
  ~Memory_file();

  const std::string& path() const { return m_path; }
  /// Makes the file a view of `bytes`, which must outlive it and are never written to.
  void assign(std::string_view bytes) const;
  std::string_view bytes() const;

private:
  std::string m_path;
};

/// Loads GDAL's drivers, once. Text formats never need them.
void register_drivers();

/// The system as WKT 2; empty for none, and for a GeoPackage's "undefined" ones.
std::string export_crs(const OGRSpatialReference* crs);

/// The system of a `Layer::crs_wkt`, with x before y; empty if the text is not WKT.
OGRSpatialReference import_crs(const std::string& crs_wkt);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_GDAL_SUPPORT_H
