#ifndef BOOST_PSOP_DETAIL_BGL_READ_KIND_HPP
#define BOOST_PSOP_DETAIL_BGL_READ_KIND_HPP

#include <boost_psop/exceptions.hpp>
#include <boost_psop/search_kind.hpp>

#include <boost/throw_exception.hpp>

#include <string>

namespace boost_psop::detail {

/// Throws boost::bad_graph for a number that was cast to the enumeration and is none of its own.
inline search_kind read_kind(search_kind kind) {
    if (kind < search_kind::generic || kind > search_kind::mns)
        BOOST_THROW_EXCEPTION(boost::bad_graph("no search_kind has the number " +
                                               std::to_string(static_cast<int>(kind))));
    return kind;
}

} // namespace boost_psop::detail

#endif
