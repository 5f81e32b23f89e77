! Scalars and short arrays beside the intrinsic random_number, as a Markdown table. The contenders
! take turns in many short rounds, and each is given its best.
program fortran
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use randist
  implicit none
  integer, parameter :: calls = 4000, rounds = 400
  integer, parameter :: lengths(*) = [1, 2, 3, 10, 100, 1000]
  type(randist_rng) :: g
  real(real64), volatile :: x
  real(real64) :: xs(maxval(lengths))
  real, volatile :: y
  real :: ys(maxval(lengths))
  integer, volatile :: k
  integer :: ks(maxval(lengths)), n, repeats, length
  logical, volatile :: hit
  character(4) :: digits

  g = randist_rng(seed=1)
  print '(a)', '| ns per call | randist | with `random_number` | ratio |', '| --- | --- | --- | --- |'
  n = 1
  call row('`call g%uniform(x)`, `real64`', 1, 101)
  call row('`call g%random_number(x)`, `real64`', 2, 101)
  call row('`x = g%draw_uniform()`', 3, 101)
  call row('`call g%uniform(x)`, default `real`', 4, 102)
  call row('`call g%uniform(x, -1d0, 1d0)`', 5, 103)
  call row('`call g%uniform_discrete(k, 1, 6)`', 6, 104)
  call row('`call g%bernoulli(hit, 0.3)`', 7, 105)
  call row('`call g%normal(x)`, against Box-Muller', 8, 106)
  call row('the same, default `real`', 9, 107)
  do length = 1, size(lengths)
    n = lengths(length)
    write (digits, '(i0)') n
    call row(trim(digits)//' uniform `real64`', 10, 108)
    call row(trim(digits)//' uniform default `real`', 11, 109)
    call row(trim(digits)//' die rolls', 12, 110)
  end do

contains

  subroutine row(name, ours, theirs)
    character(*), intent(in) :: name
    integer, intent(in) :: ours, theirs
    real(real64) :: best(2)
    integer :: round
    repeats = max(calls/n, 20)
    best = huge(best)
    do round = 1, rounds
      best(1) = min(best(1), time_of(ours))
      best(2) = min(best(2), time_of(theirs))
    end do
    print '("| ", a, 2(" | ", f0.1), " | ", f0.2, " |")', name, best, best(2)/best(1)
  end subroutine

  !> Each case has a loop of its own, as in a program.
  real(real64) function time_of(contender)
    integer, intent(in) :: contender
    integer(int64) :: start, finish, rate
    integer :: i
    call system_clock(start, rate)
    select case (contender)
    case (1); do i = 1, repeats; call g%uniform(x); end do
    case (2); do i = 1, repeats; call g%random_number(x); end do
    case (3); do i = 1, repeats; x = g%draw_uniform(); end do
    case (4); do i = 1, repeats; call g%uniform(y); end do
    case (5); do i = 1, repeats; call g%uniform(x, -1d0, 1d0); end do
    case (6); do i = 1, repeats; call g%uniform_discrete(k, 1, 6); end do
    case (7); do i = 1, repeats; call g%bernoulli(hit, 0.3); end do
    case (8); do i = 1, repeats; call g%normal(x); end do
    case (9); do i = 1, repeats; call g%normal(y); end do
    case (10); do i = 1, repeats; call g%uniform(xs(:n)); end do
    case (11); do i = 1, repeats; call g%uniform(ys(:n)); end do
    case (12); do i = 1, repeats; call g%uniform_discrete(ks(:n), 1, 6); end do
    case (101); do i = 1, repeats; call random_number(x); end do
    case (102); do i = 1, repeats; call random_number(y); end do
    case (103); do i = 1, repeats; call random_number(x); x = 2*x - 1; end do
    case (104); do i = 1, repeats; call random_number(y); k = 1 + int(6*y); end do
    case (105); do i = 1, repeats; call random_number(y); hit = y < 0.3; end do
    case (106)
      do i = 1, repeats
        call random_number(xs(:2))
        x = sqrt(-2*log(1 - xs(1)))*cos(8*atan(1d0)*xs(2))
      end do
    case (107)
      do i = 1, repeats
        call random_number(ys(:2))
        y = sqrt(-2*log(1 - ys(1)))*cos(8*atan(1.0)*ys(2))
      end do
    case (108); do i = 1, repeats; call random_number(xs(:n)); end do
    case (109); do i = 1, repeats; call random_number(ys(:n)); end do
    case (110); do i = 1, repeats; call random_number(ys(:n)); ks(:n) = 1 + int(6*ys(:n)); end do
    end select
    call system_clock(finish)
    time_of = 1d9*real(finish - start, real64)/real(rate, real64)/repeats
  end function
end program
