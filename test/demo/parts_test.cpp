// SPDX-License-Identifier: GPL-3.0-or-later
// How the command finds its parts. It runs from a folder that has none of them at first.
#include "command.h"

#include <filesystem>

namespace markless::io::parts_test {
namespace {

namespace fs = std::filesystem;

const std::string square = "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))\n";

class Parts : public Command {
protected:
  Parts() {
    fs::create_directory(path("lib"));
    for (const char* name : {"libmarkless-base.so", "libmarkless-front.so"}) copy(name);
  }

  void copy(const std::string& name) const {
    fs::copy_file(MARKLESS_PART_DIR "/" + name, path("lib/" + name));
  }

  Outcome run_here(const std::string& arguments, const std::string& input = "") const {
    return run(arguments, input, "export LD_LIBRARY_PATH='" + path("lib") + "'");
  }

  /// Makes the folder a build tree, whose script does `first` and then copies the part.
  void add_script(const std::string& first = "true") const {
    std::ofstream(path("lib/build-part"))
        << "#!/bin/sh\ncd '" << path("lib") << "'\necho $1 >>../built\n"
        << first << "\ncp '" MARKLESS_PART_DIR "'/markless-$1.so . && touch $1.ready\n";
    fs::permissions(path("lib/build-part"), fs::perms::owner_all);
  }

  /// The parts that were built since the last call.
  std::string built() const {
    std::string names = fs::exists(path("built")) ? contents(path("built")) : "";
    fs::remove(path("built"));
    return names;
  }
};

TEST_F(Parts, TheHelpListsEveryJobAndBuildsNone) {
  add_script();
  const Outcome help = run_here("--help");
  std::size_t jobs = 0;
  for (const auto& file : fs::directory_iterator(MARKLESS_SOURCE_DIR "/demo/cli")) {
    const std::string name = file.path().filename();
    if (const std::size_t end = name.find("_job.cpp"); end != std::string::npos) {
      EXPECT_TRUE(mentions(help.out, "\n  " + name.substr(0, end) + ' '));
      ++jobs;
    }
  }
  EXPECT_GE(jobs, 19U);
  EXPECT_EQ(run_here("--version").status, 0);
  EXPECT_TRUE(mentions(run_here("hul").err, "the jobs are: traverse, intersect"));
  EXPECT_EQ(built(), "");
}

TEST_F(Parts, AnInstalledCommandNamesWhatItMisses) {
  Outcome outcome = run_here("hull -", square);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(mentions(outcome.err, "the part \"enclosing\" cannot be loaded"));
  copy("markless-walks.so");
  EXPECT_EQ(run_here("traverse -", square).status, 0);
  outcome = run_here("traverse - --order distance", square);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(mentions(outcome.err, "markless: the part \"flat-walks\" cannot be loaded"));
  outcome = run_here("traverse - -o a.svg --format gml", "<a/>");
  EXPECT_TRUE(mentions(outcome.err, "needs GDAL, but the part \"gdal\" cannot be loaded"));
}

TEST_F(Parts, ACallBuildsOnlyWhatItNeeds) {
  add_script();
  const std::vector<std::pair<std::string, std::string>> calls = {
      {"traverse " + countries + " -o tour.svg", "walks\n"},
      {"traverse - --list all", ""},
      {"traverse - --window 0 0 1 1", "flat-walks\n"},
      {"traverse - --engine cgal", "cgal-engine\n"},
      {"pack - -o a.mkl", "packing\n"},
      {"traverse a.mkl", "packed-walks\n"},
      {"hull - -o a.geojson", "enclosing\n"},
      {"mindisc a.geojson -o a.csv", ""},
      {"hull - --compare", "compare-points\n"},
      {"hull - --grid 1 -o a.off", "grid\nmesh-files\n"},
      {"hull - -o a.gpkg", "gdal\n"},
      {"path - --from -1 1 --to 3 1", "routes\n"},
      {"path - --from -1 1 --to 3 1 --radius 0.5", "retraction\n"}};
  for (const auto& [call, parts] : calls) {
    const Outcome outcome = run_here(call, square);
    EXPECT_EQ(outcome.status, 0) << call << outcome.err;
    EXPECT_EQ(built(), parts) << call;
  }
}

TEST_F(Parts, AFileWithoutItsMarkIsNotLoaded) {
  add_script();
  put("lib/markless-enclosing.so", "half written");
  EXPECT_EQ(run_here("hull -", square).out, "4 vertices, area 4\n");
  fs::remove(path("lib/markless-enclosing.so"));
  EXPECT_EQ(run_here("hull -", square).out, "4 vertices, area 4\n");
  EXPECT_EQ(built(), "enclosing\nenclosing\n");
}

TEST_F(Parts, AFailedBuildNamesThePart) {
  add_script("exit 1");
  const Outcome outcome = run_here("hull -", square);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out, "");
  EXPECT_TRUE(mentions(outcome.err, "the part \"enclosing\" could not be built"));
}

TEST_F(Parts, BuildingIsNoPartOfAMeasuredTime) {
  add_script("[ $1 = enclosing ] || sleep 2");
  EXPECT_LT(Json::parse(run_here("hull - --compare --json", square).out)["compare"]["cgal_seconds"], 2);
}

TEST_F(Parts, AnOldProcessLoadsNoPartFromNewSources) {
  add_script("echo $1 >sources.sum");
  // Before the job has begun, the command starts again by itself.
  EXPECT_EQ(run_here("hull -", square).out, "4 vertices, area 4\n");
  const Outcome outcome = run_here("hull - --compare", square);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(mentions(outcome.err, "run it again"));
  EXPECT_EQ(run_here("hull - --compare", square).status, 0);
}

}  // namespace
}  // namespace markless::io::parts_test
