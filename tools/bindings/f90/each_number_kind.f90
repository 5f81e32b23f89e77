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

pure subroutine evaluate_$kind(self, function, x, y)
  class(randist_dist), intent(in) :: self
  integer(c_int), value :: function
  $type, intent(in) :: x(..)
  real(real64), intent(out) :: y(*)
  $type, allocatable :: copy(:)
  call gather_$kind(x, copy)
  y(:size(copy, kind=int64)) = real(copy, real64)
  call evaluate(self, function, y, size(copy, kind=c_size_t))
end subroutine
