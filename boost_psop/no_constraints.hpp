#ifndef BOOST_PSOP_NO_CONSTRAINTS_HPP
#define BOOST_PSOP_NO_CONSTRAINTS_HPP

namespace boost_psop {

/// The order that asks nothing.
struct no_constraints_t {};

/// Stands wherever `before` does.
inline constexpr no_constraints_t no_constraints{};

} // namespace boost_psop

#endif
