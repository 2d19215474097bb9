#ifndef BOOST_PSOP_TEST_CHECKS_EVERY_ALGORITHM_HPP
#define BOOST_PSOP_TEST_CHECKS_EVERY_ALGORITHM_HPP

// One call of each public algorithm, for the tests and benchmarks that must cover them all.

#include <boost_psop/psop.hpp>

#include <boost/container_hash/hash.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <cstddef>
#include <functional>
#include <iterator>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace checks {

template <class Graph>
struct problem {
    using vertex = typename boost::graph_traits<Graph>::vertex_descriptor;

    Graph const& g;                                ///< Chordal, with at least one vertex.
    std::vector<vertex> ordering;                  ///< An MCS of g.
    std::vector<std::pair<vertex, vertex>> before; ///< Pairs that `ordering` respects.
    vertex hub;                                    ///< A vertex that no MCS visits last.
    std::function<std::size_t(vertex)> number;     ///< Position in vertices(g).
};

/// A hash of all that an algorithm returned, wrote and reported, with vertices as numbers.
template <class Graph>
class digest {
    using vertex = typename problem<Graph>::vertex;

public:
    explicit digest(problem<Graph> const& given) : number_(given.number) {}

    std::size_t value() const { return value_; }

    template <class Number>
    void add(Number number) {
        boost::hash_combine(value_, static_cast<std::size_t>(number));
    }

    void add_vertices(vertex const& v) { add(number_(v)); }

    void add_vertices(std::pair<vertex, vertex> const& pair) {
        add_vertices(pair.first);
        add_vertices(pair.second);
    }

    void add_vertices(std::pair<std::vector<vertex>, std::size_t> const& counted) {
        add_vertices(counted.first);
        add(counted.second);
    }

    void add_vertices(std::vector<vertex> const& list) {
        for (vertex const& v : list)
            add_vertices(v);
    }

    template <class CliqueGraph>
    void add_labels(CliqueGraph const& cg) {
        add(num_vertices(cg));
        for (auto e : boost::make_iterator_range(edges(cg)))
            add_vertices(cg[e].separator);
    }

    struct sink {
        digest* target;

        template <class Written>
        void operator()(Written const& written) const {
            target->add_vertices(written);
        }
    };

    auto out() { return boost::make_function_output_iterator(sink{this}); }

private:
    std::function<std::size_t(vertex)> const& number_;
    std::size_t value_ = 0;
};

enum class cost { near_linear, size_of_clique_graph, quartic };

struct algorithm_call {
    std::string name;
    cost needs;
    std::function<std::size_t()> run; ///< Returns a digest.
};

/// `given` must outlive the result.
template <class Graph>
std::vector<algorithm_call> every_algorithm(problem<Graph> const& given) {
    using namespace boost_psop;
    using vertex = typename problem<Graph>::vertex;
    using result = digest<Graph>;
    Graph const& g = given.g;
    auto const& before = given.before;
    auto const& ordering = given.ordering;
    auto const impossible = with_last(std::vector<std::pair<vertex, vertex>>{}, given.hub);
    auto const by_vertex = [](auto function) {
        return boost::make_function_property_map<vertex>(function);
    };
    auto const two_tiers =
        order_from_ranks(by_vertex([&](vertex v) { return v == ordering[0] ? 0 : 1; }));

    std::vector<algorithm_call> calls;
    auto const add = [&](char const* name, std::function<void(result&)> call,
                         cost needs = cost::near_linear) {
        calls.push_back({name, needs, [&given, call = std::move(call)] {
                             result r(given);
                             call(r);
                             return r.value();
                         }});
    };
    auto const labelled = [&given, by_vertex](result& r, auto label) {
        std::vector<std::size_t> labels(given.ordering.size());
        r.add(label(by_vertex([&](vertex v) -> std::size_t& { return labels[given.number(v)]; })));
        for (std::size_t value : labels)
            r.add(value);
    };

    add("psop_mcs", [&](result& r) { r.add(psop_mcs(g, before, r.out())); });
    add("psop_mcs, tiers", [&, two_tiers](result& r) { r.add(psop_mcs(g, two_tiers, r.out())); });
    add("psop_mcs, traced", [&](result& r) {
        r.add(
            psop_mcs(g, before, r.out(),
                     make_psop_visitor(on(on_rule_out_root(), [&](auto const& event, Graph const&) {
                         r.add(event.root.number());
                     }))));
    });
    add("psop_mcs_starts", [&](result& r) { r.add(psop_mcs_starts(g, before, r.out())); });
    add("psop_mcs_conflict",
        [&, impossible](result& r) { r.add(psop_mcs_conflict(g, impossible, r.out())); });
    add("psop_mcs_exact", [&](result& r) { r.add(psop_mcs_exact(g, before, 1000, r.out())); });
    add("psop_mcs_exact_conflict", [&, impossible](result& r) {
        r.add(psop_mcs_exact_conflict(g, impossible, 1000, r.out()).outcome);
    });
    add(
        "psop_mcs_reference", [&](result& r) { r.add(psop_mcs_reference(g, before, r.out())); },
        cost::quartic);
    add("mcs_solver", [&](result& r) { r.add(mcs_solver(g).solve(before, r.out())); });
    add("mcs_end_vertices", [&](result& r) { mcs_end_vertices(g, r.out()); });
    add("is_mcs_f_tree", [&, by_vertex](result& r) {
        std::vector<vertex> parent(ordering.size(), ordering[0]);
        for (auto u = ordering.rbegin(); u != ordering.rend(); ++u)
            detail::for_each_neighbour(g, *u, [&](vertex v) {
                if (v != *u)
                    parent[given.number(v)] = *u;
            });
        r.add(is_mcs_f_tree(g, by_vertex([&](vertex v) { return parent[given.number(v)]; }),
                            ordering[0], r.out()));
    });
    add("psop_peo", [&](result& r) { r.add(psop_peo(g, before, r.out())); });
    add("psop_peo_conflict",
        [&, impossible](result& r) { r.add(psop_peo_conflict(g, impossible, r.out())); });
    add("psop_generic", [&](result& r) { r.add(psop_generic(g, ordering[0], before, r.out())); });
    add("generic_search", [&](result& r) { generic_search(g, ordering[0], r.out()); });
    if constexpr (std::is_convertible_v<typename boost::graph_traits<Graph>::traversal_category,
                                        boost::incidence_graph_tag>)
        add("prim_search", [&](result& r) {
            prim_search(g, ordering[0], boost::static_property_map<int>(1), r.out());
        });
    add("maximum_cardinality_search",
        [&](result& r) { maximum_cardinality_search(g, ordering.back(), r.out()); });
    add("lex_bfs", [&](result& r) { lex_bfs(g, r.out()); });
    add("is_mcs_ordering", [&](result& r) { r.add(is_mcs_ordering(g, ordering)); });
    add("is_perfect_elimination_ordering", [&](result& r) {
        r.add(is_perfect_elimination_ordering(g, std::vector(ordering.rbegin(), ordering.rend())));
    });
    add("is_chordal", [&](result& r) { r.add(is_chordal(g, r.out())); });
    add("maximal_cliques_chordal", [&](result& r) {
        r.add(maximal_cliques_chordal(
            g, make_psop_visitor(on(on_clique(), [&](auto const& members, Graph const&) {
                r.add_vertices(members);
            }))));
    });
    add("clique_graph_size", [&](result& r) { r.add(clique_graph_size(g).edges); });
    add(
        "clique_graph", [&](result& r) { r.add_labels(clique_graph(g)); },
        cost::size_of_clique_graph);
    add(
        "layer_structure", [&](result& r) { r.add_labels(layer_structure(clique_graph(g), 0)); },
        cost::size_of_clique_graph);
    add("clique_tree", [&](result& r) { r.add_labels(clique_tree(g)); });
    add("generated_ordering", [&](result& r) {
        auto const tree = clique_tree(g);
        std::vector<std::size_t> prim;
        prim_search(tree, 0, get(boost::edge_weight, tree), std::back_inserter(prim));
        r.add(generated_ordering(g, prim, get(&clique_properties<vertex>::members, tree), before,
                                 r.out()));
    });
    add("minimal_separators", [&](result& r) { r.add(minimal_separators(g, r.out())); });
    add("simplicial_vertices", [&](result& r) { r.add(simplicial_vertices(g, r.out())); });
    add("chordal_coloring", [&, labelled](result& r) {
        labelled(r, [&](auto map) { return chordal_coloring(g, map); });
    });
    add("chordal_clique_cover", [&, labelled](result& r) {
        labelled(r, [&](auto map) { return chordal_clique_cover(g, map); });
    });
    add("chordal_maximum_clique", [&](result& r) { r.add(chordal_maximum_clique(g, r.out())); });
    add("chordal_maximum_independent_set",
        [&](result& r) { r.add(chordal_maximum_independent_set(g, r.out())); });
    add("chordal_treewidth", [&](result& r) { r.add(chordal_treewidth(g)); });
    add("elimination_fill",
        [&](result& r) { r.add(elimination_fill(g, ordering, r.out()).largest_clique); });
    add("minimal_triangulation",
        [&](result& r) { r.add(minimal_triangulation(g, r.out(), r.out()).largest_clique); });
    add("clique_separator_atoms", [&](result& r) { r.add(clique_separator_atoms(g, r.out())); });
    add("constrained_elimination",
        [&, impossible](result& r) { constrained_elimination(g, impossible, r.out()); });
    return calls;
}

} // namespace checks

#endif
