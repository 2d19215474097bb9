#ifndef BOOST_PSOP_EXTENSION_SAMPLER_HPP
#define BOOST_PSOP_EXTENSION_SAMPLER_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/count_call.hpp>
#include <boost_psop/detail/calls/needs_generator.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <memory>
#include <optional>

namespace boost_psop {

/// Draws the extensions of a partly directed graph that respect `before`, each DAG with the same
/// probability. It counts them first, as count_extensions does. It keeps no reference to its
/// arguments, is cheap to copy, and may be shared by threads that each have their own generator.
template <class Graph, class IndexMap = detail::no_index_map,
          bool IsValid = detail::needs_numbered_graph<Graph, IndexMap>::value>
class extension_sampler {
public:
    template <class Before = detail::braced_pairs<Graph>, class Budget = search_budget>
    extension_sampler(Graph const& pdag, Before const& before,
                      Budget budget = detail::default_count_budget, IndexMap index_map = {})
        : numbering_(std::make_shared<numbering_type const>(pdag, index_map)) {
        using call =
            detail::checked_call<detail::needs_order<Before, Graph>, detail::needs_budget<Budget>>;
        call::with(*numbering_, [&](auto const& numbering) {
            table_ = std::make_shared<detail::extension_table const>(
                detail::tabulate_extensions(pdag, numbering, before, budget, true));
        });
    }

    /// The number of DAGs, or nothing if the budget ran out.
    std::optional<boost::multiprecision::cpp_int> const& count() const { return table_->count(); }

    /// Whether there is anything to draw.
    search_outcome outcome() const {
        if (!count())
            return search_outcome::out_of_budget;
        return *count() > 0 ? search_outcome::yes : search_outcome::no;
    }

    /// Writes the ordering of one DAG. Returns false, and writes nothing, unless outcome() is yes.
    template <class Random, class OutputIterator>
    bool operator()(Random& random, OutputIterator out) const {
        using call = detail::checked_call<detail::needs_generator<Random>,
                                          detail::needs_ordering_output<OutputIterator, Graph>>;
        return call::with(*numbering_, [&](auto const& numbering) {
            if (this->outcome() != search_outcome::yes)
                return false;
            detail::write_drawn_extension(numbering, *table_, random, out);
            return true;
        });
    }

private:
    using numbering_type = detail::vertex_numbering<detail::vertex_of<Graph>, IndexMap>;

    std::shared_ptr<numbering_type const> numbering_;
    std::shared_ptr<detail::extension_table const> table_;
};

/// Stands in for wrong argument types, so that their static_assert is the only error.
template <class Graph, class IndexMap>
class extension_sampler<Graph, IndexMap, false> {
public:
    template <class... Arguments>
    explicit extension_sampler(Arguments const&...) {
        detail::reject<detail::needs_numbered_graph<Graph, IndexMap>>();
    }
};

} // namespace boost_psop

#endif
