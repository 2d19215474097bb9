// Never linked or run: see check_compiles, which also makes the two .inc files.

#include "checks/every_algorithm.hpp"

#include <boost_psop/psop.hpp>

#include <boost/concept_archetype.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/depth_first_search.hpp>
#include <boost/graph/graph_archetypes.hpp>

#include <string>

#include "braced.inc"

namespace caller {

template <class... Arguments>
struct trap {
    static_assert(sizeof...(Arguments) == 999,
                  "an unqualified call has found the caller's function");
};

#include "traps.inc"

struct mark {};

/// No more than BGL's concepts promise. Whatever is made of `mark` leads into this namespace.
using vertex = boost::default_constructible_archetype<boost::equality_comparable_archetype<
    boost::sgi_assignable_archetype<boost::null_archetype<mark>>>>;

template <template <class, class, class, class> class Traversal>
using archetype = boost::vertex_list_graph_archetype<
    vertex, boost::undirected_tag, boost::allow_parallel_edge_tag,
    Traversal<vertex, boost::undirected_tag, boost::allow_parallel_edge_tag,
              boost::detail::null_graph_archetype>>;

struct listener {
    template <class Tag>
    static constexpr bool handles() {
        return true;
    }

    template <class Tag, class X, class Graph>
    void notify(Tag, X const&, Graph const&) {}
};

template <class Graph>
struct arguments : checks::plain_arguments<Graph> {
    static constexpr bool is_hashable = false;

    listener vis();
    boost::readable_property_map_archetype<vertex, std::size_t> index();
    boost::writable_property_map_archetype<vertex, std::size_t> numbers();
    boost::readable_property_map_archetype<vertex, vertex> parents();
    boost::readable_property_map_archetype<vertex, int> priorities();
    boost::output_iterator_archetype<vertex> ordering_out();
    boost_psop::rank_order<boost::readable_property_map_archetype<vertex, double>> tiers();
};

/// Integer descriptors, and a bundle that leads into this namespace.
using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, mark>;

} // namespace caller

namespace bp = boost_psop;
using Graph = caller::graph;

/// No call fires this event.
struct unheard : checks::plain_arguments<Graph> {
    auto vis() {
        return bp::make_psop_visitor(bp::on(boost::on_edge_relaxed(), [](auto) {}));
    }
};

void every_call() {
    checks::every_call<caller::arguments<caller::archetype<boost::incidence_graph_archetype>>>();
    checks::every_call<caller::arguments<caller::archetype<boost::adjacency_graph_archetype>>>();
    checks::every_call<unheard>();
    checks::braced::every_call<checks::plain_arguments<Graph>>();
}

BOOST_CONCEPT_ASSERT((bp::SearchableGraphConcept<Graph>));
BOOST_CONCEPT_ASSERT((bp::VertexOrderConcept<bp::no_constraints_t, Graph>));
BOOST_CONCEPT_ASSERT((bp::PsopVisitorConcept<caller::listener, Graph>));
BOOST_CONCEPT_ASSERT((bp::SearchVisitorConcept<bp::event_recorder<Graph>, Graph>));
BOOST_CONCEPT_ASSERT((bp::CliqueSinkConcept<std::vector<std::size_t>*, Graph>));
BOOST_CONCEPT_ASSERT((bp::CliqueGraphConcept<bp::clique_graph_t<Graph>>));

struct one_parameter {
    void discover_vertex(std::size_t);
    void clique(std::vector<std::size_t> const&, Graph const&);
};

struct changes_the_graph {
    template <class Vertex>
    void discover_vertex(Vertex, Graph&);
    void finish_vertex(std::size_t, Graph const&);
};

struct wants_a_name {
    template <class AnyGraph>
    void discover_vertex(std::string const&, AnyGraph const&);
    void finish_vertex(std::size_t, Graph const&);
};

struct misspelt : bp::default_psop_visitor {
    void discovered_vertex(std::size_t, Graph const&);
};

struct wants_edges : boost::default_bfs_visitor {
    void discover_vertex(std::size_t, Graph const&);
    void tree_edge(Graph::edge_descriptor, Graph const&);
};

struct wants_vertices : boost::default_dfs_visitor {
    void discover_vertex(std::size_t, Graph const&);
};

struct has_both_bases : boost::default_bfs_visitor, bp::default_psop_visitor {
    void discover_vertex(std::size_t, Graph const&);
};

struct both_with_edges : has_both_bases {
    void tree_edge(Graph::edge_descriptor, Graph const&);
};

struct idle : boost::default_bfs_visitor {};

class has_fields : public boost::default_bfs_visitor {
public:
    void discover_vertex(std::size_t, Graph const&);
    void discover_vertex(std::string, Graph const&);
    std::function<void(std::size_t, Graph const&)> finish_vertex;
    int clique = 0;

private:
    std::size_t start_vertex = 0;
    std::string separator;
};

/// Its tree_edge is for layer structures, and would not compile for a search.
struct for_the_pipeline : bp::default_psop_visitor {
    void discover_vertex(std::size_t, Graph const&);

    template <class Edge, class Layers>
    auto tree_edge(Edge e, Layers const& ls) {
        return ls[e].separator;
    }
};

template <class Visitor>
Visitor some();

void visitors(Graph const& g, std::size_t* out,
              boost::adjacency_list<boost::listS, boost::listS> list) {
    boost::static_property_map<std::vector<int>> const labels({});
    auto const lambda = [](auto, auto const&) {};
    auto const times = boost::stamp_times(out, *out, boost::on_discover_vertex());
    auto const relaxed = boost::record_predecessors(out, boost::on_edge_relaxed());
    bp::psop_mcs(g, {}, out, lambda);                               // warns
    bp::psop_mcs(g, {}, out, std::string());                        // warns
    bp::psop_mcs(g, {}, out, one_parameter());                      // warns
    bp::psop_mcs(g, {}, out, changes_the_graph());                  // warns
    bp::psop_mcs(g, {}, out, wants_a_name());                       // warns
    bp::psop_mcs(g, {}, out, misspelt());                           // warns
    bp::psop_mcs(g, {}, out, wants_edges());                        // warns
    bp::psop_mcs(g, {}, out, both_with_edges());                    // warns
    bp::psop_mcs(g, {}, out, idle());                               // warns
    bp::psop_mcs(g, {}, out, std::make_pair(times, relaxed));       // warns
    bp::psop_mcs(g, {}, out, bp::make_psop_visitor(times, lambda)); // warns
    bp::psop_mcs(g, {}, out, boost::visitor(times).color_map(out)); // warns
    bp::lex_bfs(g, out, bp::on(bp::on_clique(), lambda));           // warns
    bp::unit_subgraph(std::move(list), std::vector<void*>());       // warns
    bp::without_separator(Graph(), std::vector<int>(), labels);     // warns
    bp::psop_mcs(g, {}, out, std::make_pair(times, bp::on(bp::on_clique_node(), lambda)));
    bp::psop_mcs(g, {}, out, times);
    bp::psop_mcs(g, {}, out, wants_vertices());
    bp::psop_mcs(g, {}, out, has_both_bases());
    bp::psop_mcs(g, {}, out, has_fields());
    bp::psop_mcs(g, {}, out, for_the_pipeline());
    bp::psop_mcs(g, {}, out, boost::default_bfs_visitor());
    bp::psop_mcs(g, {}, out, bp::make_psop_visitor());
    bp::psop_mcs(g, {}, out, bp::make_trace_visitor(some<std::ostream&>()));
    bp::psop_mcs(g, {}, {}, {}, get(boost::vertex_index, g));
}
