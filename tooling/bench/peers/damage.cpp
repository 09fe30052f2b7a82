// Measures what a repair cost, with CGAL. Its arguments are two files of triangles, nine doubles each: the input and the result.
// Of the input's area it prints the share that is outside the result, and the share that could be seen and is now inside it.
#include <CGAL/AABB_traits.h>
#include <CGAL/AABB_tree.h>
#include <CGAL/AABB_triangle_primitive.h>
#include <CGAL/Simple_cartesian.h>
#include <array>
#include <fstream>
#include <iostream>
#include <random>

using Space = CGAL::Simple_cartesian<double>;
using Triangle = Space::Triangle_3;
using Vector = Space::Vector_3;
using Soup = std::vector<Triangle>;
using Index = CGAL::AABB_tree<CGAL::AABB_traits<Space, CGAL::AABB_triangle_primitive<Space, Soup::const_iterator>>>;

Soup soupIn(const char *path) {
  Soup soup;
  std::ifstream file(path, std::ios::binary);
  for (std::array<double, 9> x; file.read(reinterpret_cast<char *>(x.data()), sizeof x);) {
    const Triangle triangle({x[0], x[1], x[2]}, {x[3], x[4], x[5]}, {x[6], x[7], x[8]});
    if (triangle.squared_area() > 0) soup.push_back(triangle);
  }
  return soup;
}

// The generalised winding number, from the solid angles of Van Oosterom and Strackee. Unlike a ray's parity, it stands open sheets.
double windingAbout(const Soup &soup, const Space::Point_3 &point) {
  double halfAngles = 0;
  for (const Triangle &triangle : soup) {
    const Vector a = triangle[0] - point, b = triangle[1] - point, c = triangle[2] - point;
    const double toA = std::sqrt(a * a), toB = std::sqrt(b * b), toC = std::sqrt(c * c);
    halfAngles += std::atan2(CGAL::determinant(a, b, c), toA * toB * toC + a * b * toC + b * c * toA + c * a * toB);
  }
  return halfAngles / (2 * M_PI);
}

int main(int, char **paths) {
  const Soup input = soupIn(paths[1]), result = soupIn(paths[2]);
  const Index inputIndex(input.begin(), input.end()), resultIndex(result.begin(), result.end());
  const CGAL::Bbox_3 box = inputIndex.bbox();
  const double near = 0.003 * std::hypot(box.x_span(), box.y_span(), box.z_span());
  std::vector<double> areas;
  for (const Triangle &triangle : input) areas.push_back(std::sqrt(triangle.squared_area()));
  std::mt19937 random(1);
  std::discrete_distribution<size_t> byArea(areas.begin(), areas.end());
  std::exponential_distribution<double> weight;
  std::normal_distribution<double> normal;
  const int samples = 5000, rays = 40;
  double lost = 0, hidden = 0;
  for (int sample = 0; sample < samples; sample++) {
    const Triangle &triangle = input[byArea(random)];
    const std::array<double, 3> w{weight(random), weight(random), weight(random)};
    const Space::Point_3 point =
        triangle[0] + (w[1] * (triangle[1] - triangle[0]) + w[2] * (triangle[2] - triangle[0])) / (w[0] + w[1] + w[2]);
    if (resultIndex.squared_distance(point) < near * near) continue;
    if (windingAbout(result, point) < 0.5) {
      lost += 1.0 / samples;
      continue;
    }
    int blocked = 0;
    for (int ray = 0; ray < rays; ray++) {
      const Vector way{normal(random), normal(random), normal(random)};
      blocked += inputIndex.do_intersect(Space::Ray_3(point + way * near / 1000, way));
    }
    if (8 * (rays - blocked) >= rays) hidden += 1.0 / samples;
  }
  std::cout << "{\"lost\": " << lost << ", \"hidden\": " << hidden << "}\n";
}
