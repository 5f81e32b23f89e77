!> The elements of a scalar or of an array of any rank, in order. gfortran passes an `associate`
!! name as it is, even to a contiguous dummy: if it has gaps they are in `copy`, for `put_back`.
function flat_$kind(x, copy) result(values)
  $type, target :: x(..)
  $type, allocatable, target, intent(inout) :: copy(:)
  $type, pointer, contiguous :: values(:)
  $type, target, save :: none(0)
  integer(int64) :: length
  values => none
  length = size(x, kind=int64)
  if (length == 0) return
  if (length > 1) then
    if (.not. is_contiguous(x)) call gather_$kind(x, copy)
  end if
  if (allocated(copy)) then
    ! gfortran leaves part of the descriptor of `copy` unset, and `=>` would pass that on.
    call c_f_pointer(c_loc(copy), values, [length])
  else
    call c_f_pointer(c_loc(x), values, [length])
  end if
end function

pure subroutine gather_$kind(x, copy)
  $type, intent(in) :: x(..)
  $type, allocatable, intent(inout) :: copy(:)
  select rank (x)
  $GATHER
  rank default; error stop 'randist: above rank 7, pass the section itself, not a name for it'
  end select
end subroutine

pure subroutine put_back_$kind(copy, x)
  $type, intent(in) :: copy(:)
  $type, intent(inout) :: x(..)
  select rank (x)
  $SCATTER
  end select
end subroutine
