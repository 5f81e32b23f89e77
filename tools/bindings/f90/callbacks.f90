! C calls these three with the address of the Fortran procedure as their context.
recursive real(c_double) function call_density(x, context) bind(C, name='')
  real(c_double), value :: x
  type(c_ptr), value :: context
  procedure(density_function), pointer :: density
  call c_f_procpointer(transfer(context, c_null_funptr), density)
  call_density = density(x)
end function

recursive real(c_double) function call_sample(x, n, context) bind(C, name='')
  integer(c_size_t), value :: n
  real(c_double), intent(in) :: x(n)
  type(c_ptr), value :: context
  procedure(sample_function), pointer :: f
  call c_f_procpointer(transfer(context, c_null_funptr), f)
  call_sample = f(x)
end function

recursive integer(c_int) function call_engine(words, n, context) bind(C, name='')
  integer(c_size_t), value :: n
  integer(c_int64_t), intent(out) :: words(n)
  type(c_ptr), value :: context
  procedure(engine_subroutine), pointer :: fill
  integer :: stat
  call c_f_procpointer(transfer(context, c_null_funptr), fill)
  call fill(words, stat)
  call_engine = int(stat, c_int)
end function

type(c_ptr) function context_of(address)
  type(c_funptr), value :: address
  context_of = transfer(address, c_null_ptr)
end function

!> Makes `self` a new generator on the caller's own engine, which its copies call too.
subroutine set_callback(self, fill, stat, errmsg)
  class(randist_rng), intent(inout) :: self
  procedure(engine_subroutine) :: fill
  $STATUS
  call become(self, randist_from_callback(c_funloc(call_engine), context_of(c_funloc(fill))), stat, errmsg)
end subroutine

!> Values on `[x_min, x_max]` in proportion to the height of `density` between `y_min` and `y_max`.
recursive subroutine user_density(self, x, density, x_min, x_max, y_min, y_max, stat, errmsg)
  class(randist_rng), intent(inout) :: self
  real(real64), intent(inout), contiguous, target :: x(..)
  procedure(density_function) :: density
  class(*), intent(in) :: x_min, x_max, y_max
  class(*), intent(in), optional :: y_min
  $STATUS
  call draw_real64(self, randist_dist_user_density(c_funloc(call_density), context_of(c_funloc(density)), real_of(x_min), real_of(x_max), real_or(y_min, 0.0_real64), real_of(y_max)), x, stat, errmsg)
end subroutine

!> The integral of `f` over the box from `min` to `max`. The `method` is 'plain', 'stratified' or
!! 'quasi'; or give `proposals`, one for each coordinate, for importance sampling.
recursive function integrate(self, f, min, max, samples, method, proposals, stat, errmsg) result(estimate)
  class(randist_rng), intent(inout) :: self
  procedure(sample_function) :: f
  real(real64), intent(in) :: min(:), max(:)
  class(*), intent(in) :: samples
  character(*), intent(in), optional :: method
  type(randist_dist), intent(in), optional :: proposals(:)
  $STATUS
  type(randist_estimate) :: estimate
  procedure(randist_integrate), pointer :: rule
  type(c_ptr) :: rng, laws(size(min))
  integer(int64) :: points
  integer(c_int) :: status
  if (.not. holds(size(min) == size(max), 'min and max must have the same size', stat, errmsg)) return
  if (.not. counted(samples, 'samples', points, stat, errmsg)) return
  rule => randist_integrate
  if (present(method)) then
    if (.not. holds(.not. present(proposals), 'give a method or proposals', stat, errmsg)) return
    if (method == 'stratified') then
      rule => randist_integrate_stratified
    else if (method == 'quasi') then
      rule => randist_integrate_quasi
    else if (.not. holds(method == 'plain', 'method must be plain, stratified or quasi', stat, errmsg)) then
      return
    end if
  else if (present(proposals)) then
    if (.not. holds(size(proposals) == size(min), 'each coordinate needs one proposal', stat, errmsg)) return
  end if
  if (.not. opened(self, rng, stat, errmsg)) return
  if (present(proposals)) then
    laws = handle_of(proposals)
    status = randist_integrate_importance(rng, laws, c_funloc(call_sample), context_of(c_funloc(f)), min, max, size(min, kind=c_size_t), points, estimate)
    call free_all(laws)
  else
    status = rule(rng, c_funloc(call_sample), context_of(c_funloc(f)), min, max, size(min, kind=c_size_t), points, estimate)
  end if
  call finish(self, rng, status, stat, errmsg)
end function

!> `statistic` of the data, with its standard error and bias. Data of rank 2 have one record to a
!! column, and `statistic` sees them as one array.
recursive function bootstrap(self, statistic, data, resamples, stat, errmsg) result(estimate)
  class(randist_rng), intent(inout) :: self
  procedure(sample_function) :: statistic
  real(real64), intent(in), contiguous, target :: data(..)
  class(*), intent(in) :: resamples
  $STATUS
  real(real64), allocatable, target :: copy(:)
  type(randist_estimate) :: estimate
  type(c_ptr) :: rng
  integer(int64) :: count
  if (.not. counted(resamples, 'resamples', count, stat, errmsg)) return
  if (.not. opened(self, rng, stat, errmsg)) return
  call finish(self, rng, randist_bootstrap(rng, c_funloc(call_sample), context_of(c_funloc(statistic)), flat(data, copy), size(data, kind=c_size_t), point_size(data), count, estimate), stat, errmsg)
end function

!> As `bootstrap`, by leaving out each record in turn.
recursive function randist_jackknife_estimate(statistic, data, stat, errmsg) result(estimate)
  procedure(sample_function) :: statistic
  real(real64), intent(in), contiguous, target :: data(..)
  $STATUS
  real(real64), allocatable, target :: copy(:)
  type(randist_estimate) :: estimate
  call check(randist_jackknife(c_funloc(call_sample), context_of(c_funloc(statistic)), flat(data, copy), size(data, kind=c_size_t), point_size(data), estimate), stat, errmsg)
end function
