#include "output/output.hpp"

#include "text/descriptor.hpp"
#include "text/error.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <tuple>

namespace psop {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail_to_write(std::string const& path, int cause, char const* where = "") {
    throw error(concat("cannot write ", path == "-" ? "standard output" : printable(path), ": ",
                       std::strerror(cause), where));
}

using producer = std::function<void(text_sink const&)>;

bool write_bytes(int number, std::string_view bytes, std::string const& path) {
    while (!bytes.empty()) {
        auto const count = ::write(number, bytes.data(), bytes.size());
        if (count >= 0)
            bytes.remove_prefix(static_cast<std::size_t>(count));
        else if (errno == EPIPE)
            return false;
        else if (errno != EINTR)
            fail_to_write(path, errno);
    }
    return true;
}

void write_all(int number, producer const& produce, std::string const& path) {
    std::size_t const room = ::isatty(number) != 0 ? 0 : std::size_t{1} << 16U;
    std::string held;
    bool is_open = true;
    produce([&](std::string_view piece) {
        if (held.size() + piece.size() <= room)
            held += piece;
        else
            is_open = is_open && write_bytes(number, std::exchange(held, {}), path) &&
                      write_bytes(number, piece, path);
        return is_open;
    });
    write_bytes(number, held, path);
}

std::atomic<char const*> unfinished_file{nullptr};

void remove_unfinished_file(int number) {
    if (char const* const path = unfinished_file)
        ::unlink(path);
    std::signal(number, SIG_DFL);
    std::raise(number);
}

/// A file beside its target, which neither an exception nor a signal that ends psop leaves behind.
class temporary_file {
public:
    explicit temporary_file(fs::path const& folder)
        : path_((folder / ".psop-XXXXXX").string()), file_(create()) {}
    temporary_file(temporary_file const&) = delete;
    temporary_file& operator=(temporary_file const&) = delete;
    ~temporary_file() {
        if (unfinished_file != nullptr)
            ::unlink(path_.c_str());
        unfinished_file = nullptr;
    }

    int get() const { return file_.get(); }

    bool rename_to(fs::path const& target) {
        if (::fsync(get()) != 0 || !file_.close() || ::rename(path_.c_str(), target.c_str()) != 0)
            return false;
        unfinished_file = nullptr;
        return true;
    }

private:
    int create() {
        sigset_t all{};
        sigset_t previous{};
        sigfillset(&all);
        pthread_sigmask(SIG_BLOCK, &all, &previous);
        for (int const number :
             {SIGINT, SIGQUIT, SIGTERM, SIGHUP, SIGALRM, SIGXCPU, SIGUSR1, SIGUSR2, SIGABRT})
            if (struct sigaction old{};
                ::sigaction(number, nullptr, &old) == 0 && old.sa_handler == SIG_DFL)
                std::signal(number, remove_unfinished_file);
        int const number = ::mkstemp(path_.data());
        if (number >= 0)
            unfinished_file = path_.c_str();
        pthread_sigmask(SIG_SETMASK, &previous, nullptr);
        return number;
    }

    std::string path_;
    descriptor file_;
};

std::optional<int> descriptor_at(fs::path const& path) {
    auto const number = parse_count(path.filename().string());
    std::error_code ignored;
    if (!number || *number > INT_MAX || !fs::equivalent(path.parent_path(), "/dev/fd", ignored))
        return std::nullopt;
    return static_cast<int>(*number);
}

// Renaming onto a link would replace the link, not the file that it points to.
fs::path behind_links(std::string const& path) {
    constexpr int most_links = 40;
    fs::path target = fs::absolute(path);
    std::error_code ignored;
    for (int links = 0; !descriptor_at(target) && fs::is_symlink(target, ignored); ++links) {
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

void replace_file(std::string const& path, producer const& produce, struct stat const* old) {
    fs::path const target = behind_links(path);
    temporary_file file(target.parent_path());
    if (file.get() < 0)
        fail_to_write(path, errno);
    write_all(file.get(), produce, path);
    // Only root may give a file away, and some file systems have no owners or modes.
    if (old != nullptr && ::fchown(file.get(), old->st_uid, old->st_gid) != 0)
        std::ignore = ::fchown(file.get(), static_cast<uid_t>(-1), old->st_gid);
    ::fchmod(file.get(), old != nullptr ? old->st_mode & 0777U : mode_for_new_file());
    if (!file.rename_to(target))
        fail_to_write(path, errno);
}

// /dev/stderr and /dev/fd/3 stand for what is open already, perhaps a log that must not be
// replaced.
std::optional<int> open_descriptor(std::string const& path) {
    if (path == "-" || path == "/dev/stdout")
        return STDOUT_FILENO;
    return path == "/dev/stderr" ? STDERR_FILENO : descriptor_at(behind_links(path));
}

} // namespace

void check_output(std::string const& path) {
    if (path.empty())
        throw error("the name of the output file is empty");
    if (auto const number = open_descriptor(path)) {
        int const flags = ::fcntl(*number, F_GETFL);
        if (flags < 0 || (flags & O_ACCMODE) == O_RDONLY)
            fail_to_write(path, EBADF);
        return;
    }
    struct stat status {};
    bool const exists = ::stat(path.c_str(), &status) == 0;
    if (exists && S_ISDIR(status.st_mode))
        fail_to_write(path, EISDIR);
    if (exists && ::access(path.c_str(), W_OK) != 0)
        fail_to_write(path, errno);
    // A regular file is written beside its place, so its folder must take a new one.
    if ((!exists || S_ISREG(status.st_mode)) &&
        ::access(behind_links(path).parent_path().c_str(), W_OK) != 0)
        fail_to_write(path, errno, exists ? " in its folder" : "");
}

void write_output(std::string const& path, std::string_view bytes) {
    write_output(path, [&](text_sink const& write) { write(bytes); });
}

void write_output(std::string const& path, producer const& produce) {
    check_output(path);
    if (auto const number = open_descriptor(path))
        return write_all(*number, produce, path);
    struct stat status {};
    if (::stat(path.c_str(), &status) != 0)
        return replace_file(path, produce, nullptr);
    if (S_ISREG(status.st_mode))
        return replace_file(path, produce, &status);
    descriptor const device(::open(path.c_str(), O_WRONLY));
    if (device.get() < 0)
        fail_to_write(path, errno);
    write_all(device.get(), produce, path);
}

} // namespace psop
