// SPDX-License-Identifier: GPL-3.0-or-later
#include "support.h"

#include <io/crs.h>
#include <io/write.h>

#include <cpl_conv.h>
#include <cpl_string.h>
#include <cpl_vsi.h>

namespace markless::io::archive_test {
namespace {

using Members = std::vector<std::pair<std::string, std::string>>;

class Archive : public Folder_test {
protected:
  std::string zip(const Members& members, bool compresses = true) const {
    std::filesystem::remove(path("a.zip"));
    void* const archive = CPLCreateZip(path("a.zip").c_str(), nullptr);
    for (const auto& [name, bytes] : members) {
      CPLCreateFileInZip(archive, name.c_str(),
                         CPLStringList().SetNameValue("COMPRESSED", compresses ? "YES" : "NO").List());
      CPLWriteFileInZip(archive, bytes.data(), static_cast<int>(bytes.size()));
      CPLCloseFileInZip(archive);
    }
    CPLCloseZip(archive);
    return contents(path("a.zip"));
  }

  std::string gzip(std::string_view bytes) const {
    VSILFILE* const file = VSIFOpenL(("/vsigzip/" + path("a.gz")).c_str(), "wb");
    VSIFWriteL(bytes.data(), 1, bytes.size(), file);
    VSIFCloseL(file);
    return contents(path("a.gz"));
  }
};

TEST_F(Archive, AShapefileAsPortalsHandItOut) {
  const Layer layer = parse_layer(
      R"({"type":"Feature","properties":{"name":"Zürich"},"geometry":{"type":"Point","coordinates":[1,2]}})",
      "a");
  write_layer(path("a.shp"), layer);
  Members members = {{"ReadMe.txt", "1 2\n3 4\n"},
                     {"__MACOSX/data/._PLOTS.SHP", "junk"},
                     {"data/.DS_Store", "junk"},
                     {"data/PLOTS.SHP.xml", "<metadata/>"},
                     {"fields.csv", "field,meaning\nname,the name\n"}};
  for (const char* part : {"shp", "dbf", "prj", "cpg", "shx"})
    members.emplace_back("data/PLOTS." + std::string(CPLString(part).toupper()), contents(path("a.") + part));
  for (const bool has_index : {true, false}) {
    if (!has_index) members.pop_back();
    const Layer copy = parse_layer(zip(members), "a.zip");
    EXPECT_EQ(sketch(copy), "P(1 2)");
    EXPECT_EQ(copy.features[0].values, layer.features[0].values);
    EXPECT_TRUE(same_crs(copy.crs_wkt, layer.crs_wkt));
    ASSERT_EQ(copy.warnings.size(), 1U);
    EXPECT_TRUE(mentions(copy.warnings[0], "a.zip: fields.csv"));
  }
}

TEST_F(Archive, SeveralLayers) {
  EXPECT_EQ(sketch(zip({{"a.wkt", "POINT EMPTY"}, {"b.wkt", "POINT(1 2)"}}), "a.zip"), "P(1 2)");
  const std::string two = zip({{"x/a.wkt", "POINT(3 4)"}, {"b.wkt", "POINT(1 2)"}});
  EXPECT_TRUE(refuses(two, "a.zip", "\"x/a.wkt\""));
  for (const char* name : {"A", "a.wkt", "x/a.wkt"})
    EXPECT_EQ(sketch(two, "a.zip", with_layer(name)), "P(3 4)");
  EXPECT_TRUE(refuses(two, "a.zip", "--layer takes one of", with_layer("c")));
  EXPECT_TRUE(refuses(zip({{"a.pdf", "%PDF-"}}), "a.zip", "it holds \"a.pdf\""));
  EXPECT_TRUE(refuses(zip({{"b.zip", two}}), "a.zip", "an archive within an archive"));
  EXPECT_TRUE(
      refuses(zip({{"a.wkt", "POINT(1"}, {"b.wkt", "POINT EMPTY"}}), "a.zip", "a.zip: a.wkt: line 1"));
}

TEST_F(Archive, ANameIsNeverTakenForAnother) {
  const std::string both =
      zip({{"licensed_premises.csv", "1,2"}, {"wards.csv", "3,4"}, {"LICENSE-MIT.txt", "5,6"}});
  EXPECT_TRUE(refuses(both, "a.zip", "there are 2 layers"));
  EXPECT_EQ(sketch(both, "a.zip", with_layer("licensed_premises")), "P(1 2)");
  EXPECT_EQ(sketch(both, "a.zip", with_layer("license-mit.txt")), "P(5 6)");
  for (const std::string name : {"wards.csv", "wards.geojson", "wards.txt"}) {
    const std::string one = zip({{name, R"({"type":"Point","coordinates":[1,2]})"}});
    Read_options options = with_layer("roads");
    EXPECT_TRUE(refuses(one, "a.zip", "no single layer \"roads\"", options));
    if (name == "wards.csv") continue;
    EXPECT_EQ(sketch(one, "a.zip", with_layer("wards")), "P(1 2)");
    options.shares_layer = true;
    EXPECT_EQ(sketch(one, "a.zip", options), "P(1 2)");
  }
  EXPECT_EQ(sketch(zip({{"licenses.csv", "1,2"}}), "a.zip"), "P(1 2)");
  Read_options all;
  all.all_layers = true;
  EXPECT_EQ(read_layers(put("b.zip", both), all).at(1).name, "wards.csv");
  EXPECT_TRUE(
      refuses(zip({{"a.gdb/a00000001.gdbtable", "x"}, {"a.gdb/gdb", "x"}}), "a.zip", "File Geodatabase"));
  std::filesystem::create_directory(path("a.gdb"));
  put("a.gdb/a00000001.gdbtable", "x");
  EXPECT_TRUE(refuses_file(path("a.gdb"), "File Geodatabase"));
}

TEST_F(Archive, TextAndDatesOfAWorkbook) {
  const auto read = [this](const std::string& settings) {
    const auto text = [](const std::string& cell) {
      return "<c t=\"inlineStr\"><is><t>" + cell + "</t></is></c>";
    };
    const std::string rows =
        "<row r=\"1\">" + text("x") + text("y") + text("section") + text("n") + text("day") + text("at") +
        text("joined") + text("written") + "</row><row r=\"2\">" + text("1.5") +
        R"(<c><v>2.5</v></c><c t="s"><v>0</v></c><c><v>12</v></c><c s="1"><v>43889</v></c>)"
        R"(<c s="2"><v>43889.5</v></c><c t="str"><f>A1</f><v>1E3</v></c>)" +
        text("2020/01/02") + "</row>";
    return parse_layer(
        zip({{"[Content_Types].xml",
              R"(<Types><Override ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"/></Types>)"},
             {"xl/workbook.xml", "<workbook><workbookPr " + settings +
                                     R"(/><sheets><sheet name="a" r:id="1"/></sheets></workbook>)"},
             {"xl/_rels/workbook.xml.rels",
              R"(<Relationships><Relationship Id="1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="a.xml"/></Relationships>)"},
             {"xl/styles.xml",
              R"(<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="22"/></cellXfs></styleSheet>)"},
             {"xl/sharedStrings.xml",
              R"(<sst><si><r><t>1.</t></r><r><t xml:space="preserve">10</t></r></si></sst>)"},
             {"xl/a.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"}}),
        "a.xlsx");
  };
  using namespace std::string_literals;
  const Layer layer = read("date1904=\"0\"");
  EXPECT_EQ(sketch(layer), "P(1.5 2.5)");
  EXPECT_EQ(layer.features[0].values, (std::vector<Value>{"1.10"s, std::int64_t{12}, "2020-02-28"s,
                                                          "2020-02-28T12:00:00"s, "1E3"s, "2020/01/02"s}));
  for (const char* settings : {"date1904=\"1\"", "date1904='true'"})
    EXPECT_EQ(read(settings).features[0].values.at(3), Value("2024-02-29T12:00:00"s));
}

TEST_F(Archive, NoNameLeadsOut) {
  const std::string outside = put("outside.wkt", "POINT(9 9)");
  for (const std::string& name : {outside, "../../../.." + outside}) {
    put("b.zip", zip({{name, "POINT(1 2)"}}));
    try {
      EXPECT_EQ(sketch(read_layer(path("b.zip"))), "P(1 2)");
    } catch (const Input_error& error) {
      EXPECT_TRUE(mentions(error.what(), "b.zip"));
    }
    EXPECT_EQ(contents(outside), "POINT(9 9)");
    EXPECT_EQ(file_count(), 3);
  }
}

TEST_F(Archive, DamageIsNeverRead) {
  const std::string text = "x,y\n1,2\n3,4\n5,6\n7,8\n";
  for (const std::string& bytes : {zip({{"a.csv", text}}), zip({{"a.csv", text}}, false), gzip(text)}) {
    for (std::size_t at = 4; at < bytes.size(); ++at) {
      EXPECT_TRUE(refuses(bytes.substr(0, at), "a", "a: ") || at + 22 > bytes.size()) << at;
      std::string changed = bytes;
      changed[at] = static_cast<char>(changed[at] ^ 2);
      try {
        EXPECT_EQ(sketch(changed, "a"), sketch(text, "a")) << at;
      } catch (const Input_error& error) {
        EXPECT_TRUE(mentions(error.what(), "a: "));
      }
    }
  }
}

TEST_F(Archive, Gzip) {
  const Layer layer = parse_layer(gzip("1 2 7\n") + gzip("3 4 8\n"), "a.XYZ.gz");
  EXPECT_EQ(sketch(layer), "P(1 2); P(3 4)");
  EXPECT_EQ(layer.features.vertices()[1].z, 8);
  write_layer(path("a.gpkg"), layer);
  EXPECT_EQ(sketch(read_layer(put("a.gpkg.gz", gzip(contents(path("a.gpkg")))))), sketch(layer));
}

TEST_F(Archive, TheLimitCountsUnpackedBytes) {
  const std::string piece = gzip(std::string(std::size_t{1} << 24, ' '));
  std::string bomb;
  for (int i = 0; i < 65; ++i) bomb += piece;
  EXPECT_TRUE(refuses(bomb, "a.gz", "1 GiB for a file, once it is unpacked"));
  // The directory of a zip archive states each size.
  std::string bytes = zip({{"a.wkt", "POINT(1 2)"}});
  bytes[bytes.find("PK\1\2") + 27] = 0x41;
  EXPECT_TRUE(refuses(bytes, "a.zip", "1 GiB for a file, once it is unpacked"));
}

}  // namespace
}  // namespace markless::io::archive_test
