#ifndef BOOST_PSOP_DETAIL_SUPPORT_MEMORY_BLOCK_HPP
#define BOOST_PSOP_DETAIL_SUPPORT_MEMORY_BLOCK_HPP

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>

namespace boost_psop::detail {

#if defined(__GLIBC__) && defined(__linux__) && (defined(__x86_64__) || defined(__aarch64__)) &&   \
    !defined(BOOST_PSOP_NO_HUGE_PAGES)

// Declared here, because <sys/mman.h> would give the caller macros such as MAP_TYPE.
extern "C" int madvise(void*, std::size_t, int) noexcept; // NOLINT(readability-redundant-*)

/// The large arrays are read at random, and with small pages most reads would miss the TLB too.
/// It is only advice, so a refusal does not matter.
inline void prefer_huge_pages(void* block, std::size_t bytes) {
    constexpr std::size_t huge_page = std::size_t{2} << 20;
    constexpr std::size_t page = 4096;
    constexpr int madv_hugepage = 14;
    if (bytes < huge_page)
        return;
    std::size_t const lead = reinterpret_cast<std::uintptr_t>(block) % page;
    detail::madvise(static_cast<char*>(block) - lead, bytes + lead, madv_hugepage);
}

#else

inline void prefer_huge_pages(void*, std::size_t) {}

#endif

/// A new block for `count` elements of `width` bytes, to which the first `kept` bytes of `old`
/// move. One function for every element type, and out of line, since that is most of what a
/// container costs to compile.
#if defined(__GNUC__)
[[gnu::noinline]]
#endif
inline void*
replace_block(void* old, std::size_t kept, std::size_t count, std::size_t width) {
    constexpr auto most = static_cast<std::size_t>(PTRDIFF_MAX);
    // operator new refuses the most, and so a product that would wrap.
    std::size_t const bytes = count > most / width ? most : count * width;
    void* const block = ::operator new(bytes);
    detail::prefer_huge_pages(block, bytes);
    if (old != nullptr) {
        std::memcpy(block, old, kept);
        ::operator delete(old);
    }
    return block;
}

} // namespace boost_psop::detail

#endif
