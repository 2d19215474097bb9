"""Seeded graphs, in the shapes and with the names that a reader could mistake for something else."""

import random
from dataclasses import dataclass

import networkx as nx

WORDS = """oak elm ash fir yew pine birch cedar maple larch alder beech hazel holly lime plane rowan
willow poplar spruce aspen olive palm teak ebony fig pear plum quince walnut almond bay box cork
elder gum juniper laurel myrtle sloe""".split()

NAMES = {
    "from0": lambda n, rng: list(range(n)),
    "from1": lambda n, rng: list(range(1, n + 1)),
    "ids": lambda n, rng: rng.sample(range(100, 100_000), n),
    "words": lambda n, rng: rng.sample(WORDS, n),
    "letters": lambda n, rng: [chr(65 + v % 26) * (1 + v // 26) for v in range(n)],
    "series": lambda n, rng: [f"v{v + 1}" for v in range(n)],
    "spaced": lambda n, rng: [f"{rng.choice(['Old', 'New', 'Red'])} {w}" for w in rng.sample(WORDS, n)],
    "accents": lambda n, rng: [w + rng.choice(["é", "-1", "_ß", "'s", ".2"]) for w in rng.sample(WORDS, n)],
    "tuples": lambda n, rng: [(v // 3, v % 3) for v in range(n)],
}

SHAPES = {
    "sparse": lambda n, seed: nx.gnm_random_graph(n, n + seed % 3 - 1, seed),
    "medium": lambda n, seed: nx.gnp_random_graph(n, 0.3, seed),
    "dense": lambda n, seed: nx.gnp_random_graph(n, 0.7, seed),
    "hubs": lambda n, seed: nx.barabasi_albert_graph(n, 1 + seed % 2, seed),
    "path": lambda n, seed: nx.path_graph(n),
    "cycle": lambda n, seed: nx.cycle_graph(n),
    "star": lambda n, seed: nx.star_graph(n - 1),
    "complete": lambda n, seed: nx.complete_graph(min(n, 9)),
}

WEIGHTS = [lambda rng: 1, lambda rng: rng.randint(1, 9), lambda rng: round(rng.uniform(0.1, 5), 2)]


@dataclass
class Sample:
    title: str
    names: list
    edges: list  # (u, v, weight), the ends as places in `names`


def samples(count, seed):
    rng = random.Random(seed)
    made = 0
    while made < count:
        style = list(NAMES)[made % len(NAMES)]
        shape = rng.choice(list(SHAPES) + ["sparse", "medium"] * 2)
        graph = SHAPES[shape](rng.choice([3, 4, 5, 6, 8, 12, 20, 36]), rng.randrange(10**6))
        weigh = rng.choice(WEIGHTS)
        if graph.number_of_edges() < 2:
            continue
        edges = [(u, v, weigh(rng)) for u, v in graph.edges]
        if rng.random() < 0.25:
            rng.shuffle(edges)
        yield Sample(f"{made}-{shape}-{style}", NAMES[style](len(graph), rng), edges)
        made += 1
