! From a law's own kind to that of `x`. A failed draw leaves `x` as it was.

subroutine put_real64(value, address)
  real(real64), value :: value
  type(c_ptr), value :: address
  real(real64), pointer :: x
  call c_f_pointer(address, x)
  x = value
end subroutine

subroutine put_int64(value, address)
  integer(int64), value :: value
  type(c_ptr), value :: address
  integer(int64), pointer :: x
  call c_f_pointer(address, x)
  x = value
end subroutine

!> Whether `real32` holds it exactly, and is far from overflow.
pure logical function is_real32(value)
  real(real64), value :: value
  is_real32 = ibits(bits_of(value), 0, 29) == 0 .and. abs(ibits(bits_of(value), 52, 11) - 1023) < 100
  is_real32 = is_real32 .or. bits_of(value) == 0
end function

!> Rounding cannot leave a support whose ends are `real32`. It can reach the top of an `interval`.
subroutine put_real32(value, address, interval)
  real(real64), value :: value
  type(c_ptr), value :: address
  real(real64), intent(in), optional :: interval(2)
  real(real32), pointer :: x
  call c_f_pointer(address, x)
  x = real(value, real32)
  if (.not. present(interval)) return
  if (x >= interval(2) .and. interval(1) < interval(2)) x = nearest(real(interval(2), real32), -1.0_real32)
end subroutine

logical function has_room(wide, length, stat, errmsg)
  integer(int64), allocatable, intent(out) :: wide(:)
  integer(int64), intent(in) :: length
  $STATUS
  integer :: refusal
  allocate (wide(length), stat=refusal)
  has_room = refusal == 0
  if (refusal /= 0) call fail(RANDIST_ERROR_MEMORY, no_memory, stat, errmsg)
end function

subroutine convert_one_int32(value, address, stat, errmsg)
  integer(int64), value :: value
  type(c_ptr), value :: address
  $STATUS
  integer(int32), pointer :: x
  call c_f_pointer(address, x)
  if (value <= huge(x) .and. value >= -1_int64 - huge(x)) then
    x = int(value, int32)
    if (present(stat)) stat = 0
  else
    call fail(RANDIST_ERROR_RANGE, too_wide, stat, errmsg)
  end if
end subroutine

subroutine convert_int32(wide, x, stat, errmsg)
  integer(int64), intent(in), contiguous :: wide(:)
  integer(int32), intent(inout), contiguous, target :: x(..)
  $EARLIER_STATUS
  integer(int32), allocatable, target :: copy(:)
  integer(int64) :: changes, k
  if (failed(stat)) return
  ! A value fits if its top 33 bits are alike, and so no two neighbours among them differ.
  changes = 0
  !GCC$ vector
  do k = 1, size(wide, kind=int64)
    changes = ior(changes, ieor(wide(k), shiftl(wide(k), 1)))
  end do
  if (shiftr(changes, 32) /= 0) then
    call fail(RANDIST_ERROR_RANGE, too_wide, stat, errmsg)
    return
  end if
  call narrow(size(wide, kind=int64), wide, flat(x, copy))
  if (allocated(copy)) call put_back(copy, x)
end subroutine

subroutine narrow(length, wide, values)
  integer(int64), intent(in) :: length, wide(length)
  integer(int32) :: values(length)
  integer(int64) :: k
  !GCC$ vector
  do k = 1, length
    values(k) = int(wide(k), int32)
  end do
end subroutine

$EACH_CONVERSION
