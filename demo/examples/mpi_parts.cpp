// SPDX-License-Identifier: GPL-3.0-or-later
// Each MPI rank opens the same packed map and walks its own part, and rank 0 gets the sums. See
// doc/resuming.md.
//
//     mpirun -n 4 example_mpi_parts world.mkl
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/subdivision/packed_files_2.h>
#include <CGAL/Markless/traversal.h>

#include <mpi.h>

#include <array>
#include <cstdint>
#include <exception>
#include <iostream>

namespace ML = CGAL::Markless;
using Map = ML::Packed_subdivision_2<CGAL::Epick>;

struct Census {
  void visit_vertex(Map::Vertex) { ++counts[0]; }
  void visit_edge(Map::Edge) { ++counts[1]; }
  void visit_face(Map::Face) { ++counts[2]; }

  std::array<std::uint64_t, 3> counts{};
};

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  int rank = 0, ranks = 1;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  if (argc != 2) {
    if (rank == 0) std::cerr << "usage: mpirun -n RANKS example_mpi_parts MAP.mkl\n";
    MPI_Finalize();
    return 2;
  }

  Census own, all;
  try {
    const Map map = ML::open_packed_2<CGAL::Epick>(argv[1]);
    ML::traverse(map, own, ML::Part(rank, ranks));
  } catch (const std::exception& error) {
    // The other ranks would wait for this one for ever.
    std::cerr << "rank " << rank << ": " << error.what() << '\n';
    MPI_Abort(MPI_COMM_WORLD, 1);
  }

  MPI_Reduce(own.counts.data(), all.counts.data(), 3, MPI_UINT64_T, MPI_SUM, 0, MPI_COMM_WORLD);
  if (rank == 0)
    std::cout << ranks << " ranks met " << all.counts[0] << " vertices, " << all.counts[1] << " edges and "
              << all.counts[2] << " faces\n";
  MPI_Finalize();
}
