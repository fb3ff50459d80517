#include "espalier/thread.hpp"
#include "ui/cli/command.hpp"
#include "ui/jobs/system/system.hpp"

#include <cstdlib>
#include <iostream>

int main(int argc, char** argv) {
    const std::vector<std::string> arguments = espalier::platform::startConsole(argc, argv);
    const int status = espalier::withLargeStack(
        [&] { return espalier::cli::runProgram(arguments, std::cout, std::cerr); });
    // A solver that overran its deadline may still be running, so nothing is torn down under it.
    std::_Exit(status);
}
