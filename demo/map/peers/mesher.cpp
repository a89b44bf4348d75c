// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <map/mesher_input.h>
#include <map/meshes.h>

namespace markless::map {
namespace provided {

Peer_mesh cgal_refine(const io::Layer& layer, const Mesh_request& request, std::size_t most_vertices) {
  const std::optional<Mesher_result> result =
      Cgal_mesher::run(mesher_input(shapes_of(layer)), {request.min_angle, request.max_area}, most_vertices);
  if (!result)
    throw io::Input_error(layer.source, "CGAL's mesher was stopped at " + std::to_string(most_vertices) +
                                            " vertices, so there is nothing to compare");
  return {result->triangles, result->area};
}

}  // namespace provided

MARKLESS_PROVIDE(cgal_refine);

}  // namespace markless::map
