! What pure procedures can call: these only read the generator and the distribution.

!> `check`, for a pure procedure.
pure subroutine check_purely(status, stat, errmsg)
  integer(c_int), intent(in) :: status
  $STATUS
  character(2048) :: message
  if (present(stat)) stat = status
  if (status == RANDIST_OK) return
  call randist_fortran_message(message, len(message, c_size_t))
  call fail(status, trim(message), stat, errmsg)
end subroutine

!> Replaces each value by a function of it: NaN where that fails.
pure subroutine evaluate(self, function, values, n, stat, errmsg)
  class(randist_dist), intent(in) :: self
  integer(c_int), intent(in) :: function
  integer(c_size_t), intent(in) :: n
  real(real64), intent(inout) :: values(n)
  $STATUS
  integer(c_int) :: status
  if (allocated(self%long)) then
    call randist_fortran_evaluate(self%long, self%length, function, values, n, status)
  else
    call randist_fortran_evaluate(self%short, self%length, function, values, n, status)
  end if
  call check_purely(status, stat, errmsg)
end subroutine

!> A pure function cannot have a `stat`, so the forms that do must require it. A caller may still
!! pass on an optional one that is absent, and its address is then NULL.
subroutine evaluate_with(self, function, values, stat_address, errmsg)
  class(randist_dist), intent(in) :: self
  integer(c_int), intent(in) :: function
  real(real64), intent(inout), contiguous :: values(:)
  type(c_ptr), value :: stat_address
  character(*), intent(inout), optional :: errmsg
  ! Or a compiler would reason that it cannot be NULL.
  integer(c_intptr_t), volatile :: address
  integer, pointer :: stat
  address = address_of(stat_address)
  if (address == 0) then
    call evaluate(self, function, values, size(values, kind=c_size_t))
  else
    call c_f_pointer(stat_address, stat)
    call evaluate(self, function, values, size(values, kind=c_size_t), stat, errmsg)
  end if
end subroutine

!> Fills `x` with the variates of each stream in turn, from number `first` on. It changes nothing
!! else, so it can be called in `do concurrent` and from threads.
pure subroutine fill_keyed_int64(self, x, dist, streams, first, stat, errmsg)
  class(randist_rng), intent(in) :: self
  real(real64), intent(inout), contiguous, target :: x(..)
  type(randist_dist), intent(in) :: dist
  integer(int64), intent(in) :: streams(:)
  class(*), intent(in), optional :: first
  $STATUS
  real(real64), allocatable, target :: copy(:)
  integer(c_int) :: status
  integer(int64) :: from
  from = integer_or(first, 0)
  if (from < 0) then
    call fail(RANDIST_ERROR_ARGUMENT, 'randist: first must not be negative', stat, errmsg)
    return
  end if
  if (.not. has_no_gaps(x)) call gather_real64(x, copy)
  if (allocated(copy)) then
    call key(c_loc(copy), status)
    call put_back(copy, x)
  else if (size(x, kind=int64) > 0) then
    call key(c_loc(x), status)
  else
    call key(c_null_ptr, status)
  end if
  call check_purely(status, stat, errmsg)
contains
  pure recursive subroutine key(out, outcome)
    type(c_ptr), value :: out
    integer(c_int), intent(inout) :: outcome
    if (allocated(dist%long)) then
      call fill_keyed_from(self, dist%long, dist%length, streams, from, out, size(x, kind=c_size_t), outcome)
    else
      call fill_keyed_from(self, dist%short, dist%length, streams, from, out, size(x, kind=c_size_t), outcome)
    end if
  end subroutine
end subroutine

pure logical function has_no_gaps(x)
  type(*), intent(in) :: x(..)
  has_no_gaps = size(x, kind=int64) < 2
  if (.not. has_no_gaps) has_no_gaps = is_contiguous(x)
end function

!> From the generator in whichever form it has: words, a borrowed handle, or just its seed.
pure subroutine fill_keyed_from(self, dist, length, streams, first, out, n, status)
  class(randist_rng), intent(in) :: self
  integer(int64), intent(in) :: dist(*), streams(:), first
  integer(c_size_t), intent(in) :: length, n
  type(c_ptr), value :: out
  integer(c_int), intent(inout) :: status
  integer(int64) :: none(0)
  character(len(self%start%engine) + len(self%start%method) + 2) :: names
  if (allocated(self%words)) then
    call randist_fortran_fill_keyed(self%words, size(self%words, kind=c_size_t), c_null_ptr, c_null_char, 0_int64, dist, length, streams, size(streams, kind=c_size_t), first, out, n, status)
  else
    names = c_null_char
    if (self%start%given) names = self%start%engine//' '//self%start%method//c_null_char
    call randist_fortran_fill_keyed(none, 0_c_size_t, self%handle, names, self%start%seed, dist, length, streams, size(streams, kind=c_size_t), first, out, n, status)
  end if
end subroutine

pure subroutine fill_keyed_int32(self, x, dist, streams, first, stat, errmsg)
  class(randist_rng), intent(in) :: self
  real(real64), intent(inout), contiguous, target :: x(..)
  type(randist_dist), intent(in) :: dist
  integer(int32), intent(in) :: streams(:)
  class(*), intent(in), optional :: first
  $STATUS
  call fill_keyed_int64(self, x, dist, int(streams, int64), first, stat, errmsg)
end subroutine

pure subroutine fill_keyed_one(self, x, dist, streams, first, stat, errmsg)
  class(randist_rng), intent(in) :: self
  real(real64), intent(inout), contiguous, target :: x(..)
  type(randist_dist), intent(in) :: dist
  class(*), intent(in) :: streams
  class(*), intent(in), optional :: first
  $STATUS
  call fill_keyed_int64(self, x, dist, [integer_of(streams)], first, stat, errmsg)
end subroutine
