#include "support/instances.hpp"

#include <boost_psop/clique_graph.hpp>
#include <boost_psop/layer_structure.hpp>
#include <boost_psop/unit_subgraph.hpp>

#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/test/unit_test.hpp>

#include <iterator>
#include <set>

BOOST_AUTO_TEST_SUITE(layer_structure_test)

using namespace boost_psop;
using namespace support;

using CliqueGraph = clique_graph_t<Graph>;
using Layers = layer_structure_t<CliqueGraph>;

/// The paper's statements about the layer structure of `cliques`, a connected part of cg.
class paper_properties {
public:
    paper_properties(CliqueGraph const& cg, Mask cliques, Vertex root, Layers const& ls)
        : cg_(cg), cliques_(cliques), root_(root), ls_(ls), units_(identity(num_vertices(ls))) {}

    void check() const {
        check_definition();
        check_labels();
        check_parents_and_bags();
        check_vertices();
    }

private:
    Mask cliques_of(Vertex u) const { return mask_of(ls_[u].cliques); }

    Mask vertices_in(Vertex u) const {
        Mask all = 0;
        for (Vertex k : ls_[u].cliques)
            all |= mask_of(cg_[k].members);
        return all;
    }

    bool are_adjacent(Vertex a, Vertex b) const { return edge(a, b, ls_).second; }
    Mask label(Vertex a, Vertex b) const {
        return are_adjacent(a, b) ? mask_of(ls_[edge(a, b, ls_).first].separator) : 0;
    }

    template <class AnyGraph, class Keep>
    static small_graph restricted(AnyGraph const& g, Keep keep) {
        Graph kept(num_vertices(g));
        for (auto e : boost::make_iterator_range(edges(g)))
            if (keep(e))
                add_edge(source(e, g), target(e, g), kept);
        return small_graph(kept);
    }

    void check_definition() const {
        std::size_t lightest = 99;
        for (auto e : boost::make_iterator_range(edges(cg_)))
            if (has(cliques_, source(e, cg_)) && has(cliques_, target(e, cg_)))
                lightest = std::min(lightest, cg_[e].weight);
        small_graph const heavy = restricted(cg_, [&](auto e) { return cg_[e].weight > lightest; });
        Mask covered = 0;
        std::size_t adjacent_pairs = 0;
        for (Vertex a : units_) {
            BOOST_REQUIRE(cliques_of(a) == heavy.component(ls_[a].cliques[0], cliques_) &&
                          (covered & cliques_of(a)) == 0);
            covered |= cliques_of(a);
            for (Vertex b : units_) {
                bool is_crossed = false;
                for (auto e : boost::make_iterator_range(edges(cg_)))
                    if (Mask const ends = bit(source(e, cg_)) | bit(target(e, cg_));
                        (ends & cliques_of(a)) != 0 && (ends & cliques_of(b)) != 0 &&
                        (ends & ~(cliques_of(a) | cliques_of(b))) == 0) {
                        // The two lemmas: only crossing edges are lightest, and they share a label.
                        BOOST_REQUIRE(a == b ? cg_[e].weight > lightest
                                             : mask_of(cg_[e].separator) == label(a, b));
                        is_crossed = a != b;
                    }
                BOOST_REQUIRE(is_crossed == are_adjacent(a, b));
                adjacent_pairs += is_crossed ? 1 : 0;
                BOOST_REQUIRE(!is_crossed || ls_[a].layer <= ls_[b].layer + 1);
            }
        }
        BOOST_REQUIRE(covered == cliques_ && adjacent_pairs == 2 * num_edges(ls_));
        BOOST_REQUIRE(has(cliques_of(0), root_) && ls_[0].layer == 0 && ls_[0].parent == 0);
    }

    void check_labels() const {
        for (auto e : boost::make_iterator_range(edges(ls_))) {
            Vertex const a = source(e, ls_);
            Vertex const b = target(e, ls_);
            // Property 1: every path between the two has this label.
            small_graph const others =
                restricted(ls_, [&](auto f) { return mask_of(ls_[f].separator) != label(a, b); });
            BOOST_REQUIRE(!has(others.component(a, others.all()), b));
            // Property 2: the ends of the edges with one label are pairwise joined by it.
            for (auto f : boost::make_iterator_range(edges(ls_)))
                for (Vertex c : {source(f, ls_), target(f, ls_)})
                    for (Vertex end : {a, b})
                        BOOST_REQUIRE(mask_of(ls_[f].separator) != label(a, b) || c == end ||
                                      label(end, c) == label(a, b));
            // Property 5: the label is all that the units share.
            BOOST_REQUIRE(label(a, b) == (vertices_in(a) & vertices_in(b)) &&
                          ls_[e].weight == count(label(a, b)));
        }
    }

    void check_parents_and_bags() const {
        for (Vertex a : units_)
            for (Vertex b : units_) {
                // Property 3: one neighbour in the layer above, which is the parent.
                BOOST_REQUIRE((are_adjacent(a, b) && ls_[b].layer + 1 == ls_[a].layer) ==
                              (a != 0 && b == ls_[a].parent));
                if (a == b)
                    continue;
                // Property 4: a bag is the units with one parent and one label towards it.
                bool const share_bag = ls_[a].bag == ls_[b].bag;
                Vertex const parent = ls_[a].parent;
                BOOST_REQUIRE(share_bag == (ls_[a].layer == ls_[b].layer && are_adjacent(a, b)));
                BOOST_REQUIRE(share_bag ==
                              (parent == ls_[b].parent && label(a, parent) == label(b, parent)));
                // Property 8: an edge inside a bag has a common neighbour in the parent.
                for (Vertex k : ls_[a].cliques)
                    for (Vertex l : ls_[b].cliques)
                        BOOST_REQUIRE(!share_bag || !edge(k, l, cg_).second ||
                                      std::any_of(ls_[parent].cliques.begin(),
                                                  ls_[parent].cliques.end(), [&](Vertex p) {
                                                      return edge(p, k, cg_).second &&
                                                             edge(p, l, cg_).second;
                                                  }));
            }
    }

    /// Properties 6 and 7: the units that hold a vertex all descend from one of them.
    void check_vertices() const {
        for (Vertex v = 0; v < 32; ++v) {
            Vertices holders;
            std::copy_if(units_.begin(), units_.end(), std::back_inserter(holders),
                         [&](Vertex u) { return has(vertices_in(u), v); });
            for (Vertex u : holders) {
                while (ls_[u].layer > ls_[holders[0]].layer)
                    u = ls_[u].parent;
                BOOST_REQUIRE(u == holders[0]);
            }
        }
    }

    CliqueGraph const& cg_;
    Mask cliques_;
    Vertex root_;
    Layers const& ls_;
    Vertices units_;
};

BOOST_AUTO_TEST_CASE(the_papers_properties_hold_for_every_root_and_inside_every_unit) {
    Random random(1);
    for (Graph const& g : chordal_instances(8, 150, 18, random)) {
        CliqueGraph const cg = clique_graph(g);
        Graph plain(num_vertices(cg));
        for (auto e : boost::make_iterator_range(edges(cg)))
            add_edge(source(e, cg), target(e, cg), plain);
        for (Vertex root = 0; root < num_vertices(cg); ++root) {
            Layers ls = layer_structure(cg, root);
            paper_properties(cg, small_graph(plain).component(root, ~Mask{0}), root, ls).check();
            while (ls[0].cliques.size() > 1) {
                Vertices const unit = ls[0].cliques;
                ls = layer_structure(unit_subgraph(cg, unit), root);
                paper_properties(cg, mask_of(unit), root, ls).check();
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(it_fills_the_callers_own_graph) {
    using Own = boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS>;
    CliqueGraph const cg = clique_graph(star(4).graph());
    Own ls;
    std::map<void*, std::set<Vertex>> cliques;
    std::map<void*, int> layer;
    std::map<void*, void*> parent;
    std::map<void*, short> bag;
    std::map<Own::edge_descriptor, std::set<Vertex>> label;
    layer_structure(cg, 2, get(&separator_properties<Vertex>::separator, cg),
                    get(boost::edge_weight, cg), ls, boost::make_assoc_property_map(cliques),
                    boost::make_assoc_property_map(layer), boost::make_assoc_property_map(parent),
                    boost::make_assoc_property_map(bag), boost::make_assoc_property_map(label));
    void* const root = *vertices(ls).first;
    BOOST_TEST((cliques.size() == 3 && label.size() == 3 && cliques[root] == std::set<Vertex>{2}));
    for (void* u : boost::make_iterator_range(vertices(ls)))
        BOOST_TEST((parent[u] == root && layer[u] == (u == root ? 0 : 1) && bag[u] == layer[u]));
    for (auto const& entry : label)
        BOOST_TEST((entry.second == std::set<Vertex>{0}));
}

BOOST_AUTO_TEST_CASE(bgl_algorithms_run_on_it) {
    Layers const ls = layer_structure(clique_graph(star(6).graph()), 0);
    std::vector<Layers::edge_descriptor> tree;
    boost::kruskal_minimum_spanning_tree(ls, std::back_inserter(tree));
    BOOST_TEST(
        (num_edges(ls) == 10 && tree.size() == 4 && get(boost::edge_weight, ls, tree[0]) == 1));
}

BOOST_AUTO_TEST_CASE(a_visitor_finds_each_new_edge_with_its_weight) {
    Vertices weights;
    auto const note = [&](auto edge, auto const& made) {
        weights.insert(weights.end(), {made[edge].weight, get(boost::edge_weight, made, edge)});
    };
    layer_structure(clique_graph(diamond(), on(on_clique_edge(), note)), 0,
                    on(boost::on_tree_edge(), note));
    BOOST_TEST(weights == Vertices(4, 2));
}

BOOST_AUTO_TEST_CASE(bad_input) {
    auto const weighted_cycle = [](Vertices const& weights) {
        CliqueGraph cg(weights.size());
        for (Vertex k = 0; k < weights.size(); ++k)
            cg[add_edge(k, (k + 1) % weights.size(), cg).first].weight = weights[k];
        return cg;
    };
    BOOST_CHECK_THROW(layer_structure(weighted_cycle({1, 1, 1}), 3), unknown_vertex);
    BOOST_CHECK_THROW(layer_structure(weighted_cycle({2, 2, 1}), 0), not_a_clique_graph);
    BOOST_CHECK_THROW(layer_structure(weighted_cycle({1, 1, 1, 1}), 0), not_a_clique_graph);
    BOOST_CHECK_THROW(layer_structure(weighted_cycle({1, 1, 1, 1, 1}), 0), not_a_clique_graph);
}

BOOST_AUTO_TEST_SUITE_END()
