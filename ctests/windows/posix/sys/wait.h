// As much of fork and wait as replay.cpp needs. A child is the program run again, which passes over
// every fork but its own.
#ifndef RANDIST_TEST_WAIT_H
#define RANDIST_TEST_WAIT_H

#include <process.h>
#include <stdlib.h>
#include <string>

inline int fork() {
    static int forks = 0;
    static const bool is_child = getenv("REPLAY_FORK") != nullptr;
    const std::string number = std::to_string(++forks);
    if (is_child) return number != getenv("REPLAY_FORK");
    _putenv(("REPLAY_FORK=" + number).c_str());
    if (_spawnl(_P_WAIT, _pgmptr, "replay", nullptr) != 0) abort();
    return 1;
}

inline void wait(int *) {}

#endif
