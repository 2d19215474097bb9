#pragma once

#include <cstddef>
#include <string>

namespace psop {

/// Hears what a reader decided and how far it has come. This base class ignores both.
class reporter {
public:
    virtual ~reporter() = default;
    virtual void note(std::string const& /*message*/) {}
    virtual void progress(std::size_t /*done*/, std::size_t /*total*/) {}
};

} // namespace psop
