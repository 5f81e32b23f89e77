!> Fills `x` from a new handle, and frees it.
subroutine fill_new_$kind(self, dist, x, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  type(c_ptr), intent(in) :: dist
  $type, intent(inout), contiguous, target :: x(..)
  $STATUS
  $type, allocatable, target :: copy(:)
  type(c_ptr) :: rng
  if (ready(self, rng, dist, x, stat, errmsg)) then
    call finish(self, rng, $fill(rng, dist, flat(x, copy), size(x, kind=c_size_t)), stat, errmsg)
  end if
  call randist_dist_free(dist)
  if (allocated(copy)) call put_back(copy, x)
end subroutine
