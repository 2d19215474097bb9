"""Prints the milliseconds that causal-learn takes to extend a PDAG: the least of three runs.

Standard input holds the number of vertices, then the two ends of each arc. An undirected edge is
two opposite arcs. orientation_benchmark runs this.
"""

import sys
import timeit

from causallearn.graph.GeneralGraph import GeneralGraph
from causallearn.graph.GraphNode import GraphNode
from causallearn.utils.PDAG2DAG import pdag2dag

n, *ends = map(int, sys.stdin.read().split())
arcs = set(zip(ends[::2], ends[1::2]))
pdag = GeneralGraph([GraphNode(f"X{v}") for v in range(n)])
for u, v in arcs:
    pdag.graph[u, v] = -1
    pdag.graph[v, u] = -1 if (v, u) in arcs else 1

results = []
seconds = min(timeit.repeat(lambda: results.append(pdag2dag(pdag)), number=1, repeat=3))
if (results[0].graph == 1).sum() != len({frozenset(arc) for arc in arcs}):
    sys.exit("causal-learn left some edge undirected")
print(1000 * seconds)
