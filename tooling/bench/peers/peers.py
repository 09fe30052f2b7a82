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


seconds, answer = globals()[sys.argv[1]](*sys.argv[2:])
print(json.dumps({"seconds": seconds, "answer": answer}))
