// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_GDAL_TABLE_PLAN_H
#define MARKLESS_IO_GDAL_TABLE_PLAN_H

#include <io/gdal/datasets.h>

namespace markless::io::internal {

/// How a layer is to be laid out in one of GDAL's formats. GDAL needs this before the first feature, so the
/// constructor looks at all of them. It adds to `losses` what it foresees, and throws `Content_error` for a
/// layer that the format cannot hold at all.
struct Table_plan {
  struct Column {
    std::string name;
    Field_type type;
    /// For a Shapefile: the longest text, and for real numbers the most digits after the point.
    int width = 1, precision = 1;
  };

  Table_plan(const Streamed_layer& layer, Output_format format, Warnings& losses);

  /// Those of the fields, and then one for the features' identifiers if any feature has one.
  std::vector<Column> columns;
  /// The narrowest type that holds every feature. GIS programs handle a layer of mixed type poorly.
  OGRwkbGeometryType type = wkbUnknown;
  /// No feature has a geometry.
  bool is_empty = false;
  /// A Shapefile holds only the parts of one dimension: the highest that the layer has.
  std::optional<std::size_t> only_dimension;
  /// The column "fid", if it can be the key of a GeoPackage: whole numbers that keep the features in their
  /// order.
  std::optional<std::size_t> key;
  /// Has the names of the columns.
  Unique_names names;
};

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_GDAL_TABLE_PLAN_H
