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
  class(randist_rng), intent(inout) :: self
  type(c_ptr), intent(in) :: rng
  $STATUS
  call keep(rng, self%words, stat, errmsg)
  if (failed(stat)) return
  self%start%given = .false.
  self%borrowed = c_null_ptr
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
  class(randist_rng), intent(inout) :: self
  $STATUS
  type(c_ptr) :: rng
  rng = randist_new_stream(trim(self%start%engine)//c_null_char, self%start%seed, self%start%stream)
  call become(self, with_method(rng, self%start%method), stat, errmsg)
end subroutine

!> A handle for C calls, until `finish`.
logical function opened(self, rng, stat, errmsg)
  class(randist_rng), intent(inout) :: self
  type(c_ptr), intent(out) :: rng
  $STATUS
  integer(int64) :: none(0)
  if (self%start%given) call wake(self, stat, errmsg)
  if (allocated(self%words)) then
    rng = randist_fortran_open(self%words, size(self%words, kind=c_size_t))
  else if (c_associated(self%borrowed)) then
    rng = self%borrowed
  else
    rng = randist_fortran_open(none, 0_c_size_t)
  end if
  opened = made(rng, stat, errmsg)
end function

subroutine finish(self, rng, status, stat, errmsg)
  class(randist_rng), intent(inout) :: self
  type(c_ptr), intent(in) :: rng
  integer(c_int), intent(in) :: status
  $STATUS
  type(c_ptr) :: moved
  if (allocated(self%words)) then
    moved = randist_fortran_close(rng, self%words)
    if (c_associated(moved)) then
      call keep(moved, self%words, stat, errmsg)
      if (failed(stat)) return
    end if
  end if
  call check(status, stat, errmsg)
end subroutine

!> A handle to a clone, for calls that only look. The caller frees it.
logical function cloned(self, clone, stat, errmsg)
  class(randist_rng), intent(in) :: self
  type(c_ptr), intent(out) :: clone
  $STATUS
  type(randist_rng) :: copy
  type(c_ptr) :: rng
  if (allocated(self%words)) copy%words = self%words
  copy%start = self%start
  copy%borrowed = self%borrowed
  cloned = opened(copy, rng, stat, errmsg)
  if (.not. cloned) return
  clone = randist_clone(rng)
  call finish(copy, rng, RANDIST_OK, stat, errmsg)
end function

!> A generator that C or C++ owns. Like a pointer, it and its copies all draw from that one.
function randist_borrow(handle) result(self)
  type(c_ptr), intent(in) :: handle
  type(randist_rng) :: self
  self%borrowed = handle
end function

!> A `randist_rng *` for C or C++ to draw from. Leave `self` alone until `reclaim`.
subroutine lend(self, handle, stat, errmsg)
  class(randist_rng), intent(inout) :: self
  type(c_ptr), intent(out) :: handle
  $STATUS
  if (opened(self, handle, stat, errmsg)) call check(RANDIST_OK, stat, errmsg)
end subroutine

subroutine reclaim(self, handle, stat, errmsg)
  class(randist_rng), intent(inout) :: self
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
impure elemental type(c_ptr) function handle_of(self)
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
