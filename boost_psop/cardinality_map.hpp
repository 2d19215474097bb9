#ifndef BOOST_PSOP_CARDINALITY_MAP_HPP
#define BOOST_PSOP_CARDINALITY_MAP_HPP

namespace boost_psop {

template <class CountMap>
struct cardinality_output {
    CountMap map;
};

/// Marks a WritablePropertyMap from vertices to numbers, in which maximum_cardinality_search keeps
/// how many visited neighbours each vertex has. A vertex's count stops when it is visited.
template <class CountMap>
cardinality_output<CountMap> cardinality_map(CountMap map) {
    return {map};
}

} // namespace boost_psop

#endif
