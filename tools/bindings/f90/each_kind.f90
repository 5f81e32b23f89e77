!> The elements of a scalar or of an array of any rank, in order. gfortran passes an `associate`
!! name as it is, even to a contiguous dummy: if it has gaps they are in `copy`, for `put_back`.
function flat_$kind(x, copy) result(values)
  $type, target :: x(..)
  $type, allocatable, target, intent(inout) :: copy(:)
  $type, pointer, contiguous :: values(:)
  $type, target, save :: none(0)
  values => none
  if (size(x, kind=int64) == 0) return
  if (rank(x) == 0 .or. is_contiguous(x)) then
    call c_f_pointer(c_loc(x), values, [size(x, kind=int64)])
  else
    select rank (x)
    $GATHER
    rank default; error stop 'randist: above rank 7, pass the section itself, not a name for it'
    end select
    values => copy
  end if
end function

subroutine put_back_$kind(copy, x)
  $type, intent(in) :: copy(:)
  $type, intent(inout) :: x(..)
  select rank (x)
  $SCATTER
  end select
end subroutine

subroutine fill_$kind(self, x, dist, stat, errmsg)
  class(randist_rng), intent(inout) :: self
  $type, intent(inout), contiguous, target :: x(..)
  type(randist_dist), intent(in) :: dist
  $STATUS
  call draw_$kind(self, handle_of(dist), x, stat, errmsg)
end subroutine

subroutine shuffle_$kind(self, x, stat, errmsg)
  class(randist_rng), intent(inout) :: self
  $type, intent(inout) :: x(:)
  $STATUS
  call shuffle_packed(self, x, size(x, kind=c_size_t), storage_size(x, c_size_t)/8, stat, errmsg)
end subroutine
