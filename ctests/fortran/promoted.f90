! Built, like the module, with options that widen the default kinds.
program promoted
  use randist
  implicit none
  type(randist_rng) :: g, h
  real :: x(3), y(3)
  integer :: stat
  g = randist_rng(seed=1)
  h = g
  call g%normal(x, sigma=2d0, stat=stat)
  call h%normal(y)
  if (stat /= 0 .or. any(x /= 2*y)) error stop 'FAILED: promoted kinds'
  print '(a)', 'ok: Fortran with promoted kinds'
end program
