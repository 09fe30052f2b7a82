// Counts the pairs of triangles that cross in a mesh, and measures it, with CGAL. Its arguments are the files of the positions and the corners.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_mesh_processing/measure.h>
#include <CGAL/Polygon_mesh_processing/self_intersections.h>
#include <CGAL/Surface_mesh.h>
#include <array>
#include <fstream>
#include <iostream>

using Point = CGAL::Exact_predicates_inexact_constructions_kernel::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;

template <class Item> bool next(std::ifstream &file, Item &item) {
  return bool(file.read(reinterpret_cast<char *>(&item), sizeof item));
}

int main(int, char **paths) {
  Mesh mesh;
  std::ifstream positions(paths[1], std::ios::binary), corners(paths[2], std::ios::binary);
  for (std::array<double, 3> p; next(positions, p);) mesh.add_vertex(Point(p[0], p[1], p[2]));
  int refused = 0;
  for (std::array<Mesh::Vertex_index, 3> t; next(corners, t);) refused += mesh.add_face(t[0], t[1], t[2]) == Mesh::null_face();
  std::vector<std::pair<Mesh::Face_index, Mesh::Face_index>> pairs;
  CGAL::Polygon_mesh_processing::self_intersections(mesh, std::back_inserter(pairs));
  std::cout << "{\"crossings\": " << pairs.size() << ", \"refused\": " << refused;
  bool closed = CGAL::is_closed(mesh);
  std::cout << ", \"isClosed\": " << std::boolalpha << closed << ", \"volume\": " << (closed ? CGAL::Polygon_mesh_processing::volume(mesh) : 0) << "}\n";
}
