!> Uniform bits, the sign bit among them.
subroutine bits_int64(self, x, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  integer(int64), intent(inout), contiguous, target :: x(..)
  $STATUS
  type(c_ptr) :: rng
  type(cursor), pointer :: at
  rng = direct(self)
  if (c_associated(rng) .and. rank(x) == 0) then
    call c_f_pointer(rng, at)
    if (at%next < at%word_limit) then
      call put_int64(word_at(rng, at%next), c_loc(x))
      at%next = at%next + 8
      if (present(stat)) stat = 0
      return
    end if
  end if
  call bits_int64_rest(self, x, stat, errmsg)
end subroutine

subroutine bits_int64_rest(self, x, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  integer(int64), intent(inout), contiguous, target :: x(..)
  $STATUS
  integer(int64), allocatable, target :: copy(:)
  type(c_ptr) :: rng
  if (.not. opened(self, rng, stat, errmsg)) return
  call finish_draw(self, rng, randist_u64_fill(rng, flat(x, copy), size(x, kind=c_size_t)), 'bits', stat, errmsg)
  if (allocated(copy)) call put_back(copy, x)
end subroutine

subroutine bits_int32(self, x, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  integer(int32), intent(inout), contiguous, target :: x(..)
  $STATUS
  type(c_ptr) :: rng
  type(cursor), pointer :: at
  integer(int32), pointer :: half, scalar
  rng = direct(self)
  if (c_associated(rng) .and. rank(x) == 0) then
    call c_f_pointer(rng, at)
    if (at%next < at%u32_limit) then
      call c_f_pointer(transfer(address_of(rng) + int(at%next, c_intptr_t), rng), half)
      call c_f_pointer(c_loc(x), scalar)
      scalar = half
      at%next = at%next + at%u32_step
      if (present(stat)) stat = 0
      return
    end if
  end if
  call bits_int32_rest(self, x, stat, errmsg)
end subroutine

subroutine bits_int32_rest(self, x, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  integer(int32), intent(inout), contiguous, target :: x(..)
  $STATUS
  integer(int32), allocatable, target :: copy(:)
  type(c_ptr) :: rng
  if (.not. opened(self, rng, stat, errmsg)) return
  call finish_draw(self, rng, randist_u32_fill(rng, flat(x, copy), size(x, kind=c_size_t)), 'bits', stat, errmsg)
  if (allocated(copy)) call put_back(copy, x)
end subroutine
