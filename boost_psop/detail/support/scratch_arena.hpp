#ifndef BOOST_PSOP_DETAIL_SUPPORT_SCRATCH_ARENA_HPP
#define BOOST_PSOP_DETAIL_SUPPORT_SCRATCH_ARENA_HPP

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

// AddressSanitizer sees the ends of a block only if it is on the heap.
#if defined(__SANITIZE_ADDRESS__)
#define BOOST_PSOP_DETAIL_HEAP_ONLY
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define BOOST_PSOP_DETAIL_HEAP_ONLY
#endif
#endif

namespace boost_psop::detail {

/// One block for the flat_arrays of a call. A call makes dozens, and unless the graph is large,
/// their allocation and its page faults would be a fifth of its time. Nothing is reused, and what
/// does not fit goes to the heap. See doc/internals/architecture.md, "Arrays".
class scratch_arena {
public:
    /// Stays on the stack if little is expected, and also if so much that reuse matters more.
    explicit scratch_arena(std::uint64_t expected_bytes) {
        if (is_enabled && expected_bytes > sizeof(on_stack_) && expected_bytes <= largest_size) {
            size_ = static_cast<std::size_t>(expected_bytes);
            on_heap_.reset(new unsigned char[size_]);
        }
    }

    scratch_arena(scratch_arena const&) = delete;
    scratch_arena& operator=(scratch_arena const&) = delete;

    /// Returns work(). The arrays that it makes or grows may lie in this arena, and so must not
    /// outlive it. Hence work must run none of the caller's code, such as a visitor.
    template <class Work>
    auto lend_to(Work work) {
        struct loan {
            scratch_arena* outer;
            ~loan() { lender = outer; }
        } const current{std::exchange(lender, is_enabled ? this : nullptr)};
        return work();
    }

    /// A block from the arena that is lending on this thread, or null.
    static void* borrow(std::size_t bytes) { return lender ? lender->take(bytes) : nullptr; }

private:
#ifdef BOOST_PSOP_DETAIL_HEAP_ONLY
    static constexpr bool is_enabled = false;
#else
    static constexpr bool is_enabled = true;
#endif
    static constexpr std::size_t largest_size = std::size_t{2} << 20;
    static constexpr std::size_t alignment = alignof(std::max_align_t);
    static inline thread_local scratch_arena* lender = nullptr;

    void* take(std::size_t bytes) {
        if (bytes > size_ / 4 || used_ + bytes > size_)
            return nullptr;
        void* const block = (on_heap_ ? on_heap_.get() : on_stack_) + used_;
        used_ += (bytes + alignment - 1) / alignment * alignment;
        return block;
    }

    alignas(alignment) unsigned char on_stack_[std::size_t{12} << 10];
    std::unique_ptr<unsigned char[]> on_heap_;
    std::size_t size_ = sizeof(on_stack_);
    std::size_t used_ = 0;
};

} // namespace boost_psop::detail

#undef BOOST_PSOP_DETAIL_HEAP_ONLY

#endif
