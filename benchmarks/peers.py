"""The peers' side of the benchmarks. Usage: peers.py TASK FILE [COUNT]. Prints one number."""

import gzip
import sys
import time


def read_igraph(path):
    import igraph

    if path.endswith(".gz"):
        with gzip.open(path, "rt") as lines:
            return igraph.Graph.TupleList(line.split() for line in lines)
    return igraph.Graph.Read_Ncol(path, weights=False, directed=False)


def seconds(work):
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def marginal_rate(work, attempts_per_unit):
    """Attempts a second, from the difference of a long and a short call, so that set-up is not held against the peer."""
    units = max(1, 2_000_000 // attempts_per_unit)
    short = seconds(lambda: work(1))
    return units * attempts_per_unit / (seconds(lambda: work(1 + units)) - short)


def degree(path):
    graph = read_igraph(path)
    return marginal_rate(lambda units: graph.rewire(units * 10_000), 10_000)


def graph_tool_rate(path, **model):
    import graph_tool
    from graph_tool.generation import random_rewire

    graph_tool.openmp_set_num_threads(1)
    graph = graph_tool.Graph(directed=False)
    graph.add_edge_list(read_igraph(path).get_edgelist())
    return marginal_rate(lambda sweeps: random_rewire(graph, n_iter=sweeps, **model), graph.num_edges())


def joint_degree(path):
    return graph_tool_rate(path, model="constrained-configuration")


def assortative(path):
    return graph_tool_rate(path, model="probabilistic-configuration", edge_probs=lambda k, l: 1 / (1 + abs(k - l)))


def samples(path, count):
    """Seconds for each turn of the loop that people write."""
    graph = read_igraph(path)

    def loop():
        for _ in range(int(count)):
            graph.rewire(10 * graph.ecount())
            graph.transitivity_undirected()

    return seconds(loop) / int(count)


def stats(path):
    graph = read_igraph(path)
    return graph.assortativity_degree() + graph.transitivity_undirected() + graph.transitivity_avglocal_undirected()


if __name__ == "__main__":
    tasks = {task.__name__: task for task in (degree, joint_degree, assortative, samples, stats)}
    print(tasks[sys.argv[1].replace("-", "_")](*sys.argv[2:]))
