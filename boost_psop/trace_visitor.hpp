#ifndef BOOST_PSOP_TRACE_VISITOR_HPP
#define BOOST_PSOP_TRACE_VISITOR_HPP

#include <boost_psop/detail/bgl/type_tests.hpp>
#include <boost_psop/order_types.hpp>
#include <boost_psop/psop_events.hpp>
#include <boost_psop/visitors.hpp>

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_psop {

/// Prints the events of the pipeline's algorithms as an indented text, one line each. NameMap is a
/// ReadablePropertyMap from the vertices of the chordal graph to anything that can be streamed.
template <class NameMap>
class trace_visitor : public default_psop_visitor {
public:
    trace_visitor(std::ostream& out, NameMap names) : out_(&out), names_(names) {}

    template <class Vertex, class Graph>
    void clique(std::vector<Vertex> const& members, Graph const&) {
        line("clique ", members);
    }

    template <class Vertex, class Graph>
    void separator(std::vector<Vertex> const& members, Graph const&) {
        line("separator ", members);
    }

    template <class Edge, class CliqueGraph>
    void clique_edge(Edge const& edge, CliqueGraph const& cg) {
        if constexpr (std::is_integral_v<detail::vertex_of<CliqueGraph>>)
            line("  join cliques ", source(edge, cg), " and ", target(edge, cg));
    }

    template <class Unit, class LayerStructure>
    void discover_unit(Unit const& u, LayerStructure const&) {
        if constexpr (std::is_integral_v<Unit>)
            line("unit ", u);
    }

    template <class Edge, class LayerStructure>
    void tree_edge(Edge const& edge, LayerStructure const& ls) {
        if constexpr (std::is_integral_v<detail::vertex_of<LayerStructure>>)
            line("  ", source(edge, ls), " is the parent of ", target(edge, ls));
    }

    template <class Edge, class LayerStructure>
    void non_tree_edge(Edge const& edge, LayerStructure const& ls) {
        if constexpr (std::is_integral_v<detail::vertex_of<LayerStructure>>)
            line("  ", source(edge, ls), " and ", target(edge, ls), " share a bag");
    }

    template <class Vertex, class Graph>
    void examine_structure(structure_event<Vertex> const& event, Graph const&) {
        line("layer structure ", event.whole, ": ", event.unit_count,
             " units, which meet in separators of size ", event.weight,
             "; a search finishes each unit that it begins");
    }

    template <class Vertex, class Graph>
    void examine_unit(unit_event<Vertex> const& event, Graph const&) {
        print("  unit ", event.unit, " = ");
        print_contents(event.unit);
        if (event.parent.number() != event.unit.number())
            print(", which meets ", event.parent, " in ", event.separator);
        line();
    }

    template <class Vertex, class Graph>
    void examine_constraint(constraint_event<Vertex> const& event, Graph const&) {
        if (event.earlier.number() == event.later.number())
            line("constraint ", event.constraint,
                 " joins neighbours, so it limits how units can be entered");
        else
            line("  constraint ", event.constraint, " puts ", event.earlier, " before ",
                 event.later);
    }

    template <class Vertex, class Graph>
    void rule_out_root(ruled_out_event<Vertex> const& event, Graph const&) {
        print("  cannot begin in ", event.root, ": ");
        if (!event.constraint)
            line(event.blocked, " would be entered through ", event.separator,
                 ", and no clique that it can begin with holds that");
        else if (event.fault == root_fault::unit_too_early)
            line(event.blocked, " would be finished before the search gets past ", event.separator,
                 ", against ", *event.constraint);
        else
            line(event.separator, " would be visited before the rest of ", event.blocked,
                 ", against ", *event.constraint);
    }

    template <class Vertex, class Graph>
    void accept_root(unit_view<Vertex> const& root, Graph const&) {
        line("  can begin in ", root);
    }

    template <class Vertex, class Graph>
    void dead_end(dead_end_event<Vertex> const& event, Graph const&) {
        if (event.constraint)
            return line("dead end: ", *event.constraint,
                        " goes against the required first or last vertex");
        if (event.kind == dead_end_kind::no_root)
            return line("dead end: ", event.structure, " cannot begin in any of its units");
        print("dead end: a search of ", event.structure, " visits");
        for (auto const& unit : event.visited)
            print(" ", unit);
        line(" and stalls, as it would from any other unit that is not ruled out");
        for (auto const& waiting : event.waiting)
            line("  ", waiting.unit, " must wait, because of ", waiting.constraint);
    }

    template <class Vertex, class Graph>
    void enter_clique(std::vector<Vertex> const& members, Graph const&) {
        line("enter ", members);
    }

    template <class Vertex, class Graph>
    void discover_vertex(Vertex const& v, Graph const&) {
        *out_ << "  visit " << name(v) << '\n';
    }

private:
    /// A larger unit has had lines of its own, and repeating it at every level would be quadratic.
    static constexpr std::size_t most_cliques_listed = 8;

    template <class Vertex>
    decltype(auto) name(Vertex const& v) const {
        using detail::get;
        return get(names_, v);
    }

    template <class Vertex>
    void print_contents(unit_view<Vertex> const& unit) {
        if (unit.clique_count() <= most_cliques_listed)
            print(unit.vertices());
        else
            print(unit.clique_count(), " cliques, as above");
    }

    template <class Part>
    void print_one(Part const& part) {
        *out_ << part;
    }

    template <class Vertex>
    void print_one(unit_view<Vertex> const& unit) {
        *out_ << 'U' << unit.number();
    }

    template <class Vertex>
    void print_one(std::pair<Vertex, Vertex> const& constraint) {
        *out_ << name(constraint.first) << " < " << name(constraint.second);
    }

    template <class Vertex>
    void print_one(std::vector<Vertex> set) {
        if constexpr (std::is_integral_v<Vertex>)
            std::sort(set.begin(), set.end());
        *out_ << '{';
        for (std::size_t i = 0; i < set.size(); ++i)
            *out_ << (i == 0 ? "" : " ") << name(set[i]);
        *out_ << '}';
    }

    template <class... Parts>
    void print(Parts const&... parts) {
        (print_one(parts), ...);
    }

    template <class... Parts>
    void line(Parts const&... parts) {
        print(parts..., '\n');
    }

    std::ostream* out_;
    NameMap names_;
};

/// Without `names`, a vertex is printed as its descriptor.
template <class NameMap = same_vertex>
trace_visitor<NameMap> make_trace_visitor(std::ostream& out, NameMap names = {}) {
    return {out, names};
}

} // namespace boost_psop

#endif
