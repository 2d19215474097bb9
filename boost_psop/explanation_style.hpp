#ifndef BOOST_PSOP_EXPLANATION_STYLE_HPP
#define BOOST_PSOP_EXPLANATION_STYLE_HPP

#include <boost_psop/explanation.hpp>

#include <cstddef>
#include <functional>
#include <string>

namespace boost_psop {

/// How write_explanation words an explanation.
template <class Vertex>
struct explanation_style {
    /// Where a step's constraint was asked for, such as a file and line.
    std::function<std::string(explanation_step<Vertex> const&)> cite;
    std::size_t most_steps = 6;        ///< Of a longer proof, only a few are told.
    std::size_t most_names = 6;        ///< A larger set is cut short.
    std::string peo_name = "psop_peo"; ///< What the reader would use instead of MCS.
};

} // namespace boost_psop

#endif
