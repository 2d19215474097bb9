#pragma once

#include <unistd.h>

#include <utility>

namespace psop {

/// Owns a POSIX file descriptor, or holds a negative number.
class descriptor {
public:
    explicit descriptor(int number) : number_(number) {}
    descriptor(descriptor const&) = delete;
    descriptor& operator=(descriptor const&) = delete;
    ~descriptor() { close(); }

    int get() const { return number_; }

    /// False when the system reports a delayed write error.
    bool close() { return number_ < 0 || ::close(std::exchange(number_, -1)) == 0; }

private:
    int number_;
};

} // namespace psop
