#pragma once

#include "text/reporter.hpp"

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace psop {

/// Standard error: notes, and on a terminal a line of progress once the work has taken a while.
class console : public reporter {
public:
    explicit console(bool quiet);
    console(console const&) = delete;
    console& operator=(console const&) = delete;
    ~console() override;

    void note(std::string const& message) override;
    void progress(std::size_t done, std::size_t total) override;

    /// Whether there is a line of progress, which there is only on a terminal.
    bool shows_progress() const { return ticker_.joinable(); }

    /// Names the work now under way.
    void begin(std::string activity);

    /// Erases the line of progress for good, before something else writes to the terminal.
    void end_progress();

private:
    void tick();
    void erase_line();

    bool quiet_;
    std::mutex mutex_;
    std::condition_variable wake_;
    std::string activity_;
    std::atomic<int> percent_{-1};
    bool line_shown_ = false;
    bool ended_ = false;
    std::thread ticker_;
};

} // namespace psop
