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


def load_image(path):
    if path.endswith(".npy"):
        return numpy.load(path)
    import nibabel

    return numpy.asarray(nibabel.load(path).dataobj)


def write_noise(path, shape, share):
    """Blurred Gaussian noise: the grey image if the share is "grey", and otherwise a mask that keeps that share."""
    from scipy import ndimage

    shape = [int(size) for size in shape.split(",")]
    grey = numpy.random.default_rng(1).standard_normal(shape, dtype=numpy.float32)
    ndimage.gaussian_filter(grey, 2 if len(shape) == 3 else 4, output=grey)
    numpy.save(path, grey if share == "grey" else (grey >= numpy.quantile(grey, 1 - float(share))).view(numpy.uint8))
    return 0, None


def skimage_counts(path, level):
    from scipy import ndimage
    from skimage.measure import euler_number

    mask = load_image(path) >= float(level)
    # The margin joins all the space that reaches a wall.
    space = numpy.pad(~mask, 1, constant_values=True)
    start = time.perf_counter()
    components = ndimage.label(mask, numpy.ones((3, 3, 3)))[1]
    cavities = ndimage.label(space)[1] - 1
    # It takes 24 bytes a voxel, so a large volume goes in slabs, less the planes in which they meet.
    depth = max(1, 2**26 // mask[0].size)
    euler = sum(euler_number(mask[z : z + depth], 3) for z in range(0, len(mask), depth))
    for z in range(depth, len(mask), depth):
        below, above = mask[z - 1], mask[z]
        euler -= euler_number(below, 2) + euler_number(above, 2) - euler_number(below | above, 2)
    return time.perf_counter() - start, [components, components + cavities - int(euler), cavities]


def label_counts(path):
    """The Betti numbers of each label, within its own box."""
    from scipy import ndimage
    from skimage.measure import euler_number

    labels = load_image(path).astype(int)
    start = time.perf_counter()
    counts = []
    for label, box in enumerate(ndimage.find_objects(labels), 1):
        if box:
            mask = numpy.pad(labels[box] == label, 1)
            components, cavities = ndimage.label(mask, numpy.ones((3, 3, 3)))[1], ndimage.label(~mask)[1] - 1
            counts.append([components, components + cavities - int(euler_number(mask, 3)), cavities])
    return time.perf_counter() - start, counts


def write_pair(path, stem):
    """A mask, a guess at it from the same scan with noise, and their union."""
    from scipy import ndimage

    image = load_image(path)
    noise = ndimage.gaussian_filter(numpy.random.default_rng(1).normal(0, 30, image.shape), 2)
    truth, guess = image >= 100, image + noise >= 100
    paths = [f"{stem}-{i}.npy" for i in range(3)]
    for target, mask in zip(paths, [truth, guess, truth | guess]):
        numpy.save(target, numpy.ascontiguousarray(mask, "u1"))
    return 0, paths


def gudhi_barcode(path):
    import gudhi

    cells = load_image(path)
    start = time.perf_counter()
    cubes = gudhi.CubicalComplex(top_dimensional_cells=cells)
    cubes.compute_persistence(homology_coeff_field=2)
    seconds = time.perf_counter() - start
    bars = (cubes.persistence_intervals_in_dimension(d).tolist() for d in range(cells.ndim))
    return seconds, [[[birth, death if death < numpy.inf else None] for birth, death in own] for own in bars]


def gudhi_cubes(path, level):
    import gudhi

    # Kept voxels enter at time 0, and the others at 1.
    cells = (load_image(path) < float(level)).astype(float)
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


def write_isosurface(path, level, target):
    import meshio
    from skimage import measure

    points, triangles, _, _ = measure.marching_cubes(load_image(path), float(level))
    meshio.write(target, meshio.Mesh(points, [("triangle", triangles.astype(numpy.int32))]))
    return 0, None


def split_in_four(points, triangles):
    """Each triangle's four follow each other, and the new vertices follow the old ones."""
    sides = numpy.sort(numpy.stack([triangles, numpy.roll(triangles, -1, 1)], 2).reshape(-1, 2), 1).astype(numpy.int64)
    keys, edges = numpy.unique(sides[:, 0] * len(points) + sides[:, 1], return_inverse=True)
    corners = numpy.hstack([triangles, len(points) + edges.reshape(-1, 3)])
    middles = (points[keys // len(points)] + points[keys % len(points)]) / 2
    return numpy.vstack([points, middles]), corners[:, [0, 3, 5, 1, 4, 3, 2, 5, 4, 3, 4, 5]].reshape(-1, 3)


def write_surface(points_path, triangles_path, change, target):
    """A binary PLY or STL of a surface, which is "shuffled", "split" in 16, or left as it is."""
    import meshio

    points = numpy.fromfile(points_path, numpy.float64).reshape(-1, 3).astype(numpy.float32)
    triangles = numpy.fromfile(triangles_path, numpy.int32).reshape(-1, 3)
    if change == "shuffled":
        random = numpy.random.default_rng(1)
        order = random.permutation(len(points))
        points, triangles = points[order], numpy.argsort(order)[random.permutation(triangles)]
    elif change == "split":
        points, triangles = split_in_four(*split_in_four(points, triangles))
    meshio.write(target, meshio.Mesh(points, [("triangle", triangles.astype(numpy.int32))]), binary=True)
    return 0, None


def write_torus_cloud(path, count):
    random = numpy.random.default_rng(1)
    u, v = random.random((2, int(count))) * 2 * numpy.pi
    reach = 2 + numpy.cos(v)
    points = numpy.column_stack([reach * numpy.cos(u), reach * numpy.sin(u), numpy.sin(v)])
    numpy.save(path, points + 0.05 * random.standard_normal(points.shape))
    return 0, None


def gudhi_alpha(path):
    """For each dimension, the number of bars that rounding cannot make, and the sum of their finite lengths in radii."""
    import gudhi

    if path.endswith(".npy"):
        points = numpy.load(path)
    else:
        atoms = [line for line in open(path) if line.startswith(("ATOM", "HETATM"))]
        points = numpy.array([[float(line[at : at + 8]) for at in (30, 38, 46)] for line in atoms])
    start = time.perf_counter()
    tree = gudhi.AlphaComplex(points=points).create_simplex_tree()
    tree.compute_persistence(homology_coeff_field=2)
    seconds = time.perf_counter() - start
    lengths = [numpy.diff(numpy.sqrt(tree.persistence_intervals_in_dimension(d)))[:, 0] for d in range(3)]
    return seconds, [[int((own > 1e-7).sum()), own[numpy.isfinite(own)].sum()] for own in lengths]


def igraph_cycles(path):
    import igraph

    graph = igraph.Graph(edges=numpy.loadtxt(path, int).tolist())
    start = time.perf_counter()
    basis = graph.minimum_cycle_basis()
    return time.perf_counter() - start, sorted(map(len, basis))


seconds, answer = globals()[sys.argv[1]](*sys.argv[2:])
print(json.dumps({"seconds": seconds, "answer": answer}))
