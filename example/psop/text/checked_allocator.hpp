#pragma once

#include <rapidjson/allocators.h>

#include <cstddef>
#include <new>

namespace psop {

/// RapidJSON does not check what its own allocator returns.
struct checked_allocator : rapidjson::CrtAllocator {
    void* Malloc(std::size_t size) { return Realloc(nullptr, 0, size); }

    void* Realloc(void* old, std::size_t old_size, std::size_t size) {
        void* const room = CrtAllocator::Realloc(old, old_size, size);
        if (room == nullptr && size > 0)
            throw std::bad_alloc();
        return room;
    }
};

} // namespace psop
