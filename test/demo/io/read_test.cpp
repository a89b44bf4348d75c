// SPDX-License-Identifier: GPL-3.0-or-later
#include "support.h"

#include <io/crs.h>

#include <array>
#include <cstdio>
#include <limits>

namespace markless::io {
namespace {

using namespace std::string_literals;
using Read = Folder_test;

// One small file of each text format, with the numbers in place of @.
std::vector<std::string> point_files(const std::string& number) {
  std::vector<std::string> files = {"POINT (@ 2)\n", "x,y\n@,2\n", "OFF\n1 0 0\n@ 2 0\n",
                                    "{\"type\": \"Point\",\n\"coordinates\": [@, 2]}\n"};
  for (std::string& file : files) file.replace(file.find('@'), 1, number);
  return files;
}

std::string widen(const std::string& ascii, std::size_t width, bool big_endian) {
  std::string wide;
  for (const char c : ascii) {
    wide.append(big_endian ? width - 1 : 0, '\0').append(1, c).append(big_endian ? 0 : width - 1, '\0');
  }
  return wide;
}

std::string with_line_ends(const std::string& text, const std::string& end) {
  std::string result;
  for (const char c : text) result += c == '\n' ? end : std::string(1, c);
  return result;
}

TEST_F(Read, EncodingsAndLineEndsChangeNothing) {
  for (const std::string& file : point_files("1.5")) {
    for (const std::string& bytes :
         {file, "\xEF\xBB\xBF" + file, "\xFF\xFE" + widen(file, 2, false), "\xFE\xFF" + widen(file, 2, true),
          widen(file, 2, false), widen(file, 2, true), "\xFF\xFE\0\0"s + widen(file, 4, false), file + '\x1A',
          with_line_ends(file, "\r\n"), with_line_ends(file, "\r"), '\n' + with_line_ends(file, " \n\n")}) {
      EXPECT_EQ(sketch(bytes, "input"), "P(1.5 2)") << file;
    }
  }
}

TEST_F(Read, CoordinatesAreTheNearestDouble) {
  const std::vector<std::pair<std::string, double>> cases = {
      {"0.1", 0x1.999999999999ap-4},
      {"1e23", 0x1.52d02c7e14af6p+76},
      {"9007199254740993", 0x1p53},  // A tie, which goes to the even neighbour.
      {"9007199254740993.00000000000000000001", 0x1.0000000000001p53},
      {"18446744073709551615", 0x1p64},
      {"100000000000000000000000", 0x1.52d02c7e14af6p+76},
      {"2.2250738585072011e-308", 0x0.fffffffffffffp-1022},
      {"4.9e-324", std::numeric_limits<double>::denorm_min()},
      {"1.7976931348623157E+308", std::numeric_limits<double>::max()},
      {"1e-999", 0.0},
      {"-0", -0.0}};
  for (const auto& [text, value] : cases) {
    for (const std::string& file : point_files(text)) {
      EXPECT_EQ(sketch(file, "input"), "P(" + format_double(value) + " 2)") << file;
    }
  }
}

TEST_F(Read, NonFiniteCoordinatesAreErrors) {
  for (const std::string& file : point_files("1e999")) EXPECT_TRUE(refuses(file, "input", "not finite"));
  for (const char* number : {"NaN", "-Infinity"}) {
    for (const std::string& file : point_files(number)) EXPECT_TRUE(refuses(file, "input", "not finite"));
  }
}

TEST_F(Read, LegacyTextIsReadWithAWarningOrAnOption) {
  const std::string file = "x,y,name\n1,2,\xE8\n";
  const Layer guessed = parse_layer(file, "a.csv");
  EXPECT_EQ(guessed.features[0].values.at(0), Value("è"s));
  EXPECT_TRUE(mentions(guessed.warnings.at(0), "a.csv: line 2: not UTF-8"));
  Read_options options;
  options.encoding = "windows-1250";
  const Layer told = parse_layer(file, "a.csv", options);
  EXPECT_EQ(told.features[0].values.at(0), Value("č"s));
  EXPECT_TRUE(told.warnings.empty());
}

TEST_F(Read, AStrayByteDoesNotSpoilUtf8) {
  const Layer layer = parse_layer("x,y,name\n1,2,é\xFF\n", "a.csv");
  EXPECT_EQ(layer.features[0].values.at(0), Value("é\uFFFD"s));
  EXPECT_TRUE(mentions(layer.warnings.at(0), "line 2"));
}

TEST_F(Read, RefusesWhatIsNotAMap) {
  EXPECT_TRUE(refuses("", "a.csv", "empty"));
  EXPECT_TRUE(refuses("PK\3\4", "a.zip", "truncated or damaged"));
  EXPECT_TRUE(refuses("POINT (1 2)\n\0\0\0"s, "a.wkt", "line 2: a zero byte"));
  EXPECT_TRUE(refuses("\xFF\xFE" + widen("1 2", 2, false) + '3', "a.xy", "not valid UTF-16"));
  EXPECT_TRUE(refuses("Dear reader,\nhello.\n", "a.txt", "--format"));
  EXPECT_TRUE(refuses_file(path("missing.wkt"), "missing.wkt: cannot open"));
  EXPECT_TRUE(refuses_file(path(""), "directory"));
}

TEST_F(Read, RefusesOtherSources) {
  put("a.csv", "x,y\n1,2\n");
  EXPECT_TRUE(refuses_file("file://" + path("a.csv"), "only local files"));
  EXPECT_TRUE(refuses_file("/vsisubfile/0_8," + path("a.csv"), "only local files"));
  const std::string vrt = "<OGRVRTDataSource><OGRVRTLayer name='a'><SrcDataSource>" + path("a.csv") +
                          "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>";
  EXPECT_TRUE(refuses_file(put("a.vrt", vrt), "not supported"));
  EXPECT_TRUE(refuses_file(put("a.gpkg", vrt), "not a GeoPackage"));
}

TEST_F(Read, RefusesAHugeFileWithoutReadingIt) {
  std::filesystem::resize_file(put("a.wkt", ""), (std::uintmax_t{1} << 30) + 1);
  EXPECT_TRUE(refuses_file(path("a.wkt"), "limit of 1 GiB"));
}

TEST_F(Read, StandardInput) {
  ASSERT_NE(std::freopen(put("in", "LINESTRING (0 0, 1 1)").c_str(), "rb", stdin), nullptr);
  const Layer layer = read_layer("-");
  EXPECT_EQ(layer.source, "standard input");
  EXPECT_EQ(sketch(layer), "L(0 0,1 1)");
}

TEST_F(Read, ContentGoesBeforeTheExtensionAndTheOptionBeforeBoth) {
  EXPECT_EQ(sketch("POINT (1 2)", "a.csv"), "P(1 2)");
  EXPECT_EQ(sketch("Point cloud\n1 2\n", "a.txt"), "P(1 2)");
  Read_options options;
  options.format = "OFF";
  EXPECT_EQ(sketch("1 0 0\n3 4 5\n", "a.xy", options), "P(3 4)");
}

TEST_F(Read, MalformedOptionsAreUsageErrors) {
  for (const auto member :
       {&Read_options::format, &Read_options::x_column, &Read_options::decimal, &Read_options::encoding}) {
    Read_options options;
    options.*member = "nonsense";
    EXPECT_THROW(parse_layer("1 2", "a.xy", options), Usage_error);
  }
}

TEST_F(Read, NumbersCountTheSkippedFeatures) {
  for (const char* text : {"POINT (1 2)\n\nPOINT EMPTY POINT (3 4)", "Sites\nx,y,n\n1,2,a\n# b\n,,c\n3,4,d\n",
                           "OFF\n2 2 0\n1 2 0\n3 4 0\n1 1\n0\n",
                           R"([{"type":"Point","coordinates":[1,2]}, {"type":"Feature","geometry":null},
                               {"type":"Point","coordinates":[3,4]}])"}) {
    EXPECT_EQ(numbers(parse_layer(text, "a")), (std::vector<std::size_t>{1, 3})) << text;
  }
}

TEST_F(Read, SampleData) {
  const Layer countries = read_layer(MARKLESS_SOURCE_DIR "/demo/data/countries.geojson");
  EXPECT_EQ(countries.features.size(), 177U);
  EXPECT_EQ(countries.features[0].label, "feature 1 (Fiji)");
  EXPECT_EQ(crs_title(countries.crs_wkt), "WGS 84");
}

// Any other exception fails the test, as does a sanitizer.
TEST_F(Read, MutatedTextIsReadOrRefused) {
  std::mt19937 random(1);
  const std::string alphabet = "0123456789.,;-e \t\n\"#()[]{}:xy\xC3";
  std::array<int, 2> outcomes{};
  for (const std::string& file : point_files("1.5")) {
    for (int round = 0; round < 2000; ++round) {
      std::string text = round % 2 == 0 ? file : file + file;
      for (int edit = 0; edit <= round % 3; ++edit) {
        text.replace(random() % text.size(), random() % 2, random() % 3,
                     alphabet[random() % alphabet.size()]);
      }
      try {
        for (const Feature& feature : parse_layer(text, "input").features) EXPECT_FALSE(feature.empty());
        ++outcomes[0];
      } catch (const Input_error& error) {
        EXPECT_TRUE(mentions(error.what(), "input: ")) << text;
        ++outcomes[1];
      }
    }
  }
  EXPECT_GT(std::min(outcomes[0], outcomes[1]), 100);
}

TEST(Text, RepairsUtf8) {
  EXPECT_EQ(valid_utf8("aé€😀"), "aé€😀");
  EXPECT_EQ(valid_utf8("\xC3(\xE2\x82"), "\uFFFD(\uFFFD\uFFFD");
  EXPECT_EQ(valid_utf8("\xC0\x80"), "\uFFFD\uFFFD");            // Overlong.
  EXPECT_EQ(valid_utf8("\xED\xA0\x80"), "\uFFFD\uFFFD\uFFFD");  // A surrogate.
}

TEST(Text, PrintableIsOneShortLine) {
  EXPECT_EQ(printable("a\nb\x1B[0m\xC2\x9B"), "a b [0m ");
  EXPECT_EQ(printable("aéé", 4), "aé...");
}

}  // namespace
}  // namespace markless::io
