! Seeks, keyed draws, parameters for each element, and pure distribution functions.
program particles
  use checks
  implicit none
  type :: cell
    real(real64) :: volume = 7, rate = 7
    integer :: count = 7
  end type

  call seeks()
  call keyed_draws()
  call array_parameters()
  call bad_arrays()
  call functions()
  print '(a)', 'ok: Fortran particles and array parameters'

contains

  subroutine seeks()
    type(randist_rng) :: g
    integer(int64) :: stream, position
    integer :: stat
    g = randist_rng(seed=1)
    call g%seek(5)
    call expect_next(g, 1, 5, 'the start of a stream')
    call g%tell(stream, position)
    call expect(stream == 5 .and. position == 2, 'a normal takes two 32-bit outputs')
    call g%seek(9, 3*position)
    call expect_next(g, 4, 9, 'a position')
    g = randist_rng(seed=1, engine='kiss')
    call g%seek(1, stat=stat)
    call expect(stat == RANDIST_ERROR_UNSUPPORTED, 'only a counter engine seeks')
  end subroutine

  subroutine keyed_draws()
    integer, parameter :: ids(*) = [7, 2, 900, 2]
    type(randist_rng) :: forms(4), other
    type(randist_dist) :: normal
    type(c_ptr) :: rng
    real(real64) :: expected(3, size(ids)), x(3, size(ids)), five(5)
    character(200) :: message
    integer :: form, i, stat
    do i = 1, size(ids)
      five = normals(5, ids(i))
      expected(:, i) = five(3:)
    end do
    normal = randist_dist('normal', [0.0_real64, 1.0_real64])
    ! One that has never drawn, one that has, a copy of that, and a borrowed one.
    forms(:2) = randist_rng(seed=1, stream=3)
    call expect_next(forms(2), 1, 3, 'a first draw')
    forms(3) = forms(2)
    rng = randist_new(seed=1_int64)
    forms(4) = randist_borrow(rng)
    do form = 1, size(forms)
      call forms(form)%fill_keyed(x, normal, ids, first=2)
      call expect(all(x == expected), 'all particles at once')
      x = 0
      do concurrent(i=1:size(ids))
        call forms(form)%fill_keyed(x(:, i), normal, ids(i), 2)
      end do
      call expect(all(x == expected), 'a particle at a time')
    end do
    call expect_next(forms(3), 2, 3, 'a keyed draw changes nothing')
    call randist_free(rng)

    associate (row => x(1, :))
      call forms(1)%fill_keyed(row, normal, int(ids, int64), 4)
    end associate
    call expect(all(x(1, :) == expected(3, :)) .and. all(x(2:, :) == expected(2:, :)), 'an associated row')
    other = randist_rng(seed=2)
    call other%fill_keyed(x, normal, ids, 2)
    call expect(all(x /= expected), 'another seed')
    call other%fill_keyed(five, normal, ids, stat=stat, errmsg=message)
    call expect(stat == RANDIST_ERROR_ARGUMENT .and. index(message, 'multiple of 4') > 0, 'a misfit')
  end subroutine

  ! forms.f90 tries each distribution. These are the shapes.
  subroutine array_parameters()
    type(randist_rng) :: g, h
    type(cell) :: cells(6)
    real(real64) :: mu(2, 3), x(2, 3), one
    integer :: i, j
    g = randist_rng(seed=1)
    h = g
    mu = reshape([(10.0_real64*i, i=1, 6)], shape(mu))
    cells%rate = [mu]
    call g%poisson(cells%count, cells%rate)
    call expect(all(cells%count == [(h%draw_poisson(10*i), i=1, 6)]) .and. all(cells%volume == 7), 'components')
    call g%normal(x, sigma=mu)
    call expect(all([x] == [(h%draw_normal(0, 10*i), i=1, 6)]), 'rank 2, with a default')
    x = mu
    call g%normal(x, x)
    call expect(all([x] == [(h%draw_normal(10*i), i=1, 6)]), 'the same array in and out')
    associate (means => mu(2, :), row => x(1, :))
      call g%gamma(row, 0, means, 2.5_real64)
    end associate
    do j = 1, 3
      call h%gamma(one, 0, mu(2, j), 2.5)
      call expect(x(1, j) == one, 'associated rows')
    end do
    call g%normal(x(:, 2:1), mu(:, 2:1))
    call expect(g%draw_uniform() == h%draw_uniform(), 'an empty array draws nothing')
  end subroutine

  subroutine bad_arrays()
    type(randist_rng) :: g
    character(200) :: message
    integer(int64) :: wide(2)
    integer :: k(3), stat
    g = randist_rng(seed=1)
    k = 7
    call g%poisson(k, [1.0, 2.0], stat=stat)
    call expect(stat == RANDIST_ERROR_ARGUMENT, 'another shape')
    call g%poisson(k, [1.0, 2.0, -3.0], stat=stat, errmsg=message)
    call expect(stat == RANDIST_ERROR_ARGUMENT .and. index(message, 'element 3') > 0, 'a bad element')
    call g%uniform_discrete(wide, 0, [1_int64, 2_int64**53 + 1], stat=stat)
    call expect(stat == RANDIST_ERROR_RANGE, 'an integer that a double would round')
    call expect(all(k == 7), 'a failure leaves x alone')
    call expect_next(g, 1, 0, 'and the generator')
  end subroutine

  subroutine functions()
    type(randist_dist) :: d
    real(real64) :: y(2, 2)
    integer :: i, stat
    ! Its density is 1/4, and its distribution function x/4.
    d = randist_dist('uniform', [0.0_real64, 4.0_real64])
    call expect(all(d%cdf(reshape([1, 2, 3, 5], [2, 2])) == reshape([1, 2, 3, 4]/4.0, [2, 2])), 'rank 2')
    call expect(all(d%sf([1.0, 3.0]) == [0.75, 0.25]), 'default reals')
    do concurrent(i=1:2)
      y(:, i) = d%quantile([0.25, 0.5]*i) + d%pdf(i)
    end do
    call expect(all([y] == [1, 2, 2, 4] + 0.25), 'in do concurrent')
    y(:, 1) = d%quantile([2.0_real64, 0.5_real64], stat)
    call expect(stat == RANDIST_ERROR_ARGUMENT .and. y(2, 1) == 2, 'a bad point')
    call expect(passed_on(d) == 0.5, 'an absent stat')
    call expect(passed_on(d, stat) == 0.5, 'a present stat')
    call expect(stat == 0, 'is set')
  end subroutine

  real(real64) function passed_on(d, stat, errmsg)
    type(randist_dist), intent(in) :: d
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    passed_on = d%cdf(1, stat, errmsg)
    passed_on = passed_on + sum(d%cdf([1.0_real64], stat=stat))
  end function
end program
