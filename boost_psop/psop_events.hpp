#ifndef BOOST_PSOP_PSOP_EVENTS_HPP
#define BOOST_PSOP_PSOP_EVENTS_HPP

// The arguments of the solver's events. They own their data, so a visitor may keep them.

#include <boost_psop/explanation.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_psop {

/// A unit: one maximal clique, or a layer structure made of smaller units.
template <class Vertex>
class unit_view {
public:
    using lister = std::function<std::vector<Vertex>(std::size_t)>;

    unit_view(std::size_t number, std::size_t clique_count, lister const& list)
        : unit_view(number, clique_count, std::make_shared<lister const>(list)) {}

    /// The views of one call share their lister.
    unit_view(std::size_t number, std::size_t clique_count, std::shared_ptr<lister const> list)
        : number_(number), clique_count_(clique_count), list_(std::move(list)) {}

    /// The same in every event and for every order. The whole graph is unit 0.
    std::size_t number() const { return number_; }
    std::size_t clique_count() const { return clique_count_; }

    /// In the order of vertices(g). Listed on demand, since a unit may be most of the graph.
    std::vector<Vertex> vertices() const { return (*list_)(number_); }

private:
    std::size_t number_;
    std::size_t clique_count_;
    std::shared_ptr<lister const> list_;
};

template <class Vertex>
struct structure_event {
    unit_view<Vertex> whole;
    std::size_t weight; ///< The size of the separators between its units.
    std::size_t unit_count;
};

/// A unit of the current structure, which is shown as rooted at the first unit reported.
template <class Vertex>
struct unit_event {
    unit_view<Vertex> unit;
    unit_view<Vertex> parent;      ///< The first unit's is itself.
    std::vector<Vertex> separator; ///< What it shares with its parent.
};

template <class Vertex>
struct constraint_event {
    std::pair<Vertex, Vertex> constraint;
    /// The constraint puts `earlier` before `later`. If its vertices are adjacent, these are one
    /// clique that holds both, and the constraint limits only how units can be entered.
    unit_view<Vertex> earlier;
    unit_view<Vertex> later;
};

/// What would go wrong if a structure began with a certain unit.
enum class root_fault {
    /// `blocked` holds constraint.second, and would come before constraint.first, which lies
    /// beyond the separator.
    unit_too_early,
    /// `blocked` holds constraint.first, and would be entered through the separator, which holds
    /// constraint.second.
    separator_too_early,
    /// `blocked` would be entered through the separator, which none of its possible starts holds.
    no_entry
};

template <class Vertex>
struct ruled_out_event {
    unit_view<Vertex> root;
    root_fault fault;
    unit_view<Vertex> blocked;
    std::vector<Vertex> separator;
    std::optional<std::pair<Vertex, Vertex>> constraint; ///< Absent for no_entry.
};

enum class dead_end_kind {
    no_root,       ///< Every unit of the structure is ruled out.
    search_stalls, ///< From the roots that remain, the units cannot be put in order.
    pinned_vertex  ///< The order forbids the required first or last vertex.
};

template <class Vertex>
struct dead_end_event {
    /// A unit that holds constraint.second while constraint.first is still unvisited.
    struct waiting_unit {
        unit_view<Vertex> unit;
        std::pair<Vertex, Vertex> constraint;
    };

    dead_end_kind kind;
    unit_view<Vertex> structure;
    std::vector<unit_view<Vertex>> visited; ///< For search_stalls: how far one search came.
    std::vector<waiting_unit> waiting;      ///< For search_stalls: all that could come next.
    std::optional<std::pair<Vertex, Vertex>> constraint; ///< For pinned_vertex.
    explanation<Vertex> why = {}; ///< As from psop_mcs_explain, but without peo_would_do.
};

} // namespace boost_psop

#endif
