!> Sobol's sequence: plain, or scrambled by `rng`.
function new_sobol(dimension, rng, stat, errmsg) result(self)
  class(*), intent(in) :: dimension
  type(randist_rng), intent(inout), target, optional :: rng
  $STATUS
  type(randist_sobol) :: self
  type(c_ptr) :: source, sobol
  integer(int64) :: axes, none(0)
  integer(c_size_t) :: count
  integer :: refusal
  if (.not. counted(dimension, 'dimension', axes, stat, errmsg)) return
  source = c_null_ptr
  if (present(rng)) then
    if (.not. opened(rng, source, stat, errmsg)) return
  end if
  sobol = randist_sobol_new(int(axes, c_size_t), source)
  if (present(rng)) call finish(rng, source, RANDIST_OK, stat, errmsg)
  if (.not. made(sobol, stat, errmsg)) return
  count = randist_fortran_store_sobol(sobol, none, 0_c_size_t)
  allocate (self%words(count), stat=refusal)
  if (refusal == 0) then
    count = randist_fortran_store_sobol(sobol, self%words, count)
    self%axes = int(axes)
    call check(RANDIST_OK, stat, errmsg)
  else
    call fail(RANDIST_ERROR_MEMORY, 'randist: no memory for the sequence', stat, errmsg)
  end if
  call randist_sobol_free(sobol)
end function

pure integer function sobol_dimension(self)
  class(randist_sobol), intent(in) :: self
  sobol_dimension = self%axes
end function

!> Fills `x` with one point to a column, from number `first` on, counting from 0. It changes nothing
!! else, so it can be called in `do concurrent` and from threads.
pure subroutine sobol_fill(self, x, first, stat, errmsg)
  class(randist_sobol), intent(in) :: self
  real(real64), intent(inout), contiguous, target :: x(..)
  class(*), intent(in) :: first
  $STATUS
  real(real64), allocatable, target :: copy(:)
  type(c_ptr) :: out
  integer(c_int) :: status
  integer(int64) :: from
  from = integer_of(first)
  if (.not. allocated(self%words)) then
    call fail(RANDIST_ERROR_ARGUMENT, 'randist: the sequence has not been given a value', stat, errmsg)
  else if (from < 0) then
    call fail(RANDIST_ERROR_ARGUMENT, 'randist: first must not be negative', stat, errmsg)
  else if (rank(x) > 1 .and. self%axes > 1 .and. point_size(x) /= self%axes) then
    call fail(RANDIST_ERROR_ARGUMENT, 'randist: size(x, 1) must be the dimension of the sequence', stat, errmsg)
  else
    if (.not. has_no_gaps(x)) call gather_real64(x, copy)
    out = c_null_ptr
    if (allocated(copy)) then
      out = c_loc(copy)
    else if (size(x, kind=int64) > 0) then
      out = c_loc(x)
    end if
    call randist_fortran_sobol_fill(self%words, size(self%words, kind=c_size_t), from, out, size(x, kind=c_size_t), status)
    if (allocated(copy)) call put_back(copy, x)
    call check_purely(status, stat, errmsg)
  end if
end subroutine

!> A Latin hypercube sample, with one point to a column. An array of rank 1 takes points of this
!! `dimension`, which is 1 by default.
subroutine latin_hypercube(self, x, dimension, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  real(real64), intent(inout), contiguous, target :: x(..)
  class(*), intent(in), optional :: dimension
  $STATUS
  real(real64), allocatable, target :: copy(:)
  type(c_ptr) :: rng
  integer(int64) :: axes
  if (.not. counted(dimension, 'dimension', axes, stat, errmsg)) return
  if (.not. present(dimension)) axes = point_size(x)
  if (.not. has_columns(x, int(axes, c_size_t), stat, errmsg)) return
  if (.not. opened(self, rng, stat, errmsg)) return
  call finish(self, rng, randist_latin_hypercube(rng, int(axes, c_size_t), flat(x, copy), size(x, kind=c_size_t)), stat, errmsg)
  if (allocated(copy)) call put_back(copy, x)
end subroutine
