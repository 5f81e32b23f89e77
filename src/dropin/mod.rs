//! The two editions of `Random.h`, on state that is plain data inside the C++ objects.
