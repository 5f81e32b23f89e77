!> Copies the generator behind a handle to `words`, and frees the handle.
subroutine keep(rng, words, stat, errmsg)
  type(c_ptr), intent(in) :: rng
  integer(int64), allocatable, intent(inout) :: words(:)
  $STATUS
  integer(int64) :: none(0)
  integer(c_size_t) :: count
  if (.not. made(rng, stat, errmsg)) return
  count = randist_fortran_store(rng, none, 0_c_size_t)
  if (count > 0) then
    if (allocated(words)) deallocate (words)
    allocate (words(count))
    count = randist_fortran_store(rng, words, count)
  end if
  call randist_free(rng)
  call check(merge(RANDIST_OK, randist_last_status(), count > 0), stat, errmsg)
end subroutine

!> Makes `self` the generator behind a new handle, unless that is NULL.
subroutine become(self, rng, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  type(c_ptr), intent(in) :: rng
  $STATUS
  if (is_pinned(self)) then
    call randist_free(rng)
    call fail(RANDIST_ERROR_ARGUMENT, replaced, stat, errmsg)
    return
  end if
  call keep(rng, self%words, stat, errmsg)
  if (failed(stat)) return
  self%start%given = .false.
  self%handle = c_null_ptr
end subroutine

!> The same generator with its method set; or NULL, if it was NULL or the method is unknown.
type(c_ptr) function with_method(rng, method)
  type(c_ptr), intent(in) :: rng
  character(*), intent(in) :: method
  with_method = rng
  if (.not. c_associated(rng) .or. method == '') return
  if (randist_set_method(rng, trim(method)//c_null_char) == RANDIST_OK) return
  call randist_free(rng)
  with_method = c_null_ptr
end function

subroutine wake(self, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  $STATUS
  type(c_ptr) :: rng
  rng = randist_new_stream(trim(self%start%engine)//c_null_char, self%start%seed, self%start%stream)
  call become(self, with_method(rng, self%start%method), stat, errmsg)
end subroutine

!> Whether a call with a callback is holding the generator, which must then stay where it is.
logical function is_pinned(self)
  class(randist_rng), intent(in), target :: self
  is_pinned = allocated(self%words)
  if (is_pinned) is_pinned = self%pinned_at == address_of(c_loc(self%words))
end function

!> A handle for C calls, until `finish`.
logical function opened(self, rng, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  type(c_ptr), intent(out) :: rng
  $STATUS
  rng = direct(self)
  opened = c_associated(rng)
  if (.not. opened) opened = opened_anew(self, rng, stat, errmsg)
end function

logical function opened_anew(self, rng, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  type(c_ptr), intent(out) :: rng
  $STATUS
  integer(int64) :: none(0)
  if (self%start%given) call wake(self, stat, errmsg)
  if (is_pinned(self)) then
    rng = self%pinned
  else if (allocated(self%words)) then
    ! These can be left over from the variable that this one is a copy of.
    self%handle = c_null_ptr
    self%pinned_at = 0
    rng = randist_fortran_open(self%words, size(self%words, kind=c_size_t))
  else
    rng = randist_fortran_open(none, 0_c_size_t)
  end if
  opened_anew = made(rng, stat, errmsg)
end function

subroutine finish(self, rng, status, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  type(c_ptr), intent(in) :: rng
  integer(c_int), intent(in) :: status
  $STATUS
  type(c_ptr) :: moved
  if (is_pinned(self)) then
    ! The outer call closes it. The method may have changed.
    self%handle = c_null_ptr
  else if (allocated(self%words)) then
    self%handle = c_null_ptr
    moved = randist_fortran_close(rng, self%words)
    if (c_associated(moved)) then
      call keep(moved, self%words, stat, errmsg)
      if (failed(stat)) return
    else if (randist_fortran_is_direct(rng) == 1) then
      self%handle = rng
    end if
  end if
  call check(status, stat, errmsg)
end subroutine

!> `finish` after a draw from the catalogue, which leaves a direct generator as plain as it was.
subroutine finish_draw(self, rng, status, name, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  type(c_ptr), value :: rng
  integer(c_int), value :: status
  character(*), intent(in) :: name
  $STATUS
  if (status /= RANDIST_OK) then
    call finish(self, rng, RANDIST_OK, stat, errmsg)
    call fail_as(name, status, randist_string(randist_last_error()), stat, errmsg)
  else if (.not. c_associated(direct(self))) then
    call finish(self, rng, status, stat, errmsg)
  else if (present(stat)) then
    stat = 0
  end if
end subroutine

!> A handle to a clone, for calls that only look. The caller frees it.
logical function cloned(self, clone, stat, errmsg)
  class(randist_rng), intent(in), target :: self
  type(c_ptr), intent(out) :: clone
  $STATUS
  type(randist_rng), target :: copy
  type(c_ptr) :: rng
  copy%handle = direct(self)
  if (is_pinned(self)) copy%handle = self%pinned
  if (.not. c_associated(copy%handle)) then
    if (allocated(self%words)) copy%words = self%words
    copy%start = self%start
  end if
  cloned = opened(copy, rng, stat, errmsg)
  if (.not. cloned) return
  clone = randist_clone(rng)
  call finish(copy, rng, RANDIST_OK, stat, errmsg)
end function

!> A generator that C or C++ owns. Like a pointer, it and its copies all draw from that one.
function randist_borrow(handle) result(self)
  type(c_ptr), intent(in) :: handle
  type(randist_rng) :: self
  self%handle = handle
end function

!> A `randist_rng *` for C or C++ to draw from. Leave `self` alone until `reclaim`.
subroutine lend(self, handle, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  type(c_ptr), intent(out) :: handle
  $STATUS
  if (opened(self, handle, stat, errmsg)) call check(RANDIST_OK, stat, errmsg)
end subroutine

subroutine reclaim(self, handle, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  type(c_ptr), intent(inout) :: handle
  $STATUS
  if (.not. holds(c_associated(handle), 'the handle is not on loan', stat, errmsg)) return
  call finish(self, handle, RANDIST_OK, stat, errmsg)
  handle = c_null_ptr
end subroutine

!> Makes `self` the distribution behind a new handle, unless that is NULL, and frees the handle.
subroutine keep_dist(self, dist, stat, errmsg)
  class(randist_dist), intent(inout) :: self
  type(c_ptr), intent(in) :: dist
  $STATUS
  integer :: refusal
  if (.not. made(dist, stat, errmsg)) return
  if (allocated(self%long)) deallocate (self%long)
  self%length = randist_fortran_store_dist(dist, self%short, size(self%short, kind=c_size_t))
  refusal = 0
  if (self%length > size(self%short)) allocate (self%long(self%length), stat=refusal)
  if (allocated(self%long)) self%length = randist_fortran_store_dist(dist, self%long, self%length)
  if (refusal == 0) then
    call check(RANDIST_OK, stat, errmsg)
  else
    self%length = 0
    call fail(RANDIST_ERROR_MEMORY, 'randist: no memory for the distribution', stat, errmsg)
  end if
  call randist_dist_free(dist)
end subroutine

!> A new handle, or NULL with the last error set.
type(c_ptr) function handle_of(self)
  class(randist_dist), intent(in) :: self
  if (allocated(self%long)) then
    handle_of = randist_fortran_load_dist(self%long, self%length)
  else
    handle_of = randist_fortran_load_dist(self%short, self%length)
  end if
end function

!> A new handle, with the last status cleared for `release` to read.
logical function loaded(self, dist, stat, errmsg)
  class(randist_dist), intent(in) :: self
  type(c_ptr), intent(out) :: dist
  $STATUS
  call randist_clear_error()
  dist = handle_of(self)
  loaded = made(dist, stat, errmsg)
end function

subroutine release(dist, stat, errmsg)
  type(c_ptr), intent(in) :: dist
  $STATUS
  call randist_dist_free(dist)
  call check(randist_last_status(), stat, errmsg)
end subroutine

function handles_of(dists) result(handles)
  type(randist_dist), intent(in) :: dists(:)
  type(c_ptr) :: handles(size(dists))
  integer :: i
  do i = 1, size(dists)
    handles(i) = handle_of(dists(i))
  end do
end function

subroutine free_all(dists)
  type(c_ptr), intent(in) :: dists(:)
  integer :: i
  do i = 1, size(dists)
    call randist_dist_free(dists(i))
  end do
end subroutine

type(c_ptr) function named(name, params)
  character(*), intent(in) :: name
  real(real64), intent(in) :: params(:)
  named = randist_dist_new(trim(name)//c_null_char, params, size(params, kind=c_size_t))
end function
