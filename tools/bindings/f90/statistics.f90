!> Makes `self` the law called `name` that suits the data best: by maximum likelihood, or by
!! `regression`. The parameters named in `held`, such as 'a' or 'min,max', keep their `values`.
subroutine fit(self, name, data, held, values, regression, stat, errmsg)
  class(randist_dist), intent(inout) :: self
  character(*), intent(in) :: name
  real(real64), intent(in) :: data(:)
  character(*), intent(in), optional :: held
  real(real64), intent(in), optional :: values(:)
  logical, intent(in), optional :: regression
  $STATUS
  procedure(randist_fit), pointer :: method
  type(string) :: names
  real(real64), allocatable :: fixed(:)
  method => randist_fit
  if (present(regression)) then
    if (regression) method => randist_fit_regression
  end if
  names%text = c_null_char
  if (present(held)) names%text = trim(held)//c_null_char
  allocate (fixed(0))
  if (present(values)) fixed = values
  call keep_dist(self, method(trim(name)//c_null_char, data, size(data, kind=c_size_t), names%text, fixed, size(fixed, kind=c_size_t)), stat, errmsg)
end subroutine

!> `fit` by maximum likelihood, for lifetimes: `data` are those that ended, and `censored` the ages
!! of the units that were still working when last seen.
subroutine fit_censored(self, name, data, censored, held, values, stat, errmsg)
  class(randist_dist), intent(inout) :: self
  character(*), intent(in) :: name
  real(real64), intent(in) :: data(:), censored(:)
  character(*), intent(in), optional :: held
  real(real64), intent(in), optional :: values(:)
  $STATUS
  type(string) :: names
  real(real64), allocatable :: fixed(:)
  names%text = c_null_char
  if (present(held)) names%text = trim(held)//c_null_char
  allocate (fixed(0))
  if (present(values)) fixed = values
  call keep_dist(self, randist_fit_censored(trim(name)//c_null_char, data, size(data, kind=c_size_t), censored, size(censored, kind=c_size_t), names%text, fixed, size(fixed, kind=c_size_t)), stat, errmsg)
end subroutine

real(real64) function log_likelihood(self, data, stat, errmsg)
  class(randist_dist), intent(in) :: self
  real(real64), intent(in) :: data(:)
  $STATUS
  type(c_ptr) :: dist
  log_likelihood = not_a_number
  if (.not. loaded(self, dist, stat, errmsg)) return
  log_likelihood = randist_log_likelihood(dist, data, size(data, kind=c_size_t))
  call release(dist, stat, errmsg)
end function

type(randist_test) function test_ks(self, data, stat, errmsg) result(test)
  class(randist_dist), intent(in) :: self
  real(real64), intent(in) :: data(:)
  $STATUS
  type(c_ptr) :: dist
  if (.not. loaded(self, dist, stat, errmsg)) return
  call check(randist_test_ks(dist, data, size(data, kind=c_size_t), test), stat, errmsg)
  call randist_dist_free(dist)
end function

!> `fitted` is the number of parameters that were estimated from these data.
type(randist_test) function test_chi_square(self, data, bins, fitted, stat, errmsg) result(test)
  class(randist_dist), intent(in) :: self
  real(real64), intent(in) :: data(:)
  class(*), intent(in), optional :: bins, fitted
  $STATUS
  type(c_ptr) :: dist
  integer(int64) :: cells, lost
  if (.not. counted(bins, 'bins', cells, stat, errmsg)) return
  if (.not. counted(fitted, 'fitted', lost, stat, errmsg)) return
  if (.not. loaded(self, dist, stat, errmsg)) return
  call check(randist_test_chi_square(dist, data, size(data, kind=c_size_t), int(cells, c_size_t), int(lost, c_size_t), test), stat, errmsg)
  call randist_dist_free(dist)
end function

type(randist_test) function randist_ks_two_sample_test(data, other, stat, errmsg) result(test)
  real(real64), intent(in) :: data(:), other(:)
  $STATUS
  call check(randist_test_ks_two_sample(data, size(data, kind=c_size_t), other, size(other, kind=c_size_t), test), stat, errmsg)
end function

type(randist_test) function randist_serial_test(data, dimension, bins, stat, errmsg) result(test)
  real(real64), intent(in) :: data(:)
  class(*), intent(in) :: dimension
  class(*), intent(in), optional :: bins
  $STATUS
  integer(int64) :: axes, cells
  if (.not. counted(dimension, 'dimension', axes, stat, errmsg)) return
  if (.not. counted(bins, 'bins', cells, stat, errmsg)) return
  call check(randist_test_serial(data, size(data, kind=c_size_t), int(axes, c_size_t), int(cells, c_size_t), test), stat, errmsg)
end function

type(randist_test) function randist_runs_up_test(data, stat, errmsg) result(test)
  real(real64), intent(in) :: data(:)
  $STATUS
  call check(randist_test_runs_up(data, size(data, kind=c_size_t), test), stat, errmsg)
end function

!> A column of a text file: by its number, from 1, or by its name in the header. `columns` is how
!! many each row must have.
function randist_file_column(path, column, columns, stat, errmsg) result(values)
  character(*), intent(in) :: path
  class(*), intent(in), optional :: column, columns
  $STATUS
  real(real64), allocatable :: values(:)
  type(string) :: name
  integer(int64) :: width
  integer(c_size_t) :: index, rows
  allocate (values(0))
  index = 0
  if (present(column)) then
    select type (column)
    type is (character(*)); name%text = trim(column)//c_null_char
    class default; index = int(integer_of(column), c_size_t) - 1
    end select
  end if
  if (.not. holds(index >= 0, 'columns are counted from 1', stat, errmsg)) return
  if (.not. holds(.not. (allocated(name%text) .and. present(columns)), 'the header gives the number of columns', stat, errmsg)) return
  if (.not. counted(columns, 'columns', width, stat, errmsg)) return
  rows = read_column(trim(path)//c_null_char, width, index, name, values)
  if (rows > 0) then
    values = spread(0.0_real64, 1, rows)
    rows = read_column(trim(path)//c_null_char, width, index, name, values)
    values = values(:rows)
  end if
  call check(merge(RANDIST_OK, randist_last_status(), rows > 0), stat, errmsg)
end function

integer(c_size_t) function read_column(path, width, index, name, values) result(rows)
  character(*), intent(in) :: path
  integer(int64), intent(in) :: width
  integer(c_size_t), intent(in) :: index
  type(string), intent(in) :: name
  real(real64), intent(inout) :: values(:)
  if (allocated(name%text)) then
    rows = randist_read_named_column(path, name%text, values, size(values, kind=c_size_t))
  else
    rows = randist_read_column(path, int(width, c_size_t), index, values, size(values, kind=c_size_t))
  end if
end function
