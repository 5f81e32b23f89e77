program client
  use randist
  implicit none
  type(randist_rng) :: g
  double precision :: x(1000)

  g = randist_rng(seed=42)
  call g%normal(x, mu=10d0, sigma=2d0)
  if (abs(sum(x)/size(x) - 10) > 0.3d0) error stop 'the mean is wrong'
  print '(a)', 'ok'
end program
