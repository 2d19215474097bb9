#ifndef BOOST_PSOP_MCS_VIOLATION_HPP
#define BOOST_PSOP_MCS_VIOLATION_HPP

#include <cstddef>

namespace boost_psop {

enum class mcs_fault {
    not_maximum, ///< `better` had more visited neighbours than `vertex`.
    repeated,    ///< `vertex` was visited before.
    missing      ///< The ordering ends without `vertex`.
};

/// The first step at which an ordering is no maximum cardinality search.
template <class Vertex>
struct mcs_violation {
    mcs_fault fault;
    std::size_t step; ///< Counted from 0.
    Vertex vertex;
    std::size_t count; ///< How many visited neighbours `vertex` had.
    Vertex better;     ///< An unvisited vertex that had the most; `vertex`, if none was left.
    std::size_t better_count;
};

} // namespace boost_psop

#endif
