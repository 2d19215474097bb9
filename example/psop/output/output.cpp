#include "output/output.hpp"

#include "text/descriptor.hpp"
#include "text/error.hpp"
#include "text/quoting.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <filesystem>

namespace psop {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail_to_write(std::string const& path, int cause) {
    throw error(concat("cannot write ", path == "-" ? "standard output" : printable(path), ": ",
                       std::strerror(cause)));
}

void write_all(int number, std::string_view bytes, std::string const& path) {
    while (!bytes.empty()) {
        auto const count = ::write(number, bytes.data(), bytes.size());
        if (count >= 0)
            bytes.remove_prefix(static_cast<std::size_t>(count));
        else if (errno == EPIPE)
            return;
        else if (errno != EINTR)
            fail_to_write(path, errno);
    }
}

/// Holds back an interrupt until the temporary file has been renamed or removed.
class deferred_interrupts {
public:
    deferred_interrupts() {
        sigset_t held;
        sigemptyset(&held);
        for (int const number : {SIGINT, SIGTERM, SIGHUP})
            sigaddset(&held, number);
        pthread_sigmask(SIG_BLOCK, &held, &previous_);
    }
    deferred_interrupts(deferred_interrupts const&) = delete;
    deferred_interrupts& operator=(deferred_interrupts const&) = delete;
    ~deferred_interrupts() { pthread_sigmask(SIG_SETMASK, &previous_, nullptr); }

private:
    sigset_t previous_{};
};

// Renaming onto a link would replace the link, not the file that it points to.
fs::path behind_links(std::string const& path) {
    constexpr int most_links = 40;
    fs::path target = fs::absolute(path);
    std::error_code ignored;
    for (int links = 0; fs::is_symlink(target, ignored); ++links) {
        if (links == most_links)
            fail_to_write(path, ELOOP);
        target = target.parent_path() / fs::read_symlink(target);
    }
    return target;
}

mode_t mode_for_new_file() {
    mode_t const mask = ::umask(0);
    ::umask(mask);
    return 0666U & ~mask;
}

void replace_file(std::string const& path, std::string_view bytes, mode_t mode) {
    fs::path const target = behind_links(path);
    std::string temporary = (target.parent_path() / ".psop-XXXXXX").string();
    deferred_interrupts const guard;
    descriptor file(::mkstemp(temporary.data()));
    if (file.get() < 0)
        fail_to_write(path, errno);
    try {
        write_all(file.get(), bytes, path);
        ::fchmod(file.get(), mode); // Some file systems have no modes.
        if (::fsync(file.get()) != 0 || !file.close() ||
            ::rename(temporary.c_str(), target.c_str()) != 0)
            fail_to_write(path, errno);
    } catch (...) {
        ::unlink(temporary.c_str());
        throw;
    }
}

bool is_standard_output(std::string const& path) {
    return path == "-" || path == "/dev/stdout";
}

} // namespace

void check_output(std::string const& path) {
    if (is_standard_output(path))
        return;
    if (path.empty())
        throw error("the name of the output file is empty");
    struct stat status {};
    bool const exists = ::stat(path.c_str(), &status) == 0;
    if (exists && S_ISDIR(status.st_mode))
        fail_to_write(path, EISDIR);
    if (::access(exists ? path.c_str() : behind_links(path).parent_path().c_str(), W_OK) != 0)
        fail_to_write(path, errno);
}

void write_output(std::string const& path, std::string_view bytes) {
    if (is_standard_output(path))
        return write_all(STDOUT_FILENO, bytes, "-");
    check_output(path);
    struct stat status {};
    if (::stat(path.c_str(), &status) != 0)
        return replace_file(path, bytes, mode_for_new_file());
    if (S_ISREG(status.st_mode))
        return replace_file(path, bytes, status.st_mode & 0777U);
    descriptor const device(::open(path.c_str(), O_WRONLY));
    if (device.get() < 0)
        fail_to_write(path, errno);
    write_all(device.get(), bytes, path);
}

} // namespace psop
