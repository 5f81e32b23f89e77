! Without stat=, an error must stop the program with its message.
program stops
  use checks
  implicit none
  type(randist_rng) :: g
  real(real64) :: x
  g = randist_rng(seed=1)
  call g%normal(x, sigma=-1)
end program
