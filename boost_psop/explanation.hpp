#ifndef BOOST_PSOP_EXPLANATION_HPP
#define BOOST_PSOP_EXPLANATION_HPP

// The proof that an order has no solution, as data.
// See doc/reference/explanations.md.

#include <optional>
#include <utility>
#include <vector>

namespace boost_psop {

/// The orderings that an explanation rules out.
enum class ordering_kind {
    mcs,      ///< Maximum cardinality searches.
    peo,      ///< Reversed perfect elimination orderings.
    extension ///< Those that direct a partly directed graph without a new v-structure.
};

/// Why a step's vertex x must come before one of `later`. Its constraint, if any, is x < y.
enum class step_kind {
    /// `later` is y itself.
    given,
    /// y lies on a chordless path between the two vertices of `later`, or between x and the only
    /// one, and so is never visited after both. `separator` holds y and separates the two.
    between,
    /// `separator` separates x from y and from `later`. On that side, an MCS finishes `group`,
    /// which holds y, before it turns to the side of x.
    tight_group,
    /// The graph has an arc from x to `later`.
    arc,
    /// `later` are two neighbours of x that are not adjacent. With x after both, they would form a
    /// v-structure that the graph does not have.
    collider
};

/// The part of `before` that asks for a constraint.
enum class constraint_source { pair, tiers, first, last };

/// Shows that `vertex` comes before at least one vertex of `later`.
template <class Vertex>
struct explanation_step {
    step_kind kind = step_kind::given;
    Vertex vertex{};
    std::vector<Vertex> later;                           ///< One or two.
    std::optional<std::pair<Vertex, Vertex>> constraint; ///< Absent for arc and collider.
    constraint_source source = constraint_source::pair;
    std::vector<Vertex> separator; ///< A clique, in the order of vertices(g).
    std::vector<Vertex> group;     ///< In the order of vertices(g).
};

/// Each vertex in a step's `later` has a step of its own. So none of the steps' vertices can be the
/// last of them, and there is no ordering. For MCS the steps form a ring: each leads to the next.
template <class Vertex>
struct explanation {
    ordering_kind ordering = ordering_kind::mcs;
    std::vector<std::pair<Vertex, Vertex>> conflict; ///< The steps' constraints. It is minimal.
    std::vector<explanation_step<Vertex>> steps;
    bool peo_would_do = false; ///< Set by psop_mcs_explain if psop_peo has a solution.
    /// The pairs were marked as an elimination_order. `conflict` then has them as they were
    /// written, while the steps always speak of visiting.
    bool is_elimination_order = false;
};

} // namespace boost_psop

#endif
