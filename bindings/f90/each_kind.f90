!> The elements of a scalar or of an array of any rank, in order.
function flat_$kind(x) result(values)
  $type, contiguous, target :: x(..)
  $type, pointer, contiguous :: values(:)
  $type, target, save :: none(0)
  values => none
  if (size(x, kind=int64) > 0) call c_f_pointer(c_loc(x), values, [size(x, kind=int64)])
end function

subroutine fill_$kind(self, x, dist, stat, errmsg)
  class(randist_rng), intent(inout) :: self
  $type, intent(inout), contiguous, target :: x(..)
  type(randist_dist), intent(in) :: dist
  $STATUS
  call draw_$kind(self, handle_of(dist), x, stat, errmsg)
end subroutine

subroutine shuffle_$kind(self, x, stat, errmsg)
  class(randist_rng), intent(inout) :: self
  $type, intent(inout), contiguous, target :: x(:)
  $STATUS
  type(c_ptr) :: rng, items
  items = c_null_ptr
  if (size(x, kind=int64) > 0) items = c_loc(x)
  if (.not. opened(self, rng, stat, errmsg)) return
  call finish(self, rng, randist_shuffle(rng, items, size(x, kind=c_size_t), storage_size(x, c_size_t)/8), stat, errmsg)
end subroutine
