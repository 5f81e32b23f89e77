! Distribution objects, fitting and callbacks, against formulas.
module callees
  use checks
  implicit none

contains

  real(real64) function mean(x)
    real(real64), intent(in) :: x(:)
    mean = sum(x)/size(x)
  end function

  subroutine sevens(words, stat)
    integer(int64), intent(out) :: words(:)
    integer, intent(out) :: stat
    words = 7
    stat = merge(0, 1, size(words) <= 3)
  end subroutine
end module

program models
  use callees
  implicit none

  call functions()
  call fitting()
  call matrices()
  call files()
  call callbacks()
  print '(a)', 'ok: Fortran models'

contains

  subroutine expect_near(value, expected, what)
    real(real64), intent(in) :: value(:), expected(:)
    character(*), intent(in) :: what
    call expect(all(abs(value - expected) < 1d-9), what)
  end subroutine

  subroutine expect_covers(estimate, truth, what)
    type(randist_estimate), intent(in) :: estimate
    real(real64), intent(in) :: truth
    character(*), intent(in) :: what
    call expect(abs(estimate%value - truth) < 4*estimate%standard_error .and. estimate%standard_error < 0.01, what)
  end subroutine

  subroutine functions()
    type(randist_dist) :: d, unset
    real(real64) :: y
    integer :: stat
    d = randist_dist('exponential', [1d0, 2d0])
    call expect_near([d%pdf(3), d%log_pdf(3), d%sf(3d0)], [exp(-1d0)/2, -1 - log(2d0), exp(-1d0)], 'functions')
    call expect_near(d%quantile(d%cdf([2d0, 5d0])), [2d0, 5d0], 'functions of arrays')
    call expect_near([d%log_sf([3d0, 4001d0]), d%log_cdf(3), d%isf(exp(-100d0))], [-1d0, -2d3, log(1 - exp(-1d0)), 201d0], 'tails')
    call expect_near([d%mean(), d%variance(), d%median(), d%mode()], [3d0, 4d0, 1 + log(4d0), 1d0], 'moments')
    call expect(d%name() == 'exponential', 'the name')
    call expect(all([d%dimension() == 1, .not. d%is_discrete()]), 'the kind of law')
    y = d%quantile(2, stat=stat)
    call expect(stat == RANDIST_ERROR_ARGUMENT, 'a probability above 1')
    y = unset%mean(stat=stat)
    call expect(stat == RANDIST_ERROR_ARGUMENT, 'an unset distribution')
    d = d%truncated(max=4)
    call expect_near(d%support(), [1d0, 4d0], 'truncation')
    d = randist_dist('cauchy', [0d0, 1d0])
    y = d%mean(stat=stat)
    call expect(stat == 0 .and. y /= y, 'a mean that does not exist is no error')
  end subroutine

  subroutine fitting()
    type(randist_rng) :: g
    type(randist_dist) :: d
    type(randist_test) :: tests(4)
    real(real64) :: x(5000)
    integer :: stat
    g = randist_rng(seed=1)
    call g%exponential(x, b=2)
    call d%fit('exponential', x, held='a', values=[0d0])
    call expect_near(d%parameters(), [0d0, mean(x)], 'maximum likelihood')
    call expect_near([d%log_likelihood(x)/size(x)], [-1 - log(mean(x))], 'the likelihood')
    call d%fit('exponential', -x, held='a', values=[0d0], stat=stat)
    call expect(stat /= 0, 'data outside the support')
    tests(1) = d%test_ks(x)
    tests(2) = d%test_chi_square(x, bins=20, fitted=1)
    tests(3) = randist_serial_test(d%cdf(x), dimension=2)
    tests(4) = randist_runs_up_test(x)
    call expect(all(tests%p_value > 0.001), 'the right law passes')
    tests(1) = d%test_ks(1.2d0*x)
    call expect(tests(1)%p_value < 1d-6, 'a wrong law fails')
    call d%fit('exponential', x, regression=.true.)
    call expect(abs(d%mean() - 2) < 0.2 .and. abs(d%mean() - mean(x)) > 1d-9, 'regression')
  end subroutine

  subroutine matrices()
    real(real64), parameter :: covariance(2, 2) = reshape([2, 1, 1, 2], [2, 2]), peak = -log(2*acos(-1d0)*sqrt(3d0))
    type(randist_rng) :: g, h
    type(randist_dist) :: d
    real(real64) :: w(2, 2, 300), columns(4, 300), wrong(2, 3), y
    real(real32) :: narrow(2, 2, 300)
    integer :: stat
    g = randist_rng(seed=1)
    h = g
    call g%wishart(w, 3, covariance)
    call h%wishart(columns, 3, covariance)
    call expect(all([w] == [columns]), 'matrices along two axes, or in columns')
    call g%fill(w, randist_dist('wishart', [3d0, covariance]))
    call h%wishart(narrow, 3, covariance)
    call expect(all(real(w, real32) == narrow), 'matrices from an object, and in single precision')
    call g%wishart(wrong, 3, covariance, stat=stat)
    call expect(stat /= 0, 'the shape of a variate')
    call g%wishart(w, 3, wrong, stat=stat)
    call expect(stat /= 0, 'a matrix that is not square')
    call expect(all(g%draw_multivariate_hypergeometric(20, [12, 30, 7]) == &
        h%draw_multivariate_hypergeometric(20, [12_int64, 30_int64, 7_int64])), 'counts of either kind')

    d = randist_dist('multivariate_normal', [1d0, 2d0, covariance])
    call expect_near([d%joint_log_pdf([1d0, 2d0])], [peak], 'the density at a point')
    call expect_near(d%joint_log_pdf(reshape([1d0, 2d0, 2d0, 1d0], [2, 2])), [peak, peak - 1], 'and at columns')
    y = d%joint_log_pdf([1d0, 2d0, 3d0, 4d0], stat=stat)
    call expect(stat /= 0 .and. y /= y, 'a point of another dimension')
  end subroutine

  subroutine files()
    type(randist_rng) :: g
    type(randist_dist) :: d
    real(real64) :: rows(2, 3)
    integer :: unit, k(50)
    open (newunit=unit, file='fortran.csv', status='replace')
    write (unit, '(a)') 'value,weight', '4,0', '5,1.5D+00', '6,0'
    close (unit)
    call expect_near(randist_file_column('fortran.csv', column=2), [0d0, 1.5d0, 0d0], 'a column')
    call expect_near(randist_file_column('fortran.csv', 'WEIGHT'), [0d0, 1.5d0, 0d0], 'a column by name')
    g = randist_rng(seed=1)
    call g%fill(k, randist_dist('empirical_discrete', file='fortran.csv'))
    call expect(all(k == 5), 'a law from a file')
    d = randist_dist('sample', file='fortran.csv', columns=2)
    open (newunit=unit, file='fortran.csv')
    close (unit, status='delete')
    call g%fill_without_replacement(rows, d)
    call expect_near([sum(rows, 2), product(rows(1, :))], [15d0, 1.5d0, 120d0], 'each row once')
  end subroutine

  subroutine callbacks()
    type(randist_rng) :: g, h
    type(randist_dist) :: proposals(2)
    type(randist_estimate) :: plain, better
    real(real64), parameter :: low(2) = 0, high(2) = [1d0, 0.5d0]
    real(real64) :: x(400)
    integer(int64) :: words(3)
    integer :: stat
    g = randist_rng(seed=1)
    proposals = randist_dist('normal', [1d0, 1d0])
    plain = g%integrate(mean, low, high, 4096)
    call expect_covers(plain, 0.1875d0, 'a plain integral')
    call expect_covers(g%integrate(mean, low, high, 4096, proposals=proposals), 0.1875d0, 'importance')
    call expect_covers(g%integrate(mean, low, high, 4096, 'stratified'), 0.1875d0, 'strata')
    better = g%integrate(mean, low, high, 4096, method='quasi')
    call expect(better%standard_error < plain%standard_error/5, 'quasi-random points do better')
    plain = g%integrate(mean, low, high, 4096, method='simpson', stat=stat)
    call expect(stat /= 0, 'an unknown method')

    call g%uniform(x, max=0.5)
    call expect_covers(g%bootstrap(mean, x, resamples=200), 0.25d0, 'the bootstrap')
    plain = randist_jackknife_estimate(mean, x)
    call expect_near([plain%standard_error**2], [mean((x - mean(x))**2)/(size(x) - 1)], 'the jackknife')

    call g%set_callback(sevens)
    h = g
    call h%bits(words)
    call expect(all(words == 7), 'an engine in Fortran')
    call g%normal(x, stat=stat)
    call expect(stat == RANDIST_ERROR_SOURCE, 'an engine that fails')
  end subroutine
end program
