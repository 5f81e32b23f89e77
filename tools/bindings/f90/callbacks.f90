! C calls the first two with a `callback` as their context, and the third with a procedure.
real(c_double) function call_density(x, context) bind(C, name='')
  real(c_double), value :: x
  type(c_ptr), value :: context
  procedure(density_function), pointer :: density
  type(callback), pointer :: given
  call c_f_pointer(context, given)
  call c_f_procpointer(given%address, density)
  call_density = density(x)
  call check_owner(given)
end function

real(c_double) function call_sample(x, n, context) bind(C, name='')
  integer(c_size_t), value :: n
  real(c_double), intent(in) :: x(n)
  type(c_ptr), value :: context
  procedure(sample_function), pointer :: f
  type(callback), pointer :: given
  call c_f_pointer(context, given)
  call c_f_procpointer(given%address, f)
  call_sample = f(x)
  call check_owner(given)
end function

integer(c_int) function call_engine(words, n, context) bind(C, name='')
  integer(c_size_t), value :: n
  integer(c_int64_t), intent(out) :: words(n)
  type(c_ptr), value :: context
  procedure(engine_subroutine), pointer :: fill
  integer :: stat
  call c_f_procpointer(transfer(context, c_null_funptr), fill)
  call fill(words, stat)
  call_engine = int(stat, c_int)
end function

!> As `opened`, for a call whose callback may draw from `self`. It ends with `finish_pinned`.
logical function opened_pinned(self, rng, address, context, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  type(c_ptr), intent(out) :: rng
  type(c_funptr), value :: address
  type(callback), intent(out) :: context
  $STATUS
  context%address = address
  opened_pinned = opened(self, rng, stat, errmsg)
  if (.not. opened_pinned .or. .not. allocated(self%words)) return
  context%owner => self
  context%is_outermost = .not. is_pinned(self)
  self%pinned_at = address_of(c_loc(self%words))
  self%pinned = rng
end function

subroutine finish_pinned(self, rng, status, context, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  type(c_ptr), intent(in) :: rng
  integer(c_int), intent(in) :: status
  type(callback), intent(in) :: context
  $STATUS
  if (context%is_outermost) self%pinned_at = 0
  call finish(self, rng, status, stat, errmsg)
end subroutine

!> An assignment has freed what the library is drawing from, so there is no way back to it.
subroutine check_owner(given)
  type(callback), intent(in) :: given
  if (.not. associated(given%owner)) return
  if (.not. is_pinned(given%owner)) error stop replaced
end subroutine

!> Makes `self` a new generator on the caller's own engine, which its copies call too.
subroutine set_callback(self, fill, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  procedure(engine_subroutine) :: fill
  $STATUS
  call become(self, randist_from_callback(c_funloc(call_engine), transfer(c_funloc(fill), c_null_ptr)), stat, errmsg)
end subroutine

!> Values on `[x_min, x_max]` in proportion to the height of `density` between `y_min` and `y_max`.
subroutine user_density(self, x, density, x_min, x_max, y_min, y_max, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  real(real64), intent(inout), contiguous, target :: x(..)
  procedure(density_function) :: density
  class(*), intent(in) :: x_min, x_max, y_max
  class(*), intent(in), optional :: y_min
  $STATUS
  real(real64), allocatable, target :: copy(:)
  type(callback), target :: context
  type(c_ptr) :: rng
  if (.not. opened_pinned(self, rng, c_funloc(density), context, stat, errmsg)) return
  call finish_pinned(self, rng, randist_user_density_fill(rng, c_funloc(call_density), c_loc(context), real_of(x_min), real_of(x_max), real_or(y_min, 0.0_real64), real_of(y_max), flat(x, copy), size(x, kind=c_size_t)), context, stat, errmsg)
  if (allocated(copy)) call put_back(copy, x)
end subroutine

!> The integral of `f` over the box from `min` to `max`. The `method` is 'plain', 'stratified' or
!! 'quasi'; or give `proposals`, one for each coordinate, for importance sampling.
function integrate(self, f, min, max, samples, method, proposals, stat, errmsg) result(estimate)
  class(randist_rng), intent(inout), target :: self
  procedure(sample_function) :: f
  real(real64), intent(in) :: min(:), max(:)
  class(*), intent(in) :: samples
  character(*), intent(in), optional :: method
  type(randist_dist), intent(in), optional :: proposals(:)
  $STATUS
  type(randist_estimate) :: estimate
  procedure(randist_integrate), pointer :: rule
  type(callback), target :: context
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
  if (.not. opened_pinned(self, rng, c_funloc(f), context, stat, errmsg)) return
  if (present(proposals)) then
    laws = handles_of(proposals)
    status = randist_integrate_importance(rng, laws, c_funloc(call_sample), c_loc(context), min, max, size(min, kind=c_size_t), points, estimate)
    call free_all(laws)
  else
    status = rule(rng, c_funloc(call_sample), c_loc(context), min, max, size(min, kind=c_size_t), points, estimate)
  end if
  call finish_pinned(self, rng, status, context, stat, errmsg)
end function

!> `statistic` of the data, with its standard error and bias. Data of rank 2 have one record to a
!! column, and `statistic` sees them as one array.
function bootstrap(self, statistic, data, resamples, stat, errmsg) result(estimate)
  class(randist_rng), intent(inout), target :: self
  procedure(sample_function) :: statistic
  real(real64), intent(in), contiguous, target :: data(..)
  class(*), intent(in) :: resamples
  $STATUS
  real(real64), allocatable, target :: copy(:)
  type(randist_estimate) :: estimate
  type(callback), target :: context
  type(c_ptr) :: rng
  integer(int64) :: count
  if (.not. counted(resamples, 'resamples', count, stat, errmsg)) return
  if (.not. opened_pinned(self, rng, c_funloc(statistic), context, stat, errmsg)) return
  call finish_pinned(self, rng, randist_bootstrap(rng, c_funloc(call_sample), c_loc(context), flat(data, copy), size(data, kind=c_size_t), point_size(data), count, estimate), context, stat, errmsg)
end function

!> As `bootstrap`, by leaving out each record in turn.
function randist_jackknife_estimate(statistic, data, stat, errmsg) result(estimate)
  procedure(sample_function) :: statistic
  real(real64), intent(in), contiguous, target :: data(..)
  $STATUS
  real(real64), allocatable, target :: copy(:)
  type(randist_estimate) :: estimate
  type(callback), target :: context
  context%address = c_funloc(statistic)
  call check(randist_jackknife(c_funloc(call_sample), c_loc(context), flat(data, copy), size(data, kind=c_size_t), point_size(data), estimate), stat, errmsg)
end function
