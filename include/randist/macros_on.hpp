// Undoes macros_off.hpp.
// SPDX-License-Identifier: MIT OR Apache-2.0
#pragma pop_macro("check")
#pragma pop_macro("max")
#pragma pop_macro("min")
#pragma pop_macro("pascal")
#pragma pop_macro("require")
