"""Runs one peer on one input, and prints its time and its answer as JSON. Loading arrays is never timed."""
import json
import sys
import time

import numpy


def gudhi_simplices(path, corners, vertex_count):
    import gudhi

    cells = numpy.fromfile(path, numpy.int32).reshape(-1, int(corners)).T.copy()
    vertices = numpy.arange(int(vertex_count), dtype=numpy.int32).reshape(1, -1)
    start = time.perf_counter()
    tree = gudhi.SimplexTree()
    tree.insert_batch(vertices, numpy.zeros(vertices.shape[1]))
    tree.insert_batch(cells, numpy.zeros(cells.shape[1]))
    tree.compute_persistence(homology_coeff_field=2, persistence_dim_max=True)
    betti = tree.betti_numbers()
    return time.perf_counter() - start, betti


def gudhi_cubes(path, level):
    import gudhi

    # Kept voxels enter at time 0, and the others at 1.
    cells = (numpy.load(path) < float(level)).astype(float)
    start = time.perf_counter()
    cubes = gudhi.CubicalComplex(top_dimensional_cells=cells)
    cubes.compute_persistence(homology_coeff_field=2)
    betti = cubes.persistent_betti_numbers(0, 0)
    return time.perf_counter() - start, betti


def gmsh_homology(points_path, triangles_path):
    import gmsh

    points = numpy.fromfile(points_path, numpy.float64)
    triangles = numpy.fromfile(triangles_path, numpy.int32)
    gmsh.initialize()
    gmsh.option.setNumber("General.Terminal", 0)
    surface = gmsh.model.addDiscreteEntity(2)
    gmsh.model.mesh.addNodes(2, surface, numpy.arange(1, len(points) // 3 + 1), points)
    gmsh.model.mesh.addElementsByType(surface, 2, [], triangles + 1)
    domain = gmsh.model.addPhysicalGroup(2, [surface])
    start = time.perf_counter()
    gmsh.model.mesh.computeHomology([domain], [], [1])
    if not gmsh.model.getPhysicalGroups(1):
        gmsh.model.mesh.generate(0)
    return time.perf_counter() - start, len(gmsh.model.getPhysicalGroups(1))


def igraph_cycles(path):
    import igraph

    graph = igraph.Graph(edges=numpy.loadtxt(path, int).tolist())
    start = time.perf_counter()
    basis = graph.minimum_cycle_basis()
    return time.perf_counter() - start, sorted(map(len, basis))


seconds, answer = globals()[sys.argv[1]](*sys.argv[2:])
print(json.dumps({"seconds": seconds, "answer": answer}))
