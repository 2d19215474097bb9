#ifndef BOOST_PSOP_FORCED_ARC_HPP
#define BOOST_PSOP_FORCED_ARC_HPP

#include <vector>

namespace boost_psop {

/// Why every extension has the arc u -> v. The letters a and b name the witnesses, in order.
enum class arc_cause {
    given,          ///< The PDAG has it.
    known,          ///< `before` has the pair (u, v), or puts u in a lower tier.
    meek_1,         ///< a -> u, and a is not adjacent to v.
    meek_2,         ///< u -> a -> v.
    meek_3,         ///< a -> v <- b. Both are adjacent to u, and not to each other.
    meek_4,         ///< a -> b -> v. Both are adjacent to u, and a is not adjacent to v.
    reverse_refuted ///< No rule applies, but with v before u there is no extension.
};

/// The argument of the event force_arc. The arcs that its cause speaks of have come before it.
template <class Vertex>
struct forced_arc {
    Vertex from;
    Vertex to;
    arc_cause cause;
    std::vector<Vertex> witnesses;
};

} // namespace boost_psop

#endif
