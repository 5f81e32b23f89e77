!> Whether `dist` was made, and each column of `x` takes one of its variates.
logical function suits(dist, x, stat, errmsg)
  type(c_ptr), intent(in) :: dist
  type(*), intent(in) :: x(..)
  $STATUS
  suits = made(dist, stat, errmsg)
  if (.not. suits) return
  if (spans_square(x, randist_dist_dimension(dist))) then
    if (randist_string(randist_dist_name(dist)) == 'wishart') return
  end if
  suits = has_columns(x, randist_dist_dimension(dist), stat, errmsg)
end function

logical function ready(self, rng, dist, x, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  type(c_ptr), intent(out) :: rng
  type(c_ptr), intent(in) :: dist
  type(*), intent(in) :: x(..)
  $STATUS
  ready = suits(dist, x, stat, errmsg)
  if (ready) ready = opened(self, rng, stat, errmsg)
end function

subroutine fill_new_int32(self, dist, x, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  type(c_ptr), intent(in) :: dist
  integer(int32), intent(inout), contiguous, target :: x(..)
  $STATUS
  integer(int64), allocatable :: wide(:)
  if (suits(dist, x, stat, errmsg)) then
    if (has_room(wide, size(x, kind=int64), stat, errmsg)) then
      call fill_new_int64(self, randist_dist_clone(dist), wide, stat, errmsg)
      call convert_int32(wide, x, stat, errmsg)
    end if
  end if
  call randist_dist_free(dist)
end subroutine

!> The values and the final state of `fill`, from up to `threads` threads: by default, one a core.
subroutine fill_parallel(self, x, dist, threads, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  real(real64), intent(inout), contiguous, target :: x(..)
  type(randist_dist), intent(in) :: dist
  class(*), intent(in), optional :: threads
  $STATUS
  real(real64), allocatable, target :: copy(:)
  type(c_ptr) :: rng, law
  integer(int64) :: most
  if (.not. counted(threads, 'threads', most, stat, errmsg)) return
  law = handle_of(dist)
  if (ready(self, rng, law, x, stat, errmsg)) then
    call finish(self, rng, randist_fill_parallel(rng, law, flat(x, copy), size(x, kind=c_size_t), int(most, c_size_t)), stat, errmsg)
  end if
  call randist_dist_free(law)
  if (allocated(copy)) call put_back(copy, x)
end subroutine

!> As `fill` from a 'sample' distribution, but no point comes twice.
subroutine fill_without_replacement(self, x, dist, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  real(real64), intent(inout), contiguous, target :: x(..)
  type(randist_dist), intent(in) :: dist
  $STATUS
  real(real64), allocatable, target :: copy(:)
  type(c_ptr) :: rng, law
  law = handle_of(dist)
  if (ready(self, rng, law, x, stat, errmsg)) then
    call finish(self, rng, randist_fill_without_replacement(rng, law, flat(x, copy), size(x, kind=c_size_t)), stat, errmsg)
  end if
  call randist_dist_free(law)
  if (allocated(copy)) call put_back(copy, x)
end subroutine

!> Moves past `n` variates of `dist`.
subroutine skip(self, dist, n, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  type(randist_dist), intent(in) :: dist
  class(*), intent(in) :: n
  $STATUS
  type(c_ptr) :: rng, law
  integer(int64) :: count
  if (.not. counted(n, 'n', count, stat, errmsg)) return
  if (.not. loaded(dist, law, stat, errmsg)) return
  if (opened(self, rng, stat, errmsg)) call finish(self, rng, randist_skip(rng, law, count), stat, errmsg)
  call randist_dist_free(law)
end subroutine

subroutine shuffle_packed(self, items, count, bytes, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  type(*), intent(inout), target :: items(*)
  integer(c_size_t), intent(in) :: count, bytes
  $STATUS
  type(c_ptr) :: rng, first
  first = c_null_ptr
  if (count > 0) first = c_loc(items)
  if (.not. opened(self, rng, stat, errmsg)) return
  call finish(self, rng, randist_shuffle(rng, first, count, bytes), stat, errmsg)
end subroutine

!> Different integers from 0 to `n - 1`, in random order.
subroutine choose_int64(self, x, n, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  integer(int64), intent(inout) :: x(:)
  class(*), intent(in) :: n
  $STATUS
  type(c_ptr) :: rng
  if (.not. opened(self, rng, stat, errmsg)) return
  call finish(self, rng, randist_choose(rng, integer_of(n), x, size(x, kind=c_size_t)), stat, errmsg)
end subroutine

subroutine choose_int32(self, x, n, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  integer(int32), intent(inout) :: x(:)
  class(*), intent(in) :: n
  $STATUS
  integer(int64), allocatable :: wide(:)
  if (.not. has_room(wide, size(x, kind=int64), stat, errmsg)) return
  call choose_int64(self, wide, n, stat, errmsg)
  call convert_int32(wide, x, stat, errmsg)
end subroutine

!> Reorders two samples so that they have this rank correlation.
subroutine corr_dist(self, x, y, rank_corr, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  real(real64), intent(inout) :: x(:), y(:)
  class(*), intent(in) :: rank_corr
  $STATUS
  type(c_ptr) :: rng
  if (.not. holds(size(x) == size(y), 'x and y must have the same size', stat, errmsg)) return
  if (.not. opened(self, rng, stat, errmsg)) return
  call finish(self, rng, randist_corr_dist(rng, real_of(rank_corr), x, y, size(x, kind=c_size_t)), stat, errmsg)
end subroutine

!> Points of maximal avoidance (Sobol's sequence). By default their `dimension` is 1, or
!! `size(x, 1)` if `x` has rank 2 or more.
subroutine avoidance(self, x, dimension, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  real(real64), intent(inout), contiguous, target :: x(..)
  class(*), intent(in), optional :: dimension
  $STATUS
  real(real64), allocatable, target :: copy(:)
  type(c_ptr) :: rng
  integer(int64) :: axes
  if (.not. counted(dimension, 'dimension', axes, stat, errmsg)) return
  if (.not. present(dimension)) axes = point_size(x)
  if (.not. opened(self, rng, stat, errmsg)) return
  call finish(self, rng, randist_avoidance_fill(rng, int(axes, c_size_t), flat(x, copy), size(x, kind=c_size_t)), stat, errmsg)
  if (allocated(copy)) call put_back(copy, x)
end subroutine
