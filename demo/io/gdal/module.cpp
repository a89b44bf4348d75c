// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/gdal/datasets.h>
#include <io/gdal/support.h>
#include <io/internal/Gdal.h>

#include <array>

namespace markless::io::internal {
namespace {

class Loaded_gdal : public Gdal {
public:
  void read(const std::string& path, Input_format format, const Read_options& options,
            Layer& layer) const override {
    read_dataset(path, format, options, layer);
  }

  void parse(const std::vector<File_in_memory>& files, Input_format format, const Read_options& options,
             Layer& layer) const override {
    parse_dataset(files, format, options, layer);
  }

  std::vector<Zip_member> list_zip(std::string_view archive) const override { return zip_members(archive); }

  std::string unzip(std::string_view archive, const Zip_member& member) const override {
    return unzip_member(archive, member);
  }

  std::string sheet(std::string_view workbook, const std::string& name) const override {
    return sheet_as_text(workbook, name);
  }

  void create(const std::string& path, Output_format format, const Streamed_layer& layer,
              const std::string& table, Losses& losses) const override {
    create_dataset(path, format, layer, table, losses);
  }

  void update_geopackage(const std::string& path, const Streamed_layer& layer, const std::string& table,
                         Losses& losses) const override {
    replace_table(path, layer, table, losses);
  }

  std::string plane_of_crs(const std::string& crs_wkt) const override {
    Gdal_messages quiet;
    OGRSpatialReference crs = import_crs(crs_wkt);
    return !crs.IsEmpty() && crs.DemoteTo2D(nullptr) == OGRERR_NONE ? export_crs(&crs) : crs_wkt;
  }

  std::string crs_of_wkt(const std::string& wkt) const override {
    const OGRSpatialReference crs = import_crs(wkt);
    return export_crs(&crs);
  }

  std::string crs_of_urn(const std::string& urn) const override {
    Gdal_messages quiet;
    OGRSpatialReference crs;
    return crs.importFromURN(urn.c_str()) == OGRERR_NONE ? export_crs(&crs) : "";
  }

  std::string code_of_crs(const std::string& crs_wkt) const override {
    const OGRSpatialReference crs = import_crs(crs_wkt);
    const char* const authority = crs.GetAuthorityName(nullptr);
    const char* const code = crs.GetAuthorityCode(nullptr);
    return authority == nullptr || code == nullptr ? "" : std::string(authority) + ':' + code;
  }

  std::string title_of_crs(const std::string& crs_wkt) const override {
    const OGRSpatialReference crs = import_crs(crs_wkt);
    return crs.GetName() == nullptr ? "" : crs.GetName();
  }

  bool are_equivalent(const std::string& a, const std::string& b) const override {
    Gdal_messages quiet;
    const OGRSpatialReference first = import_crs(a), second = import_crs(b);
    const std::array<const char*, 3> options = {"IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES",
                                                "CRITERION=EQUIVALENT_EXCEPT_AXIS_ORDER_GEOGCRS", nullptr};
    return !first.IsEmpty() && !second.IsEmpty() && first.IsSame(&second, options.data()) != 0;
  }
};

}  // namespace

namespace provided {

const Gdal& gdal_part() {
  static const Loaded_gdal instance;
  return instance;
}

}  // namespace provided

MARKLESS_PROVIDE(gdal_part);

}  // namespace markless::io::internal
