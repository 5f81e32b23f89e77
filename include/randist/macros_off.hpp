// <windows.h> and Apple's <AssertMacros.h> define macros with names that are used here.
// macros_on.hpp brings them back.
// SPDX-License-Identifier: MIT OR Apache-2.0
#pragma push_macro("check")
#undef check
#pragma push_macro("max")
#undef max
#pragma push_macro("min")
#undef min
#pragma push_macro("pascal")
#undef pascal
#pragma push_macro("require")
#undef require
