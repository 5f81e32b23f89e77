!> An index from 0 into `weights`, with a chance in proportion to its weight. It builds no table.
function draw_pick(self, weights, stat, errmsg) result(value)
  class(randist_rng), intent(inout), target :: self
  real(real64), intent(in), target :: weights(:)
  $STATUS
  integer(int64) :: value
  real(real64), pointer, contiguous :: first(:)
  type(c_ptr) :: rng
  rng = direct(self)
  ! Passing `weights` itself would cost a call that packs it, even where it has no gaps.
  if (c_associated(rng) .and. size(weights, kind=int64) > 0 .and. is_contiguous(weights)) then
    call c_f_pointer(c_loc(weights), first, [1])
    value = randist_pick(rng, first, size(weights, kind=c_size_t))
    if (is_variate(value)) then
      if (present(stat)) stat = 0
      return
    end if
  end if
  value = pick_slowly(self, weights, stat, errmsg)
end function

integer(int64) function pick_slowly(self, weights, stat, errmsg) result(value)
  class(randist_rng), intent(inout), target :: self
  real(real64), intent(in) :: weights(:)
  $STATUS
  type(c_ptr) :: rng
  integer(c_int) :: status
  value = least_integer
  if (.not. opened(self, rng, stat, errmsg)) return
  value = randist_pick(rng, weights, size(weights, kind=c_size_t))
  status = RANDIST_OK
  if (.not. is_variate(value)) status = randist_last_status()
  call finish_draw(self, rng, status, 'pick', stat, errmsg)
end function

subroutine pick_int64(self, x, weights, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  integer(int64), intent(inout) :: x
  real(real64), intent(in) :: weights(:)
  $STATUS
  integer(int64) :: value
  value = draw_pick(self, weights, stat, errmsg)
  if (is_variate(value)) x = value
end subroutine

subroutine pick_int32(self, x, weights, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  integer(int32), intent(inout), target :: x
  real(real64), intent(in) :: weights(:)
  $STATUS
  integer(int64) :: value
  value = draw_pick(self, weights, stat, errmsg)
  if (is_variate(value)) call convert_one_int32(value, c_loc(x), stat, errmsg)
end subroutine

!> Different indices from 0 into `weights`. Each is one of those left, chosen by weight.
subroutine choose_weighted_int64(self, x, weights, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  integer(int64), intent(inout) :: x(:)
  real(real64), intent(in) :: weights(:)
  $STATUS
  type(c_ptr) :: rng
  if (.not. opened(self, rng, stat, errmsg)) return
  call finish(self, rng, randist_choose_weighted(rng, weights, size(weights, kind=c_size_t), x, size(x, kind=c_size_t)), stat, errmsg)
end subroutine

subroutine choose_weighted_int32(self, x, weights, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  integer(int32), intent(inout) :: x(:)
  real(real64), intent(in) :: weights(:)
  $STATUS
  integer(int64), allocatable :: wide(:)
  if (.not. has_room(wide, size(x, kind=int64), stat, errmsg)) return
  call choose_weighted_int64(self, wide, weights, stat, errmsg)
  call convert_int32(wide, x, stat, errmsg)
end subroutine
