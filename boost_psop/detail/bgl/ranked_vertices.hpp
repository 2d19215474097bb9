#ifndef BOOST_PSOP_DETAIL_BGL_RANKED_VERTICES_HPP
#define BOOST_PSOP_DETAIL_BGL_RANKED_VERTICES_HPP

#include <boost_psop/detail/dense/mcs_order.hpp>

#include <vector>

namespace boost_psop::detail {

/// Turns ranks back into the caller's descriptors.
template <class Numbering>
class ranked_vertices {
public:
    using vertex_type = typename Numbering::vertex_type;

    ranked_vertices(Numbering const& numbering, ranked_graph const& ranked)
        : numbering_(numbering), vertex_at_(ranked.vertex_at) {}

    vertex_type operator()(vertex_rank r) const { return numbering_.descriptor(vertex_at_[r]); }

    /// The result is overwritten by the next call.
    template <class Ranks>
    std::vector<vertex_type> const& list(Ranks const& ranks) {
        list_.clear();
        for (vertex_rank r : ranks)
            list_.push_back((*this)(r));
        return list_;
    }

private:
    Numbering const& numbering_;
    flat_array<vertex_id> const& vertex_at_;
    std::vector<vertex_type> list_;
};

} // namespace boost_psop::detail

#endif
