// Without exceptions, a bad parameter prints the library's message and aborts.
#include "check.h"

#include <csignal>
#include <sys/resource.h>

int main() {
    const rlimit no_core = {0, 0};
    setrlimit(RLIMIT_CORE, &no_core);
    const string printed = output_of([] { Fixture().r.normal(0., -1.); }, SIGABRT);
    CHECK(printed.find("sigma = -1") != string::npos);
}
