"""keywords.py LIST: prints Fortran that compiles only if the module keeps every listed keyword.

Each procedure is called with none, one, two and so on of its arguments by position and the rest by
keyword, which holds their order too, and once without those that are optional.
"""

import sys
from collections.abc import Iterator
from pathlib import Path

VARIABLES = """\
subroutine calls(density_function, sample_function, engine_subroutine)
  use, intrinsic :: iso_c_binding, only: c_funptr, c_ptr, c_size_t
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use randist
  implicit none
  interface
    real(real64) function density_function(x)
      import
      real(real64), intent(in) :: x
    end function
    real(real64) function sample_function(x)
      import
      real(real64), intent(in) :: x(:)
    end function
    subroutine engine_subroutine(words, stat)
      import
      integer(int64), intent(out) :: words(:)
      integer, intent(out) :: stat
    end subroutine
  end interface
  real(real64), allocatable :: r64, r64_1(:), r64_2(:, :)
  real(real32), allocatable :: r32_1(:)
  integer(int64), allocatable :: i64, i64_1(:)
  integer(int32), allocatable :: i32, i32_1(:)
  integer(c_size_t) :: size
  integer :: any
  logical :: flag
  character(:), allocatable :: text
  type(c_ptr) :: pointer, pointer_1(2)
  type(c_funptr) :: address
  type(randist_rng) :: rng
  type(randist_dist) :: dist, dist_1(2)
  type(randist_estimate) :: estimate
  type(randist_test) :: test"""


def argument_lists(arguments: list[str]) -> Iterator[list[str]]:
    named = [argument.rstrip("?") for argument in arguments]
    for count in range(len(named) + 1):
        yield [argument.split("=")[1] for argument in named[:count]] + named[count:]
    yield [argument for argument in arguments if not argument.endswith("?")]


def calls(line: str) -> Iterator[str]:
    result, name, *arguments = line.split()
    start = "call" if result == "call" else f"{result} ="
    keyword, _, kinds = "".join(arguments[:1]).partition("=")
    for kind in kinds.split("|"):
        for listed in argument_lists([f"{keyword}={kind}", *arguments[1:]] if arguments else []):
            yield f"  {start} {name}({', '.join(listed)})"


if __name__ == "__main__":
    lines = Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()
    statements = [call for line in lines if not line.startswith("#") for call in calls(line)]
    print("\n".join([VARIABLES, *dict.fromkeys(statements), "end subroutine"]))
