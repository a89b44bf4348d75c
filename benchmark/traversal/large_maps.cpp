// SPDX-License-Identifier: GPL-3.0-or-later
#include "large_maps.h"
#include "inputs.h"

#include <CGAL/Markless/subdivision/packed_files_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <stdexcept>
#include <vector>

namespace markless::bench {

namespace ML = CGAL::Markless;

Flat delaunay_flat(std::size_t points) {
  const Sketch graph = delaunay_graph(points, 1);
  const std::vector<Flat::Point_2> sites = test::points_of<Flat::Point_2>(graph);
  ML::Linework_2<CGAL::Epick> linework;
  for (const auto& [u, v] : graph.edges) linework.add_segment(sites[u], sites[v], 0);
  return ML::make_subdivision_2(linework);
}

Packed_file::Packed_file(const Flat& flat)
    : path_(std::filesystem::temp_directory_path() / ("markless-" + std::to_string(getpid()) + '-' +
                                                      std::to_string(flat.number_of_edges()) + ".mkl")) {
  ML::write_packed_2(path_, flat);
}

Packed_file::~Packed_file() { unlink(path_.c_str()); }

Packed Packed_file::open(bool read_ahead) const {
  return ML::open_packed_2<CGAL::Epick>(path_, {false, read_ahead});
}

std::size_t Packed_file::size() const { return std::filesystem::file_size(path_); }

double Packed_file::resident_share() const {
  const ML::internal::Mapped_file file = ML::internal::map_file(path_, false);
  const std::size_t page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  std::vector<unsigned char> pages((file.size + page - 1) / page);
  if (mincore(const_cast<void*>(file.bytes.get()), file.size, pages.data()) != 0)
    throw std::runtime_error("mincore failed");
  return static_cast<double>(std::count_if(pages.begin(), pages.end(),
                                           [](unsigned char p) -> bool { return (p & 1) != 0; })) /
         pages.size();
}

void Packed_file::evict() const {
  const int file = ::open(path_.c_str(), O_RDONLY), failure = posix_fadvise(file, 0, 0, POSIX_FADV_DONTNEED);
  ::close(file);
  if (failure != 0 || resident_share() > 0)
    throw std::runtime_error("the pages of " + path_ + " stay in memory; set TMPDIR to a folder on a disk");
}

}  // namespace markless::bench
