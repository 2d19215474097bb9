"""Prints the table entries and milliseconds of pyAgrum's junction tree for some networks.

The argument holds the paths of their .bif.gz files, one a line. The time is for the tree alone,
and is the least of three runs. ordering_benchmark runs this.
"""

import gzip
import math
import sys
import tempfile
import time

import pyagrum

for path in sys.argv[1].splitlines():
    with gzip.open(path) as packed, tempfile.NamedTemporaryFile(suffix=".bif") as plain:
        plain.write(packed.read())
        plain.flush()
        network = pyagrum.loadBN(plain.name)
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        tree = pyagrum.JunctionTreeGenerator().junctionTree(network)
        seconds.append(time.perf_counter() - start)
    states = {v: network.variable(v).domainSize() for v in network.nodes()}
    entries = sum(math.prod(states[v] for v in tree.clique(k)) for k in tree.nodes())
    print(entries, 1000 * min(seconds))
