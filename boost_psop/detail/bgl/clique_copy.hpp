#ifndef BOOST_PSOP_DETAIL_BGL_CLIQUE_COPY_HPP
#define BOOST_PSOP_DETAIL_BGL_CLIQUE_COPY_HPP

#include <deque>
#include <utility>
#include <vector>

namespace boost_psop::detail {

/// What a visitor gets for a clique if it may have been written for bron_kerbosch_all_cliques,
/// which passes a std::deque that the visitor may change. It is a std::vector that also has a
/// deque's members and converts to one, so that a template written for either compiles.
template <class Vertex>
class clique_copy : public std::vector<Vertex> {
    using base = std::vector<Vertex>;
    using deque = std::deque<Vertex>;

public:
    using base::base;
    clique_copy() = default;
    clique_copy(base members) : base(std::move(members)) {}
    clique_copy(deque const& members) : base(members.begin(), members.end()) {}

    operator deque() const { return deque(this->begin(), this->end()); }

    void push_front(Vertex const& v) { this->insert(this->begin(), v); }
    void pop_front() { this->erase(this->begin()); }

    template <class... Arguments>
    Vertex& emplace_front(Arguments&&... arguments) {
        return *this->emplace(this->begin(), std::forward<Arguments>(arguments)...);
    }

    // Templates, so that neither side is converted.
    // NOLINTBEGIN(bugprone-macro-parentheses): an operator takes none
#define BOOST_PSOP_COMPARE_WITH_DEQUE(op)                                                          \
    template <class Allocator>                                                                     \
    friend bool operator op(clique_copy const& a, std::deque<Vertex, Allocator> const& b) {        \
        return static_cast<base const&>(a) op base(b.begin(), b.end());                            \
    }                                                                                              \
    template <class Allocator>                                                                     \
    friend bool operator op(std::deque<Vertex, Allocator> const& a, clique_copy const& b) {        \
        return base(a.begin(), a.end()) op static_cast<base const&>(b);                            \
    }
    // NOLINTEND(bugprone-macro-parentheses)
    BOOST_PSOP_COMPARE_WITH_DEQUE(==)
    BOOST_PSOP_COMPARE_WITH_DEQUE(!=)
    BOOST_PSOP_COMPARE_WITH_DEQUE(<)
    BOOST_PSOP_COMPARE_WITH_DEQUE(>)
    BOOST_PSOP_COMPARE_WITH_DEQUE(<=)
    BOOST_PSOP_COMPARE_WITH_DEQUE(>=)
#undef BOOST_PSOP_COMPARE_WITH_DEQUE
};

} // namespace boost_psop::detail

#endif
