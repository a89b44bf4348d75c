// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_MAPPED_FILE_H
#define CGAL_MARKLESS_CORE_INTERNAL_MAPPED_FILE_H

#include <CGAL/Markless/core/errors.h>

#include <boost/interprocess/file_mapping.hpp>
#include <boost/interprocess/mapped_region.hpp>

#include <cstddef>
#include <filesystem>
#include <memory>
#include <string>
#include <system_error>

namespace CGAL::Markless::internal {

struct Mapped_file {
  /// Unmaps them with its last copy. Null for an empty file.
  std::shared_ptr<const void> bytes;
  std::size_t size;
};

inline Mapped_file map_file(const std::string& path, bool reads_ahead) {
  namespace mapping = boost::interprocess;
  std::error_code error;
  const std::filesystem::file_status status = std::filesystem::status(path, error);
  if (error) throw File_error(path + ": cannot open: " + error.message());
  // Opening a named pipe would wait for a writer.
  if (!std::filesystem::is_regular_file(status)) throw File_error(path + ": cannot map: not a regular file");
  const char* action = ": cannot open: ";
  try {
    const mapping::file_mapping file(path.c_str(), mapping::read_only);
    if (std::filesystem::file_size(path, error) == 0) return {nullptr, 0};
    action = ": cannot map: ";
    const auto region = std::make_shared<mapping::mapped_region>(file, mapping::read_only);
    if (!reads_ahead) region->advise(mapping::mapped_region::advice_random);
    return {std::shared_ptr<const void>(region, region->get_address()), region->get_size()};
  } catch (const mapping::interprocess_exception& failure) {
    throw File_error(path + action + failure.what());
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_MAPPED_FILE_H
