subroutine fill_$kind(self, x, dist, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  $type, intent(inout), contiguous, target :: x(..)
  type(randist_dist), intent(in) :: dist
  $STATUS
  call fill_new_$kind(self, handle_of(dist), x, stat, errmsg)
end subroutine

subroutine shuffle_$kind(self, x, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  $type, intent(inout) :: x(:)
  $STATUS
  call shuffle_packed(self, x, size(x, kind=c_size_t), storage_size(x, c_size_t)/8, stat, errmsg)
end subroutine
