#ifndef BOOST_PSOP_DETAIL_ORIENTATION_FLAT_PDAG_HPP
#define BOOST_PSOP_DETAIL_ORIENTATION_FLAT_PDAG_HPP

// Takes each vertex's arcs out, where an undirected edge is two opposite arcs. Gives a partly
// directed graph in which every edge is listed at both its ends.

#include <boost_psop/detail/core/flat_order.hpp>
#include <boost_psop/detail/support/sorted_sets.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_psop::detail {

/// An edge, seen from one end. The two low bits, which max_vertices leaves free, give its kind.
class edge_end {
public:
    enum kind : index { child = 1, parent = 2, undirected = 3 };

    edge_end() = default;
    edge_end(vertex_id other, kind how) : bits_(other << 2 | how) {}

    vertex_id other() const { return bits_ >> 2; }
    kind how() const { return static_cast<kind>(bits_ & 3); }
    bool is_child() const { return how() == child; }
    bool is_parent() const { return how() == parent; }
    bool is_undirected() const { return how() == undirected; }

private:
    index bits_ = 0;
};

/// Whether each arc has its reverse. The rows must be sorted. This is far cheaper than transposing.
inline bool is_symmetric(flat_graph const& arcs) {
    flat_array<index> matched(arcs.size(), 0);
    for (vertex_id v = 0; v < arcs.size(); ++v)
        for (std::size_t i = matched[v]; i < arcs[v].size(); ++i) {
            vertex_id const w = arcs[v][i];
            if (w < v || matched[w] == arcs[w].size() || arcs[w][matched[w]++] != v)
                return false;
        }
    return true;
}

class flat_pdag {
public:
    flat_pdag() = default;

    /// `arcs` has no loops or repeats.
    explicit flat_pdag(flat_graph arcs) {
        flat_array<index> scratch;
        for (vertex_id v = 0; v < arcs.size(); ++v)
            sort_set({arcs.items.data() + arcs.offsets[v], arcs[v].size()}, scratch);
        if (is_symmetric(arcs)) {
            rows_.offsets = std::move(arcs.offsets);
            rows_.items.resize(arcs.items.size());
            std::transform(arcs.items.begin(), arcs.items.end(), rows_.items.begin(),
                           [](vertex_id w) { return edge_end(w, edge_end::undirected); });
            return;
        }
        flat_graph const arcs_in = transposed(arcs);
        rows_.offsets.reserve(arcs.offsets.size());
        rows_.items.reserve(2 * arcs.items.size());
        for (vertex_id v = 0; v < arcs.size(); ++v)
            add_row(arcs[v], arcs_in[v]);
    }

    index size() const { return rows_.size(); }
    std::size_t edge_count() const { return rows_.items.size() / 2; }

    /// In increasing order of the other end.
    slice<edge_end const> operator[](vertex_id v) const { return rows_[v]; }

    bool has_arcs() const {
        return !std::all_of(rows_.items.begin(), rows_.items.end(),
                            [](edge_end end) { return end.is_undirected(); });
    }

    bool are_adjacent(vertex_id u, vertex_id v) const {
        return (rows_[u].size() < rows_[v].size() ? find(u, v) : find(v, u)) != nullptr;
    }

    /// The entry for v in the row of u, or null.
    edge_end const* find(vertex_id u, vertex_id v) const {
        auto const row = rows_[u];
        auto const* const end =
            std::partition_point(row.begin(), row.end(), [&](edge_end e) { return e.other() < v; });
        return end != row.end() && end->other() == v ? end : nullptr;
    }

    /// Directs an existing edge, replacing any direction that it had.
    void direct(vertex_id from, vertex_id to) {
        rows_.items[slot(from, to)] = {to, edge_end::child};
        rows_.items[slot(to, from)] = {from, edge_end::parent};
    }

    void undirect(vertex_id u, vertex_id v) {
        rows_.items[slot(u, v)] = {v, edge_end::undirected};
        rows_.items[slot(v, u)] = {u, edge_end::undirected};
    }

    /// The subgraph on `vertices`, which increase. `name(v)` is v's place among them, or `none`.
    template <class Vertices, class Name>
    flat_pdag induced(Vertices const& vertices, Name name) const {
        flat_pdag part;
        part.rows_.offsets.reserve(vertices.size() + 1);
        for (vertex_id v : vertices) {
            for (edge_end end : rows_[v])
                if (vertex_id const w = name(end.other()); w != none)
                    part.rows_.items.emplace_back(w, end.how());
            part.rows_.offsets.push_back(part.rows_.items.size());
        }
        return part;
    }

private:
    std::size_t slot(vertex_id u, vertex_id v) const {
        edge_end const* const end = find(u, v);
        BOOST_ASSERT_MSG(end != nullptr, "the two are adjacent");
        return static_cast<std::size_t>(end - rows_.items.data());
    }

    void add_row(slice<vertex_id const> out, slice<vertex_id const> in) {
        for (std::size_t i = 0, j = 0; i < out.size() || j < in.size();) {
            vertex_id const target = i < out.size() ? out[i] : none;
            vertex_id const source = j < in.size() ? in[j] : none;
            index const is_out = target <= source ? 1 : 0;
            index const is_in = source <= target ? 1 : 0;
            rows_.items.emplace_back((std::min)(target, source),
                                     static_cast<edge_end::kind>(is_out + 2 * is_in));
            i += is_out;
            j += is_in;
        }
        rows_.offsets.push_back(rows_.items.size());
    }

    jagged_array<edge_end> rows_;
};

inline flat_array<constraint> list_arcs(flat_pdag const& pdag) {
    flat_array<constraint> arcs;
    for (vertex_id v = 0; v < pdag.size(); ++v)
        for (edge_end end : pdag[v])
            if (end.is_child())
                arcs.push_back({v, end.other()});
    return arcs;
}

/// A subgraph, with the pairs of an order that lie within it.
struct pdag_part {
    flat_pdag pdag;
    flat_array<constraint> pairs;
    flat_array<vertex_id> vertices; ///< Each vertex's id in the whole graph, in increasing order.

    index size() const { return pdag.size(); }
};

inline pdag_part whole_part(flat_pdag const& pdag, flat_array<constraint> pairs) {
    return {pdag, std::move(pairs), numbers_below(pdag.size())};
}

/// The subgraph on the kept vertices. Its `vertices` are still ids in the whole graph.
template <class IsKept>
pdag_part part_of(pdag_part const& larger, IsKept is_kept) {
    pdag_part part;
    flat_array<vertex_id> name(larger.size(), none);
    for (vertex_id v = 0; v < larger.size(); ++v)
        if (is_kept(v)) {
            name[v] = to_index(part.vertices.size());
            part.vertices.push_back(v);
        }
    part.pdag = larger.pdag.induced(part.vertices, [&](vertex_id v) { return name[v]; });
    for (constraint pair : larger.pairs)
        if (name[pair.earlier] != none && name[pair.later] != none)
            part.pairs.push_back({name[pair.earlier], name[pair.later]});
    for (vertex_id& v : part.vertices)
        v = larger.vertices[v];
    return part;
}

} // namespace boost_psop::detail

#endif
