real(real64) function ${name}_one(self, x, stat, errmsg) result(y)
  class(randist_dist), intent(in) :: self
  class(*), intent(in) :: x
  $STATUS
  type(c_ptr) :: dist
  y = not_a_number
  if (.not. loaded(self, dist, stat, errmsg)) return
  y = randist_$name(dist, real_of(x))
  call release(dist, stat, errmsg)
end function

function ${name}_many(self, x, stat, errmsg) result(y)
  class(randist_dist), intent(in) :: self
  real(real64), intent(in) :: x(:)
  $STATUS
  real(real64), allocatable :: y(:)
  type(c_ptr) :: dist
  integer(int64) :: i
  allocate (y(size(x, kind=int64)), source=not_a_number)
  if (.not. loaded(self, dist, stat, errmsg)) return
  do i = 1, size(x, kind=int64)
    y(i) = randist_$name(dist, x(i))
  end do
  call release(dist, stat, errmsg)
end function
