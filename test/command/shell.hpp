#pragma once

#include "reading.hpp"

#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>

namespace command_test {

struct finished {
    int status;
    std::string out;
    std::string err;
};

/// A fixture: an empty directory, and a shell in it that has psop on its path.
class shell {
public:
    shell() : directory_((std::filesystem::temp_directory_path() / "psop-test-XXXXXX").string()) {
        BOOST_REQUIRE(::mkdtemp(directory_.data()) != nullptr);
        std::filesystem::create_directory(path(""));
    }
    shell(shell const&) = delete;
    shell& operator=(shell const&) = delete;
    ~shell() {
        std::error_code ignored;
        std::filesystem::remove_all(directory_, ignored);
    }

    std::string path(std::string const& name) const { return directory_ + "/work/" + name; }
    std::string content(std::string const& name) const { return psop::read_bytes(path(name)); }

    void save(std::string const& name, std::string const& bytes) const {
        std::ofstream(path(name), std::ios::binary) << bytes;
    }

    /// `command` as a line for /bin/sh that runs in the directory.
    std::string in_directory(std::string const& command) const {
        return "cd '" + path("") + "' && PATH='" PSOP_DIR "':$PATH && { " + command + "\n}";
    }

    finished run(std::string const& command) const {
        int const ending =
            std::system((in_directory(command) + " </dev/null >../out 2>../err").c_str());
        return {WEXITSTATUS(ending), content("../out"), content("../err")};
    }

    /// The files that the manual's commands use.
    void copy_sample() const { run("cp '" PSOP_SOURCE_DIR "'/example/psop/sample/* ."); }

    /// Whether `command` ends with status 2, this cause, and nothing on standard output.
    boost::test_tools::predicate_result fails(std::string const& command,
                                              std::string const& cause) const {
        auto const result = run(command);
        if (result.status == 2 && result.out.empty())
            return says(result.err, cause);
        boost::test_tools::predicate_result wrong(false);
        wrong.message() << "status " << result.status << ": " << result.out << result.err;
        return wrong;
    }

private:
    std::string directory_;
};

} // namespace command_test
