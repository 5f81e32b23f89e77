! Numbers are class(*) so that no procedure is needed for each mixture of kinds. Any other type is
! a mistake that a compiler would refuse, so it stops the program even with `stat`.
pure integer(int64) function integer_of(number)
  class(*), intent(in) :: number
  select type (number)
  type is (integer(int32)); integer_of = number
  type is (integer(int64)); integer_of = number
  type is (integer(int16)); integer_of = number
  type is (integer(int8)); integer_of = number
  class default; error stop 'randist: a count or seed must be an integer, and a parameter a number'
  end select
end function

pure real(real64) function real_of(number)
  class(*), intent(in) :: number
  select type (number)
  type is (real(real64)); real_of = number
  type is (real(real32)); real_of = real(number, real64)
  class default
    ! An option such as -fdefault-real-8 makes `1d0` wider than real64.
    select type (number)
    type is (double precision); real_of = real(number, real64)
    class default; real_of = real(integer_of(number), real64)
    end select
  end select
end function

pure real(real64) function real_or(number, default)
  class(*), intent(in), optional :: number
  real(real64), intent(in) :: default
  real_or = default
  if (present(number)) real_or = real_of(number)
end function

pure integer(int64) function integer_or(number, default)
  class(*), intent(in), optional :: number
  integer, intent(in) :: default
  integer_or = default
  if (present(number)) integer_or = integer_of(number)
end function

!> A count that C takes as unsigned, or 0 if it is absent.
logical function counted(number, name, count, stat, errmsg)
  class(*), intent(in), optional :: number
  character(*), intent(in) :: name
  integer(int64), intent(out) :: count
  $STATUS
  count = integer_or(number, 0)
  counted = holds(count >= 0, name//' must not be negative', stat, errmsg)
end function

logical function is_square(matrix, order, stat, errmsg)
  real(real64), intent(in) :: matrix(:, :)
  integer, intent(in) :: order
  $STATUS
  is_square = holds(all(shape(matrix) == order), 'the matrix must be size(mean) by size(mean)', stat, errmsg)
end function

!> How many values of `x` belong together: an array of rank 2 or more has one point to a column.
pure integer(c_size_t) function point_size(x)
  type(*), intent(in) :: x(..)
  integer(c_size_t) :: extents(rank(x))
  extents = shape(x, c_size_t)
  point_size = 1
  if (rank(x) > 1) point_size = extents(1)
end function

!> Stores a single draw, unless it is the value that stands for failure.
integer(c_int) function put_real64(value, x) result(status)
  real(real64), intent(in) :: value
  real(real64), intent(inout), contiguous, target :: x(..)
  real(real64), pointer :: scalar
  ! By its bits, since compilers can be told that NaN does not occur.
  if (ibclr(transfer(value, 0_int64), 63) > shiftl(2047_int64, 52)) then
    status = randist_last_status()
  else
    call c_f_pointer(c_loc(x), scalar)
    scalar = value
    status = RANDIST_OK
  end if
end function

!> For counts, which are never negative.
integer(c_int) function put_int64(value, x) result(status)
  integer(int64), intent(in) :: value
  integer(int64), intent(inout), contiguous, target :: x(..)
  integer(int64), pointer :: scalar
  if (value < 0) then
    status = randist_last_status()
  else
    call c_f_pointer(c_loc(x), scalar)
    scalar = value
    status = RANDIST_OK
  end if
end function

logical function allocated_like(wide, x, stat, errmsg)
  integer(int64), allocatable, intent(out) :: wide(:)
  integer(int32), intent(in) :: x(..)
  $STATUS
  integer :: refusal
  allocate (wide(size(x, kind=int64)), stat=refusal)
  allocated_like = refusal == 0
  if (refusal /= 0) call fail(RANDIST_ERROR_MEMORY, 'randist: no memory for the values', stat, errmsg)
end function

!> Copies the values that were just drawn to `x`, if they all fit.
subroutine narrow(wide, x, stat, errmsg)
  integer(int64), intent(in) :: wide(:)
  integer(int32), intent(inout), contiguous, target :: x(..)
  integer, intent(inout), optional :: stat
  character(*), intent(inout), optional :: errmsg
  integer(int32), allocatable, target :: copy(:)
  integer(int32), pointer, contiguous :: values(:)
  if (failed(stat)) return
  if (any(wide > huge(0_int32) .or. wide < -1_int64 - huge(0_int32))) then
    call fail(RANDIST_ERROR_RANGE, 'randist: a value does not fit int32: make x int64', stat, errmsg)
  else
    values => flat(x, copy)
    values = int(wide, int32)
  end if
  if (allocated(copy)) call put_back(copy, x)
end subroutine
