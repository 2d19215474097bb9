#ifndef BOOST_PSOP_DETAIL_SUPPORT_TOURNAMENT_HPP
#define BOOST_PSOP_DETAIL_SUPPORT_TOURNAMENT_HPP

#include <boost_psop/detail/support/flat_array.hpp>
#include <boost_psop/detail/support/ids.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_psop::detail {

/// A key for each of n places, all `absent` at first, which must be the least. Unlike a heap, it
/// can list the places that share the greatest key in their own order. Each operation takes O(log
/// n).
template <class Key>
class tournament {
public:
    explicit tournament(index n = 0, Key absent = 0) : absent_(absent) { reset(n); }

    void reset(index n) {
        for (leaves_ = 1; leaves_ < n;)
            leaves_ *= 2;
        keys_.assign(2 * leaves_, absent_);
    }

    Key operator[](index place) const { return keys_[leaves_ + place]; }
    Key greatest() const { return keys_[1]; }

    void set(index place, Key key) {
        for (std::size_t node = leaves_ + place; node > 0 && keys_[node] != key; node /= 2) {
            keys_[node] = key;
            key = (std::max)(key, keys_[node ^ 1]);
        }
    }

    /// The first place from `from` on that has the greatest key. `none` if all are absent.
    index first_winner(index from = 0) const {
        if (from >= leaves_ || greatest() == absent_)
            return none;
        std::size_t node = from == 0 ? 1 : leaves_ + from;
        for (; keys_[node] != greatest(); ++node) {
            while (node % 2 == 1)
                node /= 2;
            if (node == 0)
                return none;
        }
        while (node < leaves_)
            node = 2 * node + (keys_[2 * node] == greatest() ? 0 : 1);
        return to_index(node - leaves_);
    }

private:
    Key absent_;
    std::size_t leaves_ = 1;
    flat_array<Key> keys_; ///< Node i holds the greater key of nodes 2i and 2i + 1.
};

} // namespace boost_psop::detail

#endif
