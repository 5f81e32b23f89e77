!> The law called `name`: from its `params`, from `data` with one record to a column, or from a
!! `file` with one record to a line or `columns` values to a record.
function new_dist(name, params, data, file, columns, stat, errmsg) result(self)
  character(*), intent(in) :: name
  real(real64), intent(in), optional :: params(:), data(:, :)
  character(*), intent(in), optional :: file
  class(*), intent(in), optional :: columns
  $STATUS
  type(randist_dist) :: self
  type(c_ptr) :: dist
  integer(int64) :: width
  if (.not. holds(count([present(params), present(data), present(file)]) <= 1, &
      'give only one of params, data and file', stat, errmsg)) return
  if (.not. holds(present(file) .or. .not. present(columns), 'columns needs a file', stat, errmsg)) return
  if (.not. counted(columns, 'columns', width, stat, errmsg)) return
  if (present(file)) then
    dist = randist_dist_from_file(trim(name)//c_null_char, trim(file)//c_null_char, int(width, c_size_t))
  else if (present(params)) then
    dist = named(name, params)
  else if (.not. present(data)) then
    dist = named(name, [real(real64) ::])
  else if (name == 'sample') then
    dist = randist_dist_sample(data, size(data, kind=c_size_t), point_size(data))
  else if (name == 'stochastic_interpolation') then
    dist = randist_dist_stochastic_interpolation(data, size(data, kind=c_size_t), point_size(data))
  else
    if (.not. holds(index(name, 'empirical') == 1 .or. name == 'piecewise_linear', trim(name)//' takes params, not data', stat, errmsg)) return
    if (.not. holds(size(data, 1) == 2, 'size(data, 1) must be 2', stat, errmsg)) return
    dist = named(name, [data])
  end if
  call keep_dist(self, dist, stat, errmsg)
end function

!> The law that draws from one of `components`, chosen in proportion to `weights`.
function new_mixture(components, weights, stat, errmsg) result(self)
  type(randist_dist), intent(in) :: components(:)
  real(real64), intent(in) :: weights(:)
  $STATUS
  type(randist_dist) :: self
  type(c_ptr) :: parts(size(components))
  if (.not. holds(size(weights) == size(parts), 'each component needs one weight', stat, errmsg)) return
  parts = handles_of(components)
  call keep_dist(self, randist_dist_mixture(parts, weights, size(parts, kind=c_size_t)), stat, errmsg)
  call free_all(parts)
end function

!> This law kept within `[min, max]`. An end that is left out is infinite.
function truncated(self, min, max, stat, errmsg)
  class(randist_dist), intent(in) :: self
  class(*), intent(in), optional :: min, max
  $STATUS
  type(randist_dist) :: truncated
  real(real64), parameter :: infinity = transfer(shiftl(2047_int64, 52), 1.0_real64)
  real(real64), parameter :: minus_infinity = transfer(shiftl(-1_int64, 52), 1.0_real64)
  type(c_ptr) :: dist
  if (.not. loaded(self, dist, stat, errmsg)) return
  call keep_dist(truncated, randist_dist_truncated(dist, real_or(min, minus_infinity), real_or(max, infinity)), stat, errmsg)
  call randist_dist_free(dist)
end function

function dist_name(self, stat, errmsg) result(name)
  class(randist_dist), intent(in) :: self
  $STATUS
  character(:), allocatable :: name
  type(c_ptr) :: dist
  name = ''
  if (.not. loaded(self, dist, stat, errmsg)) return
  name = randist_string(randist_dist_name(dist))
  call release(dist, stat, errmsg)
end function

function dist_parameters(self, stat, errmsg) result(params)
  class(randist_dist), intent(in) :: self
  $STATUS
  real(real64), allocatable :: params(:)
  type(c_ptr) :: dist
  integer(c_size_t) :: count
  allocate (params(0))
  if (.not. loaded(self, dist, stat, errmsg)) return
  count = randist_dist_parameters(dist, params, 0_c_size_t)
  params = spread(0.0_real64, 1, count)
  count = randist_dist_parameters(dist, params, count)
  call release(dist, stat, errmsg)
end function

integer function dist_dimension(self, stat, errmsg)
  class(randist_dist), intent(in) :: self
  $STATUS
  type(c_ptr) :: dist
  dist_dimension = 0
  if (.not. loaded(self, dist, stat, errmsg)) return
  dist_dimension = int(randist_dist_dimension(dist))
  call release(dist, stat, errmsg)
end function

logical function is_discrete(self, stat, errmsg)
  class(randist_dist), intent(in) :: self
  $STATUS
  type(c_ptr) :: dist
  is_discrete = .false.
  if (.not. loaded(self, dist, stat, errmsg)) return
  is_discrete = randist_dist_is_discrete(dist) == 1
  call release(dist, stat, errmsg)
end function

!> The log density of a multivariate normal distribution at the point `x`.
real(real64) function joint_log_pdf_one(self, x, stat, errmsg) result(y)
  class(randist_dist), intent(in) :: self
  real(real64), intent(in) :: x(:)
  $STATUS
  real(real64) :: values(1)
  call evaluate_joint(self, x, size(x, kind=c_size_t), values, stat, errmsg)
  y = values(1)
end function

!> The same at each column of `x`.
function joint_log_pdf_many(self, x, stat, errmsg) result(y)
  class(randist_dist), intent(in) :: self
  real(real64), intent(in) :: x(:, :)
  $STATUS
  real(real64), allocatable :: y(:)
  allocate (y(size(x, 2, int64)))
  call evaluate_joint(self, x, size(x, 1, c_size_t), y, stat, errmsg)
end function

subroutine evaluate_joint(self, x, dimension, y, stat, errmsg)
  class(randist_dist), intent(in) :: self
  real(real64), intent(in) :: x(*)
  integer(c_size_t), intent(in) :: dimension
  real(real64), intent(out), contiguous :: y(:)
  $STATUS
  type(c_ptr) :: dist
  y = not_a_number
  if (.not. loaded(self, dist, stat, errmsg)) return
  if (holds(dimension == randist_dist_dimension(dist), 'size(x, 1) must be the dimension of the distribution', stat, errmsg)) then
    call check(randist_joint_log_pdf_fill(dist, x, y, size(y, kind=c_size_t)), stat, errmsg)
  end if
  call randist_dist_free(dist)
end subroutine

!> The lowest and the highest possible value.
function support(self, stat, errmsg) result(ends)
  class(randist_dist), intent(in) :: self
  $STATUS
  real(real64) :: ends(2)
  type(c_ptr) :: dist
  ends = not_a_number
  if (.not. loaded(self, dist, stat, errmsg)) return
  call check(randist_support(dist, ends(1), ends(2)), stat, errmsg)
  call randist_dist_free(dist)
end function
