! The Ising model on a square lattice, by Metropolis updates at random sites.
! The result is the energy of a spin, which Onsager's solution gives.
program ising
  use, intrinsic :: iso_fortran_env, only: dp => real64
#ifdef RANDIST
  use randist, only: randist_rng
#define UNIFORM g%uniform
#else
#define UNIFORM random_number
#endif
  implicit none
  integer, parameter :: side = 32
  real(dp), parameter :: beta = 1 / 3.0_dp
  integer :: spin(0:side - 1, 0:side - 1), sweeps, batch, sweep, step, i, j, change, energy
  real(dp) :: chance(-8:8), r, total
  character(20) :: argument
#ifdef RANDIST
  type(randist_rng) :: g
  g = randist_rng(seed=1)
#else
  call random_init(repeatable=.true., image_distinct=.false.)
#endif

  call get_command_argument(1, argument)
  read (argument, *) sweeps
  print *, onsager()
  chance = exp(-beta * [(i, i=-8, 8)])
  spin = 1
  energy = -2 * side**2
  do batch = 0, 20
    total = 0
    do sweep = 1, sweeps
      do step = 1, side**2
        call UNIFORM(r)
        i = int(r * side)
        call UNIFORM(r)
        j = int(r * side)
        change = 2 * spin(i, j) * (spin(modulo(i - 1, side), j) + spin(modulo(i + 1, side), j) &
                                   + spin(i, modulo(j - 1, side)) + spin(i, modulo(j + 1, side)))
        if (change > 0) then
          call UNIFORM(r)
          if (r >= chance(change)) cycle
        end if
        spin(i, j) = -spin(i, j)
        energy = energy + change
      end do
      total = total + energy
    end do
    ! The first batch only brings the lattice to its temperature.
    if (batch > 0) print *, total / sweeps / side**2
  end do

contains

  real(dp) function onsager()
    real(dp) :: means(2)
    integer :: round
    ! The elliptic integral is pi / 2 over this arithmetic-geometric mean.
    means = [1.0_dp, sqrt(1 - (2 * tanh(2 * beta) / cosh(2 * beta))**2)]
    do round = 1, 10
      means = [sum(means) / 2, sqrt(product(means))]
    end do
    onsager = -(1 + (2 * tanh(2 * beta)**2 - 1) / means(1)) / tanh(2 * beta)
  end function
end program
