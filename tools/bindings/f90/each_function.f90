pure real(real64) function ${name}_one(self, x) result(y)
  class(randist_dist), intent(in) :: self
  class(*), intent(in) :: x
  real(real64) :: values(1)
  values = real_of(x)
  call evaluate(self, ${code}_c_int, values, 1_c_size_t)
  y = values(1)
end function

real(real64) function ${name}_one_stat(self, x, stat, errmsg) result(y)
  class(randist_dist), intent(in) :: self
  class(*), intent(in) :: x
  integer, target :: stat
  character(*), intent(inout), optional :: errmsg
  real(real64) :: values(1)
  values = real_of(x)
  call evaluate_with(self, ${code}_c_int, values, c_loc(stat), errmsg)
  y = values(1)
end function

function ${name}_many_stat(self, x, stat, errmsg) result(y)
  class(randist_dist), intent(in) :: self
  real(real64), intent(in) :: x(:)
  integer, target :: stat
  character(*), intent(inout), optional :: errmsg
  real(real64), allocatable :: y(:)
  allocate (y(size(x, kind=int64)), source=x)
  call evaluate_with(self, ${code}_c_int, y, c_loc(stat), errmsg)
end function

real(real64) function ${name}_one_errmsg(self, x, errmsg) result(y)
  class(randist_dist), intent(in) :: self
  class(*), intent(in) :: x
  character(*), intent(inout) :: errmsg
  real(real64) :: values(1)
  values = real_of(x)
  call evaluate_with(self, ${code}_c_int, values, c_null_ptr, errmsg)
  y = values(1)
end function

function ${name}_many_errmsg(self, x, errmsg) result(y)
  class(randist_dist), intent(in) :: self
  real(real64), intent(in) :: x(:)
  character(*), intent(inout) :: errmsg
  real(real64), allocatable :: y(:)
  allocate (y(size(x, kind=int64)), source=x)
  call evaluate_with(self, ${code}_c_int, y, c_null_ptr, errmsg)
end function
