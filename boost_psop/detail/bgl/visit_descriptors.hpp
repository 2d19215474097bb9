#ifndef BOOST_PSOP_DETAIL_BGL_VISIT_DESCRIPTORS_HPP
#define BOOST_PSOP_DETAIL_BGL_VISIT_DESCRIPTORS_HPP

#include <boost_psop/detail/dense/dense_order.hpp>
#include <boost_psop/detail/dense/mcs_order.hpp>

#include <utility>
#include <vector>

namespace boost_psop::detail {

/// Turns visit ids back into the caller's descriptors.
template <class Numbering>
class visit_descriptors {
public:
    using vertex_type = typename Numbering::vertex_type;

    visit_descriptors(Numbering const& numbering, searched_graph const& searched)
        : numbering_(numbering), vertex_at_(searched.vertex_at) {}

    vertex_type operator()(visit_id v) const { return numbering_.descriptor(vertex_at_[v]); }

    /// The result is overwritten by the next call.
    template <class Visits>
    std::vector<vertex_type> const& list(Visits const& visits) {
        list_.clear();
        for (visit_id v : visits)
            list_.push_back((*this)(v));
        return list_;
    }

    template <class Visits, class OutputIterator>
    OutputIterator write(Visits const& visits, OutputIterator out) const {
        for (visit_id v : visits)
            *out++ = (*this)(v);
        return out;
    }

    template <class OutputIterator>
    void write_pairs(flat_array<constraint> const& constraints, OutputIterator out) const {
        for (constraint pair : constraints)
            *out++ = std::make_pair((*this)(pair.earlier), (*this)(pair.later));
    }

private:
    Numbering const& numbering_;
    flat_array<vertex_id> const& vertex_at_;
    std::vector<vertex_type> list_;
};

} // namespace boost_psop::detail

#endif
