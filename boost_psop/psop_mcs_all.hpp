#ifndef BOOST_PSOP_PSOP_MCS_ALL_HPP
#define BOOST_PSOP_PSOP_MCS_ALL_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/solutions_call.hpp>

#include <cstddef>

namespace boost_psop {

/// Calls function(a std::vector of vertices) for each MCS of the chordal graph g that extends
/// `before`, until it returns false, and returns the number of calls. The orderings come in
/// lexicographic order of vertices(g). Throws as psop_mcs does.
template <class Graph, class Before = detail::braced_pairs<Graph>, class Function,
          class IndexMap = detail::no_index_map>
std::size_t psop_mcs_all(Graph const& g, Before const& before, Function&& function,
                         IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_ordering_function<Function, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::ask_once(g, numbering, before, [&](auto const& question) {
            return detail::call_for_all(question, function);
        });
    });
}

} // namespace boost_psop

#endif
