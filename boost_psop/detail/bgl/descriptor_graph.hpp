#ifndef BOOST_PSOP_DETAIL_BGL_DESCRIPTOR_GRAPH_HPP
#define BOOST_PSOP_DETAIL_BGL_DESCRIPTOR_GRAPH_HPP

// Takes a numbering and a flat_graph. Gives a BGL graph on the numbered descriptors, which an
// adjacency_list cannot be unless they are 0, 1, 2...

#include <boost_psop/detail/bgl/vertex_numbering.hpp>
#include <boost_psop/detail/core/flat_graph.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <utility>

namespace boost_psop::detail {

/// An undirected graph that cannot be changed, and whose copies share their storage. It is a
/// VertexListGraph, EdgeListGraph, IncidenceGraph, AdjacencyGraph and AdjacencyMatrix, on the
/// vertex descriptors of an Origin.
template <class Origin, class Numbering>
class descriptor_graph {
public:
    using vertex_descriptor = typename Numbering::vertex_type;

    struct edge_descriptor {
        vertex_id from = none;
        vertex_id to = none;

        friend bool operator==(edge_descriptor a, edge_descriptor b) {
            return std::minmax(a.from, a.to) == std::minmax(b.from, b.to);
        }
        friend bool operator!=(edge_descriptor a, edge_descriptor b) { return !(a == b); }
        friend bool operator<(edge_descriptor a, edge_descriptor b) {
            return std::minmax(a.from, a.to) < std::minmax(b.from, b.to);
        }
    };

private:
    struct storage {
        Numbering numbering;
        flat_graph rows;
        flat_array<edge_descriptor> all_edges;
    };

    struct to_vertex {
        Numbering const* numbering = nullptr;
        vertex_descriptor operator()(vertex_id v) const { return numbering->descriptor(v); }
    };

    struct to_edge {
        vertex_id from = none;
        edge_descriptor operator()(vertex_id to) const { return {from, to}; }
    };

public:
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;
    struct traversal_category : virtual boost::vertex_list_graph_tag,
                                virtual boost::edge_list_graph_tag,
                                virtual boost::incidence_graph_tag,
                                virtual boost::adjacency_graph_tag,
                                virtual boost::adjacency_matrix_tag {};
    using vertex_iterator =
        boost::transform_iterator<to_vertex, boost::counting_iterator<vertex_id>>;
    using adjacency_iterator = boost::transform_iterator<to_vertex, vertex_id const*>;
    using out_edge_iterator = boost::transform_iterator<to_edge, vertex_id const*>;
    using edge_iterator = typename flat_array<edge_descriptor>::const_iterator;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;

    /// Positions in vertices(g).
    struct index_map {
        using key_type = vertex_descriptor;
        using value_type = std::size_t;
        using reference = std::size_t;
        using category = boost::readable_property_map_tag;

        std::size_t operator[](key_type const& v) const { return numbering->id(v); }
        friend std::size_t get(index_map map, key_type const& v) { return map[v]; }

        Numbering const* numbering = nullptr;
    };

    descriptor_graph(Numbering const& numbering, flat_graph rows) {
        flat_array<edge_descriptor> all_edges;
        sort_rows(rows);
        for (vertex_id v = 0; v < rows.size(); ++v)
            for (vertex_id w : rows[v])
                if (v < w)
                    all_edges.push_back({v, w});
        stored_ = std::make_shared<storage const>(
            storage{numbering, std::move(rows), std::move(all_edges)});
    }

    static vertex_descriptor null_vertex() { return boost::graph_traits<Origin>::null_vertex(); }

    friend std::size_t num_vertices(descriptor_graph const& g) { return g.stored_->rows.size(); }
    friend std::size_t num_edges(descriptor_graph const& g) { return g.stored_->all_edges.size(); }

    friend std::pair<vertex_iterator, vertex_iterator> vertices(descriptor_graph const& g) {
        using counter = boost::counting_iterator<vertex_id>;
        return {{counter(0), g.describe()}, {counter(g.stored_->rows.size()), g.describe()}};
    }

    friend std::pair<edge_iterator, edge_iterator> edges(descriptor_graph const& g) {
        return {g.stored_->all_edges.begin(), g.stored_->all_edges.end()};
    }

    friend std::pair<adjacency_iterator, adjacency_iterator>
    adjacent_vertices(vertex_descriptor const& v, descriptor_graph const& g) {
        auto const row = g.row(v);
        return {{row.begin(), g.describe()}, {row.end(), g.describe()}};
    }

    friend std::pair<out_edge_iterator, out_edge_iterator> out_edges(vertex_descriptor const& v,
                                                                     descriptor_graph const& g) {
        to_edge const from{g.stored_->numbering.id(v)};
        auto const row = g.stored_->rows[from.from];
        return {{row.begin(), from}, {row.end(), from}};
    }

    friend std::size_t out_degree(vertex_descriptor const& v, descriptor_graph const& g) {
        return g.row(v).size();
    }

    friend std::size_t degree(vertex_descriptor const& v, descriptor_graph const& g) {
        return g.row(v).size();
    }

    friend vertex_descriptor source(edge_descriptor e, descriptor_graph const& g) {
        return g.describe()(e.from);
    }

    friend vertex_descriptor target(edge_descriptor e, descriptor_graph const& g) {
        return g.describe()(e.to);
    }

    friend std::pair<edge_descriptor, bool>
    edge(vertex_descriptor const& u, vertex_descriptor const& v, descriptor_graph const& g) {
        edge_descriptor const e{g.stored_->numbering.id(u), g.stored_->numbering.id(v)};
        auto const row = g.stored_->rows[e.from];
        return {e, std::binary_search(row.begin(), row.end(), e.to)};
    }

    friend index_map get(boost::vertex_index_t, descriptor_graph const& g) {
        return {&g.stored_->numbering};
    }

    friend std::size_t get(boost::vertex_index_t, descriptor_graph const& g,
                           vertex_descriptor const& v) {
        return g.stored_->numbering.id(v);
    }

private:
    to_vertex describe() const { return {&stored_->numbering}; }

    slice<vertex_id const> row(vertex_descriptor const& v) const {
        return stored_->rows[stored_->numbering.id(v)];
    }

    std::shared_ptr<storage const> stored_;
};

} // namespace boost_psop::detail

namespace boost {

template <class Origin, class Numbering>
struct property_map<boost_psop::detail::descriptor_graph<Origin, Numbering>, vertex_index_t> {
    using type = typename boost_psop::detail::descriptor_graph<Origin, Numbering>::index_map;
    using const_type = type;
};

} // namespace boost

#endif
